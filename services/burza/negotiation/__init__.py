"""Negotiation: the life of Cross Requests and of block offers."""
