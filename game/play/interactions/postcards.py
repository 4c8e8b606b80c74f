"""Postcards that islanders wish for. What counts is the view, and not whether its file could be kept."""

import math

from ...features.errands.errand import Errand, Rule
from ...features.errands.postcards import VIEW_WITHIN_M
from ...features.species_table import SPECIES_BY_ID
from ...geometry.points import Point, part_way
from ...kinds.landmarks.pillars import BEACON
from ...kinds.landmarks.table import monuments_of
from ...language import tr_later
from ..animals.watcher import Watcher
from ..command import SLOW_WORK_TICKS, Command
from ..errand_progress import WishStage
from ..events import PostcardWanted
from ..player import Player
from ..wishes.ledger import WishLedger
from .animals import Animals
from .interaction import Finder, Interaction, Offer

_HALF_VIEW = math.radians(30)  # from the middle of a postcard to its top
_ANIMAL_WITHIN_M = 45.0
_ANIMAL_WITHIN_LENGTHS = 26.0  # of its own, so that a crab is more than a speck
_WELL_FRAMED = 0.7  # a postcard is offered when its subject is within this share of those
_LOOK_TICKS = 2 * SLOW_WORK_TICKS
_MONUMENT_HEIGHTS_M = (2.0, 6.0)
_SIGHT_STEPS = 24


class Postcards(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._ledger = WishLedger(self.around)
        self._errands = self._ledger.ruled_by(Rule.POSTCARD)
        self._monuments = monuments_of(self.around.world)
        self._is_offered = False
        self._ticks = 0

    def find_the_others(self, find: Finder) -> None:
        self._wildlife = find(Animals).wildlife

    def take_one(self) -> None:
        """It counts even before it has been asked for."""
        for errand in self._errands:
            if not self._ledger.progress(errand).ready and self._is_in_the_picture(errand, 1.0):
                self._ledger.make_ready(errand)
                self._is_offered = False

    def offer(self) -> Offer | None:
        return Offer(tr_later("Take a postcard"), self._accept) if self._is_offered else None

    def _accept(self) -> None:
        self.take_one()
        self.around.events.append(PostcardWanted())

    def catch_up(self) -> None:
        self._is_offered = False

    def step(self, command: Command) -> None:
        self._ticks += 1
        if self._ticks % _LOOK_TICKS == 0:
            self._is_offered = any(
                self._ledger.stage(errand) is WishStage.UNDER_WAY
                and self._is_in_the_picture(errand, _WELL_FRAMED)
                for errand in self._errands
            )

    def _is_in_the_picture(self, errand: Errand, share: float) -> bool:
        eye = Watcher.of(self.body)
        zoom = self.player.spyglass.zoom()
        half_view = _HALF_VIEW * share / zoom
        if errand.landmark is None:
            if all(group.species.id != errand.species for group in self._wildlife.groups.values()):
                return False
            within_m = min(_ANIMAL_WITHIN_M, SPECIES_BY_ID[errand.species].size_m * _ANIMAL_WITHIN_LENGTHS)
            seen = self._wildlife.in_plain_view(eye, within_m * share * zoom, half_view)
            return any(sighting.species.id == errand.species for sighting in seen)
        site = self._monuments[errand.landmark]
        if eye.distance_to(site.x, site.y, site.z) > VIEW_WITHIN_M * share * zoom:
            return False
        parts = [
            site.at(each.ahead_m, each.right_m, up_m)
            for each in (BEACON, *site.kind.pillars)
            for up_m in _MONUMENT_HEIGHTS_M
        ]
        return any(eye.angle_to(*part) < half_view and self._no_hill_hides(eye, part) for part in parts)

    def _no_hill_hides(self, eye: Watcher, spot: Point) -> bool:
        along = (part_way(eye[:3], spot, step / _SIGHT_STEPS) for step in range(1, _SIGHT_STEPS))
        return all(self.around.world.height_at(x, z) < y for x, y, z in along)
