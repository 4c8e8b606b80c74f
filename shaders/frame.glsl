// What every pass knows about the frame. game/render/gl/frame.py fills it, in this order.
uniform vec4 u_frame[21];
#define u_eye u_frame[4].xyz
#define u_time_s u_frame[4].w
#define u_toward_light u_frame[5].xyz
#define u_passage u_frame[5].w
#define u_sun u_frame[6].xyz
#define u_night u_frame[6].w
#define u_moon u_frame[7].xyz
#define u_haze_per_m u_frame[7].w
#define u_zenith u_frame[8].xyz
#define u_haze_thins_per_m u_frame[8].w
#define u_horizon u_frame[9].xyz
#define u_submerged u_frame[9].w
#define u_glow u_frame[10].xyz
#define u_mirror_m u_frame[10].w
#define u_direct u_frame[11].xyz
#define u_map_scale u_frame[11].w
#define u_ambient u_frame[12].xyz
#define u_map_offset u_frame[12].w
#define u_cloud u_frame[13].xyz
#define u_fire u_frame[14]
#define u_right u_frame[15].xyz
#define u_clearance_m u_frame[15].w
#define u_up u_frame[16].xyz
#define u_wind u_frame[17].xy
#define u_lean u_frame[17].z
#define u_snow_line_m u_frame[17].w
#define u_cloudiness u_frame[18].x
#define u_cloud_growth u_frame[18].y
#define u_shadow_depth u_frame[18].z
#define u_overcast u_frame[18].w
#define u_mist_colour u_frame[19].xyz
#define u_mist u_frame[19].w
#define u_snow_colour u_frame[20].xyz
#define u_fresh_snow u_frame[20].w

// Positions are taken from the eye before they are projected, which keeps them precise.
vec4 project(vec3 from_eye) {
    vec4 point = vec4(from_eye, 1.0);
    return vec4(dot(u_frame[0], point), dot(u_frame[1], point), dot(u_frame[2], point), dot(u_frame[3], point));
}

vec2 map_at(vec2 ground) {
    return ground * u_map_scale + u_map_offset;
}
