"""Small marks scattered over woods, cliffs, sand and sea, so that none is told by colour alone."""

import math
from dataclasses import dataclass

import numpy as np
from pygame import FRect

from ...language import tr_later
from ...maths.grids import Floats
from ..theme import Colour
from .pen import Pen

SEA_WASH: Colour = (212, 229, 222)
LAKE_WASH: Colour = (138, 188, 212)
SAND_WASH: Colour = (248, 228, 170)
SNOW_WASH: Colour = (254, 253, 250)
WOODS_WASH: Colour = (186, 208, 152)
CLIFF_WASH: Colour = (196, 180, 164)
MADE_UP_WASH: Colour = (240, 234, 216)


@dataclass(frozen=True)
class MapPattern:
    meaning: str
    wash: Colour
    """The colour under it."""
    ink: Colour
    mark: tuple[tuple[float, float], ...]
    """One stroke of the pen, in units."""
    spacing: float
    width: float = 0.7
    runs_downhill: bool = False

    def places_in(self, room: FRect) -> Floats:
        """[place, xy]. A place depends on the whole sheet, and not on the part that is asked for."""
        across, down = (
            np.arange(math.floor(low / self.spacing) - 1, math.ceil(high / self.spacing) + 1)
            for low, high in ((room.left, room.right), (room.top, room.bottom))
        )
        columns, rows = (each.ravel() for each in np.meshgrid(across, down))
        nudges = np.sin(np.outer(columns * 12.99 + rows * 78.23, (1.0, 1.7))) * 437.5 % 1
        return (np.stack([columns + rows % 2 / 2, rows], axis=1) + (nudges - 0.5) * 0.45) * self.spacing

    def draw(self, pen: Pen, places: Floats, downhill: Floats) -> None:
        mark = np.array(self.mark)
        marks = mark[None, :, 1:] * downhill[:, None] if self.runs_downhill else mark[None]
        pen.strokes(places[:, None] + marks, self.ink, self.width)


_CROWN = tuple(
    (2.1 * math.sin(step * math.pi / 4), 2.1 * math.cos(step * math.pi / 4) - 1) for step in range(9)
)
_WAVE = ((-7, 1), (-5, 0.6), (-3.5, -1), (-2, 0.6), (0, 1), (2, 0.6), (3.5, -1), (5, 0.6), (7, 1))
_FLAKE = ((-2, 0), (2, 0), (0, 0), (1, 1.7), (-1, -1.7), (0, 0), (1, -1.7), (-1, 1.7))

PATTERNS = {
    "sea": MapPattern(tr_later("Sea"), SEA_WASH, (104, 152, 170), _WAVE, 52, 0.9),
    "woods": MapPattern(tr_later("Woods"), WOODS_WASH, (84, 126, 72), ((0, 3.6), *_CROWN), 15),
    "cliff": MapPattern(
        tr_later("Cliff"), CLIFF_WASH, (70, 58, 54), ((0, -1.7), (0, 1.7)), 3.0, runs_downhill=True
    ),
    "sand": MapPattern(tr_later("Sand"), SAND_WASH, (168, 126, 66), ((-0.3, 0), (0.3, 0)), 4.2, 0.9),
    "snow": MapPattern(tr_later("Snow"), SNOW_WASH, (120, 156, 190), _FLAKE, 14),
    "made up": MapPattern(tr_later("Made-up land"), MADE_UP_WASH, (170, 162, 150), ((-2, 2), (2, -2)), 9),
}
