// Less than one step of 8-bit colour, different at each pixel, to break up bands.
float dither() {
    return (fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))) - 0.5) / 200.0;
}
