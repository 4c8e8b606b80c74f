"""Errands: three small optional tasks for each island, built from its land. `table.py` lists the kinds."""
