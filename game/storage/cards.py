"""The files of hunts and results. Like a postcard, each says the same in its ribbon and in its metadata."""

import base64
import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ..codes.spec import Place, WorldSpec
from ..errors import StorageError
from ..hunts.records import Card
from ..language import tr
from . import plots, ribbon
from .card_format import pack, unpack
from .folder import Folder
from .pictures import png_bytes
from .postcards import (
    CARDS_FOLDER,
    MAX_BYTES,
    NOTE,
    NotAPostcard,
    file_stem,
    place_in,
    ribbons_in,
    store_picture,
)
from .save_format import Damaged, TooNew
from .whole_files import read_limited, write_whole


def ribbon_of(card: Card) -> NDArray[np.uint8]:
    return ribbon.weave_long(pack(card))


def card_bytes(picture: NDArray[np.uint8], card: Card) -> bytes:
    return png_bytes(picture, {NOTE: f"{ribbon.LONG_VERSION} {base64.b64encode(pack(card)).decode()}"})


def store_card(folder: Folder, picture: NDArray[np.uint8], card: Card) -> Path:
    """Its name tells a teacher whose it is. Raises StorageError."""
    hunt = card.hunt
    names = [hunt.name] if hunt.name else [hunt.spec.name, hunt.level.value if hunt.level else ""]
    stem = file_stem("result", card.result.player, *names) if card.result else file_stem("hunt", *names)
    path = store_picture(folder, f"{CARDS_FOLDER}/{stem}", card_bytes(picture, card))
    if hunt.spec.row.stored and not card.result:
        put_land_beside(path, hunt.spec)
    return path


def land_file_name(spec: WorldSpec) -> str:
    return file_stem("", *plots.land_file_stem(spec).split("-")) + plots.SUFFIX


def put_land_beside(card_path: Path, spec: WorldSpec) -> None:
    """A real place's card opens only with its land file. Raises StorageError."""
    path = card_path.with_name(land_file_name(spec))
    if not os.path.lexists(path):
        write_whole(path, plots.land_bytes(spec))


def read_card(path: Path) -> Card:
    """Raises StorageError for any other file."""
    with suppress(NotAPostcard):
        if isinstance(card := read_any_card(path), Card):
            return card
    raise StorageError(
        tr("{file} is not a hunt's card, or the ribbon at its foot is cut off or too small.", file=path.name)
    )


def read_any_card(path: Path) -> Card | tuple[WorldSpec, Place]:
    """A hunt, a result or a postcard."""
    found = decode_any_card(read_limited(path, MAX_BYTES), path.name)
    return _with_land_from(path.parent, found) if isinstance(found, Card) else found


def decode_any_card(data: bytes, name: str) -> Card | tuple[WorldSpec, Place]:
    found = ribbons_in(data, name)
    if not found or found[0].version != ribbon.LONG_VERSION:
        return place_in(found, name)
    for woven in found:
        try:
            return unpack(woven.body or base64.b64decode(woven.code))
        except TooNew as error:
            raise StorageError(tr("{file} was made by a newer Farshore.", file=name)) from error
        except (Damaged, ValueError):
            continue
    raise StorageError(
        tr(
            "{file} is a hunt's card, but its ribbon is damaged, cut off or too small. Ask for it again.",
            file=name,
        )
    )


def _with_land_from(folder: Path, card: Card) -> Card:
    """A real place's land file is taken from beside its card, so that the two can be handed out together."""
    spec = card.hunt.spec
    if spec.row.stored:
        start_of_its_id = plots.land_file_stem(spec).rpartition("-")[2]
        for path in folder.glob(f"*{start_of_its_id}*{plots.SUFFIX}"):
            with suppress(StorageError):
                land = plots.read_land(path)
                if land.option("plot") == spec.option("plot"):
                    return replace(card, hunt=replace(card.hunt, spec=spec.changed(stored=land.stored)))
    return card
