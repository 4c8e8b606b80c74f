"""A whole role in one file: the piper of docs/recipes.md."""

from game.kinds.islanders.folk.buildings import roof_of, walls
from game.kinds.islanders.folk.gestures import Posture
from game.kinds.islanders.folk.outfit import CREAM, GOLD, INK, SKINS, WOOD, Outfit, coat, hat, stick
from game.kinds.islanders.lines import Cue, Line
from game.kinds.islanders.role import Role
from game.modelling.shapes import join, post
from game.modelling.trinkets import RED


def _outfit():
    return Outfit(
        skin=SKINS[2],
        hair=INK,
        sleeves=GOLD,
        coat=coat(RED, [RED, GOLD], RED, scarf=CREAM),
        hat=hat([(0.6, 0), (0.35, 0.1), (0, 0.7)], RED),
        tool=stick(WOOD, 0.04, (0, -0.1, 0), (0, 0.8, 0)),
    )


PIPER = Role(
    id="piper",
    title="piper",
    names=("Reed", "Fife"),
    suits=lambda land: land.has_a_view(0.1),
    outfit=_outfit,
    home=lambda palette: join(walls(6, CREAM, door=RED), roof_of([(1.7, 0), (2.2, 0), (0, 1.5)], 6, RED)),
    workplace=lambda palette: post(0.4, -0.4, 0.6, WOOD),
    work=(Posture(sway_deg=-8, tool_ahead_deg=70), Posture(sway_deg=8, tool_ahead_deg=70)),
    voice_hz=390,
    lines=(
        Line("You're just in time for the loud bit.", Cue.HELLO),
        Line("I know two tunes. One of them is the other one, slower."),
    ),
)
