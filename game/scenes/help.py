"""The keys, under the labels of the player's own keyboard."""

import sys

from pygame import FRect

from ..language import tr, tr_in
from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from .app import App, Scene

_ROW_HEIGHT = 31
_KEYS_WIDTH = 136
_COLUMN_GAP = 20


def shortcut(letter: str, shift: bool = False) -> str:
    """Such as "Ctrl+Shift+C"."""
    if sys.platform == "darwin":
        return tr("Cmd+Shift+{key}", key=letter) if shift else tr("Cmd+{key}", key=letter)
    return tr("Ctrl+Shift+{key}", key=letter) if shift else tr("Ctrl+{key}", key=letter)


def walking_keys(app: App) -> str:
    return " ".join(app.controls.label(action) for action in ("forward", "left", "back", "right"))


class Help(Scene):
    def show(self, gui: Gui) -> None:
        columns = (self._moving_keys(), self._other_keys())
        height = 171 + _ROW_HEIGHT * max(len(rows) for rows in columns)
        room = gui.dialog(tr("Light every beacon on the island"), 836, height)
        back = take_bottom(room)
        pad = tr(
            "Game pad: sticks to move and look, A to jump, B to use, "
            "right trigger to run, left trigger spyglass, Y map, X journal, Start to pause."
        )
        gui.label(pad, take_bottom(room, 28), theme.SMALL, theme.MUTED)
        for column, rows in zip(split(room, 1, 1, gap=_COLUMN_GAP), columns, strict=True):
            for keys, meaning in rows:
                row = take_top(column, _ROW_HEIGHT, 0)
                gui.label(keys, FRect(row.topleft, (_KEYS_WIDTH, row.height)), theme.BODY, theme.ACCENT)
                indent = _KEYS_WIDTH + 6
                gui.label(
                    meaning, FRect(row.left + indent, row.top, row.width - indent, row.height), theme.SMALL
                )
        if gui.button(tr("Back"), back) or gui.take("back") or gui.signal.action == "help":
            self.close()

    def _keys(self, *actions: str) -> str:
        return " ".join(map(self.app.controls.label, actions))

    def _moving_keys(self) -> list[tuple[str, str]]:
        keys = self._keys
        return [
            (walking_keys(self.app), tr("Walk, swim, climb and sail")),
            (tr("Mouse, arrows"), tr("Look")),
            (keys("turn_left", "turn_right"), tr("Turn; roll in free flight")),
            (keys("run"), tr("Run")),
            (keys("jump"), tr("Jump; again in the air to glide")),
            (tr("{key}, click", key=keys("use")), tr("Use what is offered")),
            (keys("spyglass"), tr("Spyglass")),
            (keys("map"), tr("Map")),
            (keys("journal"), tr("Journal: travel, rest, field guide")),
            (keys("fly"), tr("Free flight; {key} to rise", key=keys("jump"))),
            (tr_in("key", "Esc"), tr("Pause")),
        ]

    def _other_keys(self) -> list[tuple[str, str]]:
        keys = self._keys
        rows = [
            (keys("new_world"), tr("New world")),
            (tr("Shift+{key}", key=keys("new_world")), tr("Back to where you were")),
            (keys("type_seed"), tr("Type an island's name or code")),
            (shortcut("C"), tr("Copy the world's code")),
            (shortcut("C", shift=True), tr("Copy this place's code")),
            (shortcut("V"), tr("Open a copied code")),
            (keys("postcard"), tr("Save a postcard")),
            (tr("{key} (hold)", key=keys("fast_forward")), tr("Hurry the sun")),
            (keys("hold_sun"), tr("Hold the sun still")),
            (keys("figures"), tr("Frame rate and figures")),
            (keys("toggle_fullscreen"), tr("Full screen")),
        ]
        world = self.app.world
        if world is not None and world.spec.row.option("roughness") is not None:
            rows.append((keys("smoother", "rougher"), tr("Smoother, rougher (classic)")))
        return rows
