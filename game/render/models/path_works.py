"""What is built along paths. Steps and decks are made to measure, a few paces at a time."""

import math
import random
from collections.abc import Sequence
from itertools import pairwise

from ...features.earthworks.walls import WALL_HALF_WIDTH_M, WALL_HEIGHT_M
from ...features.paths.works import Work
from ...geometry.easing import clamp
from ...geometry.points import Vector, part_way, raised
from ...modelling.carpentry import Carpentry, shaded
from ...modelling.masonry import DARK, LAMP
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import GLOW, Mesh, join, lathe, marked, place, skyward, weathered
from ...world.world import World

Rung = tuple[Vector, Vector]
"""The left and the right edge of a way, at one point along it."""

RAIL_M = 1.0
LANTERN_FLAME_M = 1.42
"""Above its foot."""
_PLANK = rgb("c9a271")
_BEAM = rgb("8f6a48")
_RISER = rgb("b07c4c")
_PLANKS_EACH_PACE = 5
_PLANK_SHADES = (1.0, 0.9, 1.06, 0.95, 1.02, 0.86, 0.98)
_RISER_M = 0.24
_MOST_STEPS_EACH_PACE = 18
_NOSING_M = 0.15
_LIP_M = 0.09
_MOST_BUILT_UP_M = 0.1  # in a tread's middle; the walker's feet stay on the ground
_DEEPEST_PILE_M = 2.4
WALL_LENGTH_M = 4.0
# How many stones; their bottom and top; and half their width at each.
_WALL_COURSES = (
    (5, -0.5, WALL_HEIGHT_M / 2, (WALL_HALF_WIDTH_M * 1.5, WALL_HALF_WIDTH_M)),
    (7, WALL_HEIGHT_M / 2, WALL_HEIGHT_M - 0.03, (WALL_HALF_WIDTH_M * 1.1, WALL_HALF_WIDTH_M * 0.8)),
)


def add_steps(work: Carpentry, world: World, rungs: Sequence[Rung], earth: Colour) -> None:
    """Level treads of earth, each held by a timber riser."""
    for start, end in pairwise(rungs):
        rise_m = _ground_m(world, end) - _ground_m(world, start)
        low, high = (start, end) if rise_m > 0 else (end[::-1], start[::-1])
        count = min(max(round(abs(rise_m) / _RISER_M), 2), _MOST_STEPS_EACH_PACE)
        edges = [
            [_on_the_ground(world, part_way(low[side], high[side], step / count)) for side in (0, 1)]
            for step in range(count + 1)
        ]
        for number, (front, back) in enumerate(pairwise(edges)):
            _add_step(work, front, back, earth, shaded(_RISER, _PLANK_SHADES[number % len(_PLANK_SHADES)]))


def _ground_m(world: World, rung: Rung) -> float:
    return _on_the_ground(world, part_way(*rung, 0.5))[1]


def _on_the_ground(world: World, point: Vector) -> Vector:
    x, _, z = point
    return x, world.height_at(x, z), z


def _add_step(work: Carpentry, front: list[Vector], back: list[Vector], earth: Colour, riser: Colour) -> None:
    """Where the ground leans, as at a hairpin, its higher end is set into the hill."""
    front_m, back_m = (part_way(left, right, 0.5)[1] for left, right in (front, back))
    middle_m = max(front_m + 0.07, back_m + 0.03)
    highest_m = max(y for _, y, _ in back) + 0.03
    top_m = clamp(highest_m, middle_m, middle_m + _MOST_BUILT_UP_M)
    left, right, back_left, back_right = ((x, top_m, z) for x, _, z in (*front, *back))
    nosing = min(_NOSING_M / math.dist(left, back_left), 0.5)
    inner_left, inner_right = part_way(left, back_left, nosing), part_way(right, back_right, nosing)
    foot_left, foot_right = (raised(point, -0.06) for point in front)
    lip_left, lip_right = raised(left, -_LIP_M), raised(right, -_LIP_M)
    work.face(riser, foot_left, foot_right, lip_right, lip_left)
    work.face(_PLANK, lip_left, lip_right, right, left)
    work.face(_PLANK, left, right, inner_right, inner_left)
    work.face(earth, inner_left, inner_right, back_right, back_left)
    work.face(shaded(riser, 0.84), foot_left, left, back_left, raised(back[0], -0.06))
    work.face(shaded(riser, 0.84), foot_right, raised(back[1], -0.06), back_right, right)


def add_deck(work: Carpentry, world: World, rungs: Sequence[Rung], kind: Work, palette: Palette) -> None:
    """Planks on two stringers, on piles at the far end of each pace."""
    for number, (start, end) in enumerate(pairwise(rungs)):
        for plank in range(_PLANKS_EACH_PACE):
            near, far = ((plank + share) / _PLANKS_EACH_PACE for share in (0.04, 0.96))
            corners = [
                part_way(start[side], end[side], at)
                for side, at in ((0, near), (1, near), (1, far), (0, far))
            ]
            shade = _PLANK_SHADES[(number * _PLANKS_EACH_PACE + plank) % len(_PLANK_SHADES)]
            work.face(shaded(_PLANK, shade), *(raised(corner, 0.04) for corner in corners))
        work.face(
            shaded(_BEAM, 0.6), *(raised(corner, -0.2) for corner in (start[0], end[0], end[1], start[1]))
        )
        for first, last in ((end[0], start[0]), (start[1], end[1])):
            edge = raised(first, -0.2), raised(last, -0.2), raised(last, 0.04), raised(first, 0.04)
            work.face(_BEAM, *edge, both_sides=True)
            if kind is Work.BRIDGE:
                work.beam(palette.paint, raised(first, RAIL_M), raised(last, RAIL_M), 0.05)
                work.beam(_PLANK, raised(first, RAIL_M / 2), raised(last, RAIL_M / 2), 0.03)
        add_piles(work, world, end, kind, palette)


def add_piles(work: Carpentry, world: World, rung: Rung, kind: Work, palette: Palette) -> None:
    top_m = {Work.BRIDGE: RAIL_M + 0.14, Work.JETTY: 0.32}.get(kind, 0.1)
    for edge in rung:
        depth_m = min(max(edge[1] - _on_the_ground(world, edge)[1] + 0.2, 0.3), _DEEPEST_PILE_M)
        work.beam(_BEAM, raised(edge, -depth_m), edge, 0.08)
        work.beam(
            palette.paint if kind is Work.BRIDGE else _BEAM, edge, raised(edge, top_m), 0.08, capped=True
        )


def stepping_stone_mesh(palette: Palette) -> Mesh:
    """Its top is at the origin."""
    stone = lathe([(0.62, -1.0), (0.56, -0.1), (0.44, 0), (0, 0.02)], 6, palette.stone, rough=0.1)
    return skyward(weathered(place(stone, scale=(1.35, 1, 0.85)), 0.06), 0.5)


def wall_mesh(palette: Palette) -> Mesh:
    """Dry stone, running north and south. Its two courses break joint."""
    work = Carpentry()
    luck = random.Random(1)
    for stones, bottom_m, top_m, half_widths_m in _WALL_COURSES:
        joints = [(number + luck.uniform(-0.22, 0.22)) / stones for number in range(1, stones)]
        for north, south in pairwise((share - 0.5) * WALL_LENGTH_M for share in (-0.01, *joints, 1.01)):
            colour = shaded(palette.stone, luck.uniform(0.7, 1.02))
            heights_m = bottom_m, top_m + luck.uniform(0, 0.05)
            foot, top = (
                [
                    (-half, y, south - gap),
                    (half, y, south - gap),
                    (half, y, north + gap),
                    (-half, y, north + gap),
                ]
                for half, y, gap in zip(half_widths_m, heights_m, (0, 0.035), strict=True)
            )
            work.face(shaded(colour, 1.08), *top)
            for side in range(4):
                work.face(colour, foot[side - 1], foot[side], top[side], top[side - 1])
    return work.mesh()


def lantern_mesh(palette: Palette, awake: bool) -> Mesh:
    bottom, top = LANTERN_FLAME_M - 0.13, LANTERN_FLAME_M + 0.13
    glass = lathe([(0.09, bottom), (0.13, top)], 4, LAMP if awake else rgb("9fb0b4"))
    pole = lathe([(0.05, -0.5), (0.04, bottom - 0.06)], 4, _BEAM)
    base = lathe([(0.04, bottom - 0.06), (0.11, bottom), (0, bottom)], 4, DARK)
    cap = lathe([(0, top), (0.2, top), (0, top + 0.16)], 4, palette.roof)
    return skyward(join(pole, base, marked(glass, GLOW, float(awake)), cap), 0.6)
