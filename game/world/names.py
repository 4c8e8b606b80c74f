"""The names of the points of the compass, and of finds."""

from ..language import tr, tr_later
from .world import Find

COMPASS_POINTS = (
    # Translators: these eight fill every {direction}, always as the way that something lies or faces. Put any
    # article in them, and use one preposition in all those sentences: "vers {direction}", with "le nord".
    tr_later("north"),
    tr_later("north-east"),
    tr_later("east"),
    tr_later("south-east"),
    tr_later("south"),
    tr_later("south-west"),
    tr_later("west"),
    tr_later("north-west"),
)

FIND_NAMES = (
    # Translators: these fill {thing} in "You found {thing}". Choose a sentence that suits their case.
    tr_later("a spiral shell"),
    tr_later("a pink scallop"),
    tr_later("a pearly cowrie"),
    tr_later("a sand dollar"),
    tr_later("a sea-worn conch"),
    tr_later("a message in a bottle"),
    tr_later("a ship in a bottle"),
    tr_later("a bottle of blue sand"),
    tr_later("a glass float"),
    tr_later("a gull's feather"),
    tr_later("an owl's feather"),
    tr_later("a hawk's feather"),
    tr_later("a jay's feather"),
    tr_later("a swan's quill"),
    tr_later("a quartz crystal"),
    tr_later("an amethyst"),
    tr_later("a piece of fool's gold"),
    tr_later("a garnet"),
    tr_later("a moonstone"),
    tr_later("a fairy ring"),
    tr_later("spotted toadstools"),
    tr_later("golden chanterelles"),
    tr_later("puffballs"),
    tr_later("ink caps"),
)
"""Every `Find.name`, for the catalogue. In a World they are English, because the fingerprint covers them."""


def compass_eighth(heading_deg: float) -> int:
    """The nearest of the eight points of the compass: 0 is north, and 1 north-east."""
    return int((heading_deg + 22.5) // 45) % 8


def find_name(find: Find) -> str:
    return tr(find.name)
