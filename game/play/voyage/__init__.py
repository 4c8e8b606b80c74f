"""The voyage: what belongs to the player, and goes with them from island to island."""
