"""The stargazer, high up and under an open sky."""

from ...language import tr_later
from ...world.world import Cover
from .role import Role

STARGAZER = Role(
    id="stargazer",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("stargazer"),
    names=("Vega", "Nova", "Mika", "Rigel", "Lumi", "Yuki"),
    suits=lambda land: (land.height_share > 0.35) & ~land.is_on(Cover.FOREST),
    errands=("bearing", "rings"),
    voice_hz=294,
)
