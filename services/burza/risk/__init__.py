"""Pre-trade risk: what a request alone shows to be wrong with it."""
