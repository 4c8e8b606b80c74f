"""Text as surfaces with premultiplied alpha, in pygame's own font or a system font that has the letters."""

import math
import unicodedata
from bisect import bisect_right
from functools import lru_cache
from itertools import product

import pygame

from . import fonts
from .key_pictures import KeyFont
from .runs import KEYS, Run, runs_of
from .theme import Colour

_FINE = 3  # text is set this many times too large and then shrunk, which spaces its letters evenly


def _font_of(run: Run, pixels: int) -> pygame.font.Font | KeyFont:
    if run.path == KEYS:
        return KeyFont(pixels, render)
    return fonts.font(run.path, pixels, run.script, run.leftward)


def _runs(text: str, pixels: int) -> list[tuple[pygame.font.Font | KeyFont, str]]:
    return [(_font_of(run, pixels), run.letters) for run in runs_of(text)]


@lru_cache(maxsize=4096)
def width_of(text: str, pixels: int) -> int:
    return math.ceil(sum(font.size(run)[0] for font, run in _runs(text, pixels * _FINE)) / _FINE)


def caret_of(text: str, position: int, pixels: int) -> int:
    """How far from the left the cursor is drawn, when so many characters come before it."""
    runs = runs_of(text)
    here = max(runs, key=lambda run: run.start if run.start < max(position, 1) else -1)
    x = sum(_font_of(run, pixels * _FINE).size(run.letters)[0] for run in runs[: runs.index(here)])
    font = _font_of(here, pixels * _FINE)
    before = font.size(here.letters[: position - here.start])[0]
    return math.ceil((x + (font.size(here.letters)[0] - before if here.leftward else before)) / _FINE)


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
    fits = max(bisect_right(lengths, width, key=lambda length: width_of(text[:length], pixels)), 1)
    while 1 < fits < len(text) and unicodedata.category(text[fits])[0] == "M":  # a mark stays with its letter
        fits -= 1
    return fits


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
