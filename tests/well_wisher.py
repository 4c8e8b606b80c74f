"""A player who plays an island from the arrival, and is called away in the middle of each wish."""

import math
from itertools import islice

from game.features.errands.errand import Rule
from game.features.features import features_of
from game.play.command import TICKS_PER_SECOND, Command
from game.play.errand_progress import WishStage
from game.play.game import SPAWN
from game.play.interactions.errands import Errands
from game.play.interactions.islanders import Islanders
from game.play.site_uses import site_uses_of
from game.play.talk.conversation import Spoke
from game.scenes.saving import game_from
from tests.bot import Stuck
from tests.errand_bot import PATIENCE_S, cast_off, commands_for, go_straight, journey_to, light, talk_to
from tests.traveller import face, reopened, wait

BY_THE_BEACON_M = 12
SEATS_TRIED = 4


class WellWisher:
    def __init__(self, world):
        self.game = game = game_from(world, None)
        while game.movement.name == "sail" and game.movement.arriving:
            game.step(Command())
        if game.movement.name == "sail":  # a boat that starts far out does not bring itself in
            self.play(journey_to(game, world.spawn.x, world.spawn.z), "arriving")
        self.interruptions = []
        """The name of each that has taken place."""

    def play(self, commands, doing="playing"):
        """Returns the events."""
        game = self.game
        give_up_at = game.ticks + PATIENCE_S * TICKS_PER_SECOND + 60
        events = []
        for command in commands:
            events += game.step(command)
            if game.ticks > give_up_at:
                raise Stuck(f"{doing}, at {game.place} ({game.movement.name})")
        return events

    def progress(self, errand):
        return self.game.interaction(Errands).progress(errand)

    def grant(self, errand):
        """It is called away once the task is begun, and again before it tells of it."""
        self.play(commands_for(self.game, errand, until=WishStage.UNDER_WAY))
        if self.progress(errand).stage is WishStage.UNDER_WAY:
            self.play(self._to_the_middle_of(errand))
        self.be_called_away(errand)
        self.play(commands_for(self.game, errand, until=WishStage.READY))
        self._reopen(errand)
        self.play(commands_for(self.game, errand))

    def _to_the_middle_of(self, errand):
        """A goal or two along, or a third of the way to the only one."""
        goal = errand.goals[0]
        whole_m = self.game.body.away_m(goal.x, goal.z)
        for command in commands_for(self.game, errand, until=WishStage.READY):
            if errand.kind.rule in (Rule.RACE, Rule.SEEK):
                is_there = self.progress(errand).passed == 2
            else:
                is_there = self.game.body.away_m(goal.x, goal.z) < whole_m * 2 / 3
            if is_there:
                return
            yield command

    def be_called_away(self, errand):
        stage = self.progress(errand).stage
        self._reopen(errand)
        self.game.step(Command(takes_no_time=True, travel_to=SPAWN))
        self.interruptions.append("travel")
        self._ride()
        self._sail()
        assert self.progress(errand).stage >= stage

    def _reopen(self, errand):
        before = self.progress(errand)
        self.game = reopened(self.game)
        assert self.progress(errand) == before
        self.interruptions.append("reopening")

    def _ride(self):
        game = self.game
        rides = [each for each in site_uses_of(game.world).values() if each.use.ride and not each.use.after]
        rides = [each for each in rides if not each.site.id.startswith(("landmark", "wonder"))]
        for ride in sorted(rides, key=lambda each: game.body.away_m(*each.spot[::2]))[:SEATS_TRIED]:
            x, _, z = ride.spot
            self.play(journey_to(game, x, z), "going for a ride")
            self.play(
                islice(go_straight(game, lambda spot=(x, z): spot, 1.6, run=False), 10 * TICKS_PER_SECOND)
            )
            self.play([face(game, x, z), Command()])
            if game.offer and game.offer.words == ride.use.words:
                self.play([Command(use=True), *wait(2)])
                assert game.movement.name == "ride"
                self.interruptions.append("ride")
                while game.movement.name == "ride":
                    self.play([Command(jump=True), *wait(1)])
                return

    def _sail(self):
        game = self.game
        jetties = features_of(game.world).paths.jetties
        if jetties:
            game.step(Command(takes_no_time=True, travel_to=SPAWN))
            self.play(
                cast_off(game, min(jetties, key=lambda each: game.body.away_m(each.x, each.z))), "boarding"
            )
            assert game.movement.name == "sail"
            self.interruptions.append("boat trip")
            game.step(Command(takes_no_time=True, travel_to=SPAWN))

    def play_the_island(self):
        """Each wish is taken up when the beacon nearest to it burns, and all of them before the last."""
        world = self.game.world
        waiting = list(self.game.interaction(Errands).all)
        while len(self.game.expedition.lit) < len(world.landmarks):
            is_the_last = len(self.game.expedition.lit) == len(world.landmarks) - 1
            for errand in [each for each in waiting if is_the_last or self._is_near_a_lit_beacon(each)]:
                waiting.remove(errand)
                self.grant(errand)
            if self.game.expedition.lit:
                self.game.step(Command(takes_no_time=True, travel_to=self.game.expedition.lit[-1]))
            self.play(light(self.game), "lighting a beacon")
        for errand in waiting:  # the last beacon may have been lit in passing
            self.grant(errand)
        if self.game.distance_to(self.game.expedition.lit[-1]) > BY_THE_BEACON_M:
            self.game.step(Command(takes_no_time=True, travel_to=self.game.expedition.lit[-1]))

    def _is_near_a_lit_beacon(self, errand):
        world = self.game.world
        wisher = self.game.interaction(Islanders).people[errand.wisher].islander
        stops = {SPAWN: world.spawn} | dict(enumerate(world.landmarks))
        nearest = min(
            stops, key=lambda number: math.hypot(stops[number].x - wisher.x, stops[number].z - wisher.z)
        )
        return nearest in (SPAWN, *self.game.expedition.lit)

    def greet_everyone_at_the_last_beacon(self):
        """Returns what each said there, by id."""
        game = self.game
        beacon = game.world.landmarks[game.expedition.lit[-1]]
        self.play(wait(1))
        said = {}
        for name, person in game.interaction(Islanders).people.items():
            if math.hypot(person.x - beacon.x, person.z - beacon.z) < BY_THE_BEACON_M:
                events = self.play(talk_to(game, name), f"greeting the {name}")
                said[name] = [event.remark.text for event in events if isinstance(event, Spoke)]
        return said
