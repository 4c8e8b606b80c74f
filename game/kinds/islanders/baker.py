"""The baker, in the lowlands."""

from ...language import tr_later
from ...modelling.masonry import DARK, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import WHITE, Mesh, box, join, place
from ...modelling.trinkets import RED
from ...modelling.turnery import Inlay, arch, turned
from ..waysides.parts import BURIED_M, ORANGE
from .folk.buildings import EAVES_M, roof_of, walls
from .folk.gestures import Face, Posture
from .folk.outfit import CREAM, INK, SKINS, Outfit, apron, coat, hat
from .lines import Choice, Cue, Line
from .role import Role

_ICING, _CRUST, _BRICK = rgb("ef8fa6"), rgb("d98f3c"), rgb("c9694a")


def _outfit() -> Outfit:
    toque = hat([(0.35, 0.3), (0.56, 0.42), (0.5, 0.66), (0, 0.76)], WHITE)
    slashes = [(0.15, up_m) for up_m in (0.25, 0.32, 0.6, 0.67)]
    profile = [(0, -0.3), (0.13, -0.15), *slashes, (0.13, 1.05), (0, 1.2)]
    loaf = turned(profile, 5, _CRUST, _CRUST, CREAM, _CRUST, CREAM, _CRUST)
    front = apron(WHITE, _ICING)
    return Outfit(
        skin=SKINS[4],
        hair=INK,
        sleeves=_ICING,
        coat=coat(front, front, _ICING, RED, 1.2),
        hat=toque,
        tool=place(loaf, (0.08, 0, -0.08)),
    )


def _home(palette: Palette) -> Mesh:
    thatch = roof_of([(1.95, 0), (2.55, -0.15), (2.45, 0.3), (1.5, 1.15), (0, 1.5)], 4, TIMBER, _CRUST)
    chimney = place(box(0.55, 0, 1.2, 0.55, _BRICK), (-0.85, EAVES_M + 0.95, 0.2))
    return join(walls(4, rgb("f9dfd0"), _ICING), thatch, chimney)


def _workplace(palette: Palette) -> Mesh:
    fire = Inlay(arch(0.4, 0.85), ORANGE, glows=True)
    profile = [(0.56, BURIED_M), (0.56, 0.4), (0.5, 0.9), (0.3, 1.15), (0.12, 1.22), (0.12, 1.5), (0, 1.5)]
    return turned(profile, 6, palette.stone, _BRICK, _BRICK, _BRICK, DARK, inlays={(1, 0): fire})


_HOLDING_IT_UP = Posture(0.8, tool_hand=(0.42, 0.8, 0.42), tool_out_deg=0, look_deg=25)
_WORK = (
    Posture(0.6, bow_deg=12, tool_hand=(0.3, 0.7, 0.1), tool_ahead_deg=75, tool_out_deg=0),
    Posture(0.9, bow_deg=16, tool_hand=(0.25, 0.72, 0.3), tool_ahead_deg=75, tool_out_deg=0),
    _HOLDING_IT_UP,
    _HOLDING_IT_UP._replace(face=Face.EYES_SHUT, stretch=1.08, nod_deg=-18),  # a good sniff
)

BAKER = Role(
    id="baker",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("baker"),
    names=("Sam", "Rye", "Coco", "Nico", "Pat", "Bibi"),
    suits=lambda land: land.height_share < 0.5,
    errands=("source", "bearing"),
    outfit=_outfit,
    home=_home,
    workplace=_workplace,
    work=_WORK,
    voice_hz=247,
    lines=(
        Line(tr_later("Look at you, all that way on an empty tummy!"), Cue.HELLO),
        Line(tr_later("I'd shake your hand, but then we'd be stuck together."), Cue.HELLO),
        Line(tr_later("I may have put too much yeast in today. I'm sure it's fine."), Cue.TALE),
        Line(tr_later("The dough has left the bowl. I have shut the door on it."), Cue.TALE),
        Line(tr_later("The dough is in my bed. I'm staying out here for a bit."), Cue.TALE),
        Line(tr_later("The dough and I have had a talk. It gets the bed on Tuesdays."), Cue.TALE),
        Line(tr_later("People say my buns last for years. Isn't that kind?")),
        Line(tr_later("I dropped a loaf on my foot. The loaf is fine.")),
        Line(tr_later("It isn't burnt. It's a night-time cake.")),
        Line(tr_later("I save the holes from the doughnuts. You are breathing some now.")),
        Line(tr_later("My secret is love. And a little bit of gravel, but mostly love.")),
        Line(tr_later("I gave the lamplighter twelve pies for her trip. Her boat sat very low.")),
        Line(tr_later("Under all this flour, my hair is quite a different colour. I forget which.")),
        Line(
            tr_later("Will you try one of my rock cakes?"),
            choices=(
                Choice(
                    tr_later("Go on, then"),
                    tr_later("Oh, that was a real rock. But you seemed to like it better."),
                ),
                Choice(tr_later("I like my teeth"), tr_later("Take one anyway. They're good for tent pegs.")),
            ),
        ),
        Line(
            tr_later("Quick, settle something. Crust or middle?"),
            choices=(
                Choice(tr_later("Crust"), tr_later("You're in luck! Mine is crust all the way through.")),
                Choice(tr_later("Middle"), tr_later("I've heard of it. Nobody has ever got that far.")),
            ),
        ),
        Line(tr_later("I have been up since three. The sun is a lazy lump."), Cue.MORNING),
        Line(tr_later("The sky is going nice and golden. Five more minutes, then take it out."), Cue.EVENING),
        Line(tr_later("Somebody left the sky in too long. It happens to us all."), Cue.NIGHT),
        Line(tr_later("Rain, flour, and me. One more minute and I'm a dumpling."), Cue.RAIN),
        Line(tr_later("That isn't mist. I sneezed in the flour."), Cue.MIST),
        Line(tr_later("Icing sugar! Oh. No. I fall for it every year."), Cue.SNOW),
        Line(tr_later("A good fire at {place}, and nobody is making toast?"), Cue.JUST_LIT),
        Line(tr_later("The island looks like a birthday cake. Don't you dare blow!"), Cue.ALL_LIT),
        Line(
            tr_later("Off gliding? Then I won't give you a bun. You'd never get off the ground."), Cue.GLIDER
        ),
        Line(tr_later("{animal}! And did it look as if it was eating enough?"), Cue.HAS_SEEN),
        Line(
            tr_later("The windmill at {place} is in the dark. No wonder the flour is lumpy."),
            Cue.UNLIT,
            "windmill",
        ),
        Line(
            tr_later("They say nobody knows who made the stones at {place}. It was my gran's first batch."),
            Cue.LANDMARK,
            "stone-circle",
        ),
        Line(tr_later("The woodpecker is my best customer."), Cue.LIVES_HERE, "woodpecker"),
        Line(
            tr_later("{name} orders ten loaves a week! For practising on, I hear."), Cue.NEIGHBOUR, "climber"
        ),
        Line(
            tr_later("I swap bread for honey with {name}. The bread holds the hive roofs down."),
            Cue.NEIGHBOUR,
            "beekeeper",
        ),
        Line(tr_later("I can always find {name}. I follow the crumbs."), Cue.NEIGHBOUR, "child"),
    ),
)
