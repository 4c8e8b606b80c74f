import numpy as np
import pygame
import pytest
from PIL import Image

from game.codes.spec import Place, WorldSpec
from game.features.species import species_of
from game.features.species_table import SPECIES_BY_ID
from game.play.animals.spyglass import MAGNIFICATION
from game.play.animals.wildlife import AnimalCalled
from game.play.command import Command
from game.play.interactions.animals import Animals
from game.storage.postcards import read_postcard
from tests.naturalist import turn_toward
from tests.player import Player

pytestmark = pytest.mark.slow

WORLD = WorldSpec("4", "classic", 129)


def fov_deg(player):
    return player.app.scenes[-1].view(1.0).camera.fov_deg


def wait(player, seconds):
    for _ in range(round(seconds * 10)):
        player.frame(0.1)


def name_a_walker(player):
    """Stand near one, and keep the spyglass on it."""
    session = player.app.session
    number, home = next(
        (n, home)
        for n, home in enumerate(session.game.interaction(Animals).wildlife.homes)
        if home.species.id in ("deer", "sheep", "hare", "boar", "camel", "reindeer")
    )
    session.game.go_to(Place(home.x, home.z, 0, 12, altitude_m=session.world.height_at(home.x, home.z) + 25))
    player.press("z")
    group = session.game.interaction(Animals).wildlife.groups[number]
    player.app.scenes[-1].pilot = lambda: turn_toward(
        session.game.body,
        *group.sighting(group.animals[0], session.game.interaction(Animals).wildlife.time_s).middle,
    )
    player.until(
        lambda: (
            session.game.player.spyglass.learnt == 1 and session.game.player.spyglass.species is home.species
        )
    )
    return home.species


@pytest.mark.slow
def test_a_named_animal_goes_into_the_guide_and_is_there_next_time():
    with Player() as player:
        player.enter(WORLD)
        living = species_of(player.game.world)
        player.press("j")
        player.click("Field guide")
        assert player.reads(f"{len(living)} species live on this island. You have seen 0 here.")
        assert player.reads("Not seen yet") and not player.reads(living[0].name)
        player.press("escape")
        species = name_a_walker(player)
        assert player.reads(species.name) and player.reads("New in your field guide")
    with Player() as player:
        player.enter(WORLD)
        assert species.id in player.game.expedition.species_seen
        player.press("j")
        player.click("Field guide")
        assert player.reads(species.name) and player.reads(species.fact) and player.reads("First seen on 4+")


def test_a_tap_leaves_the_spyglass_up_and_a_long_press_does_not(player):
    player.enter()
    usual = fov_deg(player)
    for expected in (usual / MAGNIFICATION, usual):
        player.press("z")
        wait(player, 0.6)
        assert fov_deg(player) == pytest.approx(expected)
    player.key("z", True)
    wait(player, 0.8)
    heading_deg = player.game.body.heading_deg
    player.app.session.tick(Command(turn_deg=8))
    assert (player.game.body.heading_deg - heading_deg) % 360 == pytest.approx(8 / MAGNIFICATION)
    player.key("z", False)
    wait(player, 0.4)
    assert fov_deg(player) == usual


def test_the_left_trigger_raises_it(player):
    player.enter()
    player.send(
        pygame.CONTROLLERAXISMOTION, axis=pygame.CONTROLLER_AXIS_TRIGGERLEFT, value=32767, instance_id=0
    )
    wait(player, 0.4)
    player.app.messages.clear()  # this small world's wonder is seen from the landing
    assert list(player.words()) == ["LT puts it away"]


@pytest.mark.slow
def test_a_postcard_through_the_spyglass_is_round_and_still_opens(player, data_folder):
    player.enter()
    player.press("z")
    wait(player, 0.4)
    player.press("f2")
    player.app.catch_up()
    (path,) = (data_folder / "postcards").glob("*.png")
    with Image.open(path) as card:
        pixels = np.array(card.convert("RGB"))
    assert pixels[60, 60].max() < 40 < pixels[100, 800].max()
    assert read_postcard(path)[0] == player.game.world.spec


@pytest.mark.parametrize(
    ("east_m", "south_m", "across"), [(-30, 5, (0, 0.15)), (30, 5, (0.85, 1)), (0, -30, (0.45, 0.55))]
)
def test_a_call_shows_where_it_came_from(player, east_m, south_m, across):
    player.enter(place=Place(100, 100, 0, 12))
    wait(player, 0.3)
    before, body = set(player.loop._canvas._sprites), player.game.body
    call = AnimalCalled(SPECIES_BY_ID["owl"], body.x + east_m, body.y + 1, body.z + south_m)
    player.app.scenes[-1]._watching.answer(call)
    player.frame(0)
    places = [
        (x + image.get_width() / 2) / player.window.size[0]
        for image, x, _ in set(player.loop._canvas._sprites) - before
    ]
    assert places and all(across[0] < place < across[1] for place in places)
