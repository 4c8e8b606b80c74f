// Sky colour, haze and light. game/render/software/shading.py does the same sums in numpy.
#include "frame.glsl"
#ifdef RELAY
#include "relay.glsl"
#endif
#include "weather.glsl"

vec3 horizon_colour(vec3 direction) {
    float sunward = max(dot(direction, u_sun) * 0.5 + 0.5, 0.0);
    sunward *= sunward;
    sunward *= sunward;
    vec3 away = mix(u_horizon, u_zenith, 0.22 * (1.0 - abs(u_sun.y)));
    return mix(mix(away, u_horizon, sunward), u_glow, sunward * sunward * 0.9);
}

vec3 sky_colour(vec3 direction) {
    float low = 1.0 - max(direction.y, 0.0);
    low *= low;
    return mix(u_zenith, horizon_colour(direction), low * low * (0.75 + 0.25 * low));
}

// The haze's colour, and how much of the thing behind it it hides.
vec4 haze(vec3 from_eye) {
    float distance_m = length(from_eye);
    float middle_m = max(u_eye.y + from_eye.y * 0.5, 0.0);
    float density = u_haze_per_m / (1.0 + middle_m * u_haze_thins_per_m);
    float amount = 1.0 - exp(-distance_m * mix(density, 0.04, u_submerged));
    // Thin haze is bluer than the horizon that thick haze becomes.
    vec3 air = mix(horizon_colour(from_eye / distance_m), u_zenith, 0.3 * (1.0 - amount));
    return with_mist(vec4(mix(air, u_horizon, u_submerged), amount), from_eye);
}

float lit_share(vec2 delays) {
    return clamp(min(u_passage - delays.x, 1.0 - u_passage - delays.y) * SHADOW_SHARPNESS + 0.9, 0.0, 1.0);
}

float sky_share(vec3 normal) {
    return 0.88 + 0.12 * normal.y;
}

// The share of the direct light that a face gets. It wraps a little, so that a low sun still warms flat ground.
float direct_share(vec3 normal, float lit) {
    float toward = dot(normal, u_toward_light) * 0.9 + 0.2;
    return max(clamp(toward, 0.0, 1.0) * lit, clamp(toward * 1.5 + 0.4, 0.0, 1.0) * SKY_FILL);
}

// The ambient and diffuse parts of Phong's model.
vec3 daylight(vec3 normal, float lit) {
    return u_ambient * sky_share(normal) + u_direct * direct_share(normal, lit);
}

// Colours fade toward grey in the dark.
vec3 seen_by_night(vec3 colour) {
    return mix(colour, vec3(dot(colour, LIGHTNESS)), u_night * NIGHT_GREY);
}

// Lift the darkest colours toward the sky's, and ease the brightest so that they do not burn out.
vec3 developed(vec3 colour) {
    return min(max(colour, colour * 0.75 + u_ambient * SHADE_TINT), WHITE_KNEE * 0.75 + colour * 0.25);
}

// The specular part.
float highlight(vec3 normal, vec3 toward_eye) {
    float aligned = max(dot(reflect(-u_toward_light, normal), toward_eye), 0.0);
    aligned *= aligned;
    aligned *= aligned;
    return aligned * aligned;
}

vec3 firelight(vec3 position) {
    vec3 away = position - u_fire.xyz;
    float spread = 1.0 + dot(away, away) * FIRE_FALLOFF / max(u_fire.w, 0.3);
    return FIRE_COLOUR * (u_fire.w / (spread * spread));
}
