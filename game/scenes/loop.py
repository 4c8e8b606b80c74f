"""The frame loop: events, fixed ticks, then one drawing, which is skipped when nothing has changed."""

import time
from collections import deque
from pathlib import Path

import pygame

from ..errors import GraphicsError
from ..language import tr, tr_count
from ..play.command import TICK_S
from ..shell.memory import shorten_collections
from ..shell.threads import take_short_turns
from ..shell.window import Window
from ..storage.folder import Folder
from ..storage.settings import SettingsFile
from ..ui import hud, paper, shapes, theme
from ..ui.canvas import Canvas
from ..ui.gui import Gui
from ..ui.signal import NOTHING, Signal
from .app import App, Routes
from .figures import Figures
from .last_words import LastWords
from .letters import Letters
from .loading import Loading
from .opening import open_path
from .pause import Pause
from .quitting import quit_if_saved
from .screen_pictures import keep_a_picture
from .title import Title

MOST_FPS = 144
_MENU_FPS = 60
_BUILDING_FPS = 14
_HIDDEN_FPS = 4
_IDLE_WAIT_MS = 50
_MESSAGE_CEILING = 110  # under the compass and its marks
_MOST_PASSES = 4  # over a screen whose layout is still settling
_LONGEST_FRAME_S = 0.25  # after a longer stall, play slows down instead of leaping on
_TOUCHES = (
    *(pygame.KEYDOWN, pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEWHEEL),
    pygame.CONTROLLERBUTTONDOWN,
)


def _is_the_players(event: pygame.event.Event) -> bool:
    return event.type in _TOUCHES


class Loop:
    def __init__(self, window: Window, folder: Folder, settings_file: SettingsFile) -> None:
        self.app = App(window, folder, settings_file, Routes(Title, Loading))
        self._canvas = Canvas()
        self._events: deque[pygame.event.Event] = deque()
        """Those not yet handled. They are kept here so that a graphics error loses none."""
        self._owed_s = 0.0
        """Time that has passed, and has not yet been played in ticks."""
        self._last_drawn: object = None
        self._minimised = False
        self._away = False
        """Whether the player has left the window."""
        self._frames = 0
        self._figures = Figures()
        self._size = window.size
        shorten_collections()
        pygame.key.set_repeat(350, 45)
        take_short_turns()
        self._tell_of_problems_at_the_start()

    def _tell_of_problems_at_the_start(self) -> None:
        app = self.app
        if warnings := app.settings_file.warnings:
            first, *others = warnings
            if others:
                first = tr_count(
                    "{warning} The doctor command lists {count} more.",
                    "{warning} The doctor command lists {count} more.",
                    len(others),
                    warning=first,
                )
            app.say(first, problem=True, seconds=14)
        if app.folder.warning:
            app.say(app.folder.warning, problem=True, seconds=14)
        if app.window.notice:
            words = tr("The whole game works here, in chunkier pixels.\n{reason}", reason=app.window.notice)
            app.say(words, seconds=10)

    def run(self) -> None:
        clock = pygame.time.Clock()
        seconds = 0.0
        while self.app.running:
            drew = self.frame(seconds)
            is_idle = not (drew or self._is_loading)
            if is_idle and (event := pygame.event.wait(_IDLE_WAIT_MS)).type != pygame.NOEVENT:
                self._events.append(event)  # for the next frame, which guards against graphics errors
            seconds = clock.tick(self._most_fps(drew)) / 1000

    @property
    def _is_loading(self) -> bool:
        return self.app.build is not None and self.app.build.waits_for_frames

    def _most_fps(self, drew: bool) -> int:
        if self._minimised:
            return _HIDDEN_FPS
        if self.app.scenes[-1].playing or self._is_loading:
            return MOST_FPS
        return _BUILDING_FPS if self.app.build and drew else _MENU_FPS

    def frame(self, seconds: float) -> bool:
        """Move on by `seconds`. Returns whether anything was drawn."""
        try:
            return self._frame(min(seconds, _LONGEST_FRAME_S))
        except GraphicsError as error:
            self.app.step_down(error)
            self._canvas = Canvas()
            self._last_drawn = None
            return False

    def _frame(self, seconds: float) -> bool:
        app = self.app
        start = time.perf_counter()
        self._events.extend(pygame.event.get())
        is_touched = app.messages.has_any and (
            app.controls.is_in_use or any(map(_is_the_players, self._events))
        )
        while self._events:
            self._hear(self._events.popleft())
        if is_touched:  # only now, since the touch may have answered a message
            app.messages.move_on()
        if app.controls.change_to_dragging_if_need_be():
            words = tr("This mouse cannot turn the view by itself. Hold its button and drag to look round.")
            app.say(words, problem=True, seconds=12)
        app.collect_finished_work()
        self._owed_s = (
            self._owed_s + seconds * app.settings.game_speed / 100 if app.scenes[-1].playing else 0.0
        )
        while self._owed_s >= TICK_S and app.scenes[-1].playing:
            self._owed_s -= TICK_S
            app.scenes[-1].tick()
        app.between_ticks = min(self._owed_s / TICK_S, 1)
        app.speaker.volume = 0 if app.settings.mute else app.settings.volume / 100
        app.speaker.music_volume = app.settings.music / 100
        app.speaker.effects_volume = app.settings.effects / 100
        app.speaker.voices_volume = app.settings.voices / 100
        app.speaker.update(seconds, app.scenes[-1].playing)
        app.scenes[-1].update(seconds)
        self._pause_if_away()  # a world may have finished loading
        if self._minimised:
            return False

        if self._size != (size := app.window.size):
            self._size = size
            shapes.forget_panels()
            paper.forget_paper()
        renderer = app.window.renderer
        overlay = self._canvas.compose(app.window.size, self.interface().sprites)
        view = app.scenes[-1].view(app.between_ticks)
        playing = app.scenes[-1].playing
        wanted = view, app.world, app.build is None, renderer.quality, playing
        moved = self._last_drawn != wanted
        if not (moved or overlay.changed):
            return False
        self._last_drawn = wanted
        renderer.draw(view, overlay, next_follows=playing)
        typical = moved and view is not None and app.world is not None and app.build is None
        self._after_drawing(time.perf_counter() - start, typical)
        return True

    def interface(self) -> Gui:
        """All that lies over the world."""
        gui = self._show(NOTHING)
        gui.palette = {}  # messages lie over a menu, and are not written on it
        self._add_messages(gui)
        if self.app.figures:
            self._figures.draw(gui, self.app.window.renderer)
        return gui

    def _pause_if_away(self) -> None:
        app = self.app
        if self._away and app.scenes[-1].playing and app.session:
            app.scenes.append(Pause(app, app.session))  # unlike `push`, this keeps the messages

    def _after_drawing(self, frame_s: float, typical: bool) -> None:
        app = self.app
        self._frames += 1
        if self._frames == 1:  # these can be slow to start, so the picture comes first
            app.speaker.start()
            app.controls.pads.start()
        if typical:
            app.window.renderer.adapt(frame_s)
        self._figures.add_frame(frame_s, app.window.renderer.stats.driver_s)

    def _hear(self, event: pygame.event.Event) -> None:
        app = self.app
        if event.type == pygame.QUIT:
            quit_if_saved(app)
        elif event.type == pygame.AUDIODEVICEREMOVED and not event.iscapture:
            app.speaker.lose_device()
        elif event.type in (
            pygame.WINDOWMINIMIZED,
            pygame.WINDOWRESTORED,
            pygame.WINDOWMAXIMIZED,
            pygame.WINDOWEXPOSED,
        ):
            self._minimised = event.type == pygame.WINDOWMINIMIZED
            self._last_drawn = None
        if event.type in (pygame.WINDOWMINIMIZED, pygame.WINDOWFOCUSLOST):
            self._away = True
            self._pause_if_away()
        elif event.type == pygame.WINDOWFOCUSGAINED:
            self._away = False
        signal = app.controls.hear(event)
        if signal is None:
            return
        if signal.menu or signal.action or signal.mouse == "press":  # some desktops never give the focus back
            self._away = False
        if self._uses_nothing_in_the_world(signal):
            app.messages.take_up_offer()
        if signal.dropped:
            path = Path(signal.dropped)
            app.window.come_forward()  # or play would begin paused, behind the file manager
            open_path(app, path)
            return
        was_playing = app.scenes[-1].playing
        gui = self._show(signal)
        scene = app.scenes[-1]
        if gui.typing and not pygame.K_F1 <= getattr(event, "key", 0) <= pygame.K_F12:
            return  # a letter that is bound to one of these is being typed
        if gui.signal.action == "toggle_fullscreen":
            app.settings_file.change("fullscreen", not app.window.fullscreen)
            app.window.set_fullscreen(app.settings.fullscreen)
        elif gui.signal.action == "figures":
            app.figures = not app.figures
        elif gui.signal.action_in_a_menu == "postcard" and not scene.playing and scene.is_worth_a_picture:
            keep_a_picture(app, self._show(NOTHING).sprites)
        elif gui.signal.action == "read_again" and (was_playing or not signal.menu):
            self._show_or_hide_the_last_words()

    def _show_or_hide_the_last_words(self) -> None:
        scene = self.app.scenes[-1]
        if isinstance(scene, LastWords):
            scene.close()
        else:
            self.app.push(LastWords(self.app))

    def _uses_nothing_in_the_world(self, signal: Signal) -> bool:
        """Whether it is the “use” key or button, in play, with nothing at hand to use."""
        session = self.app.session
        if session is None or not self.app.scenes[-1].playing:
            return False
        return signal.action == "use" and not signal.mouse and not session.game.offer

    def _show(self, signal: Signal, passes_left: int = _MOST_PASSES) -> Gui:
        app = self.app
        scene = app.scenes[-1]
        size = app.window.size
        gui = Gui(
            size, theme.scale_for(size, app.settings.interface_scale), scene.focus, signal, app.controls.mouse
        )
        scene.show(gui)
        gui.finish()
        if gui.wants_letters is not None:
            app.push(Letters(app, gui.wants_letters))
        if app.scenes[-1] is not scene:
            return self._show(NOTHING)
        if not gui.settled and passes_left > 1:
            again = self._show(NOTHING, passes_left - 1)
            again.signal = gui.signal
            return again
        app.controls.set_mode(scene.playing, gui.typing)
        return gui

    def _add_messages(self, gui: Gui) -> None:
        """In play they stack upward from the scene's floor. In a menu they hang from the top.

        Large text may leave room for the newest alone.
        """
        width = min(gui.room.width - 48, 900)
        scene = self.app.scenes[-1]
        floor = scene.message_floor
        bottom = floor or 0.0
        for number, message in enumerate(self.app.messages.shown[::-1][: scene.room_for_messages]):
            if number and floor and bottom - gui.paragraph_height(message.words, width) < _MESSAGE_CEILING:
                break
            colour = theme.WARNING if message.problem else theme.TEXT
            if floor:
                bottom = (
                    hud.note(gui, message.words, gui.room.centerx, bottom, 0.5, width, theme.BODY, colour) - 6
                )
            else:
                bottom += gui.paragraph_height(message.words, width) + 16
                opaque = 255  # a menu's words must not show through
                hud.note(gui, message.words, gui.room.centerx, bottom, 0.5, width, theme.BODY, colour, opaque)
