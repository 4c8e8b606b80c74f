"""Have the driver compile every shader before the world that needs it is there.

A driver compiles a shader when it is first drawn with, and again for each new kind of vertex, texture or
blending. So each kind of draw call is rehearsed here with stand-ins, while the world is being built.
"""

from collections.abc import Generator
from contextlib import ExitStack, closing
from typing import NamedTuple

import numpy as np

from ..particles import LAYOUT as PARTICLE_LAYOUT
from ..things.foot_shadows import LAYOUT as OVAL_LAYOUT
from .api import GL
from .detail import GLDetail
from .device import Device
from .glsl import GROUND_VARIANTS, switches_of
from .lit_map import LitMap
from .meshes import GpuMesh, InstancedMesh
from .poses import CORNER_LAYOUT, ROW_LAYOUT
from .targets import Targets
from .textures import Texture, mipmaps_of

_PICTURE_SIZE = (33, 19)
_MAP_SIZE = 128


class Act(NamedTuple):
    """One kind of draw call. A test checks that the passes make no other."""

    program: str
    switches: tuple[str, ...]
    layout: tuple[int, ...]
    row_layout: tuple[int, ...] = ()
    """Of its instances, if it is instanced."""
    blends: bool = False
    writes_depth: bool = True
    mirrored: bool = False


def acts_of(detail: GLDetail) -> list[Act]:
    ground = "terrain" if detail.fine else "plain_terrain"
    things = Act("model", ("THING",), CORNER_LAYOUT, ROW_LAYOUT)
    still_things = Act("model", ("THING",), CORNER_LAYOUT + ROW_LAYOUT)
    woods = Act("woods", (), (4, 0, 0, 0))
    acts = [Act(ground, switches, (4,)) for switches in GROUND_VARIANTS]
    acts += [
        Act("model", (), (3, 3, 3, 3), (4, 3, 3)),
        things,
        still_things,
        woods,
        Act("water", switches_of(FINE=detail.fine, REFLECT=detail.mirror), (3,), blends=True),
        Act("water", ("RIVER",), (3, 3), blends=True),
        Act("sky", switches_of(FINE=detail.fine), (3,), writes_depth=False),
        Act("sky", switches_of(NIGHT=True, FINE=detail.fine), (3,), writes_depth=False),
        Act("sky_light", (), (3, 4), blends=True, writes_depth=False),
        Act("particle", (), (2,), tuple(PARTICLE_LAYOUT), blends=True, writes_depth=False),
        Act("oval", (), (2,), OVAL_LAYOUT, blends=True, writes_depth=False),
        Act("shower", (), (2, 4), blends=True, writes_depth=False),
    ]
    if detail.mirror:
        acts += [
            Act(ground, ("MIRROR",), (4,), mirrored=True),
            things._replace(switches=("THING", "MIRROR"), mirrored=True),
            still_things._replace(switches=("THING", "MIRROR"), mirrored=True),
            woods._replace(switches=("MIRROR",), mirrored=True),
        ]
    return acts


def rehearse(device: Device, detail: GLDetail, patterns: dict[str, Texture]) -> Generator[None, None, None]:
    """Frames may be drawn between its steps, but each step leaves other textures bound."""
    with closing(_Stage(device, detail, patterns)) as stage:
        if not detail.fine:
            device.program("relight")
            yield
            stage.relight()
            yield
        for act in acts_of(detail):
            device.program(act.program, *act.switches)
            yield
            stage.perform(act)
            yield


class _Stage:
    """Tiny textures and framebuffers, of the same kinds as a world's."""

    def __init__(self, device: Device, detail: GLDetail, patterns: dict[str, Texture]) -> None:
        self._device = device
        self._detail = detail
        self._owned = ExitStack()
        self._targets = self._owned.enter_context(closing(Targets(device)))
        self._lit_map = LitMap(device, _MAP_SIZE, (0, 0, 0))
        blank = np.zeros((4, 4, 4), dtype=np.uint8)
        colours = Texture(device, (4, 4), mipmaps_of(blank))
        rock = Texture(device, (4, 4), mipmaps_of(blank), repeat=True)
        paths = Texture(device, (4, 4), [blank[0]])
        reflection = Texture(device, _PICTURE_SIZE)
        for part in (self._lit_map, colours, rock, paths, reflection):
            self._owned.callback(part.free)
        self._textures = patterns | {
            "u_colour_map": colours,
            "u_light_map": colours,
            "u_lit_map": self._lit_map.texture,
            "u_path_map": paths,
            "u_rock_face": rock,
            "u_reflection": reflection,
        }

    def _set_up(self, blends: bool) -> None:
        for sampler, texture in self._textures.items():
            texture.bind(sampler, blend_mipmaps=self._detail.fine)
        self._device.switch(GL.GL_BLEND, blends)
        self._device.set_frame(np.zeros(4, dtype=np.float32).tobytes())

    def relight(self) -> None:
        self._set_up(blends=False)
        self._lit_map.catch_up(passage=0.5)
        GL.glFinish()

    def perform(self, act: Act) -> None:
        device = self._device
        self._set_up(act.blends)
        self._lit_map.texture.use_mipmaps("NEAR" not in act.switches)
        samples = 0 if act.mirrored else min(self._detail.samples, device.samples)
        self._targets.get("mirror" if act.mirrored else "world", _PICTURE_SIZE, samples).begin()
        shape = _zeros(3, act.layout)
        if act.row_layout:
            mesh: GpuMesh = (instanced := InstancedMesh(device, act.layout, shape, act.row_layout))
            instanced.place(_zeros(1, act.row_layout).tobytes())
        else:
            mesh = GpuMesh(device, act.layout, shape)
        device.use(act.program, *act.switches)
        device.switch(GL.GL_DEPTH_TEST, True)
        GL.glDepthMask(act.writes_depth)
        mesh.draw()
        GL.glDepthMask(True)
        device.switch(GL.GL_DEPTH_TEST, False)
        GL.glFinish()
        mesh.free()

    def close(self) -> None:
        self._owned.close()


def _zeros(count: int, layout: tuple[int, ...]) -> np.ndarray:
    return np.zeros((count, sum(max(size, 1) for size in layout)), dtype=np.float32)
