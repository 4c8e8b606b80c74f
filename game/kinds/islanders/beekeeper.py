"""The beekeeper, among the flowers."""

from ...language import tr_later
from ...world.world import Cover
from .role import Role

BEEKEEPER = Role(
    id="beekeeper",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("beekeeper"),
    names=("Mel", "Billie", "Ari", "Sunny", "Eli", "Dusty"),
    suits=lambda land: land.is_on(Cover.MEADOW, Cover.HEATH, Cover.GRASS),
    errands=("source", "bearing"),
    voice_hz=349,
)
