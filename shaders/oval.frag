#include "particle.frag"
