"""What both renderers share, then the renderers themselves in `gl` and `software`."""
