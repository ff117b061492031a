"""Mechanism files, units and result tables."""
