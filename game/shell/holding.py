"""Ways to play with no key held down: actions that stay on, and turning in steps."""

from ..play.command import TICKS_PER_SECOND

_OPPOSITES = (
    ("forward", "back"),
    ("left", "right"),
    ("turn_left", "turn_right"),
    ("look_left", "look_right"),
    ("look_up", "look_down"),
)
_OPPOSITE_OF = {one: other for pair in _OPPOSITES for one, other in (pair, pair[::-1])}
TURNS = frozenset({"turn_left", "turn_right", "look_left", "look_right", "look_up", "look_down"})
HELD_ACTIONS = frozenset({*_OPPOSITE_OF, "run", "jump", "fast_forward"})
_STEP_TICKS = TICKS_PER_SECOND * 2 // 5


class Toggles:
    def __init__(self) -> None:
        self.on: set[str] = set()

    def press(self, action: str, stays_on: bool) -> None:
        """A second press ends it, and so does its opposite."""
        if action in self.on:
            self.on.remove(action)
        elif _OPPOSITE_OF.get(action) in self.on:
            self.on.remove(_OPPOSITE_OF[action])
        elif stays_on:
            self.on.add(action)

    def stop(self) -> None:
        """All but running, which moves nobody by itself."""
        self.on &= {"run"}


class Stepper:
    """A push to one side gives one step at once, and more at a slow beat for as long as it lasts."""

    def __init__(self) -> None:
        self.tapped = 0
        """The side of a press since the last tick, which may be over already."""
        self._side = 0
        self._ticks = 0

    def tick(self, side: int) -> int:
        """Both are -1, 0 or 1."""
        is_fresh = self.tapped or side != self._side
        self._ticks = 0 if is_fresh else self._ticks + 1
        self._side = side
        step = self.tapped or (0 if self._ticks % _STEP_TICKS else side)
        self.tapped = 0
        return step
