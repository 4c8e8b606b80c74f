"""No shader is compiled in play: the driver has met every kind of draw call before the world is there."""

import ctypes
from dataclasses import replace

import pytest

from game.play.weather import Weather
from game.render.view import View
from game.render.viewpoints import arriving, standing_at
from tests.player import open_window
from tests.support import world_of

pytestmark = pytest.mark.slow


def kind_of_draw_call(device):
    """What a driver compiles for, as the driver itself reports it."""
    from game.render.gl.api import GL, integer
    from game.render.gl.device import SAMPLERS

    def texture(unit):
        GL.glActiveTexture(GL.GL_TEXTURE0 + unit)
        paths = (GL.GL_TEXTURE_MIN_FILTER, GL.GL_TEXTURE_MAG_FILTER, GL.GL_TEXTURE_WRAP_S)
        form = integer(GL.glGetTexLevelParameteriv, GL.GL_TEXTURE_2D, 0, GL.GL_TEXTURE_INTERNAL_FORMAT)
        return form, *(integer(GL.glGetTexParameteriv, GL.GL_TEXTURE_2D, way) for way in paths)

    def attribute(number):
        names = (
            f"GL_VERTEX_ATTRIB_ARRAY_{name}" for name in ("ENABLED", "SIZE", "TYPE", "STRIDE", "DIVISOR")
        )
        return tuple(integer(GL.glGetVertexAttribiv, number, getattr(GL, name)) for name in names)

    program = device._in_use
    name = next(name for name, each in device._programs.items() if each is program)
    samplers = [
        (sampler, texture(unit))
        for unit, sampler in enumerate(SAMPLERS)
        if GL.glGetUniformLocation(program.handle, ctypes.c_char_p(sampler.encode())) >= 0
    ]
    state = (GL.GL_BLEND, GL.GL_DEPTH_WRITEMASK, GL.GL_SAMPLES)
    return name, *samplers, *map(attribute, range(12)), *(integer(GL.glGetIntegerv, each) for each in state)


def views_of(world):
    places = [(each.x, each.z) for each in (*world.landmarks, *world.lakes)]
    places += [
        (float(river.x[len(river.x) // 2]), float(river.z[len(river.z) // 2])) for river in world.rivers[:2]
    ]
    for number, (x, z) in enumerate(places):
        yield View(standing_at(world, x + 9, z + 3, number * 97, -10), 12)
    at_sea = arriving(world)
    yield View(at_sea, 0, lit=frozenset((0, 1)), weather=Weather(aurora=1))
    yield View(at_sea, 9, glider=1, weather=Weather(shower=1, rainbow=1))
    yield View(replace(at_sea, y=-1), 12)


@pytest.mark.parametrize("quality", ["low", "medium", "high"])
def test_every_kind_of_draw_call_is_rehearsed(quality, monkeypatch):
    window = open_window("gl", (160, 90))
    from game.render.gl.meshes import GpuMesh

    kinds, draw = set(), GpuMesh._draw

    def spy(mesh, corners, *arguments):
        draw(mesh, corners, *arguments)
        if corners:
            kinds.add(kind_of_draw_call(mesh.device))

    monkeypatch.setattr(GpuMesh, "_draw", spy)
    try:
        renderer = window.renderer
        renderer.quality = quality
        list(renderer.warm_up())
        rehearsed = kinds.copy()
        window.load_now(world_of())
        kinds.clear()
        for view in views_of(world_of()):
            renderer.capture(view, (160, 90))
    finally:
        window.close()
    played = {kind for kind in kinds if kind[0][0] != "picture"}  # the title screen has drawn with that one
    assert played - rehearsed == set()
    assert {name for (name, _), *_ in played} == {name for (name, _), *_ in rehearsed}
