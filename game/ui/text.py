"""Text as surfaces with premultiplied alpha, in pygame's own font or a system font that has the letters."""

import math
import warnings
from bisect import bisect_right
from functools import cache, lru_cache
from itertools import groupby, product

import pygame

from .key_pictures import KeyFont, is_a_key
from .theme import Colour

_FALLBACKS = """
    segoeui dejavusans notosans arialunicodems microsoftyahei yugothic malgungothic nirmalaui leelawadeeui
    ebrima notosanscjksc notosanscjkjp wenquanyimicrohei wenquanyizenhei droidsansfallback hiraginosansgb
    pingfang applesdgothicneo notosansarabic notosansdevanagari notosansthai segoeuisymbol segoeuiemoji
    symbola freesans unifont
    """.split()  # noqa: SIM905
"""System fonts, in the order that they are tried for a letter which pygame's own lacks."""
_FINE = 3  # text is set this many times too large and then shrunk, which spaces its letters evenly
_OWN_SHRINK = 0.6875  # pygame scales its own font by this
_KEYS = "keys"  # in place of a font's path, for pictures of keys
_NO_SUCH_LETTER = "\U0010fffd"


@lru_cache(maxsize=96)
def _font(path: str | None, pixels: int) -> pygame.font.Font:
    if _font.cache_info().currsize == 0:  # the first since pygame started
        pygame.font.init()
        pygame.register_quit(_font.cache_clear)
    return pygame.font.Font(path, max(pixels, 4) if path else round(max(pixels, 4) / _OWN_SHRINK + 0.4))


@cache
def _system_fonts() -> list[str]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return [path for name in _FALLBACKS if (path := pygame.font.match_font(name))]


def _has(path: str | None, char: str) -> bool:
    try:
        found, missing = _font(path, 40).metrics(char + _NO_SUCH_LETTER)[:2]
    except (pygame.error, OSError):
        return False
    return found is not None and found != missing


@lru_cache(maxsize=4096)
def _font_path(char: str) -> str | None:
    if char.isascii() or _has(None, char):
        return None
    if is_a_key(char):
        return _KEYS
    return next((path for path in _system_fonts() if _has(path, char)), None)


def _runs(text: str, pixels: int) -> list[tuple[pygame.font.Font | KeyFont, str]]:
    printable = "".join(" " if char < " " else "?" if "\ud800" <= char <= "\udfff" else char for char in text)
    return [
        (KeyFont(pixels, render) if path == _KEYS else _font(path, pixels), "".join(chars))
        for path, chars in groupby(printable, _font_path)
    ]


@lru_cache(maxsize=4096)
def width_of(text: str, pixels: int) -> int:
    return math.ceil(sum(font.size(run)[0] for font, run in _runs(text, pixels * _FINE)) / _FINE)


@lru_cache(maxsize=700)
def render(text: str, pixels: int, colour: Colour, halo: Colour | None = None) -> pygame.Surface:
    """One line, with its capitals in the middle. A halo keeps it readable on any background."""
    if halo:
        edge = max(1, round(pixels / 12))
        back = render(text, pixels, halo)
        line = pygame.Surface((back.get_width() + 2 * edge, back.get_height()), pygame.SRCALPHA)
        for at in product(range(2 * edge + 1), range(-edge, edge + 1)):
            line.blit(back, at, None, pygame.BLEND_PREMULTIPLIED)
        line.blit(render(text, pixels, colour), (edge, 0), None, pygame.BLEND_PREMULTIPLIED)
        return line
    size = (width_of(text, pixels) + 1, round(pixels * 1.5))
    x = 0
    large = pygame.Surface((size[0] * _FINE, size[1] * _FINE), pygame.SRCALPHA)
    for font, run in _runs(text, pixels * _FINE):
        if font.size(run)[0]:
            large.blit(font.render(run, True, colour), (x, round(pixels * 1.11) * _FINE - _ascent(font, run)))
            x += font.size(run)[0]
    return pygame.transform.smoothscale(large.premul_alpha(), size)


def _ascent(font: pygame.font.Font | KeyFont, run: str) -> int:
    """From the top of the rendered run to its baseline. An accent on a capital, as in É, adds to it."""
    letters = [] if run.isascii() else filter(None, font.metrics(run))
    return max([font.get_ascent(), *(top for _, _, _, top, _ in letters)])


def _letters_that_fit(text: str, pixels: int, width: float) -> int:
    """At least one."""
    lengths = range(1, len(text) + 1)
    return max(bisect_right(lengths, width, key=lambda length: width_of(text[:length], pixels)), 1)


@lru_cache(maxsize=512)
def shorten(text: str, pixels: int, width: float) -> str:
    if width_of(text, pixels) <= width:
        return text
    text = text[:300]
    while text and width_of(text + "…", pixels) > width:
        text = text[:-1]
    return text + "…"


@lru_cache(maxsize=256)
def wrap(text: str, pixels: int, width: float) -> tuple[str, ...]:
    """Lines that fit `width`, broken at spaces, or else after hyphens and slashes, or else anywhere."""
    lines = []
    for rest in text.split("\n"):
        while len(rest) > 1 and width_of(rest, pixels) > width:
            fits = _letters_that_fit(rest, pixels, width)
            cut = (
                rest.rfind(" ", fits // 3, fits + 1) + 1
                or max(rest.rfind(mark, 0, fits) for mark in "-/\\") + 1
                or rest.rfind(" ", 1, fits) + 1  # a short line is better than a broken word
                or fits
            )
            lines.append(rest[:cut].rstrip())
            rest = rest[cut:]
        lines.append(rest)
    return tuple(lines)


@lru_cache(maxsize=64)
def wrap_evenly(text: str, pixels: int, width: float) -> tuple[str, ...]:
    """As many lines as `wrap` makes, but as narrow as they can be, so that no word is left on its own."""
    lines = wrap(text, pixels, width)
    while len(lines) > text.count("\n") + 1:
        widest = max(width_of(line, pixels) for line in lines)
        narrower = wrap(text, pixels, widest - 1)
        same_words = " ".join(narrower).split() == " ".join(lines).split()
        if len(narrower) > len(lines) or narrower == lines or not same_words:
            break
        lines = narrower
    return lines
