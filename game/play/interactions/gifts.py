"""What the lamplighter's gifts do. None works in a race, and an island that one sped up gets no best time."""

import math
from collections.abc import Callable

from ...features.features import features_of
from ...features.homes import Home, homes_of
from ...geometry.angles import direction_of
from ...geometry.easing import ease
from ...language import tr_later
from ...modelling.palette import rgb
from ...modelling.things import Thing
from ...modelling.trinkets import SPARK
from ..abilities import Ability, abilities_won, grip_s, things_at_hand
from ..command import TICK_S, Command
from ..events import GiftUsed, StarlightFound
from ..expedition import Mooring
from ..movement.climbing import Climbing
from ..movement.gliding import Gliding
from ..movement.hull import can_float
from ..movement.sailing import Sailing
from ..movement.walking import JUMP_MPS, Walking
from ..player import Player
from ..voyage.letters import BOOTS, FEATHER, LANTERN, LENS, RESIN, WHISTLE, WIND, Gift
from ..voyage.starlight import LANTERN_REACH_M, trails_of
from .errands import Errands
from .interaction import Finder, Glance, Interaction, Offer

FLAPS = 3
_PASSING_THE_STAND_M = 12.0
_FLAP_TICKS, _FLAP_MPS = 50, 16.0
_BOUNCE_GAIN, _MOST_BOUNCES = 0.6, 2  # a share of a jump's speed, for each bounce in a row
_SPARE_GRIP_S = 2.0
_GALE_MPS, _GALE_RESPONSE = 26.0, 0.04
_STANDING_MPS = 0.5
_BERTHS_M = (4.0, 5.5, 7.0)
_MOST_ABOVE_THE_WATER_M = 2.5
_BOAT_IS_HERE_M = 14.0
_COMES_FROM_M, _COMING_TICKS = 30, 150
_JAR_REACH_M = 2.2
_SHY_ANIMALS = 3
_SPARKS = 4
_SPARK_M_PER_M = 0.006  # so that it looks as large from any distance
_SPARK_COLOUR = rgb("ffe27a")


class Gifts(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._expedition = self.around.expedition
        self._stand = features_of(self.around.world).short_cuts.glider
        self._flaps = 0
        """In this flight."""
        self._flap_ticks = 0
        self._bounces = 0
        self._stood = True
        self._coming: list[Mooring] = []
        """Where the whistled boat will be in the next ticks, the last first."""
        self._shy: list[Home] = []
        self._ticks = 0
        self._steps: dict[str, Callable[[Command], None]] = {
            Ability.GLIDER.value: self._glide_early,
            FEATHER.id: self._flap,
            WHISTLE.id: self._bring_the_boat,
            LANTERN.id: self._take_starlight,
            BOOTS.id: self._bounce,
            LENS.id: self._look_for_shy_animals,
            RESIN.id: self._stick,
            WIND.id: self._blow,
        }

    def find_the_others(self, find: Finder) -> None:
        self._errands = find(Errands)

    def _at_hand(self) -> list[str]:
        if not self._expedition.brought or self._errands.race():
            return []
        return things_at_hand(self.around.world, self._expedition)

    def step(self, command: Command) -> None:
        self._ticks += 1
        for thing in self._at_hand():
            if thing in self._steps:
                self._steps[thing](command)

    def catch_up(self) -> None:
        self._flap_ticks = 0

    def _has_helped(self, heard: Gift | None = None) -> None:
        if len(self._expedition.lit) < len(self.around.world.landmarks):
            self._expedition.ranked = False
        if heard:
            self.around.events.append(GiftUsed(heard))

    def _glide_early(self, command: Command) -> None:
        """A brought glider is no advantage once the player has passed where a newcomer finds it."""
        expedition = self._expedition
        if expedition.took_the_glider:
            return
        if self._stand and self.body.away_m(self._stand.x, self._stand.z) < _PASSING_THE_STAND_M:
            expedition.took_the_glider = True
            return
        is_gliding = isinstance(self.player.movement, Gliding)
        if is_gliding and Ability.GLIDER not in abilities_won(self.around.world, expedition):
            self._has_helped()

    def _flap(self, command: Command) -> None:
        movement = self.player.movement
        if not isinstance(movement, Gliding):
            self._flap_ticks = 0
            self._flaps = 0 if movement.has_a_footing else self._flaps
        elif self._flap_ticks:
            self._flap_ticks -= 1
            self.body.y += _FLAP_MPS * math.sin(math.pi * self._flap_ticks / _FLAP_TICKS) * TICK_S
        elif command.use and self._flaps < FLAPS and not movement.settling_ticks:  # that press was "Take off"
            self._flaps += 1
            self._flap_ticks = _FLAP_TICKS
            self._has_helped(FEATHER)

    def _bounce(self, command: Command) -> None:
        movement = self.player.movement
        stands = movement.has_a_footing
        has_jumped = self._stood and not stands and command.jump and isinstance(movement, Walking)
        self._stood = stands
        if has_jumped and self.body.vy > JUMP_MPS / 2:
            self._bounces = 0 if command.jump_begins else min(self._bounces + 1, _MOST_BOUNCES)
            if self._bounces:
                self.body.vy = JUMP_MPS * (1 + _BOUNCE_GAIN * self._bounces)
                self._has_helped(BOOTS)

    def _stick(self, command: Command) -> None:
        if isinstance(self.player.movement, Climbing):
            most_s = grip_s(self._expedition) - _SPARE_GRIP_S
            if self.body.grip_used_s > most_s:
                self.body.grip_used_s = most_s
                self._has_helped()

    def _blow(self, command: Command) -> None:
        boat = self.player.movement
        if (
            command.run
            and isinstance(boat, Sailing)
            and boat.under_way
            and not (boat.aground or boat.arriving)
        ):
            boat.boat_mps = ease(boat.boat_mps, _GALE_MPS, _GALE_RESPONSE)
            self._has_helped()

    def offer(self) -> Offer | None:
        if WHISTLE.id not in self._at_hand() or self._coming or self.player.movement.pace_mps > _STANDING_MPS:
            return None
        boat = self._expedition.boat
        if isinstance(self.player.movement, Sailing) or (
            boat and self.body.away_m(boat.x, boat.z) < _BOAT_IS_HERE_M
        ):
            return None
        berth_m = next(filter(self._floats_a_boat, _BERTHS_M), None)
        return Offer(tr_later("Whistle for the boat"), lambda: self._whistle(berth_m)) if berth_m else None

    def _ahead(self, away_m: float) -> tuple[float, float]:
        east, south = direction_of(self.body.heading_deg)
        return self.body.x + east * away_m, self.body.z + south * away_m

    def _floats_a_boat(self, away_m: float) -> bool:
        """There and a boat's length farther out, so that a stream will not do."""
        world = self.around.world
        level_m = world.water_at(*self._ahead(away_m))
        spots = self._ahead(away_m), self._ahead(away_m + _BERTHS_M[-1])
        return abs(self.body.y - level_m) < _MOST_ABOVE_THE_WATER_M and all(
            min(spot) > 0 and max(spot) < world.extent_m and can_float(world, *spot, level_m)
            for spot in spots
        )

    def _whistle(self, berth_m: float) -> None:
        open_m = next(
            (m for m in range(_COMES_FROM_M) if not self._floats_a_boat(berth_m + m + 1)), _COMES_FROM_M
        )
        self._coming = [
            Mooring(*self._ahead(berth_m + open_m * (tick / _COMING_TICKS) ** 2), self.body.heading_deg)
            for tick in range(_COMING_TICKS)
        ]
        self._has_helped(WHISTLE)

    def _bring_the_boat(self, command: Command) -> None:
        if self._coming and isinstance(self.player.movement, Sailing):
            self._coming = []
        elif self._coming:
            self._expedition.boat = self._coming.pop()

    def _take_starlight(self, command: Command) -> None:
        for key, _, jar in trails_of(self.around.world):
            is_there = math.dist(jar[1:4], self.body.position) < _JAR_REACH_M
            if is_there and key not in self._expedition.used and self.player.movement.leaves_a_trail:
                self._expedition.used[key] = 1
                self.around.events.append(StarlightFound())

    def _look_for_shy_animals(self, command: Command) -> None:
        """Once each time that the spyglass is raised: the nearest home of each."""
        if not self.player.spyglass.raised:
            self._shy = []
        elif not self._shy and self.player.spyglass.raised < 1:
            hour = self.around.clock.hour
            seen = self._expedition.species_seen
            homes = [home for home in homes_of(self.around.world) if home.species.id not in seen]
            homes.sort(key=lambda home: -self.body.away_m(home.x, home.z))
            nearest = {home.species.id: home for home in homes if home.species.hours.include(hour)}
            by_rarity = sorted(
                nearest.values(), key=lambda home: (not home.species.rare, home.species.plenty)
            )
            self._shy = by_rarity[:_SHY_ANIMALS]

    def in_view(self, glance: Glance) -> list[Thing]:
        things = [spark for home in self._shy for spark in self._sparks_over(home, glance.calm)]
        if LANTERN.id in self._at_hand():
            x, z = glance.eye.x, glance.eye.z
            for key, bootprints, jar in trails_of(self.around.world):
                if key not in self._expedition.used:
                    marks = (*bootprints, jar)
                    things += [it for it in marks if (it.x - x) ** 2 + (it.z - z) ** 2 < LANTERN_REACH_M**2]
        return things

    def _sparks_over(self, home: Home, is_calm: bool) -> list[Thing]:
        if home.species.id in self._expedition.species_seen:
            return []
        world = self.around.world
        size_m = max(self.body.away_m(home.x, home.z), 20) * _SPARK_M_PER_M
        foot_m = max(world.height_at(home.x, home.z), 0) + 2
        risen = 0.0 if is_calm else self._ticks * TICK_S % 1
        return [
            Thing(
                SPARK,
                home.x,
                foot_m + (number + risen) * size_m * 7,
                home.z,
                scale=size_m,
                tint=_SPARK_COLOUR,
            )
            for number in range(_SPARKS)
        ]
