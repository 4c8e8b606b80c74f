import base64
import json
import random
import zlib
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image, ImageOps

from game.errors import StorageError
from game.hunts.records import Card, tidy_text
from game.storage import card_format, ribbon
from game.storage.cards import card_bytes, decode_any_card, read_card, ribbon_of, store_card
from game.storage.data_folder import open_data_folder
from game.storage.pictures import png_bytes
from game.ui import theme
from tests.hunts.examples import A_RESULT, EVERY_CLUE, largest_card
from tests.travelled_cards import saved, screenshot

RESULT_CARD = Card(EVERY_CLUE, A_RESULT)


def picture_of(card):
    return ImageOps.expand(Image.fromarray(ribbon_of(card)), ribbon.MARGIN, theme.PAPER)


def opened(picture, form="PNG", **options):
    return decode_any_card(saved(picture, form, **options), "card.png")


def with_fields(fields):
    packer = zlib.compressobj(wbits=-15)
    return png_bytes(ribbon.weave_long(packer.compress(json.dumps(fields).encode()) + packer.flush()))


@pytest.mark.parametrize("card", [Card(EVERY_CLUE), RESULT_CARD])
def test_a_card_comes_back_from_its_ribbon_and_from_its_metadata(card):
    assert opened(picture_of(card)) == card
    assert decode_any_card(card_bytes(np.zeros((9, 9, 3), np.uint8), card), "card.png") == card


@pytest.mark.parametrize(
    "journey",
    [
        lambda picture: picture.reduce(2),
        lambda picture: picture.reduce(3).rotate(90, expand=True),
        lambda picture: ImageOps.flip(picture.reduce(2)),
        lambda picture: picture.resize((800, round(picture.height * 0.41))),
        lambda picture: picture.reduce(2).point(lambda grey: grey * 0.6),
        lambda picture: screenshot(picture, 700, (1280, 720), "chat", random.Random(2)),
    ],
    ids=["halved", "turned", "mirrored", "squashed", "dimmed", "in a screenshot"],
)
def test_the_longest_ribbon_survives_as_a_jpeg(journey):
    card = largest_card()
    assert len(card_format.pack(card)) < ribbon.MOST_BODY_BYTES
    assert opened(journey(picture_of(card)), "JPEG", quality=60) == card


def test_a_torn_card_is_named_as_one_and_its_metadata_mends_it():
    torn = np.array(picture_of(RESULT_CARD))
    torn[50:70, 300:600] = 255
    with pytest.raises(StorageError, match="is a hunt's card, but its ribbon is damaged"):
        opened(Image.fromarray(torn))
    assert decode_any_card(card_bytes(torn, RESULT_CARD), "card.png") == RESULT_CARD


def test_a_newer_card_says_so():
    with pytest.raises(StorageError, match="newer Farshore"):
        decode_any_card(with_fields([card_format.VERSION + 1, {"anything": "else"}]), "card.png")


def test_any_wrong_field_is_refused_or_read_as_a_sound_card():
    dice = random.Random(1)
    wrong = [None, -1, 10**9, 1e400, "x" * 500, [], [[]] * 20, {}, True, "\ud800"]
    refused = 0
    for _ in range(400):
        holder = fields = card_format.write_card(RESULT_CARD)
        while isinstance(inner := holder[at := dice.randrange(len(holder))], list) and dice.random() < 0.8:
            holder = inner
        holder[at] = dice.choice(wrong)
        packer = zlib.compressobj(wbits=-15)
        try:
            card = card_format.unpack(packer.compress(json.dumps(fields).encode()) + packer.flush())
        except StorageError:
            refused += 1
        else:
            assert card_format.unpack(card_format.pack(card)) == card
    assert refused > 250


def test_a_card_that_unpacks_to_too_much_is_refused():
    packer = zlib.compressobj(wbits=-15)
    body = packer.compress(b"[" + b" " * 10**7) + packer.flush()
    data = png_bytes(np.zeros((9, 9), np.uint8), {"Farshore": f"2 {base64.b64encode(body).decode()}"})
    with pytest.raises(StorageError, match="damaged"):
        decode_any_card(data, "card.png")


@pytest.mark.parametrize(
    ("player", "in_the_name"),
    [("Zoë K.", "Zoë_K"), ("../..\\CON:=1+1", "CON_1_1"), ("प्रिया", "प्रिया"), ("山" * 40, "山" * 20)],
)
def test_a_result_is_filed_under_its_players_name(player, in_the_name):
    folder = open_data_folder()
    card = Card(EVERY_CLUE, replace(A_RESULT, player=player))
    first, second = (store_card(folder, ribbon_of(card), card) for _ in range(2))
    assert first == folder.path / "cards" / f"result-{in_the_name}-Caça_ao_tesouro_宝.png"
    assert second != first
    assert read_card(first).result.player == player


def test_text_loses_only_what_would_break_or_turn_a_line():
    assert tidy_text(" a\n\u202eb\ud800\U000f0001\t{c} 👩\u200d🚀 ", 40) == "a b {c} 👩\u200d🚀"
