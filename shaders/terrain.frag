// NEAR adds grain and firelight, PATH crisp footpaths and ROCK the faces of cliffs. MIRROR stops at the water.
#define RELAY
#include "light.glsl"
#include "maps.glsl"
#include "ground.glsl"

uniform sampler2D u_grain;
uniform vec4 u_rock;
flat in vec4 v_earth;
in vec4 v_position;
in vec4 v_map;
in vec4 v_haze;
#ifdef NEAR
in vec4 v_fire;
#endif

void main() {
    vec2 place = v_map.xy;
    vec3 from_eye = vec3(v_map.z, v_position.w, v_map.w);
    vec4 light = texture(u_light_map, place);
    vec3 normal = normal_in(light);
    vec2 delays = light.zw * DELAY_RANGE;
    float steep = steepness(normal);
    vec2 side = rock_place(v_position.xyz, normal);
#ifdef NEAR
    // Grain is laid on cliffs from the side and on the rest from above. It also frays the maps' edges.
    vec2 face = steep > 0.01 ? side * HANDHOLD_SCALE : v_position.xz;
    vec4 grain = (texture(u_grain, face / TURF_SIDE_M) - 0.5) * v_fire.a;
    place += grain.xy * (1.6 * v_earth.a);
    delays *= 1.0 + grain.g * 0.25 + grain.a * 0.15;
    steep += grain.g * 0.07;
#endif
    vec3 bare = texture(u_colour_map, place).rgb, colour = bare;
    vec3 rock = u_rock.rgb * ROCK_BRIGHTNESS;
#if defined(ROCK) && defined(NEAR)
    rock *= 1.0 + mix(rock_tone(side) + grain.r * 0.12, grain.r * 0.8, handholds(from_eye));
#elif defined(ROCK)
    rock *= 1.0 + rock_tone(side);
#endif
    float rocky = clamp(steep * 45.0, 0.0, 1.0) * clamp(v_position.y * 2.0, 0.0, 1.0);
#ifdef NEAR
    // Leaves come in two sizes.
    vec4 fine = (texture(u_grain, face.yx / (TURF_SIDE_M * 0.43)) - 0.5) * v_fire.a;
    colour = with_leaves(colour, grain.a * 0.8 + fine.a * 0.55);
#endif
    colour = seen_by_night(mix(colour, rock, rocky));
#if defined(PATH) && defined(NEAR)
    colour = with_path(colour, seen_by_night(bare), v_earth, v_position.xz, grain, v_fire.a);
#elif defined(PATH)
    colour = with_path(colour, seen_by_night(bare), v_earth, v_position.xz, vec4(0.0), 0.0);
#endif
#ifdef NEAR
    colour *= 1.0 + grain.b * 0.3 + fine.b * 0.16;
    normal = normalize(normal + vec3(grain.r, 0.0, grain.g) * 0.14);
#endif

    float lit = lit_share(delays);
    vec3 shine = daylight(normal, lit);
#ifdef NEAR
    shine += v_fire.rgb;
#endif
    // Only pale ground, which is sand and snow, has much of a sheen.
    shine += u_direct * (highlight(normal, -normalize(from_eye)) * lit * colour.b * 0.3);
    o_colour = vec4(mix(developed(colour * shine), v_haze.rgb, v_haze.a), 1.0);
#ifdef MIRROR
    if (v_position.y < u_mirror_m) discard;
#endif
}
