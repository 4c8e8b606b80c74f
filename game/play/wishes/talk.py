"""WishTalk: what an islander has to say about wishes, before any small talk."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ...features.errands.errand import Errand
from ...features.errands.hiding import FOUND_WORDS
from ...language import tr
from ..abilities import Ability, abilities_of
from ..errand_progress import WishStage
from ..islanders.person import Person
from ..surroundings import Surroundings
from ..talk.conversation import Answer, Remark
from .ledger import WishLedger
from .outings import Outings
from .words import worded


class WishTalk:
    def __init__(self, around: Surroundings, people: dict[str, Person], outings: Outings) -> None:
        self._around = around
        self._people = people
        self._outings = outings
        self._ledger = WishLedger(around)
        self._just_mentioned: set[str] = set()
        """The islanders who spoke of their wish last time, and so will chat next time."""
        self._have_celebrated: set[str] = set()
        self.note_to_open: Errand | None = None
        """When the conversation is over."""

    def remarks_of(self, islander_id: str) -> Sequence[Remark]:
        if self._around.is_a_hunt:
            return ()
        ledger = self._ledger
        person = self._people[islander_id]
        own = next((errand for errand in ledger.all if errand.wisher == islander_id), None)
        if own and person.is_hiding:
            return self._on_being_found(own)
        for errand in ledger.all:
            progress = ledger.progress(errand)
            is_owed_thanks = progress.stage is WishStage.READY or (progress.done and not progress.asked)
            if errand.thanker == islander_id and is_owed_thanks:
                return self._thanks(errand)
        if self._outings.is_celebrating(islander_id) and islander_id not in self._have_celebrated:
            return self._celebration(islander_id, own)
        if own is None or ledger.progress(own).done or not self._outings.may_speak_of_a_wish(islander_id):
            return ()
        if islander_id in self._just_mentioned:
            self._just_mentioned.remove(islander_id)
            return ()
        if ledger.stage(own) is WishStage.UNASKED:
            return self._request(own)
        self._just_mentioned.add(islander_id)
        return [self._remark(own, own.kind.words.reminds), *self._what_is_lacking(own)]

    def _remark(self, errand: Errand, sentence: str, on_said: Callable[[], object] | None = None) -> Remark:
        return Remark(worded(sentence, self._around.world, errand), errand.id, on_said=on_said)

    def _request(self, errand: Errand) -> list[Remark]:
        *story, question = (self._remark(errand, sentence) for sentence in errand.kind.words.asks)
        answers = (
            Answer(tr("Yes!"), lambda: self._accept(errand)),
            Answer(tr("Maybe later"), lambda: self._put_off(errand)),
        )
        return [*story, replace(question, answers=answers)]

    def _accept(self, errand: Errand) -> list[Remark]:
        self._ledger.accept(errand)
        if self._ledger.stage(errand) is WishStage.READY and errand.thanker == errand.wisher:
            return [Remark(tr("You have one already? Let me see!"), errand.id), *self._thanks(errand)]
        if errand.kind.opens_its_note:
            self.note_to_open = errand
        return [self._remark(errand, errand.kind.words.advises), *self._what_is_lacking(errand)]

    def _put_off(self, errand: Errand) -> list[Remark]:
        self._just_mentioned.add(errand.wisher)
        return [Remark(tr("That's all right. Wishes don't go stale."))]

    def _what_is_lacking(self, errand: Errand) -> list[Remark]:
        around = self._around
        if errand.kind.raced_by != "glide" or Ability.GLIDER in abilities_of(around.world, around.expedition):
            return []
        words = tr(
            "Oh, but find a glider first! Flapping doesn't work. I saw one near {place}.",
            place=around.world.landmarks[0].name,
        )
        return [Remark(words, errand.id)]

    def _thanks(self, errand: Errand) -> list[Remark]:
        """The first remark grants the wish, so that nothing is lost by walking away."""

        def grant() -> None:
            self._ledger.grant(errand)
            self._people[errand.thanker].rejoice()

        first, *others = errand.kind.words.thanks
        return [self._remark(errand, first, grant), *(self._remark(errand, each) for each in others)]

    def _on_being_found(self, errand: Errand) -> list[Remark]:
        found = self._ledger.progress(errand).passed
        if self._ledger.stage(errand) is not WishStage.UNDER_WAY or not self._outings.is_hidden(errand):
            return []
        if found + 1 == len(errand.goals):
            return self._thanks(errand)
        pretence = [] if found else [self._remark(errand, errand.kind.words.reminds)]
        again = self._remark(errand, FOUND_WORDS[found], lambda: self._ledger.note(errand, passed=found + 1))
        return [*pretence, again]

    def _celebration(self, islander_id: str, own: Errand | None) -> list[Remark]:
        if own and self._ledger.progress(own).done:
            words = worded(own.kind.words.celebrates, self._around.world, own)
        else:
            words = tr("You came all that way for me, so I came all this way for you. My feet are furious.")
        return [Remark(words, on_said=lambda: self._have_celebrated.add(islander_id))]
