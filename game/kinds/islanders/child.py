"""The child, who has a den and likes to hide."""

from ...language import tr_later
from .role import Role

CHILD = Role(
    id="child",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("child"),
    names=("Pip", "Momo", "Kiki", "Lulu", "Ziggy", "Bean"),
    keenness=3.5,
    voice_hz=440,
)
