"""The voyage, as a player meets it: letters, what comes along, the chart, and the ending."""

import json
import shutil

import pytest

from game.codes.codes import format_code
from game.codes.spec import WorldSpec
from game.features.far_shore import far_shore_of
from game.kinds.landmarks.table import summit_of
from game.play.abilities import Ability
from game.play.errand_progress import ErrandProgress
from game.play.interactions.catching_up import CatchingUp
from game.play.voyage.voyage import FIRST
from game.storage.data_folder import open_data_folder
from game.storage.save_format import checksum, decode
from game.storage.saves import Saves, file_stem
from game.storage.voyage_credit import credit_unknown_saves
from game.storage.voyages import Voyages
from game.worldgen.generate import generate
from tests.player import Player
from tests.support import SAMPLES
from tests.voyager import (
    continued,
    follow_the_compass,
    hop_to_the_beacons,
    sail_the_voyage,
    wait_for,
    without_pictures,
)

pytestmark = pytest.mark.slow


def islet(number):
    return WorldSpec(str(4 + number), "classic", 9)


def finish(player, spec):
    player.enter(spec)
    hop_to_the_beacons(player, len(player.game.world.landmarks))


def open_the_voyage(player, tab):
    player.press("j")
    player.click("Voyage")
    player.click(tab)


def test_seven_islands_lead_to_the_lamplighter_and_then_the_sea_is_free():
    first = format_code(islet(0))

    def light(player, beacons):
        is_the_first = player.game.world.spec == islet(0)
        (follow_the_compass if is_the_first else hop_to_the_beacons)(player, beacons)

    said = sail_the_voyage(first, light, lambda player, number: player.app.open_world(islet(number)))
    assert said[0].startswith("There you are") and said[-1].endswith("Look up!")
    with continued() as player:
        assert player.app.voyages.current.has_caught_up
        finish(player, islet(8))
        wait_for(player, "Ending")
        assert player.game.interaction(CatchingUp).her is None


def test_an_island_counts_once_and_its_far_shore_stays_on_the_chart():
    with without_pictures(Player()) as player:
        finish(player, islet(0))
        wait_for(player, "LetterScene")
        player.click("Keep it")
        player.click("Stay a while")
        player.app.session.start_again()
        finish(player, islet(0))
        wait_for(player, "Ending")
        assert len(player.app.voyages.current.letters) == 1
        far_shore = far_shore_of(player.game.world).spec
    with without_pictures(Player()) as player:
        asked = []
        player.app.open_world = asked.append
        player.click("Notebook")
        player.click("On to the far shore")
        assert asked == [far_shore]


def test_another_pupil_begins_a_voyage_and_the_first_is_kept():
    with without_pictures(Player()) as player:
        finish(player, islet(0))
        wait_for(player, "LetterScene")
        player.click("Keep it")
        player.click("Stay a while")
        open_the_voyage(player, "Whose voyage?")
        player.click("Your name")
        player.type("../=Zoë")
        player.press("enter")
        player.enter(islet(0))
        assert not player.app.voyages.current.letters, "the island was finished by somebody else"
        player.enter(islet(1))
        assert not player.game.can(Ability.GLIDER)
    with without_pictures(Player()) as player:
        player.enter(islet(1))
        assert player.app.voyages.current.name == "../=Zoë"
        open_the_voyage(player, "Whose voyage?")
        player.click("The first voyage")
        player.enter(islet(1))
        assert player.game.can(Ability.GLIDER) and len(player.app.voyages.current.letters) == 1


def test_colours_and_keepsakes_come_to_the_next_island():
    with without_pictures(Player()) as player:
        player.enter(islet(0))
        expedition = player.game.expedition
        expedition.errands["buoys"] = ErrandProgress(done=True)
        expedition.found.append(0)
        keepsake = player.game.world.finds[0].name
        player.enter(islet(1))
        assert Ability.SAIL_COLOURS in player.app.scenes[-1].view(1).abilities
        open_the_voyage(player, "Letters")
        assert player.reads("1 keepsake") and player.reads(keepsake)


@pytest.mark.parametrize("version", [1, 2])
def test_what_an_older_version_won_is_credited_before_its_island_is_opened(version, data_folder):
    whole = json.loads((SAMPLES / f"save-{version}.json").read_bytes())
    world = generate(decode(json.dumps(whole).encode()).spec)
    (data_folder / "worlds").mkdir(parents=True)

    def credited(lit):
        body = whole["save"]
        body.get("progress", body)["lit"] = lit
        path = data_folder / "worlds" / f"{file_stem(world.spec)}.json"
        path.write_text(json.dumps(whole | {"crc32": checksum(body)}))
        shutil.rmtree(data_folder / "voyages", ignore_errors=True)
        folder = open_data_folder()
        voyages = Voyages(folder)
        list(credit_unknown_saves(folder, Saves(folder), voyages))
        return voyages.by_id[FIRST]

    summit = summit_of(world)
    others = [number for number in range(len(world.landmarks)) if number != summit]
    assert "glider" not in credited(others).won
    assert "glider" in credited([summit]).won and not credited([summit]).letters
    assert len(credited([summit, *others]).letters) == 1
