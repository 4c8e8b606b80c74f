"""Soundscape: all that is heard on one island. It turns the game and its events into sounds and music."""

from functools import partial

from ..features.paths.works import Work
from ..maths.exact import Dice
from ..play.animals.wildlife import AnimalCalled
from ..play.clock import SUNRISE_HOUR, SUNSET_HOUR
from ..play.command import TICK_S
from ..play.events import (
    AbilityGained,
    BeaconLit,
    Boarded,
    Event,
    FindPickedUp,
    Footstep,
    GiftUsed,
    Giggled,
    GliderOpened,
    Handhold,
    LanternsLetGo,
    LastBeaconLit,
    Splash,
    StarlightFound,
    TreasureFound,
    Used,
    WentAshore,
)
from ..play.game import Game
from ..play.hunting.events import FlagFound
from ..play.movement.gliding import Gliding
from ..play.talk.conversation import Spoke
from ..play.voyage.letters import BOOTS, FEATHER, WHISTLE
from ..world.world import World
from .ambience import Ambience, Heard, height_share
from .calls import call_of, earshot_m
from .ears import all_round, heard_from, nearness
from .effects import STEP_BY_COVER
from .music.arrangement import Mood
from .music.chimes import CHIMES
from .music.conductor import Conductor
from .music.theme import compose
from .speaker import Speaker
from .voice import voice_of

_TICKS_BETWEEN_TURNS = 4  # the ears and the music follow the player this often
_TURNS_BETWEEN_LISTENS = 5  # and what is near is found again in one of this many turns
_NOTICEABLE = 0.3  # weather of this strength changes the music

_SOUND_OF_GIFT = {FEATHER: "wing", WHISTLE: "whistle", BOOTS: "boing"}


class Soundscape:
    def __init__(self, world: World, speaker: Speaker) -> None:
        self._speaker = speaker
        self._ambience = Ambience(world)
        theme = compose(world.spec.seed, world.climate)
        speaker.tune_chimes(theme.key)
        self._conductor = Conductor(theme, speaker, Dice(world.spec.seed, "silences"))
        self._loops: dict[str, Heard] = {}
        self._ticks = 0
        self._steps = 0

    def tick(self, game: Game) -> None:
        turn, ticks_into_turn = divmod(self._ticks, _TICKS_BETWEEN_TURNS)
        self._ticks += 1
        if ticks_into_turn or not self._speaker.is_audible:
            return
        if turn % _TURNS_BETWEEN_LISTENS == 0:
            self._loops = self._ambience.listen(game)
        gains = {name: heard.gains(game.body) for name, heard in self._loops.items()}
        self._speaker.set_loops(gains, with_music=True)
        self._conductor.advance(_TICKS_BETWEEN_TURNS * TICK_S, mood_of(game))

    def answer(self, event: Event, game: Game) -> None:
        speaker = self._speaker
        match event:
            case Footstep():
                self._steps += 1
                speaker.play(f"{_underfoot(game)}{self._steps % 2}", 0.22)
            case Handhold():
                self._steps += 1
                speaker.play(f"handhold{self._steps % 2}", 0.25)
            case Boarded() | WentAshore():
                speaker.play("timbers", 0.45)
            case AnimalCalled(species, x, y, z) if species.voice is not None:
                loudness = 0.55 * nearness(game.body, (x, y, z), earshot_m(species.size_m))
                gains = heard_from(game.body, (x, y, z), width_m=1.0).times(loudness)
                speaker.play_fresh(partial(call_of, species.voice.value, species.size_m), gains)
            case Used(_, noise, note) if noise:
                speaker.play(noise.value.format(note=note), 0.5)
            case Spoke(talker, remark) if talker.voice_hz:
                speaker.play_voice(partial(voice_of, remark.text, talker.voice_hz), all_round(0.4))
            case Giggled(voice_hz=voice_hz):
                speaker.play_voice(partial(voice_of, "hi hi he he", voice_hz), all_round(0.25))
            case GiftUsed(gift):
                speaker.play(_SOUND_OF_GIFT[gift], 0.5)
            case StarlightFound():
                speaker.play("tune", 0.5)
            case LanternsLetGo():
                self._conductor.swell()
            case Splash():
                speaker.play("splash", 0.5)
            case GliderOpened():
                speaker.play("wing", 0.5)
            case FindPickedUp() | TreasureFound() | AbilityGained():
                speaker.play("found", 0.5)
            case FlagFound(number):
                speaker.play(f"chime{number % CHIMES}", 0.8)
            case BeaconLit():
                speaker.play(f"chime{(len(game.expedition.lit) - 1) % CHIMES}", 0.8)
                self._conductor.greet_beacon()
            case LastBeaconLit():
                self._conductor.swell()


def mood_of(game: Game) -> Mood:
    weather = game.weather
    return Mood(
        beacons_lit=len(game.expedition.lit),
        height=height_share(game.world, game.body),
        night=not SUNRISE_HOUR < game.clock.hour < SUNSET_HOUR,
        shower=weather.shower > _NOTICEABLE,
        mist=weather.mist > _NOTICEABLE,
        gliding=isinstance(game.movement, Gliding),
    )


def _underfoot(game: Game) -> str:
    world = game.world
    body = game.body
    if world.water_at(body.x, body.z) > body.y:
        return "water"
    work = game.around.obstacles.work_under(body.x, body.z)
    if work is not None:
        return "stone" if work is Work.STONES else "wood"
    if game.weather.fresh_snow > 0.5 and body.y > game.weather.snow_line_m:
        return "snow"
    return STEP_BY_COVER.get(world.cover_at(body.x, body.z), "soft")
