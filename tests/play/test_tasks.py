import json
from dataclasses import replace
from functools import cache
from unittest import mock

import numpy as np
import pytest

from game.codes.spec import Place
from game.features.tasks import tasks_of
from game.geometry.angles import heading_deg_of
from game.kinds.landmarks.journal import journal_of
from game.kinds.landmarks.table import LANDMARK_KINDS
from game.kinds.tasks.props import ARROW
from game.kinds.tasks.table import TASK_KINDS
from game.kinds.tasks.yard import apart_m
from game.modelling.things import Thing
from game.modelling.trinkets import SPARK
from game.play.command import Command
from game.play.expedition import Expedition
from game.play.game import Game
from game.play.hunting.hunt_game import HuntGame
from game.play.interactions.tasks import HELP_WORDS
from game.play.task_progress import TaskProgress
from game.play.wishes.standing_places import places_round
from game.scenes.session import Session
from game.storage.save_format import decode, encode
from game.storage.settings import Settings
from game.ui.hud import old_best_times
from game.world.world import Facts, Landmark
from tests.bot import Bot
from tests.play.test_moving import hold, made_of
from tests.storage.test_saves import changed_sample
from tests.support import SEED_OF_LANDFORM, SMALL, farshore, small_world, world_of
from tests.task_bot import accept_help, light
from tests.task_solver import Solver, on_the_way_to
from tests.traveller import landed, play, reopened

KINDS = {kind.id: kind for kind in TASK_KINDS}


@cache
def world_with(kind):
    """Its second beacon has that task. It stands on a slope, with the sea to the east."""
    marks = (
        Landmark("First", "cove", 30, 120, 12.5, 0, Facts()),
        Landmark("Second", KINDS[kind].landmark.id, 100, 120, 9, 60, Facts()),
    )
    return made_of(lambda x, z: 14 - x * 0.05 - np.maximum(x - 135, 0) * 0.6, landmarks=marks)


def at_a(kind):
    session = Session(world_with(kind), None)
    session.game.go_to(on_the_way_to(session.game.world, 1, 12))
    assert session.game.task.id == kind
    return session


def drawn(session):
    return session.view(1, (0, 0), Settings()).all_of(Thing)


def test_every_kind_of_landmark_has_a_task_of_its_own():
    assert sorted(kind.landmark.id for kind in TASK_KINDS) == sorted(LANDMARK_KINDS)
    assert len(KINDS) == len(TASK_KINDS)


@pytest.mark.parametrize("kind", KINDS)
def test_it_is_solved_by_play_and_reopened_after_every_move(kind):
    solver = Solver(at_a(kind).game, 1)
    solver.solve()
    game, task = solver.game, solver.task
    assert game.task is None and not game.around.withheld
    assert all(game.expedition.used[task.site.key_of(use)] == 1 for use in task.finale)


@pytest.mark.parametrize("kind", ["stars", "beam", "cairn"])  # the first two have rides
def test_with_reduced_motion_it_is_solved_and_never_turns_the_view(kind):
    real_tick = Game._tick

    def tick(game, command):
        before = game.body.heading_deg, game.body.pitch_deg
        real_tick(game, replace(command, keeps_the_view=True))
        if not (command.turn_deg or command.pitch_deg or command.lean):
            assert (game.body.heading_deg, game.body.pitch_deg) == pytest.approx(before)

    solver = Solver(at_a(kind).game, 1)
    with mock.patch.object(Game, "_tick", tick):
        solver.solve()
    assert solver.game.task is None


@pytest.mark.parametrize("kind", KINDS)
def test_it_cannot_be_failed_and_each_state_looks_its_own(kind):
    session = at_a(kind)
    task = session.game.task
    assert task.moves_left[task.start] >= 2
    unfinished = [state for state, left in task.moves_left.items() if left]
    assert all(move.after in task.moves_left for state in unfinished for move in task.moves(state))
    if kind != "beam":  # whose first move shows as particles
        looks = set()
        for state in unfinished[:40]:
            session.game.expedition.tasks[task.site.id] = TaskProgress(state, 9)
            looks.add(tuple(drawn(session)))
        assert len(looks) == len(unfinished[:40])


def test_a_hint_comes_and_then_an_arrow_and_then_help_which_outlasts_a_save():
    session = at_a("cairn")
    game, task = session.game, session.game.task
    game.go_to(Place(task.site.x - 2, task.site.z, 90, 12))

    def seen():
        has_arrow = any(thing.model is ARROW for thing in drawn(session))
        return game.tasks.words(True), has_arrow, game.offer is not None and game.offer.words == HELP_WORDS

    stages = []
    for seconds in (29, 2, 15, 15):
        hold(game, seconds)
        stages.append(seen())
    wish, hint = task.wish, task.hint
    assert stages == [(wish, False, False), (hint, False, False), (hint, True, False), (hint, True, True)]
    assert game.tasks.words(False) == wish and game.expedition.lit == []
    game.step(Command(use=True))
    game = reopened(game)
    hold(game, 15)
    assert game.expedition.lit == [1] and game.expedition.used["landmark-1/kite"] == 1


def test_getting_nearer_puts_off_the_hint_and_a_wrong_move_says_why():
    game = at_a("tune").game
    solver, task = Solver(game, 1), game.task
    hold(game, 31)
    solver.make(task.best_move(task.start))
    assert game.tasks.words(True) == task.wish
    wrong = next(move for move in task.moves(solver.state) if move.reply)
    play(game, solver.use(wrong.spot))
    assert solver.state == (1,) and game.tasks.words(True) == wrong.reply


def stand_at(game, spot, heading_deg):
    game.go_to(Place(spot[0], spot[2], heading_deg % 360, 12))


@pytest.mark.parametrize("kind", ["owls", "tune"])
def test_beside_an_owl_or_a_stone_there_is_an_offer_whichever_way_one_faces(kind):
    game = at_a(kind).game
    move = next(move for move in game.task.moves(game.task.start) if move.words)
    x, y, z = move.spot
    for heading_deg in range(0, 360, 90):
        stand_at(game, (x - 2, y, z), heading_deg)
        assert game.offer.words == move.words


def test_an_arrow_shows_which_way_the_doves_went_until_they_are_in_view():
    session = at_a("doves")
    game, task = session.game, session.game.task
    game.expedition.tasks[task.site.id] = TaskProgress((1,), 4)
    hold(game, 1)
    x, _, z = task.best_move((1,)).spot
    bearing_deg = heading_deg_of(x - game.body.x, z - game.body.z)
    for off_deg, points_deg in ((120, [90]), (-120, [270]), (0, [])):
        stand_at(game, game.body.position, bearing_deg - off_deg)
        session.tick(Command())
        arrows = [thing for thing in drawn(session) if thing.model is ARROW]
        assert [round(each.heading_deg - game.body.heading_deg) % 360 for each in arrows] == points_deg


def test_the_tunes_counts_stay_once_they_have_been_shown():
    session = at_a("tune")
    counts = []
    for _ in range(16):
        counts.append(sum(thing.model is SPARK and thing.scale == 0.22 for thing in drawn(session)))
        hold(session.game, 2)
    assert counts == sorted(counts) and (counts[0], counts[-1]) == (0, 1 + 2 + 3 + 4 + 5)


@pytest.mark.parametrize("kind", KINDS)
def test_onlookers_find_places_clear_of_it(kind):
    task = tasks_of(world_with(kind))[1]
    places = places_round(at_a(kind).game.around, task.site.at(0), 6, list(task.places))
    spots = [move.spot for move in task.moves(task.start)]
    assert min(apart_m(place[:3], spot) for place in places for spot in spots) > 1.8


def test_a_task_reopened_far_from_its_beacon_goes_on():
    game = at_a("doves").game
    task = game.task
    game.expedition.tasks[task.site.id] = TaskProgress((2,), 3)
    game.go_to(Place(task.site.x - 25, task.site.z, 0, 12))
    assert reopened(game).task is task


def test_a_saved_state_that_the_task_lacks_starts_it_afresh():
    game = at_a("cairn").game
    game.expedition.tasks["landmark-1"] = TaskProgress((7, 7), 0)
    game = reopened(game)
    assert game.tasks.progress(game.task).state == game.task.start
    play(game, Solver(game, 1).walk_to(game.task.site.at(0), 3))
    play(game, accept_help(game))
    assert game.expedition.lit == [1]


def test_two_running_copies_keep_whichever_got_further():
    ours = Expedition(tasks={"a": TaskProgress((1,), 4), "b": TaskProgress((3,), 2)})
    theirs = Expedition(
        tasks={"a": TaskProgress((2,), 3), "b": TaskProgress((1,), 4), "c": TaskProgress((1,), 4)}
    )
    assert [each.state for each in ours.merged_with(theirs).tasks.values()] == [(2,), (3,), (1,)]


def test_a_beacon_that_was_lit_before_it_had_a_task_stays_lit_and_asks_nothing():
    game = Game(world_with("wind"), Expedition(lit=[1]))
    light(game, 1)
    assert game.expedition.lit == [1] and game.task is None and not game.around.withheld


def test_a_best_time_from_before_the_tasks_is_kept_apart():
    save = decode(encode(decode(changed_sample("save-2.json", best_s=900))))
    assert save.best_s is None
    assert old_best_times(save) == ["In Farshore 1.0: 20:34", "In Farshore 1.1: 15:00"]


def test_a_hunt_has_no_tasks():
    game = HuntGame(world_with("wind"), None)
    game.go_to(on_the_way_to(game.world, 1, 8))
    assert game.task is None and not game.around.withheld


@pytest.mark.slow
def test_the_diamond_leads_from_the_boat_to_a_task_which_is_then_solved():
    game = landed(small_world(size=257))
    for command in Bot(game, run=True).commands():
        game.step(command)
        if game.task:
            break
    [number] = (number for number, task in tasks_of(game.world).items() if task is game.task)
    assert Solver(game, number).solve() < 90


@pytest.mark.slow
def test_an_island_has_three_to_six_that_differ_and_the_seed_varies_them():
    islands = [tasks_of(world_of(seed)) for seed in SEED_OF_LANDFORM.values()]
    for tasks in islands:
        assert 3 <= len({task.id for task in tasks.values()}) == len(tasks) <= 6 and 0 not in tasks
    starts = {(task.id, task.start) for tasks in islands for task in tasks.values()}
    assert len(starts) > len({kind for kind, _ in starts}) >= 10


@pytest.mark.parametrize("size", [3, 33])
def test_small_worlds_get_what_fits(size):
    game = Game(small_world(size=size))
    for number in tasks_of(game.world):
        light(game, number)
    assert game.expedition.lit == list(tasks_of(game.world))
    assert len(game.expedition.lit) <= (len(game.world.landmarks) + 1) // 2


def test_info_names_each_landmarks_task():
    listed = json.loads(farshore("info", "--seed", "4", *SMALL[:3], 257, "--json").stdout)["landmarks"]
    tasks = {number: task.id for number, task in tasks_of(small_world(size=257)).items()}
    assert tasks and [mark["task"] for mark in listed] == [tasks.get(number) for number in range(len(listed))]
    assert all(any(letter.isdigit() for letter in mark["journal"]) for mark in listed)


def test_a_player_reads_sayings_and_no_measurements():
    mark = world_with("wind").landmarks[1]
    for kind in LANDMARK_KINDS.values():
        read = {journal_of(replace(mark, kind=kind.id, name=name)) for name in "ABCDEFGHIJ"}
        assert read == set(kind.sayings) and not any(letter.isdigit() for letter in "".join(read))
