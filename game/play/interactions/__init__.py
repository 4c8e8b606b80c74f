"""Everything that the player can deal with. Each is an Interaction, and `table.py` lists them."""
