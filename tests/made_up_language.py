"""A language that is 40% longer than English and has no plain letters, and the faults that it shows up."""

import math
import re
import string
from contextlib import contextmanager
from functools import cache, lru_cache
from itertools import chain, combinations, pairwise
from unittest import mock

import pygame

from game import language
from game.catalogue import PLACE, Catalogue, catalogue_from
from game.storage.translations import catalogue_for
from game.ui import shapes, text, theme
from game.ui.painter import Painter
from game.ui.scroll import Scroll
from tests.tools.sentences import all_sentences, po_text
from tests.tools.translations import CODES

LONGER = 1.4
_LOWER = "àþçđéƒğĥíĵķłмñöрφřšţüνŵхýž"
_UPPER = "ÀВÇĐÉΓĞĤÍĴĶŁМÑÖРΦŘŠŢÜΛŴХÝŽ"
_ACCENTED = str.maketrans(string.ascii_letters, _LOWER + _UPPER)
_TAG = ""  # in place of words, for a label in ink that is meant to sit astride an edge
_LEAST_PANEL_SIDE = 20  # a thinner one is a bar or a cursor


def made_up(english):
    """Each word takes its share of the extra length, by repeating its letters."""
    plain = PLACE.sub("", english)
    letters = len(re.findall("[A-Za-z]", plain))
    extra_per_letter = (LONGER - 1) * len(plain) / max(letters, 1)
    owed = 0.0

    def stretch(found):
        nonlocal owed
        word = found["word"]
        if word is None:  # a place
            return found[0]
        owed += len(word) * extra_per_letter
        extra = math.ceil(owed)
        owed -= extra
        return (word + (word.lower() * extra)[:extra]).translate(_ACCENTED)

    words = re.sub(f"{PLACE.pattern}|(?P<word>[A-Za-z]+)", stretch, english)
    return words.replace(": {code} · ", " · code: {code} · ")  # the shape that friends can paste


@cache
def made_up_catalogue():
    return catalogue_from(po_text(all_sentences(), made_up))


@cache
def every_catalogue():
    """The made-up language and the game's own translations, by their codes."""
    catalogues = {code: catalogue_for(code) for code in CODES}
    return {"made-up": made_up_catalogue(), **catalogues}


@contextmanager
def speaking(catalogue):
    language.use_catalogue(catalogue)
    try:
        yield
    finally:
        language.use_catalogue(Catalogue())


def _on_screen(player):
    """Layers, each with its bounds: the window, and then the whole of what each scrolling box holds.

    In a layer are each line of text with its ink's rectangle, and each panel as (None, rectangle).
    With the layers come the pairs of lines that had no space between them.
    """
    meanings = {}
    scrolled = {}
    breaks = set()
    real_crop = Scroll.cropped

    def spy(module, name, meaning):
        real = getattr(module, name)

        def record(*arguments):
            meanings[surface := real(*arguments)] = meaning(*arguments)
            return surface

        return mock.patch.object(module, name, record)

    def note_breaks(name):
        real = getattr(text, name)

        def wrap(words, *room):
            lines = real(words, *room)
            breaks.update(pair for pair in pairwise(lines) if "".join(pair) in words)
            return lines

        return mock.patch.object(text, name, wrap)

    def crop(scroll, sprites, scale):
        scrolled[scroll] = sprites
        return real_crop(scroll, sprites, scale)

    def layer(sprites):
        return [
            (meanings[image], (_ink(image) if meanings[image] else image.get_rect()).move(x, y))
            for image, x, y in sprites
            if image in meanings
        ]

    with (
        spy(text, "render", lambda words, *_: words),
        spy(shapes, "panel", lambda *look: _TAG if look[3:5] == (theme.INK, 255) else None),
        note_breaks("wrap"),
        note_breaks("wrap_evenly"),
        mock.patch.object(Scroll, "cropped", crop),
        mock.patch.object(Painter, "kept", lambda painter, draw, *arguments: draw(painter, *arguments)),
    ):
        gui = player.loop.interface()
    layers = [(pygame.Rect((0, 0), player.window.size), layer(gui.sprites))]
    for scroll, sprites in scrolled.items():
        if scroll.most_offset:
            column = pygame.Rect(gui.pixels(scroll.box.left), 0, gui.pixels(scroll.box.width), 0)
            layers.append((column.inflate(6, 1e6), layer(sprites)))
    return layers, breaks


@lru_cache(maxsize=700)
def _ink(image):
    return image.get_bounding_rect(60)


def _is_english(words, allowed):
    """A real language shares its letters with English, so there only a whole sentence can be told."""
    if language.tr("Back") != made_up("Back"):
        is_a_name = words.lower() in allowed  # such as Robin, which is also a bird
        return not is_a_name and language.tr(words) != words and words not in _in_the_language()
    english = [word for word in re.findall("[A-Za-z]+", words) if word.lower() not in allowed]
    return any(len(word) > 1 or word.islower() for word in english)


def _in_the_language():
    return {form for forms in language._catalogue.translations.values() for form in forms}


def _words_of(catalogue):
    if not catalogue.translations:  # English
        return _words_in(str(list(made_up_catalogue().translations)))
    return _words_in("\n".join(chain.from_iterable(catalogue.translations.values())))


@cache
def _words_in(text):
    return set(re.findall(r"\w+", text))


def faults_on_screen(player, names=()):
    """Words that are English, cut short, broken, off the window, across an edge or on top of each other.

    `names` are the texts that stay the same in every language. So does a single capital, which is a key.
    """
    layers, breaks = _on_screen(player)
    allowed = set(re.findall("[a-z]+", " ".join(names).lower()))
    faults = [] if any(words for words, _ in layers[0][1]) else ["no words at all"]
    faults += [fault for bounds, drawn in layers for fault in _faults_in(drawn, bounds, allowed, breaks)]
    return list(dict.fromkeys(faults))


def _faults_in(drawn, bounds, allowed, breaks):
    lines = [(words, rect) for words, rect in drawn if words and words.strip()]
    panels = [rect for words, rect in drawn if words is None and min(rect.size) >= _LEAST_PANEL_SIDE]
    tags = [rect for words, rect in drawn if words == _TAG]
    faults = []
    for words, rect in lines:
        if _is_english(words, allowed):
            faults.append(f"untranslated: {words}")
        if re.search(r"\S…$", words):
            faults.append(f"cut short: {words}")
        if not bounds.contains(rect):
            faults.append(f"off the window: {words}")
        is_a_tag = any(panel.contains(rect) for panel in tags)
        if not is_a_tag and any(
            panel.colliderect(rect) and not panel.inflate(2, 2).contains(rect) for panel in panels
        ):
            faults.append(f"across an edge: {words}")
    for upper, lower in breaks.intersection(pairwise(words for words, _ in lines)):
        halves = re.search(r"\w+$", upper), re.match(r"\w+", lower)
        if all(halves) and halves[0][0] + halves[1][0] in _words_of(language._catalogue):
            faults.append(f"broken word: {upper} / {lower}")
    for (first, a), (second, b) in combinations(lines, 2):
        if a.inflate(0, -a.height // 4).colliderect(b.inflate(0, -b.height // 4)):
            faults.append(f"on top of each other: {first} / {second}")
    return faults
