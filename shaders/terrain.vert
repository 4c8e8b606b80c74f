#include "light.glsl"

in vec4 a_point;  // x, y, z, and y on the next coarser level
uniform vec4 u_morph;  // where blending into that level starts, 1 / its length, the eye's height above ground
out vec3 v_position;
out vec4 v_haze;
#ifdef NEAR
out vec4 v_fire;  // and how much fine grain shows
#endif

void main() {
    vec2 away = abs(a_point.xz - u_eye.xz);
    float blend = clamp((max(max(away.x, away.y), u_morph.z) - u_morph.x) * u_morph.y, 0.0, 1.0);
    v_position = vec3(a_point.x, mix(a_point.y, a_point.w, blend), a_point.z);
    v_haze = haze(v_position - u_eye);
#ifdef NEAR
    v_fire = vec4(firelight(v_position), clamp(2.0 - 2.0 * length(v_position - u_eye) / u_morph.w, 0.0, 1.0));
#endif
    gl_Position = project(v_position - u_eye);
}
