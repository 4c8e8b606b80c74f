"""CameraRig: the smooth Camera and View of a Game between its ticks. It only reads the game."""

import math
from typing import NamedTuple

from ..geometry.angles import shortest_turn
from ..geometry.easing import clamp, ease, smooth
from ..geometry.points import Vector
from ..play.abilities import Ability, abilities_of
from ..play.animals.watcher import Watcher, half_view_of
from ..play.command import TICK_S
from ..play.events import Event, Hopped
from ..play.game import Game
from ..play.interactions.interaction import Glance
from ..play.movement.climbing import Climbing
from ..play.movement.gliding import Gliding
from ..render.view import Camera, View
from ..storage.settings import Settings
from ..world.world import EYE_M

_HOP_S = 0.9
_HANDS_STAY_S = 0.3  # a ledge in a climb does not make them flicker
_RUSH_FOV_DEG = 9.0
_FULL_RUSH_MPS = 32.0
_WING_OPENS_PER_S = 5.0
_MOST_KEY_TURN_DEG = 3.0  # in a tick
_RUSH_RESPONSE = 0.04  # the share of a change that is made in a tick
_MOST_PITCH_DEG = 89.0


class Hop(NamedTuple):
    """Play puts the body on a seat or in a boat at once. The eye takes a moment to follow."""

    back: Vector
    """From where the body is to where it was."""
    at_s: float


class CameraRig:
    def __init__(self, game: Game) -> None:
        self._game = game
        self._last_position = game.body.position
        self._hop = Hop((0.0, 0.0, 0.0), -math.inf)
        self._climbed_m = 0.0
        self._off_the_rock_s = math.inf
        self._wing = 0.0
        self._rush = 0.0
        self._abilities: tuple[object, frozenset[Ability]] = None, frozenset()

    def follow(self, events: list[Event]) -> None:
        """After each tick."""
        game = self._game
        body = game.body
        if events and any(isinstance(event, Hopped) for event in events):
            x, y, z = self._last_position
            self._hop = Hop((x - body.x, y - body.y, z - body.z), game.time_s)
        self._follow_the_glider(isinstance(game.player.movement, Gliding))
        if isinstance(game.player.movement, Climbing):
            self._off_the_rock_s = 0.0
            self._climbed_m += math.dist(body.before[:3], body.position)
        else:
            self._off_the_rock_s += TICK_S

    def prepare(self) -> None:
        """Before each tick."""
        self._last_position = self._game.body.position

    def _follow_the_glider(self, is_open: bool) -> None:
        if is_open:
            self._wing = min(self._wing + _WING_OPENS_PER_S * TICK_S, 1.0)
            self._rush = ease(self._rush, min(self._game.body.speed_mps / _FULL_RUSH_MPS, 1), _RUSH_RESPONSE)
        elif self._wing or self._rush:
            self._wing = max(self._wing - _WING_OPENS_PER_S * TICK_S, 0.0)
            self._rush = ease(self._rush, 0.0, _RUSH_RESPONSE) if self._rush > 0.001 else 0.0

    def camera(self, between_ticks: float, look: tuple[float, float], settings: Settings) -> Camera:
        """`look` is the mouse's turn and tilt that no tick has taken yet."""
        game = self._game
        now = game.body
        was = now.before
        movement = game.player.movement
        ago_ticks = 1 - between_ticks
        x, y, z = now.position_ago(ago_ticks)
        hop_s = game.time_s + between_ticks * TICK_S - self._hop.at_s
        if hop_s < _HOP_S and not settings.reduced_motion:
            east, up, south = self._hop.back
            share = smooth(1 - hop_s / _HOP_S)
            x, y, z = x + east * share, y + up * share, z + south * share
        turned_deg = shortest_turn(now.heading_deg - was.heading_deg)
        rolled_deg = shortest_turn(now.roll_deg - was.roll_deg)
        # Keys turn the head a little in every tick, and that is blended. The mouse's turn shows at once.
        by_keys = look == (0, 0) and abs(turned_deg) < _MOST_KEY_TURN_DEG
        lag = ago_ticks if by_keys else 0.0
        zoom = game.player.spyglass.zoom(ago_ticks * TICK_S)
        turn_deg, tilt_deg = look[0] / zoom, look[1] / zoom
        pitch_deg = now.pitch_deg - (now.pitch_deg - was.pitch_deg) * lag + tilt_deg
        calm = settings.reduced_motion and not movement.is_only_a_camera
        return Camera(
            x,
            max(y, game.world.height_at(x, z) - movement.eye_dip_m) + EYE_M,
            z,
            (now.heading_deg - turned_deg * lag + turn_deg) % 360,
            clamp(pitch_deg, -_MOST_PITCH_DEG, _MOST_PITCH_DEG),
            0.0 if calm else now.roll_deg - rolled_deg * ago_ticks,
            (settings.field_of_view + (0 if calm else self._rush * _RUSH_FOV_DEG)) / zoom,
        )

    def view(self, camera: Camera, between_ticks: float, settings: Settings, aspect: float) -> View:
        """`aspect` is the picture's width over its height, or more. Animals outside it are left out."""
        game = self._game
        ago_ticks = 1 - between_ticks
        time_s = game.time_s - ago_ticks * TICK_S
        eye = Watcher(camera.x, camera.y, camera.z, camera.axes[2])
        glance = Glance(eye, half_view_of(camera.fov_deg, aspect), ago_ticks, settings.reduced_motion)
        sights: list[object] = []
        for interaction in game.interactions.values():
            sights += interaction.in_view(glance)
        return View(
            camera,
            game.clock.hour,
            time_s,
            frozenset(game.expedition.lit),
            frozenset(range(len(game.world.finds)) if game.around.is_a_hunt else game.expedition.found),
            (game.flare.number, max(time_s - game.flare.lit_at_s, 0.0)) if game.flare else None,
            self._wing,
            weather=game.around.weather,
            sights=tuple(sights),
            abilities=self._abilities_now(),
            finale_s=self._finale_s(),
            climb=self._climbed_m if self._off_the_rock_s < _HANDS_STAY_S else None,
        )

    def _abilities_now(self) -> frozenset[Ability]:
        expedition = self._game.expedition
        earned_by = (
            len(expedition.lit),
            expedition.took_the_glider,
            expedition.errands_done,
            expedition.brought,
        )
        if self._abilities[0] != earned_by:
            self._abilities = earned_by, frozenset(abilities_of(self._game.world, expedition))
        return self._abilities[1]

    def _finale_s(self) -> float | None:
        game = self._game
        if not game.finished:
            return None
        return game.time_s - game.flare.lit_at_s if game.flare else math.inf
