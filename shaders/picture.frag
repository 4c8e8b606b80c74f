// SMOOTH blurs along each edge, and not across it, which takes the stair-steps out of a stretched picture.
uniform sampler2D u_picture;
in vec2 v_point;

#ifdef SMOOTH
uniform vec4 u_pixel;  // the width and height of one, on the picture

vec4 colour_at(vec2 offset_px) {
    return texture(u_picture, v_point + offset_px * u_pixel.xy);
}

float brightness_at(float right_px, float up_px) {
    return dot(colour_at(vec2(right_px, up_px)).rgb, vec3(0.35, 0.5, 0.15));
}

void main() {
    float rising = brightness_at(0.9, 0.9) - brightness_at(-0.9, -0.9);
    float falling = brightness_at(0.9, -0.9) - brightness_at(-0.9, 0.9);
    vec2 along = vec2(falling - rising, falling + rising);
    // Where there is hardly an edge, this comes to nothing, and the grain of the ground is left alone.
    float contrast = length(along);
    along *= smoothstep(0.03, 0.12, contrast) / max(contrast, 0.001);
    o_colour = (colour_at(along * 0.45) + colour_at(along * -0.45)) * 0.3 + (colour_at(along * 1.4) + colour_at(along * -1.4)) * 0.2;
}
#else
void main() {
    o_colour = texture(u_picture, v_point);
}
#endif
