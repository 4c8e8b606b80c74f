"""The climber, camped among the heights."""

from ...language import tr_later
from ...modelling.masonry import DARK, TIMBER, pennant
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import WHITE, Mesh, join, place, post, weathered
from ...modelling.trinkets import BRIGHTS
from ...modelling.turnery import turned
from ...world.world import Cover
from ..waysides.parts import BURIED_M, STRAW
from .folk.buildings import EAVES_M, roof_of, walls
from .folk.gestures import Posture
from .folk.outfit import GOLD, SKINS, WOOD, Outfit, ball, coat, cutout, hat, stick
from .lines import Choice, Cue, Line
from .role import Role

_ANORAK, _PACK, _STEEL = rgb("f2702a"), rgb("2f6fc2"), rgb("c4ccd6")


def _outfit() -> Outfit:
    woolly = hat([(0.44, 0), (0.43, 0.13), (0.3, 0.33), (0, 0.42)], WHITE, WHITE, _ANORAK)
    pack = turned(
        [(0, 0.35), (0.42, 0.4), (0.52, 0.8), (0.52, 0.92), (0.46, 1.45), (0, 1.62)],
        6,
        _PACK,
        _PACK,
        GOLD,
        _PACK,
    )
    bedroll = place(post(0.2, -0.7, 0.7, BRIGHTS[3], 5), (0, 1.78, 0.66), lean_deg=90)
    pick = cutout(_STEEL, (0, 0.72), (0.25, 0.66), (0.46, 0.56), (0.24, 0.84), (-0.2, 0.88), (-0.2, 0.7))
    return Outfit(
        skin=SKINS[1],
        hair=rgb("3a2a22"),
        sleeves=_ANORAK,
        coat=join(
            coat(_ANORAK, _ANORAK, _ANORAK, STRAW), place(pack, (0, 0, 0.64), scale=(1.1, 1, 0.62)), bedroll
        ),
        hat=join(woolly, ball(0.16, WHITE, (0, 0.54, 0))),
        tool=join(stick(WOOD, 0.035, (0, -0.3, 0), (0, 0.72, 0)), place(pick, turn_deg=-35)),
    )


def _home(palette: Palette) -> Mesh:
    tent = roof_of([(1.02, 0), (0, 0.75)], 6, [_ANORAK, GOLD])
    pole = join(post(0.04, EAVES_M + 0.7, EAVES_M + 1.9, TIMBER, 4), pennant(palette, EAVES_M + 1.9, 1.0))
    return join(walls(6, [_ANORAK, GOLD], DARK, 0.6), tent, pole)


def _workplace(palette: Palette) -> Mesh:
    """A very small mountain, to practise on."""
    peak = turned([(0.7, BURIED_M), (0.55, 0.2), (0.24, 0.9), (0, 1.3)], 5, palette.rock, palette.rock, WHITE)
    return join(weathered(peak), post(0.015, 1.25, 1.7, TIMBER, 4), pennant(palette, 1.7, 0.35))


_WORK = (
    Posture(0.18, bow_deg=-6, tool_hand=(0.55, 1.05, 0.15), tool_ahead_deg=-10),
    Posture(0.5, bow_deg=12, tool_hand=(0.35, 0.75, 0.45), tool_ahead_deg=55, tool_out_deg=-10, stretch=0.94),
)

CLIMBER = Role(
    id="climber",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("climber"),
    names=("Alex", "Rocky", "Jo", "Kim", "Tenzin", "Max"),
    suits=lambda land: (land.height_share > 0.5) | land.is_on(Cover.SCREE, Cover.ROCK, Cover.SNOW),
    errands=("rings",),
    outfit=_outfit,
    home=_home,
    workplace=_workplace,
    work=_WORK,
    voice_hz=262,
    lines=(
        Line(tr_later("Hello up there! Sorry, habit. Hello along there!"), Cue.HELLO),
        Line(tr_later("You made it! And without ropes! Did you use the path? Clever."), Cue.HELLO),
        Line(
            tr_later("I am going to climb the highest peak here. Just as soon as I've checked my laces."),
            Cue.TALE,
        ),
        Line(tr_later("Laces are fine. But one should never climb on a day with a Y in it."), Cue.TALE),
        Line(tr_later("Can you keep a secret? I'm a tiny bit scared of heights."), Cue.TALE),
        Line(tr_later("I stood on a stool today. Scared the whole time, and I did it anyway."), Cue.TALE),
        Line(tr_later("I once climbed a mountain so steep that it had no other side.")),
        Line(tr_later("The top is always at the very end. I think that's bad planning.")),
        Line(tr_later("Arms tired? Just hang there and admire the rock. It costs nothing.")),
        Line(tr_later("I have never fallen. I have come down early a few times.")),
        Line(tr_later("This rope has been everywhere with me. I can't get the knot out.")),
        Line(tr_later("An island is just the top of a mountain. So we have both done very well.")),
        Line(tr_later("The lamplighter is ninety, and she passed me on a cliff. She was knitting.")),
        Line(
            tr_later("Which do you like best, going up or coming down?"),
            choices=(
                Choice(tr_later("Going up"), tr_later("Splendid! You do the ups, and I'll do the downs.")),
                Choice(tr_later("Coming down"), tr_later("Me too. I often start with that.")),
            ),
        ),
        Line(
            tr_later("Race you to the top?"),
            choices=(
                Choice(tr_later("Ready, go!"), tr_later("I'll give you a head start. Say, a week.")),
                Choice(tr_later("Maybe later"), tr_later("Then I win! Phew.")),
            ),
        ),
        Line(tr_later("I climbed out of bed this morning. By the north face."), Cue.MORNING),
        Line(tr_later("Even the sun is going down, and nobody calls it a quitter."), Cue.EVENING),
        Line(tr_later("I love the dark. You can't see how far down it is."), Cue.NIGHT),
        Line(tr_later("Rain! No climbing today. What a terrible, terrible shame. Biscuit?"), Cue.RAIN),
        Line(tr_later("I am above the clouds! Well, among them. They came to me."), Cue.MIST),
        Line(tr_later("What a wind! Hold on to something. Not me, I'm holding on to you."), Cue.WINDY),
        Line(
            tr_later("{place} is to the {direction}. Go on ahead, I'll guard the bottom."),
            Cue.UNLIT,
            "summit",
        ),
        Line(tr_later("You've been up {place}! What's it like? I mean, has it changed?"), Cue.LIT, "summit"),
        Line(tr_later("We did it! You did the walking, and I did the believing in you."), Cue.ALL_LIT),
        Line(tr_later("You jump off things? On purpose? I need to sit down."), Cue.GLIDER),
        Line(
            tr_later("You found {thing}! Every find makes your grip last longer. Nobody knows why."),
            Cue.HAS_FOUND,
        ),
        Line(
            tr_later("The ibex goes up cliffs with no hands. I think it's cheating."), Cue.LIVES_HERE, "ibex"
        ),
        Line(tr_later("I got stuck on a fence last week. {name} talked me down."), Cue.NEIGHBOUR, "child"),
        Line(
            tr_later("{name} grows climbing beans. They are already ahead of me."), Cue.NEIGHBOUR, "gardener"
        ),
        Line(
            tr_later("{name} painted me on a mountain top. I get dizzy looking at it."),
            Cue.NEIGHBOUR,
            "painter",
        ),
    ),
)
