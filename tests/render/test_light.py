"""Night and day, paths against their verges, snow in shade, and shadows at the feet of things."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest

from game.features.features import features_of
from game.geometry.angles import direction_of, heading_deg_of
from game.modelling.shapes import COLOUR, POSITION, TINTED, WHITE, Y, box
from game.modelling.things import Model, Thing
from game.render.daylight import LIGHTNESS, daylight_at
from game.render.gl.outlines import TRUNK
from game.render.gl.woods import plant
from game.render.models.plants import prop_mesh
from game.render.scenery import DELAY_RANGE, bake, bake_for_walking
from game.render.shadows import in_light
from game.render.view import Camera, View
from game.render.viewpoints import standing_at
from game.world.world import Cover, Prop
from game.worldgen.common.climates import CLIMATES
from tests.player import open_window
from tests.support import world_of

pytestmark = pytest.mark.slow
SIZE = (240, 135)
SEED_OF_CLIMATE = {
    "temperate": "amber-fox-ridge",
    "boreal": "7",
    "tropical": "15",
    "arid": "12",
    "autumn": "18",
    "blossom": "13",
}
NOON, MIDNIGHT = 12, 0


@pytest.fixture(
    scope="module", params=[("gl", "low"), ("gl", "medium"), ("software", "medium")], ids="-".join
)
def window(request):
    window = open_window(request.param[0], SIZE, request.param[1])
    yield window
    window.close()


class Eye:
    """Draws a world, and reads the colour of places on its ground."""

    def __init__(self, window, world):
        window.load_now(world)
        self._renderer, self._world = window.renderer, world

    def picture(self, view):
        return self._renderer.capture(view, SIZE).astype(float)

    def colours(self, view, *groups):
        """The median colour of each group of places, as x and z. It is NaN if none is in view."""
        picture = self.picture(view)
        medians = []
        for places in groups:
            pixels = [
                self._renderer.on_screen(view.camera, (x, self._world.height_at(x, z), z), SIZE)
                for x, z in places
            ]
            seen = [
                picture[int(y), int(x)]
                for x, y in filter(None, pixels)
                if 0 <= x < SIZE[0] and 0 <= y < SIZE[1]
            ]
            medians.append(np.median(seen, axis=0) if seen else np.full(3, np.nan))
        return medians


def path_spots(world, count):
    """Taken by lot: a walker's camera, places on the path before it, and places on both verges."""
    lines = [path.line for path in features_of(world).paths.stretches if path.kind == "foot"]
    paces = [line[start : start + 4] for line in lines for start in range(len(line) - 3)]
    # A jetty or a bridge has no verges.
    paces = [
        pace
        for pace in paces
        if all(world.height_at(x, z) > world.water_at(x, z) for x, _, z in pace[2:].tolist())
    ]
    for here, _, near, far in random.Random(1).sample(paces, count):
        camera = standing_at(world, *here[::2].tolist(), heading_deg_of(*(near - here)[::2]), 0)
        pitch_deg = math.degrees(math.atan2(near[Y] - camera.y, math.dist(here[::2], near[::2])))
        middles = np.linspace(near[::2], far[::2], 5)
        right = np.array(direction_of(heading_deg_of(*(far - near)[::2]) + 90))
        path, verges = (
            [at + right * m for at in middles for m in aside_m]
            for aside_m in ((-0.3, 0, 0.3), (-1.8, -1.4, 1.4, 1.8))
        )
        yield replace(camera, pitch_deg=pitch_deg), path, verges


def path_contrasts(eye, world, hour, count):
    """In the screen's own greys, which is stricter than in luminance."""
    for camera, *places in path_spots(world, count):
        path, verges = (colour @ LIGHTNESS for colour in eye.colours(View(camera, hour), *places))
        yield max(path / verges, verges / path)


def test_at_noon_nine_path_spots_in_ten_differ_in_lightness_from_their_verges(window):
    shares = {}
    for world in map(world_of, SEED_OF_CLIMATE.values()):
        contrasts = path_contrasts(Eye(window, world), world, NOON, 30)
        shares[world.climate] = np.mean([contrast >= 1.4 for contrast in contrasts])
    assert set(shares) == set(CLIMATES)
    assert np.mean(list(shares.values())) >= 0.9 and min(shares.values()) >= 0.8, shares


def test_midnight_is_at_most_half_as_bright_as_noon_and_still_shows_the_path(window):
    world = world_of()
    eye = Eye(window, world)
    on_the_beach = standing_at(world, world.spawn.x, world.spawn.z, world.spawn.heading_deg, 0)
    for camera in (on_the_beach, *(replace(camera, pitch_deg=0) for camera, *_ in path_spots(world, 12))):
        noon, midnight = ((eye.picture(View(camera, hour)) @ LIGHTNESS).mean() for hour in (NOON, MIDNIGHT))
        assert 30 < midnight <= noon / 2
    assert np.mean(np.array(list(path_contrasts(eye, world, MIDNIGHT, 20))) >= 1.25) >= 0.8


def test_near_and_far_lanterns_make_warm_pools_in_a_blue_night(window):
    world = world_of()
    eye, lit = Eye(window, world), frozenset(range(len(world.landmarks)))
    lantern = min(
        features_of(world).paths.lanterns,
        key=lambda each: (
            world.woods[int(each.z / 2), int(each.x / 2)] + math.hypot(*world.ground(each.x, each.z)[1:])
        ),
    )
    pool = [(lantern.x + east, lantern.z + 1.5) for east in (-1, -0.5, 0.5, 1)]
    for away_m in (8, 40):
        camera = Camera(lantern.x, lantern.y + away_m * 0.7, lantern.z + away_m, 0, -35, fov_deg=30)
        dark, bright = (eye.colours(View(camera, MIDNIGHT, lit=each), pool)[0] for each in (frozenset(), lit))
        assert dark[2] > dark[0] and bright[0] > max(bright[2], dark[0] + 35)


def test_snow_in_shade_is_blue_and_has_shape(window):
    world, light = world_of(), daylight_at(17.5)
    morning, evening = np.moveaxis(bake(world).light[..., 2:], 2, 0) * (DELAY_RANGE / 255)
    shaded = (world.cover == Cover.SNOW) & (in_light(morning, evening - 0.03, light.passage) == 0)
    eye, colours = Eye(window, world), []
    cell_m = world.extent_m / (len(shaded) - 1)
    spots = [
        (x, z)
        for z, x in (np.argwhere(shaded) * cell_m).tolist()
        if math.hypot(*world.ground(x, z)[1:]) < 0.8
    ]
    for x, z in random.Random(1).sample(spots, 20):
        places = [(x + east, z + south) for east in (-2, 0, 2) for south in (-2, 0, 2)]
        colours += eye.colours(View(Camera(x, world.height_at(x, z) + 16, z + 14, 0, -48), 17.5), places)
    red, _, blue = np.median(colours, axis=0)
    assert blue > red * 1.3
    assert np.ptp(np.percentile(np.array(colours) @ LIGHTNESS, (10, 90))) > 12


def test_a_thing_shades_the_ground_at_its_feet_unless_it_flies(window):
    world = world_of()
    eye, (x, z) = Eye(window, world), (world.spawn.x, world.spawn.z)
    y, crate = world.height_at(x, z), Model([box(1, 0, 1, 1, WHITE)])
    view = View(Camera(x, y + 3, z + 4, 0, -35, fov_deg=40), NOON)
    places = [(x + east, z + 0.6) for east in (-0.2, 0, 0.2)], [(x + 1.6, z + 0.6)]
    bare, standing, flying = (
        np.array(eye.colours(replace(view, sights=sights), *places)) @ LIGHTNESS
        for sights in ((), (Thing(crate, x, y, z),), (Thing(crate, x, y + 2.5, z),))
    )
    assert standing[0] < bare[0] * 0.88 and standing[1] == bare[1]
    assert np.array_equal(flying, bare)


def test_the_ground_is_darker_at_the_foot_of_a_tree_than_a_few_steps_away():
    world = world_of()
    props, lightness = world.props, bake_for_walking(world).colour[..., :3] @ LIGHTNESS
    rows, columns = (
        np.rint(v * (len(lightness) - 1) / world.extent_m).astype(int) for v in (props.z, props.x)
    )
    for kind in (Prop.BROADLEAF, Prop.CONIFER, Prop.BOULDER):
        darkening = (lightness[rows, columns] / lightness[rows, columns + 2])[props.kind == kind]
        assert np.median(darkening) < 0.88, kind


@pytest.mark.parametrize("fine", [False, True])
@pytest.mark.parametrize("kind", [Prop.BROADLEAF, Prop.BIRCH, Prop.CONIFER], ids=lambda kind: kind.name)
def test_a_crown_is_darker_below_and_inside(kind, fine):
    corners = prop_mesh(kind, fine).reshape(-1, 12)
    crown = corners[corners[:, TINTED] > 0]
    lightness, (x, y, z) = crown[:, COLOUR] @ LIGHTNESS, crown[:, POSITION].T
    is_low = y < np.median(y)
    assert lightness[is_low].mean() < lightness[~is_low].mean() * 0.92
    out_m = np.hypot(x, z)[is_low]
    assert (
        lightness[is_low][out_m < np.median(out_m)].mean()
        < lightness[is_low][out_m > np.median(out_m)].mean()
    )


def test_every_tree_has_its_trunk_however_far_off_it_is():
    woods = plant(bake(world_of()))
    trees = np.count_nonzero(world_of().props.kind < Prop.CACTUS)
    for first, last in woods.starts[:, (0, -1)]:
        assert np.count_nonzero(woods.indices[first:last] % woods.vertices.shape[1] == TRUNK[0]) == trees
