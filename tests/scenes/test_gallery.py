import itertools
from types import SimpleNamespace

import pygame
import pytest

from game.codes.spec import WorldSpec
from game.features.features import features_of
from game.features.species import RARITIES, rarity_of
from game.scenes.gallery import scene, search
from game.scenes.gallery.search import ANY_RARITY, Attempt, Wish
from game.ui.land_names import CLIMATE_NAMES, LANDFORM_NAMES
from game.worldgen.common.climates import CLIMATES
from game.worldgen.island.landforms import LANDFORMS
from tests.made_up_language import every_catalogue, faults_on_screen, speaking
from tests.support import generated, wait_for


@pytest.fixture(autouse=True)
def seeds_in_order(monkeypatch):
    numbers = itertools.count()
    monkeypatch.setattr(search, "random_seed", lambda: str(next(numbers)))


@pytest.fixture
def gallery(player, monkeypatch):
    """Its islands are not built. Each has the landform, climate and rarity that its seed foretells."""

    def generate(spec, progress):
        return SimpleNamespace(spec=spec, **search.traits_of_seed(spec.seed)._asdict())

    monkeypatch.setattr(search, "generate", generate)
    monkeypatch.setattr(search, "rarity_of", lambda world: search.likely_rarity(world.spec, world.climate))
    monkeypatch.setattr(search, "island_picture", lambda world: pygame.Surface((44, 26), pygame.SRCALPHA))
    player.window.renderer.draw = lambda *_, **__: None
    player.choose("Another island", "Gallery")
    return player.app.scenes[-1]


def fill(player, gallery, pages=1):
    player.until(lambda: len(gallery.islands) == pages * scene.EACH_PAGE)


def test_every_landform_and_climate_can_be_wished_for():
    assert (set(LANDFORM_NAMES), set(CLIMATE_NAMES)) == (set(LANDFORMS), set(CLIMATES))


@pytest.mark.slow
def test_a_found_island_is_what_was_wished_for_when_it_is_played():
    attempt = Attempt(Wish("downs", "temperate", ANY_RARITY))
    wait_for(lambda: attempt.ended, "the island")
    found = attempt.result()
    world = generated(found.spec.seed)
    assert (world.landform, world.climate) == ("downs", "temperate")
    assert found.rarity is rarity_of(world) and found.rarity in RARITIES
    land = pygame.surfarray.array3d(found.picture).astype(int)
    assert 0.15 < (land[..., 1] > land[..., 2]).mean() < 0.7


def test_pages_fill_turn_and_open_an_island_by_keyboard(player, gallery):
    fill(player, gallery)
    first_page = [island.spec.seed for island in gallery.islands]
    assert set(first_page) <= set(player.words())
    player.click("More islands")
    fill(player, gallery, pages=2)
    assert not set(first_page) & set(player.words())
    player.click("Earlier ones")
    asked = []
    player.app.open_world = asked.append
    player.press("up", "enter")
    assert asked == [WorldSpec(first_page[5])]


@pytest.mark.slow
def test_the_three_choices_narrow_it(player, gallery):
    fill(player, gallery)
    player.press("right", "tab", "right", "tab", "right")
    fill(player, gallery)
    assert gallery.wish == Wish("alpine", "temperate", ANY_RARITY)
    assert {(island.landform, island.climate) for island in gallery.islands} == {("alpine", "temperate")}
    assert all(island.rarity for island in gallery.islands)
    for catalogue in every_catalogue().values():
        with speaking(catalogue):
            assert faults_on_screen(player) == []


def test_a_wish_that_cannot_come_true_is_explained(player, gallery, monkeypatch):
    species = next(each for each in RARITIES if set(each.climates) != set(CLIMATES))
    gallery.wish = Wish(climate=min(set(CLIMATES) - set(species.climates)), rarity=species.id)
    gallery.islands.clear()
    assert player.reads("does not live")
    monkeypatch.setattr(search, "rarity_of", lambda world: None)
    gallery.wish = Wish(rarity=species.id)
    player.until(lambda: player.reads("seldom have room"))


@pytest.mark.slow
def test_the_fourth_choice_finds_an_island_with_that_wonder(player):
    player.window.renderer.draw = lambda *_, **__: None
    player.choose("Another island", "Gallery")
    gallery = player.app.scenes[-1]
    player.press("tab", "tab", "tab", "left")
    assert gallery.wish == Wish(wonder="dragon") and player.reads("The sleeping dragon")
    player.until(lambda: gallery.islands)
    assert features_of(generated(gallery.islands[0].spec.seed)).wonder.kind.id == "dragon"


def test_a_cancelled_search_ends():
    attempt = Attempt(Wish(landform="no such land"))
    attempt.cancel()
    wait_for(lambda: attempt.ended, "the search to end")
    assert attempt.result() is None
