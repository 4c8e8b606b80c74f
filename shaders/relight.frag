// The lit map: the ground's colour, and the share of the direct light that it gets just now.
#define RELAY
#include "light.glsl"
#include "maps.glsl"

flat in vec3 v_rock;
in vec2 v_map;

void main() {
    vec4 light = texture(u_light_map, v_map), colour = texture(u_colour_map, v_map);
    vec3 normal = normal_in(light);
    float rocky = clamp(steepness(normal) * 45.0, 0.0, 1.0) * clamp(-depth_m_in(colour) * 2.0, 0.0, 1.0);
    vec3 ground = seen_by_night(mix(colour.rgb, v_rock, rocky));
    o_colour = vec4(ground * sky_share(normal), direct_share(normal, lit_share(light.zw * DELAY_RANGE)));
}
