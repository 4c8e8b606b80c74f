"""Short cuts: launches for the glider, handholds up cliffs, and hideaways that no walk reaches."""
