"""The pencil sketch of a clue. A card holds only where it was drawn from, and the finder's game draws it."""

from dataclasses import replace

import pygame

from ..hunts.records import Flag
from ..play.hunting.hunt_game import HUNT_HOUR
from ..render.renderer import Renderer
from ..render.view import View
from ..render.viewpoints import standing_at
from ..world.world import World
from .painter import Painter
from .pencil import sketch_of
from .surfaces import as_surface

SKETCH_PIXELS = (720, 360)
_FOV_DEG = 50.0


def sketch_of_clue(renderer: Renderer, world: World, flag: Flag) -> pygame.Surface:
    """The renderer must have this world loaded."""
    camera = standing_at(world, flag.x, flag.z, flag.clue.heading_deg, flag.clue.pitch_deg)
    view = View(replace(camera, fov_deg=_FOV_DEG), HUNT_HOUR)
    return as_surface(sketch_of(renderer.capture(view, SKETCH_PIXELS)))


def draw_sketch(painter: Painter, sketch: pygame.Surface, left: float, top: float, width: float) -> None:
    """It is half as tall as it is wide. Scaling is slow, so call this through `Painter.kept`."""
    size = painter.pixels(width), painter.pixels(width / 2)
    painter.picture(pygame.transform.smoothscale(sketch, size), left, top)
