"""Find the island in a picture as people bring it: painted, or in pencil, scanned or photographed.

The arithmetic keeps to `maths/exact.py`, so the same pixels give the same drawing on every machine.
"""
