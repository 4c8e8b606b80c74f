"""The names that are painted on signposts."""

import numpy as np
import pytest

from game.features.features import features_of
from game.features.paths.furniture import Arm
from game.features.paths.network import LANDING
from game.geometry.angles import direction_of
from game.language import use_catalogue
from game.modelling.lettering import brush_strokes, can_be_painted
from game.render.things.signposts import name_on
from game.render.view import Camera, View
from game.resources import word_list
from game.storage.translations import catalogue_for
from tests.player import open_window
from tests.support import world_of

SIZE = (640, 360)


def test_every_name_can_be_painted_and_keeps_to_its_board():
    for word in word_list("landmark-names"):
        assert can_be_painted(word)
        across_m = [x for stroke in brush_strokes(f"{word} Millstone", 0.14, 1.2) for x, _ in stroke]
        assert min(across_m) > -0.02 and max(across_m) < 1.22


def test_the_landing_has_its_name_in_each_language():
    names = set()
    for code in ("en", "es", "fr", "de", "pt"):
        use_catalogue(catalogue_for(code))
        names.add(name_on(world_of(), Arm(0, LANDING, 100)))
    assert len(names) == 5 and "Débarcadère" in names


@pytest.mark.slow
@pytest.mark.parametrize("name", ["gl", "software"])
def test_both_sides_of_an_arm_are_lettered_and_follow_the_language(name):
    world = world_of()
    post = next(each for each in features_of(world).paths.signposts if each.arms[0].stop == LANDING)
    heading_deg = post.arms[0].heading_deg
    out_east, out_south = direction_of(heading_deg)
    window = open_window(name, SIZE)
    window.load_now(world)
    for turn_deg in (90, 270):
        east, south = direction_of(heading_deg + turn_deg)
        x, z = post.x + out_east * 0.74 - east * 2, post.z + out_south * 0.74 - south * 2
        view = View(Camera(x, post.y + 2.22, z, (heading_deg + turn_deg) % 360), 12)
        inks = []
        for code in ("en", "es"):
            use_catalogue(catalogue_for(code))
            board = window.renderer.capture(view, SIZE)[170:190, 250:390].mean(axis=2)
            inks.append(board < board.max() / 2)
        assert all(0.15 < ink.mean() < 0.6 for ink in inks)
        assert np.mean(inks[0] != inks[1]) > 0.15
    window.close()


@pytest.mark.slow
@pytest.mark.parametrize("away_m", [3, 5, 8, 12])
def test_in_software_small_letters_do_not_run_into_a_black_bar(away_m):
    world = world_of()
    post = next(each for each in features_of(world).paths.signposts if each.arms[0].stop == LANDING)
    facing_deg = (post.arms[0].heading_deg + 90) % 360
    out_east, out_south = direction_of(post.arms[0].heading_deg)
    east, south = direction_of(facing_deg)
    x, z = post.x + out_east * 0.74 - east * away_m, post.z + out_south * 0.74 - south * away_m
    window = open_window("software", SIZE, quality="low")
    window.load_now(world)
    picture = window.renderer.capture(View(Camera(x, post.y + 2.22, z, facing_deg), 12), SIZE)
    window.close()
    half_px = 120 // away_m
    board = picture[179:181, 320 - half_px : 320 + half_px].mean(axis=2)
    assert np.mean(board < 80) < 0.8
