"""Treasure hunts in play: finding flags, and hiding them."""
