// The soft discs of game/render/particles.py.
#include "frame.glsl"

in vec2 a_corner;
in vec4 a_place;  // x, y, z and radius
in vec4 a_colour;
in vec2 a_shape;  // least radius as a share of the distance, and hardness
out vec3 v_disc;
out vec4 v_colour;

void main() {
    vec3 from_eye = a_place.xyz - u_eye;
    float distance_m = length(from_eye);
    float radius_m = max(a_place.w, a_shape.x * distance_m);
    v_disc = vec3(a_corner, a_shape.y);
    v_colour = a_colour * clamp(distance_m / (radius_m + 0.01) - 0.7, 0.0, 1.0);
    // Drawn nearer and smaller, it looks the same but does not cut into the ground.
    float nearer = max(1.0 - radius_m / distance_m, 0.3);
    gl_Position = project((from_eye + (u_right * a_corner.x + u_up * a_corner.y) * radius_m) * nearer);
}
