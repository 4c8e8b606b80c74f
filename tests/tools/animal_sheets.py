"""Draw every species on one sheet, and strips of frames of each gait, with one of the game's renderers.

python -m tests.tools.animal_sheets gl|software FOLDER [SPECIES...]
"""

import math
import sys
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw

from game.codes.spec import WorldSpec
from game.features.features import with_earthworks
from game.features.habitats import Habitat, habitats_of
from game.features.species_table import SPECIES
from game.features.species_traits import Behaviour
from game.geometry.angles import direction_of
from game.play.animals.sighting import Action, Member, Sighting
from game.render.models.animals.figures import figures_of
from game.render.view import Camera, View
from game.shell.window import Window, start_display
from game.worldgen.generate import generate

PORTRAIT_PX, FRAME_PX, ACROSS, FRAMES, STRIPS_TO_A_PAGE = 220, 120, 8, 6, 12
STILL = (Action.WATCH_RIGHT, Action.FEED, Action.REST)
GAITS = {
    Behaviour.WALKS: (Action.WALK, Action.RUN),
    Behaviour.CURLS_UP: (Action.WALK,),
    Behaviour.WALKS_AND_SWIMS: (Action.WALK, Action.SWIM),
    Behaviour.WALKS_AND_FLIES: (Action.WALK, Action.FLY),
    Behaviour.PERCHES: (Action.FLY,),
    Behaviour.CLINGS: (Action.FLY,),
    Behaviour.SOARS: (Action.GLIDE, Action.FLY),
    Behaviour.FLUTTERS: (Action.FLY,),
    Behaviour.PADDLES: (Action.SWIM,),
    Behaviour.LEAPS: (Action.SWIM,),
    Behaviour.SPOUTS: (Action.SWIM, Action.FLOAT),
}


class Studio:
    """A gentle beach and a patch of sea on a real island."""

    def __init__(self, renderer):
        self.world = world = with_earthworks(generate(WorldSpec("tuesday")))
        start_display(needs_screen=False)
        self.window = Window((64, 64), renderer, "medium", None, True, hidden=True)
        self.window.load_now(world)
        self.land = world.spawn.x - 4, world.spawn.z - 14  # clear of the path and its signpost
        habitats = habitats_of(world)
        row, column = np.argwhere(habitats.masks[Habitat.OPEN_SEA])[3000]
        self.sea = column * habitats.spacing_m, row * habitats.spacing_m

    def picture(self, species, action, progress, pixels, turned_deg, room=1.35):
        at_sea = action in (Action.SWIM, Action.FLOAT)
        x, z = self.sea if at_sea else self.land
        y, *slope = (0, 0, 0) if at_sea else self.world.ground(x, z)
        aloft = action in (Action.FLY, Action.GLIDE) or (species.behaviour is Behaviour.LEAPS)
        if aloft:
            y, slope = y + species.size_m * 0.7, (0, 0)
        animal = Sighting(species, Member.LEADER, x, y, z, turned_deg, action, progress, slope=tuple(slope))
        distance_m, down_deg = species.size_m * 4 + 2, 35 if aloft and not at_sea else 10
        east, south = direction_of(0)
        middle_y = y + species.size_m * (0.15 if aloft or at_sea else 0.45)
        eye_y = middle_y + distance_m * math.tan(math.radians(down_deg))
        fov_deg = math.degrees(species.size_m * room / distance_m)
        camera = Camera(x - east * distance_m, eye_y, z - south * distance_m, 0, -down_deg, 0, fov_deg)
        return Image.fromarray(
            self.window.renderer.capture(View(camera, 10, sights=(animal,)), (pixels, pixels))
        )


def labelled(image, words):
    ImageDraw.Draw(image).text((3, 1), words, "white", font_size=13, stroke_width=1, stroke_fill="black")
    return image


def sheet_of(rows, pixels):
    sheet = Image.new("RGB", (pixels * max(map(len, rows)), pixels * len(rows)))
    for row, images in enumerate(rows):
        for column, image in enumerate(images):
            sheet.paste(image, (column * pixels, row * pixels))
    return sheet


def portrait(studio, species):
    airy = species.behaviour in (
        Behaviour.SOARS,
        Behaviour.FLUTTERS,
        Behaviour.PADDLES,
        Behaviour.LEAPS,
        Behaviour.SPOUTS,
    )
    action = GAITS[species.behaviour][0] if airy else Action.WATCH_AHEAD
    return labelled(studio.picture(species, action, 0, PORTRAIT_PX, 130), species.name)


def strip(studio, species):
    animations, images = figures_of(species)[Member.LEADER].animations, []
    for action in GAITS[species.behaviour]:
        for frame in range(FRAMES):
            image = studio.picture(
                species, action, animations[action].period * frame / FRAMES, FRAME_PX, 100, 1.45
            )
            images.append(labelled(image, f"{species.id} {action.value}" if frame == 0 else ""))
    on_foot = GAITS[species.behaviour][0] is Action.WALK or species.behaviour in (
        Behaviour.PERCHES,
        Behaviour.CLINGS,
    )
    for action in STILL if on_foot else ():
        images.append(labelled(studio.picture(species, action, 0, FRAME_PX, 100, 1.45), action.value))
    return images


def main(renderer, folder, *ids):
    studio, chosen = Studio(renderer), [species for species in SPECIES if species.id in ids or not ids]
    portraits = [portrait(studio, species) for species in chosen]
    rows = [portraits[first : first + ACROSS] for first in range(0, len(portraits), ACROSS)]
    sheet_of(rows, PORTRAIT_PX).save(Path(folder) / f"species-{renderer}.png")
    for page, first in enumerate(range(0, len(chosen), STRIPS_TO_A_PAGE), 1):
        strips = [strip(studio, species) for species in chosen[first : first + STRIPS_TO_A_PAGE]]
        sheet_of(strips, FRAME_PX).save(Path(folder) / f"gaits-{renderer}-{page}.png")


if __name__ == "__main__":
    main(*sys.argv[1:])
