"""Find postcards' ribbons anywhere in a picture, at any size, turned by quarters or mirrored.

Every ribbon opens with the same squares. Each line of pixels is searched for light and dark runs in their
proportions, as a bar code is. A match gives the squares' width, which is refined along the rest of the row.
The other rows are then sampled, and the ribbon's checksum decides.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from numpy.typing import NDArray

from ..maths.grids import Floats
from .ribbon import COLUMNS, OPENING, Woven, rows_announced, unpick, unpick_body

Greys = NDArray[np.uint8]

_LEAST_SQUARE_PX = 1.4
_THRESHOLDS = (156, 100, 200, 55)
"""Between a ribbon's two greys: as it was made, and then in a dimmed or a faded picture."""
_MOST_MISFIT = 0.27  # of a square: how far an edge of the opening may lie from where it belongs
_MOST_FIRST_ROWS = 150  # followed up in one direction, so that no picture takes long
_REACHES = (32, 56, 100, COLUMNS)  # in squares: the stages in which a row is followed
_SHARPENINGS = (0.0, 0.25, 0.5)  # shrinking blurs each square into its neighbours
_ROW_SHIFTS = (0.0, -0.15, 0.15, -0.3, 0.3)  # of a square, in case the first row's middle was misjudged
_STRETCHES = sorted(np.geomspace(0.5, 2, 141).tolist(), key=lambda stretch: abs(np.log(stretch)))
"""A square's height over its width, likeliest first."""
_LONG_STRETCHES = np.geomspace(0.5, 2, 2801)  # a small error adds up over a long ribbon's rows
_MOST_ROW_STEPS = 4

_OPENING_EDGES = np.flatnonzero(OPENING[1:] != OPENING[:-1]) + 1
"""In squares from the ribbon's end. The first is from light to dark, and they take turns."""
_OPENING_SPAN = int(_OPENING_EDGES[-1] - _OPENING_EDGES[0])


@dataclass(frozen=True)
class FirstRow:
    """Where a first row seems to lie, in pixels. A pixel's middle is at its whole number."""

    left: float
    y: float
    square: float


def find_ribbons(grey: Greys) -> set[Woven]:
    """Those that show best. Other thresholds, and smoother copies, are tried only if there are none.

    A long ribbon whose body cannot be read is given only if nothing else is found.
    """
    copies = [grey]
    for _ in range(2):  # halving smooths away grain and dithering
        copies.append(_halved(copies[-1]))
    ways = [way for copy in copies for way in (copy, np.ascontiguousarray(copy.T))]
    torn: set[Woven] = set()
    for threshold in _THRESHOLDS:
        for pair in zip(ways[::2], ways[1::2], strict=True):
            found = {woven for way in pair for woven in _ribbons_along_rows(way, threshold)}
            if whole := {woven for woven in found if woven.body or not woven.body_rows}:
                return whole
            torn = torn or found
    return torn


def _halved(grey: Greys) -> Greys:
    even = grey[: len(grey) // 2 * 2, : grey.shape[1] // 2 * 2]
    rows = even[::2].astype(np.uint16) + even[1::2]
    return ((rows[:, ::2] + rows[:, 1::2]) // 4).astype(np.uint8)


def _ribbons_along_rows(grey: Greys, threshold: int) -> Iterator[Woven]:
    if grey.shape[1] < COLUMNS * _LEAST_SQUARE_PX or len(grey) < 2:
        return
    dark = (grey < threshold).ravel()
    edges = np.flatnonzero(dark[1:] != dark[:-1]).astype(np.int32)
    # Turned half round, the picture has the same edges in the opposite order.
    for way, way_edges in ((grey, edges), (grey[::-1, ::-1], grey.size - 2 - edges[::-1])):
        for first_row in _first_rows(way, way_edges, threshold):
            if woven := _read(way, _followed(way, first_row, threshold)):
                yield woven


def _first_rows(grey: Greys, edges: NDArray[np.int32], threshold: int) -> list[FirstRow]:
    """`edges` numbers each pixel that differs from the next. The most convincing rows come first."""
    width = grey.shape[1]
    rows, columns = np.divmod(_roughly_like_the_opening(edges), width)
    sound = (rows[:, 0] == rows[:, -1]) & (columns[:, -1] < width - 1)
    sound &= grey[rows[:, 0], columns[:, 0]] >= threshold
    rows, columns = rows[sound], columns[sound]
    xs = _crossings(grey[rows, columns], grey[rows, columns + 1], threshold) + columns

    terms = _line_terms(_OPENING_EDGES, OPENING[_OPENING_EDGES])
    fits = xs @ np.linalg.pinv(terms).T
    lefts, squares, _ = fits.T
    misfits = np.abs(xs - fits @ terms.T).max(axis=1) / squares
    has_room = (lefts > -squares - 1) & (lefts + squares * COLUMNS * 0.95 < width)
    good = np.flatnonzero((misfits < _MOST_MISFIT) & has_room & (squares >= _LEAST_SQUARE_PX))

    # The lines of pixels through one row of squares all match. Their middle is that of the row.
    groups: dict[tuple[int, int], list[int]] = {}
    for match in good.tolist():
        row, column = int(rows[match, 0]), int(columns[match, 0])
        above = [(row - up, column + aside) for up, aside in product((1, 2), (0, -1, 1, -2, 2))]
        group = next((groups.pop(key) for key in above if key in groups), [])
        group.append(match)
        groups[row, column] = group
    ranked = sorted(groups.values(), key=lambda group: misfits[group[len(group) // 2]] / len(group))
    return [
        FirstRow(lefts[group].mean(), rows[group, 0].mean(), squares[group].mean())
        for group in ranked[:_MOST_FIRST_ROWS]
    ]


def _roughly_like_the_opening(edges: NDArray[np.int32]) -> NDArray[np.int32]:
    """Each run of edges that is spaced like the opening, as far as whole pixels can tell."""
    count = len(_OPENING_EDGES)
    spans = edges[count - 1 :] - edges[: max(len(edges) - count + 1, 0)]
    firsts = np.flatnonzero(spans >= _OPENING_SPAN * _LEAST_SQUARE_PX - 1)
    square = spans[firsts].astype(np.float32) / _OPENING_SPAN
    for number in reversed(range(1, count - 1)):
        expected = square * int(_OPENING_EDGES[number] - _OPENING_EDGES[0])
        near = np.abs(edges[firsts + number] - edges[firsts] - expected) <= square * 0.4 + 0.8
        firsts = firsts[near]
        square = square[near]
    return edges[firsts[:, None] + np.arange(count)]


def _crossings(before: Floats, after: Floats, threshold: float) -> Floats:
    """How far from one pixel to the next the grey passes the threshold, from 0 to 1."""
    before = before.astype(np.float32)
    return (threshold - before) / (after - before)


def _line_terms(squares: Floats, into_dark: Floats) -> Floats:
    """For fitting x = left + square * width ± spread. A threshold off the middle spreads the dark squares."""
    return np.stack((np.ones(len(squares)), squares, np.where(into_dark, -1, 1)), axis=1)


def _followed(grey: Greys, first_row: FirstRow, threshold: int) -> FirstRow:
    """Fit the squares to ever more of the row's edges."""
    line = _greys_at(grey, np.arange(grey.shape[1]), np.array([first_row.y]))[0]
    dark = line < threshold
    columns = np.flatnonzero(dark[1:] != dark[:-1])
    xs = columns + _crossings(line[columns], line[columns + 1], threshold)
    left = first_row.left
    square = first_row.square
    for reach in _REACHES:
        numbers = np.rint((xs - left) / square)
        inside = (numbers > 0) & (numbers < reach)
        if np.count_nonzero(inside) < reach / 4:  # half of all neighbours differ in a real ribbon
            break
        terms = _line_terms(numbers[inside], dark[columns[inside] + 1])
        left, square, _ = np.linalg.lstsq(terms, xs[inside], rcond=None)[0]
    return FirstRow(left, first_row.y, square)


def _read(grey: Greys, first_row: FirstRow) -> Woven | None:
    square = first_row.square
    xs = first_row.left + (np.arange(COLUMNS) + 0.5) * square
    announced = (
        rows_announced(_dark_squares(grey, xs, first_row.y, square, 1, each)) for each in _SHARPENINGS
    )
    rows = next(filter(None, announced), None)
    if rows is None:
        return None
    unstretched = product([1.0], _ROW_SHIFTS, _SHARPENINGS)
    stretched = product(_STRETCHES[1:], [0.0], [_SHARPENINGS[1]])
    for stretch, shift, sharpening in (*unstretched, *stretched):
        for way in (-1, 1):  # the other rows lie above, or below in a mirrored picture
            squares = _dark_squares(
                grey, xs, first_row.y + shift * square, way * stretch * square, rows, sharpening
            )
            if woven := unpick(squares):
                return replace(woven, body=_body(grey, xs, first_row, woven)) if woven.body_rows else woven
    return None


def _body(grey: Greys, xs: Floats, first_row: FirstRow, woven: Woven) -> bytes | None:
    rows = woven.body_rows
    for first_y, row_step in _likely_rows(grey, xs, first_row, rows):
        for sharpening in _SHARPENINGS:
            if body := unpick_body(
                woven, _dark_squares(grey, xs, first_y + row_step, row_step, rows, sharpening)
            ):
                return body
    return None


def _likely_rows(grey: Greys, xs: Floats, first_row: FirstRow, rows: int) -> Iterator[tuple[float, float]]:
    """The first row's middle and the step from row to row. Greys change most at the rows' edges."""
    square = first_row.square
    for shift, way in product(_ROW_SHIFTS, (-1, 1)):
        yield first_row.y + shift * square, way * square
    lines = np.arange(len(grey))
    greys = _greys_at(grey, xs, lines)
    changes = np.abs(np.diff(greys, axis=0)).mean(axis=1)  # from each line of pixels to the next
    steps = np.concatenate((-_LONG_STRETCHES, _LONG_STRETCHES)) * square
    middles = steps[:, None] * np.arange(1, rows + 1)
    for shift in _ROW_SHIFTS:
        ys = first_row.y + shift * square + middles
        at_edges, at_middles = (
            np.interp(each, lines[:-1] + 0.5, changes, left=0, right=0)
            for each in (ys - steps[:, None] / 2, ys)
        )
        for best in np.argsort((at_middles - at_edges).sum(axis=1))[:_MOST_ROW_STEPS]:
            yield first_row.y + shift * square, steps[best]


def _dark_squares(
    grey: Greys, xs: Floats, first_y: float, row_step: float, rows: int, sharpening: float
) -> NDArray[np.bool_]:
    """A row beyond each end is sampled too, for the sharpening."""
    greys = _greys_at(grey, xs, first_y + np.arange(-1, rows + 1) * row_step)
    middle = np.percentile(greys[1], (15, 85)).mean()
    around = np.pad(greys, ((0, 0), (1, 1)), mode="edge")
    neighbours = (around[:-2, 1:-1] + around[2:, 1:-1] + around[1:-1, :-2] + around[1:-1, 2:]) / 4
    return greys[1:-1] - middle < (neighbours - middle) * sharpening


def _greys_at(grey: Greys, xs: Floats, ys: Floats) -> Floats:
    """[y, x], blended between pixels. Beyond the picture, its edge goes on."""
    height, width = grey.shape
    xs = np.clip(xs, 0, width - 1.001)
    ys = np.clip(ys, 0, height - 1.001)[:, None]
    columns, rows = xs.astype(np.intp), ys.astype(np.intp)
    east, south = xs - columns, ys - rows
    upper = grey[rows, columns] * (1.0 - east) + grey[rows, columns + 1] * east
    lower = grey[rows + 1, columns] * (1.0 - east) + grey[rows + 1, columns + 1] * east
    return upper * (1 - south) + lower * south
