"""What lies over the world while you play: code, compass, clock, height, and passing messages."""

import math
from typing import NamedTuple

from pygame import FRect

from ..codes.codes import short_name
from ..codes.pasted import shared_line
from ..codes.seeds import check_word
from ..geometry.angles import heading_deg_of, shortest_turn
from ..language import tr, tr_count, tr_in
from ..play.clock import SUNRISE_HOUR, SUNSET_HOUR, format_hour
from ..play.game import Game
from ..world.world import World
from . import theme
from .painter import Painter

MARGIN = 12
_BAR_HEIGHT = 32
_COMPASS_WIDTH = 340
_COMPASS_DEG = 170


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


def format_distance(metres: float) -> str:
    """Rounded, so that it does not flicker as one walks."""
    if metres < 995:
        return format_metres(round(metres / 5) * 5)
    if metres < 99_950:
        return tr("{kilometres:.1f} km", kilometres=metres / 1000)
    return format_kilometres(metres)


def format_kilometres(metres: float) -> str:
    return tr("{kilometres} km", kilometres=round(metres / 1000))


def beacons_lit(lit: int, total: int) -> str:
    return tr_count("{lit} of {count} beacon", "{lit} of {count} beacons", total, lit=lit)


def old_best_time(seconds: float) -> str:
    return tr("In Farshore 1.0: {time}", time=format_duration(seconds))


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


def draw_hud(painter: Painter, game: Game, heading_deg: float, lead: Bearing | None) -> None:
    draw_world_line(painter, game.world)
    _clock_and_height(painter, game)
    if game.world.landmarks:
        words = beacons_lit(len(game.expedition.lit), len(game.world.landmarks))
        box = FRect(MARGIN, MARGIN, painter.width_of(words, theme.SMALL) + 44, _BAR_HEIGHT)
        painter.panel(box, alpha=theme.HUD_ALPHA)
        painter.icon("flame", box.left + 18, box.centery, 16, theme.ACCENT)
        painter.text(words, box.left + 32, box.centery, theme.SMALL)
    _compass(painter, game, heading_deg, lead)


def _clock_and_height(painter: Painter, game: Game) -> None:
    hour = game.clock.hour
    time = tr("{time} held", time=format_hour(hour)) if game.clock.held else format_hour(hour)
    height_m = game.movement.height_m
    height = format_metres(game.world.scale_at(game.body.x, game.body.z).height_m(height_m))
    # Digits are all one width, so the panel keeps still as they change.
    time_width = max(painter.width_of(time, theme.SMALL) + 20, 58)
    height_width = max(painter.width_of(height, theme.SMALL) + 16, 59)
    width = time_width + height_width + 52
    box = FRect(painter.room.right - MARGIN - width, MARGIN, width, _BAR_HEIGHT)
    painter.panel(box, alpha=theme.HUD_ALPHA)
    sky = "sun" if SUNRISE_HOUR <= hour < SUNSET_HOUR else "moon"
    for icon, words, x in ((sky, time, box.left + 18), ("peak", height, box.left + time_width + 38)):
        painter.icon(icon, x, box.centery, 16, theme.ACCENT)
        painter.text(words, x + 13, box.centery, theme.SMALL)


def _compass(painter: Painter, game: Game, heading_deg: float, lead: Bearing | None) -> None:
    box = FRect(painter.room.centerx - _COMPASS_WIDTH / 2, MARGIN, _COMPASS_WIDTH, _BAR_HEIGHT)
    painter.panel(box, alpha=theme.HUD_ALPHA)

    def offset(bearing_deg: float) -> float:
        return shortest_turn(bearing_deg - heading_deg) * _COMPASS_WIDTH / _COMPASS_DEG

    reach = _COMPASS_WIDTH / 2 - 16
    for number, point in enumerate(compass_letters()):
        if abs(across := offset(number * 45)) < reach:
            painter.text(
                point,
                box.centerx + across,
                box.centery,
                theme.SMALL,
                theme.MUTED if number % 2 else theme.TEXT,
                0.5,
            )
    painter.icon("pointer", box.centerx, box.top + 3, 9, theme.TEXT, 180)

    targets = {"diamond": lead} if lead else {}
    if pin := game.expedition.pin:
        east, south = pin[0] - game.body.x, pin[1] - game.body.z
        targets["pin"] = Bearing(heading_deg_of(east, south), math.hypot(east, south))
    for row, (name, target) in enumerate(targets.items()):
        across = offset(target.heading_deg)
        x = box.centerx + min(max(across, -reach), reach)
        y = box.bottom + 13 + row * 24
        words = format_distance(game.world.scale.distance_m(target.distance_m))
        side = -1 if across > reach - 60 else 1
        width = painter.width_of(words, theme.SMALL) + 35
        painter.panel(FRect(x - 14 if side > 0 else x + 14 - width, y - 11, width, 22), alpha=theme.HUD_ALPHA)
        painter.icon(name, x, y, 18, theme.ACCENT)
        painter.text(words, x + side * 13, y, theme.SMALL, across=1 if side < 0 else 0)
        if abs(across) > reach:
            painter.icon("pointer", x - side * 22, y, 18, theme.ACCENT, -side * 90, theme.DARK)


def draw_banner(painter: Painter, above: str, title: str, below: str) -> None:
    """The name of a place, as it is reached."""
    width = 560
    box = FRect(
        painter.room.centerx - width / 2, 104, width, 92 + painter.paragraph_height(below, width - 44)
    )
    painter.panel(box, alpha=theme.HUD_ALPHA + 20)
    painter.text(above, box.centerx, box.top + 22, theme.SMALL, theme.MUTED, 0.5)
    painter.text(title, box.centerx, box.top + 54, theme.TITLE, theme.ACCENT, 0.5, width - 30)
    painter.paragraph(below, box.left + 22, box.top + 80, width - 44, across=0.5)
