"""The painter, who lives where there is a view."""

from ...language import tr_later
from .role import Role

PAINTER = Role(
    id="painter",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("painter"),
    names=("Indigo", "Cleo", "Remy", "Sol", "Andy", "Vivi"),
    suits=lambda land: land.has_a_view(0.15) | land.by_water,
    errands=("sketch",),
    voice_hz=330,
)
