"""Small operations on pictures and masks of any shape. Colours are indexed [channel, row, column]."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...maths.exact import Indices, Mask, tally
from ...maths.grids import Floats, blur, regions

Box = tuple[slice, slice]
"""Rows and columns."""


def count(mask: Mask) -> int:
    return int(np.count_nonzero(mask))


def share(part: Mask, whole: Mask) -> float:
    """How much of `whole` is also in `part`, from 0 to 1."""
    return count(part & whole) / max(count(whole), 1)


def percentile(values: NDArray[Any], percent: float) -> float:
    """0 if there are no values."""
    return float(np.sort(values, axis=None)[int((values.size - 1) * percent / 100)]) if values.size else 0.0


def usual_colour(colours: Floats, where: Mask) -> Floats:
    """The middle value of each channel, shaped to go with a picture."""
    return np.array([percentile(channel[where], 50) for channel in colours], dtype=np.float32)[:, None, None]


def brightness(colours: Floats) -> Floats:
    red, green, blue = colours
    return red * 0.3 + green * 0.5 + blue * 0.2


def along_rows(values: NDArray[Any], reach: int, pick: Callable[..., NDArray[Any]]) -> NDArray[Any]:
    """The np.minimum or np.maximum of everything within `reach` in the same row."""
    values = np.pad(values, ((0, 0), (reach, reach)), mode="edge")
    covered = 1
    while covered <= 2 * reach:
        step = min(covered, 2 * reach + 1 - covered)
        values = pick(values[:, :-step], values[:, step:])
        covered += step
    return values


def widened(values: NDArray[Any], reach: int) -> NDArray[Any]:
    """The greatest value within `reach`. This grows a mask."""
    return along_rows(along_rows(values.T, reach, np.maximum).T, reach, np.maximum)


def narrowed(values: NDArray[Any], reach: int) -> NDArray[Any]:
    return along_rows(along_rows(values.T, reach, np.minimum).T, reach, np.minimum)


def opened(values: NDArray[Any], reach: int) -> NDArray[Any]:
    """Without the parts that are no wider than twice `reach`."""
    return widened(narrowed(values, reach), reach)


def closed(values: NDArray[Any], reach: int) -> NDArray[Any]:
    """Without the gaps that are no wider than twice `reach`."""
    return narrowed(widened(values, reach), reach)


def inset(mask: Mask, reach: int) -> Mask:
    """Narrowed from the picture's edges too."""
    return narrowed(np.pad(mask, 1), reach)[1:-1, 1:-1]


def rim(mask: Mask, reach: int = 1) -> Mask:
    return mask & ~inset(mask, reach)


def quarters(values: NDArray[Any]) -> list[NDArray[Any]]:
    """The four pixels of each 2 by 2 block, as four pictures of half the size."""
    padding = [(0, 0)] * (values.ndim - 2) + [(0, length % 2) for length in values.shape[-2:]]
    even = np.pad(values, padding, mode="edge")
    return [even[..., row::2, column::2] for row in (0, 1) for column in (0, 1)]


def halved(values: Floats) -> Floats:
    first, second, third, fourth = quarters(values)
    return (first + second + third + fourth) * 0.25


def stretched(values: NDArray[Any], shape: tuple[int, ...]) -> NDArray[Any]:
    """At another size, by the nearest pixels."""
    rows, columns = (
        (2 * np.arange(new, dtype=np.int64) + 1) * old // (2 * new)
        for new, old in zip(shape, values.shape, strict=True)
    )
    return values[np.ix_(rows, columns)]


def without_lines(channel: Floats) -> Floats:
    """The middle one of seven values, across and then down. Thin lines and grain go, and edges stay sharp."""
    for _ in range(2):
        padded = np.pad(channel, ((3, 3), (0, 0)), mode="reflect" if len(channel) > 3 else "edge")
        near = [padded[start : start + len(channel)] for start in range(7)]
        for last in range(6, 2, -1):  # a bubble sort, as far as the middle
            for at in range(last):
                near[at : at + 2] = np.minimum(near[at], near[at + 1]), np.maximum(near[at], near[at + 1])
        channel = near[3].T
    return channel


def spread(channel: Floats, known: Mask) -> Floats:
    """The known values, carried smoothly across the rest."""

    def fill(totals: Floats, weights: Floats) -> Floats:
        own = totals / np.maximum(weights, np.float32(1e-9))
        if weights.all() or weights.size == 1:
            return own
        wider = blur(stretched(fill(halved(totals), halved(weights)), totals.shape))
        return np.where(weights > 0, own, wider)

    return fill(channel * known, known.astype(np.float32))


def touching(mask: Mask, seeds: Mask) -> Mask:
    """The patches of `mask` that have a seed in them."""
    labels = regions(mask)
    return mask & (tally(labels[seeds], int(labels.max()) + 1) > 0)[labels]


def filled(mask: Mask) -> Mask:
    """With everything that it encloses."""
    labels = regions(np.pad(~mask, 1, constant_values=True))
    return (labels != labels[0, 0])[1:-1, 1:-1]


def patches(mask: Mask, most: int, least_pixels: float = 1) -> Iterator[Mask]:
    """Each joined patch on its own, the largest first."""
    labels = regions(mask)
    sizes: Indices = tally(labels[mask])
    for label in np.argsort(-sizes, kind="stable")[:most]:
        if sizes[label] >= max(least_pixels, 1):
            yield labels == label


def largest(mask: Mask) -> Mask:
    return next(patches(mask, 1), mask)


def strokes_crossed(ink: Mask) -> Indices:
    """By each row."""
    return np.count_nonzero(ink & ~np.pad(ink, ((0, 0), (1, 0)))[:, :-1], axis=1).astype(np.int64)


def box_round(mask: Mask) -> Box:
    rows, columns = (np.flatnonzero(mask.any(axis=axis)) for axis in (1, 0))
    return slice(int(rows[0]), int(rows[-1]) + 1), slice(int(columns[0]), int(columns[-1]) + 1)


def extent(mask: Mask) -> int:
    """The longer side of the box round it."""
    return max(mask[box_round(mask)].shape) if mask.any() else 0
