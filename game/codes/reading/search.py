"""Look for the island on a sheet that lies on a desk, and inside any frames."""

from collections.abc import Iterable

from ...maths.exact import Mask
from .coast import Coast, coast_on
from .colours import is_earthy
from .corners import four_corners
from .doubts import doubts_about
from .filters import count, filled, inset, opened, rim, share, usual_colour
from .page import DrawnPage
from .sheet import plain_shapes, sheets_among

_MOST_FRAMES = 3
_LEAST_FRAME_SHARE = 0.25  # of the page
_SHALLOWEST_FRAME_PIXELS = 3
_DEEPEST_FRAME_PIXELS = 30
_MOST_MARKED_SHARE = 0.2  # of a ring that lies inside the frame


def best_coast(picture: DrawnPage, in_one_ink: bool) -> Coast:
    if coast := _on_a_sheet(plain_shapes(picture), picture):
        return coast
    coast = _inside_any_frames(coast_on(picture, blue_may_be_ink=in_one_ink))
    if coast.page is picture:  # what was taken for land may be a sheet that hardly stands out from the desk
        return _on_a_sheet([opened(coast.pieces.main, 4)], picture) or coast
    return coast


def _on_a_sheet(shapes: Iterable[Mask], picture: DrawnPage) -> Coast | None:
    """The island that leaves the fewest doubts."""
    islands = []
    for sheet in sheets_among(shapes, picture):
        coast = _inside_any_frames(coast_on(sheet))
        if coast.has_land and not coast.runs_off_the_page:
            if not doubts_about(coast):
                return coast
            islands.append(coast)
    return min(islands, key=lambda coast: len(doubts_about(coast)), default=None)


def _inside_any_frames(coast: Coast, most_frames: int = _MOST_FRAMES) -> Coast:
    """Land with four straight sides and an island inside it is a frame."""
    outline = filled(coast.pieces.main)
    is_large = count(outline) >= _LEAST_FRAME_SHARE * count(coast.page.inside)
    if not most_frames or not is_large or four_corners(outline) is None:
        return coast
    inside = _inside_of(outline, coast)
    if not inside.any():
        return coast
    inner = _inside_any_frames(coast_on(DrawnPage(coast.page.fine, inside)), most_frames - 1)
    return inner if inner.has_land else coast


def _inside_of(outline: Mask, coast: Coast) -> Mask:
    """Clear of the frame's line. Paint all the way in is a sea, unless it has the colour of land."""
    for depth in range(_SHALLOWEST_FRAME_PIXELS, _DEEPEST_FRAME_PIXELS, 2):
        if share(coast.drawn & ~coast.water, rim(inset(outline, depth))) < _MOST_MARKED_SHARE:
            return inset(outline, depth + 2)
    inside = inset(outline, 2 * _SHALLOWEST_FRAME_PIXELS)
    return inside & (not is_earthy(usual_colour(coast.page.broad, rim(inside))))
