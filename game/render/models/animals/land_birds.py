"""Birds of the woods, the meadows and the crags."""

import math
from dataclasses import replace

from ....modelling.shapes import GLOW, Mesh, join, marked
from ....play.animals.sighting import Action
from .anatomy import BLACK, IVORY, Coat, Tube, bead, pair, put, sheet, spike, tube
from .rig import Clip, Part, Rig, Turn
from .two_wings import Shanks, Wings, beak, beaked_head, bird, fan_tail

_CLAW = "5a4d48"


def _perching_body(radius: float, coats: Coat | list[Coat]) -> Tube:
    """It slopes up from the tail at about 40 degrees."""
    rings = [(-0.2, 0.1, 0), (-0.11, 0.15, radius * 0.72), (0, 0.23, radius), (0.08, 0.32, radius * 0.8)]
    return Tube([*rings, (0.12, 0.38, 0)], coats, width=0.92)


def _short_neck(coat: Coat) -> Tube:
    return Tube([(0.06, 0.3, 0.085), (0.11, 0.43, 0.045)], coat)


def robin() -> Rig:
    brown, red = "8f7350", "f2702c"
    return bird(
        _perching_body(0.155, [(brown, IVORY), (brown, IVORY), (brown, red), (brown, red)]),
        _short_neck((brown, red)),
        put(
            beaked_head([brown, (brown, brown, red, red), (brown, red, red, red)], beak(0.85, 0.2, BLACK)),
            size=0.11,
        ),
        fan_tail((-0.16, 0.14), 0.2, 0.06, "6f583c", -15),
        Wings(0.4, 0.2, (brown, "7b6143", "5f4b35"), 0.13),
        Shanks(0.14, 0.045, 0.009, _CLAW),
        upright_deg=35,
    )


def woodpecker() -> Rig:
    red = "e3282c"
    crest = spike((0.1, 0.55), (-1.5, 1.25), 0.62, red)
    return bird(
        _perching_body(0.115, [(BLACK, red), (BLACK, IVORY), (BLACK, IVORY), (BLACK, IVORY)]),
        _short_neck((BLACK, IVORY)),
        put(beaked_head((red, IVORY, BLACK, IVORY), beak(1.6, 0.26, "6d6d72"), crest), pitch=-20, size=0.088),
        fan_tail((-0.16, 0.13), 0.22, 0.055, BLACK, 32),
        Wings(0.42, 0.2, (BLACK, IVORY, BLACK), 0.15),
        Shanks(0.13, 0.045, 0.009, _CLAW),
        upright_deg=35,
    )


def macaw() -> Rig:
    red, yellow, blue = "e8282a", "fbc72a", "2467d6"
    hook = tube([(0.7, 0.05, 0.55), (1.4, -0.05, 0.42), (1.65, -0.5, 0.2), (1.5, -1.0, 0)], "f3e6cf", 4, 0.75)
    jaw = spike((0.6, -0.5), (1.35, -0.65), 0.36, BLACK)
    streamer = tube(
        [(0, 0, 0.025), (-0.25, 0, 0.025), (-0.42, 0, 0.016), (-0.6, 0, 0)], [red, red, blue], 4, 2.2
    )
    return bird(
        _perching_body(0.115, red),
        _short_neck(red),
        put(beaked_head([red, red, (red, IVORY, IVORY, red)], join(hook, jaw)), size=0.095),
        Part("tail", put(streamer, (-0.15, 0.14), 10), (-0.15, 0.14)),
        Wings(0.55, 0.22, (red, yellow, blue), 0.22),
        Shanks(0.13, 0.045, 0.012, _CLAW),
        upright_deg=25,
    )


def toucan() -> Rig:
    coat, bib = "26252c", "fff3b8"
    rings = [(0.6, 0, 0.72), (0.85, 0.02, 0.76), (2.2, 0, 0.7), (3.2, -0.2, 0.46), (3.75, -0.65, 0)]
    bill = tube(
        rings, [BLACK, ("ff7a1a", "ffb522", "ffb522", "f2631a"), ("f2521a", "ff9a1e"), BLACK], 6, 0.55
    )
    eye_rings = pair(put(bead((0, 0), 0.34, "3fa7f0", 5), (0.33, 0.25, 0.66), yaw=-15))
    return bird(
        _perching_body(0.125, [(coat, "d8282c"), coat, (coat, coat, bib), (coat, bib)]),
        _short_neck((coat, bib)),
        put(beaked_head([coat, (coat, coat, bib, bib), (coat, bib, bib)], bill, eye_rings), size=0.095),
        fan_tail((-0.16, 0.13), 0.24, 0.06, coat, 15),
        Wings(0.45, 0.22, (coat, "34333d", coat), 0.2),
        Shanks(0.13, 0.045, 0.012, "5f86b8"),
        upright_deg=35,
    )


def owl() -> Rig:
    brown, buff, dark = "bf9058", "f6e6c4", "7d5838"

    def facing(radius: float, forward: float, colour: str) -> Mesh:
        return tube([(forward, 0.05, radius, 0.42), (forward + 0.08, 0.05, 0, 0.42)], colour, 7)

    eye = join(
        facing(0.55, 0.86, IVORY), marked(facing(0.33, 0.96, "ffb61e"), GLOW), facing(0.18, 1.06, BLACK)
    )
    skull = tube(
        [(-0.9, 0, 0), (-0.5, 0, 0.85), (0.3, 0, 0.95), (0.8, 0, 0.72), (0.82, 0, 0)], brown, width=1.2
    )
    tuft = spike((0.25, 0.6, 0.55), (0.15, 1.45, 1.0), 0.32, dark)
    head = join(skull, pair(eye, tuft), spike((0.95, -0.05), (1.15, -0.6), 0.16, "4a3a2c"))
    rings = [(-0.1, 0.04, 0), (-0.05, 0.11, 0.11), (0, 0.23, 0.155), (0.02, 0.35, 0.125), (0.03, 0.42, 0)]
    rig = bird(
        Tube(rings, [(brown, buff), (brown, buff), (brown, brown, "d9b884", "d9b884"), brown]),
        Tube([(0.02, 0.34, 0.1), (0.03, 0.46, 0.09)], brown),
        put(head, size=0.135),
        fan_tail((-0.08, 0.1), 0.14, 0.07, dark, 30),
        Wings(0.6, 0.3, (brown, dark, dark), 0.36, fingers=True),
        Shanks(0.1, 0.055, 0.014, "d9b25a"),
        upright_deg=62,
    )
    return replace(rig, portrait=Action.WATCH_AHEAD)


def eagle() -> Rig:
    brown, dark, gold = "6b4a30", "43301f", "d9a653"
    rings = [(-0.3, 0.2, 0), (-0.18, 0.2, 0.09), (0, 0.2, 0.125), (0.18, 0.21, 0.1), (0.27, 0.22, 0)]
    return bird(
        Tube(rings, brown),
        Tube([(0.16, 0.21, 0.095), (0.33, 0.24, 0.07)], gold),
        put(beaked_head(gold, beak(1.1, 0.48, "f5c531", 0.55)), size=0.08),
        fan_tail((-0.22, 0.2), 0.34, 0.16, "d8cbb4"),
        Wings(1.0, 0.4, ("8a6238", brown, dark), 0.6, fingers=True),
        Shanks(0.13, 0.05, 0.014, "f5c531"),
        portrait=Action.GLIDE,
    )


def _fan(feather: str, edge: str, eye_ring: str, eye: str) -> Mesh:
    """It stands upright on (0, 0). The eyes go right through it, to show on both sides."""
    vane = sheet([(0, 0, 0), (0, 0.78, -0.125), (0, 0.78, 0.125)], feather)
    tip = sheet([(0, 0.78, -0.125), (0, 0.93, -0.07), (0, 0.93, 0.07), (0, 0.78, 0.125)], edge)

    def spot(up: float, radius: float, forward: float, colour: str) -> Mesh:
        corners = [
            (forward, up + radius * 1.25 * math.cos(n * math.pi / 2), radius * math.sin(n * math.pi / 2))
            for n in range(4)
        ]
        return sheet(corners, colour)[:4]

    plume = join(
        vane, tip, spot(0.8, 0.07, 0.02, eye_ring), spot(0.8, 0.04, 0.04, eye), spot(0.52, 0.04, 0.03, eye)
    )
    return join(*(put(plume, roll=-90 + 18 * number) for number in range(11)))


def _peafowl(neck: str, back: str, wing: str, tail: Mesh) -> Rig:
    crest = join(
        *(bead((-0.3 - n * 0.5, 2.0 - n * 0.2), 0.3, neck, 3) for n in range(2)),
        spike((-0.55, 1.9), (0, 0.7), 0.2, back),
    )
    rings = [(-0.3, 0.42, 0), (-0.18, 0.42, 0.12), (0, 0.43, 0.17), (0.15, 0.47, 0.13), (0.23, 0.5, 0)]
    return bird(
        Tube(rings, [back, back, neck, neck]),
        Tube([(0.13, 0.47, 0.1), (0.24, 0.64, 0.05), (0.24, 0.88, 0.035)], neck, 5),
        put(beaked_head((neck, IVORY, neck, neck), beak(1.1, 0.3, "d9c9a8"), crest), size=0.062),
        Part("tail", put(tail, (-0.22, 0.42)), (-0.22, 0.42)),
        Wings(0.5, 0.28, (wing, wing, back)),
        Shanks(0.32, 0.055, 0.013, "9a8f82"),
    )


def _with_train(rig: Rig) -> Rig:
    """The fan is folded back while it hurries or feeds."""
    clips = dict(rig.clips)
    for action in (Action.RUN, Action.FEED):
        clip = clips[action]
        lowered = {"tail": Turn(92 if action is Action.RUN else 112, size=0.8)}
        clips[action] = Clip([pose.but(lowered) for pose in clip.loop], clip.period, clip.lead_in[:1])
    return replace(rig, clips=clips)


def peacock() -> Rig:
    return _with_train(_peafowl("1c56d6", "1f8f63", "b59a6e", _fan("2a9a55", "1c7a55", "e8b93a", "1c3fb8")))


def peahen() -> Rig:
    return _peafowl("3f8f7a", "8d765a", "7a654c", fan_tail((0, 0), 0.32, 0.1, "7a654c", 12).mesh)


def white_peacock() -> Rig:
    return _with_train(_peafowl("ffffff", "f3f0e8", "fbfaf5", _fan("f4f2ec", "ffffff", "ebdcae", "cfd8e8")))
