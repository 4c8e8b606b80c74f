#define RELAY
#include "light.glsl"

in vec2 a_corner;  // from 0 to 1
uniform vec4 u_rows;  // the first and the last, from 0 to 1
uniform vec4 u_rock;
flat out vec3 v_rock;
out vec2 v_map;

void main() {
    relay();
    v_rock = u_rock.rgb * ROCK_BRIGHTNESS;
    v_map = vec2(a_corner.x, mix(u_rows.x, u_rows.y, a_corner.y));
    gl_Position = vec4(v_map * 2.0 - 1.0, 0.0, 1.0);
}
