import json
import random
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from game.cli.commands import run_command
from game.hunts.records import Card
from game.storage.cards import card_bytes, read_card, ribbon_of
from game.storage.ribbon import MARGIN
from game.ui.hunt_card import make_card
from game.ui.postcard import VIEW_SIZE
from tests.elevation.writers import asc, hills, written
from tests.first_release.checkout import RELEASES, check_out
from tests.hunts.examples import A_RESULT, EVERY_CLUE, largest_card
from tests.support import SAMPLES, SMALL, environment, small_world
from tests.travelled_cards import saved, screenshot

pytestmark = pytest.mark.slow
NO_VIEW = np.zeros((*VIEW_SIZE[::-1], 3), np.uint8)


def answer(capsys, *words):
    assert run_command([*map(str, words), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_hunt_writes_a_card_that_info_reads(tmp_path, capsys):
    out = tmp_path / "card.png"
    flags = "--level", "medium", "--name", "5B", "--renderer", "software", "--out", out
    made = answer(capsys, "hunt", "--seed", "4", *SMALL, *flags)
    hunt = answer(capsys, "info", "--open", out, "--language", "de")["hunt"]
    assert hunt == made["hunt"]
    assert (hunt["name"], set(hunt["flags"][0])) == ("5B", {"x", "z", "clue"})
    assert answer(capsys, "info", "--seed", "4", *SMALL)["hunt"] is None
    assert run_command(["info", "--open", str(out), "--size", "65"]) == 2


def test_a_real_places_card_opens_elsewhere_with_the_land_file_beside_it(tmp_path, capsys, monkeypatch):
    source = written(tmp_path, "hills.asc", asc(hills(60, 60)))
    out = tmp_path / "card.png"
    made = answer(capsys, "hunt", "--open", source, "--renderer", "software", "--out", out)
    monkeypatch.setenv("FARSHORE_HOME", str(tmp_path / "pupil"))
    assert read_card(out).hunt.spec.stored is not None
    (land,) = tmp_path.glob("*.farshore")
    land.unlink()
    assert run_command(["info", "--open", str(out)]) == 2
    assert land.stem in capsys.readouterr().err
    assert made["hunt"]["flags"]


def test_the_sample_card_still_opens():
    assert read_card(SAMPLES / "card-1.jpg") == Card(EVERY_CLUE, A_RESULT)


def test_a_hunts_card_looks_the_same_wherever_its_flags_are():
    moved = replace(EVERY_CLUE, flags=tuple(replace(flag, x=flag.z, z=flag.x) for flag in EVERY_CLUE.flags))
    first, second = (make_card(NO_VIEW, small_world(), Card(hunt)) for hunt in (EVERY_CLUE, moved))
    above_the_ribbon = len(first) - MARGIN - len(ribbon_of(Card(moved)))
    assert (first[:above_the_ribbon] == second[:above_the_ribbon]).all()


@pytest.mark.parametrize("has_a_result", [False, True])
def test_the_largest_card_survives_as_a_halved_jpeg_and_in_a_screenshot(tmp_path, has_a_result):
    card = largest_card() if has_a_result else Card(largest_card().hunt)
    picture = Image.fromarray(make_card(NO_VIEW, small_world(), card))
    width = 1000 * picture.width // picture.height
    for each in (picture.reduce(2), screenshot(picture, width, (1920, 1080), "chat", random.Random(1))):
        assert read_card(written(tmp_path, "card.jpg", saved(each, "JPEG", quality=60))) == card


def test_version_1_1_refuses_a_card_as_newer(tmp_path):
    if not check_out(tmp_path, RELEASES["1.1.0"]):
        pytest.skip("needs git, and a clone with the history back to 1.1.0")
    pixels = make_card(NO_VIEW, small_world(), card := largest_card())
    written(tmp_path, "whole.png", card_bytes(pixels, card))
    written(tmp_path, "halved.jpg", saved(Image.fromarray(pixels).reduce(2), "JPEG", quality=60))
    script = """
from game.cli.main import main
for name in "whole.png", "halved.jpg":
    print(main(["info", "--open", name]))
"""
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env=environment(PYTHONPATH=tmp_path),
        capture_output=True,
        text=True,
    )
    assert (done.stdout.split(), done.stderr.count("was made by a newer Farshore")) == (["2", "2"], 2)
