"""The child, who has a den and likes to hide."""

from ...language import tr_later
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import WHITE, Mesh, box, join, place
from ...modelling.trinkets import BRIGHTS, RED
from ...modelling.turnery import turned
from ..waysides.parts import ring_of
from .folk.buildings import EAVES_M, roof_of, walls
from .folk.gestures import Face, Posture
from .folk.outfit import CREAM, INK, SKINS, WOOD, Outfit, coat, hat, stick
from .lines import Choice, Cue, Line
from .role import Role

_HOOD, _SHORTS = rgb("35c0b0"), rgb("ffd23f")


def _outfit() -> Outfit:
    ear = place(
        turned([(0.07, 0), (0.17, 0.35), (0, 0.7)], 4, [rgb("ffb3c1"), _HOOD, _HOOD, _HOOD]),
        scale=(1, 1, 0.5),
    )
    ears = [place(ear, (side * 0.2, 0.24, 0), lean_deg=side * 14) for side in (-1, 1)]
    hood = hat([(0.44, 0), (0.32, 0.22), (0, 0.3)], _HOOD)
    balloon = turned([(0, 1.55), (0.3, 1.85), (0.38, 2.1), (0.24, 2.36), (0, 2.43)], 7, RED)
    return Outfit(
        skin=SKINS[2],
        hair=_HOOD,
        sleeves=_HOOD,
        coat=coat(_SHORTS, _HOOD, _HOOD, _SHORTS, 0.88, WHITE),
        hat=join(hood, *ears),
        tool=join(stick(CREAM, 0.01, (0, 0, 0), (0, 0.8, 0), (0, 1.56, 0)), balloon),
        size=0.76,
    )


def _home(palette: Palette) -> Mesh:
    """A den of blankets."""
    poles = ring_of(stick(WOOD, 0.04, (0, EAVES_M, 0.3), (0, EAVES_M + 1.1, -0.45)), 4, 0)
    return join(
        walls(6, [BRIGHTS[number] for number in (4, 2, 0, 3, 5, 1)], INK, 0.22),
        roof_of([(0.38, 0), (0, 0.4)], 6, CREAM),
        poles,
    )


def _workplace(palette: Palette) -> Mesh:
    blocks = [
        place(
            box(0.5 - level * 0.08, 0, 0.3, 0.5 - level * 0.08, BRIGHTS[level * 2]),
            (0.04 * (-1) ** level, level * 0.3 - 0.02, 0),
            level * 25,
        )
        for level in range(3)
    ]
    return join(*blocks, turned([(0, 0.88), (0.24, 0.88), (0, 1.25)], 4, BRIGHTS[5]))


_WORK = (
    Posture(0.22, stretch=0.85, sway_deg=-6),
    Posture(0.22, Face.GLAD, 0.3, 1.06, stride_m=0.15, free_hand=(0.68, 0.95, 0.1)),
    Posture(0.22, stretch=0.85, sway_deg=6),
    Posture(0.22, Face.GLAD, 0.3, 1.06, stride_m=-0.15, free_hand=(0.68, 0.95, 0.1)),
)

CHILD = Role(
    id="child",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("child"),
    names=("Pip", "Momo", "Kiki", "Lulu", "Ziggy", "Bean"),
    keenness=3.5,
    outfit=_outfit,
    home=_home,
    workplace=_workplace,
    work=_WORK,
    voice_hz=440,
    lines=(
        Line(tr_later("You can't see me. I've got my eyes shut."), Cue.HELLO),
        Line(tr_later("I'm a bush. Bushes can say hello, it's allowed."), Cue.HELLO),
        Line(tr_later("I've got a wobbly tooth. Look. Ook, ih obbles."), Cue.TALE),
        Line(tr_later("It goes all the way round now. Do you want a go?"), Cue.TALE),
        Line(tr_later("It came out! Now I can whithle."), Cue.TALE),
        Line(tr_later("I planted the tooth. I'm growing a crocodile."), Cue.TALE),
        Line(tr_later("I'm six and eleven twelfths. That's nearly a grown-up.")),
        Line(tr_later("I know where the sea ends. It's here. The other end is just the same.")),
        Line(tr_later("This is my best stone. That's my second best. They don't know.")),
        Line(tr_later("I ran away from home once. But it's an island, so I came round again.")),
        Line(tr_later("I've got an invisible friend. You're standing on him.")),
        Line(tr_later("When I grow up I'm going to be a lamplighter. Or a horse.")),
        Line(tr_later("I can count to a hundred. One, two, skip a few, a hundred.")),
        Line(
            tr_later("Guess which hand."),
            choices=(
                Choice(tr_later("The left"), tr_later("Wrong! It's a beetle, and it's up my sleeve now.")),
                Choice(tr_later("The right"), tr_later("Yes! That's my right hand. You're good at this.")),
            ),
        ),
        Line(
            tr_later("Are you a pirate?"),
            choices=(
                Choice(tr_later("Arr!"), tr_later("I knew it! I won't tell, if I can be the parrot.")),
                Choice(tr_later("No, sorry"), tr_later("That's just what a pirate would say.")),
            ),
        ),
        Line(tr_later("I got dressed all by myself. Some of it is on the right way round."), Cue.MORNING),
        Line(tr_later("If anyone calls me in for my bath, I'm a rock."), Cue.EVENING),
        Line(tr_later("I'm not up late. I'm up very early for tomorrow."), Cue.NIGHT),
        Line(tr_later("I'm drinking the sky. It tastes of hat."), Cue.RAIN),
        Line(tr_later("The whole island is hiding! It's really good."), Cue.MIST),
        Line(tr_later("I've been to the end of the rainbow. It ran away, so I won."), Cue.RAINBOW),
        Line(tr_later("You made a fire at {place}! I'm not even allowed scissors."), Cue.JUST_LIT),
        Line(tr_later("I was a bit scared of the dark before. Only a bit. Thank you."), Cue.ALL_LIT),
        Line(tr_later("Can I have a go on your glider? What about now? What about now?"), Cue.GLIDER),
        Line(tr_later("{animal}! I can do that noise. But not while you're listening."), Cue.HAS_SEEN),
        Line(tr_later("You've got {thing}! Swap you for half a licked biscuit?"), Cue.HAS_FOUND),
        Line(
            tr_later("The big tree at {place} grew from my apple pip. Probably."), Cue.LANDMARK, "great-tree"
        ),
        Line(
            tr_later("{place} was already broken. I just want everyone to know that."), Cue.LANDMARK, "ruin"
        ),
        Line(tr_later("{name} is counting while I hide. It's been three days."), Cue.NEIGHBOUR, "shepherd"),
        Line(tr_later("{name} has a snail problem. I've been feeding it."), Cue.NEIGHBOUR, "gardener"),
        Line(tr_later("I put a ladybird on the telescope. {name} is so happy."), Cue.NEIGHBOUR, "stargazer"),
    ),
)
