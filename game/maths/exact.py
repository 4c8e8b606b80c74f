"""Randomness and arithmetic that give the same bits on every machine.

Generation may use only unsigned integer hashing, element-wise + - * / and `root`, comparisons, min, max,
`bincount` and stable sorts. It may not use `exp`, `log`, `sin`, `**`, `@`, float `sum` or `mean`, numpy's
`Generator`, the default integer type or Python's `hash`: these vary with the CPU or the version. Numpy 1
and 2 also promote scalars differently, so a value taken from an array goes through `float` or `int` first.
"""

import hashlib
import math
from collections.abc import Mapping, Sequence
from decimal import Context, Decimal
from functools import lru_cache
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

T = TypeVar("T")
Mask = NDArray[np.bool_]
Indices = NDArray[np.int64]
Grid = NDArray[np.float32]
"""A square array indexed [row, column]."""

_FIRST_MIX = np.uint32(0x7FEB352D)
_SHIFT = np.uint32(15)
_SECOND_MIX = np.uint32(0x846CA68B)


def key_of(*parts: str | int) -> int:
    """A 64-bit key from a seed or another key and a purpose, such as `key_of(key, "rivers")`."""
    text = "\n".join(str(part) for part in parts)
    return int.from_bytes(hashlib.sha256(text.encode("utf-8")).digest()[:8], "little")


def scramble(key: int, indices: NDArray[np.integer]) -> NDArray[np.uint32]:
    """32 well-mixed bits for each non-negative index."""
    bits = (indices.astype(np.uint64) + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15) + np.uint64(key)
    for shift, multiplier in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        bits ^= bits >> np.uint64(shift)
        bits *= np.uint64(multiplier)
    return (bits >> np.uint64(32)).astype(np.uint32)


def lattice_bits(key: int, indices: NDArray[np.integer]) -> tuple[NDArray[np.uint32], NDArray[np.uint32]]:
    """The bits of these indices as rows and as columns, for `noise`."""
    return scramble(key_of(key, "rows"), indices), scramble(key_of(key, "columns"), indices)


def noise(row_bits: NDArray[np.uint32], column_bits: NDArray[np.uint32], reach: float) -> Grid:
    """A value in ±reach for each row and column, which depends on their bits alone."""
    bits = row_bits[:, None] ^ column_bits
    bits *= _FIRST_MIX
    bits ^= bits >> _SHIFT
    bits *= _SECOND_MIX
    values = bits.view(np.int32).astype(np.float32)
    values *= reach / 2147483648.0
    return values


@lru_cache(maxsize=16)
def power_of_two(exponent: float) -> float:
    """2 to any power, in decimal arithmetic because the C library's `pow` differs between machines."""
    return float(Context(prec=30).power(Decimal(2), Decimal(repr(exponent))))


def bearing_deg(east: float, south: float) -> float:
    """The heading of a direction to the nearest degree or so, from a polynomial in place of `atan2`."""
    ratio = min(abs(east), abs(south)) / max(abs(east), abs(south), 1e-9)
    angle = ratio * (45 + 15.64 * (1 - ratio))
    if abs(east) > abs(south):
        angle = 90 - angle
    if south > 0:
        angle = 180 - angle
    return float(round(angle if east >= 0 else -angle) % 360)


def length(east: float, south: float) -> float:
    return math.sqrt(east * east + south * south)


def root(values: NDArray[np.floating]) -> NDArray[np.floating]:
    """Correctly rounded square roots. On 32-bit ARM, numpy only estimates those of float32."""
    return np.sqrt(values, dtype=np.float64).astype(values.dtype, copy=False)


def tally(labels: NDArray[np.integer], least: int = 0) -> Indices:
    """How often each number occurs, for at least `least` numbers. A 32-bit numpy will not count int64."""
    return np.bincount(labels.ravel().astype(np.intp, copy=False), minlength=least).astype(np.int64)


class Dice:
    """A repeatable series of choices."""

    def __init__(self, *parts: str | int) -> None:
        self._key = key_of(*parts)
        self._throws = 0

    def key(self) -> int:
        self._throws += 1
        return key_of(self._key, self._throws)

    def between(self, low: float, high: float) -> float:
        return low + (high - low) * ((self.key() >> 11) / (1 << 53))

    def pick(self, choices: Sequence[T]) -> T:
        return choices[self.key() % len(choices)]

    def weighted(self, weights: Mapping[T, int]) -> T:
        return self.pick([choice for choice, weight in weights.items() for _ in range(weight)])

    def shuffled(self, choices: Sequence[T]) -> list[T]:
        return sorted(choices, key=lambda _: self.key())

    def direction(self) -> tuple[float, float]:
        """A unit vector."""
        while True:
            east, south = self.between(-1, 1), self.between(-1, 1)
            if 0.1 < (size := length(east, south)) <= 1:
                return east / size, south / size

    def fractions(self, count: int) -> NDArray[np.float32]:
        """`count` numbers from 0 up to 1."""
        bits = scramble(self.key(), np.arange(count, dtype=np.int64)) >> np.uint32(8)
        return bits.astype(np.float32) / np.float32(1 << 24)
