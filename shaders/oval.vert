// The ovals of game/render/things/foot_shadows.py.
#include "light.glsl"

in vec2 a_corner;
in vec3 a_middle;
in vec3 a_right;  // its half axes
in vec3 a_back;
in vec2 a_strength;  // as a shadow, and as a pool of light
out vec3 v_disc;
out vec4 v_colour;

void main() {
    vec3 from_eye = a_middle - u_eye;
    v_disc = vec3(a_corner, OVAL_HARDNESS);
    v_colour = (SHADOW_COLOUR * a_strength.x + POOL_COLOUR * (a_strength.y * u_night)) * (1.0 - haze(from_eye).a);
    // Drawn nearer and smaller, it looks the same but does not cut into uneven ground.
    float nearer = max(0.96 - (length(a_right) + length(a_back)) * 0.5 / length(from_eye), 0.5);
    gl_Position = project((from_eye + a_right * a_corner.x + a_back * a_corner.y) * nearer);
}
