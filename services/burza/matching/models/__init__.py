"""The trading models, a module each."""
