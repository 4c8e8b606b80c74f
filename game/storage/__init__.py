"""Everything that is read from or written to disk: settings, saves, postcards and exports."""
