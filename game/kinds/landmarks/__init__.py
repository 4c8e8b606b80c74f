"""The kinds of landmark, a file for each. Which there are, and where, is frozen in `worldgen`."""
