"""Play: the title screen, or straight into the world that is named."""

import argparse
import signal

from ..errors import FarshoreError
from ..scenes.loop import Loop
from ..shell.window import Window, start_display
from ..storage.folder import open_data_folder
from ..storage.settings import SettingsFile
from .arguments import Report, names_a_world, world_named
from .crash import report_crash


def play(arguments: argparse.Namespace) -> Report:
    named = world_named(arguments) if names_a_world(arguments) else None
    folder = open_data_folder()
    settings_file = SettingsFile(folder)
    settings = settings_file.values
    for name in ("quality", "renderer", "window"):  # flags hold for this run, and are not saved
        setattr(settings, name, getattr(arguments, name) or getattr(settings, name))
    start_display(needs_screen=True)
    # Only the flag insists on OpenGL. A setting must never lock the player out of the screen that changes it.
    window = Window(
        settings.window, settings.renderer, settings.quality, folder.path, insist=arguments.renderer == "gl"
    )
    window.set_fullscreen(settings.fullscreen and arguments.window is None)
    loop = Loop(window, folder, settings_file)
    signal.signal(signal.SIGTERM, lambda *_: setattr(loop.app, "running", False))
    try:
        try:
            if named:
                loop.app.open_world(*named)
            else:
                loop.app.go_to_title()
            loop.run()
        finally:
            world = loop.app.session.world if loop.app.session else None
            loop.app.close()
    except FarshoreError:
        raise
    except Exception as error:
        report_crash(error, on_screen=True)
        raise SystemExit(1) from error
    finally:
        window.close()
    return {"code": world and world.code, "renderer": window.renderer.name}, ""
