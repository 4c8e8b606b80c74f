"""The beekeeper, among the flowers."""

from ...language import tr_later
from ...modelling.masonry import BARK, DARK, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import POSITION, WHITE, Mesh, Z, faces, join, place
from ...modelling.turnery import Inlay, oval, turned
from ...world.world import Cover
from ..waysides.parts import BURIED_M, STRAW
from .folk.buildings import roof_of, walls
from .folk.gestures import Posture
from .folk.outfit import CREAM, GOLD, INK, SKINS, WOOD, Outfit, coat, hat, stick
from .lines import Choice, Cue, Line
from .role import Role

_HONEY, _VEIL = rgb("f5a81c"), rgb("e9eef0")


def _outfit() -> Outfit:
    boater = hat(
        [(0.74, 0), (0.74, 0.06), (0.4, 0.07), (0.4, 0.2), (0, 0.21)], CREAM, CREAM, CREAM, _HONEY, CREAM
    )
    drape = turned([(0.6, -0.55), (0.74, 0)], 10, _VEIL)[..., POSITION]
    veil = faces(drape[drape[..., Z].mean(axis=1) > -0.1], _VEIL, both_sides=True)  # it is open at the front
    ridges = [(0, 0.5), (0.18, 0.58), (0.12, 0.68), (0.22, 0.78), (0.12, 0.88), (0.18, 0.98), (0, 1.06)]
    dipper = join(stick(WOOD, 0.035, (0, -0.25, 0), (0, 0.52, 0)), turned(ridges, 5, _HONEY))
    return Outfit(
        skin=SKINS[0],
        hair=rgb("c9772e"),
        sleeves=INK,
        coat=coat(GOLD, INK, GOLD, INK, 1.1),
        hat=join(boater, veil),
        tool=place(dipper, lean_deg=12),
    )


def _home(palette: Palette) -> Mesh:
    """It is a hive, only bigger."""
    coils = [(1.6, 0), (1.78, 0.2), (1.45, 0.5), (1.45, 0.75), (1.0, 1.0), (0.95, 1.25), (0, 1.6)]
    return join(walls(8, STRAW, BARK, 0.95), roof_of(coils, 8, _HONEY, STRAW, _HONEY, STRAW, _HONEY, STRAW))


def _workplace(palette: Palette) -> Mesh:
    slot = Inlay(oval(0.5, 0.3, 0.25, 0.12), DARK)
    profile = [(0.3, BURIED_M), (0.3, 0.25), (0.52, 0.25), (0.52, 0.58), (0.52, 0.9), (0.68, 0.9), (0, 1.3)]
    return turned(profile, 4, TIMBER, TIMBER, WHITE, GOLD, TIMBER, palette.roof, inlays={(2, 0): slot})


_WORK = (
    Posture(0.5, bow_deg=10, tool_hand=(0.35, 0.85, 0.3), tool_ahead_deg=60, tool_out_deg=-25),
    Posture(0.5, bow_deg=10, tool_hand=(0.42, 0.85, 0.35), tool_ahead_deg=68, tool_out_deg=0),
    Posture(0.2, look_deg=-35, nod_deg=-16, free_hand=(0.7, 1.15, 0.3)),
    Posture(0.2, look_deg=-10, nod_deg=-20, free_hand=(0.45, 1.2, 0.55)),
    Posture(0.5, look_deg=-40, nod_deg=-12, free_hand=(0.7, 1.1, 0.3)),
)

BEEKEEPER = Role(
    id="beekeeper",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("beekeeper"),
    names=("Mel", "Billie", "Ari", "Sunny", "Eli", "Dusty"),
    suits=lambda land: land.is_on(Cover.MEADOW, Cover.HEATH, Cover.GRASS),
    errands=("source", "bearing"),
    outfit=_outfit,
    home=_home,
    workplace=_workplace,
    work=_WORK,
    voice_hz=349,
    lines=(
        Line(tr_later("Softly, please. The bees are in a meeting."), Cue.HELLO),
        Line(tr_later("Stand still while they decide if you're a flower. No? Never mind."), Cue.HELLO),
        Line(tr_later("I have asked the queen for a day off. She is thinking about it."), Cue.TALE),
        Line(tr_later("The queen says I must ask properly. So I am learning the dance."), Cue.TALE),
        Line(tr_later("I wiggled the wrong way. It seems I said there are daisies in my ear."), Cue.TALE),
        Line(tr_later("I got my day off! I spent it with the bees."), Cue.TALE),
        Line(tr_later("People think I keep bees. The bees think they keep me.")),
        Line(tr_later("That's Bea. That's Beatrice. That's Phoebe. That's a wasp, we don't talk to him.")),
        Line(tr_later("One bee works all her life for a drop of honey. So I always lick the spoon.")),
        Line(tr_later("They hum because they've forgotten the words.")),
        Line(tr_later("Everything I own is sticky. I haven't dropped a thing in years.")),
        Line(tr_later("Never eat soup in this hat.")),
        Line(tr_later("Our wax made the lamplighter's candles. So a bit of us has gone to sea.")),
        Line(
            tr_later("There's a bee on your nose. What will you do?"),
            choices=(
                Choice(
                    tr_later("Keep still"),
                    tr_later("Well done. She says it's the nicest nose she has sat on today."),
                ),
                Choice(
                    tr_later("Say hello"),
                    tr_later("Such manners! She is going to tell forty thousand sisters."),
                ),
            ),
        ),
        Line(
            tr_later("Are bees yellow with black stripes, or black with yellow?"),
            choices=(
                Choice(
                    tr_later("Yellow, with black"),
                    tr_later("Half the hive is cheering. I would leave before the other half hears."),
                ),
                Choice(tr_later("Black, with yellow"), tr_later("Oh dear. That will be another meeting.")),
            ),
        ),
        Line(tr_later("I wake them one at a time. I should be done by bedtime."), Cue.MORNING),
        Line(tr_later("Here they come, home from work. Wipe your feet, girls. All six."), Cue.EVENING),
        Line(tr_later("They're asleep. It sounds just the same, only it's spelt zzz."), Cue.NIGHT),
        Line(tr_later("To a bee, every raindrop is a whole bath. They are staying in."), Cue.RAIN),
        Line(tr_later("In this wind they get home before they have left."), Cue.WINDY),
        Line(tr_later("They think the rainbow is one enormous flower. I hate to tell them."), Cue.RAINBOW),
        Line(tr_later("The bees told me about {place}. The whole hive is buzzing."), Cue.JUST_LIT),
        Line(tr_later("The queen has made you an honorary bee. You start on Monday."), Cue.ALL_LIT),
        Line(tr_later("The bees like your wings. They ask why you don't flap."), Cue.GLIDER),
        Line(tr_later("{animal}? How nice. But does it make anything for toast?"), Cue.HAS_SEEN),
        Line(tr_later("The bear says he only comes to chat. He brings a spoon."), Cue.LIVES_HERE, "bear"),
        Line(tr_later("Butterflies! Lovely clothes, and never a day's work."), Cue.LIVES_HERE, "butterfly"),
        Line(
            tr_later("{name} grows the flowers and I get the honey. Please don't point it out."),
            Cue.NEIGHBOUR,
            "gardener",
        ),
        Line(
            tr_later("The bees keep bumping into flowers that {name} has painted."), Cue.NEIGHBOUR, "painter"
        ),
        Line(
            tr_later("{name} tried to count my bees in and out. We don't mention it."),
            Cue.NEIGHBOUR,
            "ferry-keeper",
        ),
    ),
)
