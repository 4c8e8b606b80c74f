"""Pictures of a whole map. An exported one has a postcard's ribbon at its foot, and so opens its island."""

from collections.abc import Sequence

import numpy as np
import pygame
from pygame import FRect

from ...codes.codes import format_code, short_name
from ...codes.seeds import check_word
from ...codes.spec import Place
from ...hunts.clues import title_of
from ...hunts.records import Hunt
from ...language import tr
from ...play.clock import START_HOUR
from ...storage.class_results import HandedIn
from ...storage.postcards import postcard_bytes
from ...storage.ribbon import CARD_SIZE, MARGIN, weave
from ...world.world import World
from .. import shapes, theme
from ..canvas import Canvas
from ..chart import Chart
from ..painter import Painter, take_bottom, take_top
from ..relief import relief_map
from ..scale_words import describe_scale
from ..surfaces import as_pixels, as_surface
from .key import MapKey
from .signs import FLAG, LANDING, MapRoute, Sign

_CARD_PX = CARD_SIZE[0]
_CARD_SCALE = 1.7
_KEY_SIZE = 12
_MOST_ZOOM_ON_A_COURSE = 3.0


def _whole_chart(world: World) -> Chart:
    return Chart(world, as_surface(relief_map(world)), None)


def small_print(world: World) -> str:
    """What tells one map from another, and a real place's scale."""
    words = tr("Check word: {word}", word=check_word(world.fingerprint))
    return words if world.measured is None else f"{words} · {describe_scale(world.scale)}"


def start_sign(world: World) -> Sign:
    """Clues call the landing place the start."""
    return Sign(LANDING, world.spawn.x, world.spawn.z, tr("Start"))


def flag_signs(hunt: Hunt) -> list[Sign]:
    return [Sign(FLAG, flag.x, flag.z, str(number)) for number, flag in enumerate(hunt.flags, 1)]


def class_routes(cards: Sequence[HandedIn]) -> list[MapRoute]:
    return [MapRoute(tr("Everybody's routes") if len(cards) > 1 else card.who, card.route) for card in cards]


def class_chart(world: World, hunt: Hunt, cards: Sequence[HandedIn]) -> Chart:
    """It looks at the part of the land that the class went over."""
    chart = _whole_chart(world)
    course = [(world.spawn.x, world.spawn.z), *(flag.spot for flag in hunt.flags)]
    chart.frame(np.concatenate([course, *(card.route[:, :2] for card in cards)]), _MOST_ZOOM_ON_A_COURSE)
    return chart


def routes_card_bytes(world: World, hunt: Hunt, cards: Sequence[HandedIn]) -> bytes:
    return _card_bytes(class_chart(world, hunt, cards), title_of(hunt), flag_signs(hunt), class_routes(cards))


def chart_picture(world: World, pixels: int) -> pygame.Surface:
    """The map alone."""
    painter = Painter((pixels, pixels), max(pixels / 800, 0.6))
    painter.panel(painter.room, theme.PAPER, 255, corner=0)
    _whole_chart(world).draw(painter, painter.room)
    return Canvas().compose((pixels, pixels), painter.sprites).surface


def map_card_bytes(world: World) -> bytes:
    return _card_bytes(_whole_chart(world), short_name(world.spec), (), ())


def _card_bytes(chart: Chart, title: str, signs: Sequence[Sign], routes: Sequence[MapRoute]) -> bytes:
    """A square PNG with a title, the map and its key."""
    world = chart.world
    spawn = world.spawn
    code = format_code(world.spec, Place(spawn.x, spawn.z, spawn.heading_deg, START_HOUR))
    size = _CARD_PX, _CARD_PX
    painter = Painter(size, _CARD_SCALE)
    painter.panel(painter.room, theme.PAPER, 255, corner=0)
    ribbon = as_surface(weave(code))
    painter.sprites.append((ribbon, MARGIN, _CARD_PX - MARGIN - ribbon.height))
    room = painter.room.inflate(-2 * MARGIN / _CARD_SCALE, -2 * MARGIN / _CARD_SCALE)
    take_bottom(room, ribbon.height / _CARD_SCALE)
    how = tr("To go there, drop this picture on Farshore's window.")
    painter.label(f"{how} {small_print(world)}", take_bottom(room, 16), theme.SMALLEST, theme.INK)

    heading = take_top(room, 30)
    painter.picture(shapes.logo(painter.pixels(130), theme.EMBER), *heading.midright, 1, 0.5)
    heading.width -= 150
    painter.label(title, heading, theme.HEADING, theme.INK)
    box = FRect(room.topleft, (min(room.height, room.width * 0.82),) * 2)
    box.centery = room.centery
    chart.draw(painter, box, signs=signs, routes=routes)
    beside = FRect(box.right + 14, box.top, room.right - box.right - 14, box.height)
    MapKey(painter, chart.key_rows(signs, routes), beside.width, _KEY_SIZE).show(painter, beside)
    return postcard_bytes(as_pixels(Canvas().compose(size, painter.sprites).surface), code)
