// The ground on `low`, from the lit map: one texture read, and one more for the grain when NEAR.
#define RELAY
#include "light.glsl"

uniform sampler2D u_lit_map;
uniform sampler2D u_grain;
flat in vec4 v_rock;
in vec4 v_position;
in vec4 v_map;
in vec4 v_haze;
#ifdef NEAR
in vec4 v_fire;
#endif

void main() {
#ifdef NEAR
    vec4 grain = (texture(u_grain, v_position.xz / 11.0) - 0.5) * v_fire.a;
    vec4 ground = texture(u_lit_map, v_map.xy + (grain.xy * 1.2 + clamp(grain.xy * 12.0, -1.0, 1.0) * 0.6) * v_rock.a);
    vec3 shine = (u_ambient + u_direct * ground.a + v_fire.rgb) * (1.0 + grain.b * 0.13 + clamp(grain.a * 0.27, -0.03, 0.03));
    ground.rgb += vec3(0.07, 0.07, 0.02) * (clamp(grain.b * 7.0 - 0.6, 0.0, 1.0) * (1.0 - ground.r));  // flecks, which show in shade too
#else
    vec4 ground = texture(u_lit_map, v_map.xy);
    vec3 shine = u_ambient + u_direct * ground.a;
#endif
    // The map is stretched thin on a cliff, so a steep triangle is given level beds of rock.
    vec3 normal = cross(dFdx(v_position.xyz), dFdy(v_position.xyz));
    float cliff = clamp(3.6 - 8.0 * normal.y * normal.y / (dot(normal, normal) + 1e-20), 0.0, 1.0);
    float bed = fract(v_position.y * 0.3 + abs(fract(v_position.y * 0.071) - 0.5) * 2.2 + ground.a * 0.6);
    shine *= 1.0 + cliff * (min(bed * 0.22, 1.2 - bed * 1.2) - 0.09);
    o_colour = vec4(mix(ground.rgb * shine, v_haze.rgb, v_haze.a), 1.0);
}
