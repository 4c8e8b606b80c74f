"""Join neighbouring tiles into one raster."""

import math
from dataclasses import replace

import numpy as np

from ..language import tr
from .raster import ElevationError, Placement, Raster, bands
from .reading import Reading

_MOST_MISFIT_CELLS = 0.3  # how far a tile's last point may lie from where the first tile's steps put it


def lie_on_each_other(one: Raster, other: Raster) -> bool:
    """Whether they are two layers of one place, and not two tiles."""
    if one.placement is None or other.placement is None:
        return one.heights.shape == other.heights.shape
    east, south = _cells_between(one.placement, other.placement)
    return one.heights.shape == other.heights.shape and abs(east) < 1 and abs(south) < 1


def joined(reading: Reading, tiles: list[Raster]) -> Raster:
    """The tiles must have one kind of cell, and each must touch another. A gap between them is a void."""
    first = tiles[0]
    placements = [tile.placement for tile in tiles if tile.placement and _is_like(tile, first)]
    if len(placements) < len(tiles):
        raise _apart(reading, len(tiles))
    west = min(placement.west for placement in placements)
    north = max(placement.north for placement in placements)
    whole = replace(placements[0], west=west, north=north)
    boxes = []
    for tile, placement in zip(tiles, placements, strict=True):
        left, top = (math.floor(cells + 0.5) for cells in _cells_between(whole, placement))
        boxes.append((left, top, left + tile.columns, top + tile.rows))
    if not _all_touch(boxes):
        raise _apart(reading, len(tiles))

    heights = reading.new_grid(max(box[3] for box in boxes), max(box[2] for box in boxes))
    heights.fill(np.nan)
    system = first.system
    for tile, (left, top, right, bottom) in zip(tiles, boxes, strict=True):
        system = system.or_else(tile.system)
        place = heights[top:bottom, left:right]
        for band in bands(place):
            np.copyto(place[band], tile.heights[band], where=np.isnan(place[band]))
    remark = tr("Joined from {count} tiles.", count=len(tiles))
    return replace(first, heights=heights, placement=whole, system=system, remarks=(*first.remarks, remark))


def _cells_between(one: Placement, other: Placement) -> tuple[float, float]:
    """Eastward and southward."""
    return (other.west - one.west) / one.east_step, (one.north - other.north) / one.south_step


def _is_like(tile: Raster, first: Raster) -> bool:
    if tile.placement is None or first.placement is None or tile.exported:
        return False
    misfit_east = (tile.placement.east_step / first.placement.east_step - 1) * tile.columns
    misfit_south = (tile.placement.south_step / first.placement.south_step - 1) * tile.rows
    agree = tile.system.or_else(first.system) == first.system.or_else(tile.system)
    return agree and abs(misfit_east) + abs(misfit_south) <= _MOST_MISFIT_CELLS


def _all_touch(boxes: list[tuple[int, int, int, int]]) -> bool:
    reached, waiting = boxes[:1], boxes[1:]
    while reached and waiting:
        left, top, right, bottom = reached.pop()
        for box in list(waiting):
            if box[0] <= right + 1 and box[2] >= left - 1 and box[1] <= bottom + 1 and box[3] >= top - 1:
                waiting.remove(box)
                reached.append(box)
    return not waiting


def _apart(reading: Reading, count: int) -> ElevationError:
    return ElevationError(
        tr(
            "{name} holds {count} grids that do not fit side by side. "
            "Unpack it, and open the one that you want.",
            name=reading.name,
            count=count,
        )
    )
