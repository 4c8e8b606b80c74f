"""Files that are little more than their numbers: SRTM .hgt, numpy's .npy, and .r16 and .raw."""

import ast
import math
import re
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...language import tr
from ..assumptions import FIRST_ROW, NORTH, SOUTH
from ..own_exports import note_beside, note_in, with_exported_scale
from ..raster import MOST_HEIGHT_M, USUAL_VOIDS, ElevationError, Placement, Raster, mark_voids
from ..reading import Reading
from ..systems import MapSystem

NPY_SIGNATURE = b"\x93NUMPY"
_MOST_NPY_HEADING_BYTES = 2000
_HGT_SHAPES = ((1201, 1201), (3601, 3601), (3601, 1801))  # rows and columns; the far north has half as many
_HGT_SIDE_STEP = 20  # other tiles have 121, 401 or 7201 points; a cut one may be square by chance
_HGT_CORNER = re.compile(r"([ns])([0-8][0-9])[-_ ]?([ew])([01][0-9]{2})")
_HGT_SYSTEM = MapSystem(in_degrees=True, height_unit_m=1.0)
_NAMED_SHAPE = re.compile(r"(?<![0-9])([0-9]{1,5}) ?[x×] ?([0-9]{1,5})(?![0-9])")
_RAW_KINDS = ("<u2", ">u2", "<i2", ">i2", "u1", "<f4")  # the likeliest first
_SAMPLE_BYTES = 1 << 20
_MOST_JUMPINESS = 0.6  # of land; numbers in no order have 1
_LEAST_JUDGED_SIDE = 17
_CLEARLY = 0.5
_SEAM_OVER_USUAL = 3
_SHUFFLING_PRIME = 7919


def read_hgt(reading: Reading) -> Raster:
    """One degree each way, named after its south-west corner."""
    corner = _HGT_CORNER.search(reading.name.lower())
    side = math.isqrt(reading.size_bytes // 2)
    squares = [(side, side)] if side % _HGT_SIDE_STEP == 1 else []
    shapes = [shape for shape in (*_HGT_SHAPES, *squares) if 2 * shape[0] * shape[1] == reading.size_bytes]
    if not shapes:
        raise ElevationError(
            tr("{name} is cut short, or is no SRTM tile: its length fits no square.", name=reading.name)
        )
    rows, columns = shapes[0]
    heights = reading.packed_grid(rows, columns, np.dtype(">i2"))
    mark_voids(heights)
    if corner is None:
        return Raster("SRTM", heights, system=_HGT_SYSTEM)
    south_deg = int(corner[2]) * (1 if corner[1] == "n" else -1)
    west_deg = int(corner[4]) * (1 if corner[3] == "e" else -1)
    placement = Placement(west_deg, south_deg + 1, 1 / (columns - 1), 1 / (rows - 1))
    return Raster("SRTM", heights, placement=placement, system=_HGT_SYSTEM)


def read_npy(reading: Reading) -> Raster:
    """The heading is a Python literal. An array of objects, which would need unpickling, is refused."""
    version = reading.take(8)[6]
    heading_bytes = int.from_bytes(reading.take(2 if version == 1 else 4), "little")
    heading = ast.literal_eval(reading.take(min(heading_bytes, _MOST_NPY_HEADING_BYTES)).decode())
    shape = heading["shape"]
    by_columns = heading["fortran_order"]
    kind = np.dtype(heading["descr"])
    sides = [side for side in shape if side != 1]
    if len(sides) != 2 or kind.kind not in "iuf":
        raise ElevationError(tr("{name} is not a grid of numbers, in rows and columns.", name=reading.name))
    if by_columns:
        heights = reading.packed_grid(sides[1], sides[0], kind).T
    else:
        heights = reading.packed_grid(sides[0], sides[1], kind)
    shades = kind.kind == "u" and kind.itemsize <= 2
    mark_voids(heights, usual=() if shades else USUAL_VOIDS)
    raster = Raster("NumPy", heights, in_metres=not shades)
    if raster.totals.highest > MOST_HEIGHT_M:
        return replace(raster, in_metres=False)
    return with_exported_scale(reading, raster, note_beside(reading)) if raster.in_metres else raster


def read_raw(reading: Reading) -> Raster:
    """Nothing in such a file gives its shape or its kind of number, so take those that make it land."""
    note = note_beside(reading)
    stated = _stated_shape(reading.name, note_in(note))
    reading.file.seek(max(reading.size_bytes - _SAMPLE_BYTES, 0) // 8 * 4)
    sample = reading.file.read(_SAMPLE_BYTES)
    sixteen_bit = reading.suffix == ".r16"

    best = None
    least_jumpiness = float("inf")
    for kind in map(np.dtype, _RAW_KINDS):
        count, left_over = divmod(reading.size_bytes, kind.itemsize)
        rows, columns = stated if stated and stated[0] * stated[1] == count else (math.isqrt(count),) * 2
        if left_over or rows * columns != count or (sixteen_bit and kind.itemsize != 2):
            continue
        numbers = np.frombuffer(sample, kind, len(sample) // kind.itemsize)
        trusted = (rows, columns) == stated or rows < _LEAST_JUDGED_SIDE
        jumpiness = _jumpiness(numbers, 1)
        if jumpiness < least_jumpiness * _CLEARLY and (trusted or _is_land(numbers, columns)):
            best = (rows, columns, kind)
            least_jumpiness = jumpiness
    if best is None:
        raise ElevationError(
            tr(
                "The shape of {name} is unknown: it is cut short, or is not square. "
                "Put its width and height in its name, like hills-800x600.raw.",
                name=reading.name,
            )
        )

    reading.file.seek(0)
    rows, columns, kind = best
    heights = reading.packed_grid(rows, columns, kind)
    in_metres = kind.kind != "u"
    mark_voids(heights, usual=USUAL_VOIDS if in_metres else ())
    from_the_south = reading.suffix == ".raw"  # as Unity, where most come from, writes them
    assumed = {FIRST_ROW: SOUTH if from_the_south else NORTH}
    raster = Raster("RAW", heights[::-1] if from_the_south else heights, in_metres, assumed=assumed)
    return with_exported_scale(reading, raster, note)


def _stated_shape(name: str, note: dict[str, Any]) -> tuple[int, int] | None:
    """Rows and columns, from the game's note, Unreal's, or a name such as hills-800x600.raw."""
    rows, columns = note.get("height", note.get("size")), note.get("width", note.get("size"))
    if isinstance(rows, int) and isinstance(columns, int):
        return rows, columns
    named = _NAMED_SHAPE.search(name.lower())
    return (int(named[2]), int(named[1])) if named else None


def _jumpiness(numbers: NDArray[Any], apart: int) -> float:
    """How much numbers this far apart differ, compared with any two of them. Flat land has 0."""
    values = numbers.astype(np.float64)
    if not np.isfinite(values).all():
        return float("inf")
    shuffled = values[np.arange(len(values), dtype=np.int64) * _SHUFFLING_PRIME % len(values)]
    any_two = math.fsum(np.abs(values - shuffled).tolist()) / len(values)
    steps = np.abs(values[apart:] - values[:-apart])
    return math.fsum(steps.tolist()) / max(len(steps), 1) / any_two if any_two else 0.0


def _is_land(numbers: NDArray[Any], columns: int) -> bool:
    """Whether each point is like the one south of it. With the wrong width, another distance suits better."""
    southward = _jumpiness(numbers, columns)
    if max(southward, _jumpiness(numbers, 1)) >= _MOST_JUMPINESS:
        return False
    wider = (columns * 3 // 2, columns * 2, columns * 3, columns * 4)
    if any(_jumpiness(numbers, width) < southward * _CLEARLY for width in wider):
        return False
    narrower = (columns // 4, columns // 3, columns // 2, columns * 2 // 3)
    suits_narrower = any(_jumpiness(numbers, width) < southward for width in narrower)
    return not (suits_narrower and _has_a_seam(numbers, columns))


def _has_a_seam(numbers: NDArray[Any], columns: int) -> bool:
    """The heights jump where each row ends. If they do so somewhere else too, shorter rows end there."""
    jumps = np.abs(np.diff(numbers.astype(np.float64)))
    by_column = sorted(math.fsum(jumps[column::columns].tolist()) for column in range(columns))
    return by_column[-2] > by_column[columns // 2] * _SEAM_OVER_USUAL
