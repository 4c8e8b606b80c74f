"""Steps: one world as the workshop shows it, a step at a time."""

from dataclasses import dataclass

from pygame import FRect

from ...codes.spec import WorldSpec
from ...ui import theme
from ...ui.gui import Gui
from .views import Views


@dataclass(frozen=True)
class Caption:
    """What the workshop says under its pictures."""

    heading: str
    rule: str
    detail: str = ""
    rule_size: int = theme.BODY


class Steps:
    last_step = 0
    has_light_switches = True
    flat_share = 0.42
    """Of the pictures' width, for the flat one."""

    def __init__(self, spec: WorldSpec, views: Views) -> None:
        self.spec = spec
        self.views = views

    def step_after(self, before: "Steps", step: int) -> int:
        """Which step to show first, when the controls have just left `before` at `step`."""
        return 0

    def update(self, step: int, seconds: float) -> None:
        """Once a frame: put this step into the views, if it is ready."""

    def show_tools(self, gui: Gui, room: FRect) -> None:
        """Any controls of its own, under those of the world."""

    def show_pictures(self, gui: Gui, flat: FRect, solid: FRect) -> None:
        self.views.draw(gui, flat, solid)

    def caption(self, step: int) -> Caption:
        raise NotImplementedError

    def cancel(self) -> None:
        """It is no longer wanted."""
