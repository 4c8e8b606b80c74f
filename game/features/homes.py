"""Where each herd, flock and family lives. The same on every machine, as `exact.py` asks."""

from typing import NamedTuple

import numpy as np

from ..maths.exact import Dice, Indices, Mask
from ..maths.grids import grow
from ..world.world import World
from .features import features_of
from .habitats import Habitat, HabitatMap, habitats_of
from .once import once_per_land
from .species import MIDNIGHT, NOON, species_of
from .species_traits import Behaviour, Species

_SQUARE_POINTS = 4  # of the habitat map. A square this wide has one home at most, and one more for the night
_NEAR_A_PATH_POINTS = 1
_CHANCE_BY_A_PATH, _CHANCE_ELSEWHERE = 0.68, 0.12
_SURE_HOMES = 3
"""Each species has this many whatever its luck, and a rarity has no others."""
_CROWDING = {Habitat.BANK: 3, Habitat.LAKE: 3, Habitat.SHORE: 2}
"""Where there is little of a habitat, its own species come first."""
_SPARSENESS = {Habitat.SEA: 0.16, Habitat.OPEN_SEA: 0.07}


class Home(NamedTuple):
    species: Species
    x: float
    z: float


@once_per_land
def homes_of(world: World) -> list[Home]:
    habitats, living = habitats_of(world), species_of(world)
    dice = Dice(world.spec.seed, "homes")
    by_a_path = _near_paths(world, habitats)
    size = len(by_a_path)
    settled = [(species, point) for species in living for point in _sure(species, habitats, by_a_path, dice)]

    common = [species for species in living if not species.rare]
    by_day = [species for species in common if species.hours.include(NOON)]
    by_night = [species for species in common if not species.hours.include(NOON)]
    vacant = np.ones(_squares(size) * _squares(size), dtype=bool)
    for shift in (by_day, by_night):
        points = _one_in_each_square(by_a_path, dice)
        chosen = _settle(shift, habitats, points, by_a_path, dice)
        for square in np.flatnonzero(vacant & (chosen >= 0)).tolist():
            species = shift[chosen[square]]
            settled.append((species, int(points[square])))
            vacant[square] = not species.hours.include(MIDNIGHT)
    spacing_m = habitats.spacing_m
    homes = [Home(species, point % size * spacing_m, point // size * spacing_m) for species, point in settled]
    return homes + _over_landmarks(world, living)


def _over_landmarks(world: World, living: tuple[Species, ...]) -> list[Home]:
    """Birds wheel over the landing and over every second landmark."""
    soarers = [species for species in living if species.behaviour is Behaviour.SOARS][-1:]
    spots = [(world.spawn.x, world.spawn.z), *((mark.x, mark.z) for mark in world.landmarks[::2])]
    return [Home(species, x, z) for species in soarers for x, z in spots]


def _near_paths(world: World, habitats: HabitatMap) -> Mask:
    network, near = features_of(world).paths.network, np.zeros_like(habitats.masks[Habitat.MEADOW])
    rows, columns = ((line / habitats.spacing_m + 0.5).astype(np.int64) for line in (network.z, network.x))
    near[np.clip(rows, 0, len(near) - 1), np.clip(columns, 0, len(near) - 1)] = True
    return grow(near, _NEAR_A_PATH_POINTS)


def _sure(species: Species, habitats: HabitatMap, by_a_path: Mask, dice: Dice) -> list[int]:
    points = np.flatnonzero(habitats.masks[species.habitats[0]])
    scores = dice.fractions(len(points)) + by_a_path.ravel()[points]
    chosen = []
    for _ in range(min(_SURE_HOMES, len(points))):
        best = int(scores.argmax())
        chosen.append(int(points[best]))
        scores[best] = -1
    return chosen


def _squares(size: int) -> int:
    return size // _SQUARE_POINTS


def _one_in_each_square(by_a_path: Mask, dice: Dice) -> Indices:
    """Flat indices of points, beside a path where the square has one."""
    size, side = len(by_a_path), _squares(len(by_a_path))
    grid = np.arange(size * size, dtype=np.int64).reshape(size, size)[
        : side * _SQUARE_POINTS, : side * _SQUARE_POINTS
    ]
    points = grid.reshape(side, _SQUARE_POINTS, side, _SQUARE_POINTS).swapaxes(1, 2).reshape(side * side, -1)
    scores = dice.fractions(points.size).reshape(points.shape) + by_a_path.ravel()[points]
    return points[np.arange(len(points)), np.argmax(scores, axis=1)]


def _settle(
    shift: list[Species], habitats: HabitatMap, points: Indices, by_a_path: Mask, dice: Dice
) -> Indices:
    """For each point, an index into `shift`, or -1 if nothing lives there."""
    if not shift:
        return np.full(len(points), -1, dtype=np.int64)
    here = {habitat: mask.ravel()[points] for habitat, mask in habitats.masks.items()}
    claims = np.zeros((len(shift), len(points)), dtype=np.int64)
    for claim, species in zip(claims, shift, strict=True):
        first, *others = species.habitats
        for habitat in others:
            claim[here[habitat]] = species.plenty
        claim[here[first]] = species.plenty * 2 * _CROWDING.get(first, 1)
    ladder = np.cumsum(claims, axis=0)
    chosen = np.count_nonzero(ladder <= dice.fractions(len(points)).astype(np.float64) * ladder[-1], axis=0)

    chance = np.where(by_a_path.ravel()[points], _CHANCE_BY_A_PATH, _CHANCE_ELSEWHERE)
    share = np.ones(len(points))
    for habitat, sparseness in _SPARSENESS.items():
        share[here[habitat] & ~by_a_path.ravel()[points]] = sparseness
    return np.where((ladder[-1] > 0) & (dice.fractions(len(points)) < chance * share), chosen, -1)
