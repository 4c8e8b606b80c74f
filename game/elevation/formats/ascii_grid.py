"""ESRI's ASCII grid (.asc): a few lines of heading, then the heights as text, row by row from the north."""

import re
from itertools import chain

from ...language import tr
from ...maths.grids import Floats
from ..raster import ElevationError, Placement, Raster
from ..reading import Reading
from ..sidecars import BandNotes, with_sidecars
from .text import CHUNK_BYTES, chunks_of, not_a_number, numbers_in

_MOST_CHARACTERS_EACH = 64
_KEYS = ("ncols", "nrows", "[xy]ll(?:corner|center|centre)", "cellsize", "d[xy]", "nodata(?:_value)?")
_HEADING_LINE = re.compile(rf"({'|'.join(_KEYS)})[ =:,]+([^ \n]+?)[ ,]*\n[ ,\n]*")


def starts_like_a_grid(start: bytes) -> bool:
    return bool(re.search(rb"n(cols|rows)\b", start.replace(b"\0", b"").lower()))


def read_ascii_grid(reading: Reading) -> Raster:
    chunks = chunks_of(reading)
    heading, rest = _heading(reading, next(chunks, ""))
    rows, columns = int(heading["nrows"]), int(heading["ncols"])
    heights = reading.new_grid(rows, columns)
    if reading.size_bytes > heights.size * _MOST_CHARACTERS_EACH + CHUNK_BYTES:
        raise _too_many(reading, heights)
    _check_rows(reading, rest, rows, columns)

    filled = 0
    flat = heights.reshape(-1)
    for text in chain([rest], chunks):
        numbers = numbers_in(reading, text)
        if filled + len(numbers) > len(flat):
            raise _too_many(reading, heights)
        flat[filled : filled + len(numbers)] = numbers
        filled += len(numbers)
    if filled < len(flat):
        raise ElevationError(
            tr(
                "{name} is cut short: it has {found} of the {wanted} heights that its heading promises.",
                name=reading.name,
                found=filled,
                wanted=len(flat),
            )
        )
    raster = Raster("ESRI ASCII", heights, placement=placement_in(heading, rows))
    return with_sidecars(reading, raster, BandNotes(heading.get("nodata_value", heading.get("nodata"))))


def _heading(reading: Reading, text: str) -> tuple[dict[str, float], str]:
    """The heading's numbers, and the text that follows. A title above it is passed over."""
    heading = {}
    first = _HEADING_LINE.search(text, 0, 4096)
    position = first.start() if first else 0
    while line := _HEADING_LINE.match(text, position):
        try:
            heading[line[1]] = float(line[2].replace(",", "."))
        except ValueError:
            raise not_a_number(reading, line[2]) from None
        position = line.end()
    if not all(heading.get(key, 0.5).is_integer() for key in ("ncols", "nrows")):
        raise ElevationError(
            tr("{name} does not start with the ncols and nrows of an ASCII grid.", name=reading.name)
        )
    return heading, text[position:]


def _check_rows(reading: Reading, text: str, rows: int, columns: int) -> None:
    """Rows may be wrapped anywhere, so only the total is binding. But swapped sides would give that total."""
    lines = [line.split() for line in text.split("\n", 8)[:-1] if line.strip()]
    if rows != columns and columns % rows and len(lines) > 2 and all(len(line) == rows for line in lines):
        raise ElevationError(
            tr("The ncols and nrows of {name} are the wrong way round for its lines.", name=reading.name)
        )


def _too_many(reading: Reading, heights: Floats) -> ElevationError:
    return ElevationError(
        tr(
            "{name} holds more than the {wanted} heights that its heading promises.",
            name=reading.name,
            wanted=heights.size,
        )
    )


def placement_in(heading: dict[str, float], rows: int) -> Placement | None:
    """From ESRI's lines for the lower left corner and the size of a cell."""
    east_step, south_step = (heading.get(key, heading.get("cellsize")) for key in ("dx", "dy"))
    if east_step is None or south_step is None:
        return None
    south_step = abs(south_step)
    west = _corner(heading, "xll") + (east_step / 2 if "xllcorner" in heading else 0)
    north = _corner(heading, "yll") + south_step * (rows - (0.5 if "yllcorner" in heading else 1))
    return Placement(west, north, east_step, south_step)


def _corner(heading: dict[str, float], start: str) -> float:
    """The value of a line such as xllcorner or xllcenter, or 0 if there is none."""
    return next((value for key, value in heading.items() if key.startswith(start)), 0.0)
