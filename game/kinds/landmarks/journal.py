"""A landmark's words: a saying for the player, and its measurements for `info --json`."""

from ...language import tr
from ...maths.exact import Dice
from ...world.names import COMPASS_POINTS, compass_eighth
from ...world.world import Landmark
from .table import kind_of

_SQUARE_METRES_IN_A_HECTARE = 10_000
_FAR_M = 10_000


def journal_of(mark: Landmark) -> str:
    """In the player's language."""
    saying = Dice(mark.name, "saying").pick(kind_of(mark).sayings)
    return tr(saying)


def survey_of(mark: Landmark) -> str:
    """For JSON, which is the same in every language."""
    kind = kind_of(mark)
    facts = mark.facts
    scale = mark.scale
    facing_deg = mark.heading_deg + 180 if kind.faces_its_beacon else mark.heading_deg
    line = kind.survey.format(
        height_m=scale.height_m(mark.height_m),
        tall_m=facts.monument_m,
        stones=facts.stones,
        drop_m=scale.rise_m(facts.drop_m),
        width_m=facts.width_m,
        level_m=scale.height_m(facts.level_m),
        hectares=facts.area_m2 * scale.times * scale.times / _SQUARE_METRES_IN_A_HECTARE,
        direction=COMPASS_POINTS[compass_eighth(facing_deg)],
    )
    if (other := facts.neighbour) is None:
        return line
    distance_m = round(scale.distance_m(other.away_m) / 10) * 10
    distance = f"{distance_m / 1000:.0f} km" if distance_m >= _FAR_M else f"{distance_m} m"
    direction = COMPASS_POINTS[compass_eighth(other.heading_deg)]
    return f"{line} {other.name} is in sight, {distance} to the {direction}."
