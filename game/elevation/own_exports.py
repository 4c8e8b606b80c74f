"""The game's own exports, with the scale that `storage/scale_notes.py` writes in them or beside them."""

import json
import struct
from typing import Any

import numpy as np

from ..language import tr
from .raster import ElevationError, Raster, mark_voids
from .reading import Reading

NOTE_VERSION = 1
"""The notes of Farshore 1.0.0 are of this version too, though they do not say so."""
PNG_NOTE = "Farshore heightmap"
GLB_SIGNATURE = b"glTF"
_FORMAT = "Farshore"
_MOST_NOTE_BYTES = 1 << 16
_MOST_MESH_POINTS = 1025
_SAME_HEIGHT_M = 0.001


def note_beside(reading: Reading) -> bytes:
    """For `a.r16`, the text of `a.r16.json` or else of `a.json`."""
    return reading.companion("*.json", ".json")[:_MOST_NOTE_BYTES]


def note_in(text: str | bytes) -> dict[str, Any]:
    """A JSON object, or an empty one if the text is anything else."""
    try:
        note = json.loads(text)
    except (ValueError, RecursionError):
        return {}
    return note if isinstance(note, dict) else {}


def is_scale_note(note: dict[str, Any]) -> bool:
    """Every version has this key, and other programs' notes do not."""
    return "height_range_m" in note


def _refuse_if_newer(reading: Reading, note: dict[str, Any]) -> None:
    version = note.get("version")
    if is_scale_note(note) and isinstance(version, int) and version > NOTE_VERSION:
        raise ElevationError(tr("{file} was made by a newer Farshore.", file=reading.name))


def with_exported_scale(reading: Reading, raster: Raster, text: str | bytes) -> Raster:
    """The raster in metres, if `text` is the game's note about this very grid."""
    note = note_in(text)
    _refuse_if_newer(reading, note)
    low_m, high_m, cell_m = (note.get(key) for key in ("min_height_m", "max_height_m", "cell_m"))
    if not (isinstance(low_m, float) and isinstance(high_m, float) and isinstance(cell_m, float)):
        return raster
    if raster.heights.shape != (note.get("size"),) * 2 or not -1e5 < low_m <= high_m < 1e5:
        return raster
    heights = raster.heights
    if not raster.in_metres:
        heights = heights * np.float32((high_m - low_m) / 65535) + np.float32(low_m)
    elif abs(raster.totals.highest - high_m) > _SAME_HEIGHT_M:
        return raster
    return Raster(_FORMAT, heights, cell_m=(cell_m, cell_m), exported=True)


def read_glb(reading: Reading) -> Raster:
    """The points of the game's mesh come first in its data, as [x, y, z], row by row."""
    (text_bytes,) = struct.unpack("<12xI4x", reading.take(20))
    asset = note_in(reading.take(min(text_bytes, _MOST_NOTE_BYTES))).get("asset", {})
    if asset.get("generator") != "Farshore":
        raise ElevationError(
            tr("{name} is a 3D model. Farshore reads only those that it exported.", name=reading.name)
        )
    _refuse_if_newer(reading, asset["extras"])
    size = min(asset["extras"]["size"], _MOST_MESH_POINTS)
    reading.take(8)  # the data's own heading
    points = reading.packed_grid(size, 3 * size, np.dtype("<f4"))
    mark_voids(points, usual=())
    cell_m = asset["extras"]["extent_m"] / (size - 1)
    return Raster(_FORMAT, points[:, 1::3].copy(), cell_m=(cell_m, cell_m), exported=True)
