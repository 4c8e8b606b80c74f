"""A whole way of moving in one file: jump while you run backward, and you roll on for two seconds."""

from dataclasses import dataclass

from game.play.command import TICKS_PER_SECOND
from game.play.movement.movement import Movement
from game.play.movement.stepping import move_across
from game.play.movement.walking import Walking
from game.play.saved_fields import COUNT, saved


@dataclass(eq=False)
class Rolling(Movement):
    name = "roll"

    ticks_left: int = saved(lambda: 2 * TICKS_PER_SECOND, COUNT)

    @classmethod
    def switch(cls, now, command):
        is_asked_for = command.jump_begins and command.run and command.forward < 0
        return cls(now.body, now.around) if is_asked_for and now.has_a_footing else None

    def step(self, command):
        body, world = self.body, self.around.world
        move_across(body, world, self.around.obstacles)
        body.y = world.height_at(body.x, body.z)
        self.ticks_left -= 1
        return self if self.ticks_left else Walking(body, self.around)
