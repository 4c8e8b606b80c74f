"""The page of controls: a drawing of the keyboard and the game pad, and what each key and button does."""

from typing import NamedTuple

from pygame import FRect

from ...language import tr, tr_in, tr_later
from ...shell.key_labels import key_label
from ...storage.key_names import ACTIONS
from ...ui import theme
from ...ui.controls_drawing import DRAWING_ASPECT, controls_drawing
from ...ui.gui import Gui
from ...ui.key_pictures import key_cap, mouse_picture, pad_button, shortcut
from ...ui.painter import take_top
from .page import Page

_MOVING, _LOOKING, _ISLANDS = (244, 208, 138), (188, 220, 224), (196, 220, 160)
_HEADINGS = {
    _MOVING: tr_later("Getting about"),
    _LOOKING: tr_later("Looking closely"),
    _ISLANDS: tr_later("Islands and friends"),
}
_LEAST_COLUMN_WIDTH = 340
_COLUMN_GAP = 22
_ROW_HEIGHT = 29
_MOST_DRAWING_HEIGHT = 196
_WALKING = ("forward", "left", "back", "right")
_LOOKING_ROUND = ("look_left", "look_up", "look_down", "look_right")


class ControlsLine(NamedTuple):
    group: theme.Colour
    meaning: str
    keys: str
    buttons: str
    actions: tuple[str, ...] = ()


class ControlsPage(Page):
    title = tr_later("Controls")
    doodle = "keys"
    action = "help"

    def show(self, gui: Gui, room: FRect) -> None:
        lines = self._lines()
        with gui.scroll(room, "controls") as page:
            gui.write(page, tr("Light every beacon on the island"), theme.HEADING, theme.ACCENT, 0.5)
            self._draw_the_devices(gui, page, lines)
            across = int((page.width + _COLUMN_GAP) // (_LEAST_COLUMN_WIDTH + _COLUMN_GAP))
            columns = gui.grid(page, min(across, len(_HEADINGS)), _LEAST_COLUMN_WIDTH, 0, _COLUMN_GAP)
            for group in _HEADINGS:
                shortest = min(columns, key=lambda column: column.top)
                _show_group(gui, shortest, group, [line for line in lines if line.group == group])

    def _draw_the_devices(self, gui: Gui, page: FRect, lines: list[ControlsLine]) -> None:
        keys, pad = self.app.settings.keys, self.app.settings.pad
        groups = {action: line.group for line in lines for action in line.actions}
        used_keys = [(keys[action], key_label(keys[action]), group) for action, group in groups.items()]
        used_keys += [
            ("escape", tr_in("key", "Esc"), _LOOKING),
            (keys[self.action], key_label(keys[self.action]), _LOOKING),
        ]
        used_buttons = {button: group for action, group in groups.items() for button in pad[action]}
        used_buttons |= {"left stick": _MOVING, "right stick": _MOVING, "start": _LOOKING}
        box = take_top(page, min(page.width / DRAWING_ASPECT, _MOST_DRAWING_HEIGHT))
        drawing = controls_drawing(gui.pixels(box.height), tuple(used_keys), tuple(used_buttons.items()))
        gui.picture(drawing, *box.midtop, 0.5)

    def _line(self, group: theme.Colour, meaning: str, *actions: str) -> ControlsLine:
        keys = "".join(map(self.app.controls.key_picture, actions))
        pad = self.app.settings.pad
        buttons = "".join(pad_button(pad[each][-1]) for each in actions if pad[each])
        return ControlsLine(group, meaning, keys, buttons, actions)

    def _lines(self) -> list[ControlsLine]:
        line = self._line
        mouse = mouse_picture()
        look = line(_MOVING, tr("Look"), *_LOOKING_ROUND)
        use = line(_LOOKING, tr("Use what is offered"), "use")
        classic = line(_ISLANDS, tr("Smoother, rougher (classic)"), "smoother", "rougher")
        lines = [
            line(_MOVING, tr("Walk, swim, climb and sail"), *_WALKING)._replace(
                buttons=pad_button("left stick")
            ),
            look._replace(keys=mouse + look.keys, buttons=pad_button("right stick")),
            line(_MOVING, tr("Run"), "run"),
            line(_MOVING, ACTIONS["keep_walking"].label, "keep_walking"),
            line(_MOVING, tr("Jump; again in the air to glide"), "jump"),
            line(_MOVING, tr("Turn; roll in free flight"), "turn_left", "turn_right"),
            line(_MOVING, tr("Free flight; {key} to rise", key=self.app.controls.prompt("jump")), "fly"),
            use._replace(keys=use.keys + mouse),
            line(_LOOKING, tr("Spyglass"), "spyglass"),
            line(_LOOKING, tr("Map"), "map"),
            line(_LOOKING, tr("Notebook: travel and rest"), "journal"),
            ControlsLine(_LOOKING, tr("Turn the page"), _page_keys(), _triggers()),
            line(_LOOKING, ACTIONS["read_again"].label, "read_again"),
            ControlsLine(_LOOKING, tr("Pause"), key_cap(tr_in("key", "Esc")), pad_button("start")),
            line(_LOOKING, tr("Hurry the sun"), "fast_forward"),
            line(_LOOKING, tr("Hold the sun still"), "hold_sun"),
            line(_ISLANDS, tr("Save a postcard"), "postcard"),
            line(_ISLANDS, ACTIONS["flag"].label, "flag"),
            line(_ISLANDS, tr("Another island"), "type_seed"),
            line(_ISLANDS, tr("Surprise me"), "new_world"),
            ControlsLine(
                _ISLANDS, tr("Back to where you were"), self.app.controls.with_shift("new_world"), ""
            ),
            ControlsLine(_ISLANDS, tr("Copy the world's code"), shortcut("C"), ""),
            ControlsLine(_ISLANDS, tr("Copy this place's code"), shortcut("C", shift=True), ""),
            ControlsLine(_ISLANDS, tr("Open a copied code"), shortcut("V"), ""),
            line(_ISLANDS, tr("Frame rate and figures"), "figures"),
            line(_ISLANDS, tr("Full screen"), "toggle_fullscreen"),
        ]
        if self.app.world is not None and self.app.world.spec.row.option("roughness") is not None:
            lines.append(classic)
        told = {action for each in (*lines, classic) for action in each.actions} | {self.action}
        for action in (each for each in ACTIONS if each not in told):
            groups = [each.group for each in lines]
            lines.append(line(min(_HEADINGS, key=groups.count), ACTIONS[action].label, action))
        return lines


def _page_keys() -> str:
    return key_cap(key_label("page up")) + key_cap(key_label("page down"))


def _triggers() -> str:
    return pad_button("left trigger") + pad_button("right trigger")


def _show_group(gui: Gui, column: FRect, group: theme.Colour, lines: list[ControlsLine]) -> None:
    heading = take_top(column, _ROW_HEIGHT, 4)
    gui.panel(heading, group, 255, corner=6)
    gui.label(tr(_HEADINGS[group]), heading.inflate(-20, 0), across=0.5)
    for line in lines:
        pictures = f"{line.keys}  {line.buttons}".rstrip()
        width = column.width - gui.width_of(pictures, theme.SMALL) - theme.GAP
        if width < gui.widest(line.meaning.split(), theme.SMALL):  # so the pictures go on a line of their own
            gui.write(column, line.meaning, theme.SMALL)
            row = take_top(column, _ROW_HEIGHT, 0)
        else:
            height = gui.paragraph_height(line.meaning, width, theme.SMALL)
            row = take_top(column, height + theme.GAP, 0)
            gui.paragraph(line.meaning, row.left, row.centery - height / 2, width, theme.SMALL)
        gui.text(pictures, *row.midright, theme.SMALL, across=1)
        gui.panel(FRect(row.left, row.bottom - 1, row.width, 1), theme.RAISED, 150, corner=0)
    take_top(column, theme.GAP)
