"""How a six-figure reference is read: one grid square, cut into tenths, with the way to the place."""

from pygame import FRect

from ...language import tr
from ...world.map_grid import GridReference
from .. import theme
from ..painter import Painter, take_top
from .furniture import MARGIN, NUMBER_INK, outline, rule

_LEAST_WORDS_WIDTH = 10  # times the size of the letters; with less room they go under the square
_INDENT = MARGIN + 4  # for the numbers at its left
_TENTH_LINE = (200, 196, 180)


def show_worked_example(
    painter: Painter, room: FRect, reference: GridReference, side: float = 90, size: int = theme.SMALL
) -> None:
    """It is cut off the top of `room`."""
    (easting, along), (northing, up) = (divmod(figures, 10) for figures in reference)
    words = tr(
        "To find {reference}, go along to line {easting}, and {along}/10 more. "
        "Then go up to line {northing}, and {up}/10 more.",
        reference=str(reference).replace(" ", "\N{NO-BREAK SPACE}"),
        easting=easting,
        along=along,
        northing=northing,
        up=up,
    )
    words_left = room.left + _INDENT + side + 18
    is_beside = room.right - words_left >= _LEAST_WORDS_WIDTH * size
    row = take_top(room, side + MARGIN + 6, 0)
    left, top = (words_left, row.top) if is_beside else row.bottomleft
    bottom = painter.paragraph(words, left, top, row.right - left, size, theme.INK)
    take_top(room, max(bottom - room.top, 0))

    square = FRect(row.left + _INDENT, row.top + 6, side, side)
    tenth = side / 10
    for line in range(1, 10):
        rule(painter, FRect(square.left + line * tenth, square.top, 0.6, side), _TENTH_LINE)
        rule(painter, FRect(square.left, square.top + line * tenth, side, 0.6), _TENTH_LINE)
    outline(painter, square, 1, NUMBER_INK)
    for more in (0, 1):
        x, y = square.left + more * side, square.bottom - more * side
        painter.text(str(easting + more), x, square.bottom + 13, theme.SMALLEST, NUMBER_INK, 0.5)
        painter.text(str(northing + more), square.left - 7, y, theme.SMALLEST, NUMBER_INK, 1)
    x, y = square.left + along * tenth, square.bottom - up * tenth
    rule(painter, FRect(square.left, square.bottom - 1.5, along * tenth + 1.5, 3), theme.EMBER)
    rule(painter, FRect(x - 1.5, y, 3, up * tenth), theme.EMBER)
    rule(painter, FRect(x, y - tenth, tenth, tenth))
