"""Importing this sends the benchmark up to the ferry keeper's home, where a guest is cheering."""

from game.cli import bench
from game.codes.spec import Place
from game.geometry.angles import heading_deg_of
from game.play.command import Command
from game.play.interactions.islanders import Islanders
from game.play.islanders.person import Manner, Outing
from game.play.weather import NAMED_WEATHER


class Visit:
    weather = NAMED_WEATHER["rain"]

    def __init__(self, game, ticks):
        self._body = game.body
        self._keeper, self._guest, *_ = game.interaction(Islanders).people.values()
        yard = self._keeper.islander
        game.expedition.met.append(yard.id)
        self._keeper.send(None, at_once=True)
        self._guest.send(Outing(*yard.at(1, -3)[::2], yard.heading_deg, Manner.CHEERS), at_once=True)
        x, _, z = yard.at(18)
        game.go_to(Place(x, z, heading_deg_of(yard.x - x, yard.z - z), 10))

    def __call__(self):
        for person in (self._keeper, self._guest):
            assert self._body.away_m(person.x, person.z) < 25 and self._body.faces(person.x, person.z, 40)
        return Command(forward=0.4)


bench.Route = Visit
