"""The small files that lie beside a grid and say what it means: .prj, world files and GDAL's .aux.xml."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..language import tr
from ..maths.grids import Floats
from .raster import USUAL_VOIDS, ElevationError, Placement, Raster, mark_voids, north_up
from .reading import Reading
from .systems import FOOT_M, MapSystem, system_in, unit_named

SUFFIXES = (".hdr", ".prj", ".wld", ".tfw", ".tifw", ".pgw", ".pngw", ".bpw", ".blw")
_VOIDS_BEFORE_SCALING = (-9999.0, -32768.0)  # the other usual ones may be heights, once scaled
_MOST_SCALED_NUMBER = 2e9
_LEAST_TURN = 1e-6  # of a step; less is only rounding
_MOST_WORLD_FILE_BYTES = 1000


@dataclass(frozen=True)
class BandNotes:
    """What is said of one band's numbers. A height is the number times the scale, plus the offset."""

    nodata: float | None = None
    scale: float = 1.0
    offset: float = 0.0

    @property
    def is_scaled(self) -> bool:
        return self.scale != 1 or self.offset != 0

    def apply(self, values: Floats, may_be_shades: bool) -> None:
        """Mark the voids and scale the rest, in place."""
        if not self.is_scaled:
            mark_voids(values, self.nodata, () if may_be_shades else USUAL_VOIDS)
            return
        mark_voids(values, self.nodata, _VOIDS_BEFORE_SCALING, _MOST_SCALED_NUMBER)
        values *= np.float32(self.scale)
        values += np.float32(self.offset)
        mark_voids(values, usual=())


def with_sidecars(reading: Reading, raster: Raster, notes: BandNotes | None = None) -> Raster:
    """The raster with its voids marked and north up, and with its silences filled from beside it.

    `notes` are the file's own.
    """
    aux = reading.companion("*.aux.xml").decode("latin-1")
    notes = notes or BandNotes()
    notes = BandNotes(
        float(text) if (text := _element(aux, "NoDataValue")) else notes.nodata,
        float(_element(aux, "Scale") or notes.scale),
        float(_element(aux, "Offset") or notes.offset),
    )
    placement = raster.placement or _world_file(reading) or _geo_transform(reading, aux)
    projection = reading.companion(".prj", "*.prj").decode("latin-1") or _element(aux, "SRS")
    system = MapSystem(height_unit_m=unit_named(_element(aux, "UnitType")))
    system = system.or_else(raster.system).or_else(_system_beside(reading, projection))
    if (unit_m := system.height_unit_m) and abs(unit_m) < FOOT_M / 2:  # so that 100000 cm is no void
        notes = BandNotes(notes.nodata, notes.scale * unit_m, notes.offset * unit_m)
        system = replace(system, height_unit_m=1.0)

    white = None if notes.is_scaled else raster.white
    heights = raster.heights
    notes.apply(heights, may_be_shades=white is not None)
    if placement:
        heights, placement = north_up(heights, placement)
    in_metres = raster.in_metres or notes.is_scaled
    return replace(
        raster, heights=heights, in_metres=in_metres, placement=placement, system=system, white=white
    )


def placement_of_steps(reading: Reading, x: float, y: float, steps: Sequence[float]) -> Placement:
    """(x, y) is the first cell's middle. `steps` are x by column, x by row, y by column and y by row."""
    east_step, east_by_row, north_by_column, north_step = steps
    if abs(east_by_row) + abs(north_by_column) > _LEAST_TURN * abs(east_step):
        raise reading.turned()
    return Placement(x, y, east_step, -north_step)


def unreadable_beside(reading: Reading, ending: str) -> ElevationError:
    return ElevationError(
        tr("The {ending} file beside {name} is damaged. Copy it again.", ending=ending, name=reading.name)
    )


def _system_beside(reading: Reading, text: str) -> MapSystem:
    try:
        return system_in(text.replace("&quot;", '"'))
    except (ValueError, IndexError) as error:
        raise unreadable_beside(reading, ".prj") from error


def _element(xml: str, name: str) -> str:
    """The text of the first such element, which is the first band's."""
    found = re.search(rf"<{name}(?: [^<>]{{0,200}})?>([^<]*)<", xml)
    return found[1].strip() if found else ""


def _world_file(reading: Reading) -> Placement | None:
    """Six numbers. That of a .tif is a .tfw, a .tifw or a .wld."""
    suffix = reading.suffix
    for ending in (f"{suffix[:2]}{suffix[-1:]}w", f"{suffix}w", ".wld") if suffix else ():
        if data := reading.companion(ending)[:_MOST_WORLD_FILE_BYTES]:
            words = data.replace(b",", b".").translate(None, b"\0\xef\xbb\xbf\xfe\xff").split()
            try:
                east_step, north_by_column, east_by_row, north_step, x, y = map(float, words[:6])
            except ValueError as error:
                raise unreadable_beside(reading, ending) from error
            return placement_of_steps(reading, x, y, (east_step, east_by_row, north_by_column, north_step))
    return None


def _geo_transform(reading: Reading, aux: str) -> Placement | None:
    if not (text := _element(aux, "GeoTransform")):
        return None
    left, east_step, east_by_row, top, north_by_column, north_step = map(float, text.split(","))
    steps = east_step, east_by_row, north_by_column, north_step
    return placement_of_steps(reading, left + east_step / 2, top + north_step / 2, steps)
