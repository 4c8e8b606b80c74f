"""The renderer that needs no OpenGL: numpy casts a ray along each column, and pygame adds the rest."""
