"""The waysides beside the paths that are only to be looked at."""

from ...modelling.carpentry import Carpentry
from ...modelling.masonry import BARK, DARK, LAMP, PALE, TIMBER, pennant
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import GLOW, Mesh, blob, box, join, lathe, marked, place, post, weathered
from ...modelling.trinkets import BRASS, RED
from ...world.world import Cover
from ..rota import EVEN_ISLANDS, ODD_ISLANDS
from .kind import GREEN, WaysideKind, solid
from .parts import BURIED_M, ORANGE, STRAW, ball, pair_of_balls, ring_of

_SNOW = rgb("f4f7fb")


def _wreck_mesh(palette: Palette) -> Mesh:
    hull = Carpentry()
    hull.beam(BARK, (-2.8, 0.1, 0), (2.4, 0.1, 0), 0.13)
    hull.beam(BARK, (2.4, 0.1, 0), (3.2, 1.9, 0), 0.13, capped=True)
    for x, tall_m in ((-2.2, 0.9), (-1.3, 1.6), (-0.4, 1.8), (0.5, 1.3), (1.4, 1.7)):
        for side in (-1, 1):
            hull.beam(TIMBER, (x, 0.1, 0), (x, 0.5, side * 0.8), 0.07)
            hull.beam(TIMBER, (x, 0.5, side * 0.8), (x, tall_m, side * 1.1), 0.07, capped=True)
    hull.face(palette.paint, (-1.5, 0.5, 0.9), (1.6, 0.5, 0.9), (1.6, 0.9, 1), (-1, 1, 1), both_sides=True)
    hull.beam(BARK, (0, 0, 0), (-0.9, 3.8, 0), 0.09)
    hull.face(PALE, (-0.85, 3.6, 0), (-0.45, 1.9, 0), (0.9, 2.2, 0.2), both_sides=True)
    return hull.mesh()


WRECK = WaysideKind(
    id="wreck",
    rota=EVEN_ISLANDS,
    mesh=_wreck_mesh,
    suits=lambda land: land.is_on(Cover.SAND),
    room_m=2.4,
    barriers=solid(0.9),
    most=3,
)


def _scarecrow_mesh(palette: Palette) -> Mesh:
    coat = join(box(0.55, 0.8, 1.35, 0.25, palette.paint), box(1.5, 1.35, 1.58, 0.22, palette.paint))
    hat = lathe([(0, 1.95), (0.45, 1.93), (0.2, 2.03), (0.04, 2.4)], 7, BARK)
    hands = pair_of_balls(0.85, 1.46, 0, 0.13, STRAW)
    crow = join(ball(0.12, (0.6, 1.7, 0), DARK), ball(0.07, (0.6, 1.84, 0.07), DARK))
    head = join(ball(0.22, (0, 1.78, 0), STRAW), pair_of_balls(0.08, 1.82, 0.2, 0.035))
    return join(post(0.05, BURIED_M, 0.8, TIMBER, 4), coat, hat, hands, head, crow)


SCARECROW = WaysideKind(
    id="scarecrow",
    people=("gardener",),
    mesh=_scarecrow_mesh,
    suits=lambda land: land.is_on(*GREEN),
    steepest=0.7,
    barriers=solid(0.15),
    most=5,
    stands_level=True,
)


def _snowman_mesh(palette: Palette) -> Mesh:
    balls = [
        place(blob(size, size, _SNOW, 7, 3), (0, y, 0)) for size, y in ((0.6, 0.35), (0.42, 1.1), (0.3, 1.68))
    ]
    nose = place(lathe([(0.06, 0), (0, 0.35)], 4, ORANGE), (0, 1.66, 0.26), 90, 90)
    arms = [place(post(0.025, 0.3, 1.1, BARK, 3), (0, 1.1, 0), lean_deg=lean) for lean in (-65, 55)]
    clothes = join(post(0.3, 1.38, 1.5, RED), post(0.34, 1.9, 1.94, DARK), post(0.2, 1.94, 2.25, DARK))
    return join(*balls, nose, *arms, clothes, pair_of_balls(0.1, 1.77, 0.27, 0.04))


SNOWMAN = WaysideKind(
    id="snowman",
    rota=ODD_ISLANDS,
    mesh=_snowman_mesh,
    suits=lambda land: land.is_on(Cover.SNOW),
    steepest=0.8,
    barriers=solid(0.55),
    stands_level=True,
)


def _sandcastle_mesh(palette: Palette) -> Mesh:
    turret = lathe([(0.22, -0.1), (0.17, 0.55), (0.23, 0.55), (0, 0.85)], 6, STRAW)
    towers = join(place(ring_of(turret, 4, 0.75), turn_deg=45), place(turret, (0, 0.35, 0), scale=1.2))
    flag = join(post(0.015, 1.3, 1.8, PALE, 3), pennant(palette, 1.8, 0.45))
    gate = place(box(0.2, 0, 0.25, 0.06, DARK), (0, 0, 0.5))
    return join(weathered(join(box(0.95, -0.1, 0.36, 0.95, STRAW), towers)), flag, gate)


SANDCASTLE = WaysideKind(
    id="sandcastle",
    people=("child",),
    mesh=_sandcastle_mesh,
    suits=lambda land: land.is_on(Cover.SAND),
    barriers=solid(0.7),
)


def _stone_owl_mesh(palette: Palette) -> Mesh:
    body = lathe(
        [(0.4, -0.6), (0.34, 0.3), (0.46, 0.7), (0.36, 1.1), (0.42, 1.35), (0, 1.62)], 7, palette.stone
    )
    ears = [
        place(lathe([(0.13, 0), (0, 0.35)], 4, palette.stone), (x, 1.45, 0), 0, x * 70) for x in (-0.24, 0.24)
    ]
    beak = place(lathe([(0, -0.14), (0.06, 0), (0, 0.04)], 4, BRASS), (0, 1.2, 0.41))
    eyes = join(
        marked(pair_of_balls(0.17, 1.32, 0.33, 0.13, LAMP), GLOW), pair_of_balls(0.17, 1.32, 0.45, 0.05)
    )
    return join(weathered(join(body, *ears)), beak, eyes)


STONE_OWL = WaysideKind(
    id="stone-owl",
    rota=EVEN_ISLANDS,
    mesh=_stone_owl_mesh,
    suits=lambda land: ~land.is_on(Cover.SAND),
    steepest=1.3,
    room_m=0.6,
    barriers=solid(0.4),
    stands_level=True,
)
