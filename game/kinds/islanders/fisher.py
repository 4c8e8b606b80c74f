"""The fisher, down by the water."""

from ...language import tr_later
from .role import Role

FISHER = Role(
    id="fisher",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("fisher"),
    names=("Finn", "Dani", "Bo", "Lee", "Marlo", "Gil"),
    suits=lambda land: land.by_water,
    errands=("buoys",),
    voice_hz=180,
)
