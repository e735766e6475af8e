"""Burza, a stock exchange."""
