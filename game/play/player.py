"""Player: the body, its present way of moving, and what it holds."""

from ..geometry.easing import clamp
from .animals.spyglass import Spyglass
from .body import Body
from .command import TICK_S, Command
from .movement.movement import Movement
from .movement.table import MOVEMENTS
from .movement.walking import Walking
from .surroundings import Surroundings

_TURN_DEG_PER_S = 110.0
_MOST_PITCH_DEG = 89.0


class Player:
    def __init__(self, around: Surroundings) -> None:
        self.around = around
        self.body = Body(0.0, 0.0, 0.0)
        self.movement: Movement = Walking(self.body, around)
        self.spyglass = Spyglass()
        self.is_only_looking = False
        """They have opened a shared place, and not yet moved from it. Nothing is lit or found."""

    def change_to(self, movement: Movement) -> None:
        if movement is not self.movement:
            self.movement.leave()
            self.movement = movement

    def step(self, command: Command) -> None:
        self.body.begin_tick()
        for kind in MOVEMENTS.values():
            if other := kind.switch(self.movement, command):
                self.change_to(other)
                break
        self._look(command)
        self.change_to(self.movement.step(command))

    def undo_unasked_turns(self, began: tuple[float, float], command: Command) -> None:
        """Whatever has turned the head in this tick, leave it as the command alone would have."""
        body = self.body
        body.heading_deg, body.pitch_deg = began
        body.before = body.before._replace(heading_deg=body.heading_deg, pitch_deg=body.pitch_deg)
        self._look(command)

    def _look(self, command: Command) -> None:
        """The head turns as much more slowly as the spyglass makes the view larger."""
        body = self.body
        zoom = self.spyglass.zoom()
        turn_deg = command.turn_deg
        if not self.movement.is_only_a_camera:  # which rolls instead
            turn_deg += command.lean * _TURN_DEG_PER_S * TICK_S
        body.heading_deg = (body.heading_deg + turn_deg / zoom) % 360
        body.pitch_deg = clamp(body.pitch_deg + command.pitch_deg / zoom, -_MOST_PITCH_DEG, _MOST_PITCH_DEG)
