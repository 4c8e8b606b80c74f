// Footpaths and rock faces, for both ways of drawing the ground.
uniform sampler2D u_path_map;
uniform sampler2D u_rock_face;
#define HANDHOLD_SCALE 2.2  // the turf is this many times smaller on a cliff

// game/render/footpaths.py has the same.
vec3 path_colour(vec3 ground, vec3 earth) {
    float pale = clamp((dot(ground, LIGHTNESS) - PALE_FROM) * 10.0 + 0.5, 0.0, 1.0);
    return mix(earth, min(earth, ground * TRODDEN), pale);
}

// A crisp path, whose edge is a little darker close by. `bare` is the ground without its leaves.
vec3 with_path(vec3 ground, vec3 bare, vec4 earth, vec2 place, vec4 grain, float closeness) {
    float inside = texture(u_path_map, place * earth.a).r - PATH_EDGE + grain.g * 0.07 + grain.a * 0.06;
#ifdef NEAR
    float worn = clamp(inside * (12.0 + 60.0 * closeness), 0.0, 1.0);
#else
    // Where one pixel spans metres, an edge would only sparkle. The band in the map's smaller copies takes over.
    vec2 pixel_m = abs(dFdy(place));
    float worn = clamp(inside * 12.0, 0.0, clamp(2.0 - max(pixel_m.x, pixel_m.y) * 0.6, 0.0, 1.0));
#endif
    return mix(ground, path_colour(bare, earth.rgb) * min(1.0 + (inside * 1.4 - 0.17) * closeness, 1.0), worn);
}

// Where a cliff reads its picture: from whichever side it faces most.
vec2 rock_place(vec3 position, vec3 normal) {
    return vec2(abs(normal.x) > abs(normal.z) * 1.07 ? position.z : position.x, position.y);
}

// How much brighter than plain rock it is.
float rock_tone(vec2 place) {
    return texture(u_rock_face, place / ROCK_SIDE_M).r * 2.0 - 1.0;
}

// At arm's length the great crags would be a blur, so the turf's small ones take over. This is their share.
float handholds(vec3 from_eye) {
    return max(0.85 - dot(from_eye, from_eye) * 0.014, 0.0);
}

// Leaves are yellow-green on soil and fade out on sand. On snow they turn into blue dimples.
vec3 with_leaves(vec3 ground, float leafiness) {
    return ground + vec3(0.52, 0.6, 0.14) * (leafiness * (0.68 - ground.b));
}
