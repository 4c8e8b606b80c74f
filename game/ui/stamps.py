"""An island's progress as a row of small marks, for the voyage and the ending."""

from pygame import FRect

from ..features.errands.table import kinds_of_errands
from ..play.expedition import Expedition
from . import theme
from .painter import Painter

STAMP_UNITS = 26


def draw_flames(painter: Painter, row: FRect, lit: int, beacons: int) -> None:
    step = min(15.0, row.width / max(beacons, 1))
    for number in range(beacons):
        x = row.left + step * (number + 0.5)
        if number < lit:
            painter.icon("flame", x, row.centery, 15, theme.ACCENT)
        else:
            painter.icon("dot", x, row.centery + 2, 6, theme.MUTED)


def draw_stamps(painter: Painter, left: float, y: float, expedition: Expedition, errands: int) -> None:
    """One for each errand that is done, and an empty place for each of the rest."""
    icons = [kind.icon for kind in kinds_of_errands(expedition.errands_done)]
    for number in range(max(errands, len(icons))):
        x = left + STAMP_UNITS * (number + 0.5)
        painter.icon("dot", x, y, 27, theme.GOLD if number < len(icons) else theme.RAISED)
        if number < len(icons):
            painter.icon(icons[number], x, y, 15, theme.INK)
