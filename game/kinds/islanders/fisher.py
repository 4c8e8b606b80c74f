"""The fisher, down by the water."""

import numpy as np

from ...language import tr_later
from ...modelling.masonry import DARK, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import WHITE, Mesh, X, Y, Z, join, place
from ...modelling.trinkets import RED
from ...modelling.turnery import turned
from ..waysides.parts import BURIED_M
from .folk.buildings import EAVES_M, roof_of, walls
from .folk.gestures import Face, Posture
from .folk.outfit import CREAM, INK, SKINS, WOOD, Outfit, coat, cutout, hat, stick
from .lines import Choice, Cue, Line
from .role import Role

_OILSKIN, _HULL, _SCALES = rgb("f7c62b"), rgb("2f8f9d"), rgb("8fd0e8")


def _fish() -> Mesh:
    """It hangs by its mouth from the origin."""
    body = place(turned([(0, -0.46), (0.13, -0.17), (0, 0)], 4, _SCALES), scale=(1.2, 1, 0.6))
    return join(body, cutout(_HULL, (0, -0.4), (-0.14, -0.6), (0.14, -0.6)))


def _outfit() -> Outfit:
    souwester = hat([(0.62, -0.03), (0.39, 0.09), (0.3, 0.32), (0, 0.38)], _OILSKIN)
    is_brim = souwester[..., Y] < -0.01
    souwester[..., Y] -= souwester[..., Z] * is_brim * 0.3  # up at the front, and down at the back
    rod = stick(WOOD, 0.028, (0, -0.25, 0), (0, 0.8, 0), (0.1, 1.4, 0), (0.38, 1.8, 0))
    line = stick(CREAM, 0.008, (0.38, 1.8, 0), (0.55, 1.15, 0))
    return Outfit(
        skin=SKINS[3],
        hair=rgb("59606b"),
        sleeves=_OILSKIN,
        coat=coat(_OILSKIN, _OILSKIN, _OILSKIN, _HULL, button=INK),
        hat=souwester,
        tool=join(rod, line, place(_fish(), (0.55, 1.15, 0), lean_deg=-12)),
    )


def _home(palette: Palette) -> Mesh:
    """Its roof is a boat, upside down."""
    hull = roof_of(
        [(1.3, 0), (1.75, -0.1), (1.72, 0.15), (1.4, 0.7), (0.7, 1.1), (0, 1.2)], 8, TIMBER, WHITE, _HULL, RED
    )
    hull[..., X] *= 1 + np.abs(hull[..., X]) * 0.38  # drawn out to a bow and a stern
    return join(
        walls(8, [TIMBER, WOOD], _OILSKIN, 0.8),
        hull,
        place(_fish(), (0.9, EAVES_M + 1.65, 0), lean_deg=90, scale=2.6),
    )


def _workplace(palette: Palette) -> Mesh:
    profile = [(0.4, BURIED_M), (0.5, 0.2), (0.51, 0.28), (0.5, 0.65), (0.42, 0.65), (0.42, 0.55), (0, 0.55)]
    tub = turned(profile, 7, WOOD, DARK, WOOD, TIMBER, TIMBER, palette.shallows)
    return join(tub, place(_fish(), (0.1, 0.5, 0), lean_deg=200, scale=0.9))


_WAITING = Posture(1.5, tool_hand=(0.4, 0.7, 0.25), tool_ahead_deg=32, tool_out_deg=-8, bow_deg=5, nod_deg=6)
_WORK = (
    _WAITING,
    _WAITING._replace(seconds=0.25, face=Face.EYES_SHUT, tool_ahead_deg=38, bow_deg=8, nod_deg=14),
    Posture(0.9, Face.GLAD, tool_hand=(0.52, 0.9, 0.2), bow_deg=-8, nod_deg=-16),  # a bite!
)

FISHER = Role(
    id="fisher",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("fisher"),
    names=("Finn", "Dani", "Bo", "Lee", "Marlo", "Gil"),
    suits=lambda land: land.by_water,
    errands=("buoys",),
    outfit=_outfit,
    home=_home,
    workplace=_workplace,
    work=_WORK,
    voice_hz=180,
    lines=(
        Line(tr_later("Shh. You'll wake the worm."), Cue.HELLO),
        Line(tr_later("Hello. There, that's my talking done for the week."), Cue.HELLO),
        Line(tr_later("Nearly caught a fish once. Long as my arm."), Cue.TALE),
        Line(tr_later("That fish I told you about. Long as a boat, it was."), Cue.TALE),
        Line(tr_later("When that fish jumped, the sea went down a bit."), Cue.TALE),
        Line(tr_later("Truth is, we may be standing on it."), Cue.TALE),
        Line(tr_later("Caught a left boot on Monday. I'm staying for the right one.")),
        Line(tr_later("Same worm for nine years. We're friends now.")),
        Line(tr_later("I don't use a hook. It only upsets them.")),
        Line(tr_later("…"), then=tr_later("Good chat.")),
        Line(tr_later("Fish go about in schools. That's why they're cleverer than me.")),
        Line(tr_later("The lamplighter sat by me a whole day and said nothing. Best friend I ever had.")),
        Line(tr_later("The secret is to think like a fish. Mostly that's “oh, water”.")),
        Line(
            tr_later("Guess how many I've caught today."),
            choices=(
                Choice(tr_later("Ten?"), tr_later("Close. Only ten out.")),
                Choice(tr_later("None?"), tr_later("Who's been talking? Was it the worm?")),
            ),
        ),
        Line(
            tr_later("Want half my sandwich?"),
            choices=(
                Choice(
                    tr_later("What's in it?"), tr_later("Hm. Either cheese, or I've brought the wrong tin.")
                ),
                Choice(tr_later("No, thank you"), tr_later("That's what the fish said.")),
            ),
        ),
        Line(tr_later("Too early. They're not up yet."), Cue.MORNING),
        Line(tr_later("They don't bite at midday. They go home for lunch."), Cue.MIDDAY),
        Line(tr_later("Had the moon in my bucket once. Put it back."), Cue.NIGHT),
        Line(tr_later("No use in the rain. They all shelter under the boats."), Cue.RAIN),
        Line(tr_later("Thick, this. Saw a fish swim past my ear."), Cue.MIST),
        Line(tr_later("Bit of a breeze. Caught my own hat twice."), Cue.WINDY),
        Line(tr_later("Saw {place} light up. Nearly said something."), Cue.JUST_LIT),
        Line(tr_later("Just {place} to go. Don't let it get away."), Cue.ONE_LEFT),
        Line(tr_later("All lit. Not bad."), Cue.ALL_LIT, then=tr_later("Sorry. Got carried away there.")),
        Line(tr_later("{animal}, eh? I saw a bigger one."), Cue.HAS_SEEN),
        Line(
            tr_later("There's a whale off this island. About the size of that fish's baby."),
            Cue.LIVES_HERE,
            "whale",
        ),
        Line(
            tr_later("The heron stands still all day and catches loads. Must be the legs."),
            Cue.LIVES_HERE,
            "heron",
        ),
        Line(tr_later("The otter left me a fish last week. Out of pity."), Cue.LIVES_HERE, "otter"),
        Line(tr_later("Threw the fish some bread from {name}. They threw it back."), Cue.NEIGHBOUR, "baker"),
        Line(
            tr_later("Biggest thing I ever landed was {name}. Fell off the jetty."),
            Cue.NEIGHBOUR,
            "ferry-keeper",
        ),
    ),
)
