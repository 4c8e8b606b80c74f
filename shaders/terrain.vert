#define RELAY
#include "light.glsl"

in vec4 a_point;  // x, y, z, and y on the next coarser level
uniform vec4 u_morph;  // where blending into that level starts, 1 / its length, how far there is grain
uniform vec4 u_earth;  // a worn path's colour
flat out vec4 v_earth;  // and the maps' scale
out vec4 v_position;  // and the y of the way from the eye
out vec4 v_map;  // and the x and z of that way
out vec4 v_haze;
#ifdef NEAR
out vec4 v_fire;  // and how much fine grain shows
#endif

void main() {
    vec2 away = abs(a_point.xz - u_eye.xz);
    float blend = clamp((max(max(away.x, away.y), u_clearance_m) - u_morph.x) * u_morph.y, 0.0, 1.0);
    vec3 position = vec3(a_point.x, mix(a_point.y, a_point.w, blend), a_point.z);
    vec3 from_eye = position - u_eye;
    relay();
    v_position = vec4(position, from_eye.y);
    v_map = vec4(map_at(position.xz), from_eye.xz);
    v_earth = vec4(seen_by_night(u_earth.rgb), u_map_scale);
    v_haze = over_land(haze(from_eye), from_eye, 1.0);
#ifdef NEAR
    v_fire = vec4(firelight(position), clamp(2.0 - 2.0 * length(from_eye) / u_morph.z, 0.0, 1.0));
#endif
    gl_Position = project(from_eye);
}
