"""What only a running exchange needs: the feed, the statistics and the market watch page."""
