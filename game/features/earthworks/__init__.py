"""The cutting and filling that makes paths and floors level. The frozen land is left as it is."""
