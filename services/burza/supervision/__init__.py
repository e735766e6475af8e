"""Supervision: which instruments trade, and which members may trade them."""
