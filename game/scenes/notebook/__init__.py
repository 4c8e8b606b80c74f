"""The traveller's notebook: its frame, and a file for each page."""
