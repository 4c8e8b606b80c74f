"""Find a sheet of paper on a desk, and lay it straight."""

from collections.abc import Iterable, Iterator

import numpy as np

from ...maths.exact import Mask, length
from ...maths.grids import Floats, mix
from .colours import blueness, is_earthy, tint_change
from .corners import Point, four_corners, mask_of, sides_of
from .filters import (
    brightness,
    count,
    halved,
    inset,
    largest,
    opened,
    patches,
    percentile,
    rim,
    share,
    usual_colour,
    widened,
)
from .page import DrawnPage

_LEAST_SHEET_SHARE = 0.12  # of the picture
_LEAST_DESK_SHARE = 0.015
_LEAST_DESK_TINT = 0.1  # a desk that differs less, and is not much darker, may be a shadow
_DARKEST_SHADOW = 0.5
_LEAST_YELLOW_PAPER = 130  # its brightness
_LEAST_SHARP_SHARE = 0.5  # of its edge
_TRIMMED_PIXELS = 4  # the edge of a sheet curls, and casts a shadow
_AT_THE_EDGE_PIXELS = 4


def sheets_among(shapes: Iterable[Mask], picture: DrawnPage) -> Iterator[DrawnPage]:
    """Those that may be a sheet, the largest first."""
    whole = picture.inside
    found: list[tuple[Mask, list[Point]]] = []
    for shape in shapes:
        if corners := four_corners(shape):
            sheet = mask_of(corners, whole.shape)
            is_new = all(count(sheet ^ other) > _LEAST_DESK_SHARE * whole.size for other, _ in found)
            if is_new and _may_be_a_sheet(picture, sheet, corners):
                found.append((sheet, corners))
    for sheet, corners in sorted(found, key=lambda each: -count(each[0])):
        real_sides = _real_sides(corners, sheet)
        yield _straightened(
            picture, sheet, corners if len(real_sides) == 4 else _upright(corners, real_sides)
        )


def plain_shapes(picture: DrawnPage) -> Iterator[Mask]:
    """A sheet is smoother than the desk, or is what a smooth desk surrounds, or is lighter."""
    least_pixels = _LEAST_SHEET_SHARE * picture.inside.size
    for region in patches(opened(picture.smooth, 2), 3, least_pixels / 2):
        yield region
        yield largest(opened(~region, 2))
    light = brightness(picture.broad)
    desk, paper = percentile(light[picture.margin], 50), percentile(light, 90)
    for share_of_the_way in (0.2, 0.5):
        yield largest(opened(light > desk + (paper - desk) * share_of_the_way, 2))
    desk_colour = usual_colour(picture.broad, picture.margin)
    yield largest(opened(tint_change(picture.broad, desk_colour) > _LEAST_DESK_TINT, 2))


def _may_be_a_sheet(picture: DrawnPage, sheet: Mask, corners: list[Point]) -> bool:
    real_sides = _real_sides(corners, sheet)
    if not real_sides or not _LEAST_SHEET_SHARE < count(sheet) / sheet.size < 1 - _LEAST_DESK_SHARE:
        return False
    edge = rim(sheet) & inset(picture.inside, _AT_THE_EDGE_PIXELS)
    if share(widened(~picture.smooth, _TRIMMED_PIXELS), edge) < _LEAST_SHARP_SHARE:
        return False  # it is a pool of light
    paper = usual_colour(picture.broad, sheet & ~inset(sheet, 3 * _TRIMMED_PIXELS))
    desk = usual_colour(picture.broad, ~sheet)
    is_pale = brightness(paper).item() > max(_LEAST_YELLOW_PAPER, brightness(desk).item())
    if is_earthy(paper) and (not is_pale or blueness(desk).item() > _LEAST_DESK_TINT):
        return False  # it is land, and not yellow paper or paper under a lamp
    is_much_darker = brightness(desk).item() < _DARKEST_SHADOW * brightness(paper).item()
    return len(real_sides) > 2 or is_much_darker or tint_change(desk, paper).item() > _LEAST_DESK_TINT


def _real_sides(corners: list[Point], sheet: Mask) -> list[Point]:
    """The step along each side that is not just the edge of the picture."""
    rows, columns = sheet.shape

    def edges_at(point: Point) -> set[int]:
        distances = (point.x, point.y, columns - 1 - point.x, rows - 1 - point.y)
        return {edge for edge, distance in enumerate(distances) if distance < _AT_THE_EDGE_PIXELS}

    return [start.to(end) for start, end in sides_of(corners) if not edges_at(start) & edges_at(end)]


def _upright(corners: list[Point], real_sides: list[Point]) -> list[Point]:
    """For a sheet that runs out of the picture: a rectangle round it, turned as its longest side is."""
    x, y = max(real_sides, key=lambda side: length(*side))
    x, y = max((x, y), (-y, x), (-x, -y), (y, -x))
    east = Point(x / length(x, y), y / length(x, y))
    south = Point(-east.y, east.x)
    left, right = (pick(east.along(corner) for corner in corners) for pick in (min, max))
    top, bottom = (pick(south.along(corner) for corner in corners) for pick in (min, max))
    return [
        Point(east.x * across + south.x * down, east.y * across + south.y * down)
        for across, down in ((left, top), (right, top), (right, bottom), (left, bottom))
    ]


def _straightened(picture: DrawnPage, sheet: Mask, corners: list[Point]) -> DrawnPage:
    """The sheet as if it were seen from straight above."""
    top, right, bottom, left = (length(*start.to(end)) for start, end in sides_of(corners))
    rows, columns = np.indices((round(left + right), round(top + bottom)), dtype=np.float32)
    x, y = _in_perspective(corners, columns / (top + bottom), rows / (left + right))
    fine = np.stack([_between_pixels(channel, 2 * x + 0.5, 2 * y + 0.5) for channel in picture.fine])
    on_sheet = _between_pixels(np.pad(sheet, 1).astype(np.float32), halved(x) + 1, halved(y) + 1) > 0.5
    return DrawnPage(fine, inset(on_sheet, _TRIMMED_PIXELS))


def _in_perspective(corners: list[Point], across: Floats, down: Floats) -> tuple[Floats, Floats]:
    """Where places on the sheet, from 0 to 1 each way, lie in the picture."""
    first, second, third, fourth = corners
    right, bottom = third.to(second), third.to(fourth)
    skew = Point(first.x - second.x + third.x - fourth.x, first.y - second.y + third.y - fourth.y)
    recedes_across = skew.cross(bottom) / right.cross(bottom)
    recedes_down = right.cross(skew) / right.cross(bottom)
    depth = recedes_across * across + recedes_down * down + 1
    x, y = (
        (start + (east * (1 + recedes_across) - start) * across + (south * (1 + recedes_down) - start) * down)
        / depth
        for start, east, south in zip(first, second, fourth, strict=True)
    )
    return x, y


def _between_pixels(channel: Floats, x: Floats, y: Floats) -> Floats:
    rows, columns = channel.shape
    x, y = np.clip(x, 0, columns - 1), np.clip(y, 0, rows - 1)
    left, top = np.minimum(np.floor(x), columns - 2), np.minimum(np.floor(y), rows - 2)
    at = top.astype(np.intp) * columns + left.astype(np.intp)
    upper, lower = (mix(channel.take(row), channel.take(row + 1), x - left) for row in (at, at + columns))
    return mix(upper, lower, y - top)
