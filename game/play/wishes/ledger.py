"""WishLedger: an island's wishes, and the one way in which their progress changes."""

from typing import Any

from ...features.errands.errand import Errand, Rule
from ...features.wishes import wishes_of
from ..errand_progress import NOT_BEGUN, ErrandProgress, WishStage
from ..events import ErrandDone, ErrandReady
from ..surroundings import Surroundings


class WishLedger:
    """It keeps nothing of its own: all is in the expedition."""

    def __init__(self, around: Surroundings) -> None:
        self._around = around
        self._expedition = around.expedition
        self.all = wishes_of(around.world)

    def ruled_by(self, rule: Rule) -> list[Errand]:
        return [errand for errand in self.all if errand.kind.rule is rule]

    def progress(self, errand: Errand) -> ErrandProgress:
        return self._expedition.errands.get(errand.id, NOT_BEGUN)

    def stage(self, errand: Errand) -> WishStage:
        return self._expedition.errands.get(errand.id, NOT_BEGUN).stage

    def note(self, errand: Errand, **changes: Any) -> None:
        self._expedition.errands[errand.id] = self.progress(errand)._replace(**changes)

    def accept(self, errand: Errand) -> None:
        """What is to be carried is ready to be handed over from the first."""
        self.note(errand, asked=True, ready=self.progress(errand).ready or errand.kind.rule is Rule.CARRY)

    def make_ready(self, errand: Errand) -> None:
        self.note(errand, ready=True, passed=0, ticks=0, stray_at=None)
        if self.progress(errand).asked:
            self._around.events.append(ErrandReady(errand))

    def grant(self, errand: Errand) -> None:
        self.note(errand, done=True, asked=True, ready=True, passed=0, ticks=0, stray_at=None)
        self._around.events.append(ErrandDone(errand))

    def has_helped(self, errand: Errand) -> bool:
        """Whoever has done the task has helped, even before they tell of it."""
        stage = self.stage(errand)
        return stage is WishStage.GRANTED or (stage is WishStage.READY and errand.kind.rule is not Rule.CARRY)
