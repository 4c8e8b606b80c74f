from dataclasses import replace

import pygame
from pygame import FRect

from game.play.expedition import Expedition
from game.ui.canvas import Canvas
from game.ui.chart import Chart
from game.ui.painter import Painter
from tests.support import small_land, small_world

SIDE = 500
RED = (255, 0, 0)


def drawn(chart, player=None):
    painter = Painter((SIDE, SIDE), 1)
    chart.draw(painter, FRect(0, 0, SIDE, SIDE), player)
    return painter.sprites


def red_land():
    relief = pygame.Surface((SIDE, SIDE))
    relief.fill(RED)
    return relief


def test_the_land_round_a_visitor_shows_and_is_not_kept():
    world = small_world()
    expedition = Expedition()
    chart = Chart(world, red_land(), expedition, here=(world.extent_m * 0.7, world.extent_m * 0.3))
    picture = Canvas().compose((SIDE, SIDE), drawn(chart)[:1]).surface
    assert picture.get_at((350, 150)).g < 100 < picture.get_at((150, 350)).g
    assert not expedition.revealed.any()


def test_the_legend_moves_out_from_under_the_player():
    world = replace(small_land(), landmarks=())
    chart = Chart(world, red_land(), Expedition())
    _, *marks = drawn(chart, (world.extent_m * 0.15, world.extent_m * 0.94, 0))
    boxes = [image.get_rect(left=left, top=top) for image, left, top in marks]
    assert len(pygame.Rect(75, 470, 1, 1).collidelistall(boxes)) == 1
