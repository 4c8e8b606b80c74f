"""Drawings on the command line."""

import sys

from ..codes.drawing import letters_of
from ..codes.reading.reading import PictureReading
from ..codes.simplifying import simplified
from ..language import tr
from ..storage.opening import DrawnPicture


def letters_read(reading: PictureReading, name: str) -> str:
    """The drawing for a code. Whatever is in doubt is said on standard error."""
    if reading.doubts:
        words = tr(
            "The reading of {file} is in doubt. {assumed} To check it, drop the picture on the game.",
            file=name,
            assumed=" ".join(map(tr, reading.doubts)),
        )
        print(f"farshore: {words}", file=sys.stderr)
    return letters_of(simplified(reading.drawing))


def say_it_is_a_drawing(picture: DrawnPicture) -> None:
    words = tr("{file} looks like a drawing, so it is read as --sketch reads it.", file=picture.name)
    if picture.as_heights:
        words += " " + tr("If it shows heights, add --square all.")
    print(f"farshore: {words}", file=sys.stderr)
