"""The gardener, wherever anything will grow."""

from ...language import tr_later
from ...modelling.masonry import BARK, TIMBER
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import WHITE, Mesh, blob, join, place, post, weathered
from ...modelling.turnery import turned
from ...world.world import Cover
from ..waysides.kind import GREEN
from ..waysides.parts import BURIED_M, ORANGE
from .folk.buildings import EAVES_M, roof_of, walls
from .folk.gestures import Face, Posture
from .folk.outfit import CREAM, GOLD, SKINS, Outfit, apron, ball, coat, cutout, hat, stick
from .lines import Choice, Cue, Line
from .role import Role

_LEAF, _CLAY, _TIN = rgb("4fae4a"), rgb("cf6b3f"), rgb("7fb7d6")


def _flower(radius_m: float, petals: Colour, heart: Colour) -> Mesh:
    """It faces north and south."""
    petal = cutout(petals, (0, 0.25), (0.36, 0.7), (0, 1.05), (-0.36, 0.7))
    bloom = join(*(place(petal, lean_deg=lean_deg) for lean_deg in range(0, 360, 60)), ball(0.34, heart))
    return place(bloom, scale=radius_m)


def _outfit() -> Outfit:
    pot = hat([(0.47, 0), (0.46, 0.14), (0.39, 0.14), (0.29, 0.42), (0, 0.42)], _CLAY)
    daisy = join(
        stick(_LEAF, 0.02, (0, 0.4, 0), (0.04, 0.6, 0)),
        place(_flower(0.22, WHITE, GOLD), (0.05, 0.74, 0), 20),
    )
    can = place(post(0.21, -0.42, -0.08, _TIN, 6), (0.1, 0, 0))
    spout = join(
        stick(_TIN, 0.035, (0.2, -0.32, -0.14), (0.42, -0.02, -0.42)), ball(0.09, GOLD, (0.44, 0, -0.45))
    )
    bib = apron(_LEAF, CREAM)
    return Outfit(
        skin=SKINS[4],
        hair=rgb("d8d4cc"),
        sleeves=CREAM,
        coat=coat(_LEAF, _LEAF, bib, ORANGE),
        hat=join(pot, daisy),
        tool=join(can, spout),
    )


def _home(palette: Palette) -> Mesh:
    """It is a flowerpot too."""
    rim = roof_of([(1.8, 0), (2.05, 0), (2.1, 0.5), (1.8, 0.5), (0, 0.6)], 8, _CLAY, _CLAY, _CLAY, BARK)
    bush = weathered(place(blob(1.3, 0.85, _LEAF, 7), (0, EAVES_M + 1.25, 0)))
    return join(walls(8, _CLAY, _LEAF, 1.08), rim, bush)


def _workplace(palette: Palette) -> Mesh:
    bed = turned([(0.6, BURIED_M), (0.55, 0.14), (0, 0.2)], 6, TIMBER, BARK)
    stalk = stick(_LEAF, 0.035, (0, 0.15, 0), (0.05, 0.9, 0), (0, 1.5, 0))
    leaves = [
        place(cutout(_LEAF, (0, 0), (0.3, 0), (0.5, 0.25), (0.2, 0.22)), (0, up_m, 0), turn_deg)
        for up_m, turn_deg in ((0.6, 0), (0.9, 180))
    ]
    return join(bed, stalk, *leaves, place(_flower(0.45, GOLD, BARK), (0, 1.8, 0)))


_WORK = (
    Posture(1.0, bow_deg=8, nod_deg=8, tool_hand=(0.2, 0.95, 0.5), tool_ahead_deg=40, tool_out_deg=0),
    Posture(1.0, bow_deg=10, nod_deg=8, tool_hand=(0.3, 0.98, 0.5), tool_ahead_deg=52, tool_out_deg=0),
    Posture(1.2, Face.GLAD, nod_deg=-22, tilt_deg=8),
)

GARDENER = Role(
    id="gardener",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("gardener"),
    names=("Sage", "Ash", "Wren", "Basil", "Juni", "Ren"),
    suits=lambda land: land.is_on(*GREEN, Cover.FOREST),
    errands=("source",),
    outfit=_outfit,
    home=_home,
    workplace=_workplace,
    work=_WORK,
    voice_hz=208,
    lines=(
        Line(tr_later("Mind the seedlings! No, those are weeds. Tread on those all you like."), Cue.HELLO),
        Line(tr_later("Hmph. Stand there much longer and I'll water you."), Cue.HELLO),
        Line(
            tr_later("There is a snail after my lettuces. I call him Gerald. I call him other things too."),
            Cue.TALE,
        ),
        Line(tr_later("I carried Gerald to the far side of the island. He was home before me."), Cue.TALE),
        Line(tr_later("No sign of Gerald today. Good. I hope nothing has happened to him."), Cue.TALE),
        Line(tr_later("Gerald has had babies. I've planted them a lettuce each. Not a word."), Cue.TALE),
        Line(tr_later("I talk to my plants. Mostly I say, “Is that the best you can do?”")),
        Line(tr_later("I pretend to want the weeds. It's the only thing that kills them.")),
        Line(tr_later("My carrot won first prize. It was the only carrot, but it fought hard.")),
        Line(tr_later("I planted an acorn today. Come back in a hundred years, and we'll have a swing.")),
        Line(tr_later("I don't like people. You can stay, you're about as quiet as a leek.")),
        Line(tr_later("The potatoes are watching us. They have eyes everywhere.")),
        Line(tr_later("The lamplighter took my best pot of thyme with her. She had better be watering it.")),
        Line(
            tr_later("Do you eat your greens?"),
            choices=(
                Choice(tr_later("Always"), tr_later("Monster. I knew some of them as babies.")),
                Choice(tr_later("Never"), tr_later("After all my hard work! Why do I bother?")),
            ),
        ),
        Line(
            tr_later("Smell this. Go on."),
            choices=(
                Choice(tr_later("Sniff"), tr_later("That's compost. The rose is in my other hand.")),
                Choice(tr_later("I'd rather not"), tr_later("Wise. You'd make a gardener.")),
            ),
        ),
        Line(tr_later("Dew on everything. Somebody has been watering without asking me."), Cue.MORNING),
        Line(
            tr_later("Too warm for the peas, too cold for the melons. Just right for grumbling."), Cue.MIDDAY
        ),
        Line(tr_later("I am not singing to the beans. I had something in my throat."), Cue.NIGHT),
        Line(tr_later("Rain. And I had just finished watering. It waits, you know."), Cue.RAIN),
        Line(tr_later("Snow! Now my garden looks as good as anyone's."), Cue.SNOW),
        Line(tr_later("I sowed poppies this morning. They'll look lovely on the next island."), Cue.WINDY),
        Line(tr_later("Since you lit {place}, my sunflowers don't know where to look."), Cue.JUST_LIT),
        Line(tr_later("You've missed a bit. {place}, to the {direction}."), Cue.ONE_LEFT),
        Line(tr_later("I've named a turnip after you. It's the highest honour I have."), Cue.ALL_LIT),
        Line(tr_later("If you must fall out of the sky, aim for the rhubarb. I never liked it."), Cue.GLIDER),
        Line(tr_later("{animal}? Which way was it going? Did it look hungry?"), Cue.HAS_SEEN),
        Line(tr_later("I put up a sign: “No hares”. They ate it."), Cue.LIVES_HERE, "hare"),
        Line(
            tr_later("At {place}, water comes out of the ground by itself. And I have to carry mine."),
            Cue.LANDMARK,
            "spring",
        ),
        Line(
            tr_later("{name} thinks I don't know whose flowers that honey comes from."),
            Cue.NEIGHBOUR,
            "beekeeper",
        ),
        Line(
            tr_later("My path is paved with buns from {name}. Twenty years, and not a crack."),
            Cue.NEIGHBOUR,
            "baker",
        ),
        Line(tr_later("{name} borrowed a worm nine years ago. I want it back."), Cue.NEIGHBOUR, "fisher"),
    ),
)
