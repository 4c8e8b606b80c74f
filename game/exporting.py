"""Every kind of export, for the command line and the pause menu alike."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from .codes.spec import WorldSpec
from .language import tr, tr_later
from .render.scenery import bake
from .storage import exports, plots
from .storage.exr import exr_bytes
from .world.world import World


def _map_bytes(world: World) -> bytes:
    from .ui.maps.pictures import map_card_bytes  # late, so that the other exports do without pygame

    return map_card_bytes(world)


def _glb_bytes(world: World) -> bytes:
    return exports.glb_bytes(world, bake(world).colour)


def scale_note(world: World) -> str:
    scale = exports.scale_of(world)
    return tr(
        "{size} by {size} points, {cell_m:g} m apart. "
        "In 16 bits, 0 is {low_m:.3f} m and 65535 is {high_m:.3f} m.",
        size=scale["size"],
        cell_m=scale["cell_m"],
        low_m=scale["min_height_m"],
        high_m=scale["max_height_m"],
    )


def _metres_note(world: World) -> str:
    return tr(
        "{size} by {size} points, {cell_m:g} m apart. Heights are in metres, with the sea at 0.",
        size=world.spec.size,
        cell_m=world.cell_m,
    )


def _unity_note(world: World) -> str:
    scale = exports.scale_of(world)
    return tr(
        "In Unity's Import Raw, choose 16 bits, Windows byte order and no flip. "
        "Set the size to {side_m:g} by {range_m:.3f} by {side_m:g}, "
        "and the terrain's Y position to {low_m:.3f}.",
        side_m=scale["extent_m"],
        range_m=scale["height_range_m"],
        low_m=scale["min_height_m"],
    )


def _unreal_note(world: World) -> str:
    scale = exports.unreal_scale_of(world)
    return tr(
        "{size} by {size} points. In Unreal's Import from File, set the X and Y scale to {xy_scale:.3f}, "
        "the Z scale to {z_scale:.3f} and the Z location to {z_location:.1f}.",
        size=scale["size"],
        **scale["unreal"],
    )


def _land_note(world: World) -> str:
    return tr("Send that file to a friend, to drop on their Farshore window.")


@dataclass(frozen=True)
class Export:
    suffix: str
    title: str
    make: Callable[[World], bytes]
    note: Callable[[World], str] | None = None
    """What one needs to know to use the file."""
    scale: Callable[[World], dict[str, Any]] | None = None
    """The same as numbers, to go in a note beside the file."""


_LAND_FILE = "farshore"
EXPORTS = {
    _LAND_FILE: Export(
        plots.SUFFIX, tr_later("For a friend"), lambda world: plots.land_bytes(world.spec), _land_note
    ),
    "png": Export(
        ".png", tr_later("16-bit heightmap"), exports.heightmap_png_bytes, scale_note, exports.scale_of
    ),
    "r16": Export(".r16", tr_later("Raw 16-bit heightmap"), exports.r16_bytes, scale_note, exports.scale_of),
    "glb": Export(".glb", tr_later("Coloured mesh"), _glb_bytes),
    "map": Export(".png", tr_later("Map picture"), _map_bytes),
    "npy": Export(".npy", tr_later("numpy array, in metres"), exports.npy_bytes, scale=exports.scale_of),
    "exr": Export(
        ".exr", tr_later("For Godot"), lambda world: exr_bytes(world.heights), _metres_note, exports.scale_of
    ),
    "raw": Export(".raw", tr_later("For Unity"), exports.unity_raw_bytes, _unity_note, exports.scale_of),
    "unreal": Export(
        ".png", tr_later("For Unreal"), exports.unreal_png_bytes, _unreal_note, exports.unreal_scale_of
    ),
}


def exports_for(spec: WorldSpec) -> dict[str, Export]:
    """Only a real place has a land file."""
    return {name: export for name, export in EXPORTS.items() if name != _LAND_FILE or spec.row.stored}
