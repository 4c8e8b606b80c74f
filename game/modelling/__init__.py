"""The kit for building models and putting them in the world. It needs numpy alone."""
