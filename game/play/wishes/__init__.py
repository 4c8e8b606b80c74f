"""The islanders' wishes in play: how far each has got, and what is said of it."""
