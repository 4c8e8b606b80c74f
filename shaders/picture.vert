in vec2 a_corner;
in vec2 a_point;  // on the picture
out vec2 v_point;

void main() {
    v_point = a_point;
    gl_Position = vec4(a_corner, 0.0, 1.0);
}
