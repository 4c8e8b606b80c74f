import numpy as np
import pytest

from game.codes.spec import Place, WorldSpec
from game.features.tasks import tasks_of
from game.kinds.landmarks.journal import journal_of
from game.play.command import Command
from game.play.interactions.tasks import HELP_TICKS
from game.render.scenery import bake
from game.render.things.blooms import Blooms
from game.render.view import Camera, View
from tests.player import Player
from tests.support import small_world

SPEC = WorldSpec("4", "classic", 257)


@pytest.mark.parametrize(("size", "scale"), [((800, 600), 1), ((1280, 720), 2)])
def test_the_banner_never_covers_the_flame(size, scale):
    with Player(size=size) as player:
        player.app.settings.interface_scale = scale
        player.enter(SPEC)
        player.light(0)
        game, mark = player.game, player.game.world.landmarks[0]
        for _ in range(120):
            player.app.session.tick(Command())
        shown, banner = 0, f"{mark.name} {journal_of(mark)}"
        for away_m, pitch_deg in ((2, 0), (3, 25), (4, -20), (7, 0), (7, 20), (7, -15)):
            game.go_to(Place(mark.x, mark.z + away_m, 0, 12, pitch_deg))
            boxes = [box for words, box in player.words().items() if len(words) > 3 and words in banner]
            camera = player.app.session.rig.camera(1, (0, 0), player.app.settings)
            for up_m in np.arange(1.5, 3.6, 0.1):
                at = player.window.renderer.on_screen(camera, (mark.x, mark.height_m + up_m, mark.z), size)
                assert at is None or not any(box.inflate(20, 20).collidepoint(at) for box in boxes)
            shown += player.reads(banner)
        assert shown >= 5


def test_at_a_task_its_line_takes_the_place_of_the_diamond():
    with Player() as player:
        player.enter(SPEC)
        task = next(iter(tasks_of(player.game.world).values()))
        player.game.go_to(Place(task.site.x + 2, task.site.z, 270, 12))
        assert player.reads(task.wish) and sum(words.endswith(" m") for words in player.words()) == 1
        for _ in range(HELP_TICKS):
            player.app.session.tick(Command())
        assert player.reads(task.hint) and player.reads("Let the fireflies do it")
        player.game.body.heading_deg = 90
        assert player.reads("Stuck?")


def test_flowers_spread_from_a_beacon_as_it_lights_and_then_stay():
    blooms = Blooms(bake(small_world(size=257)))

    def flowers(flare, lit=frozenset({0})):
        view = View(Camera(0, 0, 0), 12, lit=lit, flare=flare)
        return sum(thing.model.range_m < 100 for thing in (*blooms.still(view), *blooms.moving(view)))

    assert flowers(None, frozenset()) == flowers((0, 0)) == 0
    assert 0 < flowers((0, 1.5)) < flowers((0, 5.9)) == flowers((0, 6.1)) == flowers(None)
