"""GLRenderer: the Renderer protocol on OpenGL 2.1 or later."""

import time
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pygame
from numpy.typing import NDArray

from ...geometry.points import Vector
from ...modelling.palette import palette_of
from ...play.clock import START_HOUR
from ...world.world import World
from .. import patterns
from ..display_wait import DisplayWait
from ..frustum import Frustum
from ..governor import Governor
from ..particles import LAYOUT as PARTICLE_LAYOUT
from ..renderer import BACKDROP, FrameStats, Overlay
from ..view import Camera, View
from ..viewpoints import arriving
from ..weather.light import light_of
from .api import GL
from .detail import DETAILS, LADDER, LEAN, MEDIUM, SHARP_LOW, GLDetail
from .device import Device
from .frame import Frame
from .health import Guard
from .loaded_world import LoadedWorld, Prepared, prepare, prepare_for_any_world
from .meshes import UNIT_SQUARE, InstancedMesh
from .overlay import OverlayPass
from .rehearsal import rehearse
from .sky import SkyPass
from .targets import Targets
from .textures import Texture, mipmaps_of
from .water import SeaPass
from .weather import ShowerPass, SkyLightPass


class _Plan(NamedTuple):
    frame: Frame
    loaded: LoadedWorld | None
    uniforms: bytes
    passes: dict[str, Callable[[], None]]


def _refresh_hz() -> int:
    try:
        return pygame.display.get_current_refresh_rate()
    except pygame.error:  # some screens do not say
        return 0


class GLRenderer:
    name = "gl"

    def __init__(self, quality: str, guard: Guard) -> None:
        self.device = device = Device(guard)
        self._guard = guard
        self.description = device.description
        self.quality = quality
        self.stats = FrameStats()
        rungs = sum(rung.name in guard.qualities for rung in LADDER)
        start = min(LADDER.index(SHARP_LOW if device.on_cpu else MEDIUM), rungs - 1)
        self._governor = Governor(rungs, start, LADDER.index(LEAN))
        self._display_wait = DisplayWait()
        self._waited_s = 0.0
        self._patterns = {
            sampler: Texture(device, (patterns.SIZE,) * 2, mipmaps_of(make()), repeat=True)
            for sampler, make in (
                ("u_grain", patterns.turf),
                ("u_waves", patterns.waves),
                ("u_clouds", patterns.clouds),
            )
        }
        self._sky = SkyPass(device)
        self._sea = SeaPass(device)
        self._showers = ShowerPass(device)
        self._sky_lights = SkyLightPass(device)
        self._overlay = OverlayPass(device)
        self._discs = InstancedMesh(device, (2,), UNIT_SQUARE * 2 - 1, PARTICLE_LAYOUT)
        self._disc_rows: object = None
        self._warm: set[str] = set()
        self._screen = Targets(device)
        self._painted: object = None
        self._picture: Texture | None = None
        self._is_held_back = False
        """Whether the last frame is still to be shown."""
        self._loaded: LoadedWorld | None = None
        self._bound: tuple[LoadedWorld | None, bool] | None = None
        GL.glDepthFunc(GL.GL_LEQUAL)
        GL.glBlendFunc(GL.GL_ONE, GL.GL_ONE_MINUS_SRC_ALPHA)
        GL.glClearColor(0, 0, 0, 0)

    def prepare_for_any_world(self) -> None:
        prepare_for_any_world()

    def prepare(self, world: World) -> Prepared:
        return prepare(world)

    def warm_up(self) -> Iterator[None]:
        if (detail := self._detail).name in self._warm:
            return
        with closing(rehearse(self.device, detail, self._patterns)) as steps:
            self.device.health.before_using(detail)
            for _ in steps:
                self._bound = None
                yield
        self._warm.add(detail.name)

    def load(self, prepared: Prepared) -> Iterator[None]:
        loaded: LoadedWorld | None = LoadedWorld(self.device, prepared)
        assert loaded is not None
        try:
            yield from loaded.upload(self._detail)
            yield from self.warm_up()
            # Choosing what to draw makes its meshes, which would double the length of the first frame.
            first_view = View(arriving(loaded.world), START_HOUR)
            self._plan(first_view, self._detail, pygame.display.get_window_size(), loaded)
            self.device.health.check()
            yield
            loaded, self._loaded = self._loaded, loaded
        finally:
            if loaded is not None:
                loaded.free()

    def on_screen(
        self, camera: Camera, point: Vector, size: tuple[float, float]
    ) -> tuple[float, float] | None:
        frustum = Frustum(camera, size[0] / size[1])
        right, up, ahead = frustum.local(*point)
        if ahead <= 0:
            return None
        across, down = right / ahead / frustum.tan_x, -up / ahead / frustum.tan_y
        return size[0] / 2 * (1 + across), size[1] / 2 * (1 + down)

    def adapt(self, frame_s: float) -> None:
        if self.quality != "auto":
            return
        rung = self._governor.rung
        self._governor.hear(self._display_wait.work_in(frame_s, self._waited_s, _refresh_hz()))
        if self._governor.rung != rung:
            self._display_wait = DisplayWait()

    @property
    def _detail(self) -> GLDetail:
        detail = DETAILS.get(self.quality) or LADDER[self._governor.rung]
        return detail if detail.name in self._guard.qualities else self._best_detail

    @property
    def _best_detail(self) -> GLDetail:
        return DETAILS[self._guard.qualities[-1]]

    def draw(self, view: View | None, overlay: Overlay | None, next_follows: bool = False) -> None:
        device = self.device
        detail = self._detail
        device.health.before_using(detail)
        window = pygame.display.get_window_size()
        device.draw_calls = 0
        device.triangles = 0
        scale = min(detail.scale, device.largest / max(window))
        size = max(1, round(window[0] * scale + 0.49)), max(1, round(window[1] * scale))
        wanted = view, detail, size, self._loaded, next_follows
        is_new = wanted != self._painted
        plan = self._plan(view, detail, size, self._loaded, next_follows) if view and is_new else None
        start = time.perf_counter()
        if self._is_held_back and next_follows:
            self._show()
        if is_new:
            self._painted = wanted
            self._picture = self._paint(plan, self._screen) if plan else None
        self._overlay.take(overlay)
        # A driver that runs on the CPU goes on filling this picture while Python works out the next.
        self._is_held_back = next_follows and device.on_cpu
        if self._is_held_back:
            device.start_filling()
        else:
            self._show()
        driver_s = time.perf_counter() - start
        device.health.after_frame(plan is not None and self._loaded is not None, next_follows)
        self.stats = FrameStats(detail.name, size, device.draw_calls, device.triangles, driver_s)

    def _show(self) -> None:
        self.device.bind_framebuffer(0)
        window = pygame.display.get_window_size()
        GL.glViewport(0, 0, *window)
        if self._picture:
            self._overlay.stretch(self._picture, window)
        else:
            GL.glClearColor(*(share / 255 for share in BACKDROP), 1)
            GL.glClear(GL.GL_COLOR_BUFFER_BIT)
            GL.glClearColor(0, 0, 0, 0)
        self._overlay.draw()
        if self.quality == "auto" and self._display_wait.is_measuring:
            self._flip_and_time_the_wait()
        else:
            pygame.display.flip()

    def _flip_and_time_the_wait(self) -> None:
        GL.glFinish()
        finished = time.perf_counter()
        pygame.display.flip()
        GL.glFinish()  # some drivers put off the wait until the next call
        self._waited_s = time.perf_counter() - finished

    def capture(self, view: View, size: tuple[int, int]) -> NDArray[np.uint8]:
        # A still picture can afford full scale; and where no frame has been timed, every detail.
        detail = self._detail if self.quality != "auto" or self.stats.detail else self._best_detail
        self.device.health.before_using(detail)
        if self.quality == "auto":
            detail = replace(detail, scale=1)
        inner = max(1, round(size[0] * detail.scale)), max(1, round(size[1] * detail.scale))
        with closing(Targets(self.device)) as targets:
            picture = self._paint(self._plan(view, detail, inner, self._loaded), targets)
            whole = targets.get("whole", size)
            whole.begin()
            self._overlay.stretch(picture, size)
            return whole.read()

    def _plan(
        self,
        view: View,
        detail: GLDetail,
        size: tuple[int, int],
        loaded: LoadedWorld | None,
        can_wait: bool = False,
    ) -> _Plan:
        """Choose what to draw. None of this waits for the driver to finish the frame before."""
        frame = (
            loaded.begin_frame(view, detail, size, can_wait)
            if loaded
            else Frame(view, light_of(view), detail, size)
        )
        uniforms = loaded.uniforms(frame) if loaded else frame.uniforms()
        return _Plan(frame, loaded, uniforms, self._passes(frame, loaded))

    def _paint(self, plan: _Plan, targets: Targets) -> Texture:
        frame, loaded, uniforms, passes = plan
        detail = frame.detail
        size = frame.size
        if self._bound != (loaded, detail.fine):
            self._bound = loaded, detail.fine
            for sampler, texture in (self._patterns | (loaded.maps if loaded else {})).items():
                texture.bind(sampler, blend_mipmaps=detail.fine)
        self.device.switch(GL.GL_BLEND, False)
        self.device.switch(GL.GL_DEPTH_TEST, True)
        if loaded is not None and detail.mirror:
            mirror = targets.get("mirror", (size[0] // 2 + 1, size[1] // 2 + 1))
            mirror.begin()
            loaded.draw_reflection(frame)
            assert mirror.texture is not None
            mirror.texture.bind("u_reflection")
        self.device.set_frame(uniforms)
        lit_map = loaded.lit_map if loaded and not detail.fine else None
        if lit_map:
            lit_map.catch_up(frame.light.passage)
        target = targets.get("world", size, min(detail.samples, self.device.samples))
        # Water that is clear still hides the sky, so the haze must show through it rather than black.
        GL.glClearColor(*frame.light.horizon.tolist(), 1)
        target.begin()
        GL.glClearColor(0, 0, 0, 0)
        if lit_map:  # llvmpipe ends a batch here anyway, to wait for the lit map, and its fence must be kept
            self.device.start_filling()
        for draw in passes.values():
            draw()
        GL.glDepthMask(True)
        self.device.switch(GL.GL_CULL_FACE, False)
        self.device.switch(GL.GL_DEPTH_TEST, False)
        if lit_map:
            self.device.switch(GL.GL_BLEND, False)
            lit_map.redraw()
        if target.texture is None:
            sampled = target
            target = targets.get("resolved", size, exact=True)
            sampled.resolve_into(target)
        targets.free_unused()
        assert target.texture is not None
        return target.texture

    def _passes(self, frame: Frame, loaded: LoadedWorld | None) -> dict[str, Callable[[], None]]:
        """By name, in the order in which they are drawn."""
        sky = partial(self._draw_sky, frame)
        if loaded is None:
            open_sea = partial(self._sea.draw, frame, palette_of("temperate").deep, None)
            return {"blending": self._start_blending, "sea": open_sea, "sky": sky}
        return {
            **loaded.land_passes(frame),
            "blending": self._start_blending,
            **loaded.water_passes(frame, self._sea),
            "sky": sky,
            "sky lights": partial(self._sky_lights.draw, frame),
            "particles": partial(self._draw_particles, frame, loaded),
            "showers": partial(self._showers.draw, frame),
        }

    def _start_blending(self) -> None:
        self.device.switch(GL.GL_BLEND, True)

    def _draw_sky(self, frame: Frame) -> None:
        """From here on nothing hides what is behind it."""
        GL.glDepthMask(False)
        self.device.switch(GL.GL_BLEND, False)
        self._sky.draw(frame)
        self._start_blending()

    def _draw_particles(self, frame: Frame, loaded: LoadedWorld) -> None:
        self.device.use("particle")
        rows = loaded.particles.rows(frame.view, frame.light, frame.submerged)
        if rows is not self._disc_rows:
            self._disc_rows = rows
            self._discs.place(rows.tobytes())
        self._discs.draw()

    def close(self) -> None:
        parts: list[Any] = [self._sky, self._sea, self._overlay, self._discs, self._loaded]
        for part in (*parts, self._showers, self._sky_lights, *self._patterns.values()):
            if part is not None:
                part.free()
        self._screen.close()
        self.device.close()
