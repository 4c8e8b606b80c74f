"""The compass: where the player is going, and a way there that works."""
