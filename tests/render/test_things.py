"""The one list of things, as both renderers draw it."""

import numpy as np
import pytest

from game.modelling.shapes import GLOW, box, join, marked, place
from game.modelling.things import Model, Thing
from game.render.things import sources
from game.render.things.source import ThingSource
from game.render.view import Camera, View
from tests.player import open_window
from tests.support import small_world

SIZE = (320, 180)
MAGENTA = (1.0, 0.0, 1.0)
RENDERERS = ("gl", "software")


def toy_mesh(height_m):
    """An L, so that no turn of it looks like another."""
    return marked(join(box(1, 0, height_m, 1, MAGENTA), place(box(1, 0, 1, 3, MAGENTA), (0, 0, -2))), GLOW)


TOY = Model([toy_mesh(2), toy_mesh(6)], range_m=200)


def outlines(monkeypatch, moving, views):
    """Where each renderer shows the toy, in each view."""

    class Toy(ThingSource):
        def moving(self, view):
            return moving(view)

    monkeypatch.setattr(sources, "SOURCES", [*sources.SOURCES, Toy])
    found = {}
    for name in RENDERERS:
        window = open_window(name, SIZE, "medium")
        window.load_now(small_world())
        pictures = [window.renderer.capture(view, SIZE).astype(int) for view in views]
        found[name] = [np.minimum(each[..., 0], each[..., 2]) - each[..., 1] > 110 for each in pictures]
        window.close()
    return found


def overlap(one, other):
    return (one & other).sum() / (one | other).sum()


def test_a_toy_that_is_only_registered_moves_in_both_renderers(monkeypatch):
    y = small_world().top_m + 30
    views = [View(Camera(60, y, 80), 12, time_s) for time_s in (0, 10, 500)]
    found = outlines(monkeypatch, lambda view: [Thing(TOY, 55 + view.time_s, y, 60)], views)
    for left, right, gone in found.values():
        assert left[:, :150].sum() == left.sum() > 100
        assert right[:, 170:].sum() == right.sum() > 100
        assert not gone.any()


def test_both_renderers_agree_on_every_field_of_a_thing(monkeypatch):
    y = small_world().top_m + 30
    side_on = Thing(TOY, 60, y - 1, 70, heading_deg=90)
    changes = [
        {},
        {"heading_deg": 270},
        {"scale": 1.7},
        {"pose": 0.6},
        {"pitch_deg": 40},
        {"roll_deg": 70},
        {"slope": (-0.6, 0)},
        {"z": 78.5, "heading_deg": 160},  # it reaches behind the eye
    ]
    views = [View(Camera(60, y, 80), 12, number) for number in range(len(changes))]
    found = outlines(monkeypatch, lambda view: [side_on._replace(**changes[int(view.time_s)])], views)
    for number, (gl, software) in enumerate(zip(*found.values(), strict=True)):
        assert overlap(gl, software) > 0.85, changes[number]
        assert number == 0 or overlap(gl, found["gl"][0]) < 0.8, changes[number]


@pytest.mark.parametrize(("boxes", "within_px"), [(1, 3), (40, 5)], ids=["solid", "portrait"])
def test_both_renderers_cut_a_model_on_a_slope_along_the_ground(monkeypatch, boxes, within_px):
    """A portrait is cut by the last sample of ground before it, which is less exact."""
    world = small_world()
    wall = Model([marked(join(*[box(14, -9, 5, 0.5, MAGENTA)] * boxes), GLOW)])
    spots = [(x, z) for x in range(20, 110, 6) for z in range(10, 80, 6) if world.height_at(x, z) > 3]
    spots = sorted(spots, key=lambda spot: -abs(world.ground(*spot)[1]))[:3]
    things = [Thing(wall, x, world.height_at(x, z), z) for x, z in spots]
    views = []
    for number, thing in enumerate(things):
        eye_m = max(world.height_at(thing.x, thing.z + away) for away in range(41)) + 4
        views.append(View(Camera(thing.x, eye_m, thing.z + 40), 12, number))
    found = outlines(monkeypatch, lambda view: [things[int(view.time_s)]], views)
    for gl, software in zip(*found.values(), strict=True):
        both = gl.any(axis=0) & software.any(axis=0)
        gl_feet, software_feet = (outline[::-1, both].argmax(axis=0) for outline in (gl, software))
        assert both.sum() > 25 and np.ptp(gl_feet) > 10, "the ground should cut it aslant"
        assert np.percentile(np.abs(gl_feet - software_feet), 90) <= within_px
