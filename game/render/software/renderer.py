"""SoftwareRenderer: the Renderer protocol with no OpenGL."""

import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial

import numpy as np
import pygame
from numpy.typing import NDArray

from ...language import tr_later
from ...play.clock import START_HOUR
from ...world.world import World
from ..daylight import Daylight, daylight_at
from ..governor import Governor
from ..palette import palette_of
from ..renderer import BACKDROP, FrameStats, Overlay
from ..scenery import bake_for_walking
from ..view import Camera, Vector, View
from ..viewpoints import arriving
from ..weather.light import light_of
from . import textures
from .detail import DETAILS, LADDER, SoftwareDetail
from .landscape import Landscape, Shot, paint_landscape
from .lens import Lens
from .maps import GroundMaps
from .painter import SpritePainter
from .pixels import PIXEL_MASKS
from .showers import draw_showers
from .sky import cloud_dome
from .sprites import NO_FIRE, Sprites

Prepared = tuple[GroundMaps, Sprites]
Patches = list[tuple[pygame.Surface, pygame.Rect]]
"""The parts of the interface, and where each goes."""


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _picture_size(detail: SoftwareDetail, size: tuple[int, int]) -> tuple[int, int]:
    width, height = size
    rows = min(detail.rows, height)
    return max(1, round(width * rows / height)), rows


def _blank(size: tuple[int, int]) -> pygame.Surface:
    return pygame.Surface(size, 0, 32, PIXEL_MASKS)


def stretch(picture: pygame.Surface, window: pygame.Surface) -> None:
    if window.get_bytesize() == 4 and picture.get_masks()[:3] == window.get_masks()[:3]:
        pygame.transform.scale(picture, window.get_size(), window)
    else:  # such as Remote Desktop in 16-bit colour
        window.blit(pygame.transform.scale(picture, window.get_size()))


def _light_of(shot: Shot) -> Daylight:
    light = light_of(shot.view)
    return light.over(shot.maps.scenery.palette) if shot.maps.scenery else light


def _painter(picture: pygame.Surface, landscape: Landscape, sprites: Sprites) -> SpritePainter:
    outlook = landscape.outlook
    return SpritePainter(
        picture, landscape.ground, outlook.light, sprites.portraits, outlook.submerged, outlook.time_s
    )


class SoftwareRenderer:
    name = "software"

    def __init__(self, quality: str) -> None:
        self.quality = quality
        self.stats = FrameStats()
        self.description = tr_later("numpy and pygame, with no OpenGL")
        self._governor = Governor(len(LADDER), LADDER.index(DETAILS["medium"]))
        self._maps = GroundMaps(None, palette_of("temperate").deep)
        self._sprites: Sprites | None = None
        self._shot: Shot | None = None
        """The last that was asked for."""
        self._picture = _blank((1, 1))
        """Always the same surface: SDL packs a sprite afresh for each other one that it is drawn on."""
        self._second_thread = ThreadPoolExecutor(1, "landscape") if usable_cores() > 1 else None
        self._next_picture = _blank((1, 1))
        self._next_landscape: Future[Landscape] | None = None
        """What the second thread is painting on `_next_picture`."""
        self._held_patches: Patches | None = None
        """The interface waits for its picture, or its marks would slide about as the player turns."""

    def prepare_for_any_world(self) -> None:
        for make in (textures.rock, textures.grain, textures.waves, cloud_dome):
            make()  # each is cached, and slow to make in a frame

    def prepare(self, world: World) -> Prepared:
        scenery = bake_for_walking(world)
        maps = GroundMaps(scenery, scenery.palette.deep)
        maps.relight(daylight_at(START_HOUR))
        return maps, Sprites(scenery)

    def load(self, prepared: Prepared) -> Iterator[None]:
        maps, sprites = prepared
        assert maps.scenery is not None
        # Without this rehearsal, the first frame would take several times as long as any other.
        view = View(arriving(maps.scenery.world), START_HOUR)
        detail = self._detail
        shot = Shot(view, detail, _picture_size(detail, pygame.display.get_window_size()), maps)
        picture = _blank(shot.size)
        landscape = paint_landscape(picture, shot, _light_of(shot), NO_FIRE)
        yield
        yield from sprites.rehearse(
            _painter(picture, landscape, sprites), view, detail.woods_m, detail.grass_m
        )
        self._forget_the_shot()
        self._maps, self._sprites = prepared

    @property
    def _detail(self) -> SoftwareDetail:
        return DETAILS.get(self.quality) or LADDER[self._governor.rung]

    def warm_up(self) -> Iterator[None]:
        yield from ()

    def on_screen(
        self, camera: Camera, point: Vector, size: tuple[float, float]
    ) -> tuple[float, float] | None:
        lens = Lens(camera, (round(size[0]), round(size[1])))
        x, y, z = point
        right, up, ahead = lens.turned((x - camera.x, y - camera.y, z - camera.z))
        return lens.project_point(right, up, max(ahead, 0.05)) if ahead > 0 else None

    def adapt(self, frame_s: float) -> None:
        if self.quality == "auto":
            self._governor.hear(frame_s)

    def draw(self, view: View | None, overlay: Overlay | None, next_follows: bool = False) -> None:
        window = pygame.display.get_surface()
        assert window is not None
        detail = self._detail
        size = _picture_size(detail, window.get_size())
        shot = Shot(view, detail, size, self._maps) if view else None
        patches = [(overlay.surface.subsurface(rect), rect) for rect in overlay.covered] if overlay else []
        if next_follows and self._second_thread and shot and self._shot and self._shot.size == size:
            self._paint_one_behind(shot, self._second_thread)
            shown_patches = patches if self._held_patches is None else self._held_patches
            self._held_patches = [(patch.copy(), rect) for patch, rect in patches]
        else:
            self._paint_now(shot)
            shown_patches = patches
            self._held_patches = None

        if view is None:
            window.fill(BACKDROP)
        else:
            stretch(self._picture, window)
        window.fblits(shown_patches, pygame.BLEND_PREMULTIPLIED)
        start = time.perf_counter()
        pygame.display.flip()
        self.stats = FrameStats(detail.name, size, driver_s=time.perf_counter() - start)

    def capture(self, view: View, size: tuple[int, int]) -> NDArray[np.uint8]:
        self._catch_up()  # the second thread must not light the maps meanwhile
        detail = DETAILS.get(self.quality, LADDER[-1])
        shot = Shot(view, detail, _picture_size(detail, size), self._maps)
        picture = _blank(shot.size)
        self._paint_models(picture, self._landscape_job(picture, shot)(), patient=True)
        stretched = pygame.transform.scale(picture, size)
        return np.ascontiguousarray(pygame.surfarray.array3d(stretched).swapaxes(0, 1))

    def close(self) -> None:
        if self._second_thread:
            self._second_thread.shutdown()

    def _paint_now(self, shot: Shot | None) -> None:
        if shot == self._shot:
            self._catch_up()
            return
        self._forget_the_shot()
        if shot is not None:
            if self._picture.get_size() != shot.size:
                self._picture = _blank(shot.size)
            self._paint_models(self._picture, self._landscape_job(self._picture, shot)(), patient=False)
        self._shot = shot

    def _paint_one_behind(self, shot: Shot, second_thread: ThreadPoolExecutor) -> None:
        """Start this shot's landscape on the second thread, and meanwhile finish the shot before."""
        landscape = self._take_landscape()
        if shot != self._shot:
            self._shot = shot
            if self._next_picture.get_size() != shot.size:
                self._next_picture = _blank(shot.size)
            self._next_landscape = second_thread.submit(self._landscape_job(self._next_picture, shot))
        if landscape:
            self._paint_models(self._picture, landscape, patient=False)

    def _catch_up(self) -> None:
        if landscape := self._take_landscape():
            self._paint_models(self._picture, landscape, patient=False)

    def _forget_the_shot(self) -> None:
        self._take_landscape()
        self._shot = None

    def _take_landscape(self) -> Landscape | None:
        """Wait for the second thread, if it is at work, and copy what it painted."""
        started = self._next_landscape
        if started is None:
            return None
        self._next_landscape = None
        landscape = started.result()
        self._picture.blit(self._next_picture)
        return landscape

    def _landscape_job(self, picture: pygame.Surface, shot: Shot) -> Callable[[], Landscape]:
        light = _light_of(shot)
        fire = self._sprites.particles.nearest_fire(shot.view, light) if self._sprites else NO_FIRE
        return partial(paint_landscape, picture, shot, light, fire)

    def _paint_models(self, picture: pygame.Surface, landscape: Landscape, patient: bool) -> None:
        """Unless `patient`, only a few out-of-date portraits are repainted."""
        if self._sprites is None:
            return
        view, detail = landscape.shot.view, landscape.shot.detail
        self._sprites.portraits.begin_frame(patient)
        painter = _painter(picture, landscape, self._sprites)
        self._sprites.draw(painter, view, landscape.outlook.fire, detail.woods_m, detail.grass_m)
        draw_showers(painter, view)
