"""The shepherd, up on the open grass."""

import math

from ...language import tr_later
from ...modelling.carpentry import shaded
from ...modelling.masonry import BARK, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import (
    WHITE,
    Mesh,
    blob,
    join,
    place,
    post,
    weathered,
)
from ...modelling.trinkets import RED
from ...modelling.turnery import turned
from ..waysides.kind import GREEN
from ..waysides.parts import BURIED_M, STRAW
from .folk.buildings import EAVES_M, roof_of, walls
from .folk.gestures import Posture
from .folk.outfit import SKINS, WOOD, Outfit, cutout, hat, stick
from .lines import Choice, Cue, Line
from .role import Role

_FELT, _WOOL = rgb("2f7d55"), rgb("f3ead6")


def _outfit() -> Outfit:
    fleece = weathered(place(blob(0.58, 0.42, _WOOL, 8, 3), (0, 0.54, 0)), 0.07)
    neck = turned([(0.3, 0.84), (0.34, 0.9), (0.18, 0.97)], 8, RED)
    felt = hat([(0.72, 0.03), (0.38, 0.08), (0.35, 0.18), (0.24, 0.48), (0, 0.44)], _FELT, _FELT, RED, _FELT)
    feather = place(cutout(WHITE, (0, 0), (0.3, 0.2), (0.42, 0.62), (0.08, 0.36)), (-0.36, 0.12, 0), 180)
    hook = [(0.2 - 0.2 * math.cos(turn * 0.8), 1.3 + 0.24 * math.sin(turn * 0.8), 0) for turn in range(6)]
    crook = stick(WOOD, 0.04, (0, -0.55, 0), (0, 0.4, 0), *hook)
    return Outfit(
        skin=SKINS[1],
        hair=rgb("8a4b26"),
        sleeves=_FELT,
        coat=join(fleece, neck),
        hat=join(felt, feather),
        tool=crook,
    )


def _home(palette: Palette) -> Mesh:
    turf = roof_of(
        [(1.6, 0), (2.15, -0.15), (2.1, 0.15), (1.3, 0.9), (0, 1.25)], 8, BARK, BARK, palette.grass
    )
    stones = [palette.stone, shaded(palette.stone, 0.9)]
    return join(
        walls(8, stones, _FELT, 0.94),
        turf,
        place(post(0.22, 0, 0.9, palette.stone, 5), (0.9, EAVES_M + 0.7, 0.3)),
    )


def _workplace(palette: Palette) -> Mesh:
    stack = weathered(turned([(0.5, BURIED_M), (0.56, 0.4), (0.4, 0.95), (0, 1.3)], 7, STRAW))
    return join(stack, post(0.035, 1.25, 1.7, TIMBER, 4))


_WORK = (
    Posture(0.5, bow_deg=10, nod_deg=6, tool_hand=(0.5, 0.7, 0.25), tool_ahead_deg=38),
    Posture(0.35, bow_deg=12, nod_deg=6, tool_hand=(0.5, 0.65, 0.1), tool_ahead_deg=30),
    Posture(0.7, bow_deg=-6, nod_deg=-18, tool_hand=(0.55, 1.0, 0.3), tool_ahead_deg=15, stretch=1.05),
)

SHEPHERD = Role(
    id="shepherd",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("shepherd"),
    names=("Rowan", "Sasha", "Lou", "Arden", "Toni", "Bryn"),
    suits=lambda land: land.is_on(*GREEN) & (land.height_share > 0.15),
    errands=("stray",),
    outfit=_outfit,
    home=_home,
    workplace=_workplace,
    work=_WORK,
    voice_hz=220,
    lines=(
        Line(tr_later("Mm? I wasn't asleep. I was looking at the inside of my hat."), Cue.HELLO),
        Line(tr_later("Two legs. No wool. You are not one of mine."), Cue.HELLO),
        Line(tr_later("Time to count my sheep. One, two, three… zzz."), Cue.TALE),
        Line(tr_later("Where was I? Four, five… zzz."), Cue.TALE),
        Line(tr_later("New plan. I shall count the legs and share by four. Four, eight… zzz."), Cue.TALE),
        Line(tr_later("I have finished! I have some sheep."), Cue.TALE),
        Line(tr_later("All my sheep are called Mabel. It saves time.")),
        Line(tr_later("I once herded a cloud for two days. It was the best behaved of the lot.")),
        Line(tr_later("My stick is bent because it is tired too.")),
        Line(tr_later("I had a sheepdog. He has a job in town now.")),
        Line(tr_later("Mabel made this jumper. Well, she did the hard part.")),
        Line(tr_later("You walk a lot. Have you tried lying down? It gets you nowhere, beautifully.")),
        Line(tr_later("The lamplighter always crept past so as not to wake me. I miss not hearing her.")),
        Line(
            tr_later("Do you speak Sheep?"),
            choices=(
                Choice(tr_later("Baa"), tr_later("Goodness. We don't say that in front of the lambs.")),
                Choice(tr_later("Not a word"), tr_later("Then you are only one word behind.")),
            ),
        ),
        Line(
            tr_later("Am I dreaming you?"),
            choices=(
                Choice(tr_later("I'm real"), tr_later("That is what the giant turnip said.")),
                Choice(tr_later("Yes, you are"), tr_later("Oh, good. Then I needn't get up.")),
            ),
        ),
        Line(tr_later("Morning already? We only just had one yesterday."), Cue.MORNING),
        Line(tr_later("This is my midday nap. The last one was only practice."), Cue.MIDDAY),
        Line(tr_later("It's funny. I can never get to sleep at night."), Cue.NIGHT),
        Line(tr_later("Wool shrinks in the rain. By tonight they will all be lambs."), Cue.RAIN),
        Line(tr_later("Either this is mist, or a sheep is standing very close."), Cue.MIST),
        Line(tr_later("White sheep, white snow. I'm taking the day off."), Cue.SNOW),
        Line(tr_later("Was that you at {place}? It makes a lovely night light."), Cue.JUST_LIT),
        Line(tr_later("You lit them all? I feel worn out just hearing it."), Cue.ALL_LIT),
        Line(tr_later("{animal}, you say? Sounds like a funny sort of sheep."), Cue.HAS_SEEN),
        Line(
            tr_later("If you meet a sheep out there, say I sent you. She won't care."),
            Cue.LIVES_HERE,
            "sheep",
        ),
        Line(tr_later("I tried to shear a hedgehog once. Once."), Cue.LIVES_HERE, "hedgehog"),
        Line(
            tr_later("Have you seen {place}? A thousand years, and still not out of bed. My hero."),
            Cue.LANDMARK,
            "giant",
        ),
        Line(
            tr_later("{name} goes up things and then comes down again. I just stay down."),
            Cue.NEIGHBOUR,
            "climber",
        ),
        Line(
            tr_later("{name} stays up all night. I do the sleeping for both of us."),
            Cue.NEIGHBOUR,
            "stargazer",
        ),
        Line(
            tr_later("{name} gave me a clock that rings. I keep it in the sea."),
            Cue.NEIGHBOUR,
            "ferry-keeper",
        ),
    ),
)
