"""What each weather, and sound with music, adds to the game's own share of a frame.

python -m tests.bench.weather [--renderer software] [--quality medium] [--frames 300]

It walks the route of `bench`, and draws each step of it in every weather in turn, so that a busy machine
slows them all alike. Sound is timed on a minute of the same route, with SDL's dummy driver.
"""

import argparse
import os
import time
from dataclasses import replace
from statistics import mean, median

from game.cli.bench import TICKS_EACH_FRAME, Route
from game.play.command import TICK_S
from game.play.weather import NAMED_WEATHER, weather_at
from game.scenes.session import Session
from game.shell.window import Window, start_display
from game.sound.soundscape import Soundscape
from game.sound.speaker import Speaker
from game.storage.settings import Settings
from tests.support import wait_for, world_of

_NIGHT_HOUR = 23.0
_SETTLING_FRAMES = 3  # after a change of weather, as portraits are painted again


def route_views(world, frames):
    session = Session(world, None)
    route = Route(session.game, frames * TICKS_EACH_FRAME)
    for _ in range(frames):
        for _ in range(TICKS_EACH_FRAME):
            session.tick(route())
        yield session.view(1.0, (0.0, 0.0), Settings())


def time_weather(world, arguments):
    window = Window((1280, 720), arguments.renderer, arguments.quality, None, True, hidden=True, vsync=False)
    window.load_now(world)
    renderer = window.renderer
    views = list(route_views(world, arguments.frames))
    night_views = [replace(view, hour=_NIGHT_HOUR) for view in views]
    runs = {name: (views, weather) for name, weather in NAMED_WEATHER.items() if name != "aurora"}
    runs |= {"night": (night_views, NAMED_WEATHER["clear"]), "aurora": (night_views, NAMED_WEATHER["aurora"])}
    times_ms = {name: [] for name in runs}
    for first in range(0, len(views), 15):
        for view in views[first : first + 15]:  # or the first weather would pay for filling the caches
            renderer.draw(view, None)
        for name, (run_views, weather) in runs.items():
            for number, view in enumerate(run_views[first : first + 15]):
                start = time.perf_counter()
                renderer.draw(replace(view, weather=weather), None)
                frame_s = time.perf_counter() - start
                if number >= _SETTLING_FRAMES:
                    times_ms[name].append((frame_s * 1000, (frame_s - renderer.stats.driver_s) * 1000))
    window.close()
    print(f"{renderer.name} {arguments.quality}: median ms added to a clear frame, in all and in Python")
    for name in sorted(NAMED_WEATHER.keys() - {"clear"}):
        pairs = list(zip(times_ms[name], times_ms["night" if name == "aurora" else "clear"], strict=True))
        whole, python = (median(now[part] - clear[part] for now, clear in pairs) for part in (0, 1))
        print(f"  {name:8} {whole:+.2f} {python:+.2f}")


def time_sound(world, frames=1800):
    speaker = Speaker()
    speaker.start()
    wait_for(lambda: speaker.update(0) or speaker.is_audible, "the mixer")
    session = Session(world, None)
    game = session.game
    route = Route(game, frames * TICKS_EACH_FRAME)
    soundscape = Soundscape(world, speaker)
    times_ms = []
    for _ in range(frames):
        spent_s = 0.0
        for _ in range(TICKS_EACH_FRAME):
            session.tick(route())
            events = session.take_events()
            start = time.perf_counter()
            weather_at(world.spec.seed, world.climate, 1, game.clock.hour)
            for event in events:
                soundscape.answer(event, game)
            soundscape.tick(game)
            spent_s += time.perf_counter() - start
        start = time.perf_counter()
        speaker.update(TICKS_EACH_FRAME * TICK_S)
        times_ms.append((spent_s + time.perf_counter() - start) * 1000)
        time.sleep(0.005)  # the sounds are made meanwhile
    speaker.close()
    print(f"sound and forecast, ms a frame: median {median(times_ms):.3f}, mean {mean(times_ms):.3f}", end="")
    print(f", longest {max(times_ms):.1f}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--renderer", default="gl")
    parser.add_argument("--quality", default="low")
    parser.add_argument("--frames", type=int, default=300)
    parser.add_argument("--cpu-time", action="store_true", help="count this thread alone, for a busy machine")
    arguments = parser.parse_args()
    if arguments.cpu_time:
        time.perf_counter = time.thread_time
    os.environ["SDL_AUDIODRIVER"] = "dummy"
    start_display(needs_screen=False)
    time_weather(world_of(), arguments)
    time_sound(world_of())


if __name__ == "__main__":
    main()
