"""The ways of moving. Each is a class that owns its state, and `table.py` lists them."""
