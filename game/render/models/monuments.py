"""Monuments that can stand anywhere. Each is built round its pillars in `world/monuments.py`."""

import numpy as np

from ...modelling.masonry import DARK, FOOTING_M, LAMP, PALE, courses, lantern, stand
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import (
    COLOUR,
    GLOW,
    TINTED,
    WHITE,
    Mesh,
    blob,
    box,
    faces,
    foliage,
    join,
    lathe,
    marked,
    place,
    post,
    skyward,
    swaying,
    weathered,
)
from ...world.monuments import Pillar
from .plants import BARK


def stone_circle(palette: Palette, *stones: Pillar) -> Mesh:
    parts = []
    for number, stone in enumerate(stones):
        radius = stone.radius_m
        top = stone.height_m - 1
        profile = [
            (radius * 1.2, FOOTING_M),
            (radius * 1.15, 1 + number * 0.1),
            (radius * 0.9, top),
            (0, top + 0.2),
        ]
        parts.append(stand(stone, lathe(profile, 5, palette.stone, 0.16)))
    for first, second, turn in zip(stones[1::2], (*stones[2::2], stones[0]), (90, 0, 90, 0), strict=True):
        middle = (
            (first.right_m + second.right_m) / 2,
            first.height_m - 1.2,
            -(first.ahead_m + second.ahead_m) / 2,
        )
        parts.append(place(box(9.8, 0, 1.2, 1.6, palette.stone), middle, turn))
    return weathered(join(*parts))


def ruin(palette: Palette, tower: Pillar, *columns: Pillar) -> Mesh:
    radius = tower.radius_m
    top = tower.height_m
    colour = palette.stone
    parts = [courses(palette, radius, radius * 0.92, top - 6, 7, (colour,), 10)]
    for number, share in enumerate((1, 0.85, 0.95, 0.5, 0.3, 0.1, 0.25, 0.15, 0.55, 0.7)):
        parts.append(
            place(
                place(box(2.0, top - 6.2, top - 6 + 6 * share, 0.8, colour), (0, 0, radius * 0.76)),
                turn_deg=36 * number,
            )
        )
    openings = [
        place(place(box(w, y, y + h, 0.6, DARK), (0, 0, radius * 0.85)), turn_deg=turn)
        for w, y, h, turn in ((1.5, -2, 4.6, 0), (0.6, 7, 1.7, 0), (0.6, 5, 1.7, 108), (0.6, 8, 1.7, 216))
    ]
    ivy = [
        place(foliage(blob(s, s * 1.3, WHITE)), (x, y, z))
        for x, y, z, s in ((2.6, 1.5, 1.4, 1.5), (2.6, 4.4, 0.8, 1.1), (-1, top - 5.6, 0, 1.6))
    ]
    shafts = [
        stand(
            c,
            join(
                post(c.radius_m, FOOTING_M, c.height_m - 0.4, PALE, 8, 0.8),
                box(1.6, c.height_m - 0.4, c.height_m, 1.6, PALE),
            ),
        )
        for c in columns
    ]
    return join(stand(tower, join(weathered(join(*parts)), *openings, *ivy)), weathered(join(*shafts)))


def great_tree(palette: Palette, tree: Pillar) -> Mesh:
    radius = tree.radius_m
    top = tree.height_m
    trunk = lathe(
        [
            (radius * 1.9, FOOTING_M),
            (radius * 1.2, 0),
            (radius * 0.8, 3),
            (radius * 0.66, 11),
            (radius * 0.5, top - 10),
        ],
        9,
        BARK,
        0.1,
        0.3,
    )
    parts = [weathered(trunk)]
    crown = [place(blob(9, 6.5, WHITE, 9, 4), (0, top - 6.5, 0))]
    for number in range(6):
        turn = number * 60 + 15
        up_m = number % 2 * 3
        parts.append(place(lathe([(0.9, 0), (0.35, 13)], 5, BARK), (0, 9 + up_m, 0), turn, 48))
        crown.append(
            place(
                place(blob(6 + number % 3 * 0.5, 4.2, WHITE, 8, 3), (9.5 - up_m / 2, 19.5 + up_m, 0)),
                turn_deg=turn,
            )
        )
        parts.append(place(lantern(6.5, 13.4 + up_m, 0), turn_deg=turn))
    leaves = marked(skyward(foliage(join(*crown)), 0.5), TINTED, 0)
    # It is seen from below, where leaves are darkest.
    leaves[..., COLOUR] *= np.multiply(palette.great_tree, 1.15)
    return stand(tree, swaying(join(*parts, leaves), 0.4))


def windmill(palette: Palette, tower: Pillar) -> Mesh:
    """Its sails turn, and are in `fittings.py`."""
    radius = tower.radius_m
    top = tower.height_m
    eaves = top - 4
    body = weathered(
        courses(palette, radius, radius * 0.62, eaves, 5, (palette.stone, PALE, PALE, PALE, PALE), 8), 0.04
    )
    cap = lathe(
        [
            (0, eaves),
            (radius * 0.78, eaves),
            (radius * 0.7, eaves + 1.8),
            (radius * 0.4, top - 0.7),
            (0, top),
        ],
        8,
        palette.roof,
    )
    door = place(box(1.3, -2, 2.3, 0.5, palette.paint), (0, 0, radius * 0.87))
    window = place(marked(box(0.7, 5.6, 6.7, 0.5, LAMP), GLOW), (0, 0, radius * 0.73))
    hub = (0, eaves + 1.2, radius + 0.3)
    axle = place(box(0.8, -0.4, 0.4, 2.6, palette.paint), (0, hub[1], hub[2] - 1))
    return stand(tower, join(body, cap, door, window, axle))


def observatory(palette: Palette, house: Pillar) -> Mesh:
    radius = house.radius_m
    eaves = 5.4
    walls = weathered(courses(palette, radius, radius, eaves, 4, (palette.stone, PALE, PALE, PALE), 12), 0.04)
    angles = np.radians(np.arange(0, 91, 18))
    profile = list(
        zip((np.cos(angles) * radius * 0.96).round(4), eaves + np.sin(angles) * radius, strict=True)
    )
    dome = weathered(lathe(profile, 12, palette.roof), 0.05)
    tube = join(post(0.62, 2, 7.2, rgb("d9a84e"), 8, 1.3), post(0.95, 7.2, 7.8, DARK, 8))
    shutter = [place(box(2.2, radius * 0.9, radius * 1.01, 1.9, DARK), lean_deg=lean) for lean in (8, 30, 52)]
    scope = place(join(place(tube, lean_deg=34), *shutter), (0, eaves, 0), 35)
    door = place(box(1.5, -2, 2.6, 0.6, palette.paint), (0, 0, radius * 0.94))
    window = place(marked(box(0.7, 2.4, 3.7, 0.4, LAMP), GLOW), (0, 0, radius * 0.95))
    windows = [place(window, turn_deg=turn) for turn in range(60, 360, 60)]
    cornice = post(radius * 1.08, eaves - 0.3, eaves + 0.2, palette.paint, 12)
    return stand(house, join(walls, cornice, dome, scope, door, *windows))


def giant(palette: Palette, head: Pillar, hand: Pillar) -> Mesh:
    """It faces its beacon."""
    radius = head.radius_m
    top = head.height_m
    outline = [
        (0.7, FOOTING_M),
        (0.66, 0.6),
        (0.92, 2.4),
        (1.04, 6),
        (1.06, top - 5),
        (0.95, top - 3.2),
        (0, top - 2.4),
    ]
    skull = lathe([(radius * share, y) for share, y in outline], 10, palette.stone, 0.02)
    tip, bridge, base = (0, 4.9, radius + 1.7), (0, 8.8, radius), (0, 4.6, radius - 0.3)
    left, right = (-1.05, 4.7, radius - 0.1), (1.05, 4.7, radius - 0.1)
    nose = faces([bridge, left, tip, bridge, tip, right, left, base, tip, base, right, tip], palette.stone)
    features = [nose, place(box(5.4, 9.1, 9.6, 1.4, palette.stone), (0, 0, radius * 0.9))]
    lines = []
    for side in (-1, 1):
        features.append(place(box(0.7, 4.6, 8.2, 1.3, palette.stone), (side * radius * 1.08, 0, 0)))
        lines.append(
            place(box(1.5, 0, 0.2, 0.6, DARK), (side * 0.7, 3.3, radius * 0.89), lean_deg=side * -20)
        )
        for across, lean in ((1.4, 16), (2.2, -16)):  # a closed eye
            lid = marked(box(0.95, 0, 0.22, 0.9, LAMP), GLOW)
            lines.append(place(lid, (side * across, 7.3, radius * 0.9), lean_deg=side * lean))
    point = place(box(1.5, top - 3.6, top - 1.6, 0.8, palette.paint), (0, 0, radius * 0.9))
    crown = [place(point, turn_deg=turn) for turn in range(0, 360, 36)]
    crown.append(post(radius * 1.06, top - 4.2, top - 3.1, palette.paint, 10))
    moss = foliage(place(blob(radius * 0.72, 2.2, WHITE, 7, 3), (0, top - 2.2, 0)))
    whole = join(weathered(join(skull, *features, *crown), 0.06), *lines, moss)

    wide, tall = hand.radius_m, hand.height_m
    palm = join(
        box(wide * 1.3, FOOTING_M, 1.2, 1.5, palette.stone),
        box(wide * 1.8, 1.2, tall - 3, 1.3, palette.stone),
    )
    fingers = [
        place(post(0.4, 0, long, palette.stone, 5, 0.75), (x, tall - 3.1, 0), lean_deg=x * 7)
        for x, long in ((-1.15, 2.7), (-0.4, 3.1), (0.4, 2.8), (1.15, 2.1))
    ]
    thumb = place(post(0.48, 0, 2.5, palette.stone, 5, 0.7), (-wide * 0.7, 1.9, 0.2), lean_deg=-42)
    return join(stand(head, place(whole, lean_deg=-5)), stand(hand, weathered(join(palm, *fingers, thumb))))
