"""Signal: one thing that the player did, whether by keyboard, mouse or game pad."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Signal:
    menu: str = ""
    """What it means in a menu: up, down, left, right, page_up, page_down, next, previous, accept or back."""
    action: str = ""
    """What it means in the world: one of `key_names.ACTIONS`, or pause, copy, paste or previous_world."""
    edit: str = ""
    """What it means in a text field: see `TextField.edit`."""
    text: str = ""
    composing: str | None = None
    """What an input method, as for Japanese, is putting together. It comes as `text` once it is chosen."""
    scancode: int = 0
    button: str = ""
    """Of the game pad."""
    shift: bool = False
    ctrl: bool = False
    mouse: str = ""
    """move, press, release or wheel."""
    wheel: float = 0.0
    dropped: str = ""
    """The path of a file that was dropped on the window."""

    @property
    def action_in_a_menu(self) -> str:
        """Blank, if the player has bound it to a key or button that a menu needs."""
        return "" if self.menu in ("accept", "up", "down", "left", "right") else self.action


NOTHING = Signal()
