"""Keys and game pad buttons as small pictures, which can stand in any sentence.

Each picture is given one of Unicode's private characters when it is first asked for. So it is translated,
wrapped and measured like any letter, and `text.py` draws it with a KeyFont.
"""

import sys
from collections.abc import Callable
from typing import NamedTuple

import pygame

from ..language import tr_in
from . import theme
from .doodles import ink_line
from .theme import Colour

ARROWS = {"up": 0, "right": 90, "down": 180, "left": 270}
"""How far each is turned, in degrees."""
_FIRST_CHARACTER = 0xF0000
_HEIGHT, _ASCENT, _LETTERS, _MARGIN = 1.34, 1.03, 0.84, 0.08  # as shares of the type's size
_CAP, _LIP = (255, 250, 236), (196, 176, 142)
_FACE_BUTTONS = {"a": (150, 208, 118), "b": (246, 146, 126), "x": (140, 194, 240), "y": (255, 214, 96)}
_PAD_LETTERS = {
    "left trigger": "LT",
    "right trigger": "RT",
    "left shoulder": "LB",
    "right shoulder": "RB",
    "left stick": "LS",
    "right stick": "RS",
}

RenderText = Callable[[str, int, Colour], pygame.Surface]


class KeyPicture(NamedTuple):
    name: str
    """What it is called, where it cannot be drawn."""
    shape: str
    """key, round, shoulder, cross or mouse."""
    sign: str = ""
    """Drawn on it in place of its name: one of ARROWS, start or back."""
    colour: Colour = _CAP


_pictures: list[KeyPicture] = []


def _character_for(picture: KeyPicture) -> str:
    if picture not in _pictures:
        _pictures.append(picture)
    return chr(_FIRST_CHARACTER + _pictures.index(picture))


def key_cap(label: str, arrow: str = "") -> str:
    return _character_for(KeyPicture(label, "key", arrow))


def pad_button(button: str) -> str:
    """By its name in `shell/gamepad.py`."""
    if button in _FACE_BUTTONS:
        return _character_for(KeyPicture(button.upper(), "round", colour=_FACE_BUTTONS[button]))
    if button in _PAD_LETTERS:
        return _character_for(KeyPicture(_PAD_LETTERS[button], "round" if "stick" in button else "shoulder"))
    return _character_for(KeyPicture(button.title(), "cross" if button in ARROWS else "round", button))


def together(*keys: str) -> str:
    return "+".join(keys)


def shortcut(letter: str, shift: bool = False) -> str:
    """Such as Ctrl+Shift+C."""
    control = tr_in("key", "Cmd") if sys.platform == "darwin" else tr_in("key", "Ctrl")
    labels = (control, tr_in("key", "Shift"), letter) if shift else (control, letter)
    return together(*map(key_cap, labels))


def mouse_picture() -> str:
    return _character_for(KeyPicture("Mouse", "mouse"))


def is_a_key(char: str) -> bool:
    return 0 <= ord(char) - _FIRST_CHARACTER < len(_pictures)


def _picture_of(char: str) -> KeyPicture:
    return _pictures[ord(char) - _FIRST_CHARACTER]


def spelt_out(words: str) -> str:
    """With each picture's name in its place."""
    return "".join(_picture_of(char).name if is_a_key(char) else char for char in words)


def draw_sign(surface: pygame.Surface, middle: pygame.Vector2, sign: str, reach: float, pen: float) -> None:
    strokes: list[list[tuple[float, float]]]
    if sign == "start":
        strokes = [[(-1, y), (1, y)] for y in (-0.8, 0, 0.8)]
    elif sign == "back":
        square = [(-0.7, -0.6), (0.7, -0.6), (0.7, 0.6), (-0.7, 0.6), (-0.7, -0.6)]
        strokes = [[(x + shift, y + shift) for x, y in square] for shift in (-0.3, 0.3)]
    else:
        strokes = [[(0, 1), (0, -1)], [(-0.8, -0.2), (0, -1), (0.8, -0.2)]]
    for stroke in strokes:
        turned = (pygame.Vector2(point).rotate(ARROWS.get(sign, 0)) for point in stroke)
        ink_line(surface, theme.INK, [middle + point * reach for point in turned], pen)


class KeyFont:
    """As much of pygame's Font as `text.py` uses."""

    def __init__(self, pixels: int, render_text: RenderText) -> None:
        self._pixels = pixels
        self._height = round(pixels * _HEIGHT)
        self._margin = round(pixels * _MARGIN)
        self._pen = max(round(pixels / 13), 1)
        self._render_text = render_text

    def get_ascent(self) -> int:
        return round(self._pixels * _ASCENT)

    def metrics(self, run: str) -> list[tuple[int, int, int, int, int]]:
        return []

    def size(self, run: str) -> tuple[int, int]:
        return sum(self._width(_picture_of(char)) + 2 * self._margin for char in run), self._height

    def render(self, run: str, antialias: bool, colour: Colour) -> pygame.Surface:
        """They keep their own colours, which show on paper and on a dark panel alike."""
        line = pygame.Surface(self.size(run), pygame.SRCALPHA)
        left = self._margin
        for picture in map(_picture_of, run):
            box = pygame.Rect(left, 0, self._width(picture), self._height)
            {"mouse": self._mouse, "cross": self._cross}.get(picture.shape, self._button)(line, box, picture)
            left = box.right + 2 * self._margin
        return line

    def _letters(self, picture: KeyPicture) -> pygame.Surface:
        return self._render_text(picture.name, round(self._pixels * _LETTERS), theme.INK)

    def _width(self, picture: KeyPicture) -> int:
        if picture.sign or picture.shape == "mouse":
            return self._height
        return max(self._letters(picture).width + self._pixels // 2, self._height)

    def _button(self, line: pygame.Surface, box: pygame.Rect, picture: KeyPicture) -> None:
        small, large = box.height // 5, box.height // 2
        above = small if picture.shape == "key" else large
        below = large if picture.shape == "round" else small
        corners = (-1, above, above, below, below)
        face = box.copy()
        if picture.shape == "key":
            pygame.draw.rect(line, _LIP, box, 0, *corners)
            face.height -= round(2.6 * self._pen)
        pygame.draw.rect(line, picture.colour, face, 0, *corners)
        pygame.draw.rect(line, theme.INK, box, self._pen, *corners)
        middle = pygame.Vector2(box.centerx, (face.centery + box.centery) / 2)
        if picture.sign:
            draw_sign(line, middle, picture.sign, self._height / 5, self._pen * 1.4)
        else:
            letters = self._letters(picture)
            line.blit(letters, letters.get_rect(center=middle), None, pygame.BLEND_PREMULTIPLIED)

    def _cross(self, line: pygame.Surface, box: pygame.Rect, picture: KeyPicture) -> None:
        """The direction pad, with one arm inked in."""
        arm = box.height * 2 // 5
        bars = box.inflate(arm - box.width, 0), box.inflate(0, arm - box.height)
        for colour, inset in ((theme.INK, 0), (_CAP, -2 * self._pen)):
            for bar in bars:
                pygame.draw.rect(line, colour, bar.inflate(inset, inset), border_radius=self._pen)
        pressed = box.center + pygame.Vector2(0, -box.height * 0.29).rotate(ARROWS[picture.sign])
        pygame.draw.circle(line, theme.EMBER, pressed, arm * 0.42)

    def _mouse(self, line: pygame.Surface, box: pygame.Rect, picture: KeyPicture) -> None:
        body = box.inflate(-box.width // 4, 0)
        waist = body.top + body.height * 0.45
        pygame.draw.rect(line, _CAP, body, border_radius=body.width // 2)
        pygame.draw.rect(line, theme.INK, body, self._pen, body.width // 2)
        pygame.draw.line(line, theme.INK, (body.left, waist), (body.right - 1, waist), self._pen)
        pygame.draw.line(line, theme.INK, body.midtop, (body.centerx, waist), self._pen)
