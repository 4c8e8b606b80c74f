"""The look of a postcard: the view in a paper frame, its caption, and the ribbon that carries its code."""

import math

import numpy as np
from numpy.typing import NDArray
from pygame import FRect

from ..codes.codes import format_code
from ..codes.seeds import check_word
from ..codes.spec import Place
from ..geometry.angles import heading_deg_of
from ..language import tr, tr_later
from ..play.clock import format_hour
from ..storage.ribbon import CARD_SIZE, MARGIN, weave
from ..world.world import World
from . import shapes, theme
from .canvas import Canvas
from .painter import Painter
from .surfaces import as_pixels, as_surface

VIEW_SIZE = (CARD_SIZE[0] - 2 * MARGIN, 880)
_AT_M = 45.0
_NEAR_M = 130.0
_CODE_SIZE = 22
_WRITING_HEIGHT, _WRITING_SIZE = 72, 38
_PEN = (36, 62, 140)
_DIRECTIONS = (
    tr_later("North of {landmark}"),
    tr_later("North-east of {landmark}"),
    tr_later("East of {landmark}"),
    tr_later("South-east of {landmark}"),
    tr_later("South of {landmark}"),
    tr_later("South-west of {landmark}"),
    tr_later("West of {landmark}"),
    tr_later("North-west of {landmark}"),
)


def place_name(world: World, x: float, z: float) -> str:
    if not world.landmarks:
        return tr("The open land")
    mark = min(world.landmarks, key=lambda each: math.hypot(each.x - x, each.z - z))
    distance_m = math.hypot(mark.x - x, mark.z - z)
    if distance_m < _NEAR_M:
        return mark.name if distance_m < _AT_M else tr("Near {landmark}", landmark=mark.name)
    eighth = round(heading_deg_of(x - mark.x, z - mark.z) / 45) % 8
    return tr(_DIRECTIONS[eighth], landmark=mark.name)


def make_postcard(
    view: NDArray[np.uint8], world: World, place: Place, line: str = "", sender: str = ""
) -> NDArray[np.uint8]:
    """`view` is VIEW_SIZE. A long code, or the sender's words, take their room from the view's foot."""
    code = format_code(world.spec, place)
    painter = Painter(CARD_SIZE, 1.0)
    ribbon = weave(code)
    width, height = CARD_SIZE
    caption = tr("Place: {code}", code=code)
    ribbon_top = height - MARGIN - len(ribbon)
    code_top = ribbon_top - 12 - painter.paragraph_height(caption, VIEW_SIZE[0], _CODE_SIZE)
    name_y = code_top - 34
    painter.panel(FRect(0, 0, width, height), theme.PAPER, 255, corner=0)
    view_bottom = name_y - 42 - (_WRITING_HEIGHT if line or sender else 0)
    painter.picture(as_surface(view[: int(view_bottom - MARGIN)]), MARGIN, MARGIN)
    _write(painter, FRect(MARGIN, view_bottom + 10, VIEW_SIZE[0], _WRITING_HEIGHT - 10), line, sender)
    how = tr("To stand here, drop this picture on Farshore's window, or type in the code below.")
    painter.label(how, FRect(MARGIN, 1, VIEW_SIZE[0], MARGIN), _CODE_SIZE - 2, theme.INK, 0.5)
    painter.picture(shapes.logo(230, theme.EMBER), width - MARGIN, name_y, 1, 0.5)
    details = tr(
        "{time} · check word: {word}", time=format_hour(place.hour), word=check_word(world.fingerprint)
    )
    details_right = width - MARGIN - 260
    painter.text(details, details_right, name_y, _CODE_SIZE, theme.INK, 1)
    name_width = min(details_right - painter.width_of(details, _CODE_SIZE) - 2 * MARGIN, 800)
    name_box = FRect(MARGIN, name_y - 30, name_width, 60)
    spot = place_name(world, place.x, place.z)
    painter.label(f"{world.spec.name} · {spot}" if world.spec.is_named else spot, name_box, 44, theme.INK)
    painter.paragraph(caption, MARGIN, code_top, VIEW_SIZE[0], _CODE_SIZE, theme.INK)
    painter.picture(as_surface(ribbon), MARGIN, ribbon_top)
    return as_pixels(Canvas().compose(CARD_SIZE, painter.sprites).surface)


def _write(painter: Painter, box: FRect, line: str, sender: str) -> None:
    if sender:
        signature = f"\N{EM DASH} {sender}"
        width = min(painter.width_of(signature, _WRITING_SIZE) + 1, box.width * 0.4)
        painter.label(signature, FRect(box.right - width, box.top, width, box.height), _WRITING_SIZE, _PEN, 1)
        box.width -= width + MARGIN
    if line:
        painter.label(line, box, _WRITING_SIZE, _PEN)
