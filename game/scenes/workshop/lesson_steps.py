"""The steps of textbook diamond-square in the workshop, with the sum behind every point."""

import numpy as np
from pygame import FRect

from ...codes.spec import WorldSpec
from ...language import tr
from ...maths.grids import enlarge
from ...ui import theme
from ...ui.gui import Gui
from ...ui.model_view import TableModel, grey_picture
from ...worldgen.lesson import Lesson, Point
from .marks import Marks, signed
from .steps import Caption, Steps
from .views import Views, tiled


class LessonSteps(Steps):
    def __init__(self, spec: WorldSpec, views: Views) -> None:
        super().__init__(spec, views)
        self.lesson = Lesson(spec)
        self.last_step = self.lesson.last_step
        self.point: Point = (0, 0)
        """The one whose sum is shown."""
        self._shown: int | None = None

    def step_after(self, before: Steps, step: int) -> int:
        if not isinstance(before, LessonSteps):
            return 0
        if step >= before.last_step or before.spec.size != self.spec.size:
            return self.last_step
        return step

    def update(self, step: int, seconds: float) -> None:
        if self._shown == step:
            return
        self._shown = step
        lesson = self.lesson
        final = lesson.heights(lesson.last_step)
        span_m = (float(final.min()) - lesson.sea_level, float(final.max()) - lesson.sea_level)
        heights = lesson.heights(step) - np.float32(lesson.sea_level)
        if lesson.wrap:
            heights = tiled(heights)
        grey = grey_picture(enlarge(heights, min(max(len(heights), 129), 513), curved=False), *span_m)
        self.views.show(TableModel(heights, self.spec.extent_m * lesson.tiles, span_m), grey)
        # Begin at a new point near the middle.
        odd = max(lesson.size(step) // 2 - 1, 0) | 1
        if step == 0:
            self.point = (0, 0)
        else:
            self.point = (odd, odd) if step % 2 else (odd, odd + 1)

    def show_pictures(self, gui: Gui, flat: FRect, solid: FRect) -> None:
        if self._shown is not None:
            self._choose_point(gui, flat, self._shown)
        self.views.draw(gui, flat, solid)
        if self._shown is not None:
            Marks(gui, self.views, flat, solid, self.lesson, self._shown).draw(self.point)

    def _choose_point(self, gui: Gui, box: FRect, step: int) -> None:
        """Point with the mouse, or walk through the new points with Enter."""
        focused, chosen = gui.area(box)
        if focused:
            gui.panel(box.inflate(6, 6), theme.ACCENT, 255, corner=2)
        lesson = self.lesson
        size = lesson.size(step)
        cells = size - 1
        if gui.signal.mouse and box.inflate(20, 20).collidepoint(gui.mouse):
            x, y = gui.mouse
            shares = ((y - box.top) / box.height, (x - box.left) / box.width)
            row, column = (max(round(min(share, 1) * cells * lesson.tiles), 0) for share in shares)
            row, column = (at - cells if at > cells else at for at in (row, column))
            if lesson.known_points(step)[row, column]:
                self.point = row, column
        elif chosen:
            row, column = self.point
            new = np.flatnonzero(lesson.new_points(step))
            following = np.searchsorted(new, row * size + column, side="right")
            self.point = divmod(int(new[following % len(new)]), size)

    def caption(self, step: int) -> Caption:
        reach = self.lesson.reach(step)
        if step == 0:
            heading = tr("Step 0 of {last}: the four corners", last=self.last_step)
            if self.spec.option("corners") is None:
                rule = tr("Each corner is random, within ±{reach:.4g}.", reach=reach)
            else:
                rule = tr("The corners are given.")
        elif step % 2:
            heading = tr("Step {step} of {last}: diamond step", step=step, last=self.last_step)
            rule = tr(
                "Each square's centre is the mean of its corners, plus an offset within ±{reach:.4g}.",
                reach=reach,
            )
        else:
            heading = tr("Step {step} of {last}: square step", step=step, last=self.last_step)
            rule = tr(
                "Each diamond's centre is the mean of its corners, plus an offset within ±{reach:.4g}.",
                reach=reach,
            )
        detail = "" if self._shown is None else self._sum_in_words(self._shown)
        return Caption(heading, rule, detail, theme.SMALL)

    def _sum_in_words(self, step: int) -> str:
        total = self.lesson.sum_at(step, self.point)
        if not total.neighbours:
            return tr(
                "This corner is {height}. The sea will lie at {sea_level}.",
                height=signed(total.height),
                sea_level=signed(self.lesson.sea_level),
            )
        heights = [height for _, height in total.neighbours]
        mean = f"({_added(heights)}) / {len(heights)} = {signed(total.mean)}"
        height = f"{_added([total.mean, total.offset])} = {signed(total.height)}"
        lines = (
            tr("Mean: {sum}", sum=mean),
            tr("Height: {sum}, with an offset from ±{reach:.4g}", sum=height, reach=total.reach),
        )
        return "\n".join(lines)


def _added(numbers: list[float]) -> str:
    return " + ".join(map(signed, numbers)).replace("+ −", "− ")
