"""The ferry keeper, who meets every boat."""

from ...language import tr_later
from .role import Role

FERRY_KEEPER = Role(
    id="ferry-keeper",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("ferry keeper"),
    names=("Marin", "Robin", "Kai", "Noa", "Jules", "Morgan"),
    voice_hz=196,
)
