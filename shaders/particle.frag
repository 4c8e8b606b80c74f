in vec3 v_disc;
in vec4 v_colour;

void main() {
    float inside = clamp((1.0 - length(v_disc.xy)) * v_disc.z, 0.0, 1.0);
    o_colour = v_colour * (inside * inside * (3.0 - 2.0 * inside));
}
