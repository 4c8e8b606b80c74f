#include "light.glsl"

in vec3 a_direction;
out vec3 v_direction;
out vec3 v_colour;

void main() {
    v_direction = a_direction;
    v_colour = sky_colour(a_direction);
    gl_Position = project(a_direction * 1000.0).xyww;
}
