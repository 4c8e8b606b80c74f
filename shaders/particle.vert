// The soft discs of game/render/particles.py, whose `at_time` does the same sums.
#include "frame.glsl"

in vec2 a_corner;
in vec4 a_start;  // and the phase
in vec4 a_travel;  // and the rate
in vec4 a_bend;  // and whether it fades
in vec4 a_colour;
in vec4 a_shape;  // radius at birth and at death, least radius as a share of the distance, hardness
out vec3 v_disc;
out vec4 v_colour;

void main() {
    float age = fract(a_start.w + a_travel.w * u_time_s);
    vec3 from_eye = a_start.xyz + (a_travel.xyz + a_bend.xyz * age) * age - u_eye;
    float distance_m = length(from_eye);
    float growth = mix(abs(age * 2.0 - 1.0), age, a_bend.w);
    float radius_m = max(mix(a_shape.x, a_shape.y, growth), a_shape.z * distance_m);
    float opacity = mix(1.0, min(age * 10.0, 1.0) * min(1.6 - age * 1.6, 1.0), a_bend.w);
    // One that is almost on top of the eye fades and is dropped.
    float clear_of_eye = clamp(distance_m / (radius_m + 0.01) - 1.3, 0.0, 1.0);
    v_disc = vec3(a_corner, a_shape.w);
    v_colour = a_colour * opacity * clear_of_eye;
    vec3 corner = (u_right * a_corner.x + u_up * a_corner.y) * radius_m * step(0.01, clear_of_eye);
    // Drawn nearer and smaller, it looks the same but does not cut into the ground.
    gl_Position = project((from_eye + corner) * max(1.0 - radius_m / distance_m, 0.3));
}
