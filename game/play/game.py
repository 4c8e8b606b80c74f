"""Game: one player in one world. `step` is the only way that play moves on."""

import math
from dataclasses import dataclass, replace

from ..codes.spec import DAYS_IN_YEAR, Place
from ..geometry.angles import direction_of
from ..geometry.easing import clamp, ease
from ..world.world import EYE_M, SWIM_DEPTH_M, World
from .abilities import Ability, abilities_of, grip_s
from .boats import Boats
from .body import Body, Mode
from .climbing import recover_grip, step_climbing, take_hold, try_to_take_hold
from .clock import Clock
from .command import TICK_S, Command
from .compass import Aim, aim_of
from .errands import Errands
from .events import Event, FarShoreReached, GliderOpened
from .expedition import Expedition
from .flying import step_flying
from .gliding import open_glider, resume_gliding, step_gliding, thermal_mps
from .leaving import is_leaving
from .logbook import Logbook
from .obstacles import Obstacles
from .offers import Offer
from .pastimes.pastimes import Pastimes
from .sailing import HELM_BELOW_WATER_M, can_float, step_sailing, take_the_helm
from .walking import JUMP_MPS, is_sheer, step_on_foot
from .weather import FAIR_DAY, Weather, weather_at

SPAWN = -1
"""Where `Command.travel_to` may always go."""
REST_REACH_M = 16.0
_TURN_DEG_PER_S = 110.0
_MOST_PITCH_DEG = 89.0
_LEVELLING = 0.12  # the share of a roll that is undone in each tick on foot
_FAIR_FLIGHT_M = 10.0  # in all, since the last travel: pressing the key by mistake costs nothing
_FIRST_STEP_M = 1.0  # a visitor looks at the shared view first: nothing is lit or found until they move
_ROUNDING_M = 0.06  # a place code's heights are no more exact
_ARRIVAL_M = 3.5  # a traveller arrives this far before the beacon
_ARRIVAL_TURN_DEG = 35  # and looks past it
_ON_A_FLOOR_M = 0.2  # a place this near the height of a deck or a stair is on it


@dataclass(frozen=True)
class Footing:
    """Where the player is, and how they came to be there."""

    place: Place
    mode: Mode
    carried: bool
    day: int = 0


@dataclass(frozen=True)
class Visit:
    """A shared place that the player has not yet moved from."""

    position: tuple[float, float, float]
    came_from: Footing


class Game:
    def __init__(self, world: World, expedition: Expedition | None = None) -> None:
        self.world = world
        self.expedition = expedition or Expedition()
        self.clock = Clock()
        self.fixed_weather: Weather | None = None
        """Takes the place of the island's own."""
        self.obstacles = Obstacles(world)
        self.boats = Boats(world, self.expedition)
        self.errands = Errands(world, self.expedition)
        self.pastimes = Pastimes(world, self.expedition, self.clock)
        self.body = self._standing(world.spawn.x, world.spawn.z, world.spawn.heading_deg)
        self._logbook = Logbook(world, self.expedition)
        self._flown_m = 0.0
        self._jump_held = False
        self._launched = False
        self._visit: Visit | None = None

    def can(self, ability: Ability) -> bool:
        return ability in abilities_of(self.world, self.expedition)

    @property
    def finished(self) -> bool:
        return self._logbook.finished

    @property
    def weather(self) -> Weather:
        world = self.world
        clock = self.clock
        return self.fixed_weather or weather_at(world.spec.seed, world.climate, clock.day, clock.hour)

    @property
    def aim(self) -> Aim | None:
        """What the compass shows."""
        return aim_of(self.world, self.body, self.expedition.lit)

    @property
    def offer(self) -> Offer | None:
        if self.boats.arriving or self.pastimes.ride:
            return None
        return self.errands.offer(self.body) or self.boats.offer(self.body) or self.pastimes.offer(self.body)

    @property
    def grip_left(self) -> float:
        """From 0 to 1."""
        return max(1 - self.body.grip_used_s / grip_s(self.expedition), 0.0)

    @property
    def place(self) -> Place:
        body = self.body
        diving = body.mode is Mode.SWIM and body.y + EYE_M < self.world.water_at(body.x, body.z)
        raised = body.grounded and body.y > self.world.height_at(body.x, body.z) + _ROUNDING_M
        altitude_m = body.y if diving or raised or body.mode in (Mode.GLIDE, Mode.FLY, Mode.SAIL) else None
        return Place(body.x, body.z, body.heading_deg, self.clock.hour, body.pitch_deg, altitude_m)

    @property
    def shared_place(self) -> Place:
        """The place, with the day that brings its weather back."""
        day = self.clock.day % DAYS_IN_YEAR
        return replace(self.place, day=None if self.fixed_weather or day == FAIR_DAY else day)

    def distance_to(self, number: int) -> float:
        landmark = self.world.landmarks[number]
        return math.hypot(landmark.x - self.body.x, landmark.z - self.body.z)

    def nearest(self, lit: bool | None = None) -> int | None:
        """The nearest landmark; or the nearest that is lit, or unlit."""
        numbers = list(range(len(self.world.landmarks)))
        if lit is not None:
            numbers = [number for number in numbers if (number in self.expedition.lit) == lit]
        return min(numbers, key=self.distance_to, default=None)

    @property
    def can_rest(self) -> bool:
        return any(self.distance_to(number) < REST_REACH_M for number in self.expedition.lit)

    def arrive_by_boat(self) -> None:
        """How a new expedition begins."""
        self.boats.arrive(self.body)

    def go_to(self, place: Place, mode: Mode = Mode.FLY) -> None:
        """Stand, climb or sail at a place; if it is in the air or under water, be there in `mode`."""
        self._place_at(place.x, place.z, place.heading_deg)
        body = self.body
        world = self.world
        body.pitch_deg = place.pitch_deg
        self.clock.hour = place.hour
        if place.altitude_m is None:
            if is_sheer(world, self.obstacles, *body.position) and body.y == world.height_at(body.x, body.z):
                take_hold(body)
            return
        floor_m = self.obstacles.floor(body.x, place.altitude_m, body.z)
        level_m = world.water_at(body.x, body.z)
        at_the_helm = abs(place.altitude_m + HELM_BELOW_WATER_M - level_m) < _ROUNDING_M
        if abs(floor_m - place.altitude_m) < _ON_A_FLOOR_M:
            body.y = floor_m
        elif at_the_helm and can_float(world, body.x, body.z, level_m):
            take_the_helm(body, body.x, level_m, body.z, place.heading_deg)
        else:
            body.y = max(place.altitude_m, world.height_at(body.x, body.z))
            body.mode = Mode.WALK if mode is Mode.SAIL else mode
            body.grounded = False
            body.keep_below_ceiling(world)

    def visit(self, place: Place) -> None:
        """Go to a place that someone shared."""
        came_from = self.footing
        self.go_to(place)
        self.clock.day = FAIR_DAY if place.day is None else place.day
        self.errands.give_up_the_race()
        self.expedition.carried = True
        self._visit = Visit(self.body.position, came_from)

    @property
    def footing(self) -> Footing:
        """What to save. Only looking at a shared place does not change it."""
        if self._visit:
            return self._visit.came_from
        place = self.place
        if got_on_at := self.pastimes.safe_place:
            x, y, z = got_on_at
            raised = y > self.world.height_at(x, z) + _ROUNDING_M
            place = replace(place, x=x, z=z, altitude_m=y if raised else None)
        return Footing(place, self.body.mode, self.expedition.carried, self.clock.day)

    def resume(self, footing: Footing) -> None:
        ride = self.expedition.ride
        self.go_to(footing.place, Mode.FLY if footing.mode is Mode.WALK else footing.mode)
        self.expedition.carried = footing.carried
        self.clock.day = footing.day
        if self.body.mode is Mode.GLIDE:
            resume_gliding(self.body)
        self.pastimes.get_on(ride, self.body)

    def step(self, command: Command) -> list[Event]:
        events = self._obey(command)
        body = self.body
        before = body.copy()
        self._look(command)
        riding = self.pastimes.ride is not None
        if not riding:
            self._move(command)
        events += self.pastimes.step(body, command)
        recover_grip(body, before)
        self.clock.step(command)
        if not self.finished:
            self.expedition.ticks += 1
        if self._visit and math.dist(self._visit.position, body.position) > _FIRST_STEP_M:
            self._visit = None
        if body.mode is Mode.FLY:
            self._flown_m += math.dist(before.position, body.position)
            if self._flown_m > _FAIR_FLIGHT_M:
                self.expedition.carried = True
        elif riding:
            self._logbook.break_trail()
            events += self.errands.step(body)
        elif self._visit is None:
            events += self._logbook.record(before, body) + self.errands.step(body)
            if self.finished and is_leaving(self.world, body):
                events.append(self._turn_back())
        return events + self.boats.follow(body, command)

    def _turn_back(self) -> Event:
        """Whoever comes back from the far shore faces this island again."""
        body = self.body
        body.heading_deg = body.course_deg = (body.heading_deg + 180) % 360
        body.vx = body.vz = body.boat_mps = 0.0
        return FarShoreReached()

    def _look(self, command: Command) -> None:
        body = self.body
        turn_deg = command.turn_deg
        if body.mode is not Mode.FLY:
            turn_deg += command.lean * _TURN_DEG_PER_S * TICK_S
        body.heading_deg = (body.heading_deg + turn_deg) % 360
        body.pitch_deg = clamp(body.pitch_deg + command.pitch_deg, -_MOST_PITCH_DEG, _MOST_PITCH_DEG)

    def _move(self, command: Command) -> None:
        body = self.body
        body.at_edge = body.too_steep = False
        if body.mode is Mode.FLY:
            step_flying(body, command, self.world)
        elif body.mode is Mode.GLIDE:
            fires = (self.world.landmarks[number] for number in self.expedition.lit)
            step_gliding(body, command, self.world, self.obstacles, thermal_mps(body, fires))
        elif body.mode is Mode.SAIL:
            if self.boats.arriving and not (command.forward or command.right):
                self.boats.pilot(body)
            step_sailing(body, command, self.world, self.obstacles, self.weather)
        elif body.mode is Mode.CLIMB:
            step_climbing(body, command, self.world, self.obstacles, grip_s(self.expedition))
        else:
            body.roll_deg = ease(body.roll_deg, 0.0, _LEVELLING)
            step_on_foot(body, command, self.world, self.obstacles)
            try_to_take_hold(body, command, self.world, self.obstacles, grip_s(self.expedition))

    def _obey(self, command: Command) -> list[Event]:
        """What is asked for once: travel, rest, free flight, the use button and the glider."""
        if command.travel_to is not None and command.travel_to in (SPAWN, *self.expedition.lit):
            self._travel(command.travel_to)
        if command.rest_until is not None and self.can_rest:
            self.clock.wait_until(command.rest_until)
        jump_pressed = command.jump and not self._jump_held
        self._jump_held = command.jump
        if self.body.grounded or self.body.mode is Mode.SWIM:
            self._launched = False
        if command.toggle_flight:
            self._toggle_flight()
        elif command.use and (offer := self.offer):
            return offer.accept()
        elif jump_pressed and self.body.mode is Mode.SAIL:
            self._jump_overboard()
        elif jump_pressed:
            return self._toggle_glider()
        return []

    def _jump_overboard(self) -> None:
        body = self.body
        self.boats.leave_where_it_is(body)
        east, south = direction_of(body.heading_deg)
        body.vx, body.vy, body.vz = east * JUMP_MPS, JUMP_MPS, south * JUMP_MPS

    def _toggle_flight(self) -> None:
        body = self.body
        if body.mode is Mode.SAIL:
            self.boats.leave_where_it_is(body)
        self.errands.give_up_the_race()
        self.pastimes.let_go()
        body.y = max(body.y, self.world.height_at(body.x, body.z))
        body.mode = Mode.WALK if body.mode is Mode.FLY else Mode.FLY
        body.grounded = False
        body.vx = body.vy = body.vz = 0.0
        self._logbook.break_trail()

    def _toggle_glider(self) -> list[Event]:
        body = self.body
        if body.mode is Mode.GLIDE:
            body.mode = Mode.WALK
        elif body.mode is Mode.WALK and not body.grounded and self.can(Ability.GLIDER):
            open_glider(body, launch=not self._launched)
            self._launched = True
            return [GliderOpened()]
        return []

    def _travel(self, number: int) -> None:
        if self.body.mode is Mode.SAIL:
            self.boats.leave_where_it_is(self.body)
        if number == SPAWN:
            spawn = self.world.spawn
            self._place_at(spawn.x, spawn.z, spawn.heading_deg)
        else:
            landmark = self.world.landmarks[number]
            east, south = direction_of(landmark.heading_deg)
            x, z = landmark.x - east * _ARRIVAL_M, landmark.z - south * _ARRIVAL_M
            self._place_at(x, z, (landmark.heading_deg + _ARRIVAL_TURN_DEG) % 360)
        self.expedition.carried = False
        self._flown_m = 0.0

    def _place_at(self, x: float, z: float, heading_deg: float) -> None:
        self.body = self._standing(x, z, heading_deg)
        self.boats.arriving = False
        self.pastimes.let_go()
        self._logbook.break_trail()
        self._visit = None

    def _standing(self, x: float, z: float, heading_deg: float) -> Body:
        """On the ground, on whatever is built there, or afloat."""
        body = Body(x, 0.0, z, heading_deg)
        body.x, body.z = x, z = body.bounded(self.world, x, z)
        ground = max(self.world.height_at(x, z), self.world.water_at(x, z) - SWIM_DEPTH_M)
        body.y = max(ground, self.obstacles.floor(x, ground, z))
        return body
