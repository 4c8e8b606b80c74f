"""Read a picture as a drawing, and say what had to be assumed."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ...errors import CodeError
from ...maths.exact import Indices, Mask
from ...maths.grids import blur
from ..drawing import SIDE, Drawing, Paint
from ..tracing import Crop, darkness_of, ink_in, square_round, trace_darkness
from .bands import with_bands
from .clean import is_clean, is_in_one_ink
from .coast import Coast
from .doubts import NO_COAST, doubts_about, doubts_if_clean
from .filters import share, stretched
from .page import DrawnPage
from .resemblance import Resemblance, resemblance_of
from .search import best_coast

WORKING_SIDE = 800
"""Pixels along the longer side of the colours that are read."""
_SAME_LAND = 0.95  # agreement, for a picture to be traced as it stands
_SAME_BANDS = 0.9
_LEAST_COLOURED_SHARE = 0.3  # of the land, for its bands to be colours and not greys


@dataclass(frozen=True, eq=False)
class PictureReading:
    drawing: Drawing
    picture: NDArray[np.uint8]
    """The sheet that it was read from, laid straight, as [row, column, colour]."""
    square: Crop
    """Where the drawing lies on that."""
    doubts: tuple[str, ...]
    """What was assumed, as sentences to pass to `tr`."""
    resemblance: Resemblance

    def land_on_the_picture(self, drawing: Drawing) -> Mask:
        """Where a drawing's land lies, if it covers the same square."""
        top, left, side = self.square
        rows, columns = (
            np.clip((np.arange(length, dtype=np.int64) - start) * SIDE // side + 1, 0, SIDE + 1)
            for start, length in zip((top, left), self.picture.shape[:2], strict=True)
        )
        return np.pad(drawing > Paint.SEA, 1)[np.ix_(rows, columns)]

    def swapped(self, drawing: Drawing) -> "PictureReading":
        """With land wherever that drawing leaves sea on the picture."""
        land = ~self.land_on_the_picture(drawing)
        if not land.any():
            return replace(self, drawing=np.zeros_like(drawing), doubts=())
        return replace(self, drawing=_traced(land), square=square_round(land), doubts=())


def read(colours: NDArray[np.uint8], grey: NDArray[np.uint8], name: str) -> PictureReading:
    """`colours` is the picture at the working size, and `grey` at its own. A blank raises CodeError."""
    whole = DrawnPage(np.moveaxis(colours, -1, 0).astype(np.float32))
    in_one_ink = is_in_one_ink(whole)
    coast = best_coast(whole, in_one_ink)
    resemblance = resemblance_of(coast, in_one_ink)
    try:
        darkness = darkness_of(grey, name)
    except CodeError:
        if not coast.has_land:
            raise
        return _from_the_coast(coast, resemblance)[0]
    as_it_stands = _from_the_dark(colours, darkness, resemblance)
    if not coast.has_land:
        return replace(as_it_stands, doubts=(NO_COAST,))
    reading, has_coloured_bands = _from_the_coast(coast, resemblance)
    if has_coloured_bands and not in_one_ink:
        agrees = min(_agreement(reading, as_it_stands, paint) for paint in list(Paint)[1:]) > _SAME_BANDS
    elif is_clean(coast, whole, darkness, in_one_ink):
        return replace(as_it_stands, doubts=doubts_if_clean(coast))
    else:
        agrees = _agreement(reading, as_it_stands, Paint.LOWLAND) > _SAME_LAND
    return replace(as_it_stands, doubts=reading.doubts) if agrees and coast.page is whole else reading


def _agreement(one: PictureReading, other: PictureReading, paint: Paint) -> float:
    """The share of the land on which they agree about whether it is at least this high."""
    land = (one.drawing > Paint.SEA) | (other.drawing > Paint.SEA)
    return share((one.drawing >= paint) == (other.drawing >= paint), land)


def _from_the_dark(colours: NDArray[np.uint8], darkness: Indices, resemblance: Resemblance) -> PictureReading:
    top, left, side = (place * len(colours) // len(darkness) for place in square_round(ink_in(darkness)))
    return PictureReading(trace_darkness(darkness), colours, Crop(top, left, max(side, 1)), (), resemblance)


def _from_the_coast(coast: Coast, resemblance: Resemblance) -> tuple[PictureReading, bool]:
    """And whether its heights come from bands of colour."""
    picture = np.moveaxis(np.rint(coast.page.fine), 0, -1).astype(np.uint8)
    land = blur(stretched(coast.land, picture.shape[:2]).astype(np.float32)) > 0.5
    drawing = _traced(land)
    square = square_round(land)
    banded = with_bands(drawing, coast.paints.evenly_lit, square)
    reading = PictureReading(
        drawing if banded is None else banded, picture, square, doubts_about(coast), resemblance
    )
    return reading, banded is not None and share(coast.paints.coloured, coast.land) > _LEAST_COLOURED_SHARE


def _traced(land: Mask) -> Drawing:
    return trace_darkness(land.astype(np.int64) * 255)
