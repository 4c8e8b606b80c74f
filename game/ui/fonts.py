"""Which font sets a word: pygame's own, or else the first of the computer's that has all its letters."""

import re
import warnings
from contextlib import suppress
from functools import cache, lru_cache

import pygame

OWN = ""
"""In place of a path, for pygame's own font."""
NO_SUCH_LETTER = "\U0010fffd"
"""Every font draws this as a box."""
_FALLBACKS = """
    segoeui dejavusans notosans arial tahoma microsoftyahei yugothic malgungothic nirmalaui leelawadeeui
    ebrima myanmartext geezapro arialhebrew kohinoordevanagari devanagarisangammn thonburi
    notosanscjksc notosanscjkjp wenquanyimicrohei wenquanyizenhei droidsansfallback hiraginosansgb
    pingfang applesdgothicneo arialms arialunicode segoeuisymbol segoeuiemoji symbola freesans unifont
    """.split()  # noqa: SIM905
_FAMILIES = ("notosans", "lohit")  # each has a font for every script, such as notosanstamil
_OWN_SHRINK = 0.6875  # pygame scales its own font by this
# It claims to have many of these, but draws other letters: Љ as Л, and ћ as т.
_WRONG_IN_OWN = re.compile("[ЂЉЊЋђљњћ\u0460-\u048f\u0492-\u1fff]")

lacking: set[str] = set()
"""The letters that were wanted, and that no font has."""


@lru_cache(maxsize=96)
def font(path: str, pixels: int, script: str = "", leftward: bool = False) -> pygame.font.Font:
    """`script` is a code of ISO 15924, for letters that join or change places."""
    if font.cache_info().currsize == 0:  # the first since pygame started
        pygame.font.init()
        pygame.register_quit(font.cache_clear)
    pixels = max(pixels, 4)
    made = pygame.font.Font(path or None, pixels if path else round(pixels / _OWN_SHRINK + 0.4))
    with suppress(pygame.error):  # from a pygame that was built without HarfBuzz
        if script:
            made.set_script(script)
        if leftward:
            made.set_direction(pygame.DIRECTION_RTL)
    return made


@cache
def _system_fonts(script_name: str) -> list[str]:
    """Bold comes first. It matches pygame's own, and on Windows a plain name finds the Light font."""
    names = [*_FALLBACKS, *(family + script_name.lower() for family in _FAMILIES)]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        paths = [pygame.font.match_font(name, bold=bold) for bold in (True, False) for name in names]
    return list(dict.fromkeys(filter(None, paths)))


@lru_cache(maxsize=8192)
def has(path: str, char: str) -> bool:
    if path == OWN and (char.isascii() or _WRONG_IN_OWN.match(char)):
        return char.isascii()
    try:
        found, missing = font(path, 40).metrics(char + NO_SUCH_LETTER)[:2]
    except (pygame.error, OSError):
        return False
    return found is not None and found != missing


@lru_cache(maxsize=4096)
def path_for(letters: str, script_name: str) -> str | None:
    """None if no one font has them all. `script_name` is as in Unicode's names of letters."""
    if all(has(OWN, char) for char in letters):
        return OWN
    paths = _system_fonts(script_name)
    return next((path for path in paths if all(has(path, char) for char in letters)), None)
