"""The stargazer, high up and under an open sky."""

import math

from ...language import tr_later
from ...modelling.masonry import PALE, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import (
    GLOW,
    Mesh,
    hoop,
    join,
    marked,
    place,
)
from ...modelling.trinkets import BRASS, BRIGHTS
from ...modelling.turnery import turned
from ...world.world import Cover
from ..waysides.parts import BURIED_M
from .folk.buildings import EAVES_M, roof_of, walls
from .folk.gestures import Posture
from .folk.outfit import GOLD, INK, SKINS, Outfit, ball, coat, cutout, hat
from .lines import Choice, Cue, Line
from .role import Role

_DUSK, _MIDNIGHT = rgb("7457cf"), rgb("3b3596")


def _star(radius_m: float) -> Mesh:
    reaches_m = [radius_m * (0.45 if point % 2 else 1) for point in range(11)]
    points = [(m * math.sin(n * math.pi / 5), m * math.cos(n * math.pi / 5)) for n, m in enumerate(reaches_m)]
    return marked(cutout(GOLD, (0, 0), *points), GLOW)


def _outfit() -> Outfit:
    cone = hat([(0.6, 0.02), (0.37, 0.06), (0.33, 0.17), (0, 0.85)], _MIDNIGHT, _MIDNIGHT, GOLD, _MIDNIGHT)
    eyepiece = [(0, -0.2), (0.05, -0.2), (0.06, 0.15)]
    barrel = [(0.09, 0.16), (0.1, 0.5), (0.15, 0.52), (0.15, 0.72), (0, 0.7)]
    spyglass = turned(eyepiece + barrel, 5, INK, BRASS, BRASS, _MIDNIGHT, BRASS, BRASS, rgb("bfeaff"))
    return Outfit(
        skin=SKINS[0],
        hair=rgb("c9c6dd"),
        sleeves=_DUSK,
        coat=coat(_MIDNIGHT, _DUSK, _DUSK, GOLD, 0.94, GOLD),
        hat=join(cone, place(_star(0.17), (0, 0.88, 0))),
        tool=spyglass,
    )


def _home(palette: Palette) -> Mesh:
    dome = roof_of(
        [(1.45, 0), (1.75, 0), (1.7, 0.2), (1.5, 0.9), (0.85, 1.5), (0, 1.7)], 8, GOLD, GOLD, _MIDNIGHT
    )
    return join(walls(8, PALE, _DUSK, 0.88), dome, place(_star(0.45), (0, EAVES_M + 2.1, 0)))


def _workplace(palette: Palette) -> Mesh:
    stand = turned([(0.35, BURIED_M), (0.3, 0.05), (0.06, 0.25), (0.05, 0.75)], 5, TIMBER)
    ring = place(hoop(0.45, 0.025, 8, BRASS), (0, 1.2, 0))
    return join(
        stand, ring, marked(ball(0.2, GOLD, (0, 1.2, 0), 6), GLOW), ball(0.1, BRIGHTS[4], (0.34, 1.54, 0))
    )


_GAZING = Posture(2.2, bow_deg=-12, nod_deg=-10, tool_hand=(0.2, 1.3, 0.6), tool_ahead_deg=70, tool_out_deg=0)
_WORK = (_GAZING._replace(twist_deg=-50), _GAZING._replace(twist_deg=10, bow_deg=-18))

STARGAZER = Role(
    id="stargazer",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("stargazer"),
    names=("Vega", "Nova", "Mika", "Rigel", "Lumi", "Yuki"),
    suits=lambda land: (land.height_share > 0.35) & ~land.is_on(Cover.FOREST),
    errands=("bearing", "rings"),
    outfit=_outfit,
    home=_home,
    workplace=_workplace,
    work=_WORK,
    works_by_night=True,
    voice_hz=294,
    lines=(
        Line(tr_later("Oh! A visitor from Earth. How is it down there?"), Cue.HELLO),
        Line(tr_later("Goodness, you are close. I'm not used to things being close."), Cue.HELLO),
        Line(tr_later("I have found a new planet! It is red, with seven black spots."), Cue.TALE),
        Line(tr_later("My planet has moved. And it seems to have six legs."), Cue.TALE),
        Line(tr_later("My planet has flown away. Science is very hard."), Cue.TALE),
        Line(tr_later("It's back, and it has brought a moon! With spots!"), Cue.TALE),
        Line(tr_later("Starlight travels for hundreds of years to get here. The least we can do is look.")),
        Line(tr_later("I know where ten thousand stars are. Have you seen my other sock?")),
        Line(tr_later("Any two stars make a stick. It is the commonest picture in the sky.")),
        Line(tr_later("The whole world is spinning, you know. That is why I spill things.")),
        Line(tr_later("You are made of old stars. So is porridge, but don't let that spoil it.")),
        Line(
            tr_later(
                "The lamplighter says that stars are beacons on islands a long way off. "
                "I can't prove her wrong."
            )
        ),
        Line(tr_later("I looked down once. There were feet.")),
        Line(
            tr_later("I have a star left over with no name. What shall we call it?"),
            choices=(
                Choice(tr_later("Twinkle"), tr_later("Lovely. That makes four hundred of those.")),
                Choice(tr_later("Sausage"), tr_later("Sausage it is. Sailors will steer by it.")),
            ),
        ),
        Line(
            tr_later("Do you think there is anyone out there?"),
            choices=(
                Choice(tr_later("I think so"), tr_later("So do I. I wave every night, just in case.")),
                Choice(tr_later("Probably not"), tr_later("That is just what they say about us.")),
            ),
        ),
        Line(tr_later("Good night! Oh, is it morning? Then good night."), Cue.MORNING),
        Line(tr_later("Only one star out, and it's the one you mustn't look at."), Cue.MIDDAY),
        Line(tr_later("Nearly time! I get nervous in case they don't come."), Cue.EVENING),
        Line(tr_later("Look up. No, that's all. Just look up."), Cue.NIGHT),
        Line(tr_later("The sky is leaking. I expect it's all those little holes."), Cue.RAIN),
        Line(
            tr_later("The sky has put its green curtains up. I forget to breathe when it does that."),
            Cue.AURORA,
        ),
        Line(tr_later("A new star, very low down, just over {place}! Oh. Was that you?"), Cue.JUST_LIT),
        Line(
            tr_later("Join up all your beacons, and they make a picture. I think it's a potato."), Cue.ALL_LIT
        ),
        Line(tr_later("If you glide past the moon, do look at the back for me."), Cue.GLIDER),
        Line(tr_later("{animal}? You pointed a telescope at the ground? How daring."), Cue.HAS_SEEN),
        Line(
            tr_later("The big telescope is at {place}. Use the small end, I learnt that last year."),
            Cue.LANDMARK,
            "observatory",
        ),
        Line(tr_later("I once spent a whole night making a map of fireflies."), Cue.LIVES_HERE, "firefly"),
        Line(tr_later("The owl keeps asking who. I am more interested in why."), Cue.LIVES_HERE, "owl"),
        Line(
            tr_later("{name} gets up as I go to bed. We share a breakfast and call it supper."),
            Cue.NEIGHBOUR,
            "baker",
        ),
        Line(
            tr_later("{name} wants a timetable for the comets. The next is in seventy years."),
            Cue.NEIGHBOUR,
            "ferry-keeper",
        ),
    ),
)
