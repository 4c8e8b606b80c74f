"""What moves at each kind of landmark, and what its use sets going."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...geometry.points import Point, part_way
from ...modelling.masonry import LAMP
from ...modelling.palette import rgb
from ...modelling.trinkets import BRIGHTS
from ...play.pastimes.rides import HANDLE, InTheGiantsHand, Updraught
from ...world.monuments import PILLARS
from .stage import GOLDEN_TURN, Show, ShowStage, circling, swell, swing
from .thing import Thing

_BLOSSOM, _SPRAY = rgb("ffc4dc"), rgb("bfeaff")
_SAILS_DEG_PER_S = 40.0


def _lighthouse(stage: ShowStage) -> Iterator[Thing]:
    """Its beam is light, and so is among the particles."""
    yield from ()


def _great_tree(stage: ShowStage) -> Iterator[Thing]:
    since_s = stage.age_s("blossom")
    petals = 110 if since_s < 16 else 14 if stage.count("blossom") else 0
    for number in range(petals):
        age = (since_s / 10 - number / 300) if since_s < 16 else (stage.time_s / 12 + number / petals) % 1
        if 0 < age < 1:
            at = circling(
                stage.site.at(10), 4 + number % 7 * 0.8, number * GOLDEN_TURN + age, 13.5 - age * 13
            )
            tumble_deg = age * 900 + number * 50
            yield stage.put("petal", at, swell(age) * 0.26, _BLOSSOM, tumble_deg, pitch_deg=tumble_deg * 0.7)


def _observatory(stage: ShowStage) -> Iterator[Thing]:
    if not stage.ridden_s("telescope"):
        yield stage.put("telescope", stage.site.on_the_ground(stage.world, *HANDLE), turn_deg=40)


def _windmill(stage: ShowStage) -> Iterator[Thing]:
    since_s, turned_deg = stage.running_s("sails"), 0.0
    if stage.count("sails"):
        turning_s = since_s - 2 * (1 - math.exp(-since_s / 2))
        turned_deg = turning_s * _SAILS_DEG_PER_S
        foot = Updraught(stage.world, stage.site).feet(0)
        yield stage.put("ripple", circling(foot, 0, 0, 0.25), 1.3, _SPRAY)
        for number, age in stage.flock(44, 9):
            up_m = age * age * Updraught.HEIGHT_M * 1.1
            at = circling(foot, 1.3 + age * 2.5, number * GOLDEN_TURN + age * 14, up_m + 0.3)
            size_m = (0.08 + age * 0.15) * smooth(since_s / 3)
            yield stage.put("petal", at, size_m, BRIGHTS[1 + number % 3], age * 1500, pitch_deg=age * 900)
    yield stage.put("sails", stage.site.at(6.1, 0, 14.2), roll_deg=turned_deg)


def _stone_circle(stage: ShowStage) -> Iterator[Thing]:
    """Each stone that has been rung keeps a light. With all eight, the lights dance."""
    stones = PILLARS["stone-circle"]
    for number, stone in enumerate(stones):
        colour, since_s = BRIGHTS[number % len(BRIGHTS)], stage.age_s(f"stone{number}")
        x, y, z = stage.site.on_the_ground(stage.world, stone.ahead_m * 0.84, stone.right_m * 0.84)
        if stage.count(f"stone{number}"):
            yield stage.put("spark", (x, y + 2, z), 0.22 + 0.2 * swell(since_s), colour, stage.time_s * 60)
        else:
            yield stage.put("pebble", (x, y + 2, z), 0.14, colour)
        if since_s < 2:
            middle = stage.site.on_the_ground(stage.world, stone.ahead_m, stone.right_m)
            for spark in range(10):
                at = circling(middle, 1.6 + since_s * 0.6, spark * math.tau / 10 + since_s, 1 + since_s * 2.5)
                yield stage.put("spark", at, swell(since_s / 2) * 0.12, colour)
    if all(stage.count(f"stone{number}") for number in range(len(stones))):
        for number, age in stage.flock(36, 14):
            at = circling(stage.site.at(0), 7.5 - age * 6.5, number * math.tau / 3 + age * 9, 3 + age * 14)
            yield stage.put("spark", at, swell(age) * 0.25, BRIGHTS[number % len(BRIGHTS)])


def _giant(stage: ShowStage) -> Iterator[Thing]:
    ride, at_s = InTheGiantsHand(stage.world, stage.site), stage.ridden_s("hand")
    yield stage.put("hand", ride.feet(at_s), turn_deg=ride.heading_deg(0) - stage.site.heading_deg)
    if awake := smooth(at_s - 3) * smooth(ride.seconds - 2 - at_s):
        for right_m in (-2.45, 1.15):  # the head leans a little
            up_m = 7.5 + right_m * 0.087
            yield stage.put("eye", stage.site.at(6.3, right_m, up_m), 0.8 * awake)


def _summit(stage: ShowStage) -> Iterator[Thing]:
    if stage.count("kite"):
        hand = _handle(stage)
        wander = stage.time_s * 0.5

        def flying(late: float) -> Point:
            aloft = stage.site.at(
                20, 10 + 5 * math.sin(wander - late), 17 + 2 * math.sin((wander - late) * 2)
            )
            return part_way(hand, aloft, smooth(stage.age_s("kite") / 5) + 0.02)

        yield stage.put("kite", flying(0), 1.3, pitch_deg=-25, roll_deg=25 * math.cos(wander))
        yield from stage.cord(hand, flying(0))
        for bow in range(1, 9):
            at = circling(flying(bow * 0.13), 0, 0, -2.2 - bow * 0.7)
            yield stage.put("petal", at, 0.35, BRIGHTS[bow % len(BRIGHTS)], roll_deg=bow * 70)


def _waterfall(stage: ShowStage) -> Iterator[Thing]:
    if stage.count("rainbow"):
        yield stage.put("rainbow", stage.site.at(9, 0, 2), 1.3 * smooth(stage.age_s("rainbow") / 3))


def _lake(stage: ShowStage) -> Iterator[Thing]:
    for number in range(24):
        if 0 < (age := (stage.age_s("lanterns") - number * 0.35) / 40) < 1:
            middle = stage.site.at(age * 50, 4 + age * 25, 1 + age * 50)
            at = circling(middle, 0.5 + number % 5 * 0.4 + age * 10, number * GOLDEN_TURN + age)
            yield stage.put("lantern", at, smooth(age * 30) * smooth(5 - age * 5), BRIGHTS[1 + number % 2])


def _spring(stage: ShowStage) -> Iterator[Thing]:
    if stage.count("fountain"):
        grown = smooth(stage.age_s("fountain") / 2)
        for number, age in stage.flock(64, 2.6):
            up_m = 10 + (14 * age - 24 * age * age)
            at = circling(stage.site.at(6), age * 4.6, number % 8 * math.tau / 8 + stage.time_s * 0.2, up_m)
            yield stage.put("spark", at, 0.22 * grown, _SPRAY)


def _cove(stage: ShowStage) -> Iterator[Thing]:
    if stage.count("flags"):
        top, hoisted = stage.site.at(9, 1.2, 13.6), smooth(stage.age_s("flags") / 4)
        yield from stage.cord(_handle(stage), top)
        for foot in (stage.site.at(9, -6, 4.1), stage.site.at(9, 6.4, 3.1)):
            yield from stage.cord(foot, top)
            for number in range(1, 12):
                if (share := hoisted - number / 13) > 0:
                    flutter_deg = 25 * math.sin(stage.time_s * 4 + number)
                    colour = BRIGHTS[number % len(BRIGHTS)]
                    yield stage.put("petal", part_way(foot, top, share), 0.45, colour, pitch_deg=flutter_deg)


def _islet(stage: ShowStage) -> Iterator[Thing]:
    """Rockets, one after another. Their sparks swell and shrink, and never flash."""
    for rocket, colour in enumerate(BRIGHTS):
        since_s = stage.age_s("fireworks") - rocket * 1.2
        burst = stage.site.at(42, (rocket * 13) % 30 - 10, 19 + rocket % 3 * 4)
        if 0 < since_s < 1.2:
            yield stage.put("spark", part_way(stage.site.at(3, 2.6), burst, since_s / 1.2), 0.2, LAMP)
        elif 0 < (age := (since_s - 1.2) / 2.6) < 1:
            radius_m = 9 * math.sqrt(age)
            for spark in range(28):
                rise = (spark + 0.5) / 14 - 1
                level_m = radius_m * math.sqrt(1 - rise * rise)
                at = circling(burst, level_m, spark * GOLDEN_TURN, radius_m * rise - 3 * age * age)
                yield stage.put("spark", at, 0.7 * swell(age), colour)


def _ruin(stage: ShowStage) -> Iterator[Thing]:
    since_s, hook = stage.age_s("bell"), stage.site.at(5.6, 0, 7)
    yield from stage.cord(stage.site.at(7, 0, 8.2), hook)
    yield from stage.cord(_handle(stage), hook)
    yield stage.put("bell", hook, 1.2, roll_deg=40 * math.exp(-since_s / 3) * math.sin(since_s * 4))
    for number in range(14):
        if 0 < (age := (since_s - number * 0.15) / 12) < 1:
            angle = number * GOLDEN_TURN + age * 11
            at = circling(
                stage.site.at(10), swell(age) * (7 + number % 4), angle, 12 - swell(age) * (number % 7)
            )
            turn_deg = math.degrees(angle) + 90 - stage.site.heading_deg
            yield stage.put(
                "dove", at, 1.3, turn_deg=turn_deg, pose=0.5 + 0.49 * math.sin(since_s * 13 + number)
            )


def _handle(stage: ShowStage) -> Point:
    return circling(stage.site.on_the_ground(stage.world, *HANDLE), 0, 0, 1.25)


LANDMARK_SHOWS: dict[str, Show] = {
    "lighthouse": _lighthouse,
    "great-tree": _great_tree,
    "observatory": _observatory,
    "windmill": _windmill,
    "stone-circle": _stone_circle,
    "giant": _giant,
    "summit": _summit,
    "waterfall": _waterfall,
    "lake": _lake,
    "spring": _spring,
    "pass": swing,
    "cove": _cove,
    "islet": _islet,
    "ruin": _ruin,
}
