"""A world's terrain in the formats that other programs read. Row 0 is north and column 0 is west."""

import io
import json
import struct
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..maths.grids import Floats, cell_triangles, enlarge, gradient, sample
from ..world.world import World
from .pictures import png_bytes
from .scale_notes import note_of

MOST_MESH_POINTS = 1025
"""Along a side. A finer world's mesh takes every second or fourth point."""
UNREAL_SIZES = (127, 253, 505, 1009, 2017, 4033)
"""The landscape sizes that Unreal recommends."""
_HIGHEST_STEP = 65535
_UNREAL_ZERO_STEP = 32768
_UNREAL_STEPS_PER_CM = 128  # at a Z scale of 1

# glTF's numbers for the kinds of value in an array.
_GLTF_BYTE = 5121
_GLTF_INTEGER = 5125
_GLTF_FLOAT = 5126
_GLB_HEADINGS_BYTES = 28  # that of the file, and one for each of its two chunks
_SCREEN_GAMMA = 2.2


def scale_of(world: World) -> dict[str, Any]:
    """What a game engine needs to turn 16-bit values back into metres."""
    low_m = float(world.heights.min())
    return {
        "code": world.code,
        "size": world.spec.size,
        "cell_m": world.cell_m,
        "extent_m": world.extent_m,
        "min_height_m": low_m,
        "max_height_m": world.top_m,
        "height_range_m": world.top_m - low_m,
    }


def unreal_scale_of(world: World) -> dict[str, Any]:
    """As `scale_of`, on the nearest of Unreal's sizes, with the numbers that its dialog asks for."""
    scale = scale_of(world)
    size = min(UNREAL_SIZES, key=lambda each: abs(each - world.spec.size))
    cell_m = world.extent_m / (size - 1)
    cm_per_step = (scale["height_range_m"] or 1) * 100 / _HIGHEST_STEP
    unreal = {
        "xy_scale": cell_m * 100,
        "z_scale": cm_per_step * _UNREAL_STEPS_PER_CM,
        "z_location": scale["min_height_m"] * 100 + cm_per_step * _UNREAL_ZERO_STEP,
    }
    return scale | {"size": size, "cell_m": cell_m, "unreal": unreal}


def _sixteen_bit(heights: Floats, scale: dict[str, Any]) -> NDArray[np.uint16]:
    steps = (heights - scale["min_height_m"]) * (_HIGHEST_STEP / (scale["height_range_m"] or 1))
    return np.clip(np.rint(steps), 0, _HIGHEST_STEP).astype("<u2")


def _png_with_its_scale(heights: Floats, scale: dict[str, Any]) -> bytes:
    return png_bytes(_sixteen_bit(heights, scale), {"Farshore heightmap": json.dumps(note_of(scale))})


def npy_bytes(world: World) -> bytes:
    file = io.BytesIO()
    np.save(file, world.heights, allow_pickle=False)
    return file.getvalue()


def r16_bytes(world: World) -> bytes:
    return _sixteen_bit(world.heights, scale_of(world)).tobytes()


def unity_raw_bytes(world: World) -> bytes:
    """Unity alone starts with the south row."""
    return _sixteen_bit(world.heights[::-1], scale_of(world)).tobytes()


def heightmap_png_bytes(world: World) -> bytes:
    return _png_with_its_scale(world.heights, scale_of(world))


def unreal_png_bytes(world: World) -> bytes:
    scale = unreal_scale_of(world)
    line = np.linspace(0, world.spec.size - 1, scale["size"], dtype=np.float32)
    heights = np.stack([sample(world.heights, row, line) for row in line])
    return _png_with_its_scale(heights, scale)


def glb_bytes(world: World, colours: NDArray[np.uint8]) -> bytes:
    """A glTF 2.0 mesh in metres, on the world's own axes. `colours` is any square grid of RGB over it."""
    size = min(world.spec.size, MOST_MESH_POINTS)
    heights = enlarge(world.heights, size)
    step_m = world.extent_m / (size - 1)
    line = np.arange(size, dtype=np.float32) * step_m
    positions = np.stack(np.broadcast_arrays(line, heights, line[:, None]), axis=-1).reshape(-1, 3)
    east, south = gradient(heights, step_m)
    normals = np.stack((-east, np.ones_like(east), -south), axis=-1).reshape(-1, 3)
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    # glTF's vertex colours are linear.
    linear = np.rint((np.arange(256) / 255) ** _SCREEN_GAMMA * 255).astype(np.uint8)
    step = (len(colours) - 1) // (size - 1)
    rgba = np.pad(linear[colours[::step, ::step, :3]].reshape(-1, 3), ((0, 0), (0, 1)), constant_values=255)
    indices = cell_triangles(size).astype("<u4").ravel()
    arrays: list[Floats] = [positions.astype("<f4"), normals.astype("<f4"), rgba, indices]
    starts = np.cumsum([0] + [array.nbytes for array in arrays]).tolist()
    kinds: list[dict[str, Any]] = [
        {
            "componentType": _GLTF_FLOAT,
            "type": "VEC3",
            "min": positions.min(0).tolist(),
            "max": positions.max(0).tolist(),
        },
        {"componentType": _GLTF_FLOAT, "type": "VEC3"},
        {"componentType": _GLTF_BYTE, "type": "VEC4", "normalized": True},
        {"componentType": _GLTF_INTEGER, "type": "SCALAR"},
    ]
    primitive = {"attributes": {"POSITION": 0, "NORMAL": 1, "COLOR_0": 2}, "indices": 3}
    document = {
        "asset": {"version": "2.0", "generator": "Farshore", "extras": note_of(scale_of(world))},
        "scene": 0,
        "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0, "name": "terrain"}],
        "meshes": [{"primitives": [primitive | {"material": 0}]}],
        "materials": [{"pbrMetallicRoughness": {"metallicFactor": 0}}],
        "buffers": [{"byteLength": starts[-1]}],
        "bufferViews": [
            {"buffer": 0, "byteOffset": starts[i], "byteLength": a.nbytes} for i, a in enumerate(arrays)
        ],
        "accessors": [{"bufferView": i, "count": len(a), **kinds[i]} for i, a in enumerate(arrays)],
    }
    text = json.dumps(document).encode("ascii")
    text += b" " * (-len(text) % 4)
    head = struct.pack(
        "<4sIII4s", b"glTF", 2, _GLB_HEADINGS_BYTES + len(text) + starts[-1], len(text), b"JSON"
    )
    return b"".join(
        (head, text, struct.pack("<I4s", starts[-1], b"BIN\0"), *(array.tobytes() for array in arrays))
    )
