"""The climber, camped among the heights."""

from ...language import tr_later
from ...world.world import Cover
from .role import Role

CLIMBER = Role(
    id="climber",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("climber"),
    names=("Alex", "Rocky", "Jo", "Kim", "Tenzin", "Max"),
    suits=lambda land: (land.height_share > 0.5) | land.is_on(Cover.SCREE, Cover.ROCK, Cover.SNOW),
    errands=("rings",),
    voice_hz=262,
)
