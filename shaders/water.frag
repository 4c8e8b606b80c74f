// OPEN is sea far from any land, which needs no maps. RIVER flows and foams. FINE adds a second scale of
// wave. REFLECT shows the mirrored land.
#define RELAY
#include "light.glsl"
#include "maps.glsl"
#include "dither.glsl"

uniform sampler2D u_waves;
uniform sampler2D u_reflection;
uniform vec4 u_pixel;
in vec4 v_water;
in vec4 v_from_eye;
in vec4 v_place;
in vec4 v_haze;
flat in vec4 v_zenith;

void main() {
    float submerged = step(1.5, v_zenith.w);
    float fades_into_sea = v_zenith.w - 2.0 * submerged;
    vec3 from_eye = v_from_eye.xyz;
    float distance_m = length(from_eye);
    vec3 direction = from_eye / distance_m;
#ifdef OPEN
    vec3 body = v_water.rgb;
    float depth_m = 3.0, lit = 1.0;
#else
    vec2 place = v_place.zw;
    vec4 bed = texture(u_colour_map, place);
    vec2 from_middle = abs(place - 0.5);
    float beyond = clamp(max(from_middle.x, from_middle.y) * 25.0 - 11.5, 0.0, 1.0) * fades_into_sea;
    beyond = max(beyond, step(0.5, max(from_middle.x, from_middle.y)));
    vec3 body = mix(bed.rgb, v_water.rgb, beyond);
    float depth_m = mix(depth_m_in(bed), 3.0, beyond);
    float lit = mix(lit_share(texture(u_light_map, place).zw * DELAY_RANGE), 1.0, beyond);
#endif

#ifdef RIVER
    vec4 wave = texture(u_waves, vec2(v_water.x * 0.3, (v_water.y - u_time_s) * 0.11)) - 0.5;
#else
    // The pattern drifts while slow swells bend it, so it never seems to slide as one sheet.
    vec2 swell = abs(fract(v_place.yx * 0.043 + u_time_s * vec2(0.11, 0.08)) - 0.5) * 2.0;
    swell = swell * swell * (3.0 - 2.0 * swell);
    // Far longer bends keep its repeats from lining up when they are seen from a height.
    vec2 bend = abs(fract(v_place.yx * vec2(0.0031, 0.0047)) - 0.5);
    bend *= bend * (750.0 - 1000.0 * bend);
    vec4 wave = texture(u_waves, (v_place.xy + bend + swell * 1.5 + u_time_s * vec2(0.45, 0.2)) * vec2(0.027, 0.019)) - 0.5;
#ifdef FINE
    wave += (texture(u_waves, (v_place.yx - u_time_s * vec2(1.1, 0.5)) * 0.0043) - 0.5) * vec4(0.7, 0.7, 0.5, 0.3);
#endif
#endif
    vec3 normal = normalize(vec3(wave.x * v_water.a, 1.0, wave.y * v_water.a));
    vec3 bounced = reflect(direction, normal);
    bounced.y = abs(bounced.y);

    float grazing = 1.0 - min(abs(dot(direction, normal)), 1.0);
    grazing *= grazing;
    float low = 1.0 - bounced.y;
    low *= low;
    vec3 mirrored = mix(v_zenith.rgb, v_haze.rgb, low * low);
#ifdef REFLECT
    vec4 land = texture(u_reflection, gl_FragCoord.xy * u_pixel.xy + normal.xz * vec2(0.05, 0.12));
    land *= clamp(1.5 - abs(v_from_eye.w - u_mirror_m), 0.0, 1.0);
    mirrored = mirrored * (1.0 - land.a) + land.rgb;
#endif
    vec3 shine = daylight(vec3(0.0, 1.0, 0.0), lit);
    float shore = clamp(depth_m * 2.5, 0.0, 1.0);
    vec3 colour = mix(body * shine * (1.0 + wave.z * 0.14), mirrored, (0.05 + 0.62 * grazing * grazing) * (0.4 + 0.6 * shore));

    // Far away the waves blur together, and the sparkles spread into a path.
    float blur = min(distance_m * 0.004, 1.0);
    vec3 miss = (bounced - u_toward_light) * vec3(1.0, 1.0 - 0.72 * blur, 1.0);
    float glitter = max(1.0 - dot(miss, miss) * mix(70.0, 55.0, blur), 0.0);
    colour += (u_direct + u_direct.rrr * 0.3) * (glitter * glitter * lit * max(1.2 - blur * 0.5 + wave.a * 2.0, 0.0));

#ifdef RIVER
    float foam = clamp(v_water.z * 1.6 - 0.62 + wave.a * 2.4, v_water.z * v_water.z * 0.5, 0.9);
    float opacity = clamp((1.0 - abs(v_water.x)) * 5.0, 0.0, 1.0) * max(shore, min(v_water.z * 2.0, 1.0)) * min(v_from_eye.w * 5.0 - 0.1, 1.0);
#else
    // Lines of foam run up the shallows, and a lace of it lies along the shore.
    float breaker = fract(depth_m * 1.25 + u_time_s * 0.17 + wave.z * 0.22);
    float foam = smoothstep(0.0, 0.1, (1.0 - breaker) * min(breaker * 25.0, 1.0) - 0.72 - depth_m * 0.22 + wave.a * 0.45);
    foam = max(foam, clamp(1.5 - depth_m * 14.0 + wave.a * 3.0, 0.0, 1.0)) * min(v_water.a * v_water.a * 4.0, 0.8);
    float opacity = clamp(depth_m * 30.0, 0.0, 1.0);
#endif
    float hazy = v_haze.a;
#ifndef RIVER
    // From below, the surface is a bright, rippling ceiling. A lake's triangles are too long to carry its murk.
    float below = submerged * step(0.0, from_eye.y);
    opacity = max(opacity, below);
    hazy = mix(hazy, min(distance_m * 0.03, 1.0), below);
    float bright = direction.y * 0.45 + 0.1 + max(1.0 - abs(wave.z) * 9.0, 0.0) * 0.26;
    colour = mix(colour, mix(v_haze.rgb, shine * vec3(0.62, 1.0, 1.0), bright), below);
#endif
    colour = mix(colour, min(shine * 0.95, 1.0), foam);
    o_colour = vec4(mix(colour, v_haze.rgb, hazy) + dither(), 1.0) * opacity;
}
