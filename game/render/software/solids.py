"""Models that are large in the picture: filled triangle by triangle, and hidden where the ground is nearer.

All of a frame's solids are projected and sorted together, because each call to numpy has a cost of its own.
"""

import math
from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
import pygame

from ...maths.exact import Mask
from ...maths.grids import Floats
from .ground import Cast
from .lens import NEAREST_M, Lens
from .pixels import PIXEL_MASKS, Pixels
from .triangles import Outline, cut_to_view, outlines_of

_MARGIN_PX = 200  # a triangle that reaches farther off the picture is cut, since pygame would walk all of it
_DEPTH_CODES = 125  # they fit above a pixel's colour, short of its sign bit
_SLICES_EACH_DOUBLING = 1.5
_MOST_SLICES = 64
_PART_APART_M = 1e7  # more than any distance, so that one sort orders by part and then from far to near
_NEXT, _LAST = np.array((1, 2, 0)), np.array((2, 0, 1))  # the axes of a cross product

Job = tuple[float, Callable[[], object]]
"""How far ahead something is, and how to paint it."""


class FilledMesh(NamedTuple):
    corners: Floats
    """In the world, as [xyz, corner, triangle]."""
    pixels: Pixels
    ahead_m: float | None
    """It takes its turn as if this far off. With None, it is painted a slice of distance at a time, so that
    what stands in it can go between."""


class _Part(NamedTuple):
    """A solid or one slice of it, ready to fill."""

    outlines: list[Outline]
    pixels: list[int]
    """The spare byte of each says how far off its triangle is."""
    nearest_m: float
    code_m: float
    """One more in that byte is this much farther."""


@lru_cache(maxsize=1)
def _clear_layer(size: tuple[int, int]) -> pygame.Surface:
    """Whoever paints on it clears it again."""
    layer = pygame.Surface(size, 0, 32, PIXEL_MASKS)
    layer.set_colorkey(0)
    return layer


def solid_jobs(surface: pygame.Surface, ground: Cast, solids: list[FilledMesh]) -> list[Job]:
    if not solids:
        return []
    lens = ground.lens
    corners = np.concatenate([solid.corners for solid in solids], axis=2)
    local = lens.to_local(corners.reshape(3, -1)).reshape(corners.shape)
    shown = _shown(lens, local).nonzero()[0]
    if not len(shown):
        return []
    local = local.take(shown, axis=2)

    parts = np.arange(0, len(solids) * _MOST_SLICES, _MOST_SLICES)
    sizes = [len(solid.pixels) for solid in solids]
    parts = parts.repeat(sizes).take(shown)
    if any(sliced := [solid.ahead_m is None for solid in solids]):
        slices = np.log2((local[2].sum(axis=0) * (1 / 3)).clip(2, np.inf)) * _SLICES_EACH_DOUBLING
        parts += slices.astype(np.intp) * np.array(sliced).repeat(sizes).take(shown)
    order = (parts * _PART_APART_M - np.sqrt((local * local).sum(axis=0)).sum(axis=0)).argsort()
    local, parts = local.take(order, axis=2), parts.take(order)
    ends = [*((parts[1:] != parts[:-1]).nonzero()[0] + 1).tolist(), len(parts)]
    starts = np.array([0, *ends[:-1]])
    counts = np.array(ends) - starts

    x, y, ahead_m = lens.project_local(local)
    # For each triangle, and then for each part: the least of these over its corners.
    extremes = np.array((x, y, ahead_m, -x, -y, -ahead_m)).min(axis=1)
    outlines = _outlines(lens, local, np.array((x, y)), extremes)
    bounds = np.minimum.reduceat(extremes, starts, axis=1)
    nearest_m = np.maximum(bounds[2], NEAREST_M)
    code_m = np.maximum(-bounds[5] - nearest_m, 0.01) * (1 / _DEPTH_CODES)
    codes = ((extremes[2] - nearest_m.repeat(counts)) / code_m.repeat(counts) + 1).clip(1, _DEPTH_CODES + 1)
    colours = np.concatenate([solid.pixels for solid in solids]).take(shown.take(order))
    pixels = (colours | codes.astype(np.uint32) << 24).tolist()

    jobs: list[Job] = []
    owners = (parts.take(starts) // _MOST_SLICES).tolist()
    start = 0
    for end, owner, part_bounds, each_m in zip(ends, owners, bounds.T.tolist(), code_m.tolist(), strict=True):
        left, _, front_m, minus_right, minus_bottom, minus_back_m = part_bounds
        part = _Part(outlines[start:end], pixels[start:end], max(front_m, NEAREST_M), each_m)
        in_the_open = (
            front_m > NEAREST_M and _floor(ground, left, -minus_right, -minus_back_m) > -minus_bottom
        )
        job = partial(_fill, surface, part) if in_the_open else partial(_fill_and_hide, surface, ground, part)
        turn_m = solids[owner].ahead_m
        if turn_m is None:
            turn_m = float(ahead_m[0, start:end].sum()) / (end - start)
        jobs.append((turn_m, job))
        start = end
    return jobs


def _shown(lens: Lens, local: Floats) -> Mask:
    """Which triangles face the eye, and are not wholly beyond one edge of the picture."""
    first, second, third = local[:, 0], local[:, 1], local[:, 2]
    second, third = second - first, third - first
    normals = second.take(_NEXT, 0) * third.take(_LAST, 0) - second.take(_LAST, 0) * third.take(_NEXT, 0)
    inside_m = lens.inside_m(local.reshape(3, -1)).reshape(-1, *local.shape[1:]).max(axis=1).min(axis=0)
    return np.minimum((first * normals).sum(axis=0), inside_m) > 0


def _outlines(lens: Lens, local: Floats, places: Floats, extremes: Floats) -> list[Outline]:
    outlines = list(outlines_of(places))
    least = (-_MARGIN_PX, -_MARGIN_PX, NEAREST_M, -lens.width - _MARGIN_PX, -lens.height - _MARGIN_PX)
    overreaching = np.flatnonzero((extremes[:5] < np.array(least, dtype=np.float32)[:, None]).any(axis=0))
    for number, corners in zip(overreaching.tolist(), local.take(overreaching, 2).T.tolist(), strict=True):
        outlines[number] = cut_to_view(lens, corners)
    return outlines


def _floor(ground: Cast, left: float, right: float, ahead_m: float) -> float:
    """Between these columns, the highest row at which the ground may hide something so far off."""
    ray_px = ground.lens.ray_px
    step = min(ground.spacing.step_before(ahead_m) + 1, len(ground.skyline) - 1)
    floors = ground.skyline[step, max(int(left), 0) // ray_px : max(int(right), 0) // ray_px + 1].tolist()
    return min(floors, default=math.inf)


def _fill(surface: pygame.Surface, part: _Part) -> list[pygame.Rect]:
    polygon = pygame.draw.polygon
    pairs = zip(part.pixels, part.outlines, strict=True)
    return [polygon(surface, pixel, outline) for pixel, outline in pairs if outline]


def _fill_and_hide(surface: pygame.Surface, ground: Cast, part: _Part) -> None:
    """It goes on a clear layer first, where the pixels that are behind the ground are rubbed out."""
    layer = _clear_layer(ground.lens.size)
    if not (areas := list(filter(None, _fill(layer, part)))):
        return
    area = areas[0].unionall(areas)
    farthest_m = part.nearest_m + part.code_m * _DEPTH_CODES
    top = int(max(_floor(ground, area.left, area.right - 1, farthest_m), area.top))
    if top < area.bottom:
        ray_px = ground.lens.ray_px
        rays = slice(area.left // ray_px, (area.right - 1) // ray_px + 1)
        codes = ground.depths_m(top, area.bottom, rays) * (1 / part.code_m)
        codes += 2 - part.nearest_m / part.code_m
        limits = (codes.clip(1, _DEPTH_CODES + 2).astype(np.uint32) << 24).repeat(ray_px, axis=1)
        pixels = pygame.surfarray.pixels2d(layer).T[top : area.bottom, area.left : area.right]
        pixels *= pixels < limits[:, area.left % ray_px :][:, : area.width]
        del pixels  # this unlocks the layer
    surface.blit(layer, area, area)
    layer.fill(0, area)
