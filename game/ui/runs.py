"""Cut a line into runs, each with one font and one direction, in the order that they are seen from the left.

Arabic and Hebrew are read leftward, but a number or a Latin word among them is not. This follows Unicode's
bidirectional algorithm as far as plain text needs it, and leaves out its codes for embedding.
"""

import re
import unicodedata
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from . import fonts
from .key_pictures import is_a_key

KEYS = "keys"
"""In place of a font's path, for pictures of keys."""
LEFTWARD_MARK = "\u200f"
"""It begins a line that is in a leftward language, whatever its first word is."""
_JOINERS = "\u200c\u200d"
_SHAPED = {
    **{"ARABIC": "Arab", "HEBREW": "Hebr", "SYRIAC": "Syrc", "THAANA": "Thaa", "NKO": "Nkoo"},
    **{"DEVANAGARI": "Deva", "BENGALI": "Beng", "GURMUKHI": "Guru", "GUJARATI": "Gujr", "ORIYA": "Orya"},
    **{"TAMIL": "Taml", "TELUGU": "Telu", "KANNADA": "Knda", "MALAYALAM": "Mlym", "SINHALA": "Sinh"},
    **{"THAI": "Thai", "LAO": "Laoo", "TIBETAN": "Tibt", "MYANMAR": "Mymr", "KHMER": "Khmr"},
}
"""The scripts whose letters join or change places, by the first word of their letters' names."""
# L is read rightward, R leftward, and D is a digit. The others take their direction from what is round them:
# "," may lie inside a number, "%" may cling to one, and "." is anything else.
_KINDS = {"L": "L", "R": "R", "AL": "R", "EN": "D", "AN": "D", "CS": ",", "ES": ",", "ET": "%"}
_CLOSERS = {"(": ")", "[": "]"}


class Run(NamedTuple):
    letters: str
    start: int
    """Where they begin in the line."""
    path: str
    script: str = ""
    leftward: bool = False


@lru_cache(maxsize=256)
def reads_leftward(words: str) -> bool:
    """Whether it has a letter that does."""
    return not words.isascii() and any(unicodedata.bidirectional(char) in ("R", "AL") for char in words)


def runs_of(line: str) -> list[Run]:
    line = re.sub("[\ud800-\udfff]", "?", re.sub("[\0-\x1f]", " ", line))
    if line.isascii() or all(map(_is_plain, set(line))):
        return [Run(line, 0, fonts.OWN)]
    levels = _levels(line) if reads_leftward(line) else [0] * len(line)
    settings = [setting for word, name in _words(line) for setting in _settings(word, name)]
    runs: list[tuple[Run, int]] = []
    start = 0
    for (path, script, level), group in groupby(
        zip(settings, levels, strict=True), lambda each: (*each[0][1:], each[1])
    ):
        letters = [letter for (letter, _, _), _ in group]
        runs.append((Run("".join(letters), start, path, script, level % 2 == 1), level))
        start += len(letters)
    for least in (2, 1):
        runs = _turned_round(runs, least)
    return [run for run, _ in runs]


@lru_cache(maxsize=1024)
def _is_plain(char: str) -> bool:
    return not _is_invisible(char) and not is_a_key(char) and fonts.has(fonts.OWN, char)


def _turned_round(runs: list[tuple[Run, int]], least_level: int) -> list[tuple[Run, int]]:
    """With the order reversed in each stretch of runs that have at least that level."""
    turned = []
    for is_deep, stretch in groupby(runs, lambda each: each[1] >= least_level):
        turned += list(stretch)[:: -1 if is_deep else 1]
    return turned


def _words(line: str) -> list[tuple[str, str]]:
    """Each stretch of one script's letters, with their marks, and its script's name. The rest come singly."""
    words: list[tuple[str, str]] = []
    was_a_letter = False
    for char in line:
        kind = unicodedata.category(char)[0]
        name = unicodedata.name(char, "").partition(" ")[0]
        clings = kind == "M" or char in _JOINERS
        if was_a_letter and (clings or (kind == "L" and name == words[-1][1])):
            words[-1] = words[-1][0] + char, words[-1][1]
        else:
            words.append((char, name))
            was_a_letter = kind == "L"
    return words


def _settings(word: str, script_name: str) -> list[tuple[str, str, str]]:
    """For each character: what is drawn for it, the path of its font, and its script's code."""
    if is_a_key(word[0]):
        return [(word, KEYS, "")]
    seen = "".join(char for char in word if not _is_invisible(char))
    path = fonts.path_for(seen, script_name)
    if path is not None:
        script = _SHAPED.get(script_name, "")
        kept = _JOINERS if script else ""
        return [("" if _is_invisible(char) and char not in kept else char, path, script) for char in word]
    if len(word) > 1:
        return [setting for char in word for setting in _settings(char, script_name)]
    fonts.lacking.add(word)
    return [(fonts.NO_SUCH_LETTER, fonts.OWN, "")]


def _is_invisible(char: str) -> bool:
    return unicodedata.category(char) == "Cf" or "\ufe00" <= char <= "\ufe0f"


def _levels(line: str) -> list[int]:
    """For each character: 0 if it is read rightward, 1 if leftward, and 2 if rightward inside a 1."""
    kinds = ""
    for char in line:
        kind = unicodedata.bidirectional(char)
        is_a_mark = kinds and kind in ("NSM", "BN")
        kinds += kinds[-1] if is_a_mark else "." if is_a_key(char) else _KINDS.get(kind, ".")
    base = "R" if line.startswith(LEFTWARD_MARK) or "L" not in kinds else "L"
    kinds = re.sub("%*D+(,D+)*%*", lambda number: "D" * len(number[0]), kinds)
    kinds = re.sub("[,%]", ".", kinds)
    kinds = re.sub("L[.D]+", lambda after: after[0].replace("D", "L"), base + kinds)[1:]
    kinds = _with_brackets_paired(line, kinds, base)

    def between(gap: re.Match[str]) -> str:
        before, after = (gap.string[at].replace("D", "R") for at in (gap.start() - 1, gap.end()))
        return (before if before == after else base) * len(gap[0])

    kinds = re.sub(r"\.+", between, base + kinds + base)[1:-1]
    return [{"R": 1, "D": 2, "L": 0 if base == "L" else 2}[kind] for kind in kinds]


def _with_brackets_paired(line: str, kinds: str, base: str) -> str:
    """Both brackets of a pair go the same way."""
    paired = list(kinds)
    for first, char in enumerate(line):
        if char in _CLOSERS and (last := line.find(_CLOSERS[char], first)) > 0:
            inside = kinds[first:last].replace("D", "R").replace(".", "")
            before = (base + kinds[:first]).replace("D", "R").replace(".", "")[-1]
            if inside:
                paired[first] = paired[last] = base if base in inside else before
    return "".join(paired)
