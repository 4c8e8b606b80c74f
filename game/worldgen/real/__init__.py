"""Frozen since 1.1.0: the `real` style, a model of a real place."""
