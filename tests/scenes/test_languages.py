"""Every screen, in the smallest window, in each language and in a made-up one that is 40% longer."""

import string
from dataclasses import replace
from pathlib import Path
from unittest import mock

import numpy as np
import pygame
import pytest
from pygame import FRect

from game.catalogue import Catalogue
from game.codes.reading.doubts import NO_COAST
from game.codes.spec import Place, WorldSpec
from game.elevation.wishes import Wishes
from game.errors import StorageError
from game.exporting import EXPORTS
from game.features.errands.table import ERRAND_KINDS
from game.features.species_table import SPECIES
from game.features.tasks import tasks_of
from game.features.wishes import wishes_of
from game.hunts.records import Card, Clue, ClueKind, Flag, Hunt
from game.kinds.islanders.table import ROLES
from game.language import tr
from game.play.errand_progress import ErrandProgress
from game.play.interactions.errands import Errands
from game.play.interactions.tasks import HELP_TICKS
from game.play.talk.conversation import Answer, Remark, Spoke, Talker
from game.play.task_progress import TaskProgress
from game.play.voyage.voyage import Port, Voyage
from game.scenes import opening
from game.scenes.another_island import AnotherIsland
from game.scenes.app import Scene
from game.scenes.class_results import ReadingResults, ResultsTable
from game.scenes.destination import Destination
from game.scenes.ending import Ending
from game.scenes.gallery.scene import Gallery
from game.scenes.lamplighters_letter import LetterScene
from game.scenes.last_words import LastWords
from game.scenes.letters import Letters
from game.scenes.loading import Loading
from game.scenes.notebook.guide_page import GuidePage
from game.scenes.notebook.page import Page
from game.scenes.notebook.people_page import PeoplePage
from game.scenes.notebook.scene import Notebook
from game.scenes.printing import PrintMap, PrintPlan
from game.scenes.question import Question
from game.scenes.quitting import NotSaved
from game.scenes.real_place import RealPlaceScene
from game.scenes.saved_file import SavedFile
from game.scenes.sharing import LargeCode, NothingToOpen
from game.scenes.voyage_end import VoyageEnd
from game.scenes.workshop.scene import Workshop, offer_drawing
from game.storage.cards import ribbon_of
from game.storage.class_results import read_results
from game.storage.opening import open_file
from game.storage.pictures import png_bytes
from game.storage.tracing import read_drawing
from game.storage.translations import catalogue_for
from game.storage.troubles import Where
from game.ui.telescope_view import draw_telescope
from game.ui.text_field import TextField
from tests.drawings.pictures import example
from tests.elevation.writers import asc, hills, npy, written
from tests.hunts.examples import made_up_result
from tests.hunts.screens import find_one, hide_one
from tests.made_up_language import every_catalogue, faults_on_screen, made_up_catalogue, speaking
from tests.player import SMALL_CODE, Player
from tests.screen_reader import SMALLEST_WINDOW, Reader
from tests.talker import come_to_talk
from tests.traveller import play

pytestmark = pytest.mark.slow


@pytest.fixture
def player():
    with Player(size=SMALLEST_WINDOW) as playing:
        playing.window.renderer.draw = lambda *_, **__: None
        playing.window.renderer.capture = lambda view, size: np.zeros((*size[::-1], 3), np.uint8)
        playing.loop._canvas._redraw = lambda *_: None
        yield playing


def standing_still(scene):
    scene.update = lambda seconds: None
    return scene


def read_play(reader):
    player = reader.player
    app = player.app
    reader.read()
    player.press("p", "f")
    reader.read()
    player.press("f", "f3", "z")
    for _ in range(16):  # the spyglass comes up, and the figures are written afresh
        player.frame()
    reader.read()
    player.press("p", "f3", "z")
    app.history.append(Destination(app.world.spec))
    for key in ("m", "j", "f1", "n"):
        player.press(key)
        reader.read()
        player.press("escape")
    reader.visit(LastWords(app))
    reader.visit(Letters(app, TextField()), "ABC", *string.ascii_lowercase)
    reader.visit(Ending(app, app.session))
    app.voyages.add(Voyage(ports={f"{n:020}": Port(n, True, 1, 2) for n in range(7)}, letters_read=7))
    app.save()
    for number in (1, 4):  # the longest
        reader.visit(LetterScene(app, number))
    reader.visit(VoyageEnd(app))
    reader.visit(LargeCode(app, tr("World code"), app.world.code))
    reader.visit(standing_still(Loading(app, Destination(app.world.spec))))
    telescope = Scene(app)
    telescope.show = lambda gui: draw_telescope(gui, 0, 0, "E")
    reader.visit(telescope)
    # The stars' names are written on the sky, which goes on beyond the window.
    reader.faults = [fault for fault in reader.faults if not fault.startswith("Scene: off the window")]


def read_the_longest_remarks(reader):
    app = reader.player.app
    lines = [line for role in ROLES for line in role.lines]
    words = max((tr(line.words) for line in lines if "{" not in line.words), key=len)
    asking = max(
        (line for line in lines if line.choices),
        key=lambda line: len(str([tr(each.answer) for each in line.choices])),
    )
    talker = Talker("7", islander_id=ROLES[0].id)
    answers = tuple(Answer(tr(each.answer)) for each in asking.choices)
    reader.visit(Question(app, app.session, Spoke(talker, Remark(words, answers=answers))))
    conversation = app.session.game.around.conversation
    conversation.begin(talker, [Remark(words)])
    reader.read(saying=news()[:1])
    conversation.end()


@mock.patch.object(GuidePage, "_show_picture", lambda *_: None)  # they are slow, and have no words
def read_field_guide(reader):
    player = reader.player
    player.press("j", "page down")
    reader.read()
    player.press("page down")
    reader.read()
    if player.reads(tr("All animals")):
        player.click(tr("All animals"))
    else:  # where no animal lives, there is only the one list
        player.press("tab", mod=pygame.KMOD_LSHIFT)
    for species in SPECIES:
        player.app.guide.note(species.id, player.app.world.spec)
        player.press("tab")
        reader.read()
        assert player.reads(tr(species.name))
    player.press("escape")


def read_pause_menu(reader):
    reader.player.press("escape")
    reader.read()
    reader.follow("Send to a friend", "Export")
    reader.player.press("escape", "j")
    reader.player.press(*["up"] * reader.player.app.scenes[-1].focus.current)  # to "This island"
    reader.read()
    reader.follow("Start this one again")
    reader.follow("See how it was made", "Next step", "Next step")
    reader.player.press("escape")
    reader.follow("Settings", "Comfort", "Controls", "Keys", "Sound and play")
    reader.visit(Workshop(reader.player.app, WorldSpec("4", "sketch")))


@pytest.fixture(scope="module")
def reading(tmp_path_factory):
    return read_drawing(example(1, "white on black").saved(tmp_path_factory.mktemp("drawing")))


def read_a_drawing(reader, reading):
    app = reader.player.app
    offer_drawing(app, replace(reading, doubts=(NO_COAST, *reading.doubts)), open_as_heights=lambda: None)
    seed = app.scenes[-1].controls.spec.seed
    reader.read(seed)
    reader.player.click(tr("Show the model"))
    reader.read(seed)
    app.scenes[-1].close()


def read_files(reader, folder):
    app = reader.player.app
    for export in EXPORTS.values():
        note = export.note(app.world) if export.note else ""
        reader.visit(SavedFile(app, Path("1.png"), tr("Exported"), note))
    reader.visit(
        NothingToOpen(app, tr("That file is on another computer, {computer}.", computer="7"), "1.png")
    )
    shades = hills() / 900
    shades[0, 0] = float("nan")
    with mock.patch.object(opening, "_UNSEEN_S", 0):
        path = written(folder, "1.npy", npy(shades))
        reader.visit(standing_still(opening.Opening(app, path, Wishes())))
    wishes = [Wishes(width_km=900.0, sea_level_m=level_m, stretch=1.5) for level_m in (None, 9999.0)]
    cases = [(open_file(path), each) for each in wishes]
    cases.append((open_file(written(folder, "1.asc", asc(hills(90, 120)))), Wishes()))
    blemished = np.pad(hills(90, 120) + 900, 2)
    blemished[40, 40] = 9000
    cases.append((open_file(written(folder, "1.asc", asc(blemished))), Wishes(flip=True)))
    for source, wished in cases:
        app.push(RealPlaceScene(app, source, wished.choices_for(source)))
        reader.player.press("tab", "tab")
        reader.read("NumPy", "1.asc ESRI ASCII")
        app.scenes[-1].close()


def read_printing_and_results(reader, folder):
    app = reader.player.app
    hunt = Hunt(app.world.spec, "1", (Flag(60, 70, Clue(ClueKind.GRID)), Flag(180, 90, Clue(ClueKind.GRID))))
    reader.visit(PrintMap(app, app.world, hunt), "A4")
    reader.visit(PrintPlan(app), "A4")
    (cards := folder / "1").mkdir()
    (cards / "0").write_text("")
    reader.visit(ResultsTable(app, read_results(cards, lambda *_: None), cards))
    for name in "12":
        (cards / name).write_bytes(png_bytes(ribbon_of(Card(hunt, made_up_result(hunt, name, name)))))
    reader.visit(standing_still(ReadingResults(app, cards)))
    app.push(table := ResultsTable(app, read_results(cards, lambda *_: None), cards))
    reader.player.until(lambda: table.chart)
    reader.read()
    table.close()


def read_hunts(reader):
    spec = WorldSpec("4", "classic", 65)
    hide_one(reader.player, spec, reader.read)
    find_one(reader.player, spec, reader.read)


def read_title(reader):
    app = reader.player.app
    app.go_to_title()
    reader.read()
    reader.follow("Notebook", "Letters", "Favourites", "Postcards", "Whose voyage?")
    reader.follow("Another island")
    reader.follow("Settings", "Language")
    reader.player.press("escape")
    reader.visit(standing_still(Gallery(app)))


def read_quitting(reader):
    app = reader.player.app
    for where in Where:
        app.folder.troubles.note("1", where, StorageError("1"), quietly=True)
        reader.visit(NotSaved(app))
    reader.visit(AnotherIsland(app))
    app.folder.troubles.clear("1")


def read_wishes(player, read):
    """One islander is given a wish of every kind in turn, begun and then granted."""
    game = player.game
    for kind in ERRAND_KINDS.values():
        wish = replace(wishes_of(game.world)[0], kind=kind, landmark=0, species="deer")
        with mock.patch.object(game.interaction(Errands), "all", (wish,)):
            for is_done in (False, True):
                game.expedition.errands[wish.id] = ErrandProgress(done=is_done, asked=True)
                player.app.push(Notebook(player.app, PeoplePage(player.app, wish)))
                assert player.reads(kind.words.title)
                read()
                player.press("escape")


def news():
    longer = tr("Rest to get your grip back. Everything that you find makes it last longer.")
    return tr("Everything is saved now."), longer


def read_talking(player, read):
    game = player.game
    player.come_ashore()
    play(game, come_to_talk(game, "ferry-keeper"))
    read(with_news=True)


def every_scene(kind=Scene):
    own = {kind.__name__} if kind.__module__.startswith("game.") else set()
    return own.union(*map(every_scene, kind.__subclasses__()))


@pytest.mark.parametrize("code", ["en", *every_catalogue()])
def test_no_screen_has_untranslated_or_clipped_words(player, code, tmp_path, reading):
    player.enter()
    reader = Reader(player, tries_widgets=code == "made-up")  # it takes the most room
    # The language changes with the game running, so words that were kept from before are caught too.
    with speaking(every_catalogue().get(code, Catalogue())):
        read_play(reader)
        read_the_longest_remarks(reader)
        read_field_guide(reader)
        read_files(reader, tmp_path)
        read_quitting(reader)
        read_printing_and_results(reader, tmp_path)
        read_pause_menu(reader)
        read_a_drawing(reader, reading)
        read_hunts(reader)
        read_title(reader)
    assert not reader.faults, "\n".join(reader.faults)
    assert reader.scenes_read == (every_scene() | every_scene(Page)) - {
        "Notebook",
        "Page",
        "IslandPage",
        "_HuntPage",
        "_Printing",
    }


def test_the_screens_of_a_whole_island_fit_when_all_is_found(player):
    player.enter(WorldSpec("amber-fox-ridge"))
    app = player.app
    reader = Reader(player)

    def read_in_every_language(with_news=False):
        for catalogue in (Catalogue(), *every_catalogue().values()):
            with speaking(catalogue):
                reader.read(SMALL_CODE, saying=news() if with_news else ())

    read_talking(player, read_in_every_language)
    player.game.expedition.found[:] = range(len(app.world.finds))
    for task in tasks_of(app.world).values():  # with its hint, and the offer of help
        player.game.expedition.tasks[task.site.id] = TaskProgress(task.start, 0, HELP_TICKS)
        player.game.go_to(Place(task.site.x + 2, task.site.z, 270, 12))
        read_in_every_language()
    for number in range(len(app.world.landmarks) - 1):
        player.light(number)
        for _ in range(7):  # the banner fades in
            player.frame(0.25)
        read_in_every_language(with_news=number % 2)
        player.press("j")
        read_in_every_language()
        player.press("escape")
    player.press("j")
    player.click("This island")
    assert player.reads("Finds")
    read_in_every_language()
    player.press("escape")
    read_wishes(player, read_in_every_language)
    player.press("m")
    read_in_every_language()
    app.go_to_title()
    read_in_every_language()
    player.click("Notebook")
    read_in_every_language()
    assert not reader.faults, "\n".join(reader.faults)


@pytest.mark.parametrize(
    ("fault", "draw"),
    [
        ("untranslated", lambda gui: gui.text("Favourites", 50, 50)),
        ("cut short", lambda gui: gui.button(tr("Favourites"), FRect(50, 50, 40, 38))),
        (
            "broken word",
            lambda gui: gui.paragraph(tr("Favourites"), 50, 50, gui.width_of(tr("Favourites")) - 9),
        ),
        ("off the window", lambda gui: gui.text(tr("Back"), gui.room.right - 20, 50)),
        ("across an edge", lambda gui: gui.text(tr("Back"), gui.dialog("", 90, 90).right, gui.room.centery)),
        ("on top of each other", lambda gui: [gui.text(tr("Back"), x, 50) for x in (50, 60)]),
    ],
)
def test_each_kind_of_fault_is_noticed(player, fault, draw):
    scene = Scene(player.app)
    scene.show = draw
    player.app.push(scene)
    for catalogue in (made_up_catalogue(), catalogue_for("de")):
        with speaking(catalogue):
            assert [found.split(":")[0] for found in faults_on_screen(player)] == [fault]
