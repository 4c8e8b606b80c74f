"""What lies over the world on a hunt: the clock, the clue, the compass in degrees, and "Warmer"."""

import math

import pygame
from pygame import FRect

from ..hunts.records import MOST_FLAGS
from ..language import tr, tr_later
from ..play.hunting.seeking import Warmth
from . import theme
from .hud import MARGIN, draw_tally, format_duration, note
from .hunt_sketch import draw_sketch
from .hunt_words import flag_number
from .painter import Painter

_TOP = 52
_PAD = 10
_CLUE_WIDTH, _SMALL_SKETCH_WIDTH = 260, 180
_WARMTHS = (
    (20, tr_later("Boiling! Look around you.")),
    (60, tr_later("Hot")),
    (140, tr_later("Warm")),
    (320, tr_later("Cold")),
    (math.inf, tr_later("Freezing")),
)
"""Each holds up to so many metres from the flag."""


def draw_progress(painter: Painter, number: int, total: int, seconds: int) -> None:
    time = format_duration(seconds)
    draw_tally(painter, "flag", f"{flag_number(number, total)} · {time}", f"{number + 1}/{total} · {time}")


def draw_planted(painter: Painter, count: int) -> None:
    words = tr("Flags planted: {count} of {most}", count=count, most=MOST_FLAGS)
    draw_tally(painter, "flag", words, f"{count} / {MOST_FLAGS}")


def draw_clue(painter: Painter, words: str, sketch: pygame.Surface | None) -> float:
    """Returns its bottom."""
    width = _CLUE_WIDTH
    size, sketch_width = (theme.SMALL, _SMALL_SKETCH_WIDTH) if painter.is_cramped else (theme.BODY, width)
    words_height = painter.paragraph_height(words, width, size)
    sketch_height = sketch_width / 2 + _PAD / 2 if sketch else 0
    box = FRect(MARGIN, _TOP, width + 2 * _PAD, words_height + sketch_height + 1.5 * _PAD)
    painter.panel(box, alpha=theme.HUD_ALPHA + 24)
    bottom = painter.paragraph(words, box.left + _PAD, box.top + _PAD / 2, width, size)
    if sketch:
        draw_sketch(painter, sketch, box.left + _PAD, bottom + _PAD / 2, sketch_width)
    return box.bottom


def draw_degrees(painter: Painter, heading_deg: int) -> None:
    """Under the compass, for following a bearing."""
    box = FRect(0, 0, 52, 22)
    box.midtop = painter.room.centerx, _TOP - 6
    painter.panel(box, alpha=theme.HUD_ALPHA)
    painter.text(f"{heading_deg:03}°", *box.center, theme.SMALL, across=0.5)


def draw_warmth(painter: Painter, warmth: Warmth) -> None:
    """It has a flame for each step nearer, so that it reads at a glance."""
    step = next(number for number, (within_m, _) in enumerate(_WARMTHS) if warmth.away_m < within_m)
    trend = {None: "", True: tr("Getting warmer"), False: tr("Getting colder")}[warmth.is_warmer]
    words = " · ".join(filter(None, (trend if step else "", tr(_WARMTHS[step][1]))))
    middle = painter.room.centerx
    top = note(painter, words, middle, painter.room.height * 0.8, 0.5, 400, theme.BODY, theme.ACCENT)
    count = len(_WARMTHS)
    painter.panel(FRect(middle - count * 13 - 6, top - 34, count * 26 + 12, 30), alpha=theme.HUD_ALPHA + 24)
    for number in range(count):
        x = middle + (number - (count - 1) / 2) * 26
        if number < count - step:
            painter.icon("flame", x, top - 19, 22, theme.ACCENT)
        else:
            painter.icon("dot", x, top - 19, 7, theme.MUTED)
