"""The table of styles: a row is all that a new style needs, and it changes no old text."""

import hashlib
import json
import random
import re

import pytest

from game.cli.main import main
from game.codes import styles
from game.codes.codes import format_code, parse_code
from game.codes.spec import Place, WorldSpec
from game.errors import CodeError
from game.kinds.landmarks.journal import survey_of
from game.scenes.workshop.scene import Workshop
from game.world.names import FIND_NAMES
from game.worldgen.common import finds
from game.worldgen.generate import generate
from tests.player import Player
from tests.support import ROOT, SEED_OF_LANDFORM, generated
from tests.worldgen.old_texts import readings
from tests.worldgen.toy_style import DESERT


@pytest.fixture
def desert():
    styles.register(DESERT)
    yield WorldSpec("mum", "desert", 65, dune=30, season="autumn")
    del styles.STYLES["desert"]


def test_a_registered_style_has_codes(desert):
    place = Place(100, 120, 90, 12)
    code = format_code(desert, place)
    assert code.startswith("mum+desert-size-65-dune-30-in-autumn-at-100-120-")
    for text in (code, f"look: {code}!", code.replace("+", " plus ").replace("-", " ")):
        assert parse_code(text) == (desert, place)
    for end in range(len("mum+desert-size-6"), len(code)):
        with pytest.raises(CodeError):
            parse_code(code[:end])
    with pytest.raises(CodeError, match="needs the desert style"):
        WorldSpec("mum", dune=30)


def test_a_registered_style_is_on_the_command_line(desert, capsys):
    flags = ["--style", "desert", "--size", "65", "--dune", "30", "--season", "autumn"]
    assert main(["info", "--seed", "mum", *flags, "--json"]) == 0
    info = json.loads(capsys.readouterr().out)
    assert (info["code"], info["top_m"], info["climate"]) == (format_code(desert), 30, "autumn")


@pytest.mark.slow
def test_a_registered_style_is_in_the_workshop_and_can_be_walked(desert):
    with Player() as player:
        player.app.push(Workshop(player.app, desert))
        player.until(lambda: player.reads("Stage 1 of 2: Dune") and not player.reads("Growing"))
        player.click("autumn")
        player.click("Walk here")
        player.arrive()
        assert player.game.world.spec == desert.changed(season="arid")


def test_an_unknown_style_is_never_an_island(desert):
    code = format_code(desert)
    del styles.STYLES["desert"]
    for attempt in (lambda: parse_code(code), lambda: generate(desert), lambda: WorldSpec("a", "desert")):
        with pytest.raises(CodeError, match="Unknown style 'desert'"):
            attempt()
    styles.register(DESERT)


@pytest.mark.parametrize(
    "text", ["mum+d", "mum+desert", "pen+sketch", "pen+s", "a+b dune 5", "4 plus desert"]
)
def test_a_later_style_s_words_are_still_seeds(desert, text):
    assert parse_code(text) == (WorldSpec(text), None)


def test_texts_read_as_in_the_first_release_whatever_is_registered(desert):
    """The digest was made by running `old_texts.py` on 1.0.0."""
    text = "\n".join(readings(parse_code, format_code, random.Random(1), 4000))
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == "ce1a3f23057a74b1"


@pytest.mark.parametrize("spec", [WorldSpec("4", size=513), WorldSpec("4", "classic", 5)])
@pytest.mark.slow
def test_a_builder_reports_the_stages_in_its_row(spec):
    names = []
    generate(spec, lambda stage: names.append(stage.name))
    assert list(dict.fromkeys(names)) == list(spec.row.stages)


def test_the_manual_lists_the_island_s_stages():
    page = (ROOT / "docs" / "terrain.md").read_text(encoding="utf-8")
    section = page.split("## The island\n")[1].split("\n## ")[0]
    assert re.findall(r"^\| ([A-Z][\w-]+) \|", section, re.MULTILINE) == list(styles.ISLAND.stages)


@pytest.mark.slow
def test_the_english_journal_is_that_of_the_first_release():
    """The digest was made from the `journal` of these worlds' landmarks in 1.0.0."""
    marks = [mark for seed in SEED_OF_LANDFORM.values() for mark in generated(seed).landmarks]
    assert len({mark.kind for mark in marks}) == 14
    text = "\n".join(map(survey_of, marks))
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == "cd30d0ce6c634999"


def test_every_find_s_name_is_in_the_catalogue():
    assert set(FIND_NAMES) == {name for names in finds._NAMES.values() for name in names}
