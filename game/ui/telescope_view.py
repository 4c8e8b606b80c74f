"""The night sky through the observatory's telescope: the moon, a ringed planet and some constellations."""

import math
from functools import lru_cache

import pygame

from ..kinds.landmarks.sky_chart import CHART_DEG, CHART_TURN, CONSTELLATIONS, MOON, SATURN, SkyFigure
from ..language import tr
from ..maths.exact import Dice
from . import hud, theme
from .painter import Painter
from .spyglass_view import draw_rim

_NIGHT, _STARLIGHT, _THREAD = (8, 13, 36), (255, 250, 228), (74, 104, 168)
_MOONLIGHT, _MOON_SEA, _CRATER = (236, 233, 218), (196, 198, 196), (172, 173, 172)
_PLANET, _RING = (232, 196, 132), (196, 176, 140)
_UP_DEG = 80
_VIEW_DEG = 50
_MOON_DEG = 60  # from the chart's left edge
_STRIP_DEG = 15  # it is shown in strips, so that no picture is too large for a graphics card
_FINE = 2  # it is drawn this much larger, and then shrunk, to smooth its edges
_MOST_PIXELS_PER_DEG = 12
_MOON_SEAS = ((-3, -4, 3), (-5.5, -1, 2.8), (2, -4.5, 2), (4, -1.5, 2.2), (7, -3, 1.2), (-3, 3, 1.8))
"""In degrees: right, down and radius."""
_FAINT_STARS = 700
_CRATERS = 34
_FIGURES = (MOON, SATURN, *CONSTELLATIONS)
_CARD = 130
_CARD_UNITS_PER_DEG = 4.6


@lru_cache(maxsize=1)
def _chart(pixels_per_deg: int) -> pygame.Surface:
    fine = pixels_per_deg * _FINE
    chart = pygame.Surface((CHART_DEG * fine, _UP_DEG * fine), pygame.SRCALPHA)
    chart.fill(_NIGHT)

    def at(right: float, down: float) -> tuple[float, float]:
        return (right + _MOON_DEG) * fine, (down + _UP_DEG / 2) * fine

    dice = Dice("telescope")
    for _ in range(_FAINT_STARS):
        place = dice.between(0, chart.get_width()), dice.between(0, chart.get_height())
        pygame.draw.circle(
            chart, dice.pick((_STARLIGHT, _THREAD, _CRATER)), place, dice.between(0.06, 0.15) * fine
        )
    for figure in _FIGURES:
        for stroke in figure.strokes:
            stars = [at(figure.place[0] + right, figure.place[1] + down) for right, down in stroke]
            pygame.draw.lines(chart, _THREAD, False, stars, max(fine // 7, 1))
            for star in stars:
                pygame.draw.circle(chart, _STARLIGHT, star, 0.4 * fine)

    pygame.draw.circle(chart, _MOONLIGHT, at(0, 0), MOON.radius_deg * fine)
    for right, down, radius in _MOON_SEAS:
        pygame.draw.circle(chart, _MOON_SEA, at(right, down), radius * fine)
    for _ in range(_CRATERS):
        right, down = dice.direction()
        out = 8.8 * math.sqrt(dice.between(0, 1))
        radius = dice.between(0.25, 0.8)
        pygame.draw.circle(chart, _CRATER, at(right * out, down * out), radius * fine)
        pygame.draw.circle(
            chart, _MOONLIGHT, at(right * out + radius / 4, down * out + radius / 5), radius * 0.7 * fine
        )

    ring = pygame.FRect(0, 0, 8 * fine, 2.6 * fine)
    ring.center = at(*SATURN.place)
    pygame.draw.circle(chart, _PLANET, ring.center, SATURN.radius_deg * fine)
    pygame.draw.ellipse(chart, _RING, ring, fine // 2)
    pygame.draw.circle(
        chart, _PLANET, ring.center, SATURN.radius_deg * fine, draw_top_left=True, draw_top_right=True
    )
    return pygame.transform.smoothscale(chart, (CHART_DEG * pixels_per_deg, _UP_DEG * pixels_per_deg))


@lru_cache(maxsize=CHART_DEG // _STRIP_DEG)
def _strip(number: int, window_height: int) -> pygame.Surface:
    """It is a little too wide, so that no crack shows between two."""
    pixels_per_deg = window_height / _VIEW_DEG
    chart = _chart(min(math.ceil(pixels_per_deg), _MOST_PIXELS_PER_DEG))
    width = chart.get_width() * _STRIP_DEG // CHART_DEG
    part = chart.subsurface((number * width, 0, width, chart.get_height()))
    return pygame.transform.smoothscale(part, (_STRIP_DEG * pixels_per_deg + 2, _UP_DEG * pixels_per_deg + 2))


def draw_telescope(painter: Painter, right_deg: float, up_deg: float, key: str) -> None:
    """The angles are from the moon."""
    room = painter.room
    units_per_deg = room.height / _VIEW_DEG
    middle_y = room.centery + up_deg * units_per_deg
    if abs(up_deg) > (_UP_DEG - _VIEW_DEG) / 2:  # beyond the chart, where reduced motion may leave the gaze
        painter.panel(room, _NIGHT, 255, corner=0)

    def x_of(from_the_moon_deg: float) -> float:
        off_deg = from_the_moon_deg - right_deg * CHART_TURN
        return room.centerx + ((off_deg + CHART_DEG / 2) % CHART_DEG - CHART_DEG / 2) * units_per_deg

    for number in range(CHART_DEG // _STRIP_DEG):
        x = x_of((number + 0.5) * _STRIP_DEG - _MOON_DEG)
        if abs(x - room.centerx) < (_VIEW_DEG + _STRIP_DEG) / 2 * units_per_deg:
            painter.picture(_strip(number, painter.pixels(room.height)), x, middle_y, across=0.5, down=0.5)
    for figure in _FIGURES:
        right, down = figure.place
        lowest_deg = max((down for stroke in figure.strokes for _, down in stroke), default=figure.radius_deg)
        y = middle_y + (down + lowest_deg + 2) * units_per_deg
        painter.text(tr(figure.name), x_of(right), y, colour=theme.MUTED, across=0.5)
    draw_rim(painter, key)


@lru_cache(maxsize=2)
def _card(figure: SkyFigure, pixels: int) -> pygame.Surface:
    side = pixels * _FINE
    fine = side / _CARD * _CARD_UNITS_PER_DEG
    card = pygame.Surface((side, side), pygame.SRCALPHA)
    card.fill(theme.PAPER)
    for stroke in figure.strokes:
        stars = [(side / 2 + right * fine, side / 2 + down * fine) for right, down in stroke]
        pygame.draw.lines(card, theme.INK, False, stars, max(round(fine / 3), 1))
        for star in stars:
            pygame.draw.circle(card, theme.INK, star, 0.7 * fine)
    return pygame.transform.smoothscale(card, (pixels, pixels))


def draw_sought(painter: Painter, figure: SkyFigure, looked_share: float) -> None:
    """A card with the shape to find, and two pointers aside, which close in once it is between them."""
    room = painter.room
    painter.picture(_card(figure, painter.pixels(_CARD)), hud.MARGIN * 2, room.centery, 0, 0.5)
    gap = room.height * (0.3 - 0.2 * looked_share)
    for side in (-1, 1):
        turn_deg = side * (-90 if looked_share else 90) % 360
        painter.icon("pointer", room.centerx + side * gap, room.centery, 22, theme.ACCENT, turn_deg)
