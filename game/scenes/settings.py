"""The settings screen. Changes take effect at once and are saved on leaving."""

import math
from collections.abc import Callable, Sequence

from pygame import FRect

from ..language import tr, tr_count
from ..shell.twin_keys import KEY_NAMES
from ..storage.key_names import ACTIONS
from ..storage.settings import QUALITIES, RANGES, RENDERERS
from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from ..ui.picture_words import quality_name, renderer_name
from ..ui.signal import NOTHING
from .app import App, Scene

_WINDOWS = ((800, 600), (1024, 768), (1280, 720), (1366, 768), (1600, 900), (1920, 1080))
_INTERFACE_SCALES = (0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 2.0)
_DAYS_MINUTES = (2.0, 5.0, 10.0, 20.0, 30.0, 60.0, 120.0)
_KEY_COLUMNS = 3


def _percent(percent: float) -> str:
    return tr("{percent:.0f}%", percent=percent)


def _minutes(minutes: float) -> str:
    return tr_count("{minutes:g} minute", "{minutes:g} minutes", math.ceil(minutes), minutes=minutes)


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
        room = gui.dialog(tr("Settings"), 820, 544)
        pages = (tr("Picture"), tr("Controls"), tr("Keys"), tr("Sound and play"))
        self._page = gui.tabs(take_top(room, gap=16), pages, self._page)
        back = take_bottom(room)
        with gui.scroll(room, self._page) as rows:
            (self._picture, self._controls, self._keys, self._play)[self._page](gui, rows)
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
        names: Sequence[str] | None = None,
    ) -> bool:
        return self._set(
            name, gui.choice(label, take_top(room), getattr(self.app.settings, name), options, names)
        )

    def _switch(self, gui: Gui, room: FRect, label: str, name: str) -> bool:
        return self._set(name, gui.switch(label, take_top(room), getattr(self.app.settings, name)))

    def _slider(
        self, gui: Gui, room: FRect, label: str, name: str, step: float, in_words: Callable[[float], str]
    ) -> None:
        value = getattr(self.app.settings, name)
        self._set(name, float(gui.slider(label, take_top(room), value, *RANGES[name], step, in_words(value))))

    def _picture(self, gui: Gui, room: FRect) -> None:
        window = self.app.window
        settings = self.app.settings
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
        scales = sorted({*_INTERFACE_SCALES, settings.interface_scale})
        scale_names = [_percent(scale * 100) for scale in scales]
        self._choice(gui, room, tr("Interface size (as far as fits)"), "interface_scale", scales, scale_names)
        self._switch(gui, room, tr("Reduced motion"), "reduced_motion")
        driver = tr(window.renderer.description)
        gui.text(driver, *take_top(room, 20).midleft, theme.SMALL, theme.MUTED, most=room.width)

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
        gui.paragraph(words, *room.topleft, room.width, theme.SMALL, theme.MUTED)

    def _play(self, gui: Gui, room: FRect) -> None:
        self._slider(gui, room, tr("Volume"), "volume", 5, _percent)
        self._slider(gui, room, tr("Music"), "music", 5, _percent)
        self._switch(gui, room, tr("Mute"), "mute")
        days = sorted({*_DAYS_MINUTES, self.app.settings.day_minutes})
        self._choice(gui, room, tr("Length of a day"), "day_minutes", days, [_minutes(day) for day in days])
        self._switch(gui, room, tr("Weather"), "weather")
        self._switch(gui, room, tr("Hints"), "hints")
        if self.app.settings.hints:
            self._switch(gui, room, tr("The diamond shows the way"), "guidance")

    def _keys(self, gui: Gui, room: FRect) -> None:
        columns = split(room, *[1] * _KEY_COLUMNS)
        rows = math.ceil((len(ACTIONS) + 1) / _KEY_COLUMNS)  # the last button resets them all
        gap = 5
        height = min(room.height / rows - gap, 34)
        for number, action in enumerate(ACTIONS):
            key = tr("press a key") if action == self._rebinding else self.app.controls.label(action)
            box = take_top(columns[number // rows], height, gap)
            if gui.button(ACTIONS[action].label, box, key, size=theme.SMALL):
                self._rebinding = action
        if gui.button(tr("Reset all keys"), take_top(columns[-1], height), size=theme.SMALL):
            self.app.settings_file.reset_keys()

    def _rebind(self, gui: Gui, action: str) -> None:
        """A key that is in use swaps with this action's, so no action is left without one."""
        signal = gui.signal
        keys = self.app.settings.keys
        change = self.app.settings_file.change
        if name := KEY_NAMES.get(signal.scancode):
            for other in [other for other, key in keys.items() if key == name]:
                change(other, keys[action])
            change(action, name)
        if name or signal.menu == "back" or signal.mouse == "release":
            self._rebinding = None
        gui.signal = NOTHING
