"""Reactions: the words that answer each event of play. `sound/soundscape.py` has the sounds."""

from ..features.far_shore import far_shore_of
from ..features.short_cuts.records import Treasure
from ..kinds.landmarks.journal import journal_of
from ..language import tr, tr_later
from ..play.abilities import Ability
from ..play.events import (
    AbilityGained,
    BeaconChosen,
    BeaconLit,
    ErrandDone,
    ErrandReady,
    Event,
    FindPickedUp,
    GoalPassed,
    LastBeaconLit,
    RacedAgain,
    TreasureFound,
    WonderFound,
)
from ..play.game import Game
from ..play.interactions.errands import Errands
from ..play.talk.conversation import Spoke
from ..play.wishes.words import race_time
from ..world.names import COMPASS_POINTS, compass_eighth, find_name
from .app import App

_TREASURE_WORDS = {
    Treasure.GLOVES: tr_later("The lamplighter's gloves! They smell of goat. Now you climb much faster."),
    Treasure.CHART: tr_later("The lamplighter's chart, with jam on it! Now your map shows the whole island."),
    Treasure.SILK: tr_later("The lamplighter's best silk! You patch the glider. Now it flies much farther."),
}


class Reactions:
    def __init__(self, app: App) -> None:
        self._app = app

    def answer(self, event: Event, game: Game) -> None:
        app = self._app
        match event:
            case FindPickedUp(number):
                self._find(number, game)
            case Spoke(talker, remark):
                app.messages.remember(f"{talker.name}\n{remark.text}")
            case BeaconLit(number):
                mark = game.world.landmarks[number]
                app.messages.remember(f"{mark.name}\n{journal_of(mark)}")
                app.save()
            case LastBeaconLit():
                direction = COMPASS_POINTS[compass_eighth(far_shore_of(game.world).heading_deg)]
                app.say(tr("Far to the {direction}, a light answers.", direction=tr(direction)), seconds=4)
            case BeaconChosen() if app.settings.hints and app.settings.guidance:
                app.speaker.play("note4", 0.35)
            case GoalPassed():
                app.speaker.play("found", 0.4)
            case ErrandReady(errand):
                app.speaker.play("found", 0.5)
                app.say(game.interaction(Errands).note_of(errand), seconds=8)
                app.save()
            case ErrandDone():
                app.speaker.play("chime0", 0.6)
                app.save()
            case RacedAgain():
                self._raced_again(event, game)
            case AbilityGained(Ability.GLIDER):
                words = tr(
                    "The lamplighter's glider! Take off at any windsock, or press {jump} twice.",
                    jump=app.controls.prompt("jump"),
                )
                app.say(words, seconds=10)
                app.save()
            case WonderFound(kind):
                app.speaker.play("chime0", 0.6)
                words = tr("{name}! {saying}", name=tr(kind.name), saying=tr(kind.saying))
                app.say(words, seconds=10)
                app.save()
            case TreasureFound(treasure):
                app.say(tr(_TREASURE_WORDS[treasure]), seconds=10)
                app.save()

    def _raced_again(self, event: RacedAgain, game: Game) -> None:
        app = self._app
        time = race_time(event.ticks)
        best_ticks = game.expedition.errand_ticks.get(event.errand.id, 0)
        if event.ticks == best_ticks:
            words = tr("{time}: your best yet!", time=time)
        else:
            words = tr("{time}. Your best is {best}.", time=time, best=race_time(best_ticks))
        app.speaker.play("chime0", 0.6)
        app.say(words, seconds=8)
        app.save()

    def _find(self, number: int, game: Game) -> None:
        words = tr(
            "You found {thing} ({found} of {total}).",
            thing=find_name(game.world.finds[number]),
            found=len(game.expedition.found),
            total=len(game.world.finds),
        )
        self._app.say(words)
