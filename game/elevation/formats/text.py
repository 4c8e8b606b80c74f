"""Numbers that are written as text, however a person, a spreadsheet or Windows saved them."""

import codecs
import re
from collections.abc import Iterator

import numpy as np

from ...language import tr
from ...maths.grids import Floats
from ..raster import ElevationError
from ..reading import Reading

CHUNK_BYTES = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PLAIN = str.maketrans({"\r": "\n", "−": "-"} | dict.fromkeys('\t;"\x1a\xa0\ufeff', " "))
_SEPARATING_COMMA = re.compile(r",[^ \n]*,|,[ \n]|[ \n],")
_NOT_THOUSANDS = re.compile(r",(?![0-9]{3}(?![0-9]))|[0-9]{4},|(?<![0-9])0,")
_NO_COMMA = re.compile(r"(?<![^ \n])[0-9]{3}(?![^ \n])")


def _encoding_of(start: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if start.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in start[:2]:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return encoding


def plain_text(data: bytes) -> str:
    """In lower case, with plain spaces and line ends."""
    return data.decode(_encoding_of(data), errors="replace").lower().translate(_PLAIN)


def chunks_of(reading: Reading, ends: str = " \n") -> Iterator[str]:
    """The file as `plain_text`, in pieces that each stop at one of `ends`."""
    data = reading.file.read(CHUNK_BYTES)
    decoder = codecs.getincrementaldecoder(_encoding_of(data))(errors="replace")
    carried = ""
    done_bytes = 0
    while data:
        done_bytes += len(data)
        reading.report(done_bytes / reading.size_bytes)
        text = carried + decoder.decode(data).lower().translate(_PLAIN)
        data = reading.file.read(CHUNK_BYTES)
        end = max(map(text.rfind, ends)) + 1 if data else len(text)
        if not end and data:
            raise reading.damaged()
        carried = text[end:]
        yield text[:end]


def numbers_in(reading: Reading, text: str) -> Floats:
    if "," in text:
        text = _without_commas(reading, text)
    words = text.split()
    try:
        if "_" in text:  # Python would read 1_000
            raise ValueError
        return np.array(words, dtype=np.float64)
    except ValueError:
        raise not_a_number(reading, next(word for word in words if not is_number(word))) from None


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


def is_number(word: str) -> bool:
    try:
        np.array([word], dtype=np.float64)
    except ValueError:
        return False
    return "_" not in word


def not_a_number(reading: Reading, word: str) -> ElevationError:
    shown = "".join(letter if letter.isprintable() else "?" for letter in word[:20])
    return ElevationError(tr("{name} has “{word}” where a number should be.", name=reading.name, word=shown))
