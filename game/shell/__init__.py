"""The machine round the game: its window, its input devices and its background work."""
