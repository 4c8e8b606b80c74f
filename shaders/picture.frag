uniform sampler2D u_picture;
in vec2 v_point;

void main() {
    o_colour = texture(u_picture, v_point);
}
