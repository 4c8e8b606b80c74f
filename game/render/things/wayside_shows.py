"""What moves at each kind of wayside."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...maths.exact import Dice
from ...modelling.masonry import PALE
from ...modelling.trinkets import BRIGHTS
from ...play.pastimes.rides import Sliding
from ..models.waysides import PINWHEELS
from .stage import GOLDEN_TURN, Show, ShowStage, circling, swell, swing
from .thing import Thing

_FIRST_HOP_M, _FIRST_HOP_S = 11.0, 0.8
_NEXT_HOP = 0.72  # each hop of a skimmed stone is this share of the one before
_RIPPLE_S = 1.6


def _cairn(stage: ShowStage) -> Iterator[Thing]:
    stones, up_m = stage.count("stone"), 0.62
    for number in range(stones):
        size_m = 0.3 - number * 0.027
        falling_m = 0.6 * (1 - smooth(stage.age_s("stone") / 0.35)) if number == stones - 1 else 0.0
        at = stage.site.at(0, 0.03 * math.sin(number * 2), up_m + size_m * 0.45 + falling_m)
        yield stage.put("pebble", at, size_m, BRIGHTS[number - 1] if number else PALE, number * 50)
        up_m += size_m * 0.9


def _camp(stage: ShowStage) -> Iterator[Thing]:
    if stage.count("fire"):
        middle, grown = stage.site.at(0, 0, 0.1), smooth(stage.age_s("fire"))
        for number, age in stage.flock(6, 0.9):
            at = circling(middle, 0.14, number * GOLDEN_TURN, age * 0.3)
            yield stage.put("flame", at, swell(age) * grown * 0.8, BRIGHTS[number % 3], number * 40)
        for number, age in stage.flock(5, 2.5):
            yield stage.put(
                "spark", circling(middle, age * 0.5, number + age * 4, age * 3), 0.03 * grown, BRIGHTS[2]
            )


def _hot_spring(stage: ShowStage) -> Iterator[Thing]:
    middle = stage.site.at(0, 0, 0.2)
    for number, age in stage.flock(9, 5):
        at = circling(middle, 1.1, number * GOLDEN_TURN + age, age * 2.4)
        yield stage.put("puff", at, swell(age) * 0.06)
    for number, age in stage.flock(3, 2.4):
        yield stage.put("ripple", circling(middle, 0.6, number * GOLDEN_TURN), age * 0.5)
    angle = stage.time_s * 0.4
    turn_deg = math.degrees(angle) + 90 - stage.site.heading_deg
    yield stage.put("duck", circling(stage.site.at(0.5), 0.6, angle, 0.22), turn_deg=turn_deg)


def _skimming_stones(stage: ShowStage) -> Iterator[Thing]:
    """Each throw hops a number of times of its own."""
    site, since_s = stage.site, stage.age_s("skim")
    if since_s > 6:
        return
    x, _, z = site.at(15)
    level_m = stage.world.water_at(x, z) - site.y + 0.08
    from_m, hop_m, hop_s, start_m = 0.0, _FIRST_HOP_M, _FIRST_HOP_S, 1.2
    for _ in range(Dice(site.id, stage.count("skim")).pick(range(4, 10))):
        if 0 <= (share := since_s / hop_s) < 1:
            up_m = start_m + (level_m - start_m) * share + hop_m * 0.3 * share * (1 - share)
            yield stage.put("pebble", site.at(from_m + hop_m * share, 0, up_m), 0.16, PALE)
        from_m, since_s, start_m = from_m + hop_m, since_s - hop_s, level_m
        if 0 < (age := since_s / _RIPPLE_S) < 1:
            yield stage.put("ripple", site.at(from_m, 0, level_m), 0.3 + age * 1.6)
            yield stage.put("flame", site.at(from_m, 0, level_m), swell(age * 2) * 1.1)
        hop_m, hop_s = min(hop_m * _NEXT_HOP, 4.0), hop_s * 0.85


def _chimes(stage: ShowStage) -> Iterator[Thing]:
    reach_deg = 3 + 35 * math.exp(-stage.age_s("play") / 1.5)
    for number, colour in enumerate(BRIGHTS):
        sway_deg = reach_deg * math.sin(stage.time_s * (4 + number * 0.35))
        at = stage.site.at(0, number * 0.23 - 0.575, 2.3)
        yield stage.put("tube", at, 1.3 - number * 0.12, colour, pitch_deg=sway_deg)


def _toadstools(stage: ShowStage) -> Iterator[Thing]:
    """A tap sends a bounce round the ring, and leaves it in new colours."""
    taps, since_s = stage.count("wake"), stage.age_s("wake")
    for number in range(7):
        x, _, z = circling(stage.site.at(0), 1.05, number * math.tau / 7)
        y, bounce = stage.world.height_at(x, z), swell(max(since_s - number * 0.16, 0) * 1.6)
        colour = BRIGHTS[(number + taps) % len(BRIGHTS) if taps else 0]
        yield stage.put("toadstool", (x, y, z), 0.8 + number % 3 * 0.2 + bounce * 0.6, colour, number * 50)
        if since_s < 4:
            at = circling((x, y, z), 0.3, since_s * 3 + number, 0.6 + since_s * 0.7)
            yield stage.put("spark", at, swell(since_s / 4) * 0.07, colour)


def _beehives(stage: ShowStage) -> Iterator[Thing]:
    for number, age in stage.flock(7, 3):
        angle = age * math.tau
        at = circling(
            stage.site.at(0), 0.8 + number * 0.1, angle * (-1) ** number, 1.3 + 0.3 * math.sin(angle * 3)
        )
        yield stage.put("spark", at, 0.035, BRIGHTS[2])


def _pinwheels(stage: ShowStage) -> Iterator[Thing]:
    for number, (right_m, up_m) in enumerate(PINWHEELS):
        x, y, z = stage.site.on_the_ground(stage.world, 0, right_m)
        yield stage.put("pinwheel", (x, y + up_m, z), roll_deg=stage.time_s * (110 + number * 45))


def _rock_pool(stage: ShowStage) -> Iterator[Thing]:
    x, y, z = stage.site.on_the_ground(stage.world, 0.05, 0.6 * math.sin(stage.time_s * 0.7))
    yield stage.put("crab", (x, y + 0.18, z), 1.2, roll_deg=6 * math.sin(stage.time_s * 12))


def _rope_slide(stage: ShowStage) -> Iterator[Thing]:
    ride = Sliding(stage.world, stage.site)
    at_s = stage.ridden_s("slide")
    yield stage.put("pulley", ride.pulley(at_s and at_s + 0.12))


def _bell_buoy(stage: ShowStage) -> Iterator[Thing]:
    for ring in range(3):
        if 0 < (age := stage.age_s("bell") / 2 - ring * 0.25) < 1:
            yield stage.put("ripple", stage.site.at(0, 0, 0.15), 1 + age * 4)


WAYSIDE_SHOWS: dict[str, Show] = {
    "cairn": _cairn,
    "camp": _camp,
    "hot-spring": _hot_spring,
    "skimming-stones": _skimming_stones,
    "chimes": _chimes,
    "toadstools": _toadstools,
    "beehives": _beehives,
    "pinwheels": _pinwheels,
    "rock-pool": _rock_pool,
    "rope-slide": _rope_slide,
    "bell-buoy": _bell_buoy,
    "swing": swing,
}
