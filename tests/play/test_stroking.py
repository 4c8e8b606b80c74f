"""A tame animal lets a quiet walker stroke it."""

from dataclasses import replace

import pytest

from game.features.species_traits import Behaviour
from game.modelling.things import Thing
from game.modelling.trinkets import HEART
from game.play.animals.sighting import Action
from game.play.animals.watcher import Watcher
from game.play.animals.wildlife import AnimalCalled
from game.play.command import Command
from game.play.interactions.animals import Animals
from game.play.interactions.interaction import Glance
from tests.support import world_of
from tests.traveller import come_before, face, landed, play, wait

pytestmark = pytest.mark.slow


def walked_up_to_an_animal(tame):
    """For up to ten seconds, until something is offered."""
    game = landed(world_of())
    wildlife = game.interaction(Animals).wildlife
    homes = [
        (game.body.away_m(x, z), number)
        for number, (species, x, z) in enumerate(wildlife.homes)
        if species.tame == tame and species.behaviour is Behaviour.WALKS and species.hours.include(10)
    ]
    _, number = min(homes)
    _, x, z = wildlife.homes[number]
    play(game, come_before(game, x, z, game.body.heading_deg, 12))
    wildlife.keep_up(game.body, 0)  # as after travel, so that the group is awake
    game.step(Command())
    animal = wildlife.groups[number].animals[0]
    for _ in range(600):
        if game.offer and game.offer.words == "Stroke":
            break
        there = animal.place_at(wildlife.time_s)
        game.step(replace(face(game, there.x, there.z), forward=1))
    return game


def hearts_in(game):
    sights = game.interaction(Animals).in_view(Glance(Watcher.of(game.body)))
    return [each for each in sights if isinstance(each, Thing) and each.model is HEART]


def test_a_tame_animal_is_stroked_and_calls_and_lies_down_under_hearts():
    game = walked_up_to_an_animal(tame=True)
    assert game.offer.words == "Stroke" and not hearts_in(game)
    [call] = [each for each in game.step(Command(use=True)) if isinstance(each, AnimalCalled)]
    play(game, wait(1))
    assert len(hearts_in(game)) >= 3
    play(game, wait(3))
    groups = game.interaction(Animals).wildlife.groups.values()
    actions = [
        each.move.action for group in groups for each in group.animals if each.move.route[0].x == call.x
    ]
    assert actions == [Action.REST] and not hearts_in(game) and game.offer.words == "Stroke"


def test_a_wild_one_is_not():
    game = walked_up_to_an_animal(tame=False)
    assert not (game.offer and game.offer.words == "Stroke")
