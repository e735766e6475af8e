"""Order-to-trade ratios, short codes, short sales, and the records kept for the regulator."""
