"""XYZ: a line of text for each point of a grid, with its east, its north and its height, in any order."""

import re
from collections.abc import Iterator
from itertools import chain

import numpy as np

from ...language import tr
from ...maths.exact import Indices
from ...maths.grids import Floats
from ..raster import ElevationError, Placement, Raster
from ..reading import MOST_SIDE, Reading
from ..reducing import rank_of
from ..sidecars import with_sidecars
from .text import chunks_of, numbers_in, plain_text

MOST_POINTS = 40_000_000
_NUMBER = r"[-+]?\.?\d[-+\d.e]*"
_POINT = re.compile(rf"^[ ,]*{_NUMBER}[ ,]+{_NUMBER}[ ,]+(?:{_NUMBER}|nan)", re.MULTILINE)
_FIRST_LINE = re.compile(rf"^[ ,]*{_NUMBER}[ ,]+{_NUMBER}(?:[ ,]|$)", re.MULTILINE)
_LABEL = re.compile(r"[ ,](?!nan\b)[^\W\d].*")
_COMMENT = re.compile(r"(?:#|//).*")
_LOOSE_COMMA = re.compile(r",(?![^ \n])|(?<![^ \n]),")
_NO_HEIGHT = re.compile(r"(?<![a-z])(?:na|n/a|null|none|nodata)(?![a-z])")
_COLUMN_NAMES = (
    "x|lon|lng|long|longitude|east(ing)?",
    "y|lat|latitude|north(ing)?",
    "z|h|elev.*|height|alt.*",
)
_MOST_HEADING_LETTERS = 4096
_LEAST_SHOWN_POINTS = 4
_SAME_PLACE = 2e-6  # of the grid's width; places closer than this differ only by rounding
_MOST_MISFIT_CELLS = 0.3
_LEAST_FILLED_SHARE = 0.05


def starts_like_points(start: bytes) -> bool:
    return len(_POINT.findall(plain_text(start))) >= _LEAST_SHOWN_POINTS


def read_xyz(reading: Reading) -> Raster:
    origin = None
    pieces = []
    count = 0
    for points in _points(reading):
        if origin is None:
            origin = np.array((points[0, 0], points[0, 1], 0), dtype=np.float64)
        pieces.append((points - origin).astype(np.float32))  # near the origin, 32 bits place them finely
        count += len(points)
        if count > MOST_POINTS:
            raise reading.too_many_points(MOST_POINTS)
    assert origin is not None
    east, north, values = np.concatenate(pieces).T
    pieces.clear()

    columns, east_step = _lines_of(reading, east)
    rows, south_step = _lines_of(reading, -north)
    shape = int(rows.max()) + 1, int(columns.max()) + 1
    if count < shape[0] * shape[1] * _LEAST_FILLED_SHARE:
        raise _scattered(reading)
    heights = reading.new_grid(*shape)
    heights.fill(np.nan)
    heights[rows, columns] = values
    if not np.array_equal(heights[rows, columns], values, equal_nan=True):  # one place has two heights
        raise _scattered(reading)
    placement = Placement(
        float(origin[0] + east.min()), float(origin[1] + north.max()), east_step, south_step
    )
    return with_sidecars(reading, Raster("XYZ", heights, placement=placement))


def _points(reading: Reading) -> Iterator[Floats]:
    """Rows of east, north and height, some thousands at a time. A title or a heading is passed over."""
    chunks = chunks_of(reading, ends="\n")
    text = next(chunks)
    first = _POINT.search(text, 0, _MOST_HEADING_LETTERS)
    if first is None:
        raise ElevationError(tr("{name} does not start with lines of x, y and height.", name=reading.name))
    line = _tidied(text[first.start() :].partition("\n")[0])
    labelled = bool(_LABEL.search(line))  # its last columns are words
    first_point = numbers_in(reading, _tidied(line, labelled))
    start = (_FIRST_LINE.search(text) or first).start()  # that may be a point with no height
    order = _order_of_columns(text[:start], first_point)
    for chunk in chain([text[start:]], chunks):
        if len(table := _table(reading, _tidied(chunk, labelled), len(first_point))):
            yield table[:, order]


def _tidied(text: str, labelled: bool = False) -> str:
    if "#" in text or "//" in text:
        text = _COMMENT.sub("", text)
    if "n" in text:
        text = _NO_HEIGHT.sub("nan", text)
    if labelled:
        text = _LABEL.sub("", text)
    return _LOOSE_COMMA.sub(" ", text) if "," in text else text


def _order_of_columns(heading: str, first_point: Floats) -> list[int]:
    """By their names, if the line above gives them. Otherwise x comes first, unless y is no latitude."""
    line = re.sub(r"\(.*?\)|\[.*?\]|[#/]", "", heading.strip().rpartition("\n")[2])
    names = [name.split("_")[0] for name in line.replace(",", " ").split()]
    order = [
        next((at for at, name in enumerate(names) if re.fullmatch(kind, name)), -1) for kind in _COLUMN_NAMES
    ]
    if all(0 <= at < len(first_point) for at in order):
        return order
    if len(first_point) < 3:
        raise ValueError("its commas are unclear")
    x, y = first_point[:2].tolist()
    latitude_first = abs(x) <= 90 < abs(y) <= 180 and x % 0.5 != 0 and y % 0.5 != 0
    return [1, 0, 2] if latitude_first else [0, 1, 2]


def _table(reading: Reading, text: str, columns: int) -> Floats:
    """Each line's numbers. A line that stops after its place has no height."""
    numbers = numbers_in(reading, text)
    lines = [line for line in text.split("\n") if line and not line.isspace()]
    if len(numbers) == len(lines) * columns:
        return numbers.reshape(-1, columns)
    table = np.full((len(lines), columns), np.nan, dtype=np.float64)
    for row, line in enumerate(lines):
        numbers = numbers_in(reading, line if " " in line.strip() else line.replace(",", " "))
        if len(numbers) < columns and text.endswith(line):
            raise reading.cut_short()
        if not 2 <= len(numbers) <= columns:
            raise ElevationError(
                tr(
                    "{name} has the line “{line}”, which is unlike its others.",
                    name=reading.name,
                    line=line[:40],
                )
            )
        table[row, : len(numbers)] = numbers
    return table


def _lines_of(reading: Reading, places: Floats) -> tuple[Indices, float]:
    """Which of the grid's evenly spaced lines each place is on, and the step from one to the next."""
    distinct = np.unique(places).astype(np.float64)
    span = float(distinct[-1] - distinct[0])
    if span == 0:
        return np.zeros(len(places), dtype=np.int64), 1.0
    if not np.isfinite(span):
        raise _scattered(reading)
    gaps = np.diff(distinct)
    usual_gap = rank_of(gaps[gaps > span * _SAME_PLACE], 0.4)
    last = int(np.rint(gaps / usual_gap).astype(np.int64).sum(dtype=np.int64))
    lines = (distinct - distinct[0]) * (last / span)
    if not 0 < last < MOST_SIDE or np.abs(lines - np.rint(lines)).max() > _MOST_MISFIT_CELLS:
        raise _scattered(reading)
    step = span / last
    return np.rint((places - np.float32(distinct[0])) / np.float32(step)).astype(np.int32), step


def _scattered(reading: Reading) -> ElevationError:
    return ElevationError(
        tr(
            "The points in {name} do not lie on a grid. Ask for a gridded file, or for a GeoTIFF.",
            name=reading.name,
        )
    )
