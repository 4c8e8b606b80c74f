"""Islanders: where each of the island's folk is now, and who has been met."""

from collections.abc import Iterable

from ...features.features import features_of
from ...geometry.points import Point
from ...kinds.islanders.role import Islander
from ...language import tr_later
from ...modelling.shapes import post
from ...modelling.things import Model, Thing
from ..islanders.person import Person
from ..player import Player
from ..talk.chat import begin_a_chat
from .interaction import Glance, Interaction, Offer

TALK_REACH_M = 3.6
_UNDERFOOT_M = 1.0  # so near that they need not be faced
_SAME_LEVEL_M = 2.5
_PLAIN = Model([post(0.35, 0, 1.4, (0.9, 0.3, 0.2))], range_m=100)


class Islanders(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        world = self.around.world
        self.people = {each.id: Person(each, world) for each in features_of(world).islanders}
        """By `Islander.id`."""

    def within_reach(self) -> Person | None:
        """The nearest of those whom the player stands before, and so can talk to."""
        body = self.body
        found, nearest_m = None, TALK_REACH_M
        for person in self.people.values():
            away_m = body.away_m(person.x, person.z)
            is_near = away_m < nearest_m and abs(person.y - body.y) < _SAME_LEVEL_M
            if is_near and (away_m < _UNDERFOOT_M or body.faces(person.x, person.z)):
                found, nearest_m = person, away_m
        return found

    def offer(self) -> Offer | None:
        person = self.within_reach()
        return person and Offer(tr_later("Talk"), lambda: self.talk_to(person))

    def talk_to(self, person: Person) -> None:
        begin_a_chat(self.around, person.islander, (person.x, person.y, person.z))
        self.meet(person)

    def where(self, islander: Islander) -> Point:
        person = self.people[islander.id]
        return person.x, person.y, person.z

    def meet(self, person: Person) -> None:
        met = self.around.expedition.met
        if person.islander.id not in met:
            met.append(person.islander.id)

    def in_view(self, glance: Glance) -> Iterable[Thing]:
        return [Thing(_PLAIN, each.x, each.y, each.z) for each in self.people.values()]
