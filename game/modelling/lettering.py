"""Capital letters as brush strokes, for painting words on a model."""

import math
import unicodedata
from collections.abc import Iterator
from itertools import pairwise

Corner = tuple[float, float]
"""Metres to the right and up, from the left end of the line that the letters stand on."""

# A stroke runs through points of two digits each: across from 0 to 4, and up from 1 to 7.
# A mark such as an accent is added to the letter before it.
_STROKES = {
    " ": "",
    "A": "01-27-41 13-33",
    "B": "01-07-37-46-34-43-42-31-01 04-34",
    "C": "46-37-17-06-02-11-31-42",
    "D": "01-07-27-45-43-21-01",
    "E": "41-01-07-47 04-34",
    "F": "01-07-47 04-34",
    "G": "46-37-17-06-02-11-41-44-24",
    "H": "01-07 41-47 04-44",
    "I": "21-27 11-31 17-37",
    "J": "47-42-31-11-02",
    "K": "01-07 47-04-41",
    "L": "07-01-41",
    "M": "01-07-23-47-41",
    "N": "01-07-41-47",
    "O": "11-02-06-17-37-46-42-31-11",
    "P": "01-07-37-46-45-34-04",
    "Q": "11-02-06-17-37-46-42-31-11 23-40",
    "R": "01-07-37-46-45-34-04 24-41",
    "S": "46-37-17-06-05-43-42-31-11-02",
    "T": "21-27 07-47",
    "U": "07-02-11-31-42-47",
    "V": "07-21-47",
    "W": "07-11-25-31-47",
    "X": "01-47 07-41",
    "Y": "07-24-47 24-21",
    "Z": "07-47-01-41",
    "'": "27-25",
    "’": "27-25",
    "-": "14-34",
    "\N{COMBINING GRAVE ACCENT}": "19-38",
    "\N{COMBINING ACUTE ACCENT}": "18-39",
    "\N{COMBINING CIRCUMFLEX ACCENT}": "18-29-38",
    "\N{COMBINING TILDE}": "08-19-38-49",
    "\N{COMBINING DIAERESIS}": "19-19 39-39",
    "\N{COMBINING CEDILLA}": "21-30-10",
}
_FOOT, _HEAD = 1, 7
_ADVANCE = 6.0  # from one letter to the next, in the points' own units
_HALF_BRUSH = 0.52
_WIDEST = 0.85  # a unit across, as a share of a unit up


def _spelt(words: str) -> str:
    return unicodedata.normalize("NFD", words.upper())


def can_be_painted(words: str) -> bool:
    return all(letter in _STROKES for letter in _spelt(words))


def brush_strokes(words: str, height_m: float, room_m: float) -> Iterator[list[Corner]]:
    """Each is four corners, anticlockwise. The words are centred, and squeezed if they need more room."""
    letters = _spelt(words)
    count = sum(not unicodedata.combining(letter) for letter in letters)
    up_m = height_m / (_HEAD - _FOOT)
    across_m = min(up_m * _WIDEST, room_m / (count * _ADVANCE))
    half_m = _HALF_BRUSH * (up_m + across_m) / 2
    left_m = (room_m - count * _ADVANCE * across_m) / 2 + (1 - _ADVANCE) * across_m
    for letter in letters:
        if not unicodedata.combining(letter):
            left_m += _ADVANCE * across_m
        for stroke in _STROKES[letter].split():
            points = [
                (left_m + int(x) * across_m, (int(y) - _FOOT) * up_m)
                for x, y in map(tuple, stroke.split("-"))
            ]
            for start, end in pairwise(points):
                yield _dab(start, end, half_m)


def _dab(start: Corner, end: Corner, half_m: float) -> list[Corner]:
    """It runs on a little past both ends, so that strokes join."""
    angle = math.atan2(end[1] - start[1], end[0] - start[0])
    right, up = math.cos(angle) * half_m, math.sin(angle) * half_m
    return [
        (x + right * along - up * aside, y + up * along + right * aside)
        for (x, y), along, aside in ((start, -0.7, 1), (start, -0.7, -1), (end, 0.7, -1), (end, 0.7, 1))
    ]
