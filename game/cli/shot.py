"""The `shot` command: one frame from the game's own renderer, with no window to see."""

import argparse
import sys
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ..codes.codes import format_code
from ..codes.spec import Place
from ..errors import FarshoreError, GraphicsError
from ..features.features import with_earthworks
from ..language import tr
from ..play.animals.watcher import Watcher
from ..play.animals.wildlife import Wildlife
from ..play.body import Body
from ..play.clock import START_HOUR
from ..play.obstacles import Obstacles
from ..play.weather import NAMED_WEATHER
from ..render.view import Camera, View
from ..render.viewpoints import camera_at, from_summit, orbit, standing_at
from ..shell.window import Window, start_display
from ..storage.pictures import png_bytes
from ..storage.postcards import postcard_bytes
from ..storage.settings import Settings
from ..storage.whole_files import write_whole
from ..ui.maps.pictures import chart_picture
from ..ui.postcard import VIEW_SIZE, make_postcard
from ..ui.surfaces import as_pixels
from ..world.world import EYE_M, World
from ..worldgen.generate import generate
from .arguments import Report, world_named
from .output import check_output
from .shot_weather import day_with, weather_on

_AERIAL_HEADING_DEG = 322
_SPAWN_PITCH_DEG = 3
_ANIMATION_TIME_S = 40.0


def shot(arguments: argparse.Namespace) -> Report:
    spec, place = world_named(arguments)
    if arguments.postcard and arguments.view == "map":
        raise FarshoreError(tr("A postcard shows a place, so it cannot be of the map."))
    check_output(arguments, (".png",))
    world = with_earthworks(generate(spec))
    size = arguments.window or Settings().window
    renderer = None
    hour = place.hour if place else START_HOUR
    if arguments.time is not None:
        hour = arguments.time
    if arguments.view == "map":
        pixels = as_pixels(chart_picture(world, min(size)))
        data = png_bytes(pixels)
    else:
        camera = _camera(world, arguments.view, place)
        weather_name = arguments.weather
        day = place.day if place else None
        weather = NAMED_WEATHER[weather_name] if weather_name else weather_on(world, day, hour)
        if arguments.postcard:  # its picture must be what someone who opens it will see
            if weather_name:
                day = day_with(weather_name, world, hour, camera.y)
                weather = weather_on(world, day, hour)
            place = replace(_place_of(world, camera, hour), day=day)
            camera = camera_at(world, place)
            size = VIEW_SIZE
        lit = frozenset(range(len(world.landmarks)) if arguments.view in ("summit", "aerial") else ())
        view = _with_animals(world, View(camera, hour, _ANIMATION_TIME_S, lit, weather=weather))
        pixels, renderer = draw_unseen(world, view, size, arguments)
        if arguments.postcard and place:
            pixels = make_postcard(pixels, world, place)
        data = postcard_bytes(pixels, format_code(spec, place)) if arguments.postcard else png_bytes(pixels)
    write_whole(arguments.out, data)
    report = {
        "out": str(arguments.out),
        "code": world.code,
        "place_code": format_code(spec, place) if arguments.postcard else None,
        "renderer": renderer,
        "picture_size": pixels.shape[1::-1],
    }
    return report, tr("Wrote {path}: {code}", path=arguments.out, code=world.code)


def _with_animals(world: World, view: View) -> View:
    """As they are when a player arrives there."""
    camera = view.camera
    wildlife = Wildlife(world, Obstacles(world))
    wildlife.keep_up(Body(camera.x, camera.y, camera.z), view.hour)
    eye = Watcher(camera.x, camera.y, camera.z, camera.axes[2])
    return replace(view, sights=(*wildlife.sightings(eye), *wildlife.boughs(eye)))


def _place_of(world: World, camera: Camera, hour: float) -> Place:
    x, z = (min(max(value, 0), world.extent_m) for value in (camera.x, camera.z))
    surface_m = max(world.height_at(x, z), world.water_at(x, z))
    on_foot = 0 <= camera.y - surface_m <= 2 * EYE_M
    altitude_m = None if on_foot else camera.y - EYE_M
    return Place(x, z, camera.heading_deg, hour, camera.pitch_deg, altitude_m)


def _camera(world: World, view: str | None, place: Place | None) -> Camera:
    if view == "summit":
        return from_summit(world)
    if view == "aerial":
        return orbit(world, _AERIAL_HEADING_DEG)
    if view == "spawn" or place is None:
        return standing_at(world, world.spawn.x, world.spawn.z, world.spawn.heading_deg, _SPAWN_PITCH_DEG)
    return camera_at(world, place)


def draw_unseen(
    world: World, view: View, size: tuple[int, int], arguments: argparse.Namespace
) -> tuple[NDArray[np.uint8], str]:
    start_display(needs_screen=False)
    insist = arguments.renderer == "gl"
    window = Window(
        (64, 64), arguments.renderer or "auto", arguments.quality or "auto", None, insist, hidden=True
    )
    try:
        while True:
            try:
                window.load_now(world)
                pixels = window.renderer.capture(view, size)
            except GraphicsError as error:
                if insist:
                    raise
                window.step_down(error)
                continue
            if window.notice:
                print(window.notice, file=sys.stderr)
            return pixels, window.renderer.name
    finally:
        window.close()
