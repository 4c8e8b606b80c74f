"""The parts of the HUD that come and go on the way: the "use" prompt, the grip, and a signpost's words."""

import math
from collections.abc import Callable

from pygame import FRect

from ..features.features import features_of
from ..features.paths.furniture import Arm, Signpost
from ..features.paths.network import LANDING
from ..geometry.angles import shortest_turn
from ..geometry.near_list import NearList
from ..geometry.points import Vector
from ..language import tr
from ..play.abilities import grip_s
from ..play.game import Game
from ..play.interactions.errands import Errands
from ..play.wishes.words import race_time
from ..world.world import World
from . import theme
from .hud import MARGIN, format_distance, note
from .painter import Painter

_READING_M = 9.0
_FADING_M = 2.0
_ROW_HEIGHT = 24
_GRIP_UNITS_PER_S = 7.0
_ROOM_FOR_MESSAGES = 110
_LOW_GRIP = 0.25

OnScreen = Callable[[Vector], tuple[float, float] | None]


def draw_offer(painter: Painter, key: str, words: str, floor: float, is_low: bool = False) -> float:
    """Under the middle of the view, and above `floor`. Returns the floor that it leaves for messages."""
    bottom = floor if is_low or painter.is_cramped else min(painter.room.height * 0.64 + 20, floor)
    top = note(painter, f"{key}  {words}", painter.room.centerx, bottom, 0.5, painter.room.width, theme.BODY)
    return top - 6 if floor - bottom < _ROOM_FOR_MESSAGES else floor


def draw_grip(painter: Painter, game: Game) -> None:
    """Only while some is used. The bar grows longer with each find."""
    if game.grip_left == 1:
        return
    box = FRect(0, 0, grip_s(game.expedition) * _GRIP_UNITS_PER_S + 8, 16)
    box.center = painter.room.centerx, painter.room.centery + 36
    painter.panel(box, alpha=theme.HUD_ALPHA + 24, corner=8)
    left = FRect(box.left + 4, box.top + 4, round((box.width - 8) * game.grip_left), 8)
    if left.width:
        painter.panel(left, theme.WARNING if game.grip_left < _LOW_GRIP else theme.ACCENT, 255, corner=3)


def draw_race(painter: Painter, game: Game) -> None:
    """The clock of a timed errand, while it runs."""
    if race := game.interaction(Errands).race():
        errand, progress = race
        words = tr(
            "{passed} of {total} · {time}",
            passed=progress.passed,
            total=len(errand.goals),
            time=race_time(progress.ticks),
        )
        note(painter, words, MARGIN, 126 if painter.is_cramped else 84, 0, 300, theme.BODY)


def signposts_of(world: World) -> NearList[Signpost]:
    return NearList(features_of(world).paths.signposts, lambda post: (post.x, post.z, _READING_M))


def draw_signpost(
    painter: Painter, game: Game, near: list[Signpost], heading_deg: float, on_screen: OnScreen
) -> None:
    """What the nearest of these says, above it."""

    def away_m(post: Signpost) -> float:
        return math.dist((post.x, post.y, post.z), game.body.position)

    post = min(near, key=away_m, default=None)
    if post is None or away_m(post) > _READING_M:
        return
    top = on_screen((post.x, post.y + 2.6, post.z))
    middle = on_screen((post.x, post.y + 1.6, post.z))
    if top is None or middle is None or not painter.room.collidepoint(middle):
        return
    real_m = game.world.scale.distance_m
    rows = [(arm, _place_name(game, arm), format_distance(real_m(arm.distance_m))) for arm in post.arms]
    width = painter.widest((name for _, name, _ in rows), theme.SMALL) + 116
    box = FRect(0, 0, width, len(rows) * _ROW_HEIGHT + 10)
    box.midbottom = top
    box.clamp_ip(painter.room.inflate(-24, -200))
    painter.opacity = min((_READING_M - away_m(post)) / _FADING_M + 0.05, 1)
    painter.panel(box, alpha=theme.HUD_ALPHA + 24)
    for row, (arm, name, distance) in enumerate(rows):
        y = box.top + 5 + (row + 0.5) * _ROW_HEIGHT
        turn_deg = round(shortest_turn(arm.heading_deg - heading_deg) / 15) * 15
        painter.icon("arrow", box.left + 18, y, 16, theme.ACCENT, turn_deg)
        painter.text(name, box.left + 34, y, theme.SMALL)
        painter.text(distance, box.right - 10, y, theme.SMALL, theme.MUTED, across=1)
    painter.opacity = 1


def _place_name(game: Game, arm: Arm) -> str:
    return tr("Where you landed") if arm.stop == LANDING else game.world.landmarks[arm.stop - 1].name
