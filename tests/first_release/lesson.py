"""For Farshore 1.0.0 to run: a pupil's lesson in its real loop. It prints what that version then holds.

The pupil changes settings, walks in each world that is named, and makes a postcard in the first. The last
world is finished, for a best time, and then begun again and starred.
"""

import json
import sys
from dataclasses import asdict

import pygame
from game.terrain.codes import format_code, parse_code

from game.ui import clipboard
from tests.player import Player


def change_settings(player):
    player.click("Settings")
    player.click("Reduced motion")
    player.click("Sound and play")
    player.click("Hints and the yellow diamond")
    player.click("Keys")
    player.click("Free flight")
    player.press("z")  # a later version wants this key for its spyglass
    player.press("escape")


def walk(player, code):
    player.enter(parse_code(code)[0])
    player.key("w", True)
    for _ in range(12):
        player.frame(0.2)
    player.key("w", False)
    player.light(1)
    player.frame(0.1)
    expedition = player.game.expedition
    expedition.pin = 40.0, 50.0
    expedition.found += [0] if player.game.world.finds else []


def copied_codes(player):
    codes = []
    for held in (pygame.KMOD_LCTRL, pygame.KMOD_LCTRL | pygame.KMOD_LSHIFT):
        player.press("c", mod=held)
        codes.append(clipboard.get())
    world_code, place_code = codes
    return {
        "world_code": world_code,
        "place_code": place_code,
        "place": asdict(player.game.place),
        "fingerprint": player.game.world.fingerprint,
    }


def finish_and_begin_again(player):
    for number in range(len(player.game.world.landmarks)):
        player.light(number)
    player.press("escape")
    player.click("Start this one again")
    player.click("Start again")
    player.arrive()
    player.light(0)


def facts_of(save):
    progress = asdict(save.expedition) | {"revealed": save.expedition.revealed.nonzero()[0].size}
    others = {
        name: getattr(save, name) for name in ("beacons", "attempt", "best_s", "favourite", "played_at")
    }
    return {"place": asdict(save.place), "mode": save.mode.value, "progress": progress, **others}


def main(first_code, *other_codes):
    clipboard.available = lambda: True  # with no screen, SDL keeps the text for itself
    problems = set()
    with Player() as player:
        app = player.app
        say = app.say

        def hear(words, problem=False, seconds=0):
            problems.update([words] if problem else [])
            say(words, problem, seconds)

        app.say = hear
        player.window.renderer.draw = lambda view, overlay: None
        change_settings(player)
        walk(player, first_code)
        shared = [copied_codes(player)]
        player.press("f2")
        for code in other_codes:
            walk(player, code)
            shared.append(copied_codes(player))
        finish_and_begin_again(player)
        app.go_to_title()
        app.saves.set_favourite(app.world.spec, True)
        saves = {format_code(save.spec): facts_of(save) for save in app.saves.all()}
        player.frame()
    settings = type(app.settings_file)(app.folder, shared=False)
    return {
        "saves": saves,
        "shared": shared,
        "settings": asdict(settings.values),
        "problems": sorted({*problems, *settings.warnings}),
    }


if __name__ == "__main__":
    print(json.dumps(main(*sys.argv[1:])))
