"""The rules of the game as plain data: one Command a tick in, a new state out. No pygame, no GL."""
