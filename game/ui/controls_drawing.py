"""A drawing of the keyboard and a game pad, with the keys and buttons that do something coloured in."""

from functools import lru_cache

import pygame
from pygame import FRect

from . import text, theme
from .doodles import ink_line
from .key_pictures import ARROWS, draw_sign, pad_button, spelt_out
from .theme import Colour

# Lengths are in keys' widths.
_WIDTH, _HEIGHT = 31.0, 6.7
DRAWING_ASPECT = _WIDTH / _HEIGHT
_FINE = 2  # it is drawn this many times too large, then shrunk
_BODY, _UNUSED, _FAINT = (255, 251, 240), (240, 230, 208), (206, 190, 160)
_PEN = 0.06
_ROWS = (
    "escape:1.5|:1.5|f1|f2|f3|f4|f5|f6|f7|f8|f9|f10|f11|f12",
    "grave|1|2|3|4|5|6|7|8|9|0|minus|equals|backspace:2|:0.3|insert|home|page up",
    "tab:1.5|q|w|e|r|t|y|u|i|o|p|left bracket|right bracket|backslash:1.5|:0.3|delete|end|page down",
    "caps lock:1.8|a|s|d|f|g|h|j|k|l|semicolon|apostrophe|enter:2.2",
    "left shift:2.3|z|x|c|v|b|n|m|comma|period|slash|right shift:2.7|:1.3|up",
    "ctrl:2|left alt:2|space:7|right alt:2|ctrl:2|:0.3|left|down|right",
)
"""Each key's name, and its width if that is not 1. One with no name is a gap."""
_PAD_LEFT = 20.4
_PAD_OUTLINE = (
    (1.6, 1.7), (3, 1.4), (7.4, 1.4), (8.8, 1.7), (9.6, 2.8), (10.3, 5.4), (10, 6.3), (9.1, 6.5), (8.3, 6),
    (7.7, 5.5), (2.7, 5.5), (2.1, 6), (1.3, 6.5), (0.4, 6.3), (0.1, 5.4), (0.8, 2.8),
)  # fmt: skip
_PAD_BUTTONS = {
    "left trigger": (1.2, 0.45, 1.4, 0.8),
    "left shoulder": (2.8, 0.9, 1.5, 0.8),
    "right trigger": (9.2, 0.45, 1.4, 0.8),
    "right shoulder": (7.6, 0.9, 1.5, 0.8),
    "left stick": (2.3, 2.9, 1.5, 1.5),
    "right stick": (6.4, 4.5, 1.5, 1.5),
    "back": (4.6, 2.4, 0.8, 0.6),
    "start": (5.8, 2.4, 0.8, 0.6),
    "y": (8.1, 2.3, 0.85, 0.85),
    "x": (7.35, 3, 0.85, 0.85),
    "b": (8.85, 3, 0.85, 0.85),
    "a": (8.1, 3.7, 0.85, 0.85),
    "up": (4, 3.75, 0.6, 0.6),
    "left": (3.4, 4.35, 0.6, 0.6),
    "right": (4.6, 4.35, 0.6, 0.6),
    "down": (4, 4.95, 0.6, 0.6),
}
"""The middle of each, and its width and height."""


@lru_cache(maxsize=2)
def controls_drawing(
    height: int, keys: tuple[tuple[str, str, Colour], ...], buttons: tuple[tuple[str, Colour], ...]
) -> pygame.Surface:
    """`keys` has the name, label and colour of each that is used, and `buttons` the name and colour."""
    size = int(height * DRAWING_ASPECT), height
    drawing = _Drawing(size, height * _FINE / _HEIGHT)
    drawing.keyboard({name: (label, colour) for name, label, colour in keys})
    drawing.pad(dict(buttons))
    return pygame.transform.smoothscale(drawing.surface, size)


class _Drawing:
    def __init__(self, size: tuple[int, int], unit_px: float) -> None:
        self.surface = pygame.Surface([side * _FINE for side in size], pygame.SRCALPHA)
        self._unit_px = unit_px
        self._pen_px = max(round(_PEN * unit_px), 1)

    def _box(self, box: FRect, colour: Colour, edge: Colour, corner: float) -> pygame.Rect:
        rect = pygame.Rect([round(units * self._unit_px) for units in box])
        corner_px = round(corner * self._unit_px)
        pygame.draw.rect(self.surface, colour, rect, 0, corner_px)
        pygame.draw.rect(self.surface, edge, rect, self._pen_px, corner_px)
        return rect

    def _label(self, rect: pygame.Rect, name: str, label: str) -> None:
        """One that is too long for its key is left out. The list under the drawing has it."""
        if name in ARROWS or name in ("start", "back"):
            draw_sign(self.surface, pygame.Vector2(rect.center), name, rect.height / 4.6, self._pen_px * 1.3)
            return
        for share in (0.52, 0.42):
            letters = text.render(label, round(self._unit_px * share), theme.INK)
            if letters.width <= rect.width:
                self.surface.blit(
                    letters, letters.get_rect(center=rect.center), None, pygame.BLEND_PREMULTIPLIED
                )
                return

    def keyboard(self, used: dict[str, tuple[str, Colour]]) -> None:
        self._box(FRect(0, 0, 19, _HEIGHT), _BODY, theme.INK, 0.4)
        for number, row in enumerate(_ROWS):
            left = 0.35
            for key in row.split("|"):
                name, _, width = key.partition(":")
                box = FRect(left, 0.35 + number, float(width or 1), 1)
                left = box.right
                if name in used:
                    label, colour = used[name]
                    self._label(self._box(box.inflate(-0.08, -0.08), colour, theme.INK, 0.18), name, label)
                elif name:
                    self._box(box.inflate(-0.12, -0.12), _UNUSED, _FAINT, 0.18)

    def pad(self, used: dict[str, Colour]) -> None:
        outline = [pygame.Vector2(x + _PAD_LEFT, y) * self._unit_px for x, y in _PAD_OUTLINE]
        pygame.draw.polygon(self.surface, _BODY, outline)
        ink_line(self.surface, theme.INK, [*outline, outline[0]], self._pen_px * 1.2)
        for name, (x, y, width, height) in _PAD_BUTTONS.items():
            box = FRect(_PAD_LEFT + x - width / 2, y - height / 2, width, height)
            corner = 0.1 if name in ARROWS else height / 2
            if name in used:
                self._label(self._box(box, used[name], theme.INK, corner), name, spelt_out(pad_button(name)))
            else:
                self._box(box, _UNUSED, _FAINT, corner)
