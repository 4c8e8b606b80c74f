// Far trees: flat outlines that turn to face the eye and are lit as if they were round.
#include "light.glsl"

in vec4 a_root;  // x, y, z, and the share of the full range at which this tree is dropped
in vec4 a_corner;  // bytes: its place across and up, then how far its normal points across and up
in vec4 a_colour;  // bytes; the last is 1 on a trunk
in vec4 a_delays;  // bytes
uniform vec4 u_fade;  // where the near models end, 1 / the length of the hand-over, and the full range
out vec4 v_colour;

void main() {
    vec3 from_eye = a_root.xyz - u_eye;
    float distance_m = length(from_eye);
    float size = clamp((distance_m - u_fade.x) * u_fade.y + 2.0, 0.0, 1.0);
    size *= clamp((1.0 - distance_m / (a_root.w * u_fade.z)) * 7.0, 0.0, 1.0);
    vec3 toward = -from_eye / distance_m;
    vec3 across = normalize(vec3(toward.z, 0.0, -toward.x) + u_right * 0.001);
    // Seen from above they lean back, so that they keep their bulk.
    vec3 up = normalize(vec3(0.0, 1.0, 0.0) + cross(toward, across) * max(toward.y, 0.0) * 1.5);
    vec2 corner_m = a_corner.xy * 32.0 - 8.0, tilt = a_corner.zw * 2.125 - 1.067;
    // Far ground is drawn coarsely and may lie too low, so a foot reaches down to it. No trunk thins to nothing.
    if (corner_m.y < 0.0) corner_m += vec2(sign(corner_m.x) * a_colour.a * 0.0016, -0.012) * min(distance_m, 900.0);
    from_eye += (across * corner_m.x + up * corner_m.y) * size;
    // A trunk stands just behind its crown.
    from_eye *= 1.0 + a_colour.a * 0.4 / distance_m;

    vec3 normal = normalize(across * tilt.x + vec3(0.0, tilt.y, 0.0) + toward * 0.55);
    float lit = lit_share(a_delays.xy * DELAY_RANGE);
    vec3 shine = daylight(normal, lit) + u_direct * (0.08 * lit);
    vec4 air = over_land(haze(from_eye), from_eye, max(normal.y, 0.0));
    v_colour = vec4(mix(developed(seen_by_night(a_colour.rgb * 1.25) * shine), air.rgb, air.a), u_eye.y + from_eye.y - u_mirror_m);
    gl_Position = project(from_eye);
}
