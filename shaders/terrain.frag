// NEAR adds grain, crisp rock and firelight. FINE adds a second scale of grain. MIRROR stops at the water.
#include "light.glsl"
#include "maps.glsl"

uniform sampler2D u_grain;
uniform vec4 u_rock;
in vec3 v_position;
in vec4 v_haze;
#ifdef NEAR
in vec4 v_fire;
#endif

void main() {
#ifdef MIRROR
    if (v_position.y < u_mirror_m) discard;
#endif
    vec2 ground = v_position.xz;
#ifdef NEAR
    // Height shifts the grain, so that it is not smeared down cliffs.
    vec4 grain = (texture(u_grain, (ground + v_position.y * vec2(0.5, 0.8)) / 11.0) - 0.5) * v_fire.a;
    ground += grain.xy * 2.2;
#endif
    vec3 colour = texture(u_colour_map, map_at(ground)).rgb;
    vec4 light = texture(u_light_map, map_at(ground));
    vec3 normal = normal_in(light);

    // Steep ground is bare rock, in level beds.
    float bed = v_position.y * 0.36 + (light.x - light.y) * 1.1;
    float steep = 0.715 - normal.y;
#ifdef NEAR
    bed += grain.a * 0.5;
    steep += grain.a * 0.07;
    colour *= 1.0 + grain.b * 0.15 + clamp(grain.a * 9.0, -1.0, 1.0) * 0.028;
#endif
    float beds = abs(fract(bed) - 0.5) + abs(fract(bed * 0.37) - 0.5);
    vec3 rock = u_rock.rgb * (0.82 + beds * 0.36);
#ifdef NEAR
    rock *= 1.0 + grain.b * 0.2 + clamp(grain.r * 14.0, -1.0, 1.0) * 0.05 - smoothstep(0.75, 1.0, fract(bed)) * 0.2 * v_fire.a;
#endif
    float rocky = clamp(steep * 45.0, 0.0, 1.0) * clamp(v_position.y * 2.0, 0.0, 1.0);
    colour = mix(colour, rock, rocky);
#ifdef FINE
    vec4 fine = (texture(u_grain, (v_position.zx + v_position.y * 0.7) / 2.3) - 0.5) * v_fire.a;
    colour *= 1.0 + fine.b * 0.12 + fine.a * 0.06;
    normal = normalize(normal + vec3(grain.r, 0.0, grain.g) * (0.12 + rocky * 0.6));
#endif

    float lit = lit_share(light.zw * u_delay_range);
    vec3 shine = daylight(normal, lit);
#ifdef NEAR
    shine += v_fire.rgb;
#endif
    // Only pale ground, which is sand and snow, has much of a sheen.
    shine += u_direct * (highlight(normal, normalize(u_eye - v_position)) * lit * colour.b * 0.3);
    o_colour = vec4(mix(colour * shine, v_haze.rgb, v_haze.a), 1.0);
}
