"""Deer, goats, sheep and their like."""

from ....modelling.shapes import Mesh, join
from .anatomy import BLACK, IVORY, Tube, bead, pair, put, spike, tube
from .four_legs import Legs, four_legged
from .heads import antlers, ears, muzzled_head
from .rig import Rig

_HOOF, _PINK = "3a2f2a", "e3b2a4"


def _deer(coat: str, pale: str, throat: str, crown: list[Mesh], *markings: Mesh, head: float = 0.145) -> Rig:
    flank = (coat, coat, coat, pale)
    barrel = [(-0.66, 1.02, 0), (-0.54, 1.0, 0.22), (-0.15, 0.97, 0.25), (0.36, 0.98, 0.29), (0.62, 1.0, 0)]
    face = muzzled_head(flank, flank, 2.1, 0.5, ears(2.0, 0.58, coat, pale, splay=48, lean=22), *crown)
    return four_legged(
        Tube(barrel, [pale, flank, flank, flank], width=0.85),
        Tube([(0.36, 0.98, 0.22), (0.6, 1.25, 0.16), (0.72, 1.56, 0.1)], (coat, throat), width=0.8),
        put(face, pitch=-10, size=head),
        Tube([(-0.58, 1.13, 0.04), (-0.7, 1.1, 0.06), (-0.76, 0.96, 0)], pale, 4),
        Legs(0.36, -0.42, 0.88, 0.13, 0.12, (coat, coat, _HOOF), haunch=1.5, slender=0.38),
        *markings,
    )


def stag() -> Rig:
    return _deer("a8653a", "ecd9b8", "6f4429", [antlers("e8d9b5")])


def hind() -> Rig:
    return _deer("b87545", "f0e0c2", "e2c59d", [])


def fawn() -> Rig:
    spots = [
        (-0.42, 1.1, 0.13),
        (-0.25, 1.03, 0.18),
        (-0.1, 1.13, 0.13),
        (0.05, 1.04, 0.19),
        (0.2, 1.14, 0.14),
    ]
    dapples = pair(*(bead(spot, 0.04, IVORY, 3) for spot in spots))
    return _deer("c8824a", "f6e9cf", "f6e9cf", [], dapples, head=0.175)


def white_stag() -> Rig:
    return _deer("fbfaf5", "ffffff", "e9e6dc", [antlers("f0c85a", 1.2)])


def reindeer() -> Rig:
    coat, mane = "857263", "efe9dc"
    barrel = [(-0.66, 0.92, 0), (-0.54, 0.9, 0.25), (-0.1, 0.87, 0.29), (0.34, 0.9, 0.32), (0.62, 0.9, 0)]
    face = muzzled_head(
        coat, (coat, mane), 2.0, 0.62, ears(1.0, 0.4, coat, mane, 70), antlers("cdb48c", 1.05, 1.5)
    )
    return four_legged(
        Tube(barrel, [mane, (coat, coat, coat, mane), (coat, coat, coat, mane), mane], width=0.85),
        Tube([(0.36, 0.9, 0.27), (0.64, 0.98, 0.25), (0.84, 1.24, 0.11)], mane, width=0.75),
        put(face, pitch=-10, size=0.14),
        Tube([(-0.58, 1.04, 0.04), (-0.7, 1.06, 0.06), (-0.78, 1.0, 0)], mane, 4),
        Legs(0.34, -0.42, 0.76, 0.14, 0.13, (coat, "5b4c42", mane), haunch=1.4, slender=0.42),
    )


def oryx() -> Rig:
    white, dark = "f8f4ea", "40302a"
    barrel = [(-0.62, 0.92, 0), (-0.5, 0.9, 0.23), (-0.1, 0.88, 0.26), (0.32, 0.92, 0.3), (0.58, 0.9, 0)]
    horn = spike((0.1, 0.6, 0.35), (-2.9, 6.2, 0.9), 0.26, BLACK)
    face = muzzled_head(white, (dark, white, white), 2.0, 0.56, ears(1.2, 0.4, white, _PINK, 65), pair(horn))
    cheek = pair(put(spike((0, 0.1), (-0.25, -1.2), 0.3, dark), (0.6, 0.1, 0.72)))
    return four_legged(
        Tube(barrel, white, width=0.85),
        Tube([(0.34, 0.92, 0.24), (0.58, 1.1, 0.17), (0.74, 1.32, 0.1)], white, width=0.8),
        put(join(face, cheek), pitch=-18, size=0.135),
        Tube(
            [(-0.56, 1.02, 0.025), (-0.68, 0.78, 0.025), (-0.7, 0.6, 0.055), (-0.7, 0.4, 0)],
            [white, dark, dark],
            4,
        ),
        Legs(0.32, -0.4, 0.76, 0.13, 0.11, (dark, dark, white), haunch=1.4, slender=0.42),
    )


def _ibex(horn_size: float) -> Rig:
    coat, pale, dark = "a58a66", "eadfc8", "4f3f31"
    flank = (coat, coat, coat, pale)
    barrel = [(-0.56, 0.74, 0), (-0.45, 0.73, 0.21), (-0.1, 0.7, 0.25), (0.28, 0.73, 0.27), (0.52, 0.74, 0)]
    curve = [(0, 0, 0.4, 0), (-0.3, 1.5, 0.4, 0.2), (-1.4, 2.7, 0.36, 0.5), (-2.9, 2.9, 0.28, 0.8)]
    horn = tube([*curve, (-4.0, 2.1, 0.18, 1.0), (-4.3, 0.9, 0, 1.1)], ["6a5946", "87745b"], 4, 0.7)
    horns = pair(put(horn, (0.2, 0.6, 0.35), size=horn_size))
    beard = spike((1.0, -0.6), (0.85, -0.9 - horn_size), 0.32, dark)
    face = muzzled_head(coat, (coat, pale), 1.8, 0.55, ears(1.1, 0.36, coat, pale, 75), horns, beard)
    return four_legged(
        Tube(barrel, [pale, flank, flank, flank], width=0.85),
        Tube([(0.28, 0.74, 0.21), (0.48, 0.92, 0.15), (0.6, 1.14, 0.1)], coat, width=0.8),
        put(face, pitch=-12, size=0.13),
        Tube([(-0.48, 0.86, 0.04), (-0.58, 0.92, 0.045), (-0.62, 1.02, 0)], dark, 4),
        Legs(0.28, -0.35, 0.62, 0.12, 0.11, (coat, dark, _HOOF), slender=0.45),
    )


def ibex_buck() -> Rig:
    return _ibex(1.0)


def ibex_doe() -> Rig:
    return _ibex(0.4)


def sheep() -> Rig:
    wool, shade, face = "faf6ea", "e9e2d0", "75655e"
    fleece = [
        (-0.6, 0.62, 0),
        (-0.52, 0.62, 0.24),
        (-0.3, 0.63, 0.35),
        (-0.08, 0.62, 0.32),
        (0.14, 0.63, 0.36),
    ]
    fleece += [(0.4, 0.63, 0.27), (0.5, 0.63, 0)]
    topknot = bead((-0.15, 0.75), 0.85, wool, 5)
    head = muzzled_head(face, face, 1.6, 0.62, ears(1.4, 0.42, face, _PINK, 100), topknot, nose=_PINK)
    return four_legged(
        Tube(fleece, [wool, wool, shade], 7),
        Tube([(0.28, 0.66, 0.22), (0.5, 0.78, 0.18), (0.6, 0.86, 0.1)], wool),
        put(head, pitch=-15, size=0.145),
        Tube([(-0.54, 0.72, 0.04), (-0.65, 0.62, 0.07), (-0.66, 0.46, 0)], wool, 4),
        Legs(0.24, -0.32, 0.44, 0.14, 0.09, (wool, face, _HOOF), slender=0.5),
    )


def camel() -> Rig:
    coat, pale, dark = "cfa166", "e6c592", "a97c48"
    barrel = [(-0.85, 1.5, 0), (-0.68, 1.48, 0.3), (-0.15, 1.47, 0.42), (0.42, 1.45, 0.37), (0.72, 1.45, 0)]
    hump = tube(
        [(-0.1, 1.6, 0.56), (-0.1, 2.0, 0.36), (-0.1, 2.2, 0.18), (-0.1, 2.24, 0)], [coat, dark, dark], 6, 0.6
    )
    neck = [(0.45, 1.45, 0.26), (0.95, 1.32, 0.18), (1.24, 1.58, 0.14), (1.32, 2.1, 0.11)]
    head = muzzled_head(coat, pale, 2.2, 0.68, ears(0.7, 0.3, dark, pale, 50), nose=dark)
    return four_legged(
        Tube(barrel, coat, width=0.85),
        Tube(neck, (coat, coat, pale), width=0.85),
        put(head, size=0.17),
        Tube(
            [(-0.78, 1.6, 0.04), (-0.92, 1.3, 0.035), (-0.92, 1.1, 0.06), (-0.92, 0.9, 0)],
            [coat, dark, dark],
            4,
        ),
        Legs(0.42, -0.52, 1.3, 0.18, 0.16, (coat, coat, dark), slender=0.4, paw=0.03),
        hump,
    )


def _boar(flank: tuple[str, ...], coat: str, bristles: list[Mesh], tusks: list[Mesh]) -> Rig:
    barrel = [(-0.6, 0.52, 0), (-0.48, 0.52, 0.22), (-0.1, 0.54, 0.29), (0.26, 0.56, 0.33), (0.48, 0.54, 0)]
    disc = tube([(1.95, -0.3, 0.4), (2.12, -0.3, 0.42), (2.14, -0.3, 0)], "cf948a")
    head = muzzled_head(
        coat, coat, 1.9, 0.45, ears(1.0, 0.4, coat, "9a7468", 32), disc, *tusks, eye=0.14, nose=coat
    )
    return four_legged(
        Tube(barrel, flank, 10 if len(flank) > 1 else 6, 0.8),
        Tube([(0.26, 0.56, 0.28), (0.5, 0.54, 0.19)], coat, width=0.85),
        put(head, pitch=-18, size=0.21),
        Tube([(-0.55, 0.62, 0.02), (-0.67, 0.58, 0.02), (-0.68, 0.44, 0.035), (-0.68, 0.34, 0)], coat, 3),
        Legs(0.24, -0.36, 0.38, 0.13, 0.11, (coat, _HOOF, _HOOF), slender=0.45),
        *bristles,
    )


def boar() -> Rig:
    ridge = [
        spike((0.36 - n * 0.14, 0.78 - n * 0.02), (0.24 - n * 0.14, 0.97 - n * 0.04), 0.09, _HOOF)
        for n in range(5)
    ]
    return _boar(
        ("75604f",), "6a5647", ridge, [pair(spike((1.35, -0.5, 0.4), (1.55, 0.4, 0.75), 0.16, IVORY))]
    )


def piglet() -> Rig:
    return _boar(("8a5a34", "efd3a0") * 3, "b07c4c", [], [])
