"""Land files: a real place's Plot, as it is stored and as it goes to a friend. See docs/files.md."""

import json
import re
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from ..codes.spec import WorldSpec
from ..codes.styles import CLIMATE
from ..errors import CodeError, StorageError
from ..language import tr
from ..worldgen.real.build import spec_of
from ..worldgen.real.plot import MOST_POINTS, STRETCH_RANGE, VOID, Plot
from .folder import Folder
from .whole_files import read_limited

VERSION = 1
SUFFIX = ".farshore"
SIGNATURE = b"Farshore land "
MOST_BYTES = 6 << 20
_INSIDE = "lands"
_FIRST_LINES = re.compile(re.escape(SIGNATURE) + rb"([0-9]{1,6})\n([^\n]{0,4000})\n?")
_ID_LETTERS_IN_A_NAME = 4
_HEIGHT_RANGE_M = (-1e6, 1e6)
_CELL_RANGE_M = (1e-6, 1e9)
_NUMBERS = {
    "low_m": _HEIGHT_RANGE_M,
    "high_m": _HEIGHT_RANGE_M,
    "cell_east_m": _CELL_RANGE_M,
    "cell_north_m": _CELL_RANGE_M,
    "step_m": (0.0, 1e6),
    "sea_level_m": _HEIGHT_RANGE_M,
    "stretch": STRETCH_RANGE,
}


class MissingLand(CodeError):
    """The code of a real place whose heights are not on this computer."""


class NewerLand(StorageError):
    """A land file from a later version, which must be left as it is."""


def land_file_stem(spec: WorldSpec) -> str:
    """What the file for a friend is called. The code alone is enough to say."""
    return f"{spec.seed}-{spec.option('plot')[:_ID_LETTERS_IN_A_NAME]}"


def land_bytes(spec: WorldSpec) -> bytes:
    plot: Plot = spec.stored
    rows, columns = plot.samples.shape
    heading = {"name": spec.seed, "id": plot.id, "rows": rows, "columns": columns}
    heading |= {name: getattr(plot, name) for name in (*_NUMBERS, "climate", "exported")}
    steps = np.diff(plot.samples, axis=1, prepend=np.uint16(0))  # small numbers pack better
    packed = zlib.compress(steps.astype("<u2").tobytes(), 4)
    return b"%b%d\n%b\n%b" % (SIGNATURE, VERSION, json.dumps(heading).encode("ascii"), packed)


def read_land(path: Path) -> WorldSpec:
    return decode_land(read_limited(path, MOST_BYTES), path.name)


def decode_land(data: bytes, name: str) -> WorldSpec:
    """The world in a land file, with its heights attached."""
    first_lines = _FIRST_LINES.match(data)
    if first_lines and int(first_lines[1]) > VERSION:
        raise NewerLand(tr("{file} was made by a newer Farshore.", file=name))
    with suppress(ValueError, TypeError, KeyError, RecursionError, zlib.error):
        if first_lines:
            heading = json.loads(first_lines[2])
            plot = _plot_from(heading, data[first_lines.end() :])
            if plot.id == heading["id"] and isinstance(heading["name"], str):
                return spec_of(plot, heading["name"])
    raise StorageError(tr("{file} is cut short or damaged. Ask for it again.", file=name))


def _plot_from(heading: dict[str, Any], packed: bytes) -> Plot:
    rows, columns = heading["rows"], heading["columns"]
    numbers = {name: heading[name] for name in _NUMBERS}
    sound = (
        all(2 <= side <= MOST_POINTS for side in (rows, columns))
        and all(low <= numbers[name] <= high for name, (low, high) in _NUMBERS.items())
        and heading["sea_level_m"] < heading["high_m"] >= heading["low_m"]
        and heading["climate"] in CLIMATE.choices
    )
    if not sound:
        raise ValueError("a number is out of range")
    steps = np.frombuffer(zlib.decompressobj().decompress(packed, 2 * rows * columns), "<u2")
    samples = np.cumsum(steps.reshape(rows, columns), axis=1, dtype=np.uint16)
    if (samples == VOID).all():
        raise ValueError("there are no heights")
    return Plot(samples, **numbers, climate=heading["climate"], exported=bool(heading["exported"]))


def keep_land(folder: Folder, spec: WorldSpec) -> None:
    """Copy the heights into the data folder, so that the world's code and save outlive their file."""
    with suppress(NewerLand):
        if _kept(spec, folder) is None:
            folder.write(_stored_name(spec), land_bytes(spec))


def with_land(spec: WorldSpec, folder: Folder) -> WorldSpec:
    """The spec with its heights attached, if it is of a real place. Raises MissingLand."""
    if not spec.row.stored or spec.stored is not None:
        return spec
    try:
        if whole := _kept(spec, folder):
            return whole
    except NewerLand as error:
        raise MissingLand(str(error)) from error
    raise MissingLand(
        tr(
            "This world is a real place, and needs the file {file}. "
            "Whoever made it can export that from the pause menu.",
            file=land_file_stem(spec) + SUFFIX,
        )
    )


def _kept(spec: WorldSpec, folder: Folder) -> WorldSpec | None:
    """The spec with the data folder's heights, if they are there and sound. Raises NewerLand."""
    name = _stored_name(spec)
    try:
        plot = decode_land(folder.read(name, MOST_BYTES) or b"", name).stored
    except NewerLand:
        raise
    except StorageError:
        return None
    whole = spec_of(plot, spec.seed)
    return whole if whole == spec else None


def _stored_name(spec: WorldSpec) -> str:
    return f"{_INSIDE}/{spec.option('plot')}{SUFFIX}"
