"""Matching: the books, and the trading models that make trades of them."""
