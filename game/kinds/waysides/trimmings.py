"""Trimmings make a wayside into a small scene: something that an islander left, and something of the land."""

from collections.abc import Callable

from ...modelling.masonry import BARK, DARK, LAMP, PALE, TIMBER, roof
from ...modelling.palette import Colour, Palette
from ...modelling.shapes import GLOW, WHITE, Mesh, box, join, lathe, marked, place, post, weathered
from ...modelling.sweeping import lump, rod
from ...modelling.trinkets import BRASS, BRIGHTS, RED
from ...modelling.turnery import turned
from ...world.world import Cover
from .kind import GREEN, WaysideKind, solid
from .parts import BURIED_M, ORANGE, STRAW, ball, ring_of, teddy


def _tub(radius_m: float, tall_m: float, colour: Colour, contents: Colour) -> Mesh:
    return turned([(radius_m * 0.8, -0.1), (radius_m, tall_m), (0, tall_m * 0.9)], 7, colour, contents)


def _luggage(palette: Palette) -> Mesh:
    return join(
        box(0.95, -0.1, 0.42, 0.55, TIMBER), place(box(0.65, 0.42, 0.68, 0.42, palette.paint), turn_deg=20)
    )


def _churns(palette: Palette) -> Mesh:
    churn = turned(
        [(0.22, -0.1), (0.22, 0.5), (0.12, 0.66), (0.16, 0.8), (0, 0.82)], 7, PALE, PALE, palette.paint
    )
    return join(place(churn, (-0.25, 0, 0)), place(churn, (0.25, 0, 0.1), scale=0.8))


def _paint_pots(palette: Palette) -> Mesh:
    pots = [place(_tub(0.16, 0.3, PALE, BRIGHTS[n * 2]), (n * 0.36 - 0.36, 0, 0.25)) for n in range(3)]
    canvas = join(box(0.8, 0, 0.45, 0.05, palette.grass), box(0.8, 0.45, 0.95, 0.05, BRIGHTS[4]))
    return join(*pots, place(canvas, (0, 0, -0.2)))


def _star_globe(palette: Palette) -> Mesh:
    legs = ring_of(rod((0, -0.2, 0.35), (0, 0.8, 0), 0.025, BRASS), 3, 0)
    return join(legs, marked(ball(0.24, (0, 1, 0), BRIGHTS[5]), GLOW))


def _catch(palette: Palette) -> Mesh:
    fish = [lump((x, 0.58, 0), (0.06, 0.24, 0.1), BRIGHTS[4]) for x in (-0.12, 0.1)]
    return join(
        _tub(0.3, 0.45, BRIGHTS[2], palette.shallows), *fish, rod((0.45, -0.1, 0), (0.8, 2, 0), 0.02, BARK)
    )


def _loaves(palette: Palette) -> Mesh:
    loaves = [place(lump((0, 0.5, 0), (0.08, 0.36, 0.08), ORANGE), lean_deg=lean) for lean in (-20, 0, 22)]
    return join(_tub(0.36, 0.36, STRAW, WHITE), *loaves)


def _pack(palette: Palette) -> Mesh:
    return join(
        lump((0, 0.35, 0), (0.32, 0.45, 0.24), RED, 6, 3), lump((0, 0.85, 0), (0.42, 0.13, 0.13), BRIGHTS[3])
    )


def _toys(palette: Palette) -> Mesh:
    beach_ball = turned([(0, 0), (0.24, 0.12), (0.24, 0.36), (0, 0.48)], 6, list(BRIGHTS))
    return join(place(teddy(TIMBER), (-0.25, -0.18, 0), scale=0.7), place(beach_ball, (0.35, 0, 0.1)))


def _honey(palette: Palette) -> Mesh:
    jars = [place(_tub(0.11, 0.24, BRIGHTS[2], RED), (x, 0.55, 0)) for x in (-0.25, 0, 0.25)]
    return join(box(0.8, -0.1, 0.45, 0.45, TIMBER), *jars)


def _barrow(palette: Palette) -> Mesh:
    tray = place(_tub(0.42, 0.3, palette.paint, palette.fern), (0, 0.4, 0), scale=(1.3, 1, 0.8))
    shafts = [rod((-0.55, 0.2, z / 3), (0.95, 0.55, z), 0.03, TIMBER) for z in (-0.25, 0.25)]
    return join(
        tray,
        *shafts,
        lump((-0.55, 0.2, 0), (0.22, 0.22, 0.05), DARK),
        rod((0.4, -0.1, 0), (0.4, 0.4, 0), 0.03, TIMBER),
    )


_BELONGINGS: dict[str, Callable[[Palette], Mesh]] = {
    "ferry-keeper": _luggage,
    "shepherd": _churns,
    "painter": _paint_pots,
    "stargazer": _star_globe,
    "fisher": _catch,
    "baker": _loaves,
    "climber": _pack,
    "child": _toys,
    "beekeeper": _honey,
    "gardener": _barrow,
}
BELONGINGS = {
    role: WaysideKind(id=f"{role}s-things", mesh=mesh, barriers=solid(0.3))
    for role, mesh in _BELONGINGS.items()
}
"""By the id of a role. A role need not have any."""


def _fence(palette: Palette) -> Mesh:
    pales = [place(box(0.12, BURIED_M, 0.85, 0.05, PALE), (n * 0.36 - 0.72, 0, 0)) for n in range(5)]
    flowers = [
        join(
            rod((x, -0.1, 0.2), (x, up_m, 0.25), 0.02, palette.fern),
            lump((x, up_m, 0.27), (0.15, 0.15, 0.06), colour),
        )
        for x, up_m, colour in ((-0.55, 1.1, BRIGHTS[2]), (0.1, 0.75, RED), (0.55, 1.25, BRIGHTS[2]))
    ]
    return join(*pales, place(box(1.8, 0.5, 0.6, 0.04, PALE), (0, 0, -0.05)), *flowers)


def _logs(palette: Palette) -> Mesh:
    log = place(
        turned([(0, -0.5), (0.19, -0.5), (0.19, 0.5), (0, 0.5)], 6, STRAW, BARK, STRAW),
        turn_deg=90,
        lean_deg=90,
    )
    return weathered(
        join(
            *(
                place(log, (x, y, 0))
                for x, y in ((-0.38, 0.12), (0, 0.12), (0.38, 0.12), (-0.19, 0.44), (0.19, 0.44))
            )
        )
    )


def _parasol(palette: Palette) -> Mesh:
    shade = turned([(0, 2.05), (1, 1.9), (0, 2.35)], 8, [palette.paint, WHITE])
    return place(join(post(0.03, BURIED_M, 2.05, PALE, 4), shade), lean_deg=10)


def _stone_lamp(palette: Palette) -> Mesh:
    stone = join(
        lathe([(0.3, BURIED_M), (0.14, 0.55), (0.28, 0.65), (0, 0.65)], 5, palette.stone),
        roof(0.4, 0.92, 1.25, 5, palette.stone),
    )
    return join(weathered(stone), marked(post(0.17, 0.65, 0.92, LAMP, 5), GLOW))


OF_THE_LAND = [
    WaysideKind(id="fence", mesh=_fence, suits=lambda land: land.is_on(*GREEN), barriers=solid(0.4)),
    WaysideKind(id="logs", mesh=_logs, suits=lambda land: land.is_on(Cover.FOREST), barriers=solid(0.45)),
    WaysideKind(id="parasol", mesh=_parasol, suits=lambda land: land.is_on(Cover.SAND), stands_level=True),
    WaysideKind(id="stone-lamp", mesh=_stone_lamp, stands_level=True, barriers=solid(0.25)),
]
"""A spot gets the first that suits it."""
