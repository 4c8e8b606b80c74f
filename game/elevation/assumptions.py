"""What a file may leave unsaid, and the answers that can be taken for it."""

FIRST_ROW = "first_row"
NORTH, SOUTH = "north", "south"

HEIGHT_UNIT = "height_unit"
CELL_UNIT = "cell_unit"
METRES, FEET, DEGREES, SHADES = "metres", "feet", "degrees", "shades"

BORDER = "border_of_zeros"
SPIKES = "spikes"
LEFT_OUT, KEPT = "left_out", "kept"

ANSWERS = {
    FIRST_ROW: (NORTH, SOUTH),
    HEIGHT_UNIT: (METRES, FEET, SHADES),
    CELL_UNIT: (METRES, FEET, DEGREES),
    BORDER: (LEFT_OUT, KEPT),
    SPIKES: (LEFT_OUT, KEPT),
}
