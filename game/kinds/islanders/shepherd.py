"""The shepherd, up on the open grass."""

from ...language import tr_later
from ..waysides.kind import GREEN
from .role import Role

SHEPHERD = Role(
    id="shepherd",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("shepherd"),
    names=("Rowan", "Sasha", "Lou", "Arden", "Toni", "Bryn"),
    suits=lambda land: land.is_on(*GREEN) & (land.height_share > 0.15),
    errands=("stray",),
    voice_hz=220,
)
