"""Draw every role near and far, by day and night; its home; and each gesture.

python -m tests.tools.islander_sheets gl|software FOLDER [ROLE...]
"""

import math
import sys
from pathlib import Path

from PIL import Image

from game.kinds.islanders.folk.doll import Gear
from game.kinds.islanders.folk.figure import Doing, figure_of
from game.kinds.islanders.role import Islander
from game.kinds.islanders.table import ROLES
from game.kinds.site import Site
from game.modelling.palette import palette_of
from game.modelling.things import Thing
from game.render.things.homesteads import things_of
from game.render.view import Camera, View
from tests.tools.animal_sheets import Studio, labelled, sheet_of

TILE_PX, HOME_PX, NOON, MIDNIGHT = 190, 380, 10, 23
NO_GEAR = Gear()
FAR_M, FAR_PX_PER_M = 40, 10.4  # as on `low`


def figure(studio, role, doing=Doing.STAND, key=0, gear=NO_GEAR, heading_deg=165):
    x, z = studio.land
    pose = figure_of(role).clips[doing].first_pose + 1 + key
    return Thing(figure_of(role).models[gear], x, studio.world.height_at(x, z), z, heading_deg, pose=pose)


def picture(studio, things, hour=NOON, away_m=4.0, tall_m=3.0, pixels=TILE_PX, shown_px=TILE_PX):
    _, x, y, z = things[0][:4]
    eye_m = 1.7 + away_m * 0.06 * (away_m > 20)
    pitch_deg = math.degrees(math.atan2(tall_m * 0.42 - eye_m, away_m))
    fov_deg = 2 * math.degrees(math.atan2(tall_m / 2, away_m))
    east_m = away_m * 0.25 * (away_m > 20)  # clear of a tent
    camera = Camera(
        x + east_m,
        y + eye_m,
        z + math.sqrt(away_m**2 - east_m**2),
        -math.degrees(math.asin(east_m / away_m)),
        pitch_deg,
        0,
        fov_deg,
    )
    image = studio.window.renderer.capture(View(camera, hour, sights=tuple(things)), (pixels, pixels))
    return Image.fromarray(image).resize((shown_px, shown_px), Image.NEAREST)


def near_and_far(studio, role):
    by_day, by_night = [figure(studio, role)], [figure(studio, role, gear=Gear(lamp=True))]
    far = {"away_m": FAR_M, "tall_m": 48 / FAR_PX_PER_M, "pixels": 48}
    return [
        labelled(picture(studio, by_day), role.id),
        picture(studio, [figure(studio, role, Doing.WORK, heading_deg=250)]),
        picture(studio, by_night, MIDNIGHT),
        picture(studio, by_day, **far),
        picture(studio, by_night, MIDNIGHT, **far),
    ]


def at_home(studio, role, hour):
    worker = figure(studio, role, Doing.WORK, gear=Gear(lamp=hour == MIDNIGHT), heading_deg=236)
    place = *worker[1:4], 165, None
    islander = Islander(role.id, *place, role, "", None, Site("", *place))
    things = [worker, *things_of(islander, studio.world, palette_of(studio.world.climate))]
    return picture(studio, things, hour, 6.5, 6.0, HOME_PX, HOME_PX)


def gestures(studio, role):
    tiles = [
        labelled(picture(studio, [figure(studio, role, doing, key)]), doing.name)
        for doing, clip in figure_of(role).clips.items()
        for key in range(len(clip.seconds))
    ]
    tiles += [
        picture(studio, [figure(studio, role, doing, gear=Gear(True, True))], tall_m=3.6)
        for doing in (Doing.STAND, Doing.SIT)
    ]
    return tiles


def in_rows(tiles, across):
    return [tiles[first : first + across] for first in range(0, len(tiles), across)]


def main(renderer, folder, *ids):
    studio, roles = Studio(renderer), [role for role in ROLES if role.id in ids or not ids]
    columns = [near_and_far(studio, role) for role in roles]
    homes = [at_home(studio, role, hour) for hour in (NOON, MIDNIGHT) for role in roles]
    sheet_of(list(zip(*columns, strict=True)), TILE_PX).save(Path(folder) / f"roles-{renderer}.png")
    sheet_of(in_rows(homes, 5), HOME_PX).save(Path(folder) / f"homes-{renderer}.png")
    sheet_of(in_rows(gestures(studio, roles[0]), 9), TILE_PX).save(Path(folder) / f"gestures-{renderer}.png")


if __name__ == "__main__":
    main(*sys.argv[1:])
