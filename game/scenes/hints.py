"""Hints: what a player needs to be told just now, from the first step to being lost at sea."""

from ..language import tr
from ..play.command import SLOW_WORK_TICKS, TICKS_PER_SECOND
from ..play.events import BeaconLit, Event
from ..play.game import Game
from ..play.interactions.choosing import Choosing
from ..play.movement.climbing import Climbing
from ..play.movement.flying import Flying
from ..play.movement.gliding import Gliding
from ..play.movement.sailing import Sailing
from ..play.movement.walking import Swimming, Walking
from ..ui import hud, theme
from ..ui.gui import Gui
from ..ui.key_pictures import mouse_picture, pad_button
from ..world.world import World
from .app import App

_WALKED_M, _READY_TO_RUN_M, _SETTLED_M = 55, 90, 130  # the first thirty are sailed
_OPEN_SEA_M = -14.0  # a sea bed this deep is a long swim from land
_DIVING_M = 3.0  # water this deep is worth diving in
_NEW_SAILOR_TICKS = TICKS_PER_SECOND * 4
_NEW_FLIER_TICKS = TICKS_PER_SECOND * 25
_RESTING_TICKS = TICKS_PER_SECOND * 4
_LOST_TICKS = TICKS_PER_SECOND * 480
_MESSAGES_ABOVE = 62  # the bottom of the window, which leaves room for the world's line
_LEAST_HINT_WIDTH, _MOST_HINT_WIDTH = 420, 780


class Hints:
    def __init__(self, app: App, game: Game) -> None:
        self._app = app
        self._key = app.controls.prompt
        self._fruitless_ticks = 0
        self._lit = 0
        self._glided_ticks = 0
        self._sailed_ticks = 0
        self._still_ticks = 0
        self._travelled_m = 0.0
        self._told_of_climbing = False
        self._told_of_grip = False
        self._told_of_diving = False
        self._stars_need_explaining = False

    def answer(self, event: Event, game: Game) -> None:
        if isinstance(event, BeaconLit):
            is_the_first = len(game.expedition.lit) == 1 and not self._app.has_lit_a_beacon
            self._stars_need_explaining = is_the_first and not game.finished
            self._app.has_lit_a_beacon = True

    def tick(self, game: Game, has_banner: bool) -> None:
        """Passing messages."""
        if game.body.at_edge:
            words = tr("This is the edge of the world. There is only open sea and sky beyond.")
            self._app.say(words, seconds=2.5)
        if game.body.grip_used_s and self._app.settings.hints:
            self._notice_the_grip(game)
        if self._app.settings.hints and not has_banner:  # one thing to read at a time
            self._explain_the_stars()
        if game.ticks % SLOW_WORK_TICKS == 0:
            self._look_about(game)

    def _look_about(self, game: Game) -> None:
        movement = game.movement
        is_still = isinstance(movement, Walking) and game.expedition.distance_m == self._travelled_m
        self._still_ticks = self._still_ticks + SLOW_WORK_TICKS if is_still else 0
        self._travelled_m = game.expedition.distance_m
        if isinstance(movement, Sailing) and movement.boat_mps > 1 and not movement.arriving:
            self._sailed_ticks += SLOW_WORK_TICKS
        if isinstance(movement, Gliding):
            self._glided_ticks += SLOW_WORK_TICKS
        if self._app.settings.hints:
            self._mention_diving(game)
            self._notice_being_lost(game)

    def _explain_the_stars(self) -> None:
        if self._stars_need_explaining:
            self._stars_need_explaining = False
            words = tr(
                "Your map ({map}) has grown. A star hangs over each unlit beacon, "
                "and the diamond under the compass leads you to the next.",
                map=self._key("map"),
            )
            self._app.say(words)

    def _notice_the_grip(self, game: Game) -> None:
        if isinstance(game.movement, Climbing) and not self._told_of_climbing:
            self._told_of_climbing = True
            words = tr(
                "Keep pushing to climb, while your grip lasts. {jump} lets go.", jump=self._key("jump")
            )
            self._app.say(words, seconds=5)
        if game.grip_left == 0 and not self._told_of_grip:
            self._told_of_grip = True
            self._app.say(tr("Rest to get your grip back. Everything that you find makes it last longer."))

    def _mention_diving(self, game: Game) -> None:
        body = game.body
        if isinstance(game.movement, Swimming) and not self._told_of_diving:
            depth_m = game.world.water_at(body.x, body.z) - game.world.height_at(body.x, body.z)
            if depth_m > _DIVING_M:
                self._told_of_diving = True
                self._app.say(tr("Look down as you swim, to dive among the fish."), seconds=6)

    def _notice_being_lost(self, game: Game) -> None:
        lit = len(game.expedition.lit)
        self._fruitless_ticks = self._fruitless_ticks + SLOW_WORK_TICKS if lit == self._lit else 0
        self._lit = lit
        seeking = lit < len(game.world.landmarks) and not (game.movement.is_only_a_camera or game.task)
        if seeking and self._fruitless_ticks == _LOST_TICKS:
            words = tr(
                "Lost? The map ({map}) shows the paths, and the notebook ({journal}) takes you back.",
                map=self._key("map"),
                journal=self._key("journal"),
            )
            self._app.say(words)

    def show(self, gui: Gui, game: Game, has_room: bool) -> float:
        """Lasting hints. Returns the height above which the screen is free for messages."""
        floor = gui.room.bottom - _MESSAGES_ABOVE
        if isinstance(game.movement, Flying):
            words = tr(
                "Free flight · {jump} to rise · {fly} to land", jump=self._key("jump"), fly=self._key("fly")
            )
            if gui.is_cramped:
                return gui.kept(_draw_in_the_corner, words, game.world) - theme.GAP
            hud.note(gui, words, hud.MARGIN, 84, 0, 400)
        elif self._app.settings.hints and has_room and (words := self._hint(game)):
            floor = min(gui.kept(_draw_in_the_corner, words, game.world) - theme.GAP, floor)
        return floor

    def _hint(self, game: Game) -> str:
        body = game.body
        movement = game.movement
        expedition = game.expedition
        if isinstance(game.movement, Swimming) and game.world.height_at(body.x, body.z) < _OPEN_SEA_M:
            key = self._key("journal")
            return tr("A long way from land? The notebook ({journal}) takes you straight back.", journal=key)
        if isinstance(movement, Sailing) and not movement.arriving and self._sailed_ticks < _NEW_SAILOR_TICKS:
            if self._app.controls.pad_in_hand:
                return tr("Push the left stick to sail the way that you look")
            return tr("Hold {forward} to sail the way that you look", forward=self._key("forward"))
        if isinstance(movement, Gliding) and self._glided_ticks < _NEW_FLIER_TICKS:
            return tr(
                "Look where you want to go · Look down to land · {jump} lets go", jump=self._key("jump")
            )
        if expedition.chosen is None and self._app.settings.guidance and game.interaction(Choosing).choices:
            return tr("Where next? Stand and look at a star to choose it")
        just_landed = expedition.distance_m < _SETTLED_M and not expedition.lit
        before = self._app.history[-1].spec if self._app.history else game.world.spec
        if before != game.world.spec and just_landed:
            keys = self._app.controls.with_shift("new_world")
            return tr("{keys} goes back to “{seed}”, just as you left it", keys=keys, seed=before.seed)
        if expedition.distance_m < _WALKED_M and not self._app.has_lit_a_beacon:
            return self._first_keys()
        words = self._first_steps(game)
        if self._still_ticks > _RESTING_TICKS and not self._app.has_found_the_menu:
            keys_words = tr(
                "{map} map · {menu} menu", map=self._key("map"), menu=self._app.controls.pause_key()
            )
            return f"{words}\n{keys_words}".strip()
        return words

    def _first_steps(self, game: Game) -> str:
        if self._app.has_lit_a_beacon or game.expedition.lit:
            return ""
        distance_m = game.expedition.distance_m
        if _READY_TO_RUN_M < distance_m < _SETTLED_M:
            if self._app.controls.stays_on("run"):
                return tr("Press {run} to run", run=self._key("run"))
            return tr("Hold {run} to run", run=self._key("run"))
        return tr("Follow the path, and walk up to the beacon to light it") if game.world.landmarks else ""

    def _first_keys(self) -> str:
        if self._app.controls.pad_in_hand:
            walk, look = pad_button("left stick"), pad_button("right stick")
        else:
            walk = "".join(map(self._key, ("forward", "left", "back", "right")))
            look = mouse_picture()
        keys = {"walk": walk, "look": look, "map": self._key("map"), "menu": self._app.controls.pause_key()}
        if self._app.settings.drag_to_look and not self._app.controls.pad_in_hand:
            return tr("{walk} walk · drag {look} to look · {map} map · {menu} menu", **keys)
        return tr("{walk} walk · {look} look · {map} map · {menu} menu", **keys)


def _draw_in_the_corner(gui: Gui, words: str, world: World) -> float:
    """At the bottom right, where it hides none of the path ahead. Returns its top."""
    taken = gui.width_of(hud.world_line(world), theme.SMALL) + 2 * theme.PAD
    width = min(gui.room.width - taken - 2 * theme.PAD, _MOST_HINT_WIDTH)
    bottom = gui.room.bottom - hud.MARGIN
    if width < _LEAST_HINT_WIDTH:  # beside so long a seed there is no room
        width = _MOST_HINT_WIDTH
        bottom = gui.room.bottom - _MESSAGES_ABOVE
    return hud.note(gui, words, gui.room.right - hud.MARGIN, bottom, 1, width, theme.BODY)
