"""What lies over the world while you play: code, compass, clock, height, and passing messages."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import pygame
from pygame import FRect

from ..codes.codes import short_name
from ..codes.pasted import shared_line
from ..codes.seeds import check_word
from ..geometry.angles import heading_deg_of, shortest_turn
from ..geometry.easing import clamp
from ..language import tr, tr_count, tr_in
from ..play.clock import SUNRISE_HOUR, SUNSET_HOUR, format_hour
from ..play.game import Game, Records
from ..storage.save_format import Save
from ..world.world import World
from . import text, theme
from .painter import Painter

MARGIN = 12
_BAR_HEIGHT = 32
_COMPASS_WIDTH = 340
_COMPASS_UNITS_PER_DEG = 2.0
_COMPASS_REACH = _COMPASS_WIDTH / 2 - 16


class Bearing(NamedTuple):
    """What a mark under the compass shows."""

    heading_deg: float
    distance_m: float


def world_line(world: World) -> str:
    """`parse_code` finds the code in this line."""
    return shared_line(short_name(world.spec), check_word(world.fingerprint))


def format_duration(seconds: float) -> str:
    minutes, seconds = divmod(int(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}" if minutes >= 60 else f"{minutes}:{seconds:02}"


def format_metres(metres: float) -> str:
    return tr("{metres} m", metres=round(metres))


def _rounded_m(metres: float) -> int:
    return round(metres / 5) * 5


def format_distance(metres: float) -> str:
    """Rounded, so that it does not flicker as one walks."""
    if metres < 995:
        return format_metres(_rounded_m(metres))
    if metres < 99_950:
        return tr("{kilometres:.1f} km", kilometres=metres / 1000)
    return format_kilometres(metres)


def format_kilometres(metres: float) -> str:
    return tr("{kilometres} km", kilometres=round(metres / 1000))


def beacons_lit(lit: int, total: int) -> str:
    return tr_count("{lit} of {count} beacon", "{lit} of {count} beacons", total, lit=lit)


def old_best_times(kept: Records | Save) -> list[str]:
    """Those of earlier versions, whose rules were different."""
    times = ("1.0", kept.old_best_s), ("1.1", kept.taskless_best_s)
    return [
        tr("In Farshore {version}: {time}", version=version, time=format_duration(seconds))
        for version, seconds in times
        if seconds
    ]


def compass_letters() -> tuple[str, ...]:
    """Clockwise from north."""
    return (
        tr_in("compass", "N"),
        tr_in("compass", "NE"),
        tr_in("compass", "E"),
        tr_in("compass", "SE"),
        tr_in("compass", "S"),
        tr_in("compass", "SW"),
        tr_in("compass", "W"),
        tr_in("compass", "NW"),
    )


def note(
    painter: Painter,
    words: str,
    x: float,
    bottom: float,
    across: float,
    most: float,
    size: int = theme.SMALL,
    colour: theme.Colour = theme.TEXT,
    alpha: int = theme.HUD_ALPHA,
) -> float:
    """Words on a small panel of their own. Returns its top."""
    most = min(most, painter.room.width - 2 * MARGIN - 24)
    lines = painter.even_lines(words, most, size)
    width = painter.widest(lines, size)
    height = painter.paragraph_height(words, most, size)
    box = FRect(x - (width + 24) * across, bottom - height - 10, width + 24, height + 10)
    if size > theme.SMALL:
        alpha = min(alpha + 24, 255)
    painter.panel(box, alpha=alpha)
    for number, line in enumerate(lines):
        y = box.top + 5 + (number + 0.5) * size * theme.LINE_SPACING
        painter.text(line, box.left + 12 + width * across, y, size, colour, across)
    return box.top


def draw_world_line(painter: Painter, world: World) -> None:
    note(painter, world_line(world), MARGIN, painter.room.bottom - MARGIN, 0, painter.room.width - 60)


def draw_centre_dot(painter: Painter) -> None:
    """Something still to rest the eyes on."""
    painter.icon("dot", *painter.room.center, 11, theme.TEXT, edge=theme.DARK)


def draw_hud(painter: Painter, game: Game, heading_deg: float, lead: Bearing | None) -> None:
    world = game.world
    body = game.body
    hour = game.clock.hour
    height_m = world.scale_at(body.x, body.z).height_m(game.movement.height_m)
    is_a_hunt = game.around.is_a_hunt
    is_day = SUNRISE_HOUR <= hour < SUNSET_HOUR
    clock = format_hour(hour), game.clock.held and not is_a_hunt, is_day
    lit = None if is_a_hunt else len(game.expedition.lit)
    letters = painter.kept(_panels, world, clock, round(height_m), lit)
    _compass(painter, letters, heading_deg)
    leads_to_the_pin = lead is not None and game.expedition.follows_the_pin
    if lead:
        _mark(painter, _pin_mark if leads_to_the_pin else _lead_mark, 0, lead, heading_deg, world)
    if (pin := game.expedition.pin) and not leads_to_the_pin:
        east, south = pin[0] - body.x, pin[1] - body.z
        to_the_pin = Bearing(heading_deg_of(east, south), math.hypot(east, south))
        _mark(painter, _pin_mark, 1 if lead or is_a_hunt else 0, to_the_pin, heading_deg, world)


def _panels(
    painter: Painter, world: World, clock: tuple[str, bool, bool], height_m: int, lit: int | None
) -> list[pygame.Surface]:
    """All that stays where it is. Returns the letters that move along the compass."""
    painter.kept(draw_world_line, world)
    _clock_and_height(painter, *clock, height_m)
    if world.landmarks and lit is not None:
        painter.kept(_beacon_count, lit, len(world.landmarks))
    return painter.kept(_compass_panel)


def _is_narrow(painter: Painter) -> bool:
    """Whether the panels beside the compass must be small."""
    return painter.room.width < theme.USUAL_ROOM[0] - 10


def _beacon_count(painter: Painter, lit: int, total: int) -> None:
    draw_tally(painter, "flame", beacons_lit(lit, total), f"{lit} / {total}")


def draw_tally(painter: Painter, icon: str, words: str, in_short: str) -> None:
    """At the top left."""
    words = in_short if _is_narrow(painter) else words
    box = FRect(MARGIN, MARGIN, painter.width_of(words, theme.SMALL) + 44, _BAR_HEIGHT)
    painter.panel(box, alpha=theme.HUD_ALPHA)
    painter.icon(icon, box.left + 18, box.centery, 16, theme.ACCENT)
    painter.text(words, box.left + 32, box.centery, theme.SMALL)


def _clock_and_height(painter: Painter, time: str, is_held: bool, is_day: bool, height_m: int) -> None:
    height = format_metres(height_m)
    sky = "sun" if is_day else "moon"
    if _is_narrow(painter):
        _one_above_the_other(painter, (("square" if is_held else sky, time), ("peak", height)))
        return
    if is_held:
        time = tr("{time} held", time=time)
    # Digits are all one width, so the panel keeps still as they change.
    time_width = max(painter.width_of(time, theme.SMALL) + 20, 58)
    height_width = max(painter.width_of(height, theme.SMALL) + 16, 59)
    width = time_width + height_width + 52
    box = FRect(painter.room.right - MARGIN - width, MARGIN, width, _BAR_HEIGHT)
    painter.panel(box, alpha=theme.HUD_ALPHA)
    for icon, words, x in ((sky, time, box.left + 18), ("peak", height, box.left + time_width + 38)):
        painter.icon(icon, x, box.centery, 16, theme.ACCENT)
        painter.text(words, x + 13, box.centery, theme.SMALL)


def _one_above_the_other(painter: Painter, rows: tuple[tuple[str, str], ...]) -> None:
    """At the top right. Each row is an icon and its words."""
    width = max(painter.widest((words for _, words in rows), theme.SMALL), 42) + 42
    box = FRect(painter.room.right - MARGIN - width, MARGIN, width, 10 + 22 * len(rows))
    painter.panel(box, alpha=theme.HUD_ALPHA)
    for number, (icon, words) in enumerate(rows):
        y = box.top + 16 + 22 * number
        painter.icon(icon, box.left + 18, y, 16, theme.ACCENT)
        painter.text(words, box.left + 31, y, theme.SMALL)


def _compass(painter: Painter, letters: list[pygame.Surface], heading_deg: float) -> None:
    middle = painter.room.centerx
    for number, letter in enumerate(letters):
        across = shortest_turn(number * 45 - heading_deg) * _COMPASS_UNITS_PER_DEG
        if -_COMPASS_REACH < across < _COMPASS_REACH:
            painter.picture(letter, middle + across, MARGIN + _BAR_HEIGHT / 2, 0.5, 0.5)
    painter.kept(_compass_pointer)


def star_on_the_compass(painter: Painter, bearing_deg: float, heading_deg: float) -> None:
    """One that is behind the player waits at the nearer end."""
    across = shortest_turn(bearing_deg - heading_deg) * _COMPASS_UNITS_PER_DEG
    x = painter.room.centerx + clamp(across, -_COMPASS_REACH, _COMPASS_REACH)
    painter.icon("star", x, MARGIN + _BAR_HEIGHT / 2, 22, theme.ACCENT, edge=theme.DARK)


def _compass_panel(painter: Painter) -> list[pygame.Surface]:
    """Returns the letters that move along it."""
    box = FRect(painter.room.centerx - _COMPASS_WIDTH / 2, MARGIN, _COMPASS_WIDTH, _BAR_HEIGHT)
    painter.panel(box, alpha=theme.HUD_ALPHA)
    return [
        text.render(letter, painter.pixels(theme.SMALL), theme.MUTED if number % 2 else theme.TEXT, None)
        for number, letter in enumerate(compass_letters())
    ]


def _compass_pointer(painter: Painter) -> None:
    painter.icon("pointer", painter.room.centerx, MARGIN + 3, 9, theme.TEXT, 180)


def _mark(
    painter: Painter, draw: Callable[..., None], row: int, target: Bearing, heading_deg: float, world: World
) -> None:
    """It is drawn once, and then only slides along under the compass."""
    across = shortest_turn(target.heading_deg - heading_deg) * _COMPASS_UNITS_PER_DEG
    side = -1 if across > _COMPASS_REACH - 60 else 1
    metres = _rounded_m(world.scale.distance_m(target.distance_m))
    first = len(painter.sprites)
    painter.kept(draw, MARGIN + _BAR_HEIGHT + 13 + row * 24, metres, side, abs(across) > _COMPASS_REACH)
    shift = painter.pixels(painter.room.centerx + clamp(across, -_COMPASS_REACH, _COMPASS_REACH))
    painter.sprites[first:] = [(image, x + shift, y) for image, x, y in painter.sprites[first:]]


def _mark_at_the_left(
    painter: Painter, y: float, metres: float, side: int, is_beyond: bool, icon: str
) -> None:
    words = format_distance(metres)
    width = painter.width_of(words, theme.SMALL) + 35
    painter.panel(FRect(-14 if side > 0 else 14 - width, y - 11, width, 22), alpha=theme.HUD_ALPHA)
    painter.icon(icon, 0, y, 18, theme.ACCENT)
    painter.text(words, side * 13, y, theme.SMALL, across=1 if side < 0 else 0)
    if is_beyond:
        painter.icon("pointer", -side * 22, y, 18, theme.ACCENT, -side * 90, theme.DARK)


_lead_mark = partial(_mark_at_the_left, icon="diamond")
_pin_mark = partial(_mark_at_the_left, icon="pin")
