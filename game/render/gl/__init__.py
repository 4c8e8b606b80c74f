"""The OpenGL renderer. Import `context` only: it decides whether OpenGL itself can be imported."""
