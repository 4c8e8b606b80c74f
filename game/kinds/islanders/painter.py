"""The painter, who lives where there is a view."""

from ...language import tr_later
from ...modelling.masonry import TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import WHITE, Mesh, X, Y, join, place, post
from ...modelling.trinkets import BRASS, BRIGHTS
from ...modelling.turnery import Inlay, oval, turned
from ..waysides.parts import BURIED_M
from .folk.buildings import roof_of, walls
from .folk.gestures import Posture
from .folk.outfit import CREAM, GOLD, INK, SKINS, WOOD, Outfit, coat, hat, stick
from .lines import Choice, Cue, Line
from .role import Role

_BERET, _TEAL = rgb("d8323f"), rgb("2aa7a0")


def _outfit() -> Outfit:
    beret = hat([(0.42, 0.04), (0.66, 0.17), (0.5, 0.32), (0, 0.37)], _BERET)
    beret[..., Y] += beret[..., X] * beret[..., Y] * 1.5  # it slouches to one side
    stalk = post(0.035, 0.35, 0.52, INK, 4)
    smock = coat(list(BRIGHTS), WHITE, WHITE, _TEAL, button=BRIGHTS[4])
    bristles = turned(
        [(0.07, 0.6), (0.08, 0.75), (0.17, 0.92), (0.12, 1.1), (0, 1.32)], 5, BRASS, CREAM, BRIGHTS[4]
    )
    brush = join(stick(WOOD, 0.04, (0, -0.25, 0), (0, 0.62, 0)), bristles)
    return Outfit(skin=SKINS[3], hair=INK, sleeves=WHITE, coat=smock, hat=join(beret, stalk), tool=brush)


def _home(palette: Palette) -> Mesh:
    roof = roof_of([(1.7, 0), (2.2, -0.1), (0.9, 0.8), (0, 1.9)], 6, TIMBER, [_BERET, CREAM])
    return join(walls(6, [BRIGHTS[number] for number in (2, 4, 1, 5, 0, 3)], _TEAL), roof)


def _workplace(palette: Palette) -> Mesh:
    legs = [
        stick(WOOD, 0.03, (x, BURIED_M, z), (x * 0.6, 0.75, z * 0.5))
        for x, z in ((-0.5, 0.05), (0.5, 0.05), (0, 0.6))
    ]
    sun = Inlay(oval(0.72, 0.45, 0.12, 0.3, 8), GOLD)
    hill = Inlay([(0.1, 0.01), (0.9, 0.01), (0.55, 0.9), (0.35, 0.99)], BRIGHTS[3])
    profile = [(0, 0.75), (0.7, 0.75), (0.7, 1.2), (0.7, 1.6), (0, 1.6)]
    sea, sky = [rgb("2f7fd0"), *[CREAM] * 3], [rgb("a8dcf5"), *[CREAM] * 3]
    canvas = turned(profile, 4, CREAM, sea, sky, CREAM, inlays={(1, 0): hill, (2, 0): sun})
    return join(*legs, place(canvas, scale=(1, 1, 0.07)))


_WORK = (
    Posture(0.3, tool_hand=(0.42, 0.8, 0.2), tool_ahead_deg=55, tool_out_deg=-10, bow_deg=4),
    Posture(0.3, tool_hand=(0.45, 0.85, 0.2), tool_ahead_deg=40, tool_out_deg=8, bow_deg=4),
    Posture(0.6, tool_hand=(0.42, 0.8, 0.2), tool_ahead_deg=58, tool_out_deg=-6, bow_deg=6),
    Posture(1.0, bow_deg=-9, tilt_deg=16, free_hand=(0.3, 1.05, 0.55)),
    Posture(0.6, bow_deg=-9, tilt_deg=-12, free_hand=(0.3, 1.05, 0.55)),
)

PAINTER = Role(
    id="painter",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("painter"),
    names=("Indigo", "Cleo", "Remy", "Sol", "Andy", "Vivi"),
    suits=lambda land: land.has_a_view(0.15) | land.by_water,
    errands=("sketch",),
    outfit=_outfit,
    home=_home,
    workplace=_workplace,
    work=_WORK,
    voice_hz=330,
    lines=(
        Line(tr_later("Don't move! No, it's too late. You were perfect for a moment."), Cue.HELLO),
        Line(tr_later("You are standing in my view. Stay there, it needed something."), Cue.HELLO),
        Line(tr_later("Disaster! I have run out of blue. The sea will have to be green."), Cue.TALE),
        Line(tr_later("Now the green has gone too. The hills will have to be pink."), Cue.TALE),
        Line(tr_later("There is only white left. I am calling it “Goose in the Fog”."), Cue.TALE),
        Line(tr_later("The goose is my finest work. If only I could find where I put it."), Cue.TALE),
        Line(tr_later("I have asked the sea to hold still. It waved.")),
        Line(tr_later("I dipped my brush in my tea again. The tea is much improved.")),
        Line(tr_later("Hands are so hard to paint. That is why all my people have pockets.")),
        Line(tr_later("When a picture goes wrong, I add a bird. This one has ninety birds.")),
        Line(tr_later("Look at a shadow, really look. It is never just grey.")),
        Line(tr_later("I tried to paint the lamplighter. All I got was one boot, leaving.")),
        Line(tr_later("I sat on my best sunset. Now it follows me everywhere.")),
        Line(
            tr_later("Be honest. What do you think of my picture?"),
            choices=(
                Choice(
                    tr_later("It's wonderful"), tr_later("Thank you! Wait till you see it the right way up.")
                ),
                Choice(tr_later("What is it?"), tr_later("Oh. I was hoping you would know.")),
            ),
        ),
        Line(
            tr_later("Shall I paint you looking brave, or looking clever?"),
            choices=(
                Choice(tr_later("Brave"), tr_later("Then I shall need a dragon. Could you do both parts?")),
                Choice(tr_later("Clever"), tr_later("Think of a hard sum. No, now you look like a pudding.")),
            ),
        ),
        Line(tr_later("Morning light! It only lasts until I have found my brush."), Cue.MORNING),
        Line(
            tr_later("Here comes the sunset. If I used that much orange, people would complain."), Cue.EVENING
        ),
        Line(tr_later("I do my best work at night. Nobody can prove that I don't."), Cue.NIGHT),
        Line(tr_later("It was an oil painting. Now it is a watercolour."), Cue.RAIN),
        Line(tr_later("Somebody has rubbed out my view!"), Cue.MIST),
        Line(tr_later("Seven colours, and not once over the lines. Show-off."), Cue.RAINBOW),
        Line(tr_later("You lit {place}! Now I must add a yellow dot to eleven pictures."), Cue.JUST_LIT),
        Line(tr_later("You have painted the whole island with light. Do sign it."), Cue.ALL_LIT),
        Line(tr_later("Is that {thing}? Hold it up. No, in front of your face. Perfect."), Cue.HAS_FOUND),
        Line(tr_later("When you glide over, go slowly. I have only painted your feet."), Cue.GLIDER),
        Line(tr_later("I have painted {place} nine times. It never dries."), Cue.LANDMARK, "waterfall"),
        Line(
            tr_later("A butterfly sat on my flower picture. It is my best review yet."),
            Cue.LIVES_HERE,
            "butterfly",
        ),
        Line(tr_later("{name} is my favourite model. Six hours without moving!"), Cue.NEIGHBOUR, "shepherd"),
        Line(
            tr_later("{name} wants that fish painted life size. I need a bigger island."),
            Cue.NEIGHBOUR,
            "fisher",
        ),
        Line(
            tr_later("{name} lent me a pear to paint. It is now a picture of a stalk."),
            Cue.NEIGHBOUR,
            "gardener",
        ),
    ),
)
