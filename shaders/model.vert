// Trees, rocks, grass, monuments: anything in game/render/models, once for each instance.
#include "light.glsl"

in vec3 a_position;
in vec3 a_normal;
in vec3 a_colour;
in vec3 a_marks;  // tinted, sway, glow
in vec4 a_place;  // of the instance: x, y, z and scale
in vec3 a_stance;  // its turn in radians, and its two shadow delays
in vec3 a_tint;
uniform vec4 u_fade;  // it shrinks away toward this distance, over 1 / this length; and how fast it wheels
out vec4 v_colour;

void main() {
    float size = a_place.w * clamp((u_fade.x - length(a_place.xyz - u_eye)) * u_fade.y, 0.0, 1.0);
    float angle = a_stance.x - u_fade.z * u_time_s;
    vec2 turn = vec2(cos(angle), sin(angle));
    mat2 turning = mat2(turn.x, turn.y, -turn.y, turn.x);
    vec3 offset = a_position, normal = a_normal;
    offset.xz = turning * offset.xz;
    normal.xz = turning * normal.xz;
    float gust = sin(u_time_s * 1.3 + (a_place.x + offset.x) * 0.19 + a_place.z * 0.11) + 0.4 * sin(u_time_s * 2.9 + a_place.z + offset.y);
    // What wheels is a bird or a fish, and flaps where a tree would sway.
    float flap = sin(u_time_s * 7.0 + a_place.x) * clamp(sin(angle * 3.0) + 0.5, 0.1, 1.0);
    offset += (u_fade.z > 0.0 ? vec3(0.0, flap, 0.0) : vec3(0.7, 0.0, 0.35) * gust) * a_marks.y;
    vec3 position = a_place.xyz + offset * size;

    vec3 colour = a_colour * mix(vec3(1.0), a_tint, a_marks.x);
    colour = mix(seen_by_night(colour), colour, a_marks.z);
    vec3 shine = daylight(normal, lit_share(a_stance.yz)) + firelight(position);
    // Leaves glow a little when the light is behind them.
    shine += u_direct * (0.12 * a_marks.x * (1.0 - normal.y) * lit_share(a_stance.yz));
    vec4 air = haze(position - u_eye);
    colour = mix(colour * mix(shine, vec3(1.2), a_marks.z * (0.25 + 0.75 * u_night)), air.rgb, air.a);
    v_colour = vec4(colour, position.y - u_mirror_m);
    gl_Position = project(position - u_eye);
}
