"""The settings screen. Changes take effect at once and are saved on leaving."""

import math
from collections.abc import Callable, Sequence

from pygame import FRect

from ..language import spoken_name, tr, tr_count, tr_in
from ..shell.twin_keys import KEY_NAMES
from ..storage.key_names import ACTIONS, PAD_BUTTONS
from ..storage.settings import QUALITIES, RANGES, RENDERERS, TOGGLES
from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import take_bottom, take_top
from ..ui.picture_words import quality_name, renderer_name
from ..ui.signal import NOTHING
from .app import App, Scene
from .languages import LanguageScene

_WINDOWS = ((800, 600), (1024, 768), (1280, 720), (1366, 768), (1600, 900), (1920, 1080))
_TEXT_SIZES = (0.75, 1.0, 1.25, 1.5, 1.75, 2.0)
_DAYS_MINUTES = (2.0, 5.0, 10.0, 20.0, 30.0, 60.0, 120.0)
_TURN_STEPS_DEG = (0.0, 15.0, 30.0, 45.0)
_TWO_LINE_ROW = 46
_ROW_TRIMMINGS = 60  # of a choice: its margins and arrows
_KEY_HEIGHT = 38
_KEY_GAP = 3


def _percent(percent: float) -> str:
    return tr("{percent:.0f}%", percent=percent)


def _minutes(minutes: float) -> str:
    return tr_count("{minutes:g} minute", "{minutes:g} minutes", math.ceil(minutes), minutes=minutes)


def _row_for(gui: Gui, room: FRect, label: str, value_width: float) -> FRect:
    """It is taller if the label needs two lines."""
    return take_top(room, theme.ROW if gui.width_of(label) + value_width <= room.width else _TWO_LINE_ROW)


class SettingsScene(Scene):
    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._page = 0
        if not app.window.fullscreen:  # it may have been dragged to another size
            app.settings.window = app.window.size
        self._rebinding: str | None = None

    def leave(self) -> None:
        self.app.save_settings()

    def show(self, gui: Gui) -> None:
        if self._rebinding is not None:
            self._rebind(gui, self._rebinding)
        room = gui.dialog(tr("Settings"), 820, 556)
        pages = {
            tr("Picture"): self._picture,
            tr("Comfort"): self._comfort,
            tr("Controls"): self._controls,
            tr("Keys"): self._keys,
            tr("Sound and play"): self._play,
        }
        tabs = take_top(room, _TWO_LINE_ROW if gui.is_cramped else theme.ROW, 10 if gui.is_cramped else 16)
        self._page = gui.tabs(tabs, list(pages), self._page)
        back = take_bottom(room)
        with gui.scroll(room, self._page) as rows:
            list(pages.values())[self._page](gui, rows)
        if gui.button(tr("Back"), back) or gui.take("back"):
            self.close()

    def _set(self, name: str, value: object) -> bool:
        changed = getattr(self.app.settings, name) != value
        if changed:
            self.app.settings_file.change(name, value)
        return changed

    def _choice(
        self,
        gui: Gui,
        room: FRect,
        label: str,
        name: str,
        options: Sequence[object],
        names: Sequence[str],
    ) -> bool:
        row = _row_for(gui, room, label, gui.widest(names) + _ROW_TRIMMINGS)
        return self._set(name, gui.choice(label, row, getattr(self.app.settings, name), options, names))

    def _switch(self, gui: Gui, room: FRect, label: str, name: str) -> bool:
        row = _row_for(gui, room, label, 2 * _ROW_TRIMMINGS)
        return self._set(name, gui.switch(label, row, getattr(self.app.settings, name)))

    def _slider(
        self, gui: Gui, room: FRect, label: str, name: str, step: float, in_words: Callable[[float], str]
    ) -> None:
        value = getattr(self.app.settings, name)
        row = _row_for(gui, room, label, room.width * 0.6)
        self._set(name, float(gui.slider(label, row, value, *RANGES[name], step, in_words(value))))

    def _picture(self, gui: Gui, room: FRect) -> None:
        window = self.app.window
        settings = self.app.settings
        self._text_size(gui, room)
        if gui.button(tr("Language"), take_top(room), spoken_name()):
            self.app.push(LanguageScene(self.app))
        qualities = [quality_name(quality) for quality in QUALITIES]
        if self._choice(gui, room, tr("Quality"), "quality", QUALITIES, qualities):
            window.choose_quality(settings.quality)
        renderers = [renderer_name(renderer) for renderer in RENDERERS]
        self._choice(gui, room, tr("Renderer (from the next start)"), "renderer", RENDERERS, renderers)
        if self._switch(gui, room, tr("Full screen"), "fullscreen"):
            window.set_fullscreen(settings.fullscreen)
        sizes = sorted({*_WINDOWS, settings.window})
        size_names = [f"{width} × {height}" for width, height in sizes]
        if self._choice(gui, room, tr("Window size"), "window", sizes, size_names):
            window.resize(settings.window)
        self._slider(gui, room, tr("Field of view"), "field_of_view", 2, lambda degrees: f"{degrees:.0f}°")
        gui.write(room, tr(window.renderer.description), theme.SMALL, theme.MUTED)

    def _text_size(self, gui: Gui, room: FRect) -> None:
        wanted = self.app.settings.interface_scale
        sizes = sorted({*_TEXT_SIZES, wanted})
        self._choice(
            gui, room, tr("Text size"), "interface_scale", sizes, [_percent(each * 100) for each in sizes]
        )
        window = self.app.window.size
        if theme.scale_for(window, wanted) < theme.scale_for(window, 1) * wanted - 0.01:
            words = tr("Text can grow further in a larger window, or on the full screen.")
            gui.write(room, words, theme.SMALL, theme.MUTED)

    def _comfort(self, gui: Gui, room: FRect) -> None:
        self._switch(gui, room, tr("Reduced motion"), "reduced_motion")
        self._switch(gui, room, tr("Dot in the middle"), "centre_dot")
        steps = sorted({*_TURN_STEPS_DEG, self.app.settings.turn_step})
        step_names = [f"{step:g}°" if step else tr_in("switch", "off") for step in steps]
        self._choice(gui, room, tr("Turn in steps"), "turn_step", steps, step_names)
        toggle_names = [tr("no keys"), tr("running"), tr("all keys")]
        self._choice(gui, room, tr("Press instead of holding"), "toggles", TOGGLES, toggle_names)
        self._slider(gui, room, tr("Speed of the game"), "game_speed", 10, _percent)
        key = self.app.controls.prompt
        words = tr(
            "With reduced motion, only you turn the view. {walk} keeps you walking. "
            "Messages wait while you keep still, and {again} shows them again.",
            walk=key("keep_walking"),
            again=key("read_again"),
        )
        gui.write(room, words, theme.SMALL, theme.MUTED)

    def _controls(self, gui: Gui, room: FRect) -> None:
        self._slider(
            gui,
            room,
            tr("Mouse and stick speed"),
            "mouse_speed",
            0.1,
            lambda times: tr("{times:.1f}×", times=times),
        )
        self._switch(gui, room, tr("Invert up and down"), "invert_mouse")
        self._switch(gui, room, tr("Drag to look"), "drag_to_look")
        words = tr(
            "If the view spins by itself or will not turn, as it can over a remote desktop or in a virtual "
            "machine, turn on Drag to look. The arrow keys always work too."
        )
        gui.write(room, words, theme.SMALL, theme.MUTED)

    def _play(self, gui: Gui, room: FRect) -> None:
        self._slider(gui, room, tr("Volume"), "volume", 5, _percent)
        self._slider(gui, room, tr("Music"), "music", 5, _percent)
        self._slider(gui, room, tr("Sounds of the island"), "effects", 5, _percent)
        self._slider(gui, room, tr("Voices"), "voices", 5, _percent)
        self._switch(gui, room, tr("Mute"), "mute")
        days = sorted({*_DAYS_MINUTES, self.app.settings.day_minutes})
        self._choice(gui, room, tr("Length of a day"), "day_minutes", days, [_minutes(day) for day in days])
        self._switch(gui, room, tr("Weather"), "weather")
        self._switch(gui, room, tr("Hints"), "hints")
        if self.app.settings.hints:
            self._switch(gui, room, tr("The diamond shows the way"), "guidance")

    def _keys(self, gui: Gui, room: FRect) -> None:
        """They show the pad's buttons while the pad is in hand."""
        least_width = 270 if gui.is_cramped else 250
        *boxes, last = gui.grid(room, len(ACTIONS) + 1, least_width, _KEY_HEIGHT, _KEY_GAP)
        for action, box in zip(ACTIONS, boxes, strict=True):
            key = tr("press a key") if action == self._rebinding else self.app.controls.prompt(action)
            if gui.button(ACTIONS[action].label, box, key, size=theme.SMALL):
                self._rebinding = action
        if gui.button(tr("Reset all keys"), last, size=theme.SMALL):
            self.app.settings_file.reset_keys()

    def _rebind(self, gui: Gui, action: str) -> None:
        """A key or a button that is in use swaps with this action's, so no action is left without one."""
        signal = gui.signal
        keys = self.app.settings.keys
        change = self.app.settings_file.change
        if name := KEY_NAMES.get(signal.scancode):
            for other in [other for other, key in keys.items() if key == name]:
                change(other, keys[action])
            change(action, name)
        elif signal.button in PAD_BUTTONS:
            self._rebind_button(action, signal.button)
        if name or signal.button or signal.menu == "back" or signal.mouse == "release":
            self._rebinding = None
        gui.signal = NOTHING

    def _rebind_button(self, action: str, button: str) -> None:
        pad = self.app.settings.pad
        change = self.app.settings_file.change_pad
        for other in [other for other, buttons in pad.items() if button in buttons and other != action]:
            change(other, tuple(each for each in pad[other] if each != button) or pad[action])
        change(action, (button,))
