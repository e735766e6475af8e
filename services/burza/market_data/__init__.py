"""Market data: what the public may see."""
