"""The map's page, reached from the boat's arrival."""

import math
import re

import pygame
import pytest

from game.geometry.angles import heading_deg_of, shortest_turn
from game.world.map_grid import grid_of


@pytest.fixture
def page(player):
    player.enter()
    player.press("m")
    return player.app.scenes[-1].page


def on_the_screen(player, x, z):
    page = player.app.scenes[-1].page
    return [units * player.scale for units in page.chart.to_screen(page.focus.boxes[0], x, z)]


def assert_reads_off(player, x, z, origin, start):
    words = " ".join(player.words())
    assert f"{grid_of(player.game.world).reference(x, z)} Grid reference" in words
    metres, bearing = map(int, re.search(rf"From {origin}: (\d+) m, bearing (\d\d\d)°", words).groups())
    assert metres == pytest.approx(math.dist((x, z), start), abs=1)
    assert abs(shortest_turn(bearing - heading_deg_of(x - start[0], z - start[1]))) <= 1


def test_the_mouse_reads_a_reference_a_bearing_and_a_distance(player, page):
    body = player.game.body
    assert player.reads(f"{grid_of(player.game.world).reference(body.x, body.z)} You are at")
    player.send(pygame.MOUSEMOTION, pos=on_the_screen(player, 128, 128), rel=(0, 0))  # as it is set free
    assert not player.reads("Grid reference")
    player.send(pygame.MOUSEMOTION, pos=on_the_screen(player, 61, 203), rel=(0, 0))
    assert_reads_off(player, 61, 203, "you", (body.x, body.z))
    assert player.reads(f"You, at {grid_of(player.game.world).reference(body.x, body.z)}")
    player.click_at(on_the_screen(player, 61, 203))
    player.send(pygame.MOUSEMOTION, pos=on_the_screen(player, 151, 103), rel=(0, 0))
    assert_reads_off(player, 151, 103, "the pin", (61, 203))
    player.click_at(on_the_screen(player, 62, 203))
    assert player.game.expedition.pin is None
    zoom = page.chart.zoom
    player.click("+")
    assert page.chart.zoom > zoom


def test_the_keyboard_alone_reads_them(player, page):
    start = player.game.body.x, player.game.body.z
    player.key("up", True)
    player.until(lambda: page.pointer.spot[1] < start[1] - 15)
    player.key("up", False)
    player.press("enter", "e")
    assert_reads_off(player, *page.pointer.spot, "you", start)
    assert player.game.expedition.pin is not None and page.chart.zoom > 1
    player.press("tab", "enter")
    assert page.chart.zoom == 1


def test_a_game_pad_alone_reads_them_and_reaches_the_buttons(player, page):
    def button(number):
        for kind in (pygame.CONTROLLERBUTTONDOWN, pygame.CONTROLLERBUTTONUP):
            player.send(kind, button=number)
        player.frame()

    start = player.game.body.x, player.game.body.z
    player.send(pygame.CONTROLLERAXISMOTION, axis=pygame.CONTROLLER_AXIS_LEFTY, value=-32768)
    player.until(lambda: page.pointer.spot[1] < start[1] - 15)
    player.send(pygame.CONTROLLERAXISMOTION, axis=pygame.CONTROLLER_AXIS_LEFTY, value=0)
    button(pygame.CONTROLLER_BUTTON_A)
    button(pygame.CONTROLLER_BUTTON_RIGHTSHOULDER)
    assert_reads_off(player, *page.pointer.spot, "you", start)
    assert player.game.expedition.pin is not None and page.chart.zoom > 1
    button(pygame.CONTROLLER_BUTTON_DPAD_RIGHT)
    assert page.focus.current > 0
