"""View providers, and the Coin scene that shows a mechanism."""
