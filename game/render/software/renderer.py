"""SoftwareRenderer: the Renderer protocol with no OpenGL."""

import time
from collections.abc import Iterator

import numpy as np
import pygame
from numpy.typing import NDArray

from ...geometry.points import Vector
from ...language import tr_later
from ...modelling.palette import palette_of
from ...play.clock import START_HOUR
from ...world.world import World
from ..daylight import Daylight, daylight_at
from ..governor import Governor
from ..renderer import BACKDROP, FrameStats, Overlay
from ..scenery import bake_for_walking
from ..view import Camera, View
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
    setting = landscape.setting
    return SpritePainter(
        picture, landscape.ground, setting.light, sprites.portraits, setting.submerged, setting.time_s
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
        """What `_picture` shows."""
        self._picture = _blank((1, 1))
        """Always the same surface: SDL packs a sprite afresh for each other one that it is drawn on."""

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
        self._shot = None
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
        """Each frame is shown at once: leaving half of it to a second thread proved slower."""
        window = pygame.display.get_surface()
        assert window is not None
        detail = self._detail
        size = _picture_size(detail, window.get_size())
        shot = Shot(view, detail, size, self._maps) if view else None
        if shot is not None and shot != self._shot:
            if self._picture.get_size() != size:
                self._picture = _blank(size)
            self._paint(self._picture, shot, patient=False)
            self._shot = shot
        if view is None:
            window.fill(BACKDROP)
        else:
            stretch(self._picture, window)
        if overlay is not None:
            for rect in overlay.covered:
                window.blit(overlay.surface, rect, rect, pygame.BLEND_PREMULTIPLIED)
        start = time.perf_counter()
        pygame.display.flip()
        self.stats = FrameStats(detail.name, size, driver_s=time.perf_counter() - start)

    def capture(self, view: View, size: tuple[int, int]) -> NDArray[np.uint8]:
        detail = DETAILS.get(self.quality, LADDER[-1])
        shot = Shot(view, detail, _picture_size(detail, size), self._maps)
        picture = _blank(shot.size)
        self._paint(picture, shot, patient=True)
        stretched = pygame.transform.scale(picture, size)
        return np.ascontiguousarray(pygame.surfarray.array3d(stretched).swapaxes(0, 1))

    def close(self) -> None:
        """It holds nothing but memory."""

    def _paint(self, picture: pygame.Surface, shot: Shot, patient: bool) -> None:
        """Unless `patient`, only a few out-of-date portraits are repainted."""
        sprites = self._sprites
        light = _light_of(shot)
        fire = sprites.particles.nearest_fire(shot.view, light) if sprites else NO_FIRE
        landscape = paint_landscape(picture, shot, light, fire)
        if sprites is not None:
            sprites.portraits.begin_frame(patient)
            painter = _painter(picture, landscape, sprites)
            sprites.draw(painter, shot.view, fire, shot.detail.woods_m, shot.detail.grass_m)
            draw_showers(painter, shot.view)
