"""The waysides' models. Each has its back, to the south, toward the path."""

from collections.abc import Callable

from ...features.waysides.scatter import ROPE_M
from ...modelling.carpentry import Carpentry
from ...modelling.masonry import DARK, LAMP, PALE, TIMBER, pennant
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import GLOW, Mesh, blob, box, faces, join, lathe, marked, place, post, weathered
from ...modelling.trinkets import BRASS, BRIGHTS, RED, bell
from ...play.pastimes.rides import SWING_BAR_M
from .plants import BARK

_STRAW, _ORANGE, _SNOW = rgb("dcb765"), rgb("f08a2c"), rgb("f4f7fb")
_POOL = rgb("5fd0d0")
_BURIED_M = -0.4


def _ring_of(mesh: Mesh, count: int, radius_m: float) -> Mesh:
    return join(*(place(place(mesh, (0, 0, radius_m)), turn_deg=360 * n / count) for n in range(count)))


def _ball(radius: float, at: tuple[float, float, float], colour: Colour, squash: float = 1.0) -> Mesh:
    return place(blob(radius, radius * squash, colour), at)


def _eyes(apart_m: float, up_m: float, back_m: float, size_m: float, colour: Colour = DARK) -> Mesh:
    return join(*(place(blob(size_m, size_m, colour, 5), (x, up_m, back_m)) for x in (-apart_m, apart_m)))


def _pool(palette: Palette, radius_m: float, stones: int) -> Mesh:
    rim = _ring_of(blob(radius_m * 0.3, 0.36, palette.stone, 5), stones, radius_m)
    return join(weathered(rim), lathe([(radius_m, 0.16), (0, 0.17)], stones, _POOL))


def _bench(palette: Palette) -> Mesh:
    legs = [
        place(box(0.1, _BURIED_M, top, 0.1, TIMBER), (x, 0, z))
        for x in (-0.7, 0.7)
        for z, top in ((-0.2, 0.42), (0.28, 0.95))
    ]
    slats = [place(box(1.8, y, y + 0.14, 0.05, palette.paint), (0, 0, 0.2)) for y in (0.58, 0.8)]
    return join(*legs, box(1.8, 0.42, 0.49, 0.5, palette.paint), *slats)


def _swing(palette: Palette) -> Mesh:
    frame = Carpentry()
    for x in (-1.3, 1.3):
        for z in (-1.3, 1.3):
            frame.beam(TIMBER, (x * 1.25, _BURIED_M, z), (x, SWING_BAR_M, 0), 0.08)
    frame.beam(palette.paint, (-1.5, SWING_BAR_M, 0), (1.5, SWING_BAR_M, 0), 0.1, capped=True)
    return frame.mesh()


def slide_mast(palette: Palette) -> Mesh:
    posts = [place(post(0.11, -1, ROPE_M + 0.3, TIMBER), (x, 0, 0)) for x in (-1, 1)]
    flag = place(join(post(0.03, 0, 1.2, PALE, 4), pennant(palette, 1.2, 1.1)), (1, ROPE_M + 0.3, 0))
    return join(*posts, box(1.8, ROPE_M - 0.05, ROPE_M + 0.15, 0.18, palette.paint), flag)


def _skimming_stones(palette: Palette) -> Mesh:
    pail = lathe([(0, 0), (0.2, 0), (0.28, 0.42), (0.24, 0.42), (0, 0.3)], 7, palette.paint)
    stack = [_ball(0.3 - n * 0.04, (0, 0.05 + n * 0.11, 0), PALE, 0.3) for n in range(5)]
    strays = _ring_of(blob(0.15, 0.05, palette.stone, 5), 5, 0.9)
    return join(place(pail, (0.6, 0, 0.1)), weathered(join(*stack, strays)))


def _rock_pool(palette: Palette) -> Mesh:
    arm = faces([(-0.07, 0, 0), (0.07, 0, 0), (0, 0, -0.3)], _ORANGE, both_sides=True)
    starfish = place(_ring_of(arm, 5, 0), (0.35, 0.21, 0.3))
    anemones = [
        place(lathe([(0.06, 0.15), (0.16, 0.34), (0, 0.27)], 6, BRIGHTS[n]), (x, 0, z))
        for n, x, z in ((0, -0.5, 0.2), (5, -0.2, -0.55), (3, 0.5, -0.4))
    ]
    return join(_pool(palette, 1.4, 10), starfish, *anemones)


def _wreck(palette: Palette) -> Mesh:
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


def _camp(palette: Palette) -> Mesh:
    tent = lathe([(1.15, -0.1), (0, 2.2)], 6, PALE)
    band = lathe([(0.72, 0.8), (0.56, 1.1)], 6, palette.paint)
    door = faces([(-0.35, 0, 1.04), (0.35, 0, 1.04), (0, 0.75, 0.7)], DARK)
    logs = [place(post(0.07, -0.35, 0.35, BARK, 4), (0, 0.18, 0), turn, 60) for turn in (0, 120, 240)]
    seat = place(post(0.2, -0.6, 0.6, BARK), (1.5, 0.15, 0), 80, 90)
    hearth = weathered(_ring_of(blob(0.17, 0.14, palette.stone, 4), 7, 0.5))
    return join(place(join(tent, band, door), (-1.3, 0, -1.5), -30), hearth, seat, *logs)


def _cairn(palette: Palette) -> Mesh:
    foot = _ring_of(blob(0.36, 0.3, palette.stone, 5), 5, 0.4)
    return weathered(join(foot, _ball(0.45, (0, 0.42, 0), palette.stone, 0.55)))


def _chimes(palette: Palette) -> Mesh:
    posts = [place(post(0.06, _BURIED_M, 2.3, TIMBER, 4), (x, 0, 0)) for x in (-0.8, 0.8)]
    return join(*posts, box(2.0, 2.3, 2.42, 0.16, palette.paint))


def _beehives(palette: Palette) -> Mesh:
    skep = weathered(lathe([(0.34, 0.5), (0.36, 0.72), (0.28, 0.95), (0.14, 1.1), (0, 1.13)], 7, _STRAW))
    hive = join(post(0.3, _BURIED_M, 0.5, BARK), skep, place(box(0.14, 0.52, 0.62, 0.1, DARK), (0, 0, 0.32)))
    return join(*(place(hive, (x, 0, z)) for x, z in ((-0.75, 0.1), (0, -0.3), (0.75, 0.1))))


def _scarecrow(palette: Palette) -> Mesh:
    coat = join(box(0.55, 0.8, 1.35, 0.25, palette.paint), box(1.5, 1.35, 1.58, 0.22, palette.paint))
    hat = lathe([(0, 1.95), (0.45, 1.93), (0.2, 2.03), (0.04, 2.4)], 7, BARK)
    hands = _eyes(0.85, 1.46, 0, 0.13, _STRAW)
    crow = join(_ball(0.12, (0.6, 1.7, 0), DARK), _ball(0.07, (0.6, 1.84, 0.07), DARK))
    head = join(_ball(0.22, (0, 1.78, 0), _STRAW), _eyes(0.08, 1.82, 0.2, 0.035))
    return join(post(0.05, _BURIED_M, 0.8, TIMBER, 4), coat, hat, hands, head, crow)


def _snowman(palette: Palette) -> Mesh:
    balls = [
        place(blob(size, size, _SNOW, 7, 3), (0, y, 0)) for size, y in ((0.6, 0.35), (0.42, 1.1), (0.3, 1.68))
    ]
    nose = place(lathe([(0.06, 0), (0, 0.35)], 4, _ORANGE), (0, 1.66, 0.26), 90, 90)
    arms = [place(post(0.025, 0.3, 1.1, BARK, 3), (0, 1.1, 0), lean_deg=lean) for lean in (-65, 55)]
    clothes = join(post(0.3, 1.38, 1.5, RED), post(0.34, 1.9, 1.94, DARK), post(0.2, 1.94, 2.25, DARK))
    return join(*balls, nose, *arms, clothes, _eyes(0.1, 1.77, 0.27, 0.04))


def _sandcastle(palette: Palette) -> Mesh:
    turret = lathe([(0.22, -0.1), (0.17, 0.55), (0.23, 0.55), (0, 0.85)], 6, _STRAW)
    towers = join(place(_ring_of(turret, 4, 0.75), turn_deg=45), place(turret, (0, 0.35, 0), scale=1.2))
    flag = join(post(0.015, 1.3, 1.8, PALE, 3), pennant(palette, 1.8, 0.45))
    gate = place(box(0.2, 0, 0.25, 0.06, DARK), (0, 0, 0.5))
    return join(weathered(join(box(0.95, -0.1, 0.36, 0.95, _STRAW), towers)), flag, gate)


def _stone_owl(palette: Palette) -> Mesh:
    body = lathe(
        [(0.4, -0.6), (0.34, 0.3), (0.46, 0.7), (0.36, 1.1), (0.42, 1.35), (0, 1.62)], 7, palette.stone
    )
    ears = [
        place(lathe([(0.13, 0), (0, 0.35)], 4, palette.stone), (x, 1.45, 0), 0, x * 70) for x in (-0.24, 0.24)
    ]
    beak = place(lathe([(0, -0.14), (0.06, 0), (0, 0.04)], 4, BRASS), (0, 1.2, 0.41))
    eyes = join(marked(_eyes(0.17, 1.32, 0.33, 0.13, LAMP), GLOW), _eyes(0.17, 1.32, 0.45, 0.05))
    return join(weathered(join(body, *ears)), beak, eyes)


PINWHEELS = ((-0.7, 1.2), (0.0, 1.7), (0.7, 1.35))
"""Each hub's metres to the right, and up."""


def _pinwheels(palette: Palette) -> Mesh:
    return join(*(place(post(0.025, _BURIED_M, up_m, PALE, 4), (x, 0, -0.06)) for x, up_m in PINWHEELS))


def _bell_buoy(palette: Palette) -> Mesh:
    cage = _ring_of(place(post(0.05, 0.4, 2.5, RED, 4), (0, 0, 0)), 4, 0.55)
    hull = lathe([(0.7, -0.3), (1.1, 0.2), (0.9, 0.5), (0, 0.55)], 8, RED)
    top = join(lathe([(0, 2.4), (0.8, 2.4), (0, 3)], 8, PALE), marked(_ball(0.18, (0, 3.1, 0), LAMP), GLOW))
    return join(hull, cage, top, place(bell(), (0, 2.35, 0), scale=0.6))


def _fishing_floats(palette: Palette) -> Mesh:
    floats = [_ball(0.3, (n * 1.1 - 2.7, 0.12, n % 2 * 0.6), colour) for n, colour in enumerate(BRIGHTS)]
    return join(*floats, place(join(post(0.04, 0, 2.4, TIMBER, 4), pennant(palette, 2.4, 1.1)), (3.6, 0, 0)))


def _sunken_mast(palette: Palette) -> Mesh:
    nest = lathe([(0, 3.6), (0.45, 3.6), (0.6, 4.3), (0, 4.2)], 7, TIMBER)
    rag = faces([(-1.7, 2.5, 0.15), (1.4, 2.5, 0.15), (-0.6, 0.7, 0.3)], PALE, both_sides=True)
    rig = join(post(0.14, -1, 6, BARK), nest, box(3.8, 2.5, 2.64, 0.14, BARK), rag, pennant(palette, 6, 1.4))
    return place(rig, lean_deg=14)


def _crystals(palette: Palette) -> Mesh:
    shards = [
        place(
            lathe([(0.2, -0.3), (0.26, tall), (0, tall + 0.45)], 5, rgb(colour)), (0, 0, 0), n * 77, n and 32
        )
        for n, (tall, colour) in enumerate(
            ((2, "b48cf2"), (1.3, "8fd8f2"), (1, "e49be8"), (1.5, "9c8cf2"), (0.8, "8fd8f2"), (1.1, "e49be8"))
        )
    ]
    return marked(weathered(join(*shards), 0.15), GLOW)


def _eyrie(palette: Palette) -> Mesh:
    twigs = _ring_of(place(post(0.07, -0.8, 0.8, BARK, 3), (0, 0.35, 0), 0, 78), 12, 0.95)
    bowl = lathe([(1.1, -0.2), (0.95, 0.35), (0, 0.15)], 8, _STRAW)
    return join(bowl, weathered(twigs), place(_ring_of(blob(0.17, 0.24, BRASS, 6, 3), 3, 0.25), (0, 0.42, 0)))


def _raft(palette: Palette) -> Mesh:
    logs = [place(post(0.22, -1.6, 1.6, TIMBER), (0, 0.08, n * 0.42 - 1.05), 0, 90) for n in range(6)]
    parasol = join(post(0.04, 0.3, 2.4, PALE, 4), lathe([(0, 2.3), (1.3, 2.2), (0, 2.8)], 8, RED))
    bear = join(
        _ball(0.3, (0, 0.55, 0), _STRAW, 1.15),
        _ball(0.22, (0, 1.02, 0), _STRAW),
        _eyes(0.17, 1.22, 0, 0.08, _STRAW),
        _eyes(0.2, 0.38, 0.32, 0.12, _STRAW),
        _eyes(0.08, 1.06, 0.2, 0.03),
    )
    return join(weathered(join(*logs)), parasol, place(bear, (0.7, 0, 0.2)))


BUILDERS: dict[str, Callable[[Palette], Mesh]] = {
    "rope-slide": slide_mast,
    "bench": _bench,
    "swing": _swing,
    "skimming-stones": _skimming_stones,
    "rock-pool": _rock_pool,
    "wreck": _wreck,
    "hot-spring": lambda palette: _pool(palette, 1.9, 12),
    "camp": _camp,
    "cairn": _cairn,
    "chimes": _chimes,
    "toadstools": lambda palette: _ring_of(blob(0.12, 0.08, PALE, 4), 7, 0.5),
    "beehives": _beehives,
    "scarecrow": _scarecrow,
    "snowman": _snowman,
    "sandcastle": _sandcastle,
    "stone-owl": _stone_owl,
    "pinwheels": _pinwheels,
    "bell-buoy": _bell_buoy,
    "fishing-floats": _fishing_floats,
    "sunken-mast": _sunken_mast,
    "crystals": _crystals,
    "eyrie": _eyrie,
    "raft": _raft,
}
"""The part of each that does not move."""
