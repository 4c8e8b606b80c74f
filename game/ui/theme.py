"""The one type scale and the colours. Lengths are in units: pixels in a 1280x720 window."""

Colour = tuple[int, int, int]

TITLE = 34
HEADING = 24
BODY = 18
SMALL = 15
SMALLEST = 12
"""Only for words that would not otherwise fit."""
LINE_SPACING = 1.4

TEXT: Colour = (248, 243, 230)
MUTED: Colour = (184, 194, 204)
ACCENT: Colour = (255, 200, 106)
WARNING: Colour = (255, 168, 148)
DARK: Colour = (20, 28, 44)
RAISED: Colour = (52, 66, 90)
SUNKEN: Colour = (10, 15, 26)
PAPER: Colour = (247, 238, 216)
INK: Colour = (58, 46, 40)
EMBER: Colour = (205, 72, 40)
GOLD: Colour = (255, 204, 104)
COVER: Colour = (44, 96, 104)

ON_PAPER: dict[Colour, Colour] = {
    TEXT: INK,
    MUTED: (102, 84, 68),
    ACCENT: (162, 56, 28),
    WARNING: (164, 22, 44),
    DARK: PAPER,
    RAISED: (230, 210, 168),
    SUNKEN: (255, 252, 243),
}
"""A palette swap. The first seven colours suit dark panels over the world, and a menu shows these instead."""

PANEL_ALPHA = 232
HUD_ALPHA = 200
CORNER = 10
PAD = 22
GAP = 8
ROW = 38
USUAL_ROOM = (860, 580)
"""With text at its usual size, a window has at least this many units."""
LEAST_ROOM = (640, 360)
"""Every screen works in this many: a 1280x720 window with text at 200%."""


def scale_for(window: tuple[int, int], preference: float) -> float:
    """Pixels per unit."""
    width, height = window
    usual = min(max(min(width / 1280, height / 720), 1.0), width / USUAL_ROOM[0], height / USUAL_ROOM[1])
    return round(min(usual * preference, width / LEAST_ROOM[0], height / LEAST_ROOM[1]), 3)
