"""The end of the story: the lamplighter waits at the landing, and lets go a lantern for each island."""

import math
from functools import cached_property

from ...geometry.angles import direction_of
from ...kinds.islanders.folk.figure import RANGE_M
from ...kinds.islanders.lamplighter import LAMPLIGHTER, kettle_mesh
from ...kinds.islanders.role import Islander
from ...kinds.landmarks.lake import PAPER_LANTERN
from ...kinds.stage import GOLDEN_TURN
from ...language import tr, tr_later
from ...modelling.palette import palette_of
from ...modelling.things import Model, Thing
from ...modelling.trinkets import BRIGHTS
from ..command import SLOW_WORK_TICKS, TICK_S, Command
from ..events import CaughtUp, LanternsLetGo
from ..gaze import Gaze
from ..islanders.ground import greeting_spot
from ..islanders.person import Manner, Moment, Outing, Person
from ..player import Player
from ..talk.conversation import Answer, Remark, Talker
from ..voyage.voyage import INVITATION
from .interaction import Glance, Interaction, Offer
from .islanders import CHEST_M, TALK_REACH_M

_AHEAD_M = 3.0  # of the spawn, where there is no room beside the path
_NIGHTFALL_HOUR = 19.4
_NIGHTFALL_S = 5.0
_LOOKING_UP_S, _LOOKED_UP_TO_M = 3.0, 2.8
_WATCHING_S = 16.0
_LANTERNS = 28
_EACH_LANTERN_S = 0.35
_RISE_MPS, _SPREAD_MPS = 0.75, 0.5
_GONE_S = 120.0
_KETTLE_AT_M = (-0.3, 1.2)
_GOLD = BRIGHTS[1:3]


class CatchingUp(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._expedition = self.around.expedition
        self.her: Person | None = None
        self._gaze = Gaze(self.body)
        self._ticks = 0
        self._let_go_s: float | None = None
        """How long ago the lanterns were."""
        self._hours_per_s = 0.0

    @property
    def _is_she_here(self) -> bool:
        """Not on the island that gave the seventh letter. Where she was met, she stays."""
        expedition = self._expedition
        is_new_shore = len(expedition.lit) < len(self.around.world.landmarks)
        return expedition.met_the_lamplighter or (INVITATION in expedition.brought and is_new_shore)

    def step(self, command: Command) -> None:
        self._ticks += 1
        her = self.her
        if her is None:
            if self._ticks % SLOW_WORK_TICKS == 0 and self._is_she_here:
                self.her = self._put_ashore()
            return
        if self.body.away_m(her.x, her.z) < RANGE_M:
            talker = self.around.conversation.talker
            her.is_in_conversation = talker is not None and talker.islander_id == LAMPLIGHTER.id
            self._gaze.step(command)
            if self._ticks % SLOW_WORK_TICKS == 0:
                her.think(Moment(is_dark=False, is_wet=False, player_shows=True))
            her.step()
        if self._let_go_s is not None:
            self._watch_the_lanterns(self._let_go_s)

    def _put_ashore(self) -> Person:
        around = self.around
        spawn = around.world.spawn
        east, south = direction_of(spawn.heading_deg)
        just_ahead = self.body.bounded(around.world, spawn.x + east * _AHEAD_M, spawn.z + south * _AHEAD_M)
        ferry_keeper_at = greeting_spot(around.world, around.obstacles)
        x, z = greeting_spot(around.world, around.obstacles, ferry_keeper_at) or just_ahead
        y = around.world.height_at(x, z)
        islander = Islander(
            LAMPLIGHTER.id, x, y, z, spawn.heading_deg + 180, None, LAMPLIGHTER, "", None, None
        )
        her = Person(islander, around, self.body)
        has_met = self._expedition.met_the_lamplighter
        her.send(Outing(x, z, islander.heading_deg, Manner.WAITS if has_met else Manner.GREETS), at_once=True)
        return her

    def _watch_the_lanterns(self, before_s: float) -> None:
        self._let_go_s = before_s + TICK_S
        if before_s < _NIGHTFALL_S:
            clock = self.around.clock
            clock.wait_until(clock.hour + self._hours_per_s * TICK_S)
        if self.her and before_s < _LOOKING_UP_S <= self._let_go_s:
            self._gaze.look_at((self.her.x, self.her.y + _LOOKED_UP_TO_M, self.her.z))
        if before_s < _WATCHING_S <= self._let_go_s:
            self.around.events.append(CaughtUp())

    def offer(self) -> Offer | None:
        her = self.her
        if self._let_go_s is not None and self._let_go_s < _WATCHING_S:
            return None
        if her and math.dist((her.x, her.y, her.z), self.body.position) < TALK_REACH_M:
            return Offer(tr_later("Talk"), self._talk) if self.body.faces(her.x, her.z) else None
        return None

    def _talk(self) -> None:
        assert self.her
        self._gaze.look_at((self.her.x, self.her.y + CHEST_M, self.her.z))
        talker = Talker(tr(LAMPLIGHTER.title), LAMPLIGHTER.voice_hz, LAMPLIGHTER.id)
        again = [Remark(tr("Off you go, lamplighter. I am very busy with this kettle."))]
        self.around.conversation.begin(
            talker, again if self._expedition.met_the_lamplighter else self._story()
        )

    def _story(self) -> list[Remark]:
        told = Answer(tr("Yes. Why?"), lambda: [Remark(tr("I blew them out. I have very good lungs."))])
        guessed = Answer(
            tr("You blew them out"), lambda: [Remark(tr("Ha! I knew I had picked a sharp one."))]
        )
        return [
            Remark(tr("There you are! You are just the size that I imagined.")),
            Remark(tr("Every night I looked back, and there was one more island shining.")),
            Remark(tr("Did you ever wonder why the beacons went out behind me?"), answers=(told, guessed)),
            Remark(tr("I am too old to keep them all. I had to find somebody who would stop and light one.")),
            Remark(tr("And you lit every one. So they are yours now, and I am going to have my tea.")),
            Remark(tr("But first, let's tell the whole sea. Look up!"), on_said=self._let_go),
        ]

    def _let_go(self) -> None:
        assert self.her
        self._expedition.caught_up_on = self._expedition.voyage
        self._let_go_s = 0.0
        hour = self.around.clock.hour
        self._hours_per_s = max(_NIGHTFALL_HOUR - hour, 0) / _NIGHTFALL_S
        self.her.send(Outing(self.her.x, self.her.z, self.her.heading_deg, Manner.CHEERS), at_once=True)
        self.around.events.append(LanternsLetGo())

    @cached_property
    def _kettle(self) -> Thing:
        assert self.her
        world = self.around.world
        model = Model([kettle_mesh(palette_of(world.climate))], RANGE_M, pool_m=3.0)
        return Thing(model, *self.her.islander.on_the_ground(world, *_KETTLE_AT_M))

    def in_view(self, glance: Glance) -> list[Thing]:
        her = self.her
        if her is None or self.body.away_m(her.x, her.z) > RANGE_M:
            return []
        things = [her.thing(is_near=True), self._kettle]
        if self._let_go_s is not None and self._let_go_s < _GONE_S:
            ages_s = (self._let_go_s - number * _EACH_LANTERN_S for number in range(_LANTERNS))
            things += [_lantern(her, number, age_s) for number, age_s in enumerate(ages_s) if age_s > 0]
        return things


def _lantern(her: Person, number: int, age_s: float) -> Thing:
    out_m = 0.8 + age_s * _SPREAD_MPS * (0.4 + number % 4 * 0.3)
    angle = number * GOLDEN_TURN + age_s * 0.06
    x, z = her.x + math.sin(angle) * out_m, her.z + math.cos(angle) * out_m
    y = her.y + 1.6 + age_s * _RISE_MPS
    return Thing(PAPER_LANTERN, x, y, z, scale=min(age_s, 0.8), tint=_GOLD[number % len(_GOLD)])
