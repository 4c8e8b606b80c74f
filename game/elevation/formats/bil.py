"""Packed numbers (.bil, .bip, .bsq and .flt) with a .hdr beside them, in ESRI's form or ENVI's."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...language import tr
from ...maths.grids import Floats
from ..raster import ElevationError, Placement, Raster, white_of
from ..reading import Reading
from ..sidecars import BandNotes, unreadable_beside, with_sidecars
from ..systems import MapSystem, system_in, unit_named
from .ascii_grid import placement_in
from .text import is_number, plain_text

SUFFIXES = (".bil", ".bip", ".bsq", ".flt")
SHARED_SUFFIXES = (".dem", ".dat", ".img", ".bin")
"""Other formats have these too."""
_MOST_HEADING_BYTES = 1 << 14
_ESRI_LINE = re.compile(r"^ *([a-z_]+)[ =]+(\S+)", re.MULTILINE)
_ENVI_LINE = re.compile(r"^ *([a-z][a-z ]{0,40}?) *= *(\{[^}]*\}|.*)", re.MULTILINE)
_ENVI_KINDS = {"1": "u1", "2": "i2", "3": "i4", "4": "f4", "5": "f8", "12": "u2", "13": "u4"}
_KINDS = (*_ENVI_KINDS.values(), "i1")


@dataclass(frozen=True)
class _Heading:
    rows: int
    columns: int
    kind: np.dtype[Any]
    bands: int
    interleave: str
    """`bil` has the bands side by side in each row, `bip` in each point, and `bsq` one after another."""
    skipped_bytes: int
    row_bytes: int
    """0 unless the rows are padded."""
    placement: Placement | None
    system: MapSystem
    notes: BandNotes


def heading_beside(reading: Reading) -> str:
    data = reading.companion(".hdr", "*.hdr")[:_MOST_HEADING_BYTES]
    return data.decode("latin-1").lower() if data.startswith(b"ENVI") else plain_text(data)


def read_bil(reading: Reading) -> Raster:
    """The heights are the first band."""
    if not (text := heading_beside(reading)):
        raise ElevationError(
            tr("{name} needs the .hdr file that came with it. Put that beside it.", name=reading.name)
        )
    try:
        heading = _envi_heading(text) if text.startswith("envi") else _esri_heading(reading, text)
    except (KeyError, ValueError, IndexError, OverflowError) as error:
        raise unreadable_beside(reading, ".hdr") from error
    several = tr("The heights are band {band} of {bands}.", band=1, bands=heading.bands)
    raster = Raster(
        reading.suffix[1:].upper(),
        _first_band(reading, heading),
        placement=heading.placement,
        system=heading.system,
        white=white_of(heading.kind),
        remarks=(several,) if heading.bands > 1 else (),
    )
    return with_sidecars(reading, raster, heading.notes)


def _first_band(reading: Reading, heading: _Heading) -> Floats:
    heights = reading.new_grid(heading.rows, heading.columns)
    bands_in_a_row = 1 if heading.interleave == "bsq" else heading.bands
    apart = heading.bands if heading.interleave == "bip" else 1
    row_bytes = max(heading.columns * bands_in_a_row * heading.kind.itemsize, heading.row_bytes)
    wanted_bytes = heading.skipped_bytes + heading.rows * row_bytes * heading.bands // max(bands_in_a_row, 1)
    if heading.bands < 1 or reading.size_bytes >= wanted_bytes + row_bytes:
        raise ElevationError(tr("{name} is not the size that its .hdr file gives.", name=reading.name))
    reading.take(heading.skipped_bytes)
    for row in range(heading.rows):
        heights[row] = np.frombuffer(reading.take(row_bytes), heading.kind, heading.columns * apart)[::apart]
        reading.report((row + 1) / heading.rows)
    return heights


def _esri_heading(reading: Reading, text: str) -> _Heading:
    words = dict(_ESRI_LINE.findall(text.replace(",", ".")))
    numbers = {key: float(word) for key, word in words.items() if is_number(word)}
    rows, columns, bands = int(numbers["nrows"]), int(numbers["ncols"]), int(numbers.get("nbands", 1))
    size = (
        int(numbers["nbits"]) // 8
        if "nbits" in numbers
        else reading.size_bytes // (rows * columns * bands or 1)
    )
    sort = words.get("pixeltype", "")
    if "float" in sort or (not sort and size > 2 and _holds_floats(reading, words)):
        letter = "f"
    else:  # SRTM's and GTOPO30's are signed, and do not say so
        letter = "u" if sort.startswith("unsigned") or (size == 1 and not sort) else "i"
    placement = placement_in(numbers, rows)
    if "xdim" in numbers:
        east_step, south_step = numbers["xdim"], numbers.get("ydim", numbers["xdim"])
        placement = Placement(numbers.get("ulxmap", 0), numbers.get("ulymap", 0), east_step, abs(south_step))
    interleave = words.get("layout", reading.suffix[1:])
    return _Heading(
        rows,
        columns,
        _kind(f"{letter}{size}", _is_big_endian(words)),
        bands,
        interleave,
        int(numbers.get("skipbytes", 0)),
        0 if interleave == "bsq" else int(numbers.get("totalrowbytes", 0)),
        placement,
        MapSystem(),
        BandNotes(numbers.get("nodata", numbers.get("nodata_value"))),
    )


def _is_big_endian(words: dict[str, str]) -> bool:
    return words.get("byteorder", "").startswith("m")


def _holds_floats(reading: Reading, words: dict[str, str]) -> bool:
    """For 32 bits of no stated sort. Read as whole numbers, floats are all in the millions."""
    sample = reading.file.read(1 << 16)
    reading.file.seek(0)
    numbers = np.frombuffer(sample, _kind("i4", _is_big_endian(words)), len(sample) // 4)
    return not ((numbers != 0) & (numbers > -(1 << 20)) & (numbers < 1 << 20)).any()


def _kind(name: str, big_endian: bool) -> np.dtype[Any]:
    if name not in _KINDS:
        raise ValueError(name)
    return np.dtype((">" if big_endian else "<") + name)


def _envi_heading(text: str) -> _Heading:
    """Its `map info` is a projection, a column and a row from 1, their x and y, and the two steps."""
    words = {key: value.strip("{} \r\n") for key, value in _ENVI_LINE.findall(text)}
    placement = None
    system = MapSystem()
    if info := words.get("map info"):
        projection, *rest = info.split(",")
        column, row, x, y, east_step, south_step = map(float, rest[:6])
        if re.search("rotation=[-0.]*[1-9]", info):
            raise ValueError("it is turned")
        placement = Placement(
            x + (1.5 - column) * east_step, y - (1.5 - row) * south_step, east_step, south_step
        )
        in_degrees = None if "arbitrary" in projection else "geographic" in projection
        system = MapSystem(in_degrees, unit_named(info.partition("units")[2].strip(" =")))

    def first(key: str, usual: str) -> float:
        return float(words.get(key, usual).split(",")[0])

    return _Heading(
        int(words["lines"]),
        int(words["samples"]),
        _kind(_ENVI_KINDS[words["data type"]], words.get("byte order") == "1"),
        int(words.get("bands", 1)),
        words.get("interleave", "bsq"),
        int(words.get("header offset", 0)),
        0,
        placement,
        system_in(words.get("coordinate system string", "")).or_else(system),
        BandNotes(
            first("data ignore value", "nan"),
            first("data gain values", "1"),
            first("data offset values", "0"),
        ),
    )
