"""The `bench` command: walk a fixed route through the real game loop, uncapped, and time each frame."""

import argparse
import math
import time
from collections.abc import Callable
from typing import Any

import numpy as np
import pygame

from ..codes.codes import format_code
from ..codes.spec import Place, WorldSpec
from ..errors import FarshoreError
from ..features.homes import Home, homes_of
from ..features.species_traits import Behaviour
from ..geometry.angles import heading_deg_of, shortest_turn
from ..language import tr
from ..play.command import TICK_S, Command
from ..play.game import SPAWN, Game
from ..play.weather import NAMED_WEATHER, Weather
from ..scenes.loop import Loop
from ..scenes.title import FIRST_SEED
from ..scenes.world import WorldScene
from ..shell.memory import peak_mb
from ..shell.window import Window, start_display
from ..storage.folder import Folder
from ..storage.setting_kinds import spell
from ..storage.settings import SettingsFile
from ..ui.picture_words import quality_name
from ..world.world import World
from .arguments import Report, world_named

TICKS_EACH_FRAME = 2
"""Fixed, so that every machine draws the same pictures."""
_WARM_UP_FRAMES = 40
_USUAL_FRAMES, _MOST_FRAMES = 600, 100_000
_AUTO_SETTLES_S = 6.0
_LEGS = 4
_WEATHER_BY_LEG = ("clear", "rain", "cloud", "clear", "rain")
_HERD_FROM_M = 32
_LOOK_ABOUT_DEG = 35
_LOOK_ABOUT_RAD_PER_S = 1.2
_MOST_TURN_DEG = 3  # in one tick


def _largest_herd(world: World) -> Home | None:
    """Of the largest herding species, the herd on the most level ground."""

    def merit(home: Home) -> tuple[float, float]:
        ground = [world.height_at(home.x, home.z + south_m) for south_m in range(0, _HERD_FROM_M + 1, 8)]
        return home.species.size_m * home.species.group[0], min(ground) - max(ground)

    return max(
        (home for home in homes_of(world) if home.species.behaviour is Behaviour.WALKS),
        key=merit,
        default=None,
    )


class Route:
    """Looking about, it runs from the beach and three lit beacons toward the next, and then at a herd."""

    def __init__(self, game: Game, ticks: int) -> None:
        self._game = game
        self._leg_ticks = max(ticks // (_LEGS + 1), 1)
        self._tick = 0
        self._stops = [SPAWN, *range(1, min(len(game.world.landmarks) - 1, _LEGS))]
        game.expedition.lit = self._stops[1:]
        self._herd = _largest_herd(game.world)

    @property
    def weather(self) -> Weather:
        return NAMED_WEATHER[_WEATHER_BY_LEG[self._tick // self._leg_ticks % len(_WEATHER_BY_LEG)]]

    def __call__(self) -> Command:
        game = self._game
        leg, tick = divmod(self._tick, self._leg_ticks)
        self._tick += 1
        stop = self._stops[leg % len(self._stops)]
        herd = self._herd if leg == _LEGS else None
        if tick == 0 and herd:
            game.go_to(Place(herd.x, min(herd.z + _HERD_FROM_M, game.world.extent_m), 0, game.clock.hour))
            return Command()
        if tick == 0:
            return Command(travel_to=stop)
        goal = herd or (game.world.landmarks[stop + 1] if game.world.landmarks else game.world.spawn)
        bearing_deg = heading_deg_of(goal.x - game.body.x, goal.z - game.body.z)
        wanted_deg = bearing_deg + _LOOK_ABOUT_DEG * math.sin(tick * TICK_S * _LOOK_ABOUT_RAD_PER_S)
        turn_deg = shortest_turn(wanted_deg - game.body.heading_deg)
        return Command(forward=1, run=True, turn_deg=min(max(turn_deg, -_MOST_TURN_DEG), _MOST_TURN_DEG))


def _timed_frame(loop: Loop, seconds: float) -> float:
    before = time.perf_counter()
    loop.frame(seconds)
    if not loop.app.running:
        raise FarshoreError(tr("The window was closed before the benchmark ended."))
    return time.perf_counter() - before


def _build(loop: Loop, spec: WorldSpec) -> dict[str, float]:
    """Open the world, and time the wait."""
    asked = time.perf_counter()
    frames_s = []
    loop.app.open_world(spec)
    while not isinstance(loop.app.scenes[-1], WorldScene):
        frames_s.append(_timed_frame(loop, 0))
        time.sleep(0.03)
    return {
        "first_frame_s": round(time.perf_counter() - asked, 2),
        "longest_building_frame_ms": round(max(frames_s) * 1000, 1),
    }


def _walk(loop: Loop, frames: int, settle_s: float, watch: Callable[[Loop], object]) -> dict[str, Any]:
    """Warm up, then start the route again and time it."""
    app = loop.app
    scene = app.scenes[-1]
    session = app.session
    assert isinstance(scene, WorldScene) and session is not None

    def one_frame(route: Route) -> float:
        scene.pilot = route
        scene.staged_weather = route.weather
        del app.scenes[1:]  # no menu may interrupt it
        return _timed_frame(loop, TICKS_EACH_FRAME * TICK_S + 1e-9)

    route = Route(session.game, frames * TICKS_EACH_FRAME)
    settled = time.perf_counter() + settle_s
    while session.game.time_s < _WARM_UP_FRAMES * TICKS_EACH_FRAME * TICK_S or time.perf_counter() < settled:
        one_frame(route)
    app.catch_up()
    session.start_again()
    route = Route(session.game, frames * TICKS_EACH_FRAME)
    rows = []
    for _ in range(frames):
        frame_s = one_frame(route)
        stats = app.window.renderer.stats
        rows.append((frame_s * 1000, (frame_s - stats.driver_s) * 1000, stats.draw_calls, stats.triangles))
        watch(loop)
    frame_ms, python_ms, draw_calls, triangles = np.array(rows).T
    shares = {"median": 50, "p99": 99, "max": 100}
    return {
        "detail": stats.detail,
        "render_size": stats.render_size,
        "frames": frames,
        "frame_ms": {name: round(float(np.percentile(frame_ms, share)), 2) for name, share in shares.items()},
        "python_ms": round(float(np.median(python_ms)), 2),
        "draw_calls": int(draw_calls.max()),
        "triangles": int(np.median(triangles)),
    }


def measure(
    arguments: argparse.Namespace, watch: Callable[[Loop], object] = lambda loop: None
) -> dict[str, Any]:
    """`watch` is given the loop after each timed frame."""
    frames = _USUAL_FRAMES if arguments.frames is None else arguments.frames
    if not 1 <= frames <= _MOST_FRAMES:
        raise FarshoreError(
            tr("--frames must be from 1 to {most}, not {frames}.", most=_MOST_FRAMES, frames=frames)
        )
    spec, _ = world_named(arguments, FIRST_SEED)
    start = time.perf_counter()
    start_display(needs_screen=False)
    renderer = arguments.renderer or "auto"
    quality = arguments.quality or "auto"
    window = Window(arguments.window or (1280, 720), renderer, quality, None, renderer == "gl", vsync=False)
    pygame.event.set_blocked(pygame.WINDOWFOCUSLOST)  # which would pause the game
    folder = Folder(None)  # nothing is saved, and no setting counts
    loop = Loop(window, folder, SettingsFile(folder, shared=False))
    loop.app.settings.mute = True
    loop.app.settings.drag_to_look = True
    try:
        loop.app.go_to_title()
        _timed_frame(loop, 0)
        figures = {"title_s": round(time.perf_counter() - start, 2)} | _build(loop, spec)
        figures |= _walk(loop, frames, _AUTO_SETTLES_S if quality == "auto" else 0, watch)
        return {
            "code": format_code(spec),
            "renderer": window.renderer.name,
            "driver": window.renderer.description,
            "quality": quality,
            "window": window.size,
            **figures,
            "peak_mb": round(peak_mb(), 1),
        }
    finally:
        pygame.event.set_allowed(pygame.WINDOWFOCUSLOST)
        loop.app.close()
        window.close()


def bench(arguments: argparse.Namespace) -> Report:
    data = measure(arguments)
    in_words = {name: spell(data[name]) for name in ("render_size", "window")}
    in_words |= {name: quality_name(data[name]) for name in ("quality", "detail")}
    in_words["driver"] = tr(data["driver"])
    words = tr(
        "{code} on {driver}\n{quality} quality ({detail}), drawn at {render_size} in {window}\n"
        "frame: median {median} ms, p99 {p99} ms; Python's share {python_ms} ms\n"
        "at most {draw_calls} draw calls; median {triangles} triangles\n"
        "walkable {first_frame_s} s after asking; peak memory {peak_mb} MB",
        **data | data["frame_ms"] | in_words,
    )
    return data, words
