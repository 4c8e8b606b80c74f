"""The beacon and each kind of landmark, built round the pillars in `terrain/monuments.py`."""

from collections.abc import Callable
from functools import cache

from ...terrain.monuments import BEACON, PILLARS, Pillar
from ..palette import Colour, rgb
from .plants import BARK
from .shapes import (
    GLOW,
    SWAY,
    WHITE,
    Model,
    blob,
    box,
    faces,
    foliage,
    join,
    lathe,
    marked,
    place,
    post,
    swaying,
    weathered,
)

_FOOTING_M = -9.0  # everything reaches this far down, so that it stands on any slope
_STONE, _PALE, _DARK = rgb("a39c92"), rgb("f3ede0"), rgb("3b3a42")
_RED, _TIMBER, _SLATE, _LAMP = rgb("cf4a3a"), rgb("8a6240"), rgb("3f7f86"), rgb("ffd98a")


def _at(pillar: Pillar, model: Model, up_m: float = 0) -> Model:
    return place(model, (pillar.right_m, up_m, -pillar.ahead_m))


def _courses(
    radius: float, top_radius: float, height: float, count: int, colours: tuple[Colour, ...], sides: int
) -> Model:
    """A tapering tower in bands."""
    rings = [(radius + (top_radius - radius) * i / count, height * i / count) for i in range(count + 1)]
    bands = [lathe(rings[i : i + 2], sides, colours[i % len(colours)]) for i in range(count)]
    return join(
        lathe([(radius, _FOOTING_M), rings[0]], sides, _STONE),
        *bands,
        lathe([rings[-1], (0, height)], sides, colours[0]),
    )


def _roof(radius: float, eaves: float, peak: float, sides: int, colour: Colour) -> Model:
    waist = (radius * 0.42, eaves + (peak - eaves) * 0.36)
    return lathe([(0, eaves), (radius, eaves), waist, (0, peak)], sides, colour)


def _pennant(height: float, length: float) -> Model:
    flag = faces(
        [(0, height, 0), (0, height - length * 0.45, 0), (length, height - length * 0.25, 0.3)], _RED, True
    )
    flag[..., SWAY] = flag[..., 0] / length * 0.6
    return flag


def _lantern(x: float, y: float, z: float) -> Model:
    return place(marked(blob(0.3, 0.4, _LAMP, 5), GLOW), (x, y, z))


@cache
def beacon_model() -> Model:
    radius, top = BEACON.radius_m, BEACON.height_m
    plinth = lathe(
        [(radius * 1.3, -4), (radius * 1.1, 0.2), (radius * 0.7, 0.3), (radius * 0.5, top - 0.7)],
        7,
        _STONE,
        0.06,
    )
    bowl = lathe(
        [(0.3, top - 0.8), (0.85, top - 0.55), (1.0, top - 0.2), (0.85, top - 0.2), (0, top - 0.4)],
        9,
        rgb("6e5140"),
    )
    logs = [place(post(0.09, -0.55, 0.5, BARK, 4), (0, top - 0.05, 0), turn, 42) for turn in (0, 120, 240)]
    return join(weathered(plinth), bowl, *logs)


def _summit(cairn: Pillar) -> Model:
    r, top = cairn.radius_m, cairn.height_m
    stones = [
        place(blob(r * (1.1 - i * 0.19), 0.85, _STONE, 7), (0, 0.4 + i * 1.05, 0), i * 50) for i in range(5)
    ]
    footing = lathe([(r * 1.7, _FOOTING_M), (r, 0.4)], 7, _STONE, 0.1)
    return _at(cairn, join(weathered(join(footing, *stones)), post(0.13, 4, top, _PALE), _pennant(top, 5)))


def _waterfall(left: Pillar, right: Pillar) -> Model:
    top = left.height_m
    posts = [
        _at(pillar, post(pillar.radius_m, _FOOTING_M, top - 0.5, _RED, 8, 0.75)) for pillar in (left, right)
    ]
    beams = join(
        box(7.4, top - 2.4, top - 1.9, 0.35, _RED),
        place(_roof(1, top - 0.6, top + 0.7, 4, _SLATE), scale=(6.6, 1, 1.8)),
    )
    return join(
        *posts,
        place(join(beams, _lantern(-1.5, top - 2.9, 0), _lantern(1.5, top - 2.9, 0)), (0, 0, -left.ahead_m)),
    )


def _lake(*legs: Pillar) -> Model:
    top, middle_m = legs[0].height_m, sum(leg.ahead_m for leg in legs) / len(legs)
    posts = [_at(leg, post(leg.radius_m, _FOOTING_M, 4.4, _RED)) for leg in legs]
    roofs = join(
        _roof(6.2, 4.4, 7, 4, _SLATE), box(2.4, 5.4, 6.8, 2.4, _PALE), _roof(3.3, 6.8, top + 0.4, 4, _SLATE)
    )
    lamps = [_lantern(x, 3.8, z) for x in (-3.8, 3.8) for z in (-3.8, 3.8)]
    return join(*posts, place(join(roofs, post(0.1, top, top + 1.4, _LAMP), *lamps), (0, 0, -middle_m)))


def _spring(house: Pillar) -> Model:
    r, top = house.radius_m, house.height_m
    walls = weathered(_courses(r, r * 0.92, 4, 4, (_PALE,), 6), 0.04)
    door = place(box(1.1, -1, 2.3, 0.3, _SLATE), (0, 0, r * 0.78))
    return _at(house, join(walls, door, _roof(r * 1.5, 4, top, 6, _SLATE), _lantern(0, 3.1, r + 0.1)))


def _pass(left: Pillar, right: Pillar) -> Model:
    spring_m, span = left.height_m - right.right_m - 1, right.right_m
    piers = [
        _at(p, _courses(p.radius_m * 1.15, p.radius_m * 0.95, spring_m, 5, (_STONE,), 4))
        for p in (left, right)
    ]
    stone = box(2.1, span - 1, span + 1, 2.0, _STONE)
    arch = [place(stone, (0, spring_m, -left.ahead_m), lean_deg=lean) for lean in range(-80, 81, 20)]
    return join(weathered(join(*piers, *arch)), _lantern(0, spring_m + span - 1.6, -left.ahead_m))


def _cove(_stern: Pillar, mast: Pillar, _bow: Pillar) -> Model:
    top = mast.height_m
    planks = [
        ((0.3, -1.5), (0.78, 0.6), _TIMBER),
        ((0.78, 0.6), (0.95, 1.8), _TIMBER),
        ((0.95, 1.8), (1, 2.5), _SLATE),
    ]
    hull = join(
        *(lathe([low, high], 10, colour) for low, high, colour in planks),
        lathe([(1, 2.5), (0, 2.1)], 10, rgb("c9a877")),
    )
    hull = place(weathered(hull, 0.06), scale=(6.2, 1, 2.2))
    hull[..., 1] += hull[..., 0] ** 2 * 0.028
    sails = faces(
        [
            (0.2, 4, 0),
            (5, 4.4, 0.7),
            (0.2, top - 1.2, 0),
            (-0.4, 4.2, 0),
            (-0.2, top - 2.5, 0),
            (-5.2, 3.8, 0.3),
        ],
        _PALE,
        True,
    )
    rig = join(post(0.17, 2, top, BARK), sails, _pennant(top, 2), _lantern(5.3, 3.9, 0))
    return _at(mast, place(join(hull, rig), lean_deg=5))


def _islet(mark: Pillar) -> Model:
    r, top = mark.radius_m, mark.height_m
    ball = place(marked(blob(0.9, 0.9, _LAMP, 7, 3), GLOW), (0, top - 0.9, 0))
    return _at(mark, join(_courses(r * 1.1, r * 0.25, top - 1.7, 5, (_PALE, _DARK), 6), ball))


def _lighthouse(tower: Pillar) -> Model:
    r, deck = tower.radius_m, tower.height_m - 6
    gallery = lathe(
        [(r * 0.6, deck - 1), (r * 0.92, deck), (r * 0.92, deck + 0.6), (0, deck + 0.6)], 12, _DARK
    )
    lamp = marked(post(r * 0.5, deck + 0.6, deck + 3.3, _LAMP, 8), GLOW)
    windows = [
        place(marked(box(0.6, y, y + 1, 0.5, _LAMP), GLOW), (0, 0, r * (0.92 - 0.4 * y / deck)))
        for y in (7, 15)
    ]
    door = place(box(1.3, -2, 2.3, 0.5, _DARK), (0, 0, r * 0.92))
    body = _courses(r, r * 0.6, deck, 5, (_PALE, _RED), 12)
    return _at(
        tower, join(body, gallery, lamp, _roof(r * 0.72, deck + 3.3, tower.height_m, 8, _RED), door, *windows)
    )


def _stone_circle(*stones: Pillar) -> Model:
    parts = []
    for number, stone in enumerate(stones):
        r, top = stone.radius_m, stone.height_m - 1
        profile = [(r * 1.2, _FOOTING_M), (r * 1.15, 1 + number * 0.1), (r * 0.9, top), (0, top + 0.2)]
        parts.append(_at(stone, lathe(profile, 5, _STONE, 0.16)))
    for first, second, turn in zip(stones[1::2], (*stones[2::2], stones[0]), (90, 0, 90, 0), strict=True):
        middle = (
            (first.right_m + second.right_m) / 2,
            first.height_m - 1.2,
            -(first.ahead_m + second.ahead_m) / 2,
        )
        parts.append(place(box(9.8, 0, 1.2, 1.6, _STONE), middle, turn))
    return weathered(join(*parts))


def _ruin(tower: Pillar, *columns: Pillar) -> Model:
    r, top, colour = tower.radius_m, tower.height_m, rgb("b9a68c")
    parts = [_courses(r, r * 0.92, top - 6, 7, (colour,), 10)]
    for number, share in enumerate((1, 0.85, 0.95, 0.5, 0.3, 0.1, 0.25, 0.15, 0.55, 0.7)):
        parts.append(
            place(
                place(box(2.0, top - 6.2, top - 6 + 6 * share, 0.8, colour), (0, 0, r * 0.76)),
                turn_deg=36 * number,
            )
        )
    openings = [
        place(place(box(w, y, y + h, 0.6, _DARK), (0, 0, r * 0.85)), turn_deg=turn)
        for w, y, h, turn in ((1.5, -2, 4.6, 0), (0.6, 7, 1.7, 0), (0.6, 5, 1.7, 108), (0.6, 8, 1.7, 216))
    ]
    ivy = [
        place(foliage(blob(s, s * 1.3, WHITE)), (x, y, z))
        for x, y, z, s in ((2.6, 1.5, 1.4, 1.5), (2.6, 4.4, 0.8, 1.1), (-1, top - 5.6, 0, 1.6))
    ]
    shafts = [
        _at(
            c,
            join(
                post(c.radius_m, _FOOTING_M, c.height_m - 0.4, _PALE, 8, 0.8),
                box(1.6, c.height_m - 0.4, c.height_m, 1.6, _PALE),
            ),
        )
        for c in columns
    ]
    return join(_at(tower, join(weathered(join(*parts)), *openings, *ivy)), weathered(join(*shafts)))


def _great_tree(tree: Pillar) -> Model:
    r, top = tree.radius_m, tree.height_m
    trunk = lathe(
        [(r * 1.9, _FOOTING_M), (r * 1.2, 0), (r * 0.8, 3), (r * 0.66, 11), (r * 0.5, top - 10)],
        9,
        BARK,
        0.1,
        0.3,
    )
    parts, crown = [weathered(trunk)], [place(blob(9, 6.5, WHITE, 9, 4), (0, top - 6.5, 0))]
    for number in range(6):
        turn, up_m = number * 60 + 15, number % 2 * 3
        parts.append(place(lathe([(0.9, 0), (0.35, 13)], 5, BARK), (0, 9 + up_m, 0), turn, 48))
        crown.append(
            place(
                place(blob(6 + number % 3 * 0.5, 4.2, WHITE, 8, 3), (9.5 - up_m / 2, 19.5 + up_m, 0)),
                turn_deg=turn,
            )
        )
        parts.append(place(_lantern(6.5, 13.4 + up_m, 0), turn_deg=turn))
    return _at(tree, swaying(join(*parts, foliage(join(*crown))), 0.4))


_BUILDERS: dict[str, Callable[..., Model]] = {
    "summit": _summit,
    "waterfall": _waterfall,
    "lake": _lake,
    "spring": _spring,
    "pass": _pass,
    "cove": _cove,
    "islet": _islet,
    "lighthouse": _lighthouse,
    "stone-circle": _stone_circle,
    "ruin": _ruin,
    "great-tree": _great_tree,
}


@cache
def landmark_model(kind: str) -> Model:
    """The monument and its beacon, which stands at the origin."""
    return join(beacon_model(), _BUILDERS[kind](*PILLARS[kind]))
