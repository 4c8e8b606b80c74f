"""Talking: what is being said, and what an islander says next."""
