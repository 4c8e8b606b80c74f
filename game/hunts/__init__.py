"""Treasure hunts: their records, the words of their clues, and how a course is set."""
