"""GeoTIFF: which of a TIFF's bands holds the heights, which points are masked, and what the numbers mean."""

import re
from dataclasses import replace

import numpy as np

from ...language import tr
from ...maths.grids import Floats
from ..colours import PictureNotHeights, raster_of_colours
from ..raster import Raster, white_of
from ..reading import Reading
from ..sidecars import BandNotes, with_sidecars
from ..systems import MapSystem, unit_named
from .geo_keys import GeoKeys
from .tiff import Tag, Tiff

_GREY, _RGB = (0, 1), 2
_ALPHA = (1, 2)  # kinds of extra sample
_ITEM = re.compile(r'<Item ([^<>]{0,200}?)role="(\w{1,20})"([^<>]{0,200})>([^<]{1,80})<')
_NAMED_HEIGHTS = re.compile(r"elev|height|altitud|\b(dem|dtm|dsm|z)\b", re.IGNORECASE)


def read_geotiff(reading: Reading) -> Raster:
    tiff = Tiff(reading)
    photometric = tiff.number(Tag.PHOTOMETRIC, 1)
    if photometric not in (*_GREY, _RGB):
        raise _in_colour(reading)
    if tiff.number(Tag.ORIENTATION, 1) != 1:
        raise reading.turned()
    keys = GeoKeys(tiff)
    placement = keys.placement(reading)
    items = _gdal_items(tiff)
    named = (
        band for band in range(tiff.samples) if _NAMED_HEIGHTS.search(items.get((band, "description"), ""))
    )
    band = next(named, 0)

    coloured = photometric == _RGB and tiff.samples >= 3 and tiff.kind == np.uint8
    values = _packed_colours(reading) if coloured else _band(reading, tiff, band)
    finishing = reading.during(1, 1)  # a few more passes, which can still be cancelled
    if photometric == _RGB and not coloured and white_of(tiff.kind) and not _is_grey(finishing, values):
        raise _in_colour(reading)
    masks = _leave_out_masked(finishing, tiff, band, values)
    if coloured:
        raster = raster_of_colours(reading, values)
        return with_sidecars(
            reading, replace(raster, placement=placement, system=raster.system.or_else(keys.system()))
        )

    system = MapSystem(height_unit_m=unit_named(items.get((band, "unittype"), "")))
    if system.height_unit_m and (keys.system().height_unit_m or 0) < 0:
        system = MapSystem(height_unit_m=-system.height_unit_m)
    remarks = []
    if tiff.samples - masks > 1 and photometric != _RGB:
        remarks.append(tr("The heights are band {band} of {bands}.", band=band + 1, bands=tiff.samples))
    raster = Raster(
        "GeoTIFF" if placement else "TIFF",
        values,
        placement=placement,
        system=system.or_else(keys.system()),
        white=white_of(tiff.kind),
        remarks=tuple(remarks),
    )
    scale, offset = keys.height_scale_and_offset()
    declared = tiff.text(Tag.GDAL_NODATA).replace(",", ".")
    notes = BandNotes(
        float(declared) if declared else None,
        float(items.get((band, "scale"), scale)),
        float(items.get((band, "offset"), offset)),
    )
    return with_sidecars(reading, raster, notes)


def _in_colour(reading: Reading) -> PictureNotHeights:
    return PictureNotHeights(tr("{name} is a picture in colour, not one band of heights.", name=reading.name))


def _gdal_items(tiff: Tiff) -> dict[tuple[int, str], str]:
    """GDAL's notes, by band and by role."""
    items = {}
    for before, role, after, text in _ITEM.findall(tiff.text(Tag.GDAL_METADATA)):
        band = re.search(r'sample="([0-9]+)"', before + after)
        items[int(band[1]) if band else 0, role] = text
    return items


def _band(reading: Reading, tiff: Tiff, band: int) -> Floats:
    values = reading.new_grid(tiff.rows, tiff.columns)
    for window, block in tiff.blocks(band):
        values[window] = np.nan if block is None else block
    return values


def _packed_colours(reading: Reading) -> Floats:
    """As `colours.pack_colours` gives them."""
    red = Tiff(reading.during(0, 1 / 3))
    values = _band(reading, red, 0)
    for band in (1, 2):
        for window, block in Tiff(reading.during(band / 3, (band + 1) / 3)).blocks(band):
            values[window] = np.nan if block is None else values[window] * 256 + block
    return values


def _is_grey(reading: Reading, red: Floats) -> bool:
    return all(
        block is None or np.array_equal(block, red[window]) for window, block in Tiff(reading).blocks(1)
    )


def _leave_out_masked(reading: Reading, tiff: Tiff, band: int, values: Floats) -> int:
    """A mask may be a later picture, a file beside it or the last band. Returns how many bands are masks."""
    masks = []
    if inner := tiff.mask(reading):
        masks.append((inner, 0))
    elif beside := reading.companion("*.msk"):
        masks.append((Tiff(reading.of_bytes(beside)), 0))
    last = tiff.samples - 1
    alpha = any(kind in _ALPHA for kind in tiff.numbers(Tag.EXTRA_SAMPLES)[-1:])
    in_a_band = last > band and (alpha or (last in (1, 3) and _acts_as_a_mask(Tiff(reading), last, values)))
    if in_a_band:
        masks.append((Tiff(reading), last))
    for mask, sample in masks:
        if (mask.rows, mask.columns) != values.shape:
            raise reading.damaged()
        for window, block in mask.blocks(sample):
            values[window][slice(None) if block is None else block == 0] = np.nan
    return int(in_a_band)


def _acts_as_a_mask(tiff: Tiff, band: int, values: Floats) -> bool:
    """A band with no label is one if it is only black and white, or if it is 0 just where a filler lies."""
    shades: set[float] = set()
    fillers: set[float] = set()
    for window, block in tiff.blocks(band):
        if block is not None:
            shades.update(np.unique(block)[:3].tolist())
            fillers.update(np.unique(values[window][block == 0])[:2].tolist())
        if len(shades) > 2:
            return False
    return len(shades) == 2 and (max(shades) in (255, 65535) or len(fillers) == 1)
