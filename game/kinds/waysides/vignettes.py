"""Seven little scenes, of which each island has one. A voyage of seven islands meets them all."""

from collections.abc import Callable

from ...modelling.masonry import BARK, DARK, LAMP, PALE, TIMBER, roof
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import SWAY, WHITE, Mesh, box, faces, join, lathe, marked, place, post, weathered
from ...modelling.sweeping import lump, rod, spike
from ...modelling.trinkets import BRASS, BRIGHTS, RED
from ...modelling.turnery import Inlay, arch, oval, turned
from ..rota import Rota
from .kind import WaysideKind, solid
from .parts import BURIED_M, ORANGE, STRAW, ball, pair_of_balls, teddy

_LEAF = rgb("4f9a4a")


def _teddies_picnic(palette: Palette) -> Mesh:
    cloth = turned([(1.25, -0.1), (1.2, 0.12), (0.6, 0.13), (0, 0.13)], 8, RED, [RED, WHITE], [WHITE, RED])
    cake = join(post(0.28, 0.13, 0.36, rgb("ffc4dc"), 8), ball(0.07, (0, 0.42, 0), RED))
    guests = [
        place(place(teddy(fur), (0, -0.15, -1.05)), turn_deg=turn)
        for fur, turn in ((STRAW, -75), (TIMBER, 0), (PALE, 75))
    ]
    return join(cloth, cake, *guests)


def _washing_line(palette: Palette) -> Mesh:
    posts = [place(post(0.05, BURIED_M, 2.1, TIMBER, 4), (x, 0, 0)) for x in (-1.7, 1.7)]
    shirt = join(box(0.42, -0.6, -0.2, 0.03, WHITE), box(0.8, -0.2, 0, 0.03, WHITE))
    socks = [
        place(
            join(
                box(0.15, -long_m, 0, 0.04, colour),
                place(box(0.28, -long_m - 0.14, -long_m, 0.04, WHITE), (0.06, 0, 0)),
            ),
            (x, 2, 0),
        )
        for x, long_m, colour in (
            (-0.3, 0.4, RED),
            (0.1, 1.3, BRIGHTS[4]),
            (0.55, 0.4, BRIGHTS[2]),
            (1.0, 0.25, BRIGHTS[3]),
        )
    ]
    washing = marked(join(place(shirt, (-1, 2, 0)), *socks), SWAY, 0.06)
    tub = place(lathe([(0.3, -0.1), (0.42, 0.4), (0, 0.3)], 8, palette.paint), (-0.8, 0, 0.5))
    return join(*posts, rod((-1.7, 2, 0), (1.7, 2, 0), 0.015, PALE), washing, tub)


def _snail(colour: Colour) -> Mesh:
    body = join(lump((0, 0.1, 0), (0.5, 0.12, 0.13), STRAW), ball(0.11, (0.42, 0.26, 0), STRAW))
    feelers = [spike((0.44, 0.3, z), (0.52, 0.58, z * 2), 0.025, DARK, 3) for z in (-0.05, 0.05)]
    return join(
        body,
        *feelers,
        lump((-0.05, 0.42, 0), (0.3, 0.3, 0.18), colour, 7, 3),
        lump((-0.05, 0.42, 0), (0.13, 0.13, 0.23), PALE),
    )


def _snail_race(palette: Palette) -> Mesh:
    snails = [
        place(_snail(BRIGHTS[n * 2]), (x, 0, n * 0.6 - 0.6), scale=1.4) for n, x in enumerate((0.4, -1, -0.3))
    ]
    posts = [place(post(0.04, BURIED_M, 1.5, PALE, 4), (1.4, 0, z)) for z in (-1, 1)]
    banner = [
        place(box(0.04, 0, 0.2, 0.25, (DARK, WHITE)[(row + n) % 2]), (1.4, 1.1 + row * 0.2, n * 0.25 - 0.87))
        for row in range(2)
        for n in range(8)
    ]
    cup = place(lathe([(0.16, 0), (0.04, 0.2), (0.22, 0.5), (0, 0.42)], 6, BRASS), (1.9, 0, 0))
    return join(*snails, *posts, *banner, cup)


def _cottage(tiles: Colour) -> Mesh:
    inlays = {
        (1, 3): Inlay(arch(0.3, 0.7), LAMP, True),
        (1, 2): Inlay(oval(0.5, 0.6, 0.25, 0.16), LAMP, True),
    }
    return join(
        turned([(0.3, BURIED_M), (0.3, 0), (0.27, 0.5)], 6, PALE, inlays=inlays),
        roof(0.42, 0.5, 1.05, 6, tiles),
    )


def _mouse_village(palette: Palette) -> Mesh:
    cottages = [
        place(_cottage(BRIGHTS[n]), (x, 0, z), x * 25, scale=size)
        for n, (x, z, size) in enumerate(
            ((-1.2, 0.3, 0.9), (-0.6, -0.5, 1.2), (0.2, -0.7, 1.7), (0.9, -0.3, 1.1), (1.3, 0.5, 0.8))
        )
    ]
    mouse = join(
        ball(0.13, (0, 0.13, 0), PALE),
        ball(0.09, (0, 0.31, 0.03), PALE),
        pair_of_balls(0.09, 0.41, 0, 0.06, rgb("ffb0c0")),
    )
    return join(*cottages, place(mouse, (0.1, 0, 0.6)))


def _prize_pumpkin(palette: Palette) -> Mesh:
    outline = [(0.5, -0.15), (1, 0.3), (1, 0.8), (0.6, 1.2), (0, 1.1)]
    pumpkin = join(
        turned(outline, 12, [ORANGE, rgb("d9701c")]), spike((0, 1.05, 0), (0.15, 1.6, 0), 0.13, _LEAF)
    )
    rosette = join(
        lump((0, 0.7, 1), (0.2, 0.2, 0.06), BRIGHTS[4], 8),
        place(box(0.16, 0.2, 0.55, 0.03, BRIGHTS[4]), (0, 0, 1.02)),
    )
    others = [place(pumpkin, (x, 0, z), scale=size) for x, z, size in ((-1.4, 0.4, 0.35), (1.4, 0.6, 0.25))]
    return join(pumpkin, rosette, *others)


def _bird_boxes(palette: Palette) -> Mesh:
    boxes = []
    for number, (x, up_m) in enumerate(((-1, 1.3), (-0.3, 2.1), (0.4, 1.6), (1.1, 1.0))):
        house = turned(
            [(0, 0), (0.28, 0), (0.28, 0.42)],
            4,
            BRIGHTS[number + 1],
            inlays={(1, 2): Inlay(oval(0.5, 0.55, 0.2, 0.2), DARK)},
        )
        whole = join(post(0.04, BURIED_M - up_m, 0, BARK, 4), house, roof(0.42, 0.42, 0.75, 4, palette.roof))
        boxes.append(place(whole, (x, up_m, number % 2 * -0.3)))
    robin = join(
        ball(0.1, (0.4, 2.43, 0), RED),
        ball(0.07, (0.45, 2.56, 0), TIMBER),
        spike((0.35, 2.45, 0), (0.15, 2.55, 0), 0.05, TIMBER, 3),
    )
    return join(*boxes, robin)


def _frog() -> Mesh:
    body = join(ball(0.34, (0, 0.28, 0), BRIGHTS[3]), lump((0, 0.66, 0.05), (0.32, 0.2, 0.26), BRIGHTS[3]))
    eyes = join(pair_of_balls(0.16, 0.86, 0.1, 0.1, WHITE), pair_of_balls(0.16, 0.87, 0.19, 0.045))
    smile = faces([(-0.17, 0.66, 0.31), (0, 0.57, 0.31), (0.17, 0.66, 0.31)], DARK)
    return join(body, eyes, smile, pair_of_balls(0.33, 0.08, 0.2, 0.13, _LEAF))


def _frog_band(palette: Palette) -> Mesh:
    drum = place(turned([(0.25, 0), (0.25, 0.36), (0, 0.36)], 8, [RED, WHITE], PALE), (-1, 0, 0.55))
    horn = spike((1.15, 0.85, 0.85), (1, 0.62, 0.3), 0.18, BRASS, 6)
    stump = weathered(place(post(0.45, BURIED_M, 0.45, BARK, 7), (0, 0, -0.4)))
    crown = place(lathe([(0.1, 1.3), (0.16, 1.52), (0, 1.4)], 5, BRASS), (0, 0, -0.42))
    return join(
        *(place(_frog(), at) for at in ((-1, 0, 0), (0, 0.45, -0.4), (1, 0, 0))), drum, horn, stump, crown
    )


_MESHES: dict[str, Callable[[Palette], Mesh]] = {
    "teddies-picnic": _teddies_picnic,
    "washing-line": _washing_line,
    "snail-race": _snail_race,
    "mouse-village": _mouse_village,
    "prize-pumpkin": _prize_pumpkin,
    "bird-boxes": _bird_boxes,
    "frog-band": _frog_band,
}
VIGNETTES = [
    WaysideKind(id=name, mesh=mesh, rota=Rota(7, turn), room_m=1.8, steepest=0.6, most=4, barriers=solid(0.9))
    for turn, (name, mesh) in enumerate(_MESHES.items())
]
