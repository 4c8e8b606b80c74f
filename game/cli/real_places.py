"""The flags that go with an elevation file, and what `info` says of one."""

import argparse
from typing import Any

from ..codes.styles import CLIMATE
from ..elevation.assumptions import ANSWERS, CELL_UNIT, HEIGHT_UNIT
from ..elevation.raster import MOST_HEIGHT_M, Raster
from ..elevation.wishes import WIDTH_RANGE_KM, Wishes
from ..errors import FarshoreError
from ..language import tr, tr_later
from ..world.world import World
from ..worldgen.real.plot import STRETCH_RANGE

FLAGS = {
    "square": (
        "all|COLUMN,ROW,KM",
        tr_later("the part to walk: its middle, from the north-west, and its side"),
    ),
    "sea-level": ("M", tr_later("default 0 on a coast, and inland just under the lowest ground")),
    "heights": ("LOW,HIGH", tr_later("the lowest and highest points in metres, if the file does not say")),
    "width": ("KM", tr_later("of the whole file from west to east, if it does not say")),
    "stretch": ("TIMES", tr_later("make the land taller than life; default 1, which keeps slopes true")),
    "height-unit": ("|".join(ANSWERS[HEIGHT_UNIT]), tr_later("of its heights, if the file does not say")),
    "cell-unit": ("|".join(ANSWERS[CELL_UNIT]), tr_later("of its cells' size, if the file does not say")),
    "flip": ("", tr_later("swap north and south")),
    "keep-all": ("", tr_later("take a border of zeros, and spikes, as land")),
}
"""For each, the form of its value, if it takes one, and its help."""
_HEIGHT_RANGE_M = (-MOST_HEIGHT_M, MOST_HEIGHT_M)


def add_flags(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(tr("with --open and an elevation file (--climate applies too)"))
    for name, (metavar, words) in FLAGS.items():
        takes: dict[str, Any] = {"metavar": metavar} if metavar else {"action": "store_true"}
        group.add_argument(f"--{name}", dest=name, help=tr(words), **takes)


def refuse_flags(arguments: argparse.Namespace) -> None:
    """For a world that is not made from an elevation file."""
    for name in FLAGS:
        if getattr(arguments, name) is not None:
            raise FarshoreError(tr("--{flag} needs --open with an elevation file.", flag=name))


def wishes_in(arguments: argparse.Namespace) -> Wishes:
    def numbers(name: str, *ranges: tuple[float, float]) -> Any:
        """One number, or a tuple of several; or None if the flag was not given."""
        if (text := getattr(arguments, name)) is None:
            return None
        try:
            found = tuple(map(float, text.split(",") if len(ranges) > 1 else [text.replace(",", ".")]))
            if all(low <= number <= high for number, (low, high) in zip(found, ranges, strict=True)):
                return found if len(found) > 1 else found[0]
        except ValueError:
            pass
        low, high = ranges[-1]
        raise FarshoreError(
            tr(
                "--{flag} takes {form}, from {low:g} to {high:g}, not {text}.",
                flag=name,
                form=FLAGS[name][0],
                low=low,
                high=high,
                text=repr(text[:40]),
            )
        )

    def unit(name: str) -> str | None:
        if (text := getattr(arguments, name)) is None:
            return None
        form = FLAGS[name][0]
        if (word := str(text).lower().replace("meters", "metres")) not in form.split("|"):
            raise FarshoreError(
                tr("--{flag} takes {form}, not {text}.", flag=name, form=form, text=repr(text[:40]))
            )
        return word

    range_m = numbers("heights", _HEIGHT_RANGE_M, _HEIGHT_RANGE_M)
    if range_m and range_m[0] >= range_m[1]:
        raise FarshoreError(tr("--heights takes the lowest height first, and then a higher one."))
    whole = (arguments.square or "").lower() == "all"
    anywhere = (float("-inf"), float("inf"))
    return Wishes(
        square=None if whole else numbers("square", anywhere, anywhere, WIDTH_RANGE_KM),
        whole=whole,
        sea_level_m=numbers("sea-level", _HEIGHT_RANGE_M),
        climate=arguments.climate and CLIMATE.checked(CLIMATE.from_text(arguments.climate)),
        range_m=range_m,
        width_km=numbers("width", WIDTH_RANGE_KM),
        stretch=numbers("stretch", STRETCH_RANGE),
        flip=bool(arguments.flip),
        height_unit=unit("height-unit"),
        cell_unit=unit("cell-unit"),
        keep_all=bool(getattr(arguments, "keep-all")),
    )


def source_facts(raster: Raster) -> dict[str, Any]:
    """As read from the whole file. None is what it does not say."""
    east_m, north_m = raster.middle_cell_m or (None, None)
    totals = raster.totals
    return {
        "rows": raster.rows,
        "columns": raster.columns,
        "cell_east_m": east_m and round(east_m, 3),
        "cell_north_m": north_m and round(north_m, 3),
        "min_m": round(totals.lowest, 3) if raster.in_metres else None,
        "max_m": round(totals.highest, 3) if raster.in_metres else None,
        "voids": totals.voids,
    }


def model_facts(world: World) -> dict[str, Any]:
    """How a real place's world stands for the real one."""
    scale = world.scale
    return {
        "scale": scale.times,
        "stretch": scale.stretch,
        "sea_level_m": scale.sea_level_m,
        "square": scale.square or (0.0, 0.0, world.extent_m, world.extent_m),
    }
