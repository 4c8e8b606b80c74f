"""Animals that go low to the ground: tortoises, turtles, lizards, frogs, crabs and seals."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ....modelling.shapes import COLOUR, Mesh, join
from ....play.animals.sighting import Action
from .anatomy import BLACK, IVORY, Tube, bead, pair, put, sheet, spike, tube
from .four_legs import WATCHING_DEG, Legs, four_legged
from .heads import muzzled_head
from .rig import BODY, TUCKED_AWAY, Clip, Part, Pose, Rig, Skeleton, Turn, both_sides, cycle, trunk


def _crawler(parts: list[Part], step: Callable[[float], Pose], stride: float, draught: float = 0.0) -> Rig:
    """`draught` is how deep it lies in the water."""
    still = Pose()
    paddling = [Pose(step(n / 4).turns | {BODY: Turn()}, lift=-draught) for n in range(4)]
    clips = {
        Action.STAND: Clip([still, Pose({"head": Turn(8, 18)}), still, Pose({"head": Turn(4, -18)})], 6),
        Action.FEED: Clip([Pose({"head": Turn(pitch)}) for pitch in (-18, -8)], 0.8, [still]),
        Action.REST: Clip([Pose({"head": Turn(-14)})], 1, [still]),
        Action.WALK: cycle(step, stride),
        Action.RUN: cycle(step, stride * 1.6),
        Action.FLOAT: Clip(paddling, 4),
        Action.SWIM: Clip(paddling, 1.2),
    }
    for action, yaw in WATCHING_DEG.items():
        clips[action] = Clip([Pose({"head": Turn(16, yaw * 0.5)})], 1, [still])
    return Rig(Skeleton(parts), clips)


def _shell(length: float, bottom: float, height: float, rim: str, plates: tuple[str, str]) -> Mesh:
    shares = ((0, 0), (0.02, 1), (0.18, 0.97), (0.62, 0.8), (0.92, 0.42), (1, 0))
    dome = tube(
        [(0, bottom + up * height, length * out) for up, out in shares],
        [rim, rim, *plates, plates[0]],
        8,
        0.82,
    )
    dome[24::4, :, COLOUR] *= 0.72  # every other plate is darker
    dome[25::4, :, COLOUR] *= 0.72
    return dome


def _scaly_head(coat: str, chin: str) -> Mesh:
    skull = tube([(-1, 0, 0.6), (0, 0, 1), (1, -0.05, 0.8), (1.6, -0.2, 0)], (coat, coat, chin))
    return join(skull, pair(bead((0.7, 0.3, 0.68), 0.24, BLACK, 5)))


def tortoise() -> Rig:
    skin = "b3a56e"
    rig = four_legged(
        Tube([(-0.3, 0.16, 0), (0, 0.16, 0.05), (0.3, 0.16, 0)], skin, 3),
        Tube([(0.28, 0.19, 0.07), (0.48, 0.22, 0.055), (0.56, 0.31, 0.052)], skin, 5),
        put(_scaly_head(skin, "d9cd98"), size=0.08),
        Tube([(-0.38, 0.15, 0.04), (-0.52, 0.1, 0)], skin, 3),
        Legs(0.22, -0.2, 0.14, 0.18, 0.075, (skin, skin, "8f8354"), haunch=1, slender=0.85),
        _shell(0.44, 0.11, 0.38, "d9b862", ("9a7238", "b8893f")),
    )
    hidden = Pose(
        both_sides("fore", TUCKED_AWAY) | both_sides("hind", TUCKED_AWAY) | {"neck": Turn(-15, size=0.45)}
    )
    clips = {Action.REST: Clip([hidden], 1, [Pose()]), Action.RUN: rig.clips[Action.WALK]}
    return replace(rig, clips=rig.clips | clips)


def _flipper(
    name: str, root: tuple[float, float, float], length: float, sweep: float, colour: str
) -> list[Part]:
    blade = tube([(0, 0, length * 0.06), (length * 0.45, 0, length * 0.075), (length, 0, 0)], colour, 4, 3.2)
    return Part(f"right {name}", put(blade, root, -10, sweep), root, BODY).with_left_twin()


def _rowing(heave_deg: float, share: float) -> Pose:
    """Both flippers pull at once, and the body heaves after them."""
    pull, lifted = math.cos(share * math.tau), max(-math.sin(share * math.tau), 0)
    turns = both_sides("fore", Turn(0, -28 * pull, 18 * lifted)) | both_sides("hind", Turn(0, 12 * pull))
    heave = heave_deg * math.sin(share * math.tau)
    return Pose(turns | {BODY: Turn(heave), "head": Turn(-heave), "tail": Turn(-heave * 2)})


def turtle() -> Rig:
    skin = "8fb08a"
    head = join(
        tube([(0.3, 0.1, 0.08), (0.55, 0.14, 0.07)], skin, 5),
        put(_scaly_head(skin, "e8e4b8"), (0.58, 0.15), size=0.095),
    )
    parts = [
        trunk(_shell(0.48, 0.0, 0.27, "dcd6a0", ("4f7a52", "6b8f4a")), (0, 0.1)),
        Part("head", head, (0.35, 0.1)),
        *_flipper("fore", (0.26, 0.1, 0.25), 0.55, 100, skin),
        *_flipper("hind", (-0.34, 0.06, 0.16), 0.3, 150, skin),
    ]
    return _crawler(parts, partial(_rowing, 2), 0.4, draught=0.08)


def seal() -> Rig:
    coat, pale, dark = "8d97a1", "d5d6d0", "626b76"
    flank = (coat, coat, pale, pale)
    body = tube(
        [(-0.5, 0.17, 0.18), (-0.15, 0.23, 0.27), (0.25, 0.24, 0.27), (0.55, 0.26, 0)], flank, width=1.1
    )
    spots = pair(
        *(bead(spot, 0.04, dark, 3) for spot in ((-0.3, 0.3, 0.18), (-0.1, 0.39, 0.18), (0.08, 0.32, 0.24)))
    )
    whiskers = pair(*(spike((1.1, -0.3, 0.35), (1.05, up, 1.4), 0.045, IVORY) for up in (-0.15, -0.6)))
    face = put(muzzled_head(flank, pale, 1.25, 0.52, whiskers, eye=0.25), (0.6, 0.56), size=0.175)
    flukes = pair(sheet([(-0.8, 0.2, 0), (-1.1, 0.36, 0.04), (-1.05, 0.28, 0.26)], dark))
    parts = [
        trunk(join(body, spots), (0, 0.2)),
        Part(
            "head",
            join(tube([(0.25, 0.25, 0.25), (0.48, 0.38, 0.2), (0.58, 0.55, 0.15)], flank), face),
            (0.3, 0.27),
        ),
        Part(
            "tail",
            join(tube([(-0.45, 0.17, 0.19), (-0.72, 0.17, 0.11), (-0.88, 0.22, 0)], coat), flukes),
            (-0.45, 0.17),
        ),
        *_flipper("fore", (0.28, 0.1, 0.22), 0.38, 110, dark),
    ]
    return _crawler(parts, partial(_rowing, 7), 0.6, draught=0.34)


def _sprawled_leg(name: str, forward: float, reach: float, colour: str) -> list[Part]:
    hip, foot = (forward, 0.075, 0.04), (forward + reach, 0.008, 0.17)
    leg = tube(
        [(*hip[:2], 0.03, hip[2]), (forward - reach, 0.09, 0.022, 0.13), (*foot[:2], 0.014, foot[2])],
        colour,
        3,
    )
    toes = [
        spike(foot, (foot[0] + ahead, 0.008, foot[2] + out), 0.012, colour)
        for ahead, out in ((0.07, -0.01), (0.05, 0.05), (-0.01, 0.06))
    ]
    return Part(f"right {name}", join(leg, *toes), hip, BODY, True).with_left_twin()


def _wriggling(share: float) -> Pose:
    bend, lift = math.cos(share * math.tau), math.sin(share * math.tau)
    turns = {BODY: Turn(yaw=9 * bend), "head": Turn(yaw=-14 * bend), "tail": Turn(yaw=-26 * bend)}
    for leg, way in (("right fore", -1), ("left fore", -1), ("right hind", 1), ("left hind", 1)):
        side = 1 if leg.startswith("right") else -1
        turns[leg] = Turn(0, way * 32 * bend, side * 20 * max(way * side * lift, 0))
    return Pose(turns)


def lizard() -> Rig:
    green, dark, belly = "3fd6b4", "1f8fa8", "e9e27a"
    flank = (dark, green, belly, belly)
    body = tube(
        [(-0.2, 0.075, 0.045), (-0.05, 0.085, 0.065), (0.1, 0.09, 0.06), (0.22, 0.11, 0.04)], flank, width=1.2
    )
    crest = [
        spike((0.16 - n * 0.08, 0.125), (0.13 - n * 0.08, 0.185 - n * 0.006), 0.025, "f2a12e")
        for n in range(5)
    ]
    tail = tube(
        [
            (-0.18, 0.075, 0.048),
            (-0.36, 0.05, 0.034, 0.02),
            (-0.52, 0.035, 0.02, -0.03),
            (-0.72, 0.04, 0, 0.06),
        ],
        [green, dark],
        4,
    )
    parts = [
        trunk(join(body, *crest), (0, 0.08)),
        Part("head", put(_scaly_head(green, "f2a12e"), (0.26, 0.125), 8, size=0.062), (0.2, 0.11)),
        Part("tail", tail, (-0.18, 0.075)),
        *_sprawled_leg("fore", 0.13, 0.03, green),
        *_sprawled_leg("hind", -0.14, -0.035, green),
    ]
    return _crawler(parts, _wriggling, 0.4)


def _leaping(share: float) -> Pose:
    flight = max(math.sin((share - 0.1) * math.tau * 0.75), 0) * (share > 0.1)
    turns = both_sides("hind", Turn(-115 * flight, size=1 + 0.3 * flight)) | both_sides(
        "fore", Turn(30 * flight)
    )
    return Pose(turns | {BODY: Turn(-14 * flight)}, lift=0.16 * flight)


def frog() -> Rig:
    green, dark, belly = "a6e23e", "5fb030", "f1eeb0"
    flank = (green, green, belly, belly)
    body = tube(
        [(-0.17, 0.05, 0), (-0.11, 0.075, 0.07), (0, 0.115, 0.095), (0.09, 0.155, 0.075)], flank, width=1.25
    )
    iris = join(bead((0, 0), 0.034, "f7d23c", 6), bead((0, 0, 0.016), 0.021, BLACK, 5))
    eye = join(bead((0.105, 0.235, 0.058), 0.048, green, 6), put(iris, (0.122, 0.24, 0.075), yaw=-40))
    head = join(
        tube([(0.05, 0.15, 0.085), (0.15, 0.175, 0.06), (0.22, 0.175, 0)], flank, width=1.5), pair(eye)
    )
    hip, shoulder = (-0.11, 0.07, 0.07), (0.07, 0.11, 0.08)
    thigh = tube([(-0.14, 0.05, 0, 0.08), (-0.08, 0.075, 0.05, 0.125), (0.02, 0.095, 0, 0.17)], green, 5)
    shin = spike((-0.12, 0.022, 0.15), (0.02, 0.095, 0.17), 0.028, dark)
    web = sheet([(-0.12, 0.006, 0.14), (0.04, 0.006, 0.15), (0.0, 0.006, 0.24)], "f2a12e")
    arm = tube([(0.07, 0.11, 0.025, 0.08), (0.11, 0.0, 0.016, 0.1)], green, 3)
    hand = sheet([(0.09, 0.006, 0.1), (0.17, 0.006, 0.06), (0.17, 0.006, 0.14)], "f2a12e")
    parts = [
        trunk(body, (0, 0.1)),
        Part("head", head, (0.05, 0.15)),
        *Part("right hind", join(thigh, shin, web), hip).with_left_twin(),
        *Part("right fore", join(arm, hand), shoulder).with_left_twin(),
    ]
    return _crawler(parts, _leaping, 0.8, draught=0.1)


def _scuttling(share: float) -> Pose:
    """A crab goes sideways."""
    turns = {BODY: Turn(yaw=90)}
    for number in range(3):
        for side, beat in (("right", 0.0), ("left", 0.5)):
            turns[f"{side} leg {number}"] = Turn(roll=17 * math.sin((share + beat + number / 2) * math.tau))
    return Pose(turns)


def crab() -> Rig:
    red, pale = "e8502e", "f9c9a0"
    shell = tube([(0, 0.06, 0), (0, 0.11, 0.13), (0, 0.17, 0.1), (0, 0.195, 0)], [pale, red, red], 8, 1.35)
    stalk = tube([(0.08, 0.16, 0.012, 0.045), (0.1, 0.24, 0.01, 0.055)], red, 3)
    eyes = pair(stalk, bead((0.1, 0.25, 0.055), 0.028, IVORY), bead((0.12, 0.252, 0.055), 0.017, BLACK))
    arm = tube(
        [
            (0.06, 0.11, 0.02, 0.12),
            (0.13, 0.12, 0.02, 0.22),
            (0.2, 0.16, 0.055, 0.2),
            (0.24, 0.18, 0.04, 0.17),
        ],
        red,
        4,
    )
    pincers = [
        spike((0.23, 0.175 + gap, 0.175), (0.32, 0.2 + gap * 2.2, 0.1), 0.028, pale)
        for gap in (-0.018, 0.022)
    ]
    parts = [
        trunk(join(shell, eyes), (0, 0.12)),
        *Part("right claw", join(arm, *pincers), (0.06, 0.11, 0.12)).with_left_twin(),
    ]
    for number in range(3):
        forward = 0.02 - number * 0.05
        leg = tube(
            [(forward, 0.1, 0.016, 0.12), (forward * 1.7, 0.145, 0.018, 0.25), (forward * 2.3, 0, 0, 0.33)],
            "d4432a",
            3,
        )
        parts += Part(f"right leg {number}", leg, (forward, 0.1, 0.12), BODY, True).with_left_twin()
    rig = _crawler(parts, _scuttling, 0.25)
    side_on = Pose({BODY: Turn(yaw=90)})
    picking = [side_on.but({f"{side} claw": Turn(-28)}) for side in ("left", "right")]
    clips = {
        Action.STAND: Clip([side_on, side_on.but(both_sides("claw", Turn(14)))], 2.5),
        Action.REST: Clip([side_on]),
    }
    clips[Action.FEED] = Clip(picking, 0.9, [side_on])
    for action, yaw in WATCHING_DEG.items():
        waving = [Pose({BODY: Turn(10, yaw)} | both_sides("claw", Turn(pitch))) for pitch in (55, 30)]
        clips[action] = Clip(waving, 0.7, [side_on])
    return replace(rig, clips=rig.clips | clips, portrait=Action.WATCH_AHEAD)
