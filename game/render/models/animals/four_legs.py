"""The joints and gaits that all four-legged animals share."""

import math
from dataclasses import dataclass, replace
from functools import partial

from ....modelling.shapes import Mesh, join
from ....play.animals.sighting import Action
from .anatomy import Tube, put, tube
from .rig import (
    BODY,
    TUCKED_AWAY,
    Clip,
    Part,
    Pose,
    Rig,
    Skeleton,
    Turn,
    Turns,
    both_sides,
    cycle,
    trunk,
)

_LEGS = ("left hind", "left fore", "right hind", "right fore")
_WALK_BEATS = (0.0, 0.33, 0.5, 0.83)  # when each of _LEGS is farthest forward
_GALLOP_BEATS = (0.0, 0.5, 0.08, 0.6)
_WALK_SWING_DEG, _GALLOP_SWING_DEG = 24.0, 48.0
WATCHING_DEG = {Action.WATCH_LEFT: -65.0, Action.WATCH_AHEAD: 0.0, Action.WATCH_RIGHT: 65.0}


@dataclass(frozen=True)
class Legs:
    fore: float
    """How far forward the shoulders are."""
    hind: float
    length: float
    apart: float
    """From the middle line."""
    radius: float
    colours: tuple[str, str, str]
    """Of the thigh, the shin and the foot."""
    haunch: float = 1.3
    """How much thicker the hind legs are at the top."""
    slender: float = 0.5
    """The shin's share of the radius."""
    paw: float = 0.0
    """How far the toes stick out."""

    def parts(self) -> list[Part]:
        parts = []
        for name, forward, bulk, bend in (("fore", self.fore, 1, 0), ("hind", self.hind, self.haunch, 0.13)):
            thin = self.radius * self.slender
            knee = (forward - bend * self.length, self.length * 0.48)
            ankle = (knee[0] + bend * self.length * 0.3, min(thin * 1.6, self.length * 0.25))
            top = [(forward, self.length + self.radius * bulk, 0), (forward, self.length, self.radius * bulk)]
            thigh = tube([*top, (knee[0], knee[1] - thin * 0.5, thin * 1.1)], self.colours[0], 4, 0.8)
            rings = [
                (*knee, thin * 1.1),
                (*ankle, thin * 0.9),
                (ankle[0] + self.paw, 0, thin * 1.2 + self.paw),
            ]
            shin = tube(rings, list(self.colours[1:]), 4, 0.85)
            for part in (
                Part(f"right {name}", thigh, (forward, self.length, self.apart), BODY, True),
                Part(f"right {name} shin", shin, (*knee, self.apart), f"right {name}", True),
            ):
                parts += replace(part, mesh=put(part.mesh, (0, 0, self.apart))).with_left_twin()
        return parts


def four_legged(
    body: Tube,
    neck: Tube,
    head: Mesh,
    tail: Tube,
    legs: Legs,
    *markings: Mesh,
    hops: bool = False,
    sits_up: bool = False,
) -> Rig:
    """The head is put at the end of the neck. One that `sits_up` does so to watch."""
    parts = [
        trunk(join(body.mesh(), *markings), (0, legs.length)),
        Part("neck", neck.mesh(), neck.start),
        Part("head", put(head, neck.end), neck.end, "neck"),
        Part("tail", tail.mesh(), tail.start),
        *legs.parts(),
    ]
    standing, lying = Pose(), Pose(_lying())
    stride = 4.4 * legs.length * math.sin(math.radians(_WALK_SWING_DEG))
    length = legs.fore - legs.hind
    glances = [
        {},
        {"head": Turn(4, 22), "tail": Turn(yaw=18)},
        {},
        {"head": Turn(-6, -22), "tail": Turn(yaw=-18)},
    ]
    skeleton = Skeleton(parts)
    feeding = _feeding(skeleton)
    nibbling = feeding.but({"head": Turn(feeding.turns["head"].pitch + 9, 6), "tail": Turn(yaw=14)})
    stooping = Pose({name: Turn(turn.pitch / 2) for name, turn in feeding.turns.items()})
    floating = Pose(_afloat(), lift=-body.rings[len(body.rings) // 2][2] * 1.05)
    sculling = [floating.but({BODY: Turn(4, yaw), "tail": Turn(yaw=yaw * 5)}) for yaw in (-4, 4)]
    clips = {
        Action.STAND: Clip([Pose(turns) for turns in glances], 6),
        Action.FEED: Clip([feeding, nibbling], 0.7, [standing, stooping]),
        Action.REST: Clip([lying, lying.but({"head": Turn(-10, 14)})], 5, [standing]),
        Action.WALK: cycle(partial(_bound, length * 0.22), length * 1.5) if hops else cycle(_walk, stride),
        Action.RUN: cycle(partial(_bound, length * (0.45 if hops else 0.2)), length * 3.6),
        Action.FLOAT: Clip(sculling, 3),
        Action.SWIM: Clip(sculling, 0.9),
    }
    for action, yaw in WATCHING_DEG.items():
        clips[action] = Clip([Pose(_watching(yaw, sits_up))], 1, [standing])
    return Rig(skeleton, clips)


def _swinging(share: float, beats: tuple[float, ...], swing_deg: float) -> Turns:
    turns = {}
    for leg, beat in zip(_LEGS, beats, strict=True):
        angle = (share - beat) * math.tau
        lifted = max(-math.sin(angle), 0)  # on its way forward
        turns[leg] = Turn(swing_deg * (math.cos(angle) + lifted * 0.7))
        turns[f"{leg} shin"] = Turn(-swing_deg * 2.1 * lifted)
    return turns


def _walk(share: float) -> Pose:
    sway = math.sin(share * math.tau)
    nod = {"neck": Turn(-8 + 3 * math.cos(2 * share * math.tau)), "head": Turn(6), "tail": Turn(yaw=9 * sway)}
    return Pose(_swinging(share, _WALK_BEATS, _WALK_SWING_DEG) | nod)


def _bound(height: float, share: float) -> Pose:
    """The hind legs push off, it flies stretched out, and the forelegs land."""
    rear = math.cos((share - 0.28) * math.tau)
    turns = {
        BODY: Turn(11 * rear),
        "neck": Turn(-12 - 6 * rear),
        "head": Turn(12),
        "tail": Turn(-12 * (1 - rear)),
    }
    flight = max(math.cos((share - 0.45) * math.tau), 0)
    return Pose(_swinging(share, _GALLOP_BEATS, _GALLOP_SWING_DEG) | turns, lift=height * flight)


def _lying() -> Turns:
    folded = both_sides("fore", Turn(75)) | both_sides("fore shin", Turn(-165))
    folded |= both_sides("hind", Turn(-72)) | both_sides("hind shin", Turn(168))
    return folded | {"tail": Turn(yaw=-50), "neck": Turn(yaw=12)}


def _afloat() -> Turns:
    return (
        both_sides("fore", TUCKED_AWAY)
        | both_sides("hind", TUCKED_AWAY)
        | {"neck": Turn(14), "head": Turn(-12)}
    )


def _watching(yaw: float, sits_up: bool) -> Turns:
    if not sits_up:
        return {"neck": Turn(12), "head": Turn(-4, yaw), "tail": Turn(-18)}
    turns = {BODY: Turn(58), "neck": Turn(-52), "head": Turn(0, yaw), "tail": Turn(-58)}
    turns |= both_sides("fore", Turn(-15, size=0.8)) | both_sides("fore shin", Turn(-45))
    return turns | both_sides("hind", Turn(-75)) | both_sides("hind shin", Turn(95))


def _feeding(skeleton: Skeleton) -> Pose:
    """The least stoop that brings its mouth to the grass."""
    head = skeleton.triangles_of("head")
    grass = skeleton.posed(Pose())[head, :, 1].min() * 0.06
    too_little, enough = 0.0, 1.0
    for _ in range(5):
        share = (too_little + enough) / 2
        if skeleton.posed(_stooping(share))[head, :, 1].min() > grass:
            too_little = share
        else:
            enough = share
    return _stooping(enough)


def _stooping(share: float) -> Pose:
    lean, neck, face = -9 * share, -115 * share, -20 - 35 * share
    legs = both_sides("fore", Turn(-lean * 2.2)) | both_sides("hind", Turn(-lean))
    return Pose(legs | {BODY: Turn(lean), "neck": Turn(neck), "head": Turn(face - neck - lean)})
