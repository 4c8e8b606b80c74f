#define RELAY
#include "light.glsl"

in vec3 a_direction;
flat out vec4 v_sun;  // and whether the eye is under water
flat out vec3 v_glow;
flat out vec3 v_cloud;
out vec3 v_direction;
out vec3 v_colour;

void main() {
    v_direction = a_direction;
    relay();
    v_sun = vec4(u_sun, u_submerged);
    v_glow = u_glow;
    v_cloud = u_cloud;
    v_colour = mix(sky_colour(a_direction), u_horizon, u_submerged);
    gl_Position = project(a_direction * 1000.0).xyww;
}
