import math
import random
from collections import Counter
from functools import cache

import pytest

from game.codes.spec import Place
from game.features.habitats import habitats_of
from game.features.homes import Home
from game.features.species import species_of
from game.features.species_table import SPECIES, SPECIES_BY_ID
from game.features.species_traits import Behaviour
from game.geometry.angles import direction_of
from game.kinds.landmarks.lighthouse import LIGHTHOUSE
from game.kinds.landmarks.table import monuments_of
from game.play.animals.group import Countryside
from game.play.animals.sighting import Action
from game.play.animals.spyglass import LEARNING_S, SpeciesNamed
from game.play.animals.walkers import Walkers
from game.play.animals.watcher import Watcher
from game.play.animals.wildlife import GROUP_TYPES, AnimalCalled
from game.play.command import TICKS_PER_SECOND, Command
from game.play.movement.walking import RUN_MPS, WALK_MPS
from game.play.obstacles import Obstacles
from game.render.models.animals.figures import leader_of
from game.world.world import EYE_M, MAX_WALK_SLOPE, Cover
from tests.bot import Bot
from tests.naturalist import HALF_DIAGONAL, Naturalist, turn_toward
from tests.support import small_world, world_of

ISLAND = "tuesday"  # it has a lake
STEP_S = 0.25
FAR_AWAY = Watcher(0, 5000, 0, (0, 1, 0))


@cache
def land():
    return Countryside(world_of(ISLAND), Obstacles(world_of(ISLAND)))


def group_of(species_id, number=0, wanted=lambda x, z: True):
    """A group at some spot of its habitat, whether or not the species lives on this island."""
    species, habitats = SPECIES_BY_ID[species_id], habitats_of(land().world)
    rows, columns = habitats.masks[species.habitats[0]].nonzero()
    spots = [
        (int(c) * habitats.spacing_m, int(r) * habitats.spacing_m) for r, c in zip(rows, columns, strict=True)
    ]
    luck = random.Random(number)
    while True:
        x, z = luck.choice(spots)
        if (
            wanted(x, z)
            and (group := GROUP_TYPES[species.behaviour](Home(species, x, z), land(), luck, 0.0)).animals
        ):
            return group


def level(x, z):
    world = land().world
    around = [(x + east, z + south) for east in (-30, 0, 30) for south in (-30, 0, 30)]
    return all(
        math.hypot(*world.ground(*spot)[1:]) < 0.5 and world.height_at(*spot) > world.water_at(*spot)
        for spot in around
    )


def follow(group, seconds, watcher_at=lambda time_s: FAR_AWAY):
    """The sightings at each step."""
    for step in range(int(seconds / STEP_S)):
        time_s, watcher = step * STEP_S, watcher_at(step * STEP_S)
        group.notice(time_s, watcher)
        group.think(time_s, watcher)
        yield [group.sighting(animal, time_s) for animal in group.animals]


def passing(group, speed_mps, aside_m=0.0, start_m=40.0):
    """Someone who goes north by the leader's first place."""
    leader = group.animals[0].place_at(0)

    def watcher_at(time_s):
        x, z = leader.x + aside_m, leader.z + start_m - time_s * speed_mps
        return Watcher(x, land().surface(x, z) + EYE_M, z, (0, 0, -1), 0, -speed_mps)

    return watcher_at


@pytest.mark.parametrize("species", SPECIES, ids=lambda species: species.id)
def test_each_keeps_to_where_it_can_be_and_has_a_pose_for_all_that_it_does(species):
    world, clips = land().world, leader_of(species).clips
    for number in range(3):
        group = group_of(species.id, number)
        before, runner = None, passing(group, RUN_MPS, 2, start_m=200)
        for sightings in follow(group, 60, runner):
            for each in sightings:
                ground, *rise = world.ground(each.x, each.z)
                depth_m = world.water_at(each.x, each.z) - ground
                assert each.action in clips
                if each.action in (Action.FLY, Action.GLIDE):
                    assert each.y > ground - 0.3
                elif each.action in (Action.SWIM, Action.FLOAT):
                    assert depth_m > 0 and each.y > ground
                elif species.behaviour not in (Behaviour.PERCHES, Behaviour.CLINGS):
                    assert (each.y, each.slope) == (ground, tuple(rise))
                    assert depth_m < species.size_m * (0.05 if species.behaviour is Behaviour.WALKS else 0.2)
                    assert (
                        math.dist(land().obstacles.push_out(each.x, ground, each.z), (each.x, each.z)) < 0.2
                    )
            for was, now in zip(before or sightings, sightings, strict=True):
                assert math.hypot(now.x - was.x, now.z - was.z) < species.speeds_mps[1] * STEP_S * 2 + 0.3
            before = sightings


def test_a_herd_grazes_rests_strolls_keeps_together_and_keeps_off_cliffs():
    group, doing = group_of("deer"), Counter()
    for herd in follow(group, 900):
        doing.update(each.action for each in herd)
        assert max(math.hypot(each.x - herd[0].x, each.z - herd[0].z) for each in herd) < 25
        assert all(math.hypot(*each.slope) < MAX_WALK_SLOPE for each in herd)
    assert set(doing) == {Action.FEED, Action.STAND, Action.REST, Action.WALK}
    assert doing.most_common(1)[0][0] is Action.FEED


def test_a_herd_by_a_lake_goes_to_drink():
    world = land().world
    group = group_of(
        "deer", wanted=lambda x, z: level(x + 30, z) and world.cover_at(x - 9, z) is Cover.RIVER_BED
    )

    def drinks(each):
        east, south = direction_of(each.heading_deg)
        mouth = each.x + east * 1.2, each.z + south * 1.2
        return each.action is Action.FEED and world.water_at(*mouth) > world.height_at(*mouth)

    assert sum(drinks(herd[0]) for herd in follow(group, 400)) * STEP_S > 20


@pytest.mark.parametrize(
    ("species_id", "escape"), [("deer", Action.RUN), ("hare", Action.RUN), ("tortoise", Action.REST)]
)
def test_they_flee_a_runner_but_only_look_up_at_a_walker(species_id, escape):
    def leader_does(speed_mps):
        group = group_of(species_id, 1, level)
        watcher_at = passing(group, speed_mps, group.species.shy_m * 0.5)
        return {herd[0].action for herd in follow(group, 60 / speed_mps, watcher_at)}

    assert escape in leader_does(RUN_MPS)
    calm = leader_does(WALK_MPS)
    assert escape not in calm and calm & {Action.WATCH_LEFT, Action.WATCH_AHEAD, Action.WATCH_RIGHT}


def test_perching_birds_sit_on_their_boughs_and_move_to_another():
    group, perches = group_of("parrot"), set()
    for birds in follow(group, 200):
        for bird in birds:
            if bird.action is not Action.FLY:
                perches.add(
                    next(
                        b
                        for b in group.boughs
                        if b.y == bird.y and math.hypot(b.x - bird.x, b.z - bird.z) < 2
                    )
                )
    assert len(perches) > 1


def test_dolphins_come_to_race_a_boat_and_leap():
    group = group_of(
        "dolphin",
        wanted=lambda x, z: (
            all(land().world.height_at(x + 20, z + s) < -8 for s in range(-220, 60, 20)) and z > 300
        ),
    )
    boat = passing(group, 8, 20)
    pods = list(follow(group, 28, boat))
    end = boat(28)
    assert all(math.hypot(each.x - end.x, each.z - end.z) < 25 for each in pods[-1])
    assert max(each.y for pod in pods for each in pod) > 1


@pytest.mark.slow
def test_none_appears_or_vanishes_in_view_as_the_bot_walks_through_dusk():
    naturalist = Naturalist(world_of(ISLAND))
    naturalist.game.clock.hour, naturalist.game.clock.day_minutes = 17.5, 20
    wildlife, changes, calls = naturalist.wildlife, 0, 0
    naturalist.step()
    for _, command in zip(
        range(180 * TICKS_PER_SECOND), Bot(naturalist.game, run=True).commands(), strict=False
    ):
        before = set(wildlife.groups.values())
        calls += sum(isinstance(event, AnimalCalled) for event in naturalist.step(command))
        for group in before ^ set(wildlife.groups.values()):
            changes += 1
            watcher = Watcher.of(naturalist.game.body)
            for animal in group.animals:
                spot = animal.place_at(wildlife.time_s)[:3]
                assert (
                    watcher.distance_to(*spot) > group.species.range_m
                    or watcher.angle_to(*spot) > HALF_DIAGONAL
                )
    assert changes > 50 and naturalist.game.clock.hour > 19.5
    assert 3 <= calls <= 20


@pytest.mark.slow
def test_the_spyglass_can_name_every_species_of_an_island():
    naturalist = Naturalist(world_of(ISLAND))
    assert [species.id for species in species_of(naturalist.world) if not naturalist.names(species)] == []


def test_the_spyglass_must_be_raised_and_held_on_the_animal():
    naturalist = Naturalist(world_of(ISLAND))
    home = next(
        home for home in naturalist.wildlife.homes if home.species.id == "deer" and level(home.x, home.z)
    )
    naturalist.go_near(home, 24)
    group = naturalist.group_of(home)

    def named(seconds, above_m=0):
        events = []
        for _ in range(int(seconds * TICKS_PER_SECOND)):
            x, y, z = group.sighting(group.animals[0], naturalist.wildlife.time_s).middle
            events += naturalist.step(turn_toward(naturalist.game.body, x, y + above_m, z))
        return events.count(SpeciesNamed(home.species))

    assert named(2) == 0
    naturalist.spyglass.wanted = True
    assert named(2, above_m=12) == 0
    assert named(LEARNING_S / 2) == 0
    assert named(3) == 1


def test_nothing_is_seen_through_a_monument():
    world = land().world
    site = next(site for site in monuments_of(world) if site.kind is LIGHTHOUSE)
    x, y, z = site.at(LIGHTHOUSE.pillars[0].ahead_m)

    def sees(aside_m):
        eye = Watcher(x + aside_m, y + 8, z + 12, (0, 0, -1))
        return eye.has_line_to(world, land().obstacles, eye.x, eye.y, z - 12)

    assert sees(8) and not sees(0)


def test_travel_and_rest_bring_the_animals_of_the_new_place_and_hour_at_once():
    naturalist = Naturalist(world_of(ISLAND))
    home = next(home for home in naturalist.wildlife.homes if home.species.id == "owl")
    for hour, awake in ((23, True), (12, False)):
        naturalist.game.go_to(Place(home.x, home.z + 10, 0, hour))
        naturalist.step()
        assert (naturalist.group_of(home) is not None) == awake


@pytest.mark.parametrize("options", [{"size": 3}, {"size": 33}, {"amplitude": 0}, {"amplitude": 2000}])
def test_small_and_strange_worlds_get_what_fits(options):
    naturalist = Naturalist(small_world(**options))
    for _ in range(5 * TICKS_PER_SECOND):
        naturalist.step(Command(forward=1, run=True, turn_deg=0.5))
    assert {home.species for home in naturalist.wildlife.homes} == set(species_of(naturalist.world))


@pytest.mark.slow
def test_none_stands_in_a_beacon_though_its_home_is_there():
    walkers = [each for each in SPECIES if issubclass(GROUP_TYPES[each.behaviour], Walkers)]
    seen = 0
    for number, species in enumerate(walkers):
        mark = land().world.landmarks[number % len(land().world.landmarks)]
        home = Home(species, mark.x, mark.z)
        for sightings in follow(GROUP_TYPES[species.behaviour](home, land(), random.Random(number), 0.0), 40):
            for each in sightings:
                seen += 1
                assert math.hypot(each.x - mark.x, each.z - mark.z) > 1 + species.size_m / 2, species.id
    assert seen > 3000
