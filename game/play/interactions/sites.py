"""Sites: offer the use of a landmark, wayside or wonder that the player stands before, and remember it."""

import math
from functools import partial
from itertools import product

from ...features.features import features_of
from ...geometry.easing import ease
from ...kinds.stage import UsesSoFar
from ...kinds.uses import Use
from ..clock import SUNRISE_HOUR, SUNSET_HOUR
from ..command import TICK_S, Command
from ..events import GotOn, Used
from ..movement.riding import SETTLING_TICKS, TURNING, Riding
from ..old_uses import credit_old_uses
from ..player import Player
from ..site_uses import SiteUse, site_uses_of
from .interaction import Glance, Interaction, Offer

_STARRY_HOUR = 22.5
_SQUARE_M = 16.0
_UNDERFOOT_M = 1.0  # so near that it need not be faced
_SAME_LEVEL_M = 2.2
_STANDING_MPS = 0.8
_ON_THE_PATH_M = 2.0
_LOOKING_UP_DEG = 20.0


class Sites(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._expedition = self.around.expedition
        self.all = site_uses_of(self.around.world)
        credit_old_uses(self.around.world, self._expedition.used)
        self._by_square: dict[tuple[int, int], list[SiteUse]] = {}
        for each in self.all.values():
            x, _, z = each.spot
            reach_m = each.use.reach_m
            (west, north), (east, south) = (
                _square(x - reach_m, z - reach_m),
                _square(x + reach_m, z + reach_m),
            )
            for square in product(range(west, east + 1), range(north, south + 1)):
                self._by_square.setdefault(square, []).append(each)
        self._ticks = 0
        self._used_at_ticks: dict[str, int] = {}
        self._last: SiteUse | None = None

    def offer(self) -> Offer | None:
        for each in self._by_square.get(_square(self.body.x, self.body.z), ()):
            if self._stands_before(each) and self._is_ready(each) and self._is_meant(each):
                words = each.use.words_by_day if self._must_wait(each.use) else None
                return Offer(words or each.use.words, partial(self._use, each))
        return None

    def _stands_before(self, each: SiteUse) -> bool:
        x, y, z = each.spot
        away_m = self.body.away_m(x, z)
        if away_m > each.use.reach_m or abs(y - self.body.y) > _SAME_LEVEL_M:
            return False
        return away_m < _UNDERFOOT_M or self.body.faces(x, z)

    def _must_wait(self, use: Use) -> bool:
        return use.words_by_day is not None and SUNRISE_HOUR - 1 < self.around.clock.hour < SUNSET_HOUR + 1

    def _is_ready(self, each: SiteUse) -> bool:
        use = each.use
        counts = self._expedition.used
        return (
            each.key not in self.around.withheld
            and counts.get(each.key, 0) < (use.times or math.inf)
            and (use.after is None or each.site.key_of(use.after) in counts)
            and (self._ticks - self._used_at_ticks.get(each.key, -math.inf)) * TICK_S > use.rest_s
        )

    def _is_meant(self, each: SiteUse) -> bool:
        """A passer-by is not offered a ride, a wait, or what they have just used."""
        use = each.use
        movement = self.player.movement
        if use.ride and not movement.has_a_footing:
            return False
        if movement.pace_mps < _STANDING_MPS:
            return True
        if each is self._last or self._must_wait(use):
            return False
        if use.ride is None:
            return True
        network = features_of(self.around.world).paths.network
        point = network.nearest(self.body.x, self.body.z, afloat=False)
        return self.body.away_m(network.x[point], network.z[point]) > _ON_THE_PATH_M

    def set_going(self, key: str) -> None:
        counts = self._expedition.used
        counts[key] = counts.get(key, 0) + 1
        self._used_at_ticks[key] = self._ticks

    def _use(self, each: SiteUse) -> None:
        use = each.use
        self.set_going(each.key)
        self._last = each
        if self._must_wait(use):
            self.around.clock.wait_until(_STARRY_HOUR)
        self.around.events.append(Used(each.key, use.noise, use.note))
        if use.ride:
            riding = Riding(self.body, self.around, each.key)
            self.player.change_to(riding)
            riding.get_on()
            self.around.events.append(GotOn())

    def step(self, command: Command) -> None:
        self._ticks += 1
        movement = self.player.movement
        if isinstance(movement, Riding):  # its rest begins when the ride ends
            self._used_at_ticks[movement.key] = self._ticks
        elif self._last and self._last.use.has_handle:
            self._look_up(self._last, command)

    def _look_up(self, handle: SiteUse, command: Command) -> None:
        """What a handle sets going is overhead, so the gaze rises to it unless the player is busy."""
        is_fresh = self._ticks - self._used_at_ticks[handle.key] <= SETTLING_TICKS
        if is_fresh and not (command.forward or command.right or command.pitch_deg):
            pitch_deg = self.body.pitch_deg
            self.body.pitch_deg = max(pitch_deg, ease(pitch_deg, _LOOKING_UP_DEG, TURNING))

    def in_view(self, glance: Glance) -> list[UsesSoFar]:
        now_ticks = self._ticks - glance.ago_ticks
        ages_s = {
            key: (now_ticks - ticks) * TICK_S if now_ticks > ticks else 0.0
            for key, ticks in self._used_at_ticks.items()
        }
        counts = dict(self._expedition.used)
        movement = self.player.movement
        if not isinstance(movement, Riding):
            return [UsesSoFar(counts, ages_s, withheld=self.around.withheld)]
        ridden_s = max(movement.ticks - glance.ago_ticks, 0.0) * TICK_S
        return [UsesSoFar(counts, ages_s, movement.key, ridden_s, self.around.withheld)]


def _square(x: float, z: float) -> tuple[int, int]:
    return int(x // _SQUARE_M), int(z // _SQUARE_M)
