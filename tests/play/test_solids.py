import numpy as np
import pytest

from game.codes.spec import Place
from game.features.features import features_of
from game.features.paths.works import Work
from game.features.solids import solids_of
from game.geometry.angles import heading_deg_of
from game.kinds.landmarks.beacon import beacon_mesh
from game.kinds.landmarks.table import LANDMARK_KINDS
from game.modelling.palette import palette_of
from game.modelling.shapes import join
from game.play.game import Game
from game.world.world import Facts, Landmark, Prop, Props
from tests.play.test_moving import hold, made_of, standing
from tests.support import SEED_OF_LANDFORM, world_of


def outline(mesh, height_m):
    """[point, xz] along the lines where a level plane cuts the model."""
    start, end = mesh[..., :3], np.roll(mesh[..., :3], 1, axis=1)
    crosses = (start[..., 1] > height_m) != (end[..., 1] > height_m)
    start, end = start[crosses], end[crosses]
    cuts = (start + (end - start) * ((height_m - start[:, 1]) / (end[:, 1] - start[:, 1]))[:, None]).reshape(
        -1, 2, 3
    )
    shares = np.linspace(0, 1, 25)[:, None, None]
    return (cuts[:, 0] * shares + cuts[:, 1] * (1 - shares)).reshape(-1, 3)[:, ::2]


@pytest.mark.parametrize("kind", LANDMARK_KINDS)
def test_a_monument_is_solid_where_it_is_drawn_and_nowhere_else(kind):
    solids = solids_of(made_of(lambda x, z: 0, landmarks=(Landmark("Here", kind, 0, 0, 0, 0, Facts()),)))
    mesh = join(beacon_mesh(palette_of("temperate")), LANDMARK_KINDS[kind].mesh(palette_of("temperate")))
    drawn = np.concatenate([outline(mesh, height_m) for height_m in (0.3, 1.0, 1.7)])
    low = np.flatnonzero((solids.bottom_m < 1.7) & (solids.top_m > 0))[:, None]
    at_the_eye = outline(mesh, 1.7)
    assert solids.gap_m(low, *at_the_eye.T).min(axis=0).max() < 0.3, "the eye can get inside it"
    x, z = np.mgrid[-18:18:0.1, -18:18:0.1].reshape(2, -1)
    wall = np.abs(solids.gap_m(low, x, z).min(axis=0)) < 0.03
    assert np.hypot(x[wall, None] - drawn[:, 0], z[wall, None] - drawn[:, 1]).min(axis=1).max() < 0.7, (
        "an unseen wall"
    )


def test_the_eye_stays_outside_the_beached_ship():
    game = Game(world_of("tuesday"))
    game.go_to(Place(1509.2, 647, 215, 9))
    hold(game, 0.2)
    solids = features_of(game.world).solids
    gap_m = solids.gap_m(np.flatnonzero(solids.radius_m > 2), game.body.x, game.body.z).min()
    assert gap_m > 0.3 or game.body.y > 3


def with_a_boulder(scale):
    boulder = Props(
        np.array([Prop.BOULDER], np.uint8), *(np.array([v], np.float32) for v in (134, 5, 128, scale))
    )
    return standing(made_of(lambda x, z: 5, props=boulder))


def test_a_boulder_is_solid_and_holds_nobody():
    game, nearest_m = with_a_boulder(1), 99
    for _ in range(240):
        hold(game, 1 / 60, forward=1)
        nearest_m = min(nearest_m, np.hypot(game.body.x - 134, game.body.z - 128))
    assert nearest_m == pytest.approx(1.2 + 0.35, abs=0.01) and game.body.x > 138


def test_a_low_boulder_can_be_jumped_on():
    game = with_a_boulder(0.75)
    hold(game, 0.95, forward=1)
    hold(game, 0.3, forward=1, jump=True)
    hold(game, 1)
    assert game.movement.has_a_footing and game.body.y == pytest.approx(5 + 1.6 * 0.75)


def test_a_bridge_holds_you_and_its_rails_keep_you_on_it():
    world = world_of(SEED_OF_LANDFORM["mesas"])
    bridge = max((s.line for s in features_of(world).paths.structures if s.work is Work.BRIDGE), key=len)
    (x, y, z), (next_x, _, next_z) = bridge[len(bridge) // 2 :][:2].tolist()
    game = standing(world, x, z, heading_deg_of(next_x - x, next_z - z) + 90, altitude_m=y)
    hold(game, 1.5, forward=1)
    game.resume(game.footing)
    hold(game, 0.5)
    assert (
        game.movement.name == "walk" and game.body.y == pytest.approx(y, abs=0.2) and y > world.water_at(x, z)
    )
