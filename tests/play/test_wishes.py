"""Asking, thanking and celebrating. `test_errands.py` grants one wish of each kind."""

import math
from dataclasses import replace

import pytest

from game.codes.spec import Place
from game.features.errands.bearing import BEARING
from game.features.errands.carrying import CAKE
from game.features.errands.hiding import HIDING
from game.features.errands.postcards import ANIMAL, VIEW
from game.features.errands.stray import STRAY
from game.features.errands.table import ERRAND_KINDS
from game.features.features import features_of
from game.features.wishes import wishes_of
from game.geometry.angles import direction_of
from game.play.abilities import GRIP_PER_ERRAND_S, grip_s
from game.play.command import Command
from game.play.errand_progress import ErrandProgress, WishStage
from game.play.events import EyesShut, Giggled
from game.play.expedition import Expedition
from game.play.game import Game
from game.play.interactions.errands import Errands
from game.play.interactions.islanders import Islanders
from game.play.interactions.wishers import Wishers
from game.play.talk.conversation import Spoke
from game.play.wishes.words import worded
from game.ui.wish_pictures import wish_picture
from tests.errand_bot import come_across, commands_for, talk_to
from tests.play.test_errands import world_with
from tests.play.test_version_2_saves import opened
from tests.support import stored_postcards
from tests.traveller import play, reopened, wait
from tests.well_wisher import WellWisher

pytestmark = pytest.mark.slow
GRANTED = ErrandProgress(done=True, asked=True, ready=True)


def before_the_wisher(kind, **progress):
    world, errand = world_with(kind)
    noted = {errand.id: ErrandProgress(**progress)} if progress else {}
    game = Game(world, Expedition(errands=noted, met=[errand.wisher]))
    come_across(game, errand)
    return game, errand


def said_by(game, name):
    return [event.remark.text for event in play(game, talk_to(game, name)) if isinstance(event, Spoke)]


def stage_of(game, errand):
    return game.interaction(Errands).progress(errand).stage


def place_before(landmark, away_m, turned_deg=0):
    east, south = direction_of(landmark.heading_deg)
    x, z = landmark.x - east * away_m, landmark.z - south * away_m
    return Place(x, z, (landmark.heading_deg + turned_deg) % 360, 12)


def test_the_first_wish_is_granted_from_the_arrival_with_every_interruption():
    world, errand = world_with(CAKE)
    player = WellWisher(world)
    player.grant(errand)
    assert player.game.expedition.errands_done == [errand.id]
    assert set(player.interruptions) == {"reopening", "travel", "ride", "boat trip"}

    again = player.game.started_again()
    play(again, commands_for(again, errand, until=WishStage.READY))
    assert [each.id for each in again.interaction(Errands).begun()] == [errand.id]
    assert not again.expedition.errands_done


def test_a_wish_that_is_put_off_gives_way_to_small_talk_and_is_asked_again():
    game, errand = before_the_wisher(BEARING)
    conversation = game.around.conversation
    while not (conversation.remark and conversation.remark.answers):
        game.step(Command(use=True))
    assert conversation.remark.picture == errand.id
    play(game, [Command(takes_no_time=True, answer=1), Command(use=True)])
    assert stage_of(game, errand) is WishStage.UNASKED
    assert BEARING.words.asks[0] not in said_by(game, errand.wisher)
    assert BEARING.words.asks[0] in said_by(game, errand.wisher)
    assert stage_of(game, errand) is WishStage.UNDER_WAY


def test_a_wish_shows_over_its_wisher_until_it_is_granted():
    for progress, stages in (({}, [WishStage.UNASKED]), (GRANTED._asdict(), [])):
        game, errand = before_the_wisher(BEARING, **progress)
        assert [each.stage for each in game.interaction(Wishers).thoughts if each.errand is errand] == stages


def test_every_kind_has_a_picture_of_its_own():
    pictures = [
        wish_picture(world, errand.id, 46) for world, errand in map(world_with, ERRAND_KINDS.values())
    ]
    assert all(picture.get_bounding_rect().width > 20 for picture in pictures)
    assert len({picture.get_view().raw for picture in pictures}) == len(ERRAND_KINDS)


def test_a_postcard_counts_only_with_its_subject_in_it_and_may_be_taken_before_it_is_asked_for():
    game, errand = before_the_wisher(VIEW)
    landmark = game.world.landmarks[errand.landmark]
    for turned_deg, counts in ((180, False), (0, True)):
        game.go_to(place_before(landmark, 16, turned_deg))
        game.step(Command(takes_no_time=True, takes_a_postcard=True))
        assert game.interaction(Errands).progress(errand).ready == counts
    assert not game.interaction(Errands).begun()
    come_across(game, errand)
    assert VIEW.words.thanks[0] in said_by(game, errand.wisher)


def test_a_postcard_of_no_animal_will_not_do():
    game, errand = before_the_wisher(ANIMAL, asked=True)
    game.step(Command(pitch_deg=80))
    game.step(Command(takes_no_time=True, takes_a_postcard=True))
    assert stage_of(game, errand) is WishStage.UNDER_WAY


def test_a_postcard_counts_though_the_disk_is_read_only(disks, player):
    world, errand = world_with(VIEW)
    player.app.open_world(world.spec, place_before(world.landmarks[errand.landmark], 16))
    player.arrive()
    player.game.expedition.errands[errand.id] = ErrandProgress(asked=True)
    disks.home.make_read_only()
    disks.pc.make_read_only()
    player.press("f2")
    player.frame()
    assert stage_of(player.game, errand) is WishStage.READY
    assert not stored_postcards(player.app.folder)


def test_a_hider_is_gone_when_you_open_your_eyes_giggles_and_is_still_there_after_reopening():
    game, errand = before_the_wisher(HIDING)
    assert EyesShut() in play(game, talk_to(game, errand.wisher))
    assert any(isinstance(event, Giggled) for event in play(game, wait(10)))
    for each in (game, reopened(game)):
        hider = each.interaction(Islanders).people[errand.wisher]
        assert (hider.x, hider.z) == pytest.approx(errand.goals[0][::2])
        assert not any(thought.person is hider for thought in each.interaction(Wishers).thoughts)


def test_a_kid_that_is_left_far_from_any_path_goes_back_to_where_it_was():
    world, errand = world_with(STRAY)
    network = features_of(world).paths.network
    wild = max(world.finds, key=lambda find: min(map(math.hypot, network.x - find.x, network.z - find.z)))
    game, _ = before_the_wisher(STRAY, asked=True, stray_at=(wild.x, wild.height_m, wild.z))
    assert game.interaction(Errands).where_to_take_up(errand) == (wild.x, wild.z)
    play(game, wait(0.1))
    assert math.dist(game.interaction(Errands).where_to_take_up(errand), errand.start[::2]) < 3


def test_those_who_were_helped_are_at_the_last_beacon_and_at_home_when_you_go_there():
    world, _ = world_with(CAKE)
    carried, _, helped, *_ = wishes_of(world)
    game = Game(world, Expedition(errands={carried.id: GRANTED, helped.id: GRANTED}))
    game.expedition.lit += range(1, len(world.landmarks))
    beacon = world.landmarks[0]
    game.go_to(place_before(beacon, 4))
    play(game, wait(1))
    assert game.finished

    for each in (game, reopened(game)):
        people = each.interaction(Islanders).people
        there = {name for name, one in people.items() if math.hypot(one.x - beacon.x, one.z - beacon.z) < 10}
        assert there == {carried.wisher, carried.friend, helped.wisher}
    assert worded(helped.kind.words.celebrates, world, helped) in said_by(game, helped.wisher)

    friend = game.interaction(Islanders).people[carried.friend]
    game.go_to(Place(friend.islander.x + 3, friend.islander.z, 270, 12))
    assert game.body.away_m(friend.x, friend.z) < 8


def test_what_version_1_1_began_goes_on_and_what_it_finished_is_thanked_for_once():
    world, errand = world_with(BEARING)
    goal = errand.goals[0]
    at_the_cross = Place(goal.x, goal.z, 0, 12)
    begun = opened(world, at_the_cross, errands={"bearing": [False, 0, 0, None]})
    assert begun.offer.words == "Dig here"

    finished = opened(world, at_the_cross, errands={"bearing": [True, 0, 0, None]})
    with_its_prize = grip_s(replace(finished.expedition, errands={})) + GRIP_PER_ERRAND_S
    assert grip_s(finished.expedition) == with_its_prize
    come_across(finished, errand)
    assert BEARING.words.thanks[0] in said_by(finished, errand.wisher)
    assert BEARING.words.thanks[0] not in said_by(reopened(finished), errand.wisher)
    assert grip_s(finished.expedition) == with_its_prize
