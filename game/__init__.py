"""Farshore: a first-person exploration game on islands grown from a seed."""

__version__ = "1.0.0"
