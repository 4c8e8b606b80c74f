"""Controls: turn events into Signals for the scenes, and what is held into one Command a tick."""

import time

import pygame

from ..language import tr_in
from ..play.command import TICK_S, Command
from ..play.movement.flying import Flying
from ..play.movement.movement import Movement
from ..play.movement.walking import Swimming, Walking
from ..storage.settings import Settings
from ..ui.key_pictures import ARROWS, key_cap, pad_button, together
from ..ui.signal import Signal
from .absolute_pointer import PointerWatch
from .gamepad import Gamepads
from .holding import HELD_ACTIONS, TURNS, Stepper, Toggles
from .key_labels import forget_layout, key_label
from .twin_keys import meant_key, meant_name
from .xlib import pointer_position

_DEG_PER_PIXEL = 0.11
_DRAG_SPEED_UP = 1.6  # a drag ends at the window's edge, so it turns further
_LOOK_DEG_PER_S = 100.0
_PAD_DEG_PER_S = 170.0
_PITCH_SHARE = 0.7  # keys and sticks look up and down more slowly than they turn
_STEPPING_PUSH = 0.5  # of the stick
_WILD_JUMP_PX = 500  # Remote Desktop and virtual machines report jumps like this as movement

_MENU = {
    pygame.K_UP: "up",
    pygame.K_DOWN: "down",
    pygame.K_LEFT: "left",
    pygame.K_RIGHT: "right",
    pygame.K_PAGEUP: "page_up",
    pygame.K_PAGEDOWN: "page_down",
    pygame.K_TAB: "next",
    pygame.K_RETURN: "accept",
    pygame.K_KP_ENTER: "accept",
    pygame.K_ESCAPE: "back",
}
_EDIT = {
    pygame.K_LEFT: "left",
    pygame.K_RIGHT: "right",
    pygame.K_HOME: "home",
    pygame.K_END: "end",
    pygame.K_BACKSPACE: "backspace",
    pygame.K_DELETE: "delete",
}
_SHORTCUTS = {"a": "all", "c": "copy", "v": "paste", "x": "cut", "z": "undo", "insert": "copy"}
_SHIFT_SHORTCUTS = {pygame.K_INSERT: "paste", pygame.K_DELETE: "cut"}


class Controls:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self.pads = Gamepads(settings.pad)
        self.mouse = (-1, -1)
        self._held: dict[int, str] = {}
        """By scancode, the name of the key that each stands for."""
        self._repeating: int | None = None
        """The key that went down last, while it is held."""
        self._repeats_are_text = True
        """False for a key that was already down when a text field opened."""
        self._is_shortcut = False
        """Whether that key is part of one. With no Latin letters in its layout, X11 also sends it as text."""
        self._pointer = PointerWatch(pointer_position)
        self._has_changed_to_dragging = False
        self._dragging = False
        self._captured = False
        self._was_just_set_free = False
        """The pointer then reports where it lies, which must not move a menu's focus."""
        self._typing = True  # as SDL starts
        self._jump_pressed = False
        self.pad_in_hand = False
        """Whether a game pad was touched more lately than the keyboard."""
        self._turn_deg = 0.0
        self._pitch_deg = 0.0
        self.moving: type[Movement] = Walking
        """The player's way of moving, which gives some keys their job."""
        self._playing = False
        self._toggles = Toggles()
        self._turn_steps = Stepper()
        self._pitch_steps = Stepper()

    def label(self, action: str) -> str:
        """An action's key, as the keyboard itself labels it."""
        return key_label(self._settings.keys[action])

    def key_picture(self, action: str) -> str:
        """An action's key, as a character that is drawn as its picture."""
        name = self._settings.keys[action]
        return key_cap(self.label(action), arrow=name if name in ARROWS else "")

    def prompt(self, action: str) -> str:
        """The same, or its button on the game pad if that was touched last."""
        if self.pad_in_hand and self._settings.pad[action]:
            return pad_button(self._settings.pad[action][-1])
        return self.key_picture(action)

    def menu_key(self, action: str) -> str:
        """As `prompt`, but blank where the pad in hand has no button for it."""
        return "" if self.pad_in_hand and not self._settings.pad[action] else self.prompt(action)

    def with_shift(self, action: str) -> str:
        return together(key_cap(tr_in("key", "Shift")), self.key_picture(action))

    def pause_key(self) -> str:
        return pad_button("start") if self.pad_in_hand else key_cap(tr_in("key", "Esc"))

    def way_on(self) -> str:
        """The picture of what chooses in a menu."""
        return pad_button("a") if self.pad_in_hand else key_cap(key_label("enter"))

    def way_back(self) -> str:
        """The picture of what closes a menu."""
        return pad_button("b") if self.pad_in_hand else key_cap(tr_in("key", "Esc"))

    def set_mode(self, playing: bool, typing: bool) -> None:
        capture = playing and not self._settings.drag_to_look
        if capture != self._captured:
            self._captured = capture
            self._was_just_set_free = not capture
            pygame.mouse.set_visible(not capture)
            pygame.event.set_grab(capture)  # hidden and grabbed, the mouse reports relative movement
            self._pointer.start(time.monotonic())
        if typing != self._typing:
            self._typing = typing
            self._repeats_are_text = self._repeating is None
            if typing:
                pygame.key.start_text_input()
            else:
                pygame.key.stop_text_input()
        self._playing = playing
        if not playing:
            self._forget_unspent_input()
            self._toggles.stop()
            self._turn_steps.tapped = self._pitch_steps.tapped = 0

    def change_to_dragging_if_need_be(self) -> bool:
        """Call once a frame. It changes once at most, and only for this run. Returns whether it just has."""
        if not self._captured or self._has_changed_to_dragging:
            return False
        self._pointer.look(time.monotonic())
        if self._pointer.absolute:
            self._has_changed_to_dragging = True
            self._settings.drag_to_look = True
        return self._pointer.absolute

    def _forget_unspent_input(self) -> None:
        self._turn_deg = 0.0
        self._pitch_deg = 0.0
        self._jump_pressed = False

    def hear(self, event: pygame.event.Event) -> Signal | None:
        signal = self._signal_of(event)
        if signal is not None and signal.action and self._playing:
            self._begin(signal.action)
        return signal

    def _begin(self, action: str) -> None:
        """What a press does in play, besides being held."""
        if action == "jump":
            self._jump_pressed = True
        if action == "keep_walking":
            self._toggles.press("forward", stays_on=True)
        elif action == "use":  # or the player would walk off a seat, or out of a conversation
            self._toggles.stop()
        elif self._takes_a_step(action):
            steps = self._pitch_steps if action in ("look_up", "look_down") else self._turn_steps
            steps.tapped = -1 if action.endswith(("left", "down")) else 1
        elif action in HELD_ACTIONS:
            self._toggles.press(action, self.stays_on(action))

    def _takes_a_step(self, action: str) -> bool:
        rolls = self.moving.is_only_a_camera and action.startswith("turn")
        return self._settings.turn_step > 0 and action in TURNS and not rolls

    def stays_on(self, action: str) -> bool:
        """Whether one press starts it and the next ends it. Jump is only ever held in order to rise."""
        if action == "jump" and self.moving not in (Flying, Swimming):
            return False
        return self._settings.toggles in (action, "all")

    def _signal_of(self, event: pygame.event.Event) -> Signal | None:
        match event.type:
            case pygame.KEYDOWN:
                return self._key_down(event)
            case pygame.KEYUP:
                self._held.pop(event.scancode, None)
                if event.scancode == self._repeating:
                    self._stop_repeating()
            case pygame.TEXTINPUT if self._repeats_are_text and not self._is_shortcut:
                return Signal(text=event.text)
            case pygame.TEXTEDITING:
                self._is_shortcut = False  # an input method has taken the keys
                return Signal(composing=event.text)
            case pygame.MOUSEMOTION:
                self.mouse = event.pos
                for movement in self._movements(event.rel):
                    self._look_by_mouse(*movement)
                is_a_move = not (self._captured or self._was_just_set_free)
                self._was_just_set_free = False
                return Signal(mouse="move") if is_a_move else None
            case pygame.MOUSEBUTTONDOWN | pygame.MOUSEBUTTONUP if event.button in (
                pygame.BUTTON_LEFT,
                pygame.BUTTON_RIGHT,
            ):
                self.mouse = event.pos
                self._dragging = event.type == pygame.MOUSEBUTTONDOWN
                uses = self._captured and self._dragging and event.button == pygame.BUTTON_LEFT
                return Signal(
                    action="use" if uses else "",
                    mouse="press" if self._dragging else "release",
                    shift=bool(pygame.key.get_mods() & pygame.KMOD_SHIFT),
                )
            case pygame.MOUSEWHEEL:
                return Signal(mouse="wheel", wheel=event.y)
            case pygame.DROPFILE:
                return Signal(dropped=event.file)
            case pygame.KEYMAPCHANGED:
                forget_layout()
            case pygame.WINDOWFOCUSLOST:
                self._held.clear()
                self._stop_repeating()
                self.pads.release()
                self._dragging = False
        signal = self.pads.hear(event)
        if signal is not None:
            self.pad_in_hand = True
            if signal.menu == "down" and not signal.button:  # pulling the stick back stops the walk
                self._toggles.on.discard("forward")
        return signal

    def _stop_repeating(self) -> None:
        self._repeating = None
        self._repeats_are_text = True
        self._is_shortcut = False

    def _movements(self, report: tuple[int, int]) -> list[tuple[int, int]]:
        if self._captured and not self._has_changed_to_dragging:
            return self._pointer.movements(report, time.monotonic())
        return [report] if self._captured or self._dragging else []

    def _look_by_mouse(self, right_px: int, down_px: int) -> None:
        if max(abs(right_px), abs(down_px)) >= _WILD_JUMP_PX:
            return
        deg_per_px = _DEG_PER_PIXEL * self._settings.mouse_speed
        if not self._captured:
            deg_per_px *= _DRAG_SPEED_UP
        self._turn_deg += right_px * deg_per_px
        self._pitch_deg += self._as_pitch(down_px * deg_per_px)

    def _as_pitch(self, downward: float) -> float:
        return downward if self._settings.invert_mouse else -downward

    def _key_down(self, event: pygame.event.Event) -> Signal:
        self.pad_in_hand = False
        repeat = event.scancode in self._held
        shift = bool(event.mod & pygame.KMOD_SHIFT)
        key = meant_key(event)
        name = meant_name(event, self._settings.keys.values())
        self._held[event.scancode] = name
        if not repeat:
            self._repeating = event.scancode
            self._repeats_are_text = True
        # AltGr arrives as Ctrl+Alt on Windows, and types a letter.
        ctrl = bool(event.mod & (pygame.KMOD_CTRL | pygame.KMOD_GUI)) and not event.mod & pygame.KMOD_ALT
        menu = _MENU.get(key, "")
        edit = _EDIT.get(key, "") if self._repeats_are_text else ""
        action = next((action for action, bound in self._settings.keys.items() if bound == name), "")
        letter = chr(key) if 0 < key < 128 else name  # by position, on a layout with no Latin letters
        # A Canadian keyboard types more letters, such as œ, with its right-hand Ctrl.
        may_type = not event.mod & (pygame.KMOD_LCTRL | pygame.KMOD_GUI) and key < 128
        self._is_shortcut = ctrl and (letter in _SHORTCUTS or not may_type)
        if ctrl:
            edit = _SHORTCUTS.get(letter, edit)
            action = edit if edit in ("copy", "paste") else ""
        elif shift and key in _SHIFT_SHORTCUTS:
            edit = _SHIFT_SHORTCUTS[key]
            if edit == "paste" and not action:  # Shift also runs, so a key that is bound keeps its action
                action = "paste"
        elif key == pygame.K_ESCAPE:
            action = "pause"
        elif key == pygame.K_SPACE and not self._typing:
            menu = "accept"
        if shift:
            menu = {"next": "previous"}.get(menu, menu)
            action = {"new_world": "previous_world"}.get(action, action)
        if repeat:
            action = ""
            if menu in ("accept", "back", "page_up", "page_down"):
                menu = ""
        return Signal(menu, action, edit, scancode=0 if repeat else event.scancode, shift=shift, ctrl=ctrl)

    def holds(self, action: str) -> bool:
        is_down = self._settings.keys[action] in self._held.values() or self.pads.holds(action)
        return action in self._toggles.on or (is_down and not self.stays_on(action))

    @property
    def is_in_use(self) -> bool:
        """Whether any key is down, or a stick is pushed."""
        return bool(self._held) or self.pads.is_pushed

    @property
    def unspent_look(self) -> tuple[float, float]:
        """Mouse movement that no tick has taken yet. Drawing adds it, so that looking has no lag."""
        return self._turn_deg, self._pitch_deg

    def _direction(self, negative: str, positive: str) -> int:
        """-1, 0 or 1, by which of two opposite actions is held."""
        return int(self.holds(positive)) - int(self.holds(negative))

    def _stick_deg_per_s(self, axis: int) -> float:
        """Squared, so that a small push aims finely."""
        push = self.pads.axis(axis)
        return push * abs(push) * _PAD_DEG_PER_S * self._settings.mouse_speed

    def _steps_deg(self, turning: int) -> tuple[float, float]:
        """The turn and the tilt of this tick, when they come in steps."""
        across = turning + self.pads.axis(pygame.CONTROLLER_AXIS_RIGHTX)
        up = self._direction("look_down", "look_up")
        up_or_stick = up + self._as_pitch(self.pads.axis(pygame.CONTROLLER_AXIS_RIGHTY))
        step_deg = self._settings.turn_step
        return (
            self._turn_steps.tick(_side_of(across)) * step_deg,
            self._pitch_steps.tick(_side_of(up_or_stick)) * step_deg / 2,
        )

    def _smooth_deg(self, turning: int) -> tuple[float, float]:
        turn_deg_per_s = turning * _LOOK_DEG_PER_S + self._stick_deg_per_s(pygame.CONTROLLER_AXIS_RIGHTX)
        pitch_deg_per_s = self._direction("look_down", "look_up") * _LOOK_DEG_PER_S
        pitch_deg_per_s += self._as_pitch(self._stick_deg_per_s(pygame.CONTROLLER_AXIS_RIGHTY))
        return turn_deg_per_s * TICK_S, pitch_deg_per_s * _PITCH_SHARE * TICK_S

    def command(self) -> Command:
        if "jump" in self._toggles.on and not self.stays_on("jump"):  # they have come to land
            self._toggles.on.remove("jump")
        turning = self._direction("look_left", "look_right")
        lean = self._direction("turn_left", "turn_right")
        if not self._settings.turn_step:
            turn_deg, pitch_deg = self._smooth_deg(turning)
        elif self.moving.is_only_a_camera:
            turn_deg, pitch_deg = self._steps_deg(turning)
        else:
            turn_deg, pitch_deg = self._steps_deg(turning + lean)
            lean = 0
        forward = self._direction("back", "forward") - self.pads.axis(pygame.CONTROLLER_AXIS_LEFTY)
        right = self._direction("left", "right") + self.pads.axis(pygame.CONTROLLER_AXIS_LEFTX)
        command = Command(
            forward=min(max(forward, -1), 1),
            right=min(max(right, -1), 1),
            lean=lean,
            run=self.holds("run"),
            jump=self.holds("jump") or self._jump_pressed,  # a tap shorter than a frame still counts
            fast_forward=self.holds("fast_forward"),
            turn_deg=self._turn_deg + turn_deg,
            pitch_deg=self._pitch_deg + pitch_deg,
            keeps_the_view=self._settings.reduced_motion,
        )
        self._forget_unspent_input()
        return command


def _side_of(push: float) -> int:
    return (push >= _STEPPING_PUSH) - (push <= -_STEPPING_PUSH)
