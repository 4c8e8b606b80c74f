"""Throw random keys, clicks, resizes, focus changes and new worlds at the real loop, and watch its memory.

    python -m tests.tools.soak gl|software MINUTES

Memory depends on the window's size, the quality and the world. So after each tenth of the run these are put
back, and it is measured at rest. The run fails if that grows by over 10% from the third time to the last.
"""

import os
import random
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from statistics import median

import pygame

from game.codes.codes import format_code
from game.codes.spec import Place, WorldSpec
from game.scenes.atlas import Atlas
from game.scenes.settings import SettingsScene
from game.scenes.workshop.scene import Workshop
from game.storage.key_names import SCANCODES
from tests.player import Player

KEYS = [*"wwwwasdqefmjnprtcvz", *["enter", "escape", "down"] * 2, "space", "tab", "up", "left", "right"]
KEYS += ["f1", "f3", "left bracket", "right bracket", "backspace", "left shift"]
assert set(KEYS) - {"escape"} <= set(SCANCODES)


def act(player, dice, sizes):
    """One random thing, and then a frame."""
    luck, (width, height) = dice.random(), player.window.size
    position = dice.randrange(width), dice.randrange(height)
    if luck < 0.5:
        modifier = dice.choice((0,) * 12 + (pygame.KMOD_LSHIFT, pygame.KMOD_LCTRL))
        player.key(key := dice.choice(KEYS), True, modifier)
        player.key(key if dice.random() < 0.8 else dice.choice(KEYS), False)
    elif luck < 0.68:
        player.send(pygame.MOUSEMOTION, pos=position, rel=(dice.randint(-200, 200), dice.randint(-90, 90)))
    elif luck < 0.8:
        player.click_at(position)
    elif luck < 0.84:
        player.send(dice.choice((pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP)), pos=position, button=1)
        player.send(pygame.MOUSEWHEEL, y=dice.choice((-1, 1, 9)))
    elif luck < 0.87:
        player.send(
            pygame.TEXTINPUT, text=dice.choice(("a", "山", "+", " ", "🌋", "1,2,3,4", "\u0301", "x" * 70))
        )
    elif luck < 0.88:
        player.window.resize(dice.choice(((800, 600), (1280, 720), (333, 777), (64, 48), (1024, 768))))
    elif luck < 0.89:
        for kind in (dice.choice((pygame.WINDOWFOCUSLOST, pygame.WINDOWMINIMIZED)), pygame.WINDOWRESTORED):
            player.send(kind)
    elif luck < 0.892:
        player.press(dice.choice(("f2", "f11")))
    elif luck < 0.896 and player.scene != "Loading":
        style, size = dice.choice(sizes)
        spec = WorldSpec(str(dice.randrange(9)), style, size)
        x, z = dice.uniform(0, spec.extent_m), dice.uniform(0, spec.extent_m)
        player.enter(spec, Place(x, z, 0, dice.uniform(0, 24), altitude_m=dice.choice((None, None, -6))))
    elif luck < 0.898 and player.scene != "Loading":  # random keys seldom find these
        player.app.push(dice.choice((Workshop, SettingsScene, Atlas))(player.app))
    elif luck < 0.9:
        player.window.renderer.quality = dice.choice(("auto", "auto", "low", "low", "low", "medium", "high"))
    player.frame(dice.choice((0.004, 0.016, 0.1)))
    player.app.running = True  # Quit is pressed now and then


def resident_mb():
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def at_rest_mb(player):
    player.window.set_fullscreen(False)
    player.window.resize((1280, 720))
    player.window.renderer.quality = "low"
    for seed in ("before resting", "at rest"):
        player.app.go_to_title()
        player.enter(WorldSpec(seed))
    for _ in range(60):
        player.frame()
    player.app.catch_up()
    return round(resident_mb())


def main(renderer, minutes):
    os.environ |= {"FARSHORE_HOME": tempfile.mkdtemp(prefix="farshore-soak-"), "FARSHORE_GL_CHECKS": "1"}
    sizes = [("island", 1025), ("island", 513), ("classic", 3), ("classic", 129), ("classic", 1025)]
    dice, scenes, worlds, busy, resting = random.Random(renderer), Counter(), set(), [], []
    with Player(renderer) as player:
        for _ in range(10):
            end, seen = time.monotonic() + minutes * 6, []
            while time.monotonic() < end:
                act(player, dice, sizes)
                scenes[player.scene] += 1
                worlds.add(player.app.world and format_code(player.app.world.spec))
                seen.append(resident_mb())
            busy.append(round(median(seen)))
            resting.append(at_rest_mb(player))
            print(f"median {busy[-1]} MB, most {max(seen):.0f}, at rest {resting[-1]}", flush=True)
        print(
            f"{player.window.renderer.name}: {scenes.total()} actions in {len(worlds)} worlds: {dict(scenes)}"
        )
    return resting[-1] > 1.1 * resting[2]


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], float(sys.argv[2])))
