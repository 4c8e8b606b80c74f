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
from ..worldgen.real.plot import FIRST_LAKE, MOST_LAKES, MOST_POINTS, STRETCH_RANGE, VOID, Plot
from .folder import Folder
from .whole_files import TooLarge, read_limited

VERSION = 2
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
    """The code of a real place whose heights are not on this computer, or cannot be used."""


class DamagedLand(StorageError):
    """A land file that does not hold the heights that it names."""


class NewerLand(StorageError):
    """A land file from a later version, which must be left as it is."""


def land_file_stem(spec: WorldSpec) -> str:
    """What the file for a friend is called. The code alone is enough to say."""
    return f"{spec.seed}-{spec.option('plot')[:_ID_LETTERS_IN_A_NAME]}"


def land_bytes(spec: WorldSpec) -> bytes:
    """A plot that does not mark its water is of version 1, and stays so."""
    plot: Plot = spec.stored
    rows, columns = plot.samples.shape
    heading = {"name": spec.seed, "id": plot.id, "rows": rows, "columns": columns}
    heading |= {name: getattr(plot, name) for name in (*_NUMBERS, "climate", "exported")}
    steps = np.diff(plot.samples, axis=1, prepend=np.uint16(0))  # small numbers pack better
    version, water = (1, b"") if plot.water is None else (VERSION, plot.water.tobytes())
    packed = zlib.compress(steps.astype("<u2").tobytes() + water, 4)
    return b"%b%d\n%b\n%b" % (SIGNATURE, version, json.dumps(heading).encode("ascii"), packed)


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
            plot = _plot_from(heading, data[first_lines.end() :], marks_water=int(first_lines[1]) > 1)
            if plot.id == heading["id"] and isinstance(heading["name"], str):
                return spec_of(plot, heading["name"])
    raise DamagedLand(tr("{file} is cut short or damaged. Ask for it again.", file=name))


def _plot_from(heading: dict[str, Any], packed: bytes, marks_water: bool) -> Plot:
    rows, columns = heading["rows"], heading["columns"]
    numbers = {name: heading[name] for name in _NUMBERS}
    sound = (
        all(2 <= side <= MOST_POINTS for side in (rows, columns))
        and all(low <= numbers[name] <= high for name, (low, high) in _NUMBERS.items())
        and heading["sea_level_m"] < heading["high_m"] >= heading["low_m"]
        and heading["climate"] in CLIMATE.choices
        and not (marks_water and heading["exported"])
    )
    if not sound:
        raise ValueError("a number is out of range")
    points = rows * columns
    data = zlib.decompressobj().decompress(packed, (3 if marks_water else 2) * points)
    steps = np.frombuffer(data[: 2 * points], "<u2")
    water = np.frombuffer(data[2 * points :], np.uint8).reshape(rows, columns) if marks_water else None
    if water is not None and water.max() >= FIRST_LAKE + MOST_LAKES:
        raise ValueError("there are too many lakes")
    samples = np.cumsum(steps.reshape(rows, columns), axis=1, dtype=np.uint16)
    if (samples == VOID).all():
        raise ValueError("there are no heights")
    return Plot(
        samples, **numbers, climate=heading["climate"], exported=bool(heading["exported"]), water=water
    )


def keep_land(folder: Folder, spec: WorldSpec) -> None:
    """Copy the heights into the data folder, so that the world's code and save outlive their file."""
    try:
        if _kept(spec, folder):
            return
    except NewerLand:
        return
    except StorageError:
        pass  # a damaged copy is mended
    folder.write(_stored_name(spec), land_bytes(spec))


def with_land(spec: WorldSpec, folder: Folder) -> WorldSpec:
    """The spec with its heights attached, if it is of a real place. Raises MissingLand."""
    if not spec.row.stored or spec.stored is not None:
        return spec
    file = land_file_stem(spec) + SUFFIX
    try:
        if whole := _kept(spec, folder):
            return whole
    except DamagedLand as error:
        raise MissingLand(
            tr(
                "This world is a real place, and the copy of its land on this computer is damaged. "
                "To mend it, open the file {file} again.",
                file=file,
            )
        ) from error
    except StorageError as error:  # it is newer, or the disk will not give it
        raise MissingLand(str(error)) from error
    raise MissingLand(
        tr(
            "This world is a real place, and needs the file {file}. "
            "Whoever made it can export that from the pause menu.",
            file=file,
        )
    )


def _kept(spec: WorldSpec, folder: Folder) -> WorldSpec | None:
    """The spec with the data folder's heights, if they are there. Raises StorageError if they are unsound."""
    name = _stored_name(spec)
    try:
        data = folder.read(name, MOST_BYTES)
    except TooLarge as error:
        data = error.start  # which tells a newer file from a damaged one
    if data is None:
        return None
    plot = decode_land(data, name).stored
    if plot.id != spec.option("plot"):
        raise DamagedLand(name)
    whole = spec_of(plot, spec.seed)
    return whole if whole == spec else None


def _stored_name(spec: WorldSpec) -> str:
    return f"{_INSIDE}/{spec.option('plot')}{SUFFIX}"
