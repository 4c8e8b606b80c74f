"""What the recipes promise: a new kind is one file and one row, and leaves the others where they are."""

from dataclasses import replace

import pytest

from game.features.errands.bearing import BEARING
from game.features.errands.table import lay_errands
from game.features.features import features_of, with_earthworks
from game.features.waysides import scatter
from game.features.wishes import wishes_of
from game.kinds.uses import Noise
from game.kinds.waysides.table import WAYSIDE_KINDS
from game.modelling.things import Thing
from game.play.abilities import GRIP_PER_ERRAND_S, grip_s
from game.play.command import Command
from game.play.events import Used
from game.play.expedition import Expedition
from game.play.interactions import table as interactions
from game.play.interactions.interaction import Interaction, Offer
from game.play.movement.table import MOVEMENTS
from game.play.site_uses import site_uses_of
from game.render.scenery import bake, bake_for_walking
from game.render.things.sites import SiteThings
from game.render.things.thing_list import ThingList
from game.scenes.camera_rig import CameraRig
from game.scenes.session import Session
from game.storage.settings import Settings
from tests.errand_bot import commands_for
from tests.play.toy_movement import Rolling
from tests.play.toy_wayside import DISC, GONG
from tests.support import small_world, world_of
from tests.traveller import come_before, come_to_use, landed, play, reopened, wait


def with_fresh_features(world):
    return with_earthworks(replace(world.land))


@pytest.mark.slow
def test_a_wayside_from_one_file_is_placed_used_heard_animated_and_saved(monkeypatch):
    monkeypatch.setattr(scatter, "WAYSIDE_KINDS", [*WAYSIDE_KINDS, GONG])
    game = landed(with_fresh_features(world_of()))
    gong = next(each for each in site_uses_of(game.world).values() if each.kind is GONG)
    play(game, come_to_use(game, gong))
    assert Used(gong.key, Noise.BELL, 0) in play(game, [Command(use=True), *wait(0.3)])

    rig = CameraRig(game)
    view = rig.view(rig.camera(1, (0, 0), Settings()), 1, Settings(), 2)
    discs = [thing for thing in SiteThings(bake(game.world)).moving(view) if thing.model is DISC]
    assert max(disc.pitch_deg for disc in discs) > 10
    assert reopened(game).expedition.used == {gong.key: 1}


@pytest.mark.slow
@pytest.mark.parametrize("seed", ["amber-fox-ridge", "7", "12"])
def test_a_new_wayside_changes_only_the_spots_that_it_takes(monkeypatch, seed):
    before = features_of(world_of(seed))
    monkeypatch.setattr(scatter, "WAYSIDE_KINDS", [GONG, *WAYSIDE_KINDS[::-1]])
    after = features_of(with_fresh_features(world_of(seed)))
    taken = {(each.x, each.z) for each in after.waysides if each.kind is GONG}
    assert 0 < len(taken) < len(before.waysides) / 6
    assert {each for each in before.waysides if (each.x, each.z) not in taken} <= set(after.waysides)
    assert after.errands == before.errands


def test_a_way_of_moving_from_one_file_is_entered_saved_and_left(monkeypatch):
    monkeypatch.setitem(MOVEMENTS, Rolling.name, Rolling)
    game = landed(small_world(size=129))
    play(game, [*wait(0.5, forward=-1, run=True), Command(forward=-1, run=True, jump=True), *wait(0.5)])
    later = reopened(game)
    assert isinstance(later.movement, Rolling) and later.movement.ticks_left == game.movement.ticks_left > 0
    distance_m = later.expedition.distance_m
    for each in (game, later):
        play(each, wait(2))
    assert later.movement.name != "roll" and later.body == game.body
    assert later.expedition.distance_m > distance_m + 1


def test_an_interaction_from_one_class_is_offered_and_drawn(monkeypatch):
    class Balloon(Interaction):
        """It follows the player until it is let go."""

        is_held = True

        def offer(self):
            return Offer("Let go", lambda: setattr(self, "is_held", False)) if self.is_held else None

        def in_view(self, glance):
            return [Thing(DISC, glance.eye.x, glance.eye.y + 1, glance.eye.z)] if self.is_held else []

    def is_drawn():
        view = session.view(1, (0, 0), Settings())
        return (DISC, 0) in things.at(view).poses

    monkeypatch.setattr("game.play.game.INTERACTIONS", [Balloon, *interactions.INTERACTIONS])
    session = Session(small_world(), None)
    things = ThingList(bake_for_walking(small_world()))
    play(session.game, wait(12))
    assert session.game.offer.words == "Let go" and is_drawn()
    session.tick(Command(use=True))
    assert not is_drawn()


@pytest.mark.slow
def test_two_errands_of_a_kind_are_kept_apart(monkeypatch):
    monkeypatch.setattr(
        "game.features.features.choose_errands", lambda scout: lay_errands(scout, [BEARING] * 2)
    )
    game = landed(with_fresh_features(world_of()))
    first, second = (each for each in wishes_of(game.world) if each.kind is BEARING)
    for count, errand in enumerate((second, first), 1):
        play(game, come_before(game, errand.start.x, errand.start.z, errand.start.heading_deg + 180))
        play(game, commands_for(game, errand))
        game = reopened(game)
        assert len(game.expedition.errands) == len(game.expedition.errands_done) == count
    assert grip_s(game.expedition) == grip_s(Expedition(found=game.expedition.found)) + 2 * GRIP_PER_ERRAND_S
