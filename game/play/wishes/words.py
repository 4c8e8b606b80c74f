"""Fill in the names and figures of a wish's words."""

import math

from ...features.errands.errand import Errand
from ...features.features import features_of
from ...features.species_table import SPECIES_BY_ID
from ...language import tr
from ...world.world import World
from ..command import TICK_S


def race_time(ticks: int) -> str:
    return tr("{seconds:.1f} s", seconds=ticks * TICK_S)


def worded(sentence: str, world: World, errand: Errand, best_ticks: int = 0) -> str:
    """Translated. These are all the places that a `WishWords` may name."""
    names = {islander.id: islander.name for islander in features_of(world).islanders}
    start, goal = errand.start, errand.goals[0]
    return tr(
        sentence,
        name=names[errand.wisher],
        friend=names[errand.thanker],
        place="" if errand.landmark is None else world.landmarks[errand.landmark].name,
        animal=tr(SPECIES_BY_ID[errand.species].name) if errand.species else "",
        distance_m=round(world.scale.distance_m(math.hypot(goal.x - start.x, goal.z - start.z))),
        bearing_deg=round(goal.heading_deg),
        time=race_time(best_ticks),
    )
