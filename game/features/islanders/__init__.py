"""Who lives on an island, and where."""
