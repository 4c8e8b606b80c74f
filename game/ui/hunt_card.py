"""The look of a hunt's card and a result's. Neither shows where a flag is."""

import math
from itertools import pairwise

import numpy as np
import pygame
from numpy.typing import NDArray
from pygame import FRect

from ..codes.codes import short_name
from ..codes.seeds import check_word
from ..hunts.clues import title_of
from ..hunts.records import LEVEL_NAMES, Card, HuntResult, Route
from ..language import tr, tr_count
from ..render.view import View
from ..render.viewpoints import orbit
from ..storage.cards import ribbon_of
from ..storage.ribbon import CARD_SIZE, MARGIN
from ..world.world import World
from . import shapes, theme
from .canvas import Canvas
from .hud import format_duration
from .hunt_words import flags_found, hints_taken
from .painter import Painter, take_top
from .postcard import VIEW_SIZE
from .surfaces import as_pixels, as_surface

_HEADING_DEG, _HOUR = 322, 16.8
_LEAST_VIEW_HEIGHT = 480
_CAPTION_HEIGHT = 140
_RESULT_WIDTH = 520
_SMALL = 24
_FADED = (206, 192, 166)
_BUNTING = (theme.EMBER, theme.PAPER, (255, 200, 80), theme.COVER)
_BUNTING_SWAGS, _PENNANTS_IN_A_SWAG, _SAG = 3, 9, 46
_FINE = 3  # drawn this many times too large, for smooth edges


def card_view(world: World) -> View:
    """The island from out at sea, to be drawn at VIEW_SIZE."""
    return View(orbit(world, _HEADING_DEG), _HOUR)


def make_card(view: NDArray[np.uint8], world: World, card: Card) -> NDArray[np.uint8]:
    """A long ribbon takes its room from the view, and then makes the card taller."""
    ribbon = ribbon_of(card)
    width, usual_height = CARD_SIZE
    foot_height = _CAPTION_HEIGHT + len(ribbon) + MARGIN
    height = max(usual_height, MARGIN + _LEAST_VIEW_HEIGHT + foot_height)
    painter = Painter((width, height), 1.0)
    painter.panel(painter.room, theme.PAPER, 255, corner=0)
    how = tr("To go on this hunt, drop this picture on Farshore's window.")
    if card.result:
        how = tr("Can you beat this? Drop this picture on Farshore's window.")
    painter.label(how, FRect(MARGIN, 1, VIEW_SIZE[0], MARGIN), 20, theme.INK, 0.5)

    box = FRect(MARGIN, MARGIN, VIEW_SIZE[0], min(height - foot_height - MARGIN, VIEW_SIZE[1]))
    _draw_caption(painter, FRect(MARGIN, box.bottom, box.width, _CAPTION_HEIGHT), world, card)
    if card.result:
        box.width -= _RESULT_WIDTH
        _draw_result(
            painter, FRect(box.right + MARGIN, box.top, _RESULT_WIDTH - MARGIN, box.height), card.result
        )
    picture = as_surface(view)
    part = pygame.Rect(0, 0, box.width, box.height)
    part.center = picture.get_rect().center
    painter.picture(picture.subsurface(part), *box.topleft)
    painter.picture(_bunting(part.width), *box.topleft)
    painter.picture(as_surface(ribbon), MARGIN, height - MARGIN - len(ribbon))
    return as_pixels(Canvas().compose((width, height), painter.sprites).surface)


def _draw_caption(painter: Painter, box: FRect, world: World, card: Card) -> None:
    hunt = card.hunt
    painter.doodle("flag", box.left + 44, box.centery, 96)
    painter.picture(shapes.logo(230, theme.EMBER), box.right, box.top + 52, 1, 0.5)
    painter.label(title_of(hunt), FRect(box.left + 104, box.top + 16, box.width - 370, 70), 54, theme.INK)
    facts = [
        tr_count("{count} flag to find", "{count} flags to find", len(hunt.flags)),
        tr(LEVEL_NAMES[hunt.level]) if hunt.level and hunt.name else "",
        painter.shortened(short_name(hunt.spec), 600, _SMALL) if hunt.name else "",
        tr("check word: {word}", word=check_word(world.fingerprint)),
    ]
    line = FRect(box.left + 104, box.top + 86, box.width - 104, 34)
    painter.label(" · ".join(filter(None, facts)), line, _SMALL, theme.INK)


def _draw_result(painter: Painter, room: FRect, result: HuntResult) -> None:
    if result.player:
        painter.label(result.player, take_top(room, 64), 52, theme.INK, 0.5)
    painter.label(format_duration(result.seconds), take_top(room, 110), 108, theme.EMBER, 0.5)
    row = take_top(room, 52)
    for number, at_s in enumerate(result.found_at_s):
        x = row.centerx + (number - (len(result.found_at_s) - 1) / 2) * 54
        if at_s is None:
            painter.icon("dot", x, row.centery, 14, _FADED)
        else:
            painter.icon("flag", x, row.centery, 46, theme.COVER)
    words = f"{flags_found(result.found, len(result.found_at_s))} · {hints_taken(result.hints)}"
    painter.label(words, take_top(room, 40), 28, theme.INK, 0.5)
    if result.route:
        painter.picture(_route_picture(result.route, round(room.width), round(room.height)), *room.topleft)


def _route_picture(route: Route, width: int, height: int) -> pygame.Surface:
    """Its shape alone, with no land under it, so that it gives no flag away."""
    large = pygame.Surface((width * _FINE, height * _FINE))
    large.fill(theme.PAPER)
    every = np.array([point for stretch in route for point in stretch], dtype=float)
    middle = (every.min(axis=0) + every.max(axis=0)) / 2
    scale = float(((np.array(large.size) - 40 * _FINE) / np.maximum(np.ptp(every, axis=0), 100)).min())
    for stretch in route:
        points = ((np.array(stretch) - middle) * scale + np.array(large.size) / 2).tolist()
        for start, end in pairwise(points):
            for share in np.linspace(0, 1, math.ceil(math.dist(start, end) / _FINE) + 1).tolist():
                pygame.draw.circle(large, theme.EMBER, pygame.Vector2(start).lerp(end, share), 3 * _FINE)
    return pygame.transform.smoothscale(large, (width, height))


def _bunting(width: int) -> pygame.Surface:
    """With premultiplied alpha."""
    large = pygame.Surface((width * _FINE, 3 * _SAG * _FINE), pygame.SRCALPHA)
    count = _BUNTING_SWAGS * _PENNANTS_IN_A_SWAG

    def on_the_string(along: float) -> pygame.Vector2:
        share = along / _PENNANTS_IN_A_SWAG % 1
        return pygame.Vector2(along / count * width, 4 * share * (1 - share) * _SAG) * _FINE

    for number in range(count):
        left, right = on_the_string(number + 0.12), on_the_string(number + 0.88)
        tip = (left + right) / 2 + (right - left).rotate(90) * 1.15
        pygame.draw.polygon(large, _BUNTING[number % len(_BUNTING)], (left, right, tip))
    pygame.draw.lines(
        large, theme.INK, False, [on_the_string(step / 4) for step in range(4 * count + 1)], 2 * _FINE
    )
    return pygame.transform.smoothscale(large, (width, 3 * _SAG))
