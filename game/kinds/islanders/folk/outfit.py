"""Outfit: what tells one islander from another, and the parts to make it of."""

from dataclasses import dataclass
from itertools import pairwise

from ....geometry.points import Point
from ....modelling.carpentry import Carpentry
from ....modelling.palette import Colour, rgb
from ....modelling.shapes import Mesh, join, place
from ....modelling.turnery import Inlay, Paint, oval, turned

SKINS = tuple(rgb(code) for code in ("f8d5b4", "eebb90", "d49a6a", "b57a50", "96613f"))
CREAM, INK, WOOD, GOLD = rgb("f6eedb"), rgb("2a2230"), rgb("b9834e"), rgb("f5c542")
NECK_M = 0.95
BROW_RADIUS_M = 0.39
HEAD_SIDES = 10
_COAT_SIDES = 8


@dataclass(frozen=True, eq=False, kw_only=True)
class Outfit:
    skin: Colour
    hair: Colour
    sleeves: Colour
    coat: Mesh
    """With all else that is worn below the neck."""
    hat: Mesh
    """Its origin is on the brow."""
    tool: Mesh
    """It is upright, and is held at its origin, 0.6 m above the ground."""
    size: float = 1.0


def coat(
    hem: Paint, middle: Paint, chest: Paint, scarf: Colour, girth: float = 1.0, button: Colour | None = None
) -> Mesh:
    profile = [(0, 0.16), (0.44, 0.16), (0.44, 0.32), (0.39, 0.58), (0.26, 0.82)]
    inlays = {(band, 0): Inlay(oval(0.5, 0.5, 0.2, 0.2), button) for band in (2, 3)} if button else None
    body = turned(profile, _COAT_SIDES, hem, hem, middle, chest, inlays=inlays)
    collar = turned([(0.26, 0.82), (0.33, 0.89), (0.18, NECK_M + 0.02)], _COAT_SIDES, scarf)
    return place(join(body, collar), scale=(girth, 1, girth))


def hat(profile: list[tuple[float, float]], *paints: Paint, badge: Colour | None = None) -> Mesh:
    """Its profile goes on from the brow."""
    inlays = {(1, 0): Inlay(oval(0.5, 0.5, 0.3, 0.3), badge)} if badge else None
    return turned([(BROW_RADIUS_M, 0), *profile], HEAD_SIDES, *paints, inlays=inlays)


def apron(colour: Colour, behind: Colour) -> Paint:
    """For a band of a coat."""
    return [colour, colour, *[behind] * (_COAT_SIDES - 3), colour]


def ball(radius_m: float, colour: Colour, at: Point = (0, 0, 0), sides: int = 5) -> Mesh:
    profile = [
        (0, -radius_m),
        (radius_m * 0.95, -radius_m * 0.45),
        (radius_m * 0.95, radius_m * 0.45),
        (0, radius_m),
    ]
    return place(turned(profile, sides, colour), at)


def stick(colour: Colour, half_m: float, *points: Point) -> Mesh:
    """From each point to the next."""
    wood = Carpentry()
    for start, end in pairwise(points):
        wood.beam(colour, start, end, half_m, capped=end == points[-1])
    return wood.mesh()


def cutout(colour: Colour, *corners: tuple[float, float]) -> Mesh:
    """A flat shape that faces north and south. It is a fan from its first corner, each being (east, up)."""
    card = Carpentry()
    card.face(colour, *((east, up, 0.0) for east, up in corners), both_sides=True)
    return card.mesh()
