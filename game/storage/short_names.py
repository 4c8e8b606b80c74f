"""Recognise a world's short name, such as "heart (drawn)", which is not enough to open it."""

from functools import cache

from ..codes.pasted import plain, without_labels
from ..codes.styles import STYLES
from ..language import tr
from .translations import OWN_LANGUAGES, catalogue_for


def is_a_short_name(text: str) -> bool:
    """In the player's language or any of the game's own, since a friend may have read it off their screen."""
    name = without_labels(plain(text))
    if not name.endswith(")"):
        return False
    endings = [tr(pattern, seed="") for pattern in _patterns()] + _endings_in_own_languages()
    return name.endswith(tuple(plain(ending).strip() for ending in endings))


def _patterns() -> list[str]:
    return [style.short_name for style in STYLES.values() if style.short_name]


@cache
def _endings_in_own_languages() -> list[str]:
    catalogues = map(catalogue_for, OWN_LANGUAGES)
    return [each.sentence("", pattern).format(seed="") for each in catalogues for pattern in _patterns()]
