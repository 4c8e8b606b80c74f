"""Play: the title screen, or straight into the world that is named."""

import argparse
import os
import sys
from collections.abc import Callable
from pathlib import Path

from ..elevation.choices import Source
from ..elevation.wishes import Wishes
from ..errors import FarshoreError
from ..hunts.records import Card
from ..language import tr
from ..scenes.app import App
from ..scenes.loop import Loop
from ..scenes.opening import open_path, show_opened
from ..scenes.real_place import RealPlaceScene
from ..shell.desktop import fit_window, grown_for, usable_desktop
from ..shell.polite_end import ending_politely
from ..shell.window import Window, has_desktop, start_display
from ..storage.data_folder import open_data_folder
from ..storage.opening import DrawnPicture
from ..storage.places import machine_folder
from ..storage.setting_kinds import within_window_limits
from ..storage.settings import SettingsFile
from .arguments import Report, gives_world_options, names_a_world, refuse_style_flags, settled, thing_named
from .crash import report_crash
from .real_places import wishes_in

_SLOW_BYTES = 16 << 20


def play(arguments: argparse.Namespace) -> Report:
    begin = _beginning(arguments)
    folder = open_data_folder()
    settings_file = SettingsFile(folder)
    settings = settings_file.values
    for name in ("quality", "renderer", "window"):  # flags hold for this run, and are not saved
        setattr(settings, name, getattr(arguments, name) or getattr(settings, name))
    start_display(needs_screen=True)
    window = _open_window(arguments, settings_file)
    first_size = window.windowed_size
    loop = Loop(window, folder, settings_file)
    app = loop.app

    _tell_of_earlier_crashes(app)

    def save_now() -> None:
        if arguments.window is None and window.windowed_size != first_size:
            settings_file.change("window", within_window_limits(window.windowed_size))
        app.save_everything()

    try:
        with ending_politely(app.quit, save_now):
            try:
                begin(app)
                loop.run()
            finally:
                code = app.session.world.code if app.session else app.last_code
                save_now()
                app.close()
                if trouble := folder.troubles.worst:  # a signal leaves no time to ask
                    print(f"farshore: {trouble.last_words}", file=sys.stderr)
    except FarshoreError:
        raise
    except Exception as error:
        report_crash(error, on_screen=True)
        raise SystemExit(1) from error
    finally:
        window.close()
    return {"code": code, "renderer": window.renderer.name}, ""


def _tell_of_earlier_crashes(app: App) -> None:
    """In one message, so as to leave room for others. Under `auto`, a limit is told only once."""
    guard = app.window.guard
    is_news = guard.has_just_crashed or app.settings.quality not in ("auto", *guard.qualities)
    lines = guard.warnings() if is_news else []
    if guard.sound_has_just_crashed:
        app.settings_file.change("mute", True)
        lines.append(tr("The sound is off, because its driver crashed. Settings can turn it on."))
    if lines:
        app.say("\n".join(lines), problem=True)


def _beginning(arguments: argparse.Namespace) -> Callable[[App], None]:
    """What to show first. Bad input is refused here, before there is a window."""
    if not names_a_world(arguments):
        return App.go_to_title
    if arguments.open and os.path.isfile(arguments.open) and os.path.getsize(arguments.open) > _SLOW_BYTES:
        refuse_style_flags(arguments)
        wishes = wishes_in(arguments)
        return lambda app: open_path(app, Path(arguments.open), wishes)  # with progress, and a way out
    named = thing_named(arguments)
    if isinstance(named, Source):
        choices = wishes_in(arguments).choices_for(named)
        return lambda app: app.push(RealPlaceScene(app, named, choices))
    if isinstance(named, Card) or (isinstance(named, DrawnPicture) and not gives_world_options(arguments)):
        return lambda app: show_opened(app, named, Wishes())
    world = settled(arguments, named) if isinstance(named, DrawnPicture) else named
    return lambda app: app.open_world(*world)


def _open_window(arguments: argparse.Namespace, settings_file: SettingsFile) -> Window:
    """A size that is given as a flag is taken as it is. Any other is made to fit the screen."""
    settings = settings_file.values
    must_fit = arguments.window is None and has_desktop()
    size = settings.window
    if must_fit:
        desktop = usable_desktop()
        if "window" not in settings_file.chosen:
            size = grown_for(size, desktop)
        size = fit_window(size, desktop).size
    # Only the flag insists on OpenGL. A setting must never lock the player out of the screen that changes it.
    window = Window(
        size, settings.renderer, settings.quality, machine_folder(), insist=arguments.renderer == "gl"
    )
    if arguments.quality and not window.guard.has_just_crashed:
        window.choose_quality(arguments.quality)
    if must_fit:
        window.resize(size)  # which also moves it clear of the taskbar
    window.set_fullscreen(settings.fullscreen and arguments.window is None)
    return window
