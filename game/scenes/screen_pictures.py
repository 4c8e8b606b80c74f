"""Keep a picture of a screen. One that is about the island is a postcard, and so leads back there."""

import time
from pathlib import Path

import pygame

from ..codes.codes import format_code
from ..language import tr
from ..render.renderer import BACKDROP
from ..storage.pictures import png_bytes
from ..storage.postcards import store_postcard
from ..storage.ribbon import MARGIN, weave
from ..storage.whole_files import path_for_a_new_file, write_whole
from ..ui import theme
from ..ui.canvas import Sprite
from ..ui.surfaces import as_pixels, as_surface
from .app import App
from .saved_file import announce_saved_file
from .sharing import postcard_advice


def keep_a_picture(app: App, interface: list[Sprite]) -> None:
    """Of the scene on top, whose interface that is."""
    screen = _screen_with(app, interface)
    app.speaker.play("shutter", 0.3)
    if app.session is not None and app.scenes[-1].is_about_the_island:
        code = format_code(app.session.world.spec, app.session.game.shared_place)
        card = as_pixels(_with_a_ribbon(screen, code))
        advice = postcard_advice(app.session.world)
        app.later(
            lambda: store_postcard(app.folder, card, code),
            lambda path: announce_saved_file(app, path, tr("Postcard saved"), advice),
        )
        return
    pixels = as_pixels(screen)

    def write() -> Path:
        stem = time.strftime("picture-%Y%m%d-%H%M%S")
        with path_for_a_new_file(app.folder.subfolder("exports"), stem, ".png") as path:
            write_whole(path, png_bytes(pixels))
        return path

    app.later(write, lambda path: announce_saved_file(app, path, tr("Picture saved"), ""))


def _screen_with(app: App, interface: list[Sprite]) -> pygame.Surface:
    size = app.window.size
    screen = pygame.Surface(size, pygame.SRCALPHA)
    screen.fill(BACKDROP)
    if (view := app.scenes[-1].view(1.0)) is not None:
        screen = as_surface(app.window.renderer.capture(view, size))
    screen.fblits([(image, (x, y)) for image, x, y in interface], pygame.BLEND_PREMULTIPLIED)
    return screen


def _with_a_ribbon(screen: pygame.Surface, code: str) -> pygame.Surface:
    ribbon = as_surface(weave(code))
    fitted = pygame.transform.smoothscale(
        screen, screen.get_rect().fit(0, 0, ribbon.width, ribbon.width).size
    )
    card = pygame.Surface((ribbon.width + 2 * MARGIN, fitted.height + ribbon.height + 3 * MARGIN))
    card.fill(theme.PAPER)
    card.blit(fitted, ((card.width - fitted.width) // 2, MARGIN))
    card.blit(ribbon, (MARGIN, fitted.height + 2 * MARGIN))
    return card
