"""The wonders: one large thing on each island, off the path, with something to do."""
