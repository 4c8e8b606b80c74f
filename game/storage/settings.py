"""Settings: the defaults, then a teacher's settings.ini beside the game, then the player's own."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Annotated, Any, get_type_hints

from ..errors import StorageError
from ..language import tr
from ..play.clock import DEFAULT_DAY_MINUTES
from . import ini
from .folder import Folder
from .key_names import ACTIONS, SCANCODES, default_keys, default_pad
from .language_choice import AUTO, language_code
from .setting_kinds import (
    Between,
    OneOf,
    file_name,
    key_name,
    pad_buttons,
    parse_window,
    spell,
    world_code,
    yes_or_no,
)
from .settings_text import FILE_NAME, MAX_BYTES, lines_of, shared_settings_path
from .translations import problems_in_teachers_files

VERSION = 3
QUALITIES = ("auto", "low", "medium", "high")
RENDERERS = ("auto", "gl", "software")
TOGGLES = ("none", "run", "all")
_MOST_QUOTED_LETTERS = 40
_PAD = "pad_"  # before an action's name, for its buttons

# All that Farshore 1.0.0 knows. Never add to it.
_NAMES_OF_VERSION_1 = frozenset(
    """
    quality renderer window fullscreen field_of_view mouse_speed invert_mouse drag_to_look interface_scale
    day_minutes volume mute reduced_motion hints seed
    forward back left right turn_left turn_right look_up look_down look_left look_right run jump map journal
    fly new_world type_seed smoother rougher fast_forward hold_sun help postcard figures toggle_fullscreen
    """.split()  # noqa: SIM905
)
# All that Farshore 1.1.0 knows.
_NAMES_OF_VERSION_2 = _NAMES_OF_VERSION_1 | {"language", "music", "weather", "guidance", "use", "spyglass"}


@dataclass
class Settings:
    """Each line is one setting: its name, its type, what reads it from settings.ini, and its default."""

    language: Annotated[str, language_code] = AUTO
    quality: Annotated[str, OneOf(QUALITIES)] = "auto"
    renderer: Annotated[str, OneOf(RENDERERS)] = "auto"
    window: Annotated[tuple[int, int], parse_window] = (1280, 720)
    fullscreen: Annotated[bool, yes_or_no] = False
    field_of_view: Annotated[float, Between(40, 100)] = 62.0
    mouse_speed: Annotated[float, Between(0.1, 5)] = 1.0
    invert_mouse: Annotated[bool, yes_or_no] = False
    drag_to_look: Annotated[bool, yes_or_no] = False
    toggles: Annotated[str, OneOf(TOGGLES)] = "none"
    """Which of the keys that are otherwise held stay on from one press to the next."""
    turn_step: Annotated[float, Between(0, 90)] = 0.0
    """In degrees. With 0, keys and the stick turn smoothly."""
    centre_dot: Annotated[bool, yes_or_no] = False
    game_speed: Annotated[float, Between(50, 100)] = 100.0
    interface_scale: Annotated[float, Between(0.75, 2)] = 1.0
    day_minutes: Annotated[float, Between(1, 240)] = DEFAULT_DAY_MINUTES
    volume: Annotated[float, Between(0, 100)] = 70.0
    music: Annotated[float, Between(0, 100)] = 70.0
    """As a share of `volume`, as the next two are."""
    effects: Annotated[float, Between(0, 100)] = 100.0
    voices: Annotated[float, Between(0, 100)] = 100.0
    mute: Annotated[bool, yes_or_no] = False
    reduced_motion: Annotated[bool, yes_or_no] = False
    weather: Annotated[bool, yes_or_no] = True
    hints: Annotated[bool, yes_or_no] = True
    guidance: Annotated[bool, yes_or_no] = True
    seed: Annotated[str, world_code] = ""
    """The code that the title screen starts with."""
    hunt: Annotated[str, file_name] = ""
    """The card of a hunt for the title screen. A relative path starts from the game's folder."""
    keys: dict[str, str] = field(default_factory=default_keys)
    pad: dict[str, tuple[str, ...]] = field(default_factory=default_pad)


_READERS: dict[str, Callable[[str], Any]] = {
    name: hint.__metadata__[0]
    for name, hint in get_type_hints(Settings, include_extras=True).items()
    if name not in ("keys", "pad")
}
RANGES = {name: (kind.low, kind.high) for name, kind in _READERS.items() if isinstance(kind, Between)}


def _is_for_the_pad(name: str) -> bool:
    return name.startswith(_PAD) and name.removeprefix(_PAD) in ACTIONS


def _reader_of(name: str) -> Callable[[str], Any] | None:
    if _is_for_the_pad(name):
        return pad_buttons
    return key_name if name in ACTIONS else _READERS.get(name)


class SettingsFile:
    """The player's file holds only what they changed, so a teacher's defaults go on applying to the rest."""

    def __init__(self, folder: Folder, shared: bool = True) -> None:
        """Without `shared`, the file beside the game is not read."""
        self._folder = folder
        self.values = Settings()
        self.warnings: list[str] = []
        self._unsaved: dict[str, str] = {}
        self.chosen: set[str] = set()
        """The settings and actions that a teacher or the player has set."""
        self._key_lines: dict[str, tuple[str, int]] = {}
        """The file and line that gave each action its key, the latest last."""
        if shared:
            self.warnings += problems_in_teachers_files()
            beside = shared_settings_path()
            self._read(str(beside), lambda: lines_of(beside))
        self._read(FILE_NAME, self._own_lines)
        self._move_new_keys_aside()
        self._warn_of_shared_keys()

    def change(self, name: str, value: object) -> None:
        """`name` is a field of Settings or an action. Call `save` afterwards."""
        self._set(name, value)
        self._unsaved[name] = spell(value)

    def change_pad(self, action: str, buttons: tuple[str, ...]) -> None:
        self._set(_PAD + action, buttons)
        self._unsaved[_PAD + action] = ", ".join(buttons)

    def reset_keys(self) -> None:
        for action, buttons in default_pad().items():
            if self.values.pad[action] != buttons or _PAD + action in self.chosen:
                self.change_pad(action, buttons)
        for action, key in default_keys().items():
            if self.values.keys[action] != key:
                self.change(action, key)

    def save(self) -> None:
        """Raises StorageError, and then keeps the changes for the next try.

        The file is read afresh, so edits made meanwhile are kept.
        """
        if self._unsaved:
            self.write()

    def write(self) -> None:
        """As `save` does, even with no changes of its own.

        If the folder refuses, only the changes wait, so that they undo nothing that is set elsewhere.
        """
        with self._folder.turn(FILE_NAME):
            changes = self._with_changes(self._own_lines(only_strays=True))
            self._folder.write(FILE_NAME, ini.encode(self._new_lines()), meanwhile=ini.encode(changes))
        self._unsaved = {}

    def _with_changes(self, lines: list[str]) -> list[str]:
        for name, text in self._unsaved.items():
            lines = _with_setting(lines, name, text)
        return lines

    def _new_lines(self) -> list[str]:
        lines = self._own_lines()
        if _is_newer(lines):
            self._unsaved = {}
            raise StorageError(
                tr(
                    "{file} is from a newer Farshore, so these changes last only until you quit.",
                    file=FILE_NAME,
                )
            )
        lines = self._with_changes(lines)
        return ini.with_value(lines, "farshore", "version", str(_oldest_version_for(lines)))

    def _set(self, name: str, value: Any) -> None:
        self.chosen.add(name)
        if name in ACTIONS:
            self.values.keys[name] = value
        elif _is_for_the_pad(name):  # a button has one job, which is the last that it was given
            pad = self.values.pad
            for action, buttons in pad.items():
                pad[action] = tuple(button for button in buttons if button not in value)
            pad[name.removeprefix(_PAD)] = value
        else:
            setattr(self.values, name, value)

    def _move_new_keys_aside(self) -> None:
        """An action that is newer than the player's choice of keys takes a free key, not one of theirs."""
        keys = self.values.keys
        for action in keys:
            if action in _NAMES_OF_VERSION_1 or action in self.chosen:
                continue
            taken = {key for other, key in keys.items() if other != action}
            if keys[action] in taken:
                keys[action] = next(key for key in SCANCODES if key not in taken)

    def _warn_of_shared_keys(self) -> None:
        """It names the line that took a key which was already in use."""
        keys = self.values.keys
        owners = {key: action for action, key in keys.items() if action not in self._key_lines}
        for action, (file, line) in self._key_lines.items():
            owner = owners.setdefault(keys[action], action)
            if owner != action:
                self.warnings.append(
                    tr(
                        "{file}, line {line}: {action} and {other} are both on the key “{key}”. "
                        "Give one of them another.",
                        file=file,
                        line=line,
                        action=action,
                        other=owner,
                        key=keys[action],
                    )
                )

    def _own_lines(self, only_strays: bool = False) -> list[str]:
        """Changes that have yet to reach the data folder are laid over what is there."""
        files = self._folder.read_each(FILE_NAME, MAX_BYTES, only_strays)
        copies = [ini.decode(data).splitlines() for data in files]
        lines = copies.pop() if copies else []
        for later in reversed(copies):
            for line in ini.entries(later):
                if line.name and (line.name != "version" or _is_newer(later)):
                    lines = _with_setting(lines, line.name, line.value)
        return lines

    def _read(self, file: str, read_lines: Callable[[], list[str]]) -> None:
        try:
            lines = read_lines()
        except StorageError as error:
            self.warnings.append(str(error))
            return
        newer = _is_newer(lines)
        for line in ini.entries(lines):
            if reader := _reader_of(line.name):
                self._apply(file, line, reader)
            elif line.name != "version" and not newer:
                name = (line.name or line.value)[:_MOST_QUOTED_LETTERS]
                self.warnings.append(
                    tr(
                        "{file}, line {line}: “{name}” is not a setting.",
                        file=file,
                        line=line.number + 1,
                        name=name,
                    )
                )

    def _apply(self, file: str, line: ini.IniLine, reader: Callable[[str], Any]) -> None:
        places = {"file": file, "line": line.number + 1, "value": line.value[:_MOST_QUOTED_LETTERS]}
        try:
            self._set(line.name, reader(line.value))
        except ValueError as error:
            places |= {"name": line.name, "reason": str(error).rstrip(".")}
            self.warnings.append(tr("{file}, line {line}: {name} = {value} is ignored: {reason}.", **places))
            return
        if line.name in ACTIONS:
            self._key_lines.pop(line.name, None)
            self._key_lines[line.name] = file, line.number + 1
        if line.guessed and not line.value.isascii():
            self.warnings.append(
                tr(
                    "{file}, line {line}: read as “{value}”. If that is wrong, save the file as UTF-8.",
                    **places,
                )
            )


def _with_setting(lines: list[str], name: str, text: str) -> list[str]:
    return ini.with_value(lines, "keys" if name.removeprefix(_PAD) in ACTIONS else "farshore", name, text)


def _oldest_version_for(lines: list[str]) -> int:
    """An older Farshore saves to no newer file, and in any other it warns of each name that it lacks."""
    names = {line.name for line in ini.entries(lines) if _reader_of(line.name)}
    if names <= _NAMES_OF_VERSION_1:
        return 1
    return 2 if names <= _NAMES_OF_VERSION_2 else VERSION


def _is_newer(lines: list[str]) -> bool:
    versions = [re.match(r"[0-9]{1,9}", line.value) for line in ini.entries(lines) if line.name == "version"]
    return any(version and int(version[0]) > VERSION for version in versions)
