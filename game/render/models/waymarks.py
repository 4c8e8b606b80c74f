"""Monuments that mark a feature of the land. Each is built round its pillars in `world/monuments.py`."""

from ...modelling.masonry import DARK, FOOTING_M, LAMP, PALE, TIMBER, courses, lantern, pennant, roof, stand
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import (
    GLOW,
    Mesh,
    X,
    Y,
    blob,
    box,
    faces,
    join,
    lathe,
    marked,
    place,
    post,
    weathered,
)
from ...world.monuments import Pillar
from .plants import BARK


def summit(palette: Palette, cairn: Pillar) -> Mesh:
    radius = cairn.radius_m
    top = cairn.height_m
    stones = [
        place(blob(radius * (1.1 - i * 0.19), 0.85, palette.stone, 7), (0, 0.4 + i * 1.05, 0), i * 50)
        for i in range(5)
    ]
    footing = lathe([(radius * 1.7, FOOTING_M), (radius, 0.4)], 7, palette.stone, 0.1)
    return stand(
        cairn, join(weathered(join(footing, *stones)), post(0.13, 4, top, PALE), pennant(palette, top, 5))
    )


def waterfall(palette: Palette, left: Pillar, right: Pillar) -> Mesh:
    top = left.height_m
    posts = [
        stand(pillar, post(pillar.radius_m, FOOTING_M, top - 0.5, palette.paint, 8, 0.75))
        for pillar in (left, right)
    ]
    beams = join(
        box(7.4, top - 2.4, top - 1.9, 0.35, palette.paint),
        place(roof(1, top - 0.6, top + 0.7, 4, palette.roof), scale=(6.6, 1, 1.8)),
    )
    return join(
        *posts,
        place(join(beams, lantern(-1.5, top - 2.9, 0), lantern(1.5, top - 2.9, 0)), (0, 0, -left.ahead_m)),
    )


def lake(palette: Palette, *legs: Pillar) -> Mesh:
    top = legs[0].height_m
    middle_m = sum(leg.ahead_m for leg in legs) / len(legs)
    posts = [stand(leg, post(leg.radius_m, FOOTING_M, 4.4, palette.paint)) for leg in legs]
    roofs = join(
        roof(6.2, 4.4, 7, 4, palette.roof),
        box(2.4, 5.4, 6.8, 2.4, PALE),
        roof(3.3, 6.8, top + 0.4, 4, palette.roof),
    )
    lamps = [lantern(x, 3.8, z) for x in (-3.8, 3.8) for z in (-3.8, 3.8)]
    return join(*posts, place(join(roofs, post(0.1, top, top + 1.4, LAMP), *lamps), (0, 0, -middle_m)))


def spring(palette: Palette, house: Pillar) -> Mesh:
    radius = house.radius_m
    top = house.height_m
    walls = weathered(courses(palette, radius, radius * 0.92, 4, 4, (PALE,), 6), 0.04)
    door = place(box(1.1, -1, 2.3, 0.3, palette.roof), (0, 0, radius * 0.78))
    return stand(
        house, join(walls, door, roof(radius * 1.5, 4, top, 6, palette.roof), lantern(0, 3.1, radius + 0.1))
    )


def saddle(palette: Palette, left: Pillar, right: Pillar) -> Mesh:
    spring_m = left.height_m - right.right_m - 1
    span = right.right_m
    piers = [
        stand(
            pier,
            courses(palette, pier.radius_m * 1.15, pier.radius_m * 0.95, spring_m, 5, (palette.stone,), 4),
        )
        for pier in (left, right)
    ]
    stone = box(2.1, span - 1, span + 1, 2.0, palette.stone)
    arch = [place(stone, (0, spring_m, -left.ahead_m), lean_deg=lean) for lean in range(-80, 81, 20)]
    return join(weathered(join(*piers, *arch)), lantern(0, spring_m + span - 1.6, -left.ahead_m))


def cove(palette: Palette, _stern: Pillar, mast: Pillar, _bow: Pillar) -> Mesh:
    top = mast.height_m
    planks = [
        ((0.3, -1.5), (0.78, 0.6), TIMBER),
        ((0.78, 0.6), (0.95, 1.8), TIMBER),
        ((0.95, 1.8), (1, 2.5), palette.roof),
    ]
    hull = join(
        *(lathe([low, high], 10, colour) for low, high, colour in planks),
        lathe([(1, 2.5), (0, 2.1)], 10, rgb("c9a877")),
    )
    hull = place(weathered(hull, 0.06), scale=(6.2, 1, 2.2))
    hull[..., Y] += hull[..., X] ** 2 * 0.028
    sails = faces(
        [
            (0.2, 4, 0),
            (5, 4.4, 0.7),
            (0.2, top - 1.2, 0),
            (-0.4, 4.2, 0),
            (-0.2, top - 2.5, 0),
            (-5.2, 3.8, 0.3),
        ],
        PALE,
        True,
    )
    rig = join(post(0.17, 2, top, BARK), sails, pennant(palette, top, 2), lantern(5.3, 3.9, 0))
    return stand(mast, place(join(hull, rig), lean_deg=5))


def islet(palette: Palette, mark: Pillar) -> Mesh:
    radius = mark.radius_m
    top = mark.height_m
    ball = place(marked(blob(0.9, 0.9, LAMP, 7, 3), GLOW), (0, top - 0.9, 0))
    return stand(
        mark, join(courses(palette, radius * 1.1, radius * 0.25, top - 1.7, 5, (PALE, DARK), 6), ball)
    )


def lighthouse(palette: Palette, tower: Pillar) -> Mesh:
    radius = tower.radius_m
    deck = tower.height_m - 6
    gallery = lathe(
        [(radius * 0.6, deck - 1), (radius * 0.92, deck), (radius * 0.92, deck + 0.6), (0, deck + 0.6)],
        12,
        DARK,
    )
    lamp = marked(post(radius * 0.5, deck + 0.6, deck + 3.3, LAMP, 8), GLOW)
    windows = [
        place(marked(box(0.6, y, y + 1, 0.5, LAMP), GLOW), (0, 0, radius * (0.92 - 0.4 * y / deck)))
        for y in (7, 15)
    ]
    door = place(box(1.3, -2, 2.3, 0.5, DARK), (0, 0, radius * 0.92))
    body = courses(palette, radius, radius * 0.6, deck, 5, (PALE, palette.paint), 12)
    return stand(
        tower,
        join(
            body,
            gallery,
            lamp,
            roof(radius * 0.72, deck + 3.3, tower.height_m, 8, palette.paint),
            door,
            *windows,
        ),
    )
