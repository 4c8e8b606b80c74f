"""The baker, in the lowlands."""

from ...language import tr_later
from .role import Role

BAKER = Role(
    id="baker",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("baker"),
    names=("Sam", "Rye", "Coco", "Nico", "Pat", "Bibi"),
    suits=lambda land: land.height_share < 0.5,
    errands=("source", "bearing"),
    voice_hz=247,
)
