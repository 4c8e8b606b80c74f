"""The sounds that happen once: footsteps, splashes and the like. Each starts and ends in silence."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from ..maths.grids import Floats
from ..world.world import Cover
from .waves import arched, contour, laid_out, noise, struck, times_s, turns_at


class Footfall(NamedTuple):
    """A footstep is a burst of noise."""

    pitch_hz: float
    seconds: float


FOOTFALLS = {
    "soft": Footfall(520, 0.16),
    "sand": Footfall(1500, 0.2),
    "stone": Footfall(950, 0.07),
    "snow": Footfall(2300, 0.19),
    "water": Footfall(1150, 0.36),
}
STEP_BY_COVER = {
    Cover.SAND: "sand",
    Cover.SEA_BED: "sand",
    Cover.ROCK: "stone",
    Cover.SCREE: "stone",
    Cover.SNOW: "snow",
}


def _footstep(footfall: Footfall, foot: int) -> Floats:
    crunch = noise(footfall.seconds, footfall.pitch_hz * (1 + foot * 0.13), 1.3, variant=foot)
    thud = noise(footfall.seconds, 130, 0.7)
    return struck(crunch + thud, attack_s=0.014, decay=3.5)


def _plank(foot: int) -> Floats:
    """A step on wood, which rings hollow."""
    seconds = 0.2
    angles = times_s(seconds) * (math.tau * (165 + foot * 22))
    ring = np.sin(angles) + np.sin(angles * 2.3) * 0.6 + np.sin(angles * 3.9) * 0.3
    return struck(ring + noise(seconds, 700, 1.2, variant=foot) * 0.3, attack_s=0.005, decay=7)


def _handhold(hand: int) -> Floats:
    """A hand slaps the rock, and a boot scrapes after it."""
    slap = struck(noise(0.08, 800 + hand * 130, 1.2), attack_s=0.008, decay=4)
    scrape = arched(noise(0.25, 1900 - hand * 200, 1.0))
    return laid_out(((0, slap), (0.13, scrape * 0.4)))


def _timbers() -> Floats:
    """A boat takes someone's weight: a knock, a creak and a slop of water."""
    turns = turns_at(contour(0.45, (95, 135, 120)))
    creak = arched(np.sum([np.sin(turns * multiple) for multiple in range(3, 10)], axis=0))
    slop = struck(noise(0.6, 600, 1.3), attack_s=0.1, decay=3)
    return laid_out(((0, _plank(0)), (0.12, creak * 0.12), (0.2, slop * 0.4)))


def _shutter() -> Floats:
    tick = struck(noise(0.05, 2200, 1.2), attack_s=0.004, decay=5)
    return laid_out(((0, tick), (0.09, tick * 0.7)))


EFFECTS: dict[str, Callable[[], Floats]] = {
    **{
        f"{ground}{foot}": partial(_footstep, footfall, foot)
        for ground, footfall in FOOTFALLS.items()
        for foot in (0, 1)
    },
    **{f"wood{foot}": partial(_plank, foot) for foot in (0, 1)},
    **{f"handhold{hand}": partial(_handhold, hand) for hand in (0, 1)},
    "splash": lambda: struck(noise(0.9, 900, 1.8), attack_s=0.03, decay=3),
    "wing": lambda: struck(noise(0.8, 380, 1.2), attack_s=0.12, decay=2.5),
    "timbers": _timbers,
    "shutter": _shutter,
    "whistle": lambda: arched(np.sin(turns_at(contour(0.6, (1100, 1700, 1250, 1250, 1900))))),
    "boing": lambda: struck(np.sin(turns_at(contour(0.4, (130, 330, 260, 400)))), attack_s=0.015, decay=2),
}
"""A name that ends in 0 or 1 is for the left or the right."""
