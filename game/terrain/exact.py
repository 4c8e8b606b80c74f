"""Randomness and arithmetic that give the same bits on every machine.

Generation may use only unsigned integer hashing, element-wise + - * / and sqrt, comparisons, min, max,
`bincount` and stable sorts. It may not use `exp`, `log`, `sin`, `**`, `@`, float `sum` or `mean`, numpy's
`Generator`, the default integer type or Python's `hash`: these vary with the CPU or the version.
"""

import hashlib
from decimal import Context, Decimal

import numpy as np
from numpy.typing import NDArray

Grid = NDArray[np.float32]
"""A square array indexed [row, column]."""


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
    bits *= np.uint32(0x7FEB352D)
    bits ^= bits >> np.uint32(15)
    bits *= np.uint32(0x846CA68B)
    values = bits.view(np.int32).astype(np.float32)
    values *= np.float32(reach / 2147483648.0)
    return values


def power_of_two(exponent: float) -> float:
    """2 to any power, in decimal arithmetic because the C library's `pow` differs between machines."""
    return float(Context(prec=30).power(Decimal(2), Decimal(repr(exponent))))
