// Software drivers read a uniform slowly for each pixel, and a flat varying almost for free. So the vertex
// shader relays the light, and after this file the fragment shader finds it under the same names.
#ifdef VERTEX
flat out vec4 v_light;
flat out vec4 v_direct;
flat out vec4 v_ambient;

void relay() {
    v_light = vec4(u_toward_light, u_passage);
    v_direct = vec4(u_direct, u_night);
    v_ambient = vec4(u_ambient, u_time_s);
}
#else
flat in vec4 v_light;
flat in vec4 v_direct;
flat in vec4 v_ambient;
#undef u_toward_light
#undef u_passage
#undef u_direct
#undef u_night
#undef u_ambient
#undef u_time_s
#define u_toward_light v_light.xyz
#define u_passage v_light.w
#define u_direct v_direct.xyz
#define u_night v_direct.w
#define u_ambient v_ambient.xyz
#define u_time_s v_ambient.w
#endif
