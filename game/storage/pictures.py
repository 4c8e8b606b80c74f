"""Picture files. Pillow is imported only when one is read or written."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ..errors import StorageError
from ..language import tr

if TYPE_CHECKING:
    from PIL.Image import Image as Picture

MAX_PIXELS = 36_000_000
"""A screenshot of an 8K screen has 33 million."""
MAX_DRAWING_PIXELS = 65_000_000
"""A phone's camera may have 48, 50 or 64 million."""
_LEAST_WORKING_SIDE = 16
SUFFIXES = (".png", ".jpg", ".jpeg", ".jfif", ".jpe", ".webp", ".bmp", ".gif", ".tif", ".tiff", ".avif")
_FORMATS = ("PNG", "JPEG", "WEBP", "BMP", "GIF", "TIFF", "AVIF")
_DEEP_MODES = ("I", "F")  # how Pillow's names for greys of more than 8 bits begin


class UnreadPicture(StorageError):
    """A file that is no picture, or is damaged, or has too many pixels."""


def png_bytes(pixels: NDArray[Any], notes: dict[str, str] | None = None) -> bytes:
    from PIL import Image, PngImagePlugin

    info = PngImagePlugin.PngInfo()
    file = io.BytesIO()
    for name, text in (notes or {}).items():
        info.add_itxt(name, text)
    Image.fromarray(pixels).save(file, "PNG", pnginfo=info, compress_level=4)
    return file.getvalue()


def read_picture(
    data: bytes, name: str, size: tuple[int, int] | None, mode: str
) -> tuple[NDArray[np.uint8], dict[Any, Any]]:
    """The picture as a viewer shows it on white, and its metadata.

    `mode` is Pillow's "L" for grey or "RGB". With a `size` the picture is stretched to that.
    """
    from PIL import Image

    with _stored(data, name, MAX_PIXELS) as stored:
        picture = _on_white(_in_8_bits(_upright(stored)), mode)
        if size is not None:
            picture = picture.resize(size, Image.Resampling.BILINEAR)
        return np.asarray(picture), dict(stored.info)


def read_colours_and_grey(data: bytes, name: str, side: int) -> tuple[NDArray[np.uint8], NDArray[np.uint8]]:
    """The picture in colour, with `side` pixels along its longer side, and in grey at its own size."""
    from PIL import Image

    with _stored(data, name, MAX_DRAWING_PIXELS) as stored:
        if stored.width * stored.height > MAX_PIXELS:  # a JPEG can be unpacked small, which saves memory
            stored.draft(None, (2 * side, 2 * side))
        picture = _in_8_bits(_upright(stored))
        width, height = (
            max(length * side // max(picture.size), _LEAST_WORKING_SIDE) for length in picture.size
        )
        colours = _on_white(picture, "RGB").resize((width, height), Image.Resampling.BILINEAR)
        return np.asarray(colours), np.asarray(_on_white(picture, "L"))


@contextmanager
def _stored(data: bytes, name: str, most_pixels: int) -> Iterator["Picture"]:
    """Whatever goes wrong while it is in use becomes an UnreadPicture."""
    from PIL import Image

    too_large = UnreadPicture(
        tr(
            "{file} has more than the limit of {millions} million pixels.",
            file=name,
            millions=most_pixels // 10**6,
        )
    )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with _open(data) as stored:
                if stored.width * stored.height > most_pixels:
                    raise too_large
                yield stored
    except (StorageError, MemoryError):
        raise
    except Image.DecompressionBombError as error:
        raise too_large from error
    except Exception as error:  # a damaged file fails in more ways than Pillow lists
        if data[4:8] == b"ftyp":  # HEIC, as phones write, or AVIF with an older Pillow
            words = tr("Farshore cannot read the format of {file}. Save it as a PNG or a JPEG.", file=name)
        else:
            words = tr("{file} is not a picture, or is damaged.", file=name)
        raise UnreadPicture(words) from error


def _open(data: bytes) -> "Picture":
    from PIL import Image

    Image.init()
    known = [name for name in _FORMATS if name in Image.OPEN]
    return Image.open(io.BytesIO(data), formats=known)


def _upright(picture: "Picture") -> "Picture":
    """Turned as its EXIF says. If that is damaged, the pixels may still be sound."""
    from PIL import ImageOps

    picture.load()
    with suppress(Exception):
        ImageOps.exif_transpose(picture, in_place=True)
    return picture


def _in_8_bits(picture: "Picture") -> "Picture":
    """Pillow would cut deeper greys off at 255, which turns them white."""
    from PIL import Image

    if picture.mode == "LAB":
        return picture.getchannel("L")
    if not picture.mode.startswith(_DEEP_MODES):
        return picture
    values = np.nan_to_num(np.asarray(picture).astype(np.float32), copy=False)
    values *= 255 / (float(values.max()) or 1)  # white may be 1.0, 255, 4095 or 65535
    return Image.fromarray(np.clip(values, 0, 255, out=values).astype(np.uint8))


def _on_white(picture: "Picture", mode: str) -> "Picture":
    from PIL import Image

    if not picture.has_transparency_data:
        return picture.convert(mode)
    if picture.mode != "RGBA":
        picture = picture.convert("RGBA")
    paper = Image.new(mode, picture.size, "white")
    paper.paste(picture.convert(mode), mask=picture.getchannel("A"))
    return paper
