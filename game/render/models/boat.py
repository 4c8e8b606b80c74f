"""A clinker-built dinghy, its sails and its wake. Each is measured from the water under the mast."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...geometry.points import Vector, part_way, raised
from ...maths.exact import Dice
from ...maths.grids import Floats
from ...modelling.carpentry import Carpentry, shaded
from ...modelling.masonry import DARK, LAMP
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import GLOW, NORMAL, SWAY, Mesh, X, Z, faces, join, lathe, marked, place, post

HELM_AFT_M = 2.3
HELM_ASIDE_M = 0.28
"""The sailor sits to the left, and so looks past the mast."""
SAIL_SETS = ((0.0, -1.0), (1.0, -1.0), (1.0, 1.0), (0.0, 1.0))
"""The poses of both sails: how far hoisted, and to which side they belly."""
WAKE_POSES = 4

_OAK = rgb("c89a62")
_VARNISH = rgb("a06c3e")
_WHITE = rgb("f3ecdc")
_ROPE = rgb("e6d6ae")
_FOAM = rgb("f2fbfc")
_SPENT_FOAM = rgb("9fd4e0")
_FLOOR_M = 0.2
_BOOM_M = 1.95
_BOOM_LENGTH_M = 2.7
_MASTHEAD_M = 5.6
# From the bow to the stern: metres aft of the mast, half the beam, and the height of the gunwale.
_STATIONS = (
    (-1.3, 0.03, 0.92),
    (-0.9, 0.36, 0.83),
    (-0.3, 0.67, 0.74),
    (0.4, 0.86, 0.67),
    (1.1, 0.95, 0.63),
    (1.8, 0.95, 0.61),
    (2.55, 0.87, 0.62),
    (3.3, 0.7, 0.66),
)
_FOREDECK_STATIONS = 3
_RAIL_M = 0.08
_FLECK_SPACING_M = 0.75
_FOAM_M = 0.03  # above the water


class FoamLine(NamedTuple):
    first_x: float
    last_x: float
    first_z: float
    flecks: int
    half_width_m: float


_FOAM_LINES = (
    FoamLine(-0.45, -4.4, -1.9, 18, 0.24),
    FoamLine(0.45, 4.4, -1.9, 18, 0.24),
    FoamLine(-0.4, -1.1, 2.7, 14, 0.26),
    FoamLine(0.4, 1.1, 2.7, 14, 0.26),
    FoamLine(0.0, 0.0, 2.9, 9, 0.34),
)


def _section(station: tuple[float, float, float], side: int) -> list[Vector]:
    """From the water up the outside, over the gunwale, down the inside and across half the floor."""
    aft_m, half_m, top_m = station
    inner_m = max(half_m - _RAIL_M, 0)
    rake_m = max(-aft_m, 0) * 0.4  # the stem leans forward
    outline = (
        (half_m * 0.5, -0.15, rake_m),
        (half_m * 0.8, top_m * 0.24, rake_m * 0.6),
        (half_m * 0.95, top_m * 0.72, rake_m * 0.2),
        (half_m, top_m, 0),
        (inner_m, top_m, 0),
        (inner_m * 0.92, (top_m + _FLOOR_M) / 2, 0),
        (inner_m * 0.74, _FLOOR_M, 0),
        (inner_m * 0.44, _FLOOR_M, 0),
        (inner_m * 0.15, _FLOOR_M, 0),
        (0, _FLOOR_M, 0),
    )
    return [(across * side, up, aft_m + aft) for across, up, aft in outline]


def _hull(palette: Palette) -> Mesh:
    work = Carpentry()
    outside = palette.roof, _WHITE, palette.paint, _VARNISH
    inside = _WHITE, shaded(_WHITE, 0.88), _OAK, shaded(_OAK, 0.88), _OAK
    for side in (-1, 1):

        def face(colour: Colour, *corners: Vector, side: int = side) -> None:
            work.face(colour, *corners[::side])

        sections = [_section(station, side) for station in _STATIONS]
        for number, (fore, aft) in enumerate(pairwise(sections)):
            decked = number < _FOREDECK_STATIONS - 1
            for strake, colour in enumerate(outside if decked else outside + inside):
                face(colour, fore[strake], fore[strake + 1], aft[strake + 1], aft[strake])
            if decked:
                edges = fore[len(outside)], aft[len(outside)]
                crowns = [(0.0, y + 0.05, z) for _, y, z in edges]
                for board, shade in enumerate((1.0, 0.9, 1.04)):
                    lines = [
                        [
                            part_way(edge, crown, (board + step) / 3)
                            for edge, crown in zip(edges, crowns, strict=True)
                        ]
                        for step in (0, 1)
                    ]
                    face(shaded(_OAK, shade), lines[0][0], lines[1][0], lines[1][1], lines[0][1])
        bulkhead = sections[_FOREDECK_STATIONS - 1][len(outside) :]
        face(_OAK, (0, bulkhead[0][1] + 0.05, bulkhead[0][2]), *bulkhead[::-1])
        transom = sections[-1][: len(outside)]
        work.face(_VARNISH, (0, -0.15, 3.3), *transom, (0, 0.7, 3.3), both_sides=True)

    for aft_m, half_m in ((0.85, 0.8), (2.75, 0.72)):  # the thwarts
        corners = [(x * half_m, 0.5, aft_m + z * 0.14) for x, z in ((-1, 1), (1, 1), (1, -1), (-1, -1))]
        work.face(_OAK, *corners)
        work.face(_VARNISH, raised(corners[0], -0.05), raised(corners[1], -0.05), corners[1], corners[0])
    work.beam(_VARNISH, (0, 0.95, -1.1), (0, 1.05, -1.95), 0.03, capped=True)  # the bowsprit
    work.beam(_ROPE, (0, 1.05, -1.9), (0, _MASTHEAD_M - 0.5, 0), 0.008)
    work.beam(_VARNISH, (0, 0.8, 3.38), (0.08, 0.88, 2.0), 0.025, capped=True)  # the tiller
    work.face(
        palette.paint, (0, -0.2, 3.3), (0, -0.2, 3.75), (0, 0.84, 3.42), (0, 0.84, 3.3), both_sides=True
    )
    coil = lathe([(0.17, 0), (0.15, 0.05), (0.08, 0.05), (0.07, 0)], 7, _ROPE)
    glass = marked(lathe([(0.05, -0.07), (0.07, 0.07)], 5, LAMP), GLOW)
    lamp = join(
        glass, lathe([(0, 0.07), (0.1, 0.07), (0, 0.15)], 5, palette.roof), post(0.06, -0.11, -0.07, DARK)
    )
    return join(work.mesh(), place(coil, (0.3, 0.78, -0.5)), place(lamp, (-0.4, 0.9, -0.42)))


def _cloth(
    tack: Vector, clew: Vector, head: Vector, belly_m: float, stripes: tuple[Colour, ...], panels: int
) -> Mesh:
    """A three-cornered sail that bellies to the right. Every pose has the same triangles."""

    def point(row: int, column: int) -> Vector:
        up, aft = row / len(stripes) * 0.99, column / panels
        x, y, z = part_way(part_way(tack, clew, aft), head, up)
        return x + belly_m * math.sin(aft * 2.7) * math.sin(0.25 + up * 2.6) * (1 - up * 0.5), y, z

    parts = []
    for row, colour in enumerate(stripes):
        for column in range(panels):
            a, b, c, d = (point(row + up, column + aft) for up, aft in ((0, 0), (0, 1), (1, 1), (1, 0)))
            parts.append(faces([a, b, c, a, c, d], shaded(colour, 1 - column * 0.04), both_sides=True))
    cloth = join(*parts)
    cloth[..., NORMAL] = cloth[..., NORMAL] * 0.35 + (0, 0.9, 0)  # the sun shines through it
    cloth[..., SWAY] = np.minimum(np.abs(cloth[..., X]) * 0.12, 0.04)
    return cloth


def hull_poses(palette: Palette) -> list[Mesh]:
    """With the jib, in each of SAIL_SETS."""
    hull = _hull(palette)
    tack, head = (0.0, 1.75, -1.57), (0.0, _MASTHEAD_M - 0.7, -0.1)
    stripes = palette.paint, _WHITE, _WHITE, _WHITE
    poses = []
    for hoisted, side in SAIL_SETS:
        clew = part_way((0.0, 1.75, -1.47), (side * 0.75, 1.95, 0.1), hoisted)
        poses.append(join(hull, _cloth(tack, clew, head, side * (0.02 + 0.26 * hoisted), stripes, 2)))
    return poses


def mainsail_poses(palette: Palette) -> list[Mesh]:
    """With the mast, the boom and a pennant, in each of SAIL_SETS. It turns as one about the mast."""
    work = Carpentry()
    work.beam(_VARNISH, (0, _BOOM_M - 0.04, 0.04), (0, _BOOM_M - 0.04, _BOOM_LENGTH_M), 0.028, capped=True)
    heights = (_FLOOR_M, 0.8, _BOOM_M, 3.6, _MASTHEAD_M)
    mast = lathe([(0.05 - up * 0.004, up) for up in heights], 6, _VARNISH)
    pennant = faces(
        [(0, _MASTHEAD_M, 0), (0, _MASTHEAD_M - 0.22, 0), (0, _MASTHEAD_M - 0.1, 0.7)], palette.paint, True
    )
    pennant[..., SWAY] = pennant[..., Z] * 0.25
    stripes = _WHITE, palette.paint, _WHITE, palette.roof, _WHITE, _WHITE
    tack, clew = (0.0, _BOOM_M, 0.06), (0.0, _BOOM_M, _BOOM_LENGTH_M - 0.1)
    poses = []
    for hoisted, side in SAIL_SETS:
        head = part_way((0.0, _BOOM_M + 0.42, 0.06), (0.0, _MASTHEAD_M - 0.3, 0.06), hoisted)
        cloth = _cloth(tack, clew, head, side * (0.14 + 0.4 * hoisted), stripes, 3)
        poses.append(join(work.mesh(), mast, pennant, cloth))
    return poses


def wake_poses() -> list[Mesh]:
    """Foam that spreads from the bow and churns behind the stern. The last pose is like the first."""
    luck = Dice("wake").fractions(len(_FOAM_LINES) * WAKE_POSES * 3).reshape(-1, WAKE_POSES, 3) * 2 - 1
    return [
        join(*(_foam_line(line, pose, own) for line, own in zip(_FOAM_LINES, luck, strict=True)))
        for pose in range(WAKE_POSES + 1)
    ]


def _foam_line(line: FoamLine, pose: int, luck: Floats) -> Mesh:
    """Flecks that merge where they are new, and part as they shrink. Each pose moves them on by one."""
    corners = []
    colours = []
    for number in range(-WAKE_POSES, line.flecks):
        wander, stretch, lag = luck[number % WAKE_POSES].tolist()
        age = min(max((number + pose + lag * 0.3) / line.flecks, 0), 1)
        half_width_m = 0.002 + line.half_width_m * min(age * 12, 1) * (1 - age) ** 1.5 * (1 + stretch * 0.4)
        half_length_m = 0.002 + 0.95 * min(age * 12, 1) * (1 - age)
        x = line.first_x + (line.last_x - line.first_x) * age**0.7 + wander * (0.06 + age * 0.45)
        z = line.first_z + age * line.flecks * _FLECK_SPACING_M
        slant_m = (line.last_x - line.first_x) * half_length_m * 0.08
        front, back = (x - slant_m, _FOAM_M, z - half_length_m), (x + slant_m, _FOAM_M, z + half_length_m)
        left, right = ((x + side * half_width_m, _FOAM_M, z + side * lag * half_width_m) for side in (-1, 1))
        corners += [front, left, back, front, back, right]
        colours += [part_way(_FOAM, _SPENT_FOAM, age)] * 2
    return marked(faces(corners, np.array(colours)[:, None]), GLOW, 0.08)
