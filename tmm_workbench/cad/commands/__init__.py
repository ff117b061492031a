"""The toolbar's commands."""
