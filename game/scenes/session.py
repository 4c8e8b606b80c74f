"""Session: a Game with its save, and the smooth View of it between ticks."""

import math
import time
from dataclasses import dataclass

import pygame

from ..features.species import species_of
from ..geometry.angles import shortest_turn
from ..geometry.easing import clamp, ease, smooth
from ..play.abilities import abilities_of
from ..play.animals.spyglass import SpeciesNamed, Spyglass
from ..play.animals.watcher import Watcher, half_view_of
from ..play.animals.wildlife import Wildlife
from ..play.boats import Boat
from ..play.body import Body, Mode
from ..play.command import TICK_S, Command
from ..play.events import BeaconLit, Boarded, Event, GotOff, GotOn, LastBeaconLit, WentAshore
from ..play.expedition import Expedition
from ..play.game import Footing, Game
from ..render.view import Camera, View
from ..storage.save_format import Save
from ..storage.settings import Settings
from ..ui.relief import relief_map
from ..ui.surfaces import as_surface
from ..world.world import EYE_M, World

ENDING_DELAY_S = 4.0
_HOP_S = 0.9
_SITTING_M = 1.0  # a sitter's eyes may be this much lower
_HANDS_STAY_S = 0.3  # a ledge in a climb does not make them flicker
_RUSH_FOV_DEG = 9.0
_FULL_RUSH_MPS = 32.0
_WING_OPENS_PER_S = 5.0
_MOST_KEY_TURN_DEG = 3.0  # in a tick
_RUSH_RESPONSE = 0.04  # the share of a change that is made in a tick


@dataclass(frozen=True)
class Flare:
    """The beacon that was lit last."""

    number: int
    lit_at_s: float


@dataclass(frozen=True)
class Hop:
    """Play moves the body into a boat, or out of one, at once. The eye takes a moment to follow."""

    back: tuple[float, float, float]
    """From where the body is to where it was."""
    at_s: float

    def still_to_go(self, time_s: float) -> list[float]:
        share = smooth(1 - (time_s - self.at_s) / _HOP_S)
        return [metres * share for metres in self.back]


class Session:
    def __init__(self, world: World, save: Save | None) -> None:
        self.world = world
        self.game = Game(world, save.expedition if save else None)
        self.attempt = save.attempt if save else 0
        self.best_s = save.best_s if save else None
        self.old_best_s = save.old_best_s if save else None
        if save:
            expedition = save.expedition
            expedition.lit = [number for number in expedition.lit if number < len(world.landmarks)]
            expedition.found = [number for number in expedition.found if number < len(world.finds)]
            self.game.resume(Footing(save.place, save.mode, expedition.carried, save.day))
        else:
            self.game.arrive_by_boat()
        self.wildlife = Wildlife(world, self.game.obstacles)
        self.spyglass = Spyglass()
        self.time_s = 0.0
        self.flare: Flare | None = None
        self._stepped_body = self.game.body
        self._body_before = self.game.body.copy()
        self._hop = Hop((0.0, 0.0, 0.0), -_HOP_S)
        self._off_the_rock_s = math.inf
        self._wing = 0.0
        self._rush = 0.0
        self._relief: pygame.Surface | None = None

    @property
    def new_best(self) -> bool:
        """Whether this attempt holds the best time."""
        return self.game.finished and self.game.expedition.seconds == self.best_s

    @property
    def ending_is_due(self) -> bool:
        """A player who left before it came gets it when they return."""
        waited_s = self.time_s - self.flare.lit_at_s if self.flare else self.time_s
        return self.game.finished and not self.game.expedition.ending_seen and waited_s >= ENDING_DELAY_S

    def relief(self) -> pygame.Surface:
        if self._relief is None:
            self._relief = as_surface(relief_map(self.world))
        return self._relief

    def start_again(self) -> None:
        self.game = Game(self.world, Expedition(errand_ticks=self.game.expedition.errand_ticks))
        self.game.arrive_by_boat()
        self.flare = None
        self.attempt += 1

    def step(self, command: Command) -> list[Event]:
        self._stepped_body = self.game.body
        self._body_before = self.game.body.copy()
        events = self.game.step(self.spyglass.steadied(command))
        events += self.wildlife.step(self.game.body, self.game.clock.hour)
        events += self.spyglass.step(self.game.body, self.wildlife)
        self.time_s += TICK_S
        self._follow_the_glider()
        self._off_the_rock_s = 0.0 if self.game.body.mode is Mode.CLIMB else self._off_the_rock_s + TICK_S
        expedition = self.game.expedition
        for event in events:
            match event:
                case BeaconLit(number):
                    self.flare = Flare(number, self.time_s)
                case Boarded() | WentAshore() | GotOn() | GotOff():
                    self._start_a_hop()
                case SpeciesNamed(species) if species.id not in expedition.species_seen:
                    expedition.species_seen.append(species.id)
                case LastBeaconLit() if expedition.ranked:
                    self.best_s = min(expedition.seconds, self.best_s or math.inf)
        return events

    def _start_a_hop(self) -> None:
        was, now = self._body_before, self.game.body
        self._hop = Hop((was.x - now.x, was.y - now.y, was.z - now.z), self.time_s)
        self._body_before = now.copy()

    def _follow_the_glider(self) -> None:
        body = self.game.body
        if body.mode is Mode.GLIDE:
            self._wing = min(self._wing + _WING_OPENS_PER_S * TICK_S, 1.0)
            self._rush = ease(self._rush, min(body.speed_mps / _FULL_RUSH_MPS, 1), _RUSH_RESPONSE)
        else:
            self._wing = max(self._wing - _WING_OPENS_PER_S * TICK_S, 0.0)
            self._rush = ease(self._rush, 0.0, _RUSH_RESPONSE) if self._rush > 0.001 else 0.0

    def _body_a_tick_ago(self) -> Body:
        """Travel makes a new body, which has no past to be blended with."""
        return self._body_before if self._stepped_body is self.game.body else self.game.body

    def _position(self, between_ticks: float) -> list[float]:
        pairs = zip(self._body_a_tick_ago().position, self.game.body.position, strict=True)
        return [ease(was, now, between_ticks) for was, now in pairs]

    def _boats(self, between_ticks: float, calm: bool) -> tuple[Boat, ...]:
        """The one under the player moves as smoothly as the eye."""
        body = self.game.body.copy()
        body.x, _, body.z = self._position(between_ticks)
        turned_deg = shortest_turn(body.course_deg - self._body_a_tick_ago().course_deg)
        body.course_deg -= turned_deg * (1 - between_ticks)
        if calm:
            body.heel_deg = 0.0
        return self.game.boats.in_view(body)

    def camera(self, between_ticks: float, look: tuple[float, float], settings: Settings) -> Camera:
        """`look` is the mouse's turn and tilt that no tick has taken yet."""
        now = self.game.body
        was = self._body_a_tick_ago()
        x, y, z = self._position(between_ticks)
        if not settings.reduced_motion:
            east, up, south = self._hop.still_to_go(self.time_s + between_ticks * TICK_S)
            x, y, z = x + east, y + up, z + south
        turned = shortest_turn(now.heading_deg - was.heading_deg)
        rolled = shortest_turn(now.roll_deg - was.roll_deg)
        # Keys turn the head a little in every tick, and that is blended. The mouse's turn shows at once.
        by_keys = look == (0, 0) and abs(turned) < _MOST_KEY_TURN_DEG
        lag = 1 - between_ticks if by_keys else 0.0
        zoom = self.spyglass.zoom((1 - between_ticks) * TICK_S)
        turn_deg, tilt_deg = look[0] / zoom, look[1] / zoom
        pitch_deg = now.pitch_deg - (now.pitch_deg - was.pitch_deg) * lag + tilt_deg
        calm = settings.reduced_motion and now.mode is not Mode.FLY
        return Camera(
            x,
            max(y, self.world.height_at(x, z) - (_SITTING_M if self.game.pastimes.ride else 0.0)) + EYE_M,
            z,
            (now.heading_deg - turned * lag + turn_deg) % 360,
            clamp(pitch_deg, -89.0, 89.0),
            0.0 if calm else now.roll_deg - rolled * (1 - between_ticks),
            (settings.field_of_view + (0 if calm else self._rush * _RUSH_FOV_DEG)) / zoom,
        )

    def view(
        self, between_ticks: float, look: tuple[float, float], settings: Settings, aspect: float = 2.0
    ) -> View:
        """`aspect` is the picture's width over its height, or more. Animals outside it are left out."""
        game = self.game
        time_s = self.time_s + (between_ticks - 1) * TICK_S
        flare = (self.flare.number, max(time_s - self.flare.lit_at_s, 0.0)) if self.flare else None
        camera = self.camera(between_ticks, look, settings)
        self.wildlife.keep_up(game.body, game.clock.hour)
        eye = Watcher(camera.x, camera.y, camera.z, camera.axes()[2])
        animals = self.wildlife.sightings(
            eye, (1 - between_ticks) * TICK_S, half_view_of(camera.fov_deg, aspect)
        )
        return View(
            camera,
            game.clock.hour,
            time_s,
            frozenset(game.expedition.lit),
            frozenset(game.expedition.found),
            flare,
            self._wing,
            weather=game.weather,
            animals=tuple(animals),
            boughs=tuple(self.wildlife.boughs(eye)),
            errands=game.errands.in_view(),
            pastimes=game.pastimes.in_view((1 - between_ticks) * TICK_S),
            abilities=frozenset(abilities_of(self.world, game.expedition)),
            finale_s=self._finale_s(),
            boats=self._boats(between_ticks, settings.reduced_motion),
            climb=game.body.climbed_m if self._off_the_rock_s < _HANDS_STAY_S else None,
        )

    def _finale_s(self) -> float | None:
        if not self.game.finished:
            return None
        return self.time_s - self.flare.lit_at_s if self.flare else math.inf

    def snapshot(self) -> Save:
        """A copy that another thread can write while play goes on."""
        footing = self.game.footing
        expedition = self.game.expedition.snapshot()
        expedition.carried = footing.carried
        return Save(
            self.world.spec,
            footing.place,
            expedition,
            mode=footing.mode,
            beacons=len(self.world.landmarks),
            errands=len(self.game.errands.all),
            species=len(species_of(self.world)),
            attempt=self.attempt,
            best_s=self.best_s,
            old_best_s=self.old_best_s,
            played_at=time.time(),
            day=footing.day,
        )
