"""The first half of a frame: sky, land and water."""

from dataclasses import dataclass

import pygame

from ..daylight import Daylight
from ..view import View
from .colouring import RaySetting, colour_ground
from .detail import SoftwareDetail
from .ground import Cast, cast
from .lens import Lens
from .maps import GroundMaps
from .sky import draw_sky
from .under_water import draw_surface


@dataclass(frozen=True)
class Shot:
    """All that a picture depends on."""

    view: View
    detail: SoftwareDetail
    size: tuple[int, int]
    maps: GroundMaps


@dataclass(frozen=True)
class Landscape:
    """What the second half needs to know, to paint models over it."""

    ground: Cast
    setting: RaySetting


def paint_landscape(
    picture: pygame.Surface, shot: Shot, light: Daylight, fire: tuple[float, ...]
) -> Landscape:
    view, detail, maps = shot.view, shot.detail, shot.maps
    camera = view.camera
    lens = Lens(camera, shot.size, detail.ray_px)
    maps.relight(light)
    level_m = maps.scenery.world.water_at(camera.x, camera.z) if maps.scenery else 0.0
    submerged = False
    if maps.scenery is not None and camera.y < level_m:
        light = light.under_water(maps.scenery.palette)
        submerged = True
    setting = RaySetting(maps, light, view.time_s, fire, submerged)
    ground = cast(maps, lens, detail.steps, detail.paired_m, submerged)
    colours = colour_ground(setting, ground)
    if submerged:
        draw_surface(picture, lens, light, level_m, view.looped_time_s)
    else:
        draw_sky(picture, lens, light, view.time_s, ground.sky_rows)
    ground.paint(picture, colours)
    return Landscape(ground, setting)
