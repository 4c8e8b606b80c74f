"""What comes along with a seed or a code when it is pasted: labels, a check word and line breaks."""

import re
from functools import lru_cache

from ..language import tr
from ..resources import word_list
from .seeds import fold

_LABELLED = re.compile(
    r"""(?:(?:^|·)[ "'“”„«(\[>*_]*|(?<![a-z0-9])(?=.*check word))"""  # first in its line, or in a shared one
    r"(?:seed|world|place|code)(?: code)?\s*:[\s·]*([^·]*?)\s*(?:·|check word|$)"
)
_CHECK_WORD = re.compile(r"(?<![a-z])check word\s*:?\s*([a-z]+)[ -]+([a-z]+)")
_AFTER_THE_SEED = re.compile(
    r"· *check word.*|(?<![a-z])check word\s*:.*|(?<![a-z])check word +[a-z]+[ -]+[a-z]+[^a-z0-9]*$"
)
# Any other language's check word is known by its shape alone, so a friend's game needs no copy of that
# language. It is only ever compared: which world a text names is decided as in 1.0.0.
_TRANSLATED_CHECK_WORD = re.compile(
    r"·(?! *code *:)"  # a random seed starts with two such words too
    r"[^:·]{0,40}[a-z\u00c0-\U0010ffff] *:\s*(?P<adjective>[a-z]+)[ -]+(?P<creature>[a-z]+)(?![a-z0-9])"
)


def shared_line(code: str, check_word: str) -> str:
    """The line that names a world on the HUD. It is English if its translation would not open the world."""
    # Translators: friends paste this line, and every version of the game finds the world by the English word
    # "code". So keep this shape: your word for "World", then " · code: {code} · ", words, a colon and {word}.
    line = tr("World: {code} · check word: {word}", code=code, word=check_word)
    english = f"World: {code} · check word: {check_word}"
    return line if line == english or _meaning(line) == _meaning(english) else english


@lru_cache(maxsize=8)
def _meaning(line: str) -> tuple[str, str]:
    return without_labels(plain(line)), check_word_in(line)


def plain(text: str) -> str:
    return on_one_line(fold(text)).replace("%2b", "+")  # it may have been part of a web address


def without_labels(text: str) -> str:
    """The part of a `plain` text that names a world."""
    labelled = _LABELLED.search(text)
    return labelled[1] if labelled and labelled[1] else _AFTER_THE_SEED.sub("", text).strip() or text


def on_one_line(text: str) -> str:
    """A long code wraps at its hyphens. Any other line break parts one thing from the next, as “·” does."""
    return re.sub(r"\s*[\r\n]\s*", " · ", re.sub(r"- *[\r\n]\s*", "-", text.strip("\r\n")))


def check_word_in(text: str) -> str:
    """The check word that was sent along with a code, or "" if there is none."""
    text = fold(text)
    found = _CHECK_WORD.search(text) or _translated_check_word_in(text)
    return " ".join(found.groups()) if found else ""


def _translated_check_word_in(text: str) -> re.Match[str] | None:
    adjectives = word_list("seed-adjectives")
    creatures = word_list("seed-creatures")
    for found in _TRANSLATED_CHECK_WORD.finditer(text):
        if found["adjective"] in adjectives and found["creature"] in creatures:
            return found
    return None
