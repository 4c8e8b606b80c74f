#define RELAY
#include "light.glsl"

in vec3 a_position;
#ifdef RIVER
in vec3 a_flow;  // from -1 to 1 across the river, seconds of travel along it, and its steepness
#endif
uniform vec4 u_offset;  // 1 in x and z for the sea, whose mesh follows the eye; w is passed on in v_zenith
uniform vec4 u_deep;  // the open sea's colour, and how choppy this water is
out vec4 v_water;  // u_deep; on a river, a_flow takes the place of the colour
out vec4 v_from_eye;  // and the height
out vec4 v_place;  // x and z, then the same on the maps
out vec4 v_haze;
// With relay()'s three these are 32 floats, which is all that OpenGL 2.1 promises, so w holds two answers.
flat out vec4 v_zenith;  // w: 1 if the maps' edges fade into the open sea, plus 2 if the eye is under water

void main() {
    vec3 position = a_position + u_offset.xyz * u_eye;
    relay();
    v_water = u_deep;
    v_zenith = vec4(u_zenith, u_offset.w + 2.0 * u_submerged);
#ifdef RIVER
    v_water.xyz = a_flow;
    // Far terrain is coarse and would bury the river, so lift it clear.
    position.y += min(length(position - u_eye) * 0.004, 2.5) * min(a_position.y, 1.0) + 0.02;
#endif
    v_from_eye = vec4(position - u_eye, position.y);
    v_place = vec4(position.xz * (1.0 + 5.0 * u_submerged), map_at(position.xz));  // a diver sees finer ripples
    v_haze = haze(v_from_eye.xyz);
#ifdef RIVER
    // A fall is drawn nearer along the line of sight, so that its cliff cannot bury it, however coarse.
    gl_Position = project(v_from_eye.xyz * (1.0 - 0.07 * a_flow.z * min(length(v_from_eye.xyz) * 0.007, 1.0)));
#else
    gl_Position = project(v_from_eye.xyz);
#endif
}
