"""Pages for paper: the map, a hunt with its answers, and the grid for planning an island."""
