"""Who lives on an island, how they pass their days, and how they answer the player."""

import json
import math
from dataclasses import replace

import numpy as np
import pygame
import pytest

from game.features.features import features_of, with_earthworks
from game.features.islanders import settle
from game.kinds.islanders.folk.doll import Gear
from game.kinds.islanders.folk.figure import Doing, figure_of
from game.kinds.islanders.role import TALLEST_M
from game.kinds.islanders.table import ROLES
from game.modelling.shapes import Y
from game.play.animals.watcher import Watcher
from game.play.command import Command
from game.play.interactions.interaction import Glance
from game.play.interactions.islanders import Islanders
from game.play.islanders.person import Manner, Outing
from game.play.weather import FAIR, NAMED_WEATHER
from game.render.scenery import bake_for_walking
from game.render.things.thing_list import ThingList
from game.scenes.camera_rig import CameraRig
from game.scenes.map_signs import signs_of
from game.storage.settings import Settings
from game.ui.islander_pictures import portrait
from tests.features.islander_promises import broken_islander_promises
from tests.play.toy_role import PIPER
from tests.support import SEED_OF_LANDFORM, SMALL, farshore, small_world, world_of
from tests.talker import chat, come_to_talk
from tests.traveller import come_before, face, landed, play, reopened, wait

pytestmark = pytest.mark.slow


def on_a_small_island():
    game = landed(small_world(size=129))
    game.around.fixed_weather = FAIR
    game.clock.held = True
    return game


def people_of(game):
    return list(game.interaction(Islanders).people.values())


def watching_someone(away_m):
    """The last to be settled, who works at home."""
    game = on_a_small_island()
    person = people_of(game)[-1]
    play(game, come_before(game, person.x, person.z, person.islander.heading_deg + 180, away_m))
    return game, person


def things_done(game, person, seconds):
    done = set()
    for command in wait(seconds):
        game.step(command)
        done.add(person.animator.doing)
    return done


def names_on_the_map(game):
    return {sign.name for sign in signs_of(game) if sign.kind.icon == "doll"}


def faces_the_player(game, person):
    return replace(game.body, x=person.x, z=person.z, heading_deg=person.heading_deg).faces(
        game.body.x, game.body.z, 3
    )


@pytest.mark.parametrize("seed", SEED_OF_LANDFORM.values())
def test_an_island_keeps_its_promises_about_its_folk(seed):
    assert not list(broken_islander_promises(world_of(seed)))


def test_info_lists_the_same_islanders_as_this_process_finds():
    listed = json.loads(farshore("info", "--seed", "4", *SMALL, "--json").stdout)["islanders"]
    assert listed[0].pop("wish") and all("wish" in each for each in listed[1:])
    assert len(listed) >= 3 and [{key: each[key] for key in listed[0]} for each in listed] == [
        {"role": each.role.id, "name": each.name, "x": round(each.x, 2), "z": round(each.z, 2)}
        for each in features_of(small_world(size=33)).islanders
    ]


@pytest.mark.parametrize("role", ROLES, ids=lambda role: role.id)
def test_a_figures_poses_can_be_blended_and_keep_within_its_reach(role):
    models = figure_of(role).models
    for model in (models[Gear()], models[Gear(lamp=True, umbrella=True)]):
        poses = np.array(list(model.poses))  # this fails unless they have as many triangles
        assert np.isfinite(poses).all() and len(poses[0]) < 650
        assert np.linalg.norm(poses[..., :3], axis=-1).max() < model.radius_m
    assert 1.5 < models[Gear()].poses[0][..., Y].max() < TALLEST_M + 0.1


def test_no_two_roles_have_much_the_same_outline():
    outlines = [pygame.surfarray.array_alpha(portrait(role, 24, met=False)) > 127 for role in ROLES]
    for number, outline in enumerate(outlines):
        assert all((outline ^ other).sum() > 0.08 * outline.sum() for other in outlines[:number])


def test_the_ferry_keeper_waves_you_in_is_met_on_foot_and_then_goes_home():
    game = landed(world_of())
    keeper = people_of(game)[0]
    assert game.body.away_m(keeper.x, keeper.z) < 15 and game.body.faces(keeper.x, keeper.z, 35)
    assert Doing.WAVE in things_done(game, keeper, 3) and not names_on_the_map(game)
    for _ in range(400):
        if not (game.offer and game.offer.words == "Talk"):
            game.step(replace(face(game, keeper.x, keeper.z), forward=0.6))
    game.step(Command(use=True))
    assert Doing.SPEAK in things_done(game, keeper, 1) and faces_the_player(game, keeper)
    assert game.body.pitch_deg < -5  # so that the speech box hides no face
    things_done(game, keeper, 3)
    assert things_done(game, keeper, 3) == {Doing.STAND}
    chat(game)
    assert names_on_the_map(reopened(game)) == {keeper.islander.name}
    assert Doing.WALK in things_done(game, keeper, 25)
    assert math.hypot(keeper.x - keeper.islander.x, keeper.z - keeper.islander.z) < 2
    assert abs(game.body.pitch_deg) < 1


def test_with_the_last_beacon_everyone_is_on_the_map():
    game = on_a_small_island()
    game.expedition.lit = list(range(1, len(game.world.landmarks)))
    assert not names_on_the_map(game)
    game.expedition.lit.append(0)
    assert names_on_the_map(game) == {each.islander.name for each in people_of(game)}


def test_left_alone_they_work_walk_and_sit_and_never_jump_from_pose_to_pose():
    game, person = watching_someone(12)
    done, last = set(), None
    for command in wait(80):
        game.step(command)
        done.add(person.animator.doing)
        thing = person.thing(is_near=True)
        whole = int(thing.pose)
        here, there = thing.model.poses[whole][::20, 0, :3], thing.model.pose_after(whole)[::20, 0, :3]
        corners = here + (there - here) * (thing.pose - whole) + thing[1:4]
        assert last is None or np.abs(corners - last).max() < 0.4
        last = corners
    assert done >= {Doing.WAVE, Doing.WORK, Doing.WALK, Doing.SIT}


def test_they_turn_to_someone_who_comes_close_and_cannot_be_walked_through():
    game, person = watching_someone(4)
    play(game, wait(2))
    assert faces_the_player(game, person)
    for command in wait(2, forward=1):
        game.step(command)
        assert game.body.away_m(person.x, person.z) > 0.7


@pytest.mark.parametrize(
    "weather, hour, gear",
    [("rain", 12, Gear(umbrella=True)), ("clear", 23, Gear(lamp=True)), ("snow", 2, Gear(True, True))],
)
def test_they_shelter_and_light_a_lamp_and_can_still_be_talked_to(weather, hour, gear):
    game, person = watching_someone(12)
    assert person.gear == Gear()
    game.around.fixed_weather, game.clock.hour = NAMED_WEATHER[weather], hour
    play(game, wait(8))
    drawn = game.interaction(Islanders).in_view(Glance(Watcher.of(game.body)))
    assert figure_of(person.islander.role).models[gear] in [thing.model for thing in drawn]
    assert person.animator.doing is Doing.SIT or not gear.umbrella
    play(game, come_to_talk(game, person.islander.id))
    assert chat(game)


def test_someone_who_is_sent_away_never_vanishes_while_watched():
    game, person = watching_someone(12)
    there = Outing(game.body.x + 150, game.body.z, manner=Manner.HIDES)
    person.send(there)
    for _ in range(180):
        before = person.x, person.z
        game.step(face(game, *before))
        assert math.dist(before, (person.x, person.z)) < 0.2
    play(game, [Command(turn_deg=180), *wait(6)])
    assert (person.x, person.z) == there[:2] and person.animator.doing is Doing.HIDE


def test_a_role_from_one_file_is_settled_drawn_talked_to_and_saved(monkeypatch):
    monkeypatch.setattr(settle, "ROLES", [*ROLES, replace(PIPER, keenness=1000)])
    game = landed(with_earthworks(replace(world_of().land)))
    role = game.interaction(Islanders).people["piper"].islander.role
    play(game, come_to_talk(game, "piper"))
    assert chat(game)[0].text == "You're just in time for the loud bit."
    rig = CameraRig(game)
    view = rig.view(rig.camera(1, (0, 0), Settings()), 1, Settings(), 2)
    assert figure_of(role).models[Gear()] in [
        model for model, _ in ThingList(bake_for_walking(game.world)).at(view).poses
    ]
    assert pygame.mask.from_surface(portrait(role, 40)).count() > 300
    assert names_on_the_map(reopened(game)) < set(PIPER.names) and reopened(game).expedition.met == ["piper"]
