"""The kinds of wayside: the small things on and off the paths. `table.py` lists them."""
