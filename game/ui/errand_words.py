"""What the map says of an errand."""

from ..features.errands.errand import Errand
from ..language import tr_later
from ..play.wishes.words import worded
from ..world.world import World


def bearing_wanted(world: World, errand: Errand) -> str:
    return worded(tr_later("It says: {distance_m} m on a bearing of {bearing_deg}°"), world, errand)
