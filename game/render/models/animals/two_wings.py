"""The joints, wings and flight that all birds share."""

import math
from dataclasses import dataclass
from functools import partial

from ....modelling.shapes import Mesh, join
from ....play.animals.sighting import Action
from .anatomy import BLACK, Coat, Spot, Tube, bead, pair, put, sheet, tube
from .four_legs import WATCHING_DEG
from .rig import BODY, TUCKED_AWAY, Clip, Part, Pose, Rig, Skeleton, Turn, Turns, both_sides, cycle, trunk

_STEP_DEG = 26.0


@dataclass(frozen=True)
class Wings:
    span: float
    """Of one wing."""
    breadth: float
    colours: tuple[str, str, str]
    """At the shoulder, in the middle and at the tip."""
    beat_s: float = 0.25
    fingers: bool = False
    """Broad wings end in spread feathers, and others in a point."""

    def spread(self, shoulder: Spot) -> list[Part]:
        wrist = self.span * 0.45
        wide = self.breadth
        arm = join(
            sheet(
                [(0.4 * wide, 0, 0), (0.55 * wide, 0, wrist), (0, 0, wrist), (-0.1 * wide, 0, 0)],
                self.colours[0],
            ),
            sheet(
                [(-0.1 * wide, 0, 0), (0, 0, wrist), (-0.5 * wide, 0, wrist), (-0.55 * wide, 0, 0)],
                self.colours[1],
            ),
        )
        middle = self.span * 0.76
        front, back = (0.42 * wide, 0, middle), (-0.45 * wide, 0, middle)
        hand = [sheet([(0.55 * wide, 0, wrist), front, back, (-0.5 * wide, 0, wrist)], self.colours[1])]
        if self.fingers:
            for number in range(4):
                first, second = (front[0] - 0.22 * wide * n for n in (number, number + 1))
                tip = (first - number * 0.1 * wide, 0.05 * wide, self.span * (1 - 0.012 * number * number))
                hand.append(sheet([(first, 0, middle), tip, (second, 0, middle)], self.colours[2]))
        else:
            hand.append(sheet([front, (-0.45 * wide, 0, self.span), back], self.colours[2]))
        wrist_joint = (shoulder[0], shoulder[1], shoulder[2] + wrist)
        return [
            *Part("right wing", put(arm, shoulder), shoulder).with_left_twin(),
            *Part("right wing tip", put(join(*hand), shoulder), wrist_joint, "right wing").with_left_twin(),
        ]

    def folded(self, body: Tube) -> Part:
        """They lie along the body, whose rings run from the tail to the breast."""
        rump = body.rings[0]
        forward, up, radius = body.rings[2]
        breast = body.rings[-2]
        side = radius * body.width
        rings = [
            (breast[0], breast[1], 0, side * 0.75),
            (forward, up + radius * 0.1, radius * 0.72, side * 0.88),
        ]
        rings += [((forward + rump[0]) / 2, (up + rump[1]) / 2 + radius * 0.2, radius * 0.52, side * 0.72)]
        rings += [(rump[0] - radius * 0.35, rump[1] + radius * 0.1, 0, side * 0.2)]
        return Part("folded wings", pair(tube(rings, list(self.colours), 4, 0.4)), (forward, up))


@dataclass(frozen=True)
class Shanks:
    length: float
    apart: float
    radius: float
    colour: str

    def parts(self) -> list[Part]:
        hip = (0, self.length, self.apart)
        knee = (-0.08 * self.length, self.length / 2, self.apart)
        toe = self.radius * 5
        thigh = tube(
            [(*hip[:2], self.radius * 1.4, self.apart), (*knee[:2], self.radius, self.apart)], self.colour, 3
        )
        shin = tube(
            [(*knee[:2], self.radius * 1.1, self.apart), (0, 0, self.radius, self.apart)], self.colour, 3
        )
        low = self.radius * 0.6
        foot = sheet([(-toe * 0.3, low, 0), (toe, low, -toe * 0.5), (toe, low, toe * 0.5)], self.colour)
        shin = join(shin, put(foot, (0, 0, self.apart)))
        return [
            *Part("right leg", thigh, hip, BODY, True).with_left_twin(),
            *Part("right shin", shin, knee, "right leg", True).with_left_twin(),
        ]


def beaked_head(coat: Coat | list[Coat], beak: Mesh, *extras: Mesh, eye: float = 0.19) -> Mesh:
    """A skull of radius 1 about (0, 0)."""
    skull = tube([(-1, 0, 0), (-0.5, 0, 0.92), (0.4, 0, 0.95), (1.05, -0.05, 0)], coat)
    return join(skull, beak, pair(put(bead((0, 0), eye, BLACK, 5), (0.35, 0.25, 0.8), yaw=-15)), *extras)


def beak(length: float, radius: float, colour: str, droop: float = 0.0) -> Mesh:
    rings = [
        (0.7, -0.08, radius),
        (0.7 + length * 0.6, -0.1, radius * 0.72),
        (0.7 + length, -0.15 - droop, 0),
    ]
    return tube(rings, colour, 4, 0.8)


def fan_tail(root: Spot, length: float, width: float, colour: str, pitch: float = 0.0) -> Part:
    rings = [(0, 0, width * 0.16), (-length * 0.85, 0, width * 0.3), (-length, 0, 0)]
    return Part("tail", put(tube(rings, colour, 4, 4), root, pitch), root)


def bird(
    body: Tube,
    neck: Tube,
    head: Mesh,
    tail: Part,
    wings: Wings,
    legs: Shanks,
    *,
    upright_deg: float = 0.0,
    reach_deg: float = 0.0,
    portrait: Action = Action.STAND,
) -> Rig:
    """It is drawn standing. To fly, it tips forward by `upright_deg`, and its neck by `reach_deg` more."""
    forward, up, radius = body.rings[2]
    parts = [
        trunk(body.mesh(), (forward, up)),
        Part("neck", neck.mesh(), neck.start),
        Part("head", put(head, neck.end), neck.end, "neck"),
        tail,
        wings.folded(body),
        *wings.spread((forward + radius * 0.2, up + radius * 0.4, radius * body.width * 0.6)),
        *legs.parts(),
    ]
    standing = Pose(both_sides("wing", TUCKED_AWAY))
    sitting = standing.but(both_sides("leg", TUCKED_AWAY))
    floating = Pose(sitting.turns, lift=-radius * 0.55)
    glances = [
        {},
        {"head": Turn(6, 40)},
        {"head": Turn(0, 40, 14)},
        {"tail": Turn(-14)},
        {"head": Turn(-6, -40)},
    ]
    long_neck = neck.end[1] - neck.start[1] > radius * 2
    lean, stoop = (-25, -100) if long_neck else (-26, -28)
    pecks = [standing.but(_stooping(lean * share, stoop * share)) for share in (0.5, 1, 0.85)]
    paddling = [floating.but({BODY: Turn(roll=side * 2), "tail": Turn(yaw=side * 14)}) for side in (-1, 1)]
    flying = partial(_flying, upright_deg, reach_deg)
    stride = 4.4 * legs.length * math.sin(math.radians(_STEP_DEG))
    clips = {
        Action.STAND: Clip([standing.but(turns) for turns in glances], 6),
        Action.FEED: Clip(pecks[1:], 0.6 if long_neck else 0.25, [standing, pecks[0]]),
        Action.REST: Clip([_roosting(standing, sitting, long_neck)], 1, [standing]),
        Action.WALK: cycle(partial(_strutting, standing, 0 if long_neck else 7), stride),
        Action.RUN: cycle(partial(_strutting, standing.but({BODY: Turn(-12)}), 4), stride * 1.8),
        Action.FLOAT: Clip(paddling, 2.6),
        Action.SWIM: Clip(paddling, 0.8),
        Action.FLY: cycle(partial(flying, 42), wings.beat_s),
        Action.GLIDE: cycle(partial(flying, 3), 2.5, 4),
    }
    for action, yaw in WATCHING_DEG.items():
        clips[action] = Clip([standing.but({"head": Turn(4, yaw * 1.2)})], 1, [standing])
    return Rig(Skeleton(parts), clips, portrait)


def _stooping(lean: float, stoop: float) -> Turns:
    return both_sides("leg", Turn(-lean)) | {
        BODY: Turn(lean),
        "neck": Turn(stoop),
        "head": Turn(-stoop * 0.55),
    }


def _roosting(standing: Pose, sitting: Pose, on_one_leg: bool) -> Pose:
    if on_one_leg:
        return standing.but({"left leg": Turn(-50), "left shin": Turn(150), "head": Turn(-20)})
    return sitting.but({"head": Turn(-18, 30)})


def _strutting(standing: Pose, waddle_deg: float, share: float) -> Pose:
    turns = {"neck": Turn(-6 + 6 * math.cos(2 * share * math.tau))}
    turns[BODY] = standing.turns.get(BODY, Turn())._replace(roll=waddle_deg * math.sin(share * math.tau))
    for side, angle in (("left", share * math.tau), ("right", (share + 0.5) * math.tau)):
        lifted = max(-math.sin(angle), 0)
        turns[f"{side} leg"] = Turn(_STEP_DEG * (math.cos(angle) - lifted * 0.5))
        turns[f"{side} shin"] = Turn(60 * lifted)
    return standing.but(turns)


def _flying(upright_deg: float, reach_deg: float, beat_deg: float, share: float) -> Pose:
    angle = share * math.tau
    turns = {BODY: Turn(-upright_deg), "neck": Turn(-reach_deg), "head": Turn(upright_deg + reach_deg)}
    turns |= both_sides("wing", Turn(upright_deg, roll=12 + beat_deg * math.cos(angle)))
    turns |= both_sides("wing tip", Turn(roll=-14 + beat_deg * 0.6 * math.sin(angle)))
    turns |= both_sides("leg", Turn(upright_deg - 82))
    return Pose(turns | {"folded wings": TUCKED_AWAY}, airborne=True)
