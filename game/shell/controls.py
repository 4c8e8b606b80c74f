"""Controls: turn events into Signals for the scenes, and what is held into one Command a tick."""

from functools import lru_cache

import pygame

from ..play.command import TICK_S, Command
from ..storage.key_names import SCANCODES
from ..storage.settings import Settings
from ..ui.signal import Signal
from .gamepad import Gamepads

_DEG_PER_PIXEL = 0.11
_LOOK_DEG_PER_S, _PAD_DEG_PER_S = 100.0, 170.0
_WILD_JUMP_PX = 500  # Remote Desktop and virtual machines report jumps like this as movement

_MENU = {
    pygame.K_UP: "up",
    pygame.K_DOWN: "down",
    pygame.K_LEFT: "left",
    pygame.K_RIGHT: "right",
    pygame.K_TAB: "next",
}
_MENU |= {pygame.K_RETURN: "accept", pygame.K_KP_ENTER: "accept", pygame.K_ESCAPE: "back"}
_EDIT = {pygame.K_LEFT: "left", pygame.K_RIGHT: "right", pygame.K_HOME: "home", pygame.K_END: "end"}
_EDIT |= {pygame.K_BACKSPACE: "backspace", pygame.K_DELETE: "delete"}
_SHORTCUTS = {"a": "all", "c": "copy", "v": "paste", "x": "cut", "z": "undo"}
_SCRIPTS = ((0x21, 0x180), (0x3AC, 0x460), (0x5D0, 0x5EB), (0x621, 0x64B))  # Latin to Arabic
_SIGN_KEYS = range(SCANCODES["minus"], SCANCODES["slash"] + 1)
_SPELT_OUT = {",": "Comma", ".": "Full stop", ";": "Semicolon", ":": "Colon", "'": "Apostrophe"}
KEY_NAMES = {code: name for name, code in SCANCODES.items()}


@lru_cache(maxsize=1)
def _printed_on_keys() -> dict[int, str]:
    """What each position shows on this keyboard. pygame maps only keys to positions, so try every letter."""
    position_of = pygame.key.ScancodeWrapper(range(512))  # type: ignore[arg-type]
    letters = [chr(code) for script in _SCRIPTS for code in range(*script) if chr(code).isprintable()]
    return {
        int(position_of[ord(letter)]): letter.upper()[0] if letter != "ß" else letter for letter in letters
    }


class Controls:
    def __init__(self, settings: Settings) -> None:
        self._settings, self.pads = settings, Gamepads()
        self.mouse = (-1, -1)
        self._held: set[int] = set()
        self._dragging = self._captured = self._jump_pressed = False
        self._typing = True  # as SDL starts
        self._turn_deg = self._pitch_deg = 0.0

    def label(self, action: str) -> str:
        """An action's key, as the keyboard itself labels it."""
        name = self._settings.keys[action]
        if printed := _printed_on_keys().get(SCANCODES[name]):
            return _SPELT_OUT.get(printed, printed)
        # A key that prints nothing where a US keyboard has a sign waits to put an accent on the next letter.
        return "Accent key" if SCANCODES[name] in _SIGN_KEYS else name.replace("left shift", "shift").title()

    def set_mode(self, playing: bool, typing: bool) -> None:
        capture = playing and not self._settings.drag_to_look
        if capture != self._captured:
            self._captured = capture
            pygame.mouse.set_visible(not capture)
            pygame.event.set_grab(capture)  # hidden and grabbed, the mouse reports relative movement
        if typing != self._typing:
            self._typing = typing
            (pygame.key.start_text_input if typing else pygame.key.stop_text_input)()
        if not playing:
            self._turn_deg, self._pitch_deg, self._jump_pressed = 0.0, 0.0, False

    def hear(self, event: pygame.event.Event) -> Signal | None:
        match event.type:
            case pygame.KEYDOWN:
                return self._key_down(event)
            case pygame.KEYUP:
                self._held.discard(event.scancode)
            case pygame.TEXTINPUT:
                return Signal(text=event.text)
            case pygame.MOUSEMOTION:
                self.mouse = event.pos
                if (self._captured or self._dragging) and max(map(abs, event.rel)) < _WILD_JUMP_PX:
                    speed = _DEG_PER_PIXEL * self._settings.mouse_speed * (1 if self._captured else 1.6)
                    self._turn_deg += event.rel[0] * speed
                    self._pitch_deg += event.rel[1] * speed * (1 if self._settings.invert_mouse else -1)
                return None if self._captured else Signal(mouse="move")
            case pygame.MOUSEBUTTONDOWN | pygame.MOUSEBUTTONUP if event.button in (
                pygame.BUTTON_LEFT,
                pygame.BUTTON_RIGHT,
            ):
                self.mouse, self._dragging = event.pos, event.type == pygame.MOUSEBUTTONDOWN
                return Signal(
                    mouse="press" if self._dragging else "release",
                    shift=bool(pygame.key.get_mods() & pygame.KMOD_SHIFT),
                )
            case pygame.MOUSEWHEEL:
                return Signal(mouse="wheel", wheel=event.y)
            case pygame.DROPFILE:
                return Signal(dropped=event.file)
            case pygame.KEYMAPCHANGED:
                _printed_on_keys.cache_clear()
            case pygame.WINDOWFOCUSLOST:
                self._held.clear()
                self.pads.release()
                self._dragging = False
        return self.pads.hear(event)

    def _key_down(self, event: pygame.event.Event) -> Signal:
        repeat, shift = event.scancode in self._held, bool(event.mod & pygame.KMOD_SHIFT)
        self._held.add(event.scancode)
        # AltGr arrives as Ctrl+Alt on Windows, and types a letter.
        ctrl = bool(event.mod & (pygame.KMOD_CTRL | pygame.KMOD_GUI)) and not event.mod & pygame.KMOD_ALT
        name = KEY_NAMES.get(event.scancode, "")
        menu = _MENU.get(event.key, "")
        edit = _EDIT.get(event.key, "")
        action = next((action for action, key in self._settings.keys.items() if key == name), "")
        if ctrl:  # shortcuts go by the letter, or by position on a layout with no Latin letters
            edit = _SHORTCUTS.get(chr(event.key) if 0 < event.key < 128 else name, edit)
            action = edit if edit in ("copy", "paste") else ""
        elif event.key == pygame.K_ESCAPE:
            action = "pause"
        elif event.key == pygame.K_SPACE and not self._typing:
            menu = "accept"
        if shift:
            menu = {"next": "previous"}.get(menu, menu)
            action = {"new_world": "previous_world"}.get(action, action)
        if repeat:
            action, menu = "", "" if menu in ("accept", "back") else menu
        self._jump_pressed |= action == "jump"
        return Signal(menu, action, edit, scancode=0 if repeat else event.scancode, shift=shift, ctrl=ctrl)

    def holds(self, action: str) -> bool:
        return SCANCODES[self._settings.keys[action]] in self._held or self.pads.holds(action)

    @property
    def unspent_look(self) -> tuple[float, float]:
        """Mouse movement that no tick has taken yet. Drawing adds it, so that looking has no lag."""
        return self._turn_deg, self._pitch_deg

    def command(self) -> Command:
        holds, stick = self.holds, self.pads.axis

        def curved(axis: int) -> float:
            return stick(axis) * abs(stick(axis)) * _PAD_DEG_PER_S * self._settings.mouse_speed

        turn = (holds("look_right") - holds("look_left")) * _LOOK_DEG_PER_S + curved(
            pygame.CONTROLLER_AXIS_RIGHTX
        )
        pitch = (holds("look_up") - holds("look_down")) * _LOOK_DEG_PER_S
        pitch += curved(pygame.CONTROLLER_AXIS_RIGHTY) * (1 if self._settings.invert_mouse else -1)
        command = Command(
            forward=min(max(holds("forward") - holds("back") - stick(pygame.CONTROLLER_AXIS_LEFTY), -1), 1),
            right=min(max(holds("right") - holds("left") + stick(pygame.CONTROLLER_AXIS_LEFTX), -1), 1),
            lean=holds("turn_right") - holds("turn_left"),
            run=holds("run"),
            jump=holds("jump") or self._jump_pressed,  # a tap shorter than a frame still counts
            fast_forward=holds("fast_forward"),
            turn_deg=self._turn_deg + turn * TICK_S,
            pitch_deg=self._pitch_deg + pitch * 0.7 * TICK_S,
        )
        self._turn_deg, self._pitch_deg, self._jump_pressed = 0.0, 0.0, False
        return command
