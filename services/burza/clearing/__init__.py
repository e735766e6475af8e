"""Clearing: trades with their counterparties, and the kill switch."""
