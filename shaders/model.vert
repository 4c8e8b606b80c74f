// Anything in game/render/models, once for each instance. A plant only turns about its stem. A THING, from
// game/render/things, has axes of its own and blends between two poses.
#include "light.glsl"

in vec3 a_position;
in vec3 a_normal;
in vec3 a_colour;
in vec3 a_marks;  // tinted, sway, glow
#ifdef THING
in vec3 a_next_position;
#endif
in vec4 a_place;  // of the instance: x, y, z and scale
in vec3 a_stance;  // a plant's turn in radians or a thing's blend, and its two shadow delays
in vec3 a_tint;
#ifdef THING
in vec3 a_right;
in vec3 a_up;
in vec3 a_back;
in vec2 a_fade;  // it shrinks away toward this distance, over 1 / this length
#define FADE a_fade
#else
uniform vec4 u_fade;  // the same, and whether it has a crown
#define FADE u_fade
#endif
out vec4 v_colour;
#ifdef THING
#define LIES_ON 0.0  // snow does not settle on what may move
#else
#define LIES_ON 1.0
#endif

void main() {
    float size = a_place.w * clamp((FADE.x - length(a_place.xyz - u_eye)) * FADE.y, 0.0, 1.0);
#ifdef THING
    mat3 axes = mat3(a_right, a_up, a_back);
    vec3 offset = axes * mix(a_position, a_next_position, a_stance.x);
    vec3 normal = normalize(axes * a_normal);
#else
    vec2 turn = vec2(cos(a_stance.x), sin(a_stance.x));
    mat2 turning = mat2(turn.x, turn.y, -turn.y, turn.x);
    vec3 offset = a_position, normal = a_normal;
    offset.xz = turning * offset.xz;
    normal.xz = turning * normal.xz;
    // Leaves and branches at eye level are drawn in toward the trunk, as in game/render/crowns.py.
    vec3 eye = u_eye - a_place.xyz;
    float above_m = offset.y * size - eye.y - 0.9;
    float at_eye_level = clamp(2.0 - max(above_m * 0.6, above_m * -0.25), 0.0, 1.0) * u_fade.z;
    float excess = max(1.0 - (0.25 + 0.45 * length(eye.xz)) / (length(offset.xz) * size + 0.001), 0.0);
    offset.xz *= 1.0 - excess * at_eye_level * step(0.0001, a_marks.y);
#endif
    float gust = sin(u_time_s * 1.3 + (a_place.x + offset.x) * 0.19 + a_place.z * 0.11) + 0.4 * sin(u_time_s * 2.9 + a_place.z + offset.y);
    offset += blown(a_place.xyz, gust) * a_marks.y;
    vec3 position = a_place.xyz + offset * size;

    vec3 colour = a_colour * mix(vec3(1.0), a_tint, a_marks.x);
    colour = mix(seen_by_night(colour), colour, a_marks.z);
    float facing_fire = max(dot(normal, normalize(u_fire.xyz - position + 0.001)) + 0.7, 0.15);
    vec3 shine = daylight(normal, lit_share(a_stance.yz)) + firelight(position) * facing_fire;
    // Leaves glow a little when the light is behind them.
    shine += u_direct * (LEAF_GLOW * a_marks.x * (1.0 - normal.y) * lit_share(a_stance.yz));
    vec4 air = over_land(haze(position - u_eye), position - u_eye, max(normal.y, 0.0) * LIES_ON);
    colour = mix(mix(developed(colour * shine), colour * 1.2, a_marks.z * (0.25 + 0.75 * u_night)), air.rgb, air.a);
    v_colour = vec4(colour, position.y - u_mirror_m);
    gl_Position = project(position - u_eye);
}
