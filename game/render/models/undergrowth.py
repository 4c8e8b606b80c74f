"""What grows and lies on the ground. Leaves have one side, so these are drawn without culling."""

import math
from functools import cache

import numpy as np

from ...maths.exact import Dice
from ...modelling.masonry import BARK
from ...modelling.palette import rgb
from ...modelling.shapes import (
    COLOUR,
    GLOW,
    NORMAL,
    SWAY,
    TINTED,
    WHITE,
    Mesh,
    Y,
    faces,
    join,
    lathe,
    marked,
    place,
    post,
    skyward,
    swaying,
    weathered,
)

_STEM = rgb("5c8f3e")
_TOADSTOOL = rgb("7fe0d0")
_SHELL = rgb("fff0ec")
_POLLEN = rgb("f4c030")
_PETAL_GLOW = 0.55  # so that flowers keep their colour by moonlight
_SHRUB_LEAVES = 14
_HEATHER_SPRIGS = 18
_HEATHER_LEAF = rgb("4f7440")
_GOLDEN_DEG = 137  # leaves that are each turned this much further never line up


def _upright(mesh: Mesh) -> Mesh:
    """Light it like the ground that it grows from."""
    mesh[..., NORMAL] = (0, 1, 0)
    return swaying(mesh, 0.09)


def _blades(name: str, count: int, spread_m: float, tall_m: float, half_width_m: float) -> Mesh:
    """A tinted tuft, paler toward its tips."""
    dice = Dice(name)
    blades = []
    for _ in range(count):
        x, z = dice.between(-spread_m, spread_m), dice.between(-spread_m, spread_m)
        top_m = dice.between(tall_m * 0.45, tall_m)
        turn = dice.between(0, math.tau)
        dx, dz = math.cos(turn) * half_width_m, math.sin(turn) * half_width_m
        blades += [(x - dx, -0.08, z - dz), (x + dx, -0.08, z + dz), (x * 1.6, top_m, z * 1.6)]
    tuft = marked(faces(blades, WHITE), TINTED)
    tuft[..., COLOUR] *= np.array(((0.74, 0.8, 0.76), (0.86, 0.9, 0.86), (1.28, 1.28, 1.1)))
    return tuft


@cache
def grass_mesh() -> Mesh:
    """A fan of blades from one root, and a smaller one beside it."""
    blade = marked(faces([(0, -0.06, -0.055), (0, -0.06, 0.055), (0.03, 0.34, 0)], WHITE), TINTED)
    blade[..., COLOUR] *= np.array(((0.62, 0.76, 0.74), (0.8, 0.92, 0.84), (1.3, 1.34, 1.05)))
    fan = [place(blade, (0, 0, 0), n * _GOLDEN_DEG, 4 + n * 12, 1.1 - n * 0.06) for n in range(4)]
    beside = [place(blade, (0.3, 0, 0.16), 60 + n * 150, 12 + n * 14, 0.8) for n in range(2)]
    return _upright(join(*fan, *beside))


@cache
def reed_mesh() -> Mesh:
    leaves = _blades("reeds", 13, 0.3, 1.2, 0.045)
    head = lathe([(0, -0.3), (0.035, -0.12), (0, 0.02)], 3, rgb("7a5236"))
    tips = leaves[:2, 2, :3]
    return _upright(join(leaves, *(place(head, tip) for tip in tips.tolist())))


def _petals(mesh: Mesh) -> Mesh:
    return marked(marked(mesh, TINTED), GLOW, _PETAL_GLOW)


def _leaf(length_m: float, half_width_m: float) -> Mesh:
    """A tinted diamond that points up. Its halves differ in shade, as if it were folded."""
    root, tip = (0, 0, 0), (0, length_m, 0)
    left, right = ((-half_width_m * 0.6, length_m * 0.55, side * half_width_m) for side in (-1, 1))
    leaf = marked(faces([root, left, tip, root, tip, right], WHITE), TINTED)
    leaf[..., COLOUR] *= np.array(((0.55, 0.9, 1.12), (0.62, 1.25, 1.08)))[..., None]
    return leaf


@cache
def flower_mesh() -> Mesh:
    stem = faces([(-0.014, -0.1, 0), (0.014, -0.1, 0), (0, 0.3, 0)], _STEM)
    angles = np.radians(np.arange(0, 360, 60))
    rim = np.stack((np.cos(angles) * 0.09, np.zeros(6), np.sin(angles) * 0.09), axis=1)
    star = _petals(faces(rim[[0, 2, 4, 1, 3, 5]], WHITE))
    heart = faces(rim[[0, 2, 4]] * 0.4 + (0, 0.006, 0), _POLLEN)
    flower = join(stem, place(join(star, heart), (0, 0.3, 0), lean_deg=30))
    spots = ((0, 0, 0), (0.25, 0, 0.14), (-0.1, 0, 0.3))
    return _upright(join(*(place(flower, at, n * 95, 6, 1 - n * 0.1) for n, at in enumerate(spots))))


@cache
def spire_mesh() -> Mesh:
    """Tall spikes of bloom over a tuft of leaves, like lupins."""
    floret = _petals(faces([(-0.075, 0, 0), (0.075, 0, 0), (0, 0.2, 0)], WHITE))
    floret[..., COLOUR] *= np.array((0.8, 0.92, 1.15))[:, None]
    spike = join(*(place(floret, (0, 0.32 + n * 0.11, 0), n * 60, scale=1 - n * 0.15) for n in range(3)))
    stem = faces([(-0.016, -0.15, 0), (0.016, -0.15, 0), (0, 0.5, 0)], _STEM)
    spikes = [place(join(stem, spike), (n * 0.09, 0, 0), n * 130, 4 + n * 7, 1 - n * 0.13) for n in range(3)]
    leaves = join(*(place(_leaf(0.46, 0.07), (0, -0.08, 0), n * _GOLDEN_DEG, 42) for n in range(3)))
    leaves[..., COLOUR] *= _STEM
    return _upright(join(*spikes, marked(leaves, TINTED, 0)))


@cache
def shrub_mesh() -> Mesh:
    """A round heart, with leaves that overlap it like tiles."""
    heart = lathe([(0.22, -0.4), (0.5, 0.34), (0, 0.68)], 4, WHITE, rough=0.1, twist=0.5)
    heart[..., COLOUR] *= 0.68 + heart[..., Y, None] * 0.4
    leaves = []
    for number in range(_SHRUB_LEAVES):
        down = (number + 0.3) / _SHRUB_LEAVES
        leaf = faces([(-0.12, 0.46, -0.2), (-0.12, 0.46, 0.2), (0.17, 0.64, 0)], WHITE)
        leaf[..., COLOUR] *= np.array((0.92, 1.02, 1.3))[:, None] * (1.14 - down * 0.2)
        lean_deg = math.degrees(math.acos(1 - down))
        leaves.append(place(leaf, (0, 0.17, 0), number * _GOLDEN_DEG, lean_deg))
    return _upright(marked(join(heart, *leaves), TINTED))


@cache
def agave_mesh() -> Mesh:
    leaves = [place(_leaf(0.9, 0.1), (0, -0.1, 0), n * _GOLDEN_DEG, 8 + n * 6) for n in range(11)]
    return marked(_upright(join(*leaves)), SWAY, 0)


@cache
def fern_mesh() -> Mesh:
    """Each frond is an arch of three arrowheads."""
    arch = ((0, -0.08), (0.2, 0.22), (0.48, 0.43), (0.92, 0.52))
    stalk = [(*arch[0], 0), (0.25, 0.27, -0.05), (0.25, 0.27, 0.05)]
    middle = [(*arch[1], -0.13), (*arch[1], 0.13), (0.64, 0.54, 0)]
    tip = [(*arch[2], -0.1), (*arch[2], 0.1), (*arch[3], 0)]
    frond = marked(faces([*stalk, *middle, *tip], WHITE), TINTED)
    frond[..., COLOUR] *= np.array(((0.7, 0.9, 0.9), (0.9, 1.06, 1.2), (1.14, 1.28, 1.45)))[..., None]
    fronds = [
        place(frond, turn_deg=n * 95, lean_deg=(-16, 10, -3)[n % 3], scale=1.1 - n * 0.05) for n in range(4)
    ]
    return _upright(join(*fronds))


@cache
def heather_mesh() -> Mesh:
    """A low cushion of sprigs, green below and in flower on top."""
    sprig = marked(faces([(0, -0.16, 0), (0, 0.27, -0.11), (0.04, 0.4, 0.09)], WHITE), TINTED)
    sprig[0, 0, COLOUR] = _HEATHER_LEAF
    sprig[0, 0, TINTED] = 0
    sprig[0, 2, COLOUR] *= 1.3
    sprigs = []
    for number in range(_HEATHER_SPRIGS):
        out = math.sqrt(number / _HEATHER_SPRIGS)
        leaning = place(place(sprig, turn_deg=number * 50), (out * 0.42, 0, 0), lean_deg=out * 36)
        sprigs.append(place(leaning, turn_deg=number * _GOLDEN_DEG))
    return _upright(weathered(join(*sprigs), 0.12))


@cache
def stones_mesh() -> Mesh:
    stone = lathe([(0.26, -0.2), (0.21, 0.11), (0, 0.17)], 4, WHITE, rough=0.25, twist=0.4)
    chip = lathe([(0.2, -0.16), (0, 0.13)], 4, WHITE, rough=0.3)
    return skyward(marked(weathered(join(stone, place(chip, (0.36, 0, 0.1)))), TINTED), 0.5)


@cache
def outcrop_mesh() -> Mesh:
    """Low slabs in a row from east to west. They are no higher than a step."""
    slab = lathe([(0.62, -0.6), (0.5, 0.27), (0, 0.42)], 5, WHITE, rough=0.25, twist=0.3)
    small = lathe([(0.42, -0.45), (0.28, 0.15), (0, 0.24)], 4, WHITE, rough=0.25, twist=0.4)
    rocks = join(place(slab, lean_deg=12, scale=(1.25, 1, 0.85)), place(small, (0.92, 0, 0.12)))
    rocks[..., COLOUR] *= (1 + rocks[..., Y, None] * 0.4).clip(0.8, 1.15)
    return skyward(marked(weathered(rocks, 0.12), TINTED), 0.4)


@cache
def log_mesh() -> Mesh:
    """It lies east and west. Its toadstools shine at night."""
    trunk = post(0.24, -1.3, 1.3, BARK, 6, 0.8)
    trunk[np.abs(trunk[:, 0, NORMAL][:, Y]) > 0.9, :, COLOUR] = rgb("d2b283")
    snag = place(lathe([(0.08, 0), (0.03, 0.6)], 3, BARK), (0.3, 0.15, 0), lean_deg=25)
    cap = marked(lathe([(0.1, 0), (0, 0.09)], 4, _TOADSTOOL), GLOW)
    caps = [place(cap, at) for at in ((-0.7, 0.33, 0.06), (-0.48, 0.3, -0.12), (0.85, 0.3, 0.05))]
    return skyward(weathered(join(place(trunk, (0, 0.13, 0), lean_deg=90), snag, *caps)), 0.9)


@cache
def shells_mesh() -> Mesh:
    """A starfish, and two shells that the tide left by it."""
    arm = faces([(0, 0.07, -0.035), (0, 0.07, 0.035), (0.15, 0.04, 0)], WHITE)
    starfish = marked(weathered(join(*(place(arm, turn_deg=turn) for turn in range(0, 360, 72)))), TINTED)
    shell = weathered(lathe([(0.09, 0), (0, 0.09)], 4, _SHELL, rough=0.3), 0.12)
    shells = join(place(starfish, lean_deg=14), place(shell, (0.5, 0, 0.2)), place(shell, (-0.3, 0, 0.6)))
    return skyward(shells, 1.5)


@cache
def litter_mesh() -> Mesh:
    """A few fallen leaves."""
    leaf = faces([(0.08, 0.05, 0), (0.17, 0.09, -0.06), (0.3, 0.05, 0.04)], WHITE)
    leaves = [place(leaf, turn_deg=n * _GOLDEN_DEG, scale=0.8 + n % 3 * 0.3) for n in range(5)]
    litter = marked(weathered(join(*leaves), 0.2), TINTED)
    litter[..., NORMAL] = (0, 1, 0)
    return litter
