"""The `doctor` command: try everything that the game needs, and say what to do about what is missing."""

import argparse
import platform
from dataclasses import asdict
from itertools import count

import numpy as np
import pygame

from .. import __version__
from ..catalogue import Catalogue
from ..codes.spec import WorldSpec
from ..errors import GraphicsError
from ..language import tr, use_catalogue
from ..render.view import View
from ..render.viewpoints import orbit
from ..shell.graphics_chips import chip_with_no_driver_update
from ..shell.window import Window, start_display
from ..sound.mixer import open_mixer
from ..storage.data_folder import open_data_folder
from ..storage.places import machine_folder
from ..storage.setting_kinds import spell
from ..storage.settings import SettingsFile
from ..ui import clipboard
from ..world.world import World
from ..worldgen.generate import generate
from .arguments import Report, names_a_world, world_named


def _try_drawing(window: Window, world: World) -> None:
    """Step down until something works."""
    while True:
        try:
            window.load_now(world)
            for heading_deg in count():
                window.renderer.draw(View(orbit(world, heading_deg), 12), None)
                if not window.guard.is_on_trial:
                    return
        except GraphicsError as error:
            window.step_down(error)


def _advice_without_opengl(problem: str) -> str:
    if chip := chip_with_no_driver_update():
        return tr(
            "{problem} The game plays all the same. This PC has {chip}, whose last driver gives "
            "the game no OpenGL on Windows 10 or later. There is no update to look for.",
            problem=problem,
            chip=chip,
        )
    return tr(
        "{problem} The game plays all the same. For a finer picture, "
        "update the graphics driver and run with --renderer gl once.",
        problem=problem,
    )


def doctor(arguments: argparse.Namespace) -> Report:
    world = generate(
        world_named(arguments)[0] if names_a_world(arguments) else WorldSpec("doctor", "classic", 65)
    )
    if arguments.json:  # which is the same in every language, its warnings too
        use_catalogue(Catalogue())
    folder = open_data_folder()
    settings_file = SettingsFile(folder)
    settings = settings_file.values
    warnings = list(settings_file.warnings)
    if folder.warning:
        warnings.append(
            tr("{problem} Set FARSHORE_HOME to a folder that this user may write to.", problem=folder.warning)
        )

    start_display(needs_screen=False)
    screen = pygame.display.get_driver()
    if not clipboard.available():
        warnings.append(
            tr(
                "There is no desktop, so no window or clipboard. The info, "
                "export, shot and bench commands still work."
            )
        )
    window = Window(
        (320, 240),
        arguments.renderer or settings.renderer,
        arguments.quality or "low",
        machine_folder(),
        hidden=True,
    )
    if arguments.quality and not window.guard.has_just_crashed:
        window.choose_quality(arguments.quality)
    _try_drawing(window, world)
    warnings += window.guard.warnings()
    renderer = window.renderer
    if window.notice and renderer.name == "software":
        warnings.append(_advice_without_opengl(window.notice))
    if silence := open_mixer():
        warnings.append(
            tr(
                "There is no sound ({reason}). The game plays silently, and nothing in it needs hearing.",
                reason=silence,
            )
        )
    window.close()

    data = {
        "version": __version__,
        "python": platform.python_version(),
        "platform": platform.platform(),
        "numpy": np.__version__,
        "pygame": pygame.__version__,
        "screen": screen,
        "renderer": renderer.name,
        "gl_version": renderer.description.removeprefix("OpenGL ") if renderer.name == "gl" else None,
        "sound": not silence,
        "data_dir": str(folder.path) if folder.path else None,
        "settings": asdict(settings),
        "warnings": warnings,
    }
    chosen = [
        f"{name} {spell(value)}" for name, value in vars(settings).items() if name != "keys" and value != ""
    ]
    lines = [
        "Farshore {version}; Python {python}, numpy {numpy}, pygame-ce {pygame}; {platform}".format(**data),
        tr("Picture:  {renderer}", renderer=tr(renderer.description)),
        tr("Sound:    no") if silence else tr("Sound:    yes"),
        tr("Data:     {folder}", folder=folder.path) if folder.path else tr("Data:     in memory only"),
        tr("Settings: {settings}", settings=", ".join(chosen)),
        *(tr("Warning:  {warning}", warning=warning) for warning in warnings),
    ]
    if not warnings:
        lines.append(tr("Everything that the game needs is here."))
    return data, "\n".join(lines)
