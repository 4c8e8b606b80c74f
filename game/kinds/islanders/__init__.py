"""The folk who live on the islands: one file for each role, and the parts that they share."""
