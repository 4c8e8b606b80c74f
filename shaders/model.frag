in vec4 v_colour;  // and the height above the mirror

void main() {
#ifdef MIRROR
    if (v_colour.a < 0.0) discard;
#endif
    o_colour = vec4(v_colour.rgb, 1.0);
}
