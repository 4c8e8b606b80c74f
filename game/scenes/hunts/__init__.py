"""The screens of treasure hunts."""
