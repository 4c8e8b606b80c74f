from functools import cache
from itertools import combinations

import numpy as np
import pytest
from pygame import FRect

from game.geometry.isolines import isolines
from game.play.command import TICKS_PER_SECOND, Command
from game.play.expedition import Expedition, TrailPoint
from game.play.game import Game
from game.ui.canvas import Canvas
from game.ui.chart import Chart
from game.ui.maps.lettering import HEIGHT_INK
from game.ui.maps.linework import BOLD_CONTOUR, COAST, CONTOUR, RIPPLE, linework_of
from game.ui.maps.patterns import PATTERNS
from game.ui.maps.pen import LineKind, Pen
from game.ui.maps.signs import PEAK, PIN, MapRoute, Sign, SignKind
from game.ui.painter import Painter
from game.ui.relief import relief_map
from game.ui.surfaces import as_pixels, as_surface
from game.world.worked import land_of
from tests.support import small_world, world_of

SIDE = 500
BOX = FRect(0, 0, SIDE, SIDE)


@cache
def relief_of(world):
    return as_surface(relief_map(world))


def chart_of(world, expedition=None, **more):
    return Chart(world, relief_of(world), expedition, **more)


def drawn(chart, box=BOX, **more):
    painter = Painter((SIDE, SIDE), 1)
    chart.draw(painter, box, **more)
    return painter.sprites


def picture_of(chart):
    return as_pixels(Canvas().compose((SIDE, SIDE), drawn(chart)[:1]).surface).astype(int)


def around(picture, chart, x, z, reach=2):
    left, top = map(round, chart.to_screen(BOX, x, z))
    return picture[top - reach : top + reach + 1, left - reach : left + reach + 1]


def test_an_isoline_goes_round_a_cone_at_the_right_distance():
    rows, columns = np.mgrid[:41, :41]
    cone = -np.hypot(rows - 20, columns - 18)
    (ring,) = isolines(cone, -10.3)
    assert (ring[0] == ring[-1]).all() and np.hypot(*(ring - (18, 20)).T) == pytest.approx(10.3, abs=0.02)
    cone[:, 18] = np.nan
    assert len(isolines(cone, -10.3)) == 2 and isolines(cone, 1) == []


def test_the_coast_is_sketched_from_the_start_and_the_land_is_blank():
    world = world_of()
    chart = chart_of(world, Expedition())
    picture = picture_of(chart)
    coast = np.concatenate([line.points for line in linework_of(world).lines_of(COAST)])
    assert np.mean([around(picture, chart, *point).sum(axis=2).min() < 520 for point in coast[::20]]) > 0.95
    summit = max(world.landmarks, key=lambda mark: mark.height_m)
    blank, inked = (
        around(each, chart, summit.x, summit.z, 20) for each in (picture, picture_of(chart_of(world)))
    )
    assert (blank.sum(axis=2) < 500).mean() == 0 and (inked.sum(axis=2) < 500).mean() > 0.1
    assert chart.written == []


def test_the_land_round_a_visitor_shows_and_is_not_kept():
    expedition = Expedition()
    chart = chart_of(small_world(), expedition, here=(180, 70))
    assert chart.has_seen(180, 70) and not chart.has_seen(70, 180) and not expedition.revealed.any()


def test_flying_reveals_the_land_and_leaves_no_trail():
    game = Game(small_world())
    game.step(Command(toggle_flight=True))
    before, trail = game.expedition.revealed.sum(), list(game.expedition.trail)
    for _ in range(5 * TICKS_PER_SECOND):
        game.step(Command(forward=1))
    assert chart_of(game.world, game.expedition).has_seen(game.body.x, game.body.z)
    assert game.expedition.revealed.sum() > before + 500 and game.expedition.trail == trail


@pytest.mark.slow
def test_a_drawn_island_is_shown_whole_with_its_names():
    world = world_of("heart", style="sketch", size=513)
    chart = chart_of(world, Expedition())
    assert all(chart.has_seen(mark.x, mark.z) for mark in world.landmarks)
    assert {mark.name for mark in world.landmarks} < {sign.name for sign in chart.all_signs(None, [])}


@pytest.mark.slow
@pytest.mark.parametrize("side", [280, SIDE])
def test_no_name_is_written_over_another_or_over_the_scale(side):
    world = world_of()
    chart = chart_of(world)
    box = FRect(0, 0, side, side)
    dice = np.random.default_rng(side)
    crowd = [Sign(PIN, *dice.uniform(0, world.extent_m, 2), f"A long name {n}") for n in range(60)]
    for zoom in (1, 2.25, 5):
        chart.look_at(world.landmarks[1].x, world.landmarks[1].z, zoom)
        for signs in (crowd, []):
            sprites = drawn(chart, box, signs=signs)
            inks = []
            for words in chart.written:
                painter = Painter((SIDE, SIDE), 1)
                words.draw(painter)
                (sprite,) = painter.sprites
                assert sprite in sprites
                inks.append(sprite[0].get_bounding_rect(200).move(sprite[1:]).inflate(-2, -2))
            assert len(inks) >= 2 and all(chart.frame_in(box).contains(ink) for ink in inks)
            assert not any(a.colliderect(b) for a, b in combinations([*inks, chart.scale_bar], 2))
    assert world.landmarks[1].name in [words.words for words in chart.written]


def test_the_height_on_a_contour_is_that_of_the_land_under_it():
    world = world_of()
    chart = chart_of(world)
    drawn(chart)
    tops = {sign.name for sign in chart.all_signs(None, []) if sign.kind is PEAK}
    heights = [each for each in chart.written if each.colour == HEIGHT_INK and each.words not in tops]
    assert len({each.words for each in heights}) >= 3
    for each in heights:
        under_m = land_of(world).height_at(*chart.to_world(BOX, *each.box.center))
        assert under_m == pytest.approx(float(each.words), abs=4)


def test_the_scale_bar_moves_out_from_under_the_player():
    chart = chart_of(small_world(), Expedition())
    drawn(chart)
    under_it = chart.scale_bar.center
    drawn(chart, player=(*chart.to_world(BOX, *under_it), 0))
    assert not chart.scale_bar.collidepoint(under_it)


def test_the_key_has_every_line_and_sign_and_no_two_differ_by_colour_alone(monkeypatch):
    world = world_of()
    trail = [TrailPoint(500, 500, 1), TrailPoint(900, 900, 0)]
    chart = chart_of(world, Expedition(lit=[0], pin=(700, 700), trail=trail), whole=False)
    chart_whole = chart_of(world, Expedition(trail=trail), whole=True)
    routes = [MapRoute("Sam", [(600, 500, 1), (900, 800, 0)])]
    lines, icons = set(), set()
    monkeypatch.setattr(Pen, "line", lambda pen, kind, points: lines.add(kind))
    monkeypatch.setattr(Painter, "icon", lambda painter, name, *_: icons.add(name))
    samples = set()
    for each in (chart, chart_whole):
        drawn(each, routes=routes)
        samples |= {row.sample for row in each.key_rows(routes=routes)}
    keyed_lines = [sample for sample in samples if isinstance(sample, LineKind)]
    assert {kind.meaning for kind in lines} - {"Lake"} <= {kind.meaning for kind in keyed_lines}
    assert {RIPPLE, CONTOUR, BOLD_CONTOUR} < lines and PATTERNS["woods"] in samples
    assert icons == {sample.icon for sample in samples if isinstance(sample, SignKind)}
    shapes = [(kind.width, kind.dash, kind.bead) for kind in keyed_lines]
    assert len(set(shapes)) == len(shapes)
    trail, footpath = (
        next(k for k in keyed_lines if k.meaning == name) for name in ("Your trail", "Footpath")
    )
    assert footpath.dash and not trail.dash and trail.bead


def test_tiles_meet_without_a_seam(monkeypatch):
    tiled = picture_of(chart_of(small_world()))
    monkeypatch.setattr("game.ui.maps.ground._TILE_PX", 490)
    whole = picture_of(chart_of(small_world()))
    assert np.abs(tiled - whole)[315:325].mean() < 2
