// The ground on `low`, from the lit map. NEAR, PATH and ROCK each cost one more texture read.
#define RELAY
#include "light.glsl"
#include "ground.glsl"

uniform sampler2D u_lit_map;
uniform sampler2D u_grain;
flat in vec4 v_earth;
in vec4 v_position;
in vec4 v_map;
in vec4 v_haze;
#ifdef NEAR
in vec4 v_fire;
#endif

void main() {
    vec2 face = v_position.xz;
#ifdef ROCK
    // The maps are stretched thin on a cliff, so a steep triangle takes its pictures from the side.
    // Its normal is measured from the eye: at arm's length, a place in the world is too coarse a number.
    vec3 from_eye = vec3(v_map.z, v_position.w, v_map.w);
    vec3 normal = cross(dFdx(from_eye), dFdy(from_eye));
    float cliff = clamp(6.6 - 14.0 * normal.y * normal.y / (dot(normal, normal) + 1e-20), 0.0, 1.0);
    vec2 side = rock_place(v_position.xyz, normal);
    float tone = rock_tone(side);
    face = cliff > 0.5 ? side * HANDHOLD_SCALE : face;
#endif
#ifdef NEAR
    vec4 grain = (texture(u_grain, face / TURF_SIDE_M) - 0.5) * v_fire.a;
#ifdef ROCK
    tone = mix(tone + grain.r * 0.12, grain.r * 0.8, handholds(from_eye));
    grain.a *= 1.0 - cliff;
#endif
    vec4 ground = texture(u_lit_map, v_map.xy + grain.xy * (1.6 * v_earth.a));
#ifdef PATH
    ground.rgb = with_path(with_leaves(ground.rgb, grain.a), ground.rgb, v_earth, v_position.xz, grain, v_fire.a);
#else
    ground.rgb = with_leaves(ground.rgb, grain.a);
#endif
    vec3 shine = (u_ambient + u_direct * ground.a + v_fire.rgb) * (1.0 + grain.b * 0.36);
#else
    vec4 ground = texture(u_lit_map, v_map.xy);
#ifdef PATH
    ground.rgb = with_path(ground.rgb, ground.rgb, v_earth, v_position.xz, vec4(0.0), 0.0);
#endif
    vec3 shine = u_ambient + u_direct * ground.a;
#endif
#ifdef ROCK
    shine *= 1.0 + tone * cliff;
#endif
    o_colour = vec4(mix(developed(ground.rgb * shine), v_haze.rgb, v_haze.a), 1.0);
}
