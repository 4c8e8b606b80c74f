"""The keys, under the labels of the player's own keyboard."""

import sys

from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from .app import App, Scene

COMMAND_KEY = "Cmd" if sys.platform == "darwin" else "Ctrl"


def walking_keys(app: App) -> str:
    return " ".join(app.controls.label(action) for action in ("forward", "left", "back", "right"))


class Help(Scene):
    def show(self, gui: Gui) -> None:
        def keys(*actions: str) -> str:
            return " ".join(map(self.app.controls.label, actions))

        columns = (
            (
                (walking_keys(self.app), "Walk and swim"),
                ("Mouse, arrows", "Look"),
                (keys("turn_left", "turn_right"), "Turn; roll in free flight"),
                (keys("run"), "Run"),
                (keys("jump"), "Jump; again in the air to glide"),
                (keys("map"), "Map"),
                (keys("journal"), "Journal: travel and rest"),
                (keys("fly"), f"Free flight; {keys('jump')} to rise"),
                (keys("fast_forward") + " (hold)", "Hurry the sun"),
                (keys("hold_sun"), "Hold the sun still"),
                ("Esc", "Pause"),
            ),
            (
                (keys("new_world"), "New world"),
                ("Shift+" + keys("new_world"), "Back to where you were"),
                (keys("type_seed"), "Type an island's name or code"),
                (keys("smoother", "rougher"), "Smoother, rougher (classic)"),
                (f"{COMMAND_KEY}+C", "Copy the world's code"),
                (f"{COMMAND_KEY}+Shift+C", "Copy this place's code"),
                (f"{COMMAND_KEY}+V", "Open a copied code"),
                (keys("postcard"), "Save a postcard"),
                (keys("figures"), "Frame rate and figures"),
                (keys("toggle_fullscreen"), "Full screen"),
                (keys("help"), "This page"),
            ),
        )
        room = gui.dialog("Light every beacon on the island", 820, 512)
        done = take_bottom(room)
        pad = (
            "Game pad: sticks to move and look, A to jump, "
            "right trigger to run, Y map, X journal, Start to pause."
        )
        gui.text(pad, *take_bottom(room, 28).midleft, theme.SMALL, theme.MUTED, most=room.width)
        for box, rows in zip(split(room, 1, 1), columns, strict=True):
            for key, meaning in rows:
                row = take_top(box, 31, 0)
                gui.text(key, *row.midleft, theme.BODY, theme.ACCENT, most=136)
                gui.text(meaning, row.left + 142, row.centery, theme.SMALL)
        if gui.button("Back", done) or gui.take("back") or gui.signal.action == "help":
            self.close()
