"""Game: one player in one world. `step` is the only way that play moves on."""

import math
from dataclasses import dataclass, replace

from ..codes.spec import DAYS_IN_YEAR, Place
from ..features.arrivals import arrival_at
from ..features.features import with_earthworks
from ..features.tasks import tasks_of
from ..geometry.points import Point
from ..kinds.tasks.task import Task
from ..world.world import World
from . import placing
from .abilities import Ability, abilities_of, grip_s
from .command import TICK_S, Command
from .compass.by_path import Aim
from .compass.compass import Compass
from .events import BeaconLit, EndingDue, Event, FarShoreReached, LastBeaconLit
from .expedition import Expedition
from .footing import Footing
from .interactions.boats import Boats
from .interactions.choosing import Choosing
from .interactions.interaction import AnyInteraction, Offer
from .interactions.postcards import Postcards
from .interactions.sites import Sites
from .interactions.table import INTERACTIONS
from .interactions.tasks import Tasks
from .leaving import is_leaving
from .logbook import Logbook
from .movement.movement import Movement
from .player import Player
from .surroundings import Surroundings
from .weather import FAIR_DAY, Weather

SPAWN = -1
"""Where `Command.travel_to` may always go."""
REST_REACH_M = 16.0
ENDING_DELAY_S = 4.0
_FIRST_STEP_M = 1.0  # a visitor looks at the shared view first: nothing is lit or found until they move


@dataclass(frozen=True)
class Records:
    """What lasts from one attempt at a world to the next."""

    attempt: int = 0
    best_s: float | None = None
    old_best_s: float | None = None
    """From Farshore 1.0."""
    taskless_best_s: float | None = None
    """From Farshore 1.1."""


@dataclass(frozen=True)
class Flare:
    """The beacon that was lit last."""

    number: int
    lit_at_s: float


@dataclass(frozen=True)
class Visit:
    """A shared place that the player has not yet moved from."""

    position: Point
    came_from: Footing


class Game:
    def __init__(self, world: World, expedition: Expedition | None = None) -> None:
        self.world = world = with_earthworks(world)
        self.expedition = expedition or Expedition()
        self.around = Surroundings(world, self.expedition)
        self.clock = self.around.clock
        self.player = Player(self.around)
        self.body = self.player.body
        placing.stand_at(self.player, world.spawn.x, world.spawn.z, world.spawn.heading_deg)
        self.interactions = {kind: kind(self.player) for kind in INTERACTIONS}
        self.compass = Compass(self.player)
        self.tasks = self.interaction(Tasks)
        for interaction in self.interactions.values():
            interaction.find_the_others(self.interaction)
        self.records = Records()
        self.time_s = 0.0
        """Since the world was opened."""
        self.ticks = 0
        """Since this game was made."""
        self.flare: Flare | None = None
        self._logbook = Logbook(self.around)
        self._jump_held = False
        self._visit: Visit | None = None

    def interaction(self, kind: type[AnyInteraction]) -> AnyInteraction:
        found = self.interactions[kind]
        assert isinstance(found, kind)
        return found

    def can(self, ability: Ability) -> bool:
        return ability in abilities_of(self.world, self.expedition)

    @property
    def movement(self) -> Movement:
        return self.player.movement

    @property
    def finished(self) -> bool:
        return self._logbook.finished

    @property
    def is_the_best_time(self) -> bool:
        return self.finished and self.expedition.seconds == self.records.best_s

    @property
    def weather(self) -> Weather:
        return self.around.weather

    @property
    def aim(self) -> Aim | None:
        """Where the compass leads, while any beacon is unlit or a pin is followed."""
        return self.compass.aim()

    @property
    def task(self) -> Task | None:
        """That of the waiting beacon which the player is at."""
        return self.tasks.at_hand

    @property
    def offer(self) -> Offer | None:
        if self.player.movement.has_hands_free:
            for interaction in self.interactions.values():
                if offer := interaction.offer():
                    return offer
        return None

    @property
    def grip_left(self) -> float:
        """From 0 to 1."""
        used_s = self.body.grip_used_s
        return max(1 - used_s / grip_s(self.expedition), 0.0) if used_s else 1.0

    @property
    def place(self) -> Place:
        return placing.place_of(self.player)

    @property
    def shared_place(self) -> Place:
        """The place, with the day that brings its weather back."""
        day = self.clock.day % DAYS_IN_YEAR
        return replace(self.place, day=None if self.around.fixed_weather or day == FAIR_DAY else day)

    @property
    def footing(self) -> Footing:
        """What to save. Only looking at a shared place does not change it."""
        return self._visit.came_from if self._visit else placing.footing_of(self.player)

    def distance_to(self, number: int) -> float:
        landmark = self.world.landmarks[number]
        return self.body.away_m(landmark.x, landmark.z)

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
        self.interaction(Boats).bring_the_player_in()
        self._catch_up()

    def resume(self, footing: Footing) -> None:
        """How a saved one goes on."""
        placing.go_back_to(self.player, footing)
        self._catch_up()

    def go_to(self, place: Place) -> None:
        """Put the player at a place, and change no progress."""
        placing.go_to(self.player, place)
        self._catch_up()

    def started_again(self, against_the_clock: bool = False) -> "Game":
        """With the beacons out, and the best times kept."""
        expedition = Expedition(
            errand_ticks=self.expedition.errand_ticks, is_against_the_clock=against_the_clock
        )
        game = Game(self.world, expedition)
        game.records = replace(self.records, attempt=self.records.attempt + 1)
        game.time_s = self.time_s
        game.arrive_by_boat()
        return game

    def step(self, command: Command) -> list[Event]:
        """Returns what happened."""
        self._do_as_a_screen_asks(command)
        if not command.takes_no_time:
            self._tick(command)
        events = self.around.events
        self.around.events = []
        if events:
            self._keep_records(events)
        return events

    def _do_as_a_screen_asks(self, command: Command) -> None:
        if command.travel_to is not None and command.travel_to in (SPAWN, *self.expedition.lit):
            self._travel(command.travel_to)
        if command.rest_until is not None and self.can_rest:
            self.clock.wait_until(command.rest_until)
            self._catch_up()
        if command.go_back_to:
            self.resume(command.go_back_to)
        if command.visit:
            self._begin_a_visit(command.visit)
        if command.set_pin or command.remove_pin:
            self.expedition.pin = command.set_pin
            self.expedition.follows_the_pin = command.set_pin is not None
        if command.choose_beacon is not None:
            self.interaction(Choosing).choose(command.choose_beacon)
        if command.raise_spyglass is not None:
            self.player.spyglass.wanted = command.raise_spyglass
        if command.takes_a_postcard:
            self.interaction(Postcards).take_one()
        if command.bring:
            self.expedition.brought = list(command.bring.things)
            self.expedition.voyage = self.expedition.voyage if self.finished else command.bring.voyage
        if command.answer is not None:
            self.around.conversation.go_on(command.answer)
        if command.walk_away:
            self.around.conversation.end()

    def _tick(self, command: Command) -> None:
        player = self.player
        self.time_s += TICK_S
        self.ticks += 1
        began = self.body.heading_deg, self.body.pitch_deg
        if command.use and not command.toggle_flight and (offer := self.offer):
            offer.accept()
        elif command.jump and not self._jump_held:
            command = replace(command, jump_begins=True)
        self._jump_held = command.jump
        player.step(command)
        self.clock.step(command)
        if self._visit and math.dist(self._visit.position, self.body.position) > _FIRST_STEP_M:
            self._end_the_visit()
        self._logbook.record(player)
        for interaction in self.interactions.values():
            interaction.step(command)
        if self.tasks.solved is not None:
            self._light_by_its_task(self.tasks.solved)
        if command.keeps_the_view:
            player.undo_unasked_turns(began, command)
        if self.finished:
            self._play_on_after_the_last_beacon()

    def _light_by_its_task(self, number: int) -> None:
        task = tasks_of(self.world)[number]
        if number not in self.expedition.lit:  # another running copy may have got there first
            self._logbook.light(number)
        for use in task.finale:
            self.interaction(Sites).set_going(task.site.key_of(use))
        self.tasks.catch_up()

    def _play_on_after_the_last_beacon(self) -> None:
        events = self.around.events
        waited_s = self.time_s - self.flare.lit_at_s if self.flare else self.time_s
        has_just_finished = LastBeaconLit() in events
        if not (self.expedition.ending_seen or has_just_finished) and waited_s >= ENDING_DELAY_S:
            self.expedition.ending_seen = True
            events.append(EndingDue())
        if not self.player.is_only_looking and is_leaving(self.movement):
            self.movement.turn_back()  # whoever comes back from the far shore faces this island again
            events.append(FarShoreReached())

    def _keep_records(self, events: list[Event]) -> None:
        for event in events:
            match event:
                case BeaconLit(number):
                    self.flare = Flare(number, self.time_s)
                case LastBeaconLit() if self.expedition.ranked:
                    best_s = min(self.expedition.seconds, self.records.best_s or math.inf)
                    self.records = replace(self.records, best_s=best_s)

    def _travel(self, number: int) -> None:
        arrival = self.world.spawn if number == SPAWN else arrival_at(self.world.landmarks[number])
        placing.stand_at(self.player, arrival.x, arrival.z, arrival.heading_deg)
        self._logbook.forgive_flight()
        self._catch_up()

    def _begin_a_visit(self, place: Place) -> None:
        came_from = self.footing
        self.go_to(place)
        self.clock.day = FAIR_DAY if place.day is None else place.day
        self.expedition.carried = True
        self._visit = Visit(self.body.position, came_from)
        self.player.is_only_looking = True

    def _end_the_visit(self) -> None:
        self._visit = None
        self.player.is_only_looking = False

    def _catch_up(self) -> None:
        """The player or the clock has been put somewhere else at once."""
        self._logbook.break_trail()
        self.compass.forget_the_way()
        self._end_the_visit()
        for interaction in self.interactions.values():
            interaction.catch_up()
