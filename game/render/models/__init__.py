"""Everything that stands in the world, as triangles made in code."""
