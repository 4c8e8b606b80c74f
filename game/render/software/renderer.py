"""SoftwareRenderer: the Renderer protocol with no OpenGL."""

import time
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pygame
from numpy.typing import NDArray

from ...language import tr_later
from ...play.clock import START_HOUR
from ...world.world import World
from ..daylight import daylight_at
from ..governor import Governor
from ..palette import palette_of
from ..renderer import BACKDROP, FrameStats, Overlay
from ..scenery import bake_for_walking
from ..view import Camera, Vector, View
from ..weather.light import light_of
from . import textures
from .colouring import Outlook, colour_ground
from .ground import cast
from .lens import Lens
from .maps import GroundMaps
from .painter import SpritePainter
from .pixels import PIXEL_MASKS
from .showers import draw_showers
from .sky import cloud_dome, draw_sky
from .sprites import Sprites
from .under_water import draw_surface


@dataclass(frozen=True)
class SoftwareDetail:
    name: str
    rows: int
    """The picture's height before it is stretched over the window."""
    ray_px: int
    """Columns of the picture for each ray."""
    steps: int
    """Samples along each ray."""
    woods_m: float
    """The last trees go here; the woods thin out on the way."""
    grass_m: float
    paired_m: float
    """Out to here, the ground is coloured two rows at a time."""


LADDER = (
    SoftwareDetail("low", 180, 2, 100, 1000, 6, 20),
    SoftwareDetail("low", 240, 2, 108, 1300, 7, 20),
    SoftwareDetail("medium", 360, 3, 124, 1800, 9, 20),
    SoftwareDetail("high", 540, 2, 260, 4000, 20, 0),
)
_DETAILS = {detail.name: detail for detail in LADDER}

Prepared = tuple[GroundMaps, Sprites | None]


def _stretch(picture: pygame.Surface, window: pygame.Surface) -> None:
    if window.get_bytesize() == 4 and picture.get_masks()[:3] == window.get_masks()[:3]:
        pygame.transform.scale(picture, window.get_size(), window)
    else:  # such as Remote Desktop in 16-bit colour
        window.blit(pygame.transform.scale(picture, window.get_size()))


class SoftwareRenderer:
    name = "software"

    def __init__(self, quality: str) -> None:
        self.quality = quality
        self.stats = FrameStats()
        self.description = tr_later("numpy and pygame, with no OpenGL")
        self._governor = Governor(len(LADDER), LADDER.index(_DETAILS["medium"]))
        self._world: Prepared = GroundMaps(None, palette_of("temperate").deep), None
        self._painted: object = None
        self._picture = pygame.Surface((1, 1), 0, 32, PIXEL_MASKS)
        """Always the same surface: SDL packs a sprite afresh for each other one that it is drawn on."""

    def prepare(self, world: World) -> Prepared:
        scenery = bake_for_walking(world)
        maps = GroundMaps(scenery, scenery.palette.deep)
        maps.relight(daylight_at(START_HOUR))
        for make in (textures.rock, textures.grain, textures.waves, cloud_dome):
            make()  # each is cached, and slow to make in a frame
        return maps, Sprites(scenery)

    def load(self, prepared: Prepared) -> Iterator[None]:
        yield
        self._world = prepared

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
        detail = _DETAILS.get(self.quality) or LADDER[self._governor.rung]
        assert window is not None
        rows = min(detail.rows, window.get_height())
        size = max(1, round(window.get_width() * rows / window.get_height())), rows
        if (wanted := (view, detail, size, self._world)) != self._painted:
            self._painted = wanted
            if self._picture.get_size() != size:
                self._picture = pygame.Surface(size, 0, 32, PIXEL_MASKS)
            if view is not None:
                self._paint(self._picture, view, detail, patient=False)
        if view is None:
            window.fill(BACKDROP)
        else:
            _stretch(self._picture, window)
        if overlay is not None:
            for rect in overlay.covered:
                window.blit(overlay.surface, rect, rect, pygame.BLEND_PREMULTIPLIED)
        start = time.perf_counter()
        pygame.display.flip()
        self.stats = FrameStats(detail.name, size, driver_s=time.perf_counter() - start)

    def capture(self, view: View, size: tuple[int, int]) -> NDArray[np.uint8]:
        detail = _DETAILS.get(self.quality, LADDER[-1])
        rows = min(detail.rows, size[1])
        picture = pygame.Surface((max(1, round(size[0] * rows / size[1])), rows), 0, 32, PIXEL_MASKS)
        self._paint(picture, view, detail, patient=True)
        return np.ascontiguousarray(
            pygame.surfarray.array3d(pygame.transform.scale(picture, size)).swapaxes(0, 1)
        )

    def _paint(self, picture: pygame.Surface, view: View, detail: SoftwareDetail, patient: bool) -> None:
        """Unless `patient`, only a few out-of-date portraits are repainted."""
        maps, sprites = self._world
        lens = Lens(view.camera, picture.get_size(), detail.ray_px)
        light = light_of(view)
        if maps.scenery is not None:
            light = light.over(maps.scenery.palette)
        maps.relight(light)
        scenery = maps.scenery
        camera = view.camera
        submerged = False
        if scenery is not None and camera.y < scenery.world.water_at(camera.x, camera.z):
            light = light.under_water(scenery.palette)
            submerged = True
        fire = sprites.particles.nearest_fire(view, light) if sprites else (0.0,) * 4
        ground = cast(maps, lens, detail.steps, detail.paired_m, submerged)
        colours = colour_ground(Outlook(maps, light, view.time_s, fire, submerged), ground)

        if scenery is not None and submerged:
            draw_surface(picture, lens, light, scenery.world.water_at(camera.x, camera.z), view.looped_time_s)
        else:
            draw_sky(picture, lens, light, view.time_s, ground.sky_rows)
        ground.paint(picture, colours)
        if sprites is not None:
            sprites.portraits.begin_frame(patient)
            painter = SpritePainter(picture, ground, light, sprites.portraits, submerged, view.time_s)
            sprites.draw(painter, view, fire, detail.woods_m, detail.grass_m)
            draw_showers(painter, view)

    def close(self) -> None:
        """It holds nothing but memory."""
