"""A landmark's line in the journal, composed from its facts."""

from collections.abc import Callable

from ...language import tr, tr_later
from ...world.names import COMPASS_POINTS, compass_eighth
from ...world.world import Landmark
from .table import kind_of

_SQUARE_METRES_IN_A_HECTARE = 10_000
_IN_SIGHT = (
    tr_later("{name} is in sight, {distance_m} m to the north."),
    tr_later("{name} is in sight, {distance_m} m to the north-east."),
    tr_later("{name} is in sight, {distance_m} m to the east."),
    tr_later("{name} is in sight, {distance_m} m to the south-east."),
    tr_later("{name} is in sight, {distance_m} m to the south."),
    tr_later("{name} is in sight, {distance_m} m to the south-west."),
    tr_later("{name} is in sight, {distance_m} m to the west."),
    tr_later("{name} is in sight, {distance_m} m to the north-west."),
)
_FAR_IN_SIGHT = tr_later("{name} is in sight, {distance_km:.0f} km to the {direction}.")
_FAR_M = 10_000


def journal_of(mark: Landmark) -> str:
    """In the player's language."""
    return _compose(mark, tr)


def english_journal_of(mark: Landmark) -> str:
    """For JSON, which is the same in every language."""
    return _compose(mark, str.format)


def _compose(mark: Landmark, say: Callable[..., str]) -> str:
    kind = kind_of(mark)
    facts = mark.facts
    scale = mark.scale
    facing_deg = mark.heading_deg + 180 if kind.faces_its_beacon else mark.heading_deg
    line = say(
        kind.journal,
        height_m=scale.height_m(mark.height_m),
        tall_m=facts.monument_m,
        stones=facts.stones,
        drop_m=scale.rise_m(facts.drop_m),
        width_m=facts.width_m,
        level_m=scale.height_m(facts.level_m),
        hectares=facts.area_m2 * scale.times * scale.times / _SQUARE_METRES_IN_A_HECTARE,
        direction=say(COMPASS_POINTS[compass_eighth(facing_deg)]),
    )
    if (other := facts.neighbour) is None:
        return line
    in_sight = _IN_SIGHT[compass_eighth(other.heading_deg)]
    distance_m = round(scale.distance_m(other.away_m) / 10) * 10
    if distance_m >= _FAR_M:  # in a model of a real place
        direction = say(COMPASS_POINTS[compass_eighth(other.heading_deg)])
        far = say(_FAR_IN_SIGHT, name=other.name, distance_km=distance_m / 1000, direction=direction)
        return f"{line} {far}"
    return f"{line} {say(in_sight, name=other.name, distance_m=distance_m)}"
