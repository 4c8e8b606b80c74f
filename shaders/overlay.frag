uniform sampler2D u_overlay;
in vec2 v_point;

void main() {
    o_colour = texture(u_overlay, v_point);
}
