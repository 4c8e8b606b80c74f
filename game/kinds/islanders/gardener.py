"""The gardener, wherever anything will grow."""

from ...language import tr_later
from ...world.world import Cover
from ..waysides.kind import GREEN
from .role import Role

GARDENER = Role(
    id="gardener",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("gardener"),
    names=("Sage", "Ash", "Wren", "Basil", "Juni", "Ren"),
    suits=lambda land: land.is_on(*GREEN, Cover.FOREST),
    errands=("source",),
    voice_hz=208,
)
