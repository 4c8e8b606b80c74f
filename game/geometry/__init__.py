"""Headings, points and easing, for play and for show. Their last bits may differ between machines."""
