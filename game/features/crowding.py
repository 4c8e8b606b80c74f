"""Whether a place is too near to others."""

from collections.abc import Iterable

from .ground import lengths
from .paths.network import Network

Location = tuple[float, float]
"""Metres east and south."""


def is_crowded(x: float, z: float, others: Iterable[Location], clear_m: float) -> bool:
    for other_x, other_z in others:
        east, south = other_x - x, other_z - z
        if east * east + south * south < clear_m * clear_m:
            return True
    return False


def off_the_paths_m(network: Network, x: float, z: float) -> float:
    return float(lengths(network.x - x, network.z - z).min())
