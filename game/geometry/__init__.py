"""Headings, points and easing. Only `exact_angles.py` has the same bits on every machine."""
