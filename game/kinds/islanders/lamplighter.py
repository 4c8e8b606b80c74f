"""The old lamplighter. She lives on no island, so she is not in the table of roles."""

from ...language import tr_later
from ...modelling.masonry import TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import GLOW, Mesh, join, marked, place
from ...modelling.trinkets import BRASS, RED
from ...modelling.turnery import turned
from .folk.gestures import Posture
from .folk.outfit import CREAM, GOLD, INK, SKINS, Outfit, ball, coat, hat, stick
from .role import Role

_OILSKIN, _FLAME = rgb("f2a71b"), rgb("ffd76a")
_SILVER = rgb("eef0f5")


def _outfit() -> Outfit:
    sou_wester = hat([(0.66, -0.1), (0.42, 0.1), (0.36, 0.34), (0, 0.44)], _OILSKIN, RED, _OILSKIN, _OILSKIN)
    goose_feather = stick(CREAM, 0.045, (0.36, 0.15, 0.05), (0.5, 0.55, 0.15), (0.72, 0.78, 0.25))
    pole = stick(TIMBER, 0.03, (0, -0.55, 0), (0, 1.5, 0), (0.12, 1.72, 0), (0.34, 1.66, 0))
    lamp = join(
        marked(turned([(0, -0.16), (0.13, -0.16), (0.16, 0.14)], 6, _FLAME), GLOW),
        turned([(0.2, 0.14), (0, 0.3)], 6, BRASS),
    )
    return Outfit(
        skin=SKINS[2],
        hair=_SILVER,
        sleeves=_OILSKIN,
        coat=coat(RED, _OILSKIN, _OILSKIN, RED, 1.05, INK),
        hat=join(sou_wester, goose_feather, ball(0.19, _SILVER, (0, -0.22, 0.45))),
        tool=join(pole, place(lamp, (0.34, 1.36, 0))),
        size=0.92,
    )


def kettle_mesh(palette: Palette) -> Mesh:
    """On a small fire."""
    fire = marked(turned([(0, 0), (0.34, 0.08), (0.12, 0.42)], 6, GOLD), GLOW)
    kettle = turned([(0, 0.38), (0.26, 0.4), (0.28, 0.6), (0.1, 0.74), (0, 0.8)], 7, BRASS)
    spout = stick(BRASS, 0.035, (0.24, 0.5, 0), (0.45, 0.72, 0))
    return join(fire, kettle, spout, stick(INK, 0.02, (0, 0.66, -0.22), (0, 0.98, 0), (0, 0.66, 0.22)))


LAMPLIGHTER = Role(
    id="lamplighter",
    title=tr_later("The lamplighter"),
    names=(),
    outfit=_outfit,
    home=kettle_mesh,
    workplace=kettle_mesh,
    work=(Posture(2.0, nod_deg=-12, twist_deg=-15), Posture(2.0, nod_deg=-12, twist_deg=15)),
    voice_hz=330,
)
