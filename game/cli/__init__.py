"""The command line. Each command imports what it needs, so `info` and `export` load no window code."""
