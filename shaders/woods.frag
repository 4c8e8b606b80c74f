#include "model.frag"
