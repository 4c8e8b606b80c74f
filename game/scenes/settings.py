"""The settings screen. Changes take effect at once and are saved on leaving."""

from collections.abc import Sequence

from pygame import FRect

from ..shell.controls import KEY_NAMES
from ..storage.key_names import ACTIONS
from ..storage.settings import QUALITIES, RANGES, RENDERERS
from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from ..ui.signal import NOTHING
from .app import App, Scene

_PAGES = ("Picture", "Controls", "Keys", "Sound and play")
_WINDOWS = ((800, 600), (1024, 768), (1280, 720), (1366, 768), (1600, 900), (1920, 1080))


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
        room = gui.dialog("Settings", 820, 544)
        for number, (name, box) in enumerate(
            zip(_PAGES, split(take_top(room, gap=16), 1, 1, 1, 1), strict=True)
        ):
            if gui.button(name, box, on=number == self._page):
                self._page = number
        back = take_bottom(room)
        (self._picture, self._controls, self._keys, self._play)[self._page](gui, room)
        if gui.button("Back", back) or gui.take("back"):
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

    def _slider(self, gui: Gui, room: FRect, label: str, name: str, step: float, form: str) -> None:
        value = getattr(self.app.settings, name)
        self._set(
            name, float(gui.slider(label, take_top(room), value, *RANGES[name], step, form.format(value)))
        )

    def _picture(self, gui: Gui, room: FRect) -> None:
        app, settings = self.app, self.app.settings
        if self._choice(gui, room, "Quality", "quality", QUALITIES):
            app.window.renderer.quality = settings.quality
        self._choice(
            gui, room, "Renderer (from the next start)", "renderer", RENDERERS, ("auto", "OpenGL", "software")
        )
        if self._switch(gui, room, "Full screen", "fullscreen"):
            app.window.set_fullscreen(settings.fullscreen)
        sizes = sorted({*_WINDOWS, settings.window})
        if self._choice(gui, room, "Window size", "window", sizes, [f"{w} × {h}" for w, h in sizes]):
            app.window.resize(settings.window)
        self._slider(gui, room, "Field of view", "field_of_view", 2, "{:.0f}°")
        scales = sorted({0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 2.0, settings.interface_scale})
        self._choice(
            gui,
            room,
            "Interface size (as far as fits)",
            "interface_scale",
            scales,
            [f"{scale:.0%}" for scale in scales],
        )
        self._switch(gui, room, "Reduced motion", "reduced_motion")
        gui.text(
            app.window.renderer.description,
            *take_top(room, 20).midleft,
            theme.SMALL,
            theme.MUTED,
            most=room.width,
        )

    def _controls(self, gui: Gui, room: FRect) -> None:
        self._slider(gui, room, "Mouse and stick speed", "mouse_speed", 0.1, "{:.1f}×")
        self._switch(gui, room, "Invert up and down", "invert_mouse")
        self._switch(gui, room, "Drag to look", "drag_to_look")
        words = (
            "If the view spins by itself, as it can over Remote Desktop or in a virtual machine, "
            "turn on Drag to look. The arrow keys always work too."
        )
        gui.paragraph(words, *room.topleft, room.width, theme.SMALL, theme.MUTED)

    def _play(self, gui: Gui, room: FRect) -> None:
        self._slider(gui, room, "Volume", "volume", 5, "{:.0f}%")
        self._switch(gui, room, "Mute", "mute")
        days = sorted({2.0, 5.0, 10.0, 20.0, 30.0, 60.0, 120.0, self.app.settings.day_minutes})
        self._choice(
            gui, room, "Length of a day", "day_minutes", days, [f"{minutes:g} minutes" for minutes in days]
        )
        self._switch(gui, room, "Hints and the yellow diamond", "hints")

    def _keys(self, gui: Gui, room: FRect) -> None:
        columns = split(room, 1, 1, 1)
        for number, (action, (_, label)) in enumerate(ACTIONS.items()):
            key = "press a key" if action == self._rebinding else self.app.controls.label(action)
            if gui.button(label, take_top(columns[number // 9], 34, 5), key, size=theme.SMALL):
                self._rebinding = action
        if gui.button("Reset all keys", take_top(columns[2], 34), size=theme.SMALL):
            for action, (key, _) in ACTIONS.items():
                self.app.settings_file.change(action, key)

    def _rebind(self, gui: Gui, action: str) -> None:
        """A key that is in use swaps with this action's, so no action is left without one."""
        signal, keys, change = gui.signal, self.app.settings.keys, self.app.settings_file.change
        if name := KEY_NAMES.get(signal.scancode):
            for other in [other for other, key in keys.items() if key == name]:
                change(other, keys[action])
            change(action, name)
        if name or signal.menu == "back" or signal.mouse == "release":
            self._rebinding = None
        gui.signal = NOTHING
