"""Draw each weather at noon, dusk and night on one sheet: a row for each weather.

python -m tests.tools.weather_sheet OUT.png [SEED] [--renderer software] [--quality low] [--height 0.5]
"""

import argparse
from dataclasses import replace

from PIL import Image, ImageDraw

from game.geometry.angles import direction_of, heading_deg_of
from game.play.weather import NAMED_WEATHER
from game.render.daylight import daylight_at
from game.render.view import View
from game.render.viewpoints import standing_at
from game.render.weather.light import light_of
from game.render.weather.sky_lights import shooting_star
from game.shell.window import Window, start_display
from tests.support import world_of

HOURS = {"noon": 12.5, "dusk": 18.4, "night": 23.0}
_TILE = (512, 288)


def view_of(world, weather_name, hour, height):
    """From beside the landmark nearest that share of the island's height, toward whatever there is to see."""
    mark = min(world.landmarks, key=lambda mark: abs(mark.height_m - height * world.top_m))
    middle_m = world.extent_m / 2
    inland_deg = heading_deg_of(middle_m - mark.x, middle_m - mark.z)
    east, south = direction_of(inland_deg)
    camera = standing_at(world, mark.x + east * 25, mark.z + south * 25, inland_deg, 0)
    view = View(
        replace(camera, y=max(camera.y, mark.height_m) + 4), hour, 40.0, weather=NAMED_WEATHER[weather_name]
    )
    if weather_name == "rainbow":
        east, _, south = daylight_at(hour).sun
        return looking_up(view, heading_deg_of(-east, -south))
    if weather_name == "aurora":
        return with_a_shooting_star(looking_up(view, 0))
    return view


def looking_up(view, heading_deg):
    """From above the trees and towers."""
    camera = replace(view.camera, y=view.camera.y + 25, heading_deg=heading_deg, pitch_deg=12)
    return replace(view, camera=camera)


def with_a_shooting_star(view):
    """The first moment at which a bright one is in the north, if there is one."""
    for time_s in (step / 5 for step in range(3000)):
        star = shooting_star(light_of(view), time_s)
        if star and star.brightness > 0.8 and star.head[2] < -0.9:
            return replace(view, time_s=time_s)
    return view


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out")
    parser.add_argument("seed", nargs="?", default="maple-9")
    parser.add_argument("--renderer", default="gl")
    parser.add_argument("--quality", default="low")
    parser.add_argument("--height", type=float, default=0.4)
    parser.add_argument("--weathers", nargs="+", default=list(NAMED_WEATHER))
    arguments = parser.parse_args()

    world = world_of(arguments.seed)
    start_display(needs_screen=False)
    window = Window((64, 64), arguments.renderer, arguments.quality, None, True, hidden=True)
    window.load_now(world)
    sheet = Image.new("RGB", (_TILE[0] * len(HOURS), _TILE[1] * len(arguments.weathers)))
    for row, name in enumerate(arguments.weathers):
        for column, (time_name, hour) in enumerate(HOURS.items()):
            corner = column * _TILE[0], row * _TILE[1]
            pixels = window.renderer.capture(view_of(world, name, hour, arguments.height), (1024, 576))
            sheet.paste(Image.fromarray(pixels).resize(_TILE, Image.Resampling.LANCZOS), corner)
            ImageDraw.Draw(sheet).text(
                (corner[0] + 4, corner[1] + 2), f"{name}, {time_name}", stroke_width=1, stroke_fill="black"
            )
    window.close()
    sheet.save(arguments.out)


if __name__ == "__main__":
    main()
