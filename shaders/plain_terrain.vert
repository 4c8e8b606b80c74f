#include "terrain.vert"
