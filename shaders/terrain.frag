// NEAR adds grain and firelight. MIRROR stops at the water.
#define RELAY
#include "light.glsl"
#include "maps.glsl"

uniform sampler2D u_grain;
flat in vec4 v_rock;
in vec4 v_position;
in vec4 v_map;
in vec4 v_haze;
#ifdef NEAR
in vec4 v_fire;
#endif

void main() {
#ifdef MIRROR
    if (v_position.y < u_mirror_m) discard;
#endif
    vec2 ground = v_position.xz, place = v_map.xy;
    vec4 light = texture(u_light_map, place);
    vec3 normal = normal_in(light);
    vec2 delays = light.zw * DELAY_RANGE;

    // Steep ground is bare rock, in level beds.
    float bed = v_position.y * 0.3 + (light.x - light.y) * 1.1;
    float steep = steepness(normal);
#ifdef NEAR
    // Grain is laid on cliffs from the side and on the rest from above. It also frays the maps' edges.
    vec2 face = steep > 0.01 ? vec2(abs(normal.x) > abs(normal.z) ? ground.y : ground.x, v_position.y * 1.8) * 0.6 : ground;
    vec4 grain = (texture(u_grain, face / 11.0) - 0.5) * v_fire.a;
    place += (grain.xy * 1.2 + clamp(grain.xy * 12.0, -1.0, 1.0) * 0.6) * v_rock.a;
    delays *= 1.0 + grain.a * 0.3;
    bed += grain.a * 0.5;
    steep += grain.a * 0.07;
#endif
    vec3 colour = texture(u_colour_map, place).rgb;
    float beds = abs(fract(bed) - 0.5) + abs(fract(bed * 0.37) - 0.5);
    vec3 rock = v_rock.rgb * (0.88 + beds * 0.3);
#ifdef NEAR
    colour *= 1.0 + grain.b * 0.13 + clamp(grain.a * 9.0, -1.0, 1.0) * 0.026;
    colour += vec3(0.07, 0.07, 0.02) * (clamp(grain.b * 7.0 - 0.6, 0.0, 1.0) * (1.0 - colour.r));  // flecks, which show in shade too
    rock *= 1.0 + grain.b * 0.14 + clamp(grain.r * 14.0, -1.0, 1.0) * 0.05 - smoothstep(0.75, 1.0, fract(bed)) * 0.2 * v_fire.a;
#endif
    float rocky = clamp(steep * 45.0, 0.0, 1.0) * clamp(v_position.y * 2.0, 0.0, 1.0);
    colour = mix(colour, rock, rocky);
#ifdef NEAR
    vec4 fine = (texture(u_grain, face.yx / 2.3) - 0.5) * v_fire.a;
    colour *= 1.0 + fine.b * 0.12 + fine.a * 0.06;
    normal = normalize(normal + vec3(grain.r, 0.0, grain.g) * (0.12 + rocky * 0.6));
#endif

    float lit = lit_share(delays);
    vec3 shine = daylight(normal, lit);
#ifdef NEAR
    shine += v_fire.rgb;
#endif
    // Only pale ground, which is sand and snow, has much of a sheen.
    shine += u_direct * (highlight(normal, vec3(v_map.z, v_position.w, v_map.w)) * lit * colour.b * 0.3);
    o_colour = vec4(mix(seen_by_night(colour) * shine, v_haze.rgb, v_haze.a), 1.0);
}
