#include "light.glsl"

in vec3 a_position;
#ifdef RIVER
in vec3 a_flow;  // from -1 to 1 across the river, seconds of travel along it, and its steepness
out vec3 v_flow;
#endif
uniform vec4 u_offset;  // the sea's mesh follows the eye
out vec3 v_position;
out vec4 v_haze;

void main() {
    v_position = a_position + u_offset.xyz;
#ifdef RIVER
    v_flow = a_flow;
    // Far terrain is coarse and would bury the river, so lift it clear.
    v_position.y += min(length(v_position - u_eye) * 0.004, 2.5) * min(a_position.y, 1.0) + 0.02;
#endif
    v_haze = haze(v_position - u_eye);
    gl_Position = project(v_position - u_eye);
}
