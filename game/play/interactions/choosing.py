"""Choosing: whoever stands by a lit beacon picks the next one by looking at it."""

from ...features.features import features_of
from ...geometry.angles import heading_deg_of, shortest_turn
from ..command import SLOW_WORK_TICKS, TICK_S, Command
from ..compass.goals import choices_at, glider_goal
from ..events import BeaconChosen
from ..player import Player
from .interaction import Interaction

BY_A_BEACON_M = 24.0
LOOKING_S = 1.2
_AFTER_LIGHTING_S = 4.0  # the new flame has these to itself
_LOOKING_DEG = 7.0
_STANDING_MPS = 0.8
_AT_THE_PIN_M = 5.0


class Choosing(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._expedition = self.around.expedition
        self.choices: list[int] = []
        """Into `World.landmarks`. There are none away from a lit beacon."""
        self.looked_at: int | None = None
        self._looked_s = 0.0
        self._ticks = 0
        self._lit_count = len(self._expedition.lit)
        self._since_lighting_s = _AFTER_LIGHTING_S

    def choose(self, number: int) -> None:
        """Any unlit beacon may be chosen on the map."""
        expedition = self._expedition
        if number in range(len(self.around.world.landmarks)) and number not in expedition.lit:
            expedition.chosen = number
            expedition.follows_the_pin = False
            self.around.events.append(BeaconChosen(number))

    def step(self, command: Command) -> None:
        self._ticks += 1
        if self._ticks % SLOW_WORK_TICKS:
            return
        expedition = self._expedition
        self._since_lighting_s += SLOW_WORK_TICKS * TICK_S
        if self._lit_count != len(expedition.lit):
            self._lit_count = len(expedition.lit)
            self._since_lighting_s = 0.0
        if (
            expedition.follows_the_pin
            and expedition.pin
            and self.body.away_m(*expedition.pin) < _AT_THE_PIN_M
        ):
            expedition.follows_the_pin = False
        self.choices = self._choices_here()
        self._follow_the_gaze()

    def _choices_here(self) -> list[int]:
        expedition = self._expedition
        world = self.around.world
        is_led_elsewhere = expedition.follows_the_pin or self.around.is_a_hunt
        if self._since_lighting_s < _AFTER_LIGHTING_S or is_led_elsewhere:
            return []
        for number in expedition.lit:
            if self.body.away_m(world.landmarks[number].x, world.landmarks[number].z) < BY_A_BEACON_M:
                is_free = self.player.movement.has_hands_free and not glider_goal(world, expedition)
                return choices_at(features_of(world).paths, number, expedition.lit) if is_free else []
        return []

    def _follow_the_gaze(self) -> None:
        before = self.looked_at
        self.looked_at = min(self.choices, key=self._off_the_gaze_deg, default=None)
        if self.looked_at is None or self._off_the_gaze_deg(self.looked_at) > _LOOKING_DEG:
            self.looked_at = None
            return
        is_steady = self.looked_at == before and self.player.movement.pace_mps < _STANDING_MPS
        self._looked_s = self._looked_s + SLOW_WORK_TICKS * TICK_S if is_steady else 0.0
        if self._looked_s >= LOOKING_S and self.looked_at != self._expedition.chosen:
            self.choose(self.looked_at)

    def _off_the_gaze_deg(self, number: int) -> float:
        """Only sideways, so that nobody has to look up or down with the keys."""
        body = self.body
        landmark = self.around.world.landmarks[number]
        return abs(shortest_turn(heading_deg_of(landmark.x - body.x, landmark.z - body.z) - body.heading_deg))

    @property
    def looked_share(self) -> float:
        """From 0 to 1: how near the one that is looked at is to being chosen."""
        return min(self._looked_s / LOOKING_S, 1.0)
