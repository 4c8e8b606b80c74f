import re

import numpy as np
import pytest

from game.codes.spec import Place
from game.features.features import features_of
from game.features.paths.works import Work
from game.features.species_table import SPECIES
from game.features.species_traits import Voice
from game.geometry.angles import heading_deg_of
from game.play import events
from game.play.animals.wildlife import AnimalCalled
from game.play.body import Body
from game.play.command import TICK_S, TICKS_PER_SECOND
from game.play.game import Game
from game.play.movement.sailing import Sailing
from game.play.weather import FAIR, NAMED_WEATHER
from game.scenes.session import Session
from game.sound.ambience import Ambience
from game.sound.calls import CALLS, call_of
from game.sound.ears import heard_from
from game.sound.effects import EFFECTS
from game.sound.loops import LOOPS
from game.sound.soundscape import Soundscape
from game.sound.speaker import Speaker
from game.sound.waves import RATE, at_peak
from tests.bot import Bot
from tests.support import ROOT, small_world, world_of
from tests.tape import Tape, clicks_s, loudness
from tests.tools.mix import record


def game_at(x, z, hour=12, heading_deg=0, weather=FAIR):
    game = Game(world_of())
    game.go_to(Place(x, z, heading_deg, hour))
    game.around.fixed_weather = weather
    return game


def levels(game):
    heard = Ambience(game.world).listen(game)
    return {name: heard[name].loudness if name in heard else 0 for name in LOOPS}


class Listener:
    """It stands still in a game, with a tape running."""

    def __init__(self, game):
        self.game = game
        self.tape = Tape()
        self.speaker = Speaker(self.tape)
        self.soundscape = Soundscape(game.world, self.speaker)

    def wait(self, seconds, playing=True):
        for _ in range(round(seconds * TICKS_PER_SECOND)):
            if playing:
                self.soundscape.tick(self.game)
            self.speaker.update(TICK_S)
            self.tape.run(TICK_S)
        return self.tape.samples[-int(seconds * RATE) :]

    def hear_alone(self, event):
        self.soundscape.answer(event, self.game)
        return self.wait(1, playing=False)


def test_the_search_for_clicks_finds_a_cut_a_gap_and_a_sudden_turn_of_the_volume():
    tone = np.sin(np.arange(RATE) * 0.11) * 0.2
    after_middle = np.arange(RATE) > 11010
    assert clicks_s(tone) == []
    for faulty in (
        tone * ~after_middle,
        tone * (1 - 0.3 * after_middle),
        np.delete(tone, range(11010, 11030)),
    ):
        assert clicks_s(faulty) == [pytest.approx(0.5, abs=0.01)]


@pytest.mark.parametrize("name", LOOPS)
def test_a_loop_has_no_seam(name):
    samples = at_peak(LOOPS[name]())
    assert clicks_s(np.roll(samples, RATE, axis=0)) == []
    assert np.abs(samples[0] - samples[-1]).max() <= np.percentile(np.abs(np.diff(samples, axis=0)), 99)


def test_effects_and_calls_start_and_end_in_silence_and_do_not_click():
    sounds = {name: at_peak(make()) for name, make in EFFECTS.items()}
    sounds |= {
        species.id: call_of(species.voice.value, species.size_m) for species in SPECIES if species.voice
    }
    for name, samples in sounds.items():
        assert np.abs(samples).max() == pytest.approx(0.5), name
        assert max(abs(samples[0]), abs(samples[-1])) < 0.002, name
        assert clicks_s(samples) == [], name


def test_every_voice_has_a_call_and_a_larger_animal_calls_lower():
    assert set(CALLS) == {voice.value for voice in Voice}
    small, large = (np.abs(np.fft.rfft(call_of("hoot", size_m))).argmax() for size_m in (0.3, 0.7))
    assert small > 1.2 * large


def test_what_is_heard_depends_on_place_hour_and_weather():
    world = world_of()
    river, top, spawn = world.rivers[0], world.landmarks[1], world.spawn
    beach = levels(game_at(spawn.x, spawn.z))
    night = levels(game_at(spawn.x, spawn.z, hour=23))
    rain = levels(game_at(spawn.x, spawn.z, weather=NAMED_WEATHER["rain"]))
    summit = levels(game_at(top.x, top.z))
    bank = levels(game_at(float(river.x[20]), float(river.z[20])))
    assert beach["surf"] > 10 * summit["surf"]
    assert summit["wind"] > 3 * beach["wind"]
    assert bank["river"] > 5 * summit["river"]
    assert beach["birds"] > 0 == night["birds"] == rain["birds"]
    assert night["crickets"] > 0 == beach["crickets"]
    assert rain["rain"] > 0 == beach["rain"]
    assert rain["wind"] > beach["wind"]
    assert levels(game_at(spawn.x, spawn.z, weather=NAMED_WEATHER["snow"]))["rain"] == 0


def test_a_boat_and_a_slide_are_heard_by_their_speed():
    game = game_at(5, 5)
    assert levels(game)["wake"] == levels(game)["scree"] == 0
    game.movement.sliding = True
    game.body.vy = -3
    assert levels(game)["scree"] > 0.1
    game.player.change_to(Sailing(game.body, game.around))
    at_rest = levels(game)["wake"]
    game.movement.boat_mps = 8
    assert levels(game)["wake"] > 2 * at_rest > 0


def test_a_sound_comes_from_its_side_and_is_softer_behind():
    east = (50, 0, 0)
    ahead, right, behind, left = (
        heard_from(Body(0, 0, 0, heading), east, 1) for heading in (90, 0, 270, 180)
    )
    assert right.right > 5 * right.left > 0
    assert left == pytest.approx(right[::-1])
    assert ahead.left == pytest.approx(ahead.right)
    assert behind.left < 0.8 * ahead.left


@pytest.mark.parametrize("name", ["river", "fire", "surf"])
def test_rivers_fires_and_surf_come_from_their_direction(name):
    world = world_of()
    river, mark = world.rivers[0], world.landmarks[0]
    if name == "river":
        along_x, along_z = float(river.x[25] - river.x[15]), float(river.z[25] - river.z[15])
        across = 18 / np.hypot(along_x, along_z)
        x, z = float(river.x[20]) + along_z * across, float(river.z[20]) - along_x * across
        heading_deg = heading_deg_of(along_x, along_z)
    elif name == "fire":
        x, z, heading_deg = mark.x - 8, mark.z, 0
    else:  # off the island's western tip
        column, row = np.argwhere(world.heights.T > 0)[0].tolist()
        x, z, heading_deg = column * world.cell_m - 40, row * world.cell_m, 0
    game = game_at(x, z, heading_deg=heading_deg)
    game.expedition.lit.append(0)
    left, right = Ambience(world).listen(game)[name].gains(game.body)
    assert right > 1.5 * left > 0


def test_a_call_is_heard_from_its_side_and_fades_with_distance():
    game = game_at(500, 500)
    owl = next(species for species in SPECIES if species.voice is Voice.HOOT)
    near, far = (
        loudness(Listener(game).hear_alone(AnimalCalled(owl, 500 - away_m, game.body.y, 500)))
        for away_m in (15, 80)
    )
    assert near[0] > 4 * near[1]
    assert near[0] > 3 * far[0] > 0


@pytest.mark.parametrize(
    "event",
    [
        events.Footstep(),
        events.Handhold(),
        events.Boarded(),
        events.WentAshore(),
        events.Splash(),
        events.GliderOpened(),
        events.FindPickedUp(0),
        events.BeaconLit(0),
    ],
)
def test_each_event_is_heard(event):
    assert np.abs(Listener(Game(small_world())).hear_alone(event)).max() > 0.03


def test_every_sound_that_the_source_names_can_be_played():
    sources = (path.read_text(encoding="utf-8") for path in (ROOT / "game").rglob("*.py"))
    names = {name for source in sources for name in re.findall(r'speaker\.play\("(\w+)"', source)}
    assert names >= {"found", "shutter"}
    for name in names:
        Speaker(Tape()).play(name, 1)


def test_a_jetty_sounds_of_wood():
    game = Game(world_of())
    paths = features_of(game.world).paths
    jetty = next(structure for structure in paths.structures if structure.work is Work.JETTY)
    x, z = (float(values[jetty.points].mean()) for values in (paths.network.x, paths.network.z))
    game.body.become(Body(x, 1.0, z))
    heard = Listener(game).hear_alone(events.Footstep())[:, 0]
    plank = EFFECTS["wood1"]()
    assert np.corrcoef(heard[: len(plank)], plank)[0, 1] > 0.99


def test_music_has_its_own_volume_and_fades_for_a_pause():
    full, none = Listener(Game(small_world())), Listener(Game(small_world()))
    none.speaker.music_volume = 0
    music = full.wait(10) - none.wait(10)
    assert loudness(music[: 6 * RATE]).max() == 0 < 0.01 < loudness(music[8 * RATE :]).min()
    assert loudness(none.tape.samples).min() > 0
    assert none.tape.clips_made == full.tape.clips_made - 1
    full.speaker.set_loops({})
    full.wait(2, playing=False)
    assert not full.wait(1, playing=False).any()
    assert clicks_s(full.tape.samples) == []


def test_with_no_volume_or_no_card_nothing_is_made():
    muted, cardless = Listener(Game(small_world())), Listener(Game(small_world()))
    muted.speaker.volume = 0
    cardless.tape.is_open = False
    for listener in (muted, cardless):
        listener.soundscape.answer(events.BeaconLit(0), listener.game)
        listener.soundscape.answer(events.LastBeaconLit(), listener.game)
        assert not listener.wait(9).any()
        assert listener.tape.clips_made == 0


@pytest.mark.slow
def test_a_minute_of_play_neither_clips_nor_clicks():
    session = Session(world_of(), None)
    session.game.clock.day_minutes = 1.5
    samples, happenings = record(session, Bot(session.game, run=True).commands(), 60)
    assert "BeaconLit" in {name for _, name in happenings}
    assert 0.1 < np.abs(samples).max() < 1
    assert clicks_s(samples) == []


@pytest.mark.slow
def test_the_loudest_moment_that_can_be_contrived_does_not_clip():
    fall = world_of().waterfalls[0]
    game = game_at(fall.foot[0], fall.foot[2], weather=NAMED_WEATHER["rain"])
    game.movement.name = "glide"
    game.body.vx = 40
    listener = Listener(game)
    listener.soundscape.answer(events.LastBeaconLit(), game)
    for _ in range(10):
        for event in (events.BeaconLit(0), events.FindPickedUp(0), events.Splash(), events.Footstep()):
            listener.soundscape.answer(event, game)
        listener.wait(3)
    assert 0.4 < np.abs(listener.tape.samples).max() < 1
