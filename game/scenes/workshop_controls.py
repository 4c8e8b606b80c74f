"""The workshop's controls, which between them make a WorldSpec."""

import math
from dataclasses import replace
from typing import Any

from pygame import FRect

from ..errors import CodeError
from ..terrain.codes import parse_code, parse_corners
from ..terrain.spec import EDGES, STYLES, WorldSpec
from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import take_top
from ..ui.text_field import TextField

_MOST_DOUBLINGS = 10
_CORNERS = ("random", "zero", "chosen")


class Controls:
    def __init__(self) -> None:
        self.style, self.problem = "classic", ""
        self._classic = WorldSpec("4", "classic", 5)
        self._seed, self._corner_line, self._corners = TextField("4"), TextField("8, 0, -4, 2"), "random"

    @property
    def spec(self) -> WorldSpec:
        """The last that made sense."""
        return self._classic if self.style == "classic" else WorldSpec(self._classic.seed)

    def show(self, gui: Gui, room: FRect) -> None:
        self.style = gui.choice("Style", take_top(room, 32, 5), self.style, STYLES, size=theme.SMALL)
        row = take_top(room, 34, 5)
        gui.text("Seed", row.left + 12, row.centery, theme.SMALL)
        gui.text_field(FRect(row.left + 62, row.top, row.width - 62, row.height), self._seed)
        changes = self._classic_options(gui, room) if self.style == "classic" else {}
        try:
            corners = parse_corners(self._corner_line.text if self._corners == "chosen" else self._corners)
            self._classic = replace(
                self._classic, seed=parse_code(self._seed.text)[0].seed, corners=corners, **changes
            )
            self.problem = ""
        except CodeError as error:
            self.problem = str(error)

    def _classic_options(self, gui: Gui, room: FRect) -> dict[str, Any]:
        spec, changes = self._classic, dict[str, Any]()

        def slider(
            label: str, value: float, low: float, high: float, step: float, shown: str
        ) -> float | None:
            moved = gui.slider(label, take_top(room, 46, 5), value, low, high, step, shown, stacked=True)
            return None if moved == value else moved

        if (
            doublings := slider(
                "Size", math.log2(spec.size - 1), 1, _MOST_DOUBLINGS, 1, f"{spec.size} × {spec.size}"
            )
        ) is not None:
            changes["size"] = 2 ** int(doublings) + 1
        if (
            amplitude := slider(
                "Amplitude", spec.amplitude_m, 0, 4 * spec.default_amplitude_m, 1, f"±{spec.amplitude_m:g} m"
            )
        ) is not None:
            changes["amplitude"] = amplitude
        if (h := slider("Roughness H", spec.h, 0, 2, 0.05, f"{spec.h:g}")) is not None:
            changes["roughness"] = h
        if (
            factor := slider("Factor per step", round(2**-spec.h, 2), 0.25, 1, 0.01, f"{2**-spec.h:.2f}")
        ) is not None:
            changes["roughness"] = -math.log2(factor)
        changes["edges"] = gui.choice(
            "Edges", take_top(room, 32, 5), spec.edges or "clamp", EDGES, size=theme.SMALL
        )
        self._corners = gui.choice(
            "Corners", take_top(room, 32, 5), self._corners, _CORNERS, size=theme.SMALL
        )
        if self._corners == "chosen":
            gui.text_field(take_top(room, 34, 5), self._corner_line, "NW, NE, SW, SE")
        return changes
