in vec2 a_point;  // from 0 to 1 across and down the window
out vec2 v_point;

void main() {
    v_point = a_point;
    gl_Position = vec4(a_point.x * 2.0 - 1.0, 1.0 - a_point.y * 2.0, 0.0, 1.0);
}
