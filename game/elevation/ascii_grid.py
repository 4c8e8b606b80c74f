"""ESRI's ASCII grid (.asc): a few lines of heading, then the heights as text, row by row from the north."""

import codecs
import math
import re
from collections.abc import Iterator
from itertools import chain

import numpy as np

from ..language import tr
from ..maths.grids import Floats
from .raster import FOOT_M, ElevationError, Graticule, Raster, Reading, mark_voids

_CHUNK_BYTES = 1 << 20
_MOST_CHARACTERS_EACH = 64
_KEYS = ("ncols", "nrows", "[xy]ll(?:corner|center|centre)", "cellsize", "d[xy]", "nodata(?:_value)?")
_HEADING_LINE = re.compile(rf"({'|'.join(_KEYS)})[ =:,]+([^ \n]+?)[ ,]*\n[ ,\n]*")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PLAIN = str.maketrans({"\r": "\n", "−": "-"} | dict.fromkeys('\t;"\x1a\xa0\ufeff', " "))
_SEPARATING_COMMA = re.compile(r",[^ \n]*,|,[ \n]|[ \n],")
_NOT_THOUSANDS = re.compile(r",(?![0-9]{3}(?![0-9]))|[0-9]{4},|(?<![0-9])0,")
_NO_COMMA = re.compile(r"(?<![^ \n])[0-9]{3}(?![^ \n])")
_CERTAINLY_DEGREES = 0.005
_ABSURD_SLOPE = 5.0


def starts_like_a_grid(start: bytes) -> bool:
    return bool(re.search(rb"n(cols|rows)\b", start.replace(b"\0", b"").lower()))


def read_ascii_grid(reading: Reading) -> Raster:
    chunks = _chunks(reading)
    heading, rest = _heading(reading, next(chunks, ""))
    rows, columns = int(heading["nrows"]), int(heading["ncols"])
    heights = reading.new_grid(rows, columns)
    if reading.size_bytes > heights.size * _MOST_CHARACTERS_EACH + _CHUNK_BYTES:
        raise _too_many(reading, heights)
    _check_rows(reading, rest, rows, columns)

    filled = 0
    flat = heights.reshape(-1)
    for text in chain([rest], chunks):
        numbers = _numbers(reading, text)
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
    mark_voids(heights, heading.get("nodata_value", heading.get("nodata")))
    return _placed(reading, heading, heights)


def _chunks(reading: Reading) -> Iterator[str]:
    """The text in lower case with plain spaces, in pieces that never part a number."""
    data = reading.file.read(_CHUNK_BYTES)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    decoder = codecs.getincrementaldecoder(encoding)(errors="replace")
    carried = ""
    done_bytes = 0
    while data:
        done_bytes += len(data)
        reading.report(done_bytes / reading.size_bytes)
        text = carried + decoder.decode(data).lower().translate(_PLAIN)
        data = reading.file.read(_CHUNK_BYTES)
        end = max(text.rfind(" "), text.rfind("\n")) + 1 if data else len(text)
        if not end and data:
            raise reading.damaged()
        carried = text[end:]
        yield text[:end]


def _heading(reading: Reading, text: str) -> tuple[dict[str, float], str]:
    """The heading's numbers, and the text that follows. A title above it is passed over."""
    heading = {}
    first = _HEADING_LINE.search(text, 0, 4096)
    position = first.start() if first else 0
    while line := _HEADING_LINE.match(text, position):
        try:
            heading[line[1]] = float(line[2].replace(",", "."))
        except ValueError:
            raise _not_a_number(reading, line[2]) from None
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


def _numbers(reading: Reading, text: str) -> Floats:
    if "," in text:
        text = _without_commas(reading, text)
    words = text.split()
    try:
        if "_" in text:  # Python would read 1_000
            raise ValueError
        return np.array(words, dtype=np.float64)
    except ValueError:
        raise _not_a_number(reading, next(word for word in words if not _is_number(word))) from None


def _without_commas(reading: Reading, text: str) -> str:
    """A comma may part two numbers, or be a decimal mark. One that marks thousands is refused."""
    if _SEPARATING_COMMA.search(text):
        return text.replace(",", " ")
    if "." in text or (not _NOT_THOUSANDS.search(text) and _NO_COMMA.search(text)):
        raise ElevationError(
            tr(
                "The comma in “{number}” in {name} is unclear. Write heights like 1234.5.",
                name=reading.name,
                number=next(word for word in text.split() if "," in word)[:20],
            )
        )
    return text.replace(",", ".")


def _is_number(word: str) -> bool:
    try:
        np.array([word], dtype=np.float64)
    except ValueError:
        return False
    return "_" not in word


def _not_a_number(reading: Reading, word: str) -> ElevationError:
    shown = "".join(letter if letter.isprintable() else "?" for letter in word[:20])
    return ElevationError(tr("{name} has “{word}” where a number should be.", name=reading.name, word=shown))


def _too_many(reading: Reading, heights: Floats) -> ElevationError:
    return ElevationError(
        tr(
            "{name} holds more than the {wanted} heights that its heading promises.",
            name=reading.name,
            wanted=heights.size,
        )
    )


def _placed(reading: Reading, heading: dict[str, float], heights: Floats) -> Raster:
    """The heading has no units. A .prj file beside it may give them; otherwise the numbers must."""
    east_step, north_step = (heading.get(key, heading.get("cellsize")) for key in ("dx", "dy"))
    if east_step is None or north_step is None:
        return Raster("ESRI ASCII", heights)
    west = _corner(heading, "xll")
    south = _corner(heading, "yll")
    first_row = south + north_step * (len(heights) - (0.5 if "yllcorner" in heading else 1))
    fits_the_globe = abs(west) <= 361 and south >= -91 and first_row <= 91

    projection = reading.companion(".prj").lower()
    if b"projcs" in projection or b"projcrs" in projection:
        in_degrees = False
    elif b"geog" in projection or north_step < _CERTAINLY_DEGREES:
        in_degrees = fits_the_globe
    else:
        in_degrees = fits_the_globe and north_step <= 1 and _usual_step(heights) > _ABSURD_SLOPE * north_step
    if in_degrees:
        return Raster("ESRI ASCII", heights, graticule=Graticule(first_row, east_step, north_step))
    unit_m = FOOT_M if re.search(rb'unit\["[^"]{0,20}f(oo|ee)t', projection) else 1.0
    heights *= np.float32(unit_m)
    return Raster("ESRI ASCII", heights, cell_m=(east_step * unit_m, north_step * unit_m))


def _corner(heading: dict[str, float], start: str) -> float:
    """The value of a line such as xllcorner or xllcenter, or 0 if there is none."""
    return next((value for key, value in heading.items() if key.startswith(start)), 0.0)


def _usual_step(heights: Floats) -> float:
    steps = np.abs(np.diff(heights[:: 1 + len(heights) // 64], axis=1))
    known = steps[~np.isnan(steps)].tolist()
    return math.fsum(known) / max(len(known), 1)
