"""`export --map` to a PDF. Only this export needs a renderer, and only for a hunt's sketches."""

import sys

import pygame

from ..codes.codes import short_name
from ..features.features import with_earthworks
from ..hunts.clues import title_of
from ..hunts.records import ClueKind, Hunt
from ..language import tr
from ..shell.window import Window, start_display
from ..storage.pdf import Paper, pdf_bytes
from ..ui import fonts
from ..ui.hunt_sketch import sketch_of_clue
from ..ui.printing.map_pages import map_pages
from ..world.world import World


def printed_map(land: World, paper: Paper, hunt: Hunt | None) -> bytes:
    world = with_earthworks(land)
    pages = map_pages(world, paper, hunt, _sketches(world, hunt) if hunt else {})
    if fonts.lacking:
        words = tr("This PC has no font for some of those letters, so they show as boxes. They still work.")
        print(f"farshore: {words}", file=sys.stderr)
    return pdf_bytes(pages, title_of(hunt) if hunt else short_name(world.spec))


def _sketches(world: World, hunt: Hunt) -> dict[int, pygame.Surface]:
    flags = {number: flag for number, flag in enumerate(hunt.flags) if flag.clue.kind is ClueKind.SKETCH}
    if not flags:
        return {}
    start_display(needs_screen=False)
    window = Window((64, 64), "software", "high", None, insist=False, hidden=True)
    try:
        window.load_now(world)
        return {number: sketch_of_clue(window.renderer, world, flag) for number, flag in flags.items()}
    finally:
        window.close()
