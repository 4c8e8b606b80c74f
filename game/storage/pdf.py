"""A small PDF writer. Each page is one picture, so its words look as the game set them, in any script.

The same words lie unseen under the picture, so that they can be searched, copied and read aloud.
"""

import zlib
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..language import tr_later

POINTS_PER_MM = 72 / 25.4
_UP = 2  # PNG's filter that gives each row as its difference from the one above
_ROWS_AT_ONCE = 256
_SPACE_WIDTH = 0.278  # of Helvetica's, as a share of the letters' size
_FIRST_PAGE_OBJECT = 5
_OBJECTS_TO_A_PAGE = 3


class Paper(NamedTuple):
    name: str
    width_mm: float
    height_mm: float


PAPERS = {"a4": Paper("A4", 210, 297), "letter": Paper(tr_later("US Letter"), 215.9, 279.4)}


class PdfLine(NamedTuple):
    """Words, and their box in millimetres from the page's top left corner."""

    words: str
    left: float
    top: float
    width: float
    height: float


class PdfPage(NamedTuple):
    paper: Paper
    pixels: NDArray[np.uint8]
    """[row, column, RGB]. They fill the paper."""
    lines: Sequence[PdfLine]


def pdf_bytes(pages: Sequence[PdfPage], title: str) -> bytes:
    numbers = [_FIRST_PAGE_OBJECT + _OBJECTS_TO_A_PAGE * page for page in range(len(pages))]
    kids = " ".join(f"{number} 0 R" for number in numbers)
    objects = [
        b"<< /Type /Catalog /Pages 2 0 R /ViewerPreferences << /PrintScaling /None >> >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>".encode(),
        f"<< /Title {_text(title)} /Producer (Farshore) >>".encode(),
        b"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
    ]
    for number, page in zip(numbers, pages, strict=True):
        objects += [
            _page(page.paper, number),
            _stream("", zlib.compress(_drawing(page))),
            _picture(page.pixels),
        ]

    file = bytearray(b"%PDF-1.5\n%\xe2\xe3\xcf\xd3\n")
    index = f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        index += f"{len(file):010} 00000 n \n"
        file += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    trailer = f"trailer\n<< /Size {len(objects) + 1} /Root 1 0 R /Info 3 0 R >>\n"
    return bytes(file) + f"{index}{trailer}startxref\n{len(file)}\n%%EOF\n".encode()


def _text(words: str) -> str:
    """In hexadecimal, so that no letter can be taken for a part of the file."""
    return f"<FEFF{words.encode('utf-16-be', errors='replace').hex()}>"


def _points(*millimetres: float) -> str:
    return " ".join(f"{each * POINTS_PER_MM:.2f}" for each in millimetres)


def _page(paper: Paper, number: int) -> bytes:
    return (
        f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {_points(paper.width_mm, paper.height_mm)}] "
        f"/Contents {number + 1} 0 R "
        f"/Resources << /Font << /F 4 0 R >> /XObject << /P {number + 2} 0 R >> >> >>"
    ).encode()


def _drawing(page: PdfPage) -> bytes:
    """Each line is one unseen space, stretched over its box, that stands for its words."""
    _, width_mm, height_mm = page.paper
    orders = [f"q {_points(width_mm, 0, 0, height_mm, 0, 0)} cm /P Do Q", "BT 3 Tr /F 1 Tf"]
    for words, left, top, width, height in page.lines:
        place = _points(width / _SPACE_WIDTH, 0, 0, height * 0.7, left, height_mm - top - height * 0.75)
        orders.append(f"{place} Tm /Span << /ActualText {_text(words)} >> BDC ( ) Tj EMC")
    return "\n".join([*orders, "ET"]).encode()


def _picture(pixels: NDArray[np.uint8]) -> bytes:
    height, width, _ = pixels.shape
    rows = pixels.reshape(height, -1)
    packer = zlib.compressobj(4)
    packed = []
    above = np.zeros_like(rows[:1])
    for first in range(0, height, _ROWS_AT_ONCE):
        band = rows[first : first + _ROWS_AT_ONCE]
        packed.append(
            packer.compress(np.insert(np.diff(band, axis=0, prepend=above), 0, _UP, axis=1).tobytes())
        )
        above = band[-1:]
    about = (
        f"/Type /XObject /Subtype /Image /Width {width} /Height {height} /ColorSpace /DeviceRGB "
        f"/BitsPerComponent 8 /DecodeParms << /Predictor 12 /Colors 3 /Columns {width} >>"
    )
    return _stream(about, b"".join([*packed, packer.flush()]))


def _stream(about: str, packed: bytes) -> bytes:
    return (
        f"<< {about} /Filter /FlateDecode /Length {len(packed)} >>\nstream\n".encode()
        + packed
        + b"\nendstream"
    )
