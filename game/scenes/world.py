"""Playing: feed Commands to the game, and turn what happens into words and sounds."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import pygame

from ..codes.seeds import random_seed
from ..codes.styles import MAX_ROUGHNESS
from ..features.far_shore import far_shore_of
from ..geometry.angles import shortest_turn
from ..kinds.tasks.stars import StarShapes
from ..language import tr
from ..play.command import TICKS_PER_SECOND, Command
from ..play.events import EndingDue, ErrandRead, Event, FarShoreReached, PostcardWanted
from ..play.interactions.choosing import Choosing
from ..play.movement.riding import Riding
from ..play.talk.conversation import Spoke
from ..play.weather import FAIR, Weather
from ..render.view import Camera, View
from ..shell.memory import give_back_memory
from ..sound.soundscape import Soundscape
from ..storage.pictures import png_bytes
from ..ui import hud, theme, wayfinding
from ..ui.beacon_choices import draw_choices
from ..ui.gui import Gui
from ..ui.speech_box import FOOT_ROOM, draw_speech
from ..ui.surfaces import as_pixels
from ..ui.task_line import draw_task_line
from ..ui.telescope_view import draw_sought, draw_telescope
from .another_island import AnotherIsland
from .app import App, Scene
from .ending import Ending
from .hints import Hints
from .lighting import Banner
from .messages import MOST_MESSAGES
from .needle import Needle
from .notebook.people_page import PeoplePage
from .notebook.scene import Notebook, page_for
from .pause import Pause
from .question import Question
from .reactions import Reactions
from .session import Session
from .sharing import copy_code, open_clipboard, send_postcard
from .voyaging import Voyaging
from .watching import Watching
from .wish_signs import WishSigns

AUTOSAVE_S = 15
_ROUGHNESS_STEP = 0.1
_THUMBNAIL = (256, 256)


class WorldScene(Scene):
    playing = True

    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session
        self.pilot: Callable[[], Command] = app.controls.command
        """Where Commands come from. The benchmark puts its own route here."""
        self.staged_weather: Weather | None = None
        """In place of the island's own. The benchmark puts rain here."""
        self._soundscape = Soundscape(session.world, app.speaker)
        self._pressed: dict[str, Any] = {}
        """Fields of the next Command that a key has set for one tick."""
        self._ticks = 0
        self._shown_from: tuple[float, Camera] | None = None
        """The moment and the camera of the interface, kept for the view of the same frame."""
        self._banner = Banner()
        self._needle = Needle(session.game)
        self._choosing = session.game.interaction(Choosing)
        self._signposts = wayfinding.signposts_of(session.world)
        self._reactions = Reactions(app)
        self._hints = Hints(app, session.game)
        self._watching = Watching(app, session)
        self._wish_signs = WishSigns(app, session)
        self._voyaging = Voyaging(app, session)

    def view(self, between_ticks: float) -> View:
        self._follow_settings()
        app = self.app
        rig = self._session.rig
        shown_at, camera = self._shown_from or (None, None)
        self._shown_from = None
        if camera is None or shown_at != between_ticks:
            camera = rig.camera(between_ticks, app.controls.unspent_look, app.settings)
        width, height = app.window.size
        return rig.view(camera, between_ticks, app.settings, width / max(height, 1))

    def tick(self) -> None:
        app = self.app
        session = self._session
        game = self._session.game
        app.controls.moving = type(game.player.movement)
        command = self.pilot()
        if self._pressed:
            command = replace(command, **self._pressed)
            self._pressed = {}
        self._follow_settings()
        self._voyaging.tick()
        session.tick(command)
        for event in session.take_events():
            self._reactions.answer(event, game)
            self._soundscape.answer(event, game)
            self._watching.answer(event)
            self._wish_signs.answer(event)
            self._hints.answer(event, game)
            self._change_screen_for(event)
            self._voyaging.answer(event)
        self._watching.tick()
        self._hints.tick(game, has_banner=Banner.is_due(game))
        self._needle.tick(game)
        self._soundscape.tick(game)
        if self._ticks % (AUTOSAVE_S * TICKS_PER_SECOND) == 0:
            app.save()
        if self._ticks == TICKS_PER_SECOND:
            app.later(self._store_thumbnail)
            app.later(give_back_memory)  # the world before has gone by now
        self._ticks += 1

    def _change_screen_for(self, event: Event) -> None:
        match event:
            case ErrandRead(errand):
                self.app.push(Notebook(self.app, PeoplePage(self.app, errand)))
            case Spoke(_, remark) if remark.answers:
                self.app.push(Question(self.app, self._session, event))
            case PostcardWanted():
                send_postcard(self.app, self._session)
            case EndingDue():
                self.app.push(Ending(self.app, self._session))
            case FarShoreReached():
                self.app.open_world(far_shore_of(self._session.world).spec)

    def _follow_settings(self) -> None:
        game = self._session.game
        settings = self.app.settings
        game.clock.day_minutes = settings.day_minutes
        game.around.fixed_weather = self.staged_weather if settings.weather else FAIR

    def _store_thumbnail(self) -> None:
        """This also has the map drawn before it is first opened."""
        relief = self._session.relief()
        spec = self._session.world.spec
        if self.app.saves.thumbnail(spec) is None:
            self.app.saves.store_thumbnail(
                spec, png_bytes(as_pixels(pygame.transform.smoothscale(relief, _THUMBNAIL)))
            )

    def show(self, gui: Gui) -> None:
        if gui.signal.action:
            self._act(gui.signal.action, gui.signal.shift)
        app = self.app
        session = self._session
        game = self._session.game
        camera = session.rig.camera(app.between_ticks, app.controls.unspent_look, app.settings)
        self._shown_from = app.between_ticks, camera
        movement = game.player.movement
        if isinstance(movement, Riding) and movement.ride.shows_the_stars and movement.is_settled:
            stargazing = movement.ride
            right_deg = shortest_turn(camera.heading_deg - stargazing.site.heading_deg)
            draw_telescope(
                gui, right_deg, camera.pitch_deg - stargazing.pitch_deg, app.controls.prompt("use")
            )
            if isinstance(task := game.task, StarShapes):
                draw_sought(gui, task.sought(game.tasks.progress(task).state), game.tasks.looked_share)
                draw_task_line(gui, game.tasks, app.settings.hints)
            return
        if self._wish_signs.hides_the_world(gui):
            return
        self._watching.show(gui, camera)
        if session.game.player.spyglass.raised == 1:  # nothing else belongs in its round picture
            self.room_for_messages = MOST_MESSAGES
            return
        self._wish_signs.show(gui, camera)
        guided = app.settings.hints and app.settings.guidance and not game.task
        hud.draw_hud(gui, game, camera.heading_deg, self._needle.bearing if guided else None)
        if app.settings.centre_dot:
            gui.kept(hud.draw_centre_dot)
        wayfinding.draw_grip(gui, game)
        wayfinding.draw_race(gui, game)
        conversation = game.around.conversation
        if conversation.talker and conversation.remark:  # one thing to read at a time
            bottom = gui.room.bottom - FOOT_ROOM
            key = app.controls.prompt("use")
            box = gui.kept(draw_speech, game.world, conversation.talker, conversation.remark, bottom, key)
            self.message_floor = box.top - theme.GAP
            return
        on_screen = partial(app.window.renderer.on_screen, camera, size=gui.room.size)
        if guided and self._choosing.choices:
            draw_choices(gui, game, self._choosing, camera.heading_deg, on_screen)
        if game.task:
            self.room_for_messages = 1
            self.message_floor = draw_task_line(
                gui, game.tasks, app.settings.hints, game.offer, app.controls.prompt("use")
            )
            return
        offer = game.offer
        if banner := Banner.is_due(game):
            is_busy_below = bool(app.messages or (offer and gui.is_cramped))
            self._banner.show(gui, game, camera, on_screen, is_busy_below)
        elif signposts := self._signposts.around(game.body.x, game.body.z):
            wayfinding.draw_signpost(gui, game, signposts, camera.heading_deg, on_screen)
        self.room_for_messages = MOST_MESSAGES - 1 if banner else MOST_MESSAGES
        has_room = not (app.messages or banner or session.game.player.spyglass.raised)
        floor = self._hints.show(gui, game, has_room)
        if offer:
            floor = gui.kept(wayfinding.draw_offer, app.controls.prompt("use"), tr(offer.words), floor)
        self.message_floor = floor

    def _act(self, action: str, shift: bool) -> None:
        app = self.app
        session = self._session
        spec = self._session.world.spec
        if page := page_for(app, action):
            app.push(Notebook(app, page))
        match action:
            case "pause":
                app.has_found_the_menu = True
                app.push(Pause(app, session))
            case "type_seed":
                app.push(AnotherIsland(app))
            case "spyglass":
                self._watching.press_spyglass()
            case "fly":
                self._pressed["toggle_flight"] = True
            case "use":
                self._pressed["use"] = True
            case "hold_sun":
                self._pressed["toggle_sun"] = True
            case "new_world":
                app.open_world(spec.another(random_seed()))
                if not app.settings.hints:  # which would say the same
                    app.say(tr("{keys} takes you back.", keys=app.controls.with_shift("new_world")))
            case "previous_world" if app.history:
                app.go_to_destination(app.history[-1])
            case "previous_world":
                app.say(tr("There is nowhere further back. Every island is in your notebook."))
            case "smoother" | "rougher":
                self._change_roughness(_ROUGHNESS_STEP if action == "smoother" else -_ROUGHNESS_STEP)
            case "copy":
                copy_code(app, session, with_place=shift)
            case "paste":
                open_clipboard(app)
            case "postcard":
                send_postcard(app, session)

    def _change_roughness(self, change: float) -> None:
        spec = self._session.world.spec
        if spec.row.option("roughness") is None:
            self.app.say(tr("Only classic worlds can be made smoother or rougher. Make one in the Workshop."))
        elif (changed := spec.changed(roughness=_within_range(spec.option("roughness") + change))) == spec:
            self.app.say(
                tr("That is as smooth as it goes.") if change > 0 else tr("That is as rough as it goes.")
            )
        else:
            self.app.open_world(changed)


def _within_range(roughness: float) -> float:
    return min(max(roughness, 0), MAX_ROUGHNESS)
