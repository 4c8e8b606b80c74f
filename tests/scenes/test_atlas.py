"""The atlas reads what its page shows, and little more. `tests/bench/atlas.py` has its time and memory."""

import json
import re
import threading

import pytest

from game.codes.spec import WorldSpec
from game.scenes.notebook import page_pictures
from game.storage import saves as saves_module
from game.storage.folder import Folder
from game.storage.save_format import VERSION
from game.storage.saves import Saves, file_stem
from tests.full_atlas import add_postcards, add_worlds
from tests.player import Player
from tests.voyager import without_pictures


def seeds_shown(player):
    return sorted(int(words[1:]) for words in player.words() if re.fullmatch("w[0-9]+", words))


def calls_of(monkeypatch, owner, name):
    calls, real = [], getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments: calls.append(arguments) or real(*arguments))
    return calls


def test_a_page_reads_only_its_own_saves(data_folder, monkeypatch):
    add_worlds(data_folder, 200)
    with without_pictures(Player()) as player:
        player.until(lambda: not player.app.is_crediting_saves)
    decoded = calls_of(monkeypatch, saves_module, "decode")
    with without_pictures(Player()) as player:
        player.app.catch_up()
        assert len(decoded) <= 1, "saves are credited to the voyage only once"
        decoded.clear()
        player.click("Notebook")
        assert seeds_shown(player) == [0, 1, 2, 3, 4, 5] and player.reads("Page 1 of 34")
        assert len(decoded) == 6
        player.click("Older")
        assert seeds_shown(player) == [6, 7, 8, 9, 10, 11] and len(decoded) == 12
        player.click("Newer")
        player.click("Newer")
        player.until(lambda: seeds_shown(player) == [198, 199])


def test_the_order_is_that_of_play_whatever_the_dates_of_the_files(data_folder):
    add_worlds(data_folder, 100, copied=True)
    with without_pictures(Player()) as player:
        player.click("Notebook")
        player.until(lambda: seeds_shown(player) == [0, 1, 2, 3, 4, 5])


def test_every_favourite_is_found_and_a_star_lasts(data_folder):
    add_worlds(data_folder, 100, favourites=(3, 70, 99))
    with without_pictures(Player()) as player:
        player.click("Notebook")
        player.click("Favourites")
        player.until(lambda: seeds_shown(player) == [3, 70, 99])
        first_star = next(box for box in player.app.scenes[-1].focus.boxes if box.height > 2 * box.width)
        player.click_at([units * player.scale for units in first_star.center])
        assert seeds_shown(player) == [70, 99]
        player.click("Sea chart")
        player.until(lambda: seeds_shown(player) == [0, 1, 2, 3, 4, 5])
        player.click("Favourite")
        player.press("escape")
        player.click("Notebook")
        player.click("Favourites")
        player.until(lambda: seeds_shown(player) == [0, 70, 99])


def test_stars_and_newer_saves_do_not_move_continue(data_folder):
    add_worlds(data_folder, 50)
    saves = Saves(Folder(data_folder))
    for number in range(45, 50):
        saves.set_favourite(WorldSpec(f"w{number}"), True)
    assert saves.all(most=1)[0].spec.seed == "w0"
    for number in range(40):
        path = data_folder / "worlds" / f"{file_stem(WorldSpec(f'w{number}'))}.json"
        path.write_text(json.dumps(json.loads(path.read_bytes()) | {"version": VERSION + 1}))
    assert saves.all(most=1)[0].spec.seed == "w40"


@pytest.mark.slow
def test_paging_through_postcards_neither_holds_up_saving_nor_queues_old_pages(data_folder, monkeypatch):
    add_postcards(data_folder, 120)
    slow_disk = threading.Event()
    reads = []
    monkeypatch.setattr(page_pictures, "_picture_from", lambda *_: reads.append(slow_disk.wait(60)))
    with without_pictures(Player()) as player:
        try:
            player.click("Notebook")
            player.click("Postcards")
            for _ in range(15):
                player.click("Older")
            player.app.save_everything()
            assert not reads
        finally:
            slow_disk.set()
        player.until(lambda: player.app.scenes[-1].page._pictures.were_all_shown)
        assert player.reads("Page 16 of 20") and len(reads) == 1 + 6
