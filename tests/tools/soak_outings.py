"""For the soak: each outing goes where random input would seldom get, and begins something there.

It puts the player in place, and presses the real key. Random input then takes over, halfway through it.
"""

import tempfile
from pathlib import Path

import numpy as np
import pygame

from game.codes.codes import format_code
from game.codes.spec import DAYS_IN_YEAR, Place, WorldSpec
from game.errors import StorageError
from game.features.errands.errand import Rule
from game.features.far_shore import far_shore_of
from game.features.features import features_of
from game.features.tasks import tasks_of
from game.hunts.records import LEVEL_NAMES, Card, Clue, ClueKind, Flag, Hunt
from game.language import spoken_name, tr
from game.play.interactions.animals import Animals
from game.play.interactions.errands import Errands
from game.play.interactions.tasks import HELP_TICKS
from game.play.movement.stepping import is_sheer
from game.play.site_uses import site_uses_of
from game.play.voyage.letters import LETTERS
from game.play.weather import weather_at
from game.scenes.lamplighters_letter import LetterScene
from game.scenes.printing import PrintPlan
from game.scenes.quitting import NotSaved
from game.scenes.voyage_end import VoyageEnd
from game.scenes.workshop.scene import Workshop
from game.storage.cards import ribbon_of
from game.storage.key_names import default_keys, default_pad
from game.storage.pictures import png_bytes
from game.storage.postcards import postcard_bytes
from game.storage.settings import TOGGLES, Settings
from game.storage.translations import OWN_LANGUAGES
from game.storage.troubles import Where
from tests.elevation.writers import asc, hills, npy, png, tiff, written
from tests.errand_bot import come_across
from tests.hunts.examples import made_up_result
from tests.hunts.screens import find_one, hide_one
from tests.naturalist import turn_toward
from tests.tools.soak_input import finish_background_work
from tests.tools.soak_tally import POSTCARD_SEED
from tests.visitor import stand_before
from tests.worldgen.drawings import PICTURES, picture_of

_WINDOW = (860, 580)
_FILES = tempfile.TemporaryDirectory(prefix="farshore-soak-")


def wait(player, seconds):
    for _ in range(round(seconds * 5)):
        player.frame(0.2)


def calm_down(player):
    """Undo whatever random input has done to the keys, the window and the screens."""
    app = player.app
    player.send(pygame.WINDOWFOCUSLOST)  # which lets go of every key
    player.send(pygame.WINDOWFOCUSGAINED)
    player.window.set_fullscreen(False)
    player.window.resize(_WINDOW)
    app.settings.keys.update(default_keys())
    app.settings.pad.update(default_pad())
    for name in ("weather", "interface_scale", "toggles", "turn_step", "game_speed", "reduced_motion"):
        setattr(app.settings, name, getattr(Settings, name))
    finish_background_work(player)
    app.go_to_title()
    player.frame()


def on_an_island(player, island):
    """With its beacons out, so that no ending comes in the way."""
    player.enter(island)
    if player.game.finished or player.game.expedition.errands:
        player.app.session.start_again()
        player.enter(island)
    return player.game


def choose(player, *labels):
    for label in labels:
        player.click(tr(label))


def drop(player, name, data):
    player.send(pygame.DROPFILE, file=str(written(Path(_FILES.name), name, data)))
    player.frame()


def use_something(player, dice, island):
    """First a thing that acts at once, and then a seat or a ride."""
    game = on_an_island(player, island)
    site_uses = dice.sample(list(site_uses_of(game.world).values()), len(site_uses_of(game.world)))
    for is_a_ride in (False, True):
        if any(stand_before(game, each) for each in site_uses if bool(each.use.ride) == is_a_ride):
            player.press("enter")
            wait(player, 0.6)


def try_a_task(player, dice, island):
    """From just before its help is offered."""
    game = on_an_island(player, island)
    if waiting := [
        task for number, task in tasks_of(game.world).items() if number not in game.expedition.lit
    ]:
        task = dice.choice(waiting)
        game.expedition.tasks[task.site.id] = game.tasks.progress(task)._replace(stuck_ticks=HELP_TICKS - 9)
        game.go_to(Place(task.site.x + 2, task.site.z, 270, game.clock.hour))
        wait(player, 0.4)
        player.press("enter")
        wait(player, 1.5)


def watch_an_animal(player, dice, island):
    game = on_an_island(player, island)
    session = player.app.session
    wildlife = session.game.interaction(Animals).wildlife
    number, home = dice.choice(list(enumerate(wildlife.homes)))
    hour = next(hour for hour in (12, 23, 6) if home.species.hours.include(hour))
    above_m = max(game.world.height_at(home.x, home.z), 0) + 8 + 6 * home.species.size_m
    game.go_to(Place(home.x, home.z, 0, hour, altitude_m=above_m))
    player.press("z")
    for _ in range(40):
        if (group := wildlife.groups.get(number)) and group.animals:
            session.tick(turn_toward(game.body, *group.sighting(group.animals[0], wildlife.time_s).middle))
        player.frame(0.05)


def read_the_field_guide(player, dice, island):
    on_an_island(player, island)
    player.press("j")
    player.press("page down", "page down")
    choose(player, "All animals")
    player.press(*["tab"] * dice.randrange(12))


def take_a_boat(player, dice, island):
    game = on_an_island(player, island)
    if jetties := features_of(game.world).paths.jetties:
        jetty = dice.choice(jetties)
        game.go_to(Place(jetty.x, jetty.z, jetty.heading_deg, 12, altitude_m=jetty.y))
        for _ in range(3):  # in, out and in again
            player.frame(0.1)
            game.body.heading_deg = jetty.heading_deg
            player.press("enter")
        player.key("w", True)
        wait(player, 1)


MOST_REMARKS = 12


def run_an_errand(player, dice, island):
    """Each wish is taken on. A search is finished and thanked for, and a race is left at its start."""
    game = on_an_island(player, island)
    for errand in dice.sample(game.interaction(Errands).all, len(game.interaction(Errands).all)):
        hear_out(player, errand)
        if errand.kind.rule is not Rule.RACE:
            goal = errand.goals[0]
            game.go_to(Place(goal.x, goal.z, goal.heading_deg, 12))
            player.frame(0.1)
            player.press("enter")
            hear_out(player, errand)


def hear_out(player, errand):
    come_across(player.game, errand)
    player.frame(0.1)
    for _ in range(MOST_REMARKS):
        player.press("enter")
        player.frame()
        if player.scene == "PeoplePage":
            player.press("escape")
        if player.game.around.conversation.remark is None:
            return


def climb_swim_and_glide(player, dice, island):
    game = on_an_island(player, island)
    world = game.world
    find = dice.choice(world.finds)
    game.go_to(Place(find.x, find.z, 0, 12))
    wait(player, 0.2)
    game.go_to(Place(5, 5, 135, 12))
    wait(player, 0.2)
    player.press("f")
    wait(player, 0.2)
    spots = [(dice.uniform(0, world.extent_m), dice.uniform(0, world.extent_m)) for _ in range(400)]
    cliffs = [(x, z) for x, z in spots if is_sheer(world, game.around.obstacles, x, world.height_at(x, z), z)]
    for x, z in cliffs[:3]:
        game.go_to(Place(x, z, 0, 12))
        player.frame()
    laid = features_of(world).short_cuts
    for x, _, z, _ in (each.chest for each in laid.hideaways):
        game.go_to(Place(x, z, 0, 12))
        wait(player, 0.1)
    if laid.glider:
        game.go_to(Place(laid.glider.x, laid.glider.z, laid.glider.heading_deg, 12))
        player.press("enter", "enter")
        wait(player, 0.4)
    player.light(next(number for number, mark in enumerate(world.landmarks) if mark.kind == "summit"))
    game.go_to(Place(game.body.x, game.body.z, 0, 12, altitude_m=game.body.y + 60))
    player.press("f")
    player.press("space")
    wait(player, 0.4)


def come_in_any_weather(player, dice, island):
    world = on_an_island(player, island).world
    moments = [(dice.randrange(DAYS_IN_YEAR), dice.uniform(0, 24)) for _ in range(200)]
    for part in dice.sample(("shower", "mist", "rainbow", "aurora"), 4):
        day, hour = max(
            moments, key=lambda each: getattr(weather_at(island.seed, world.climate, *each), part)
        )
        mark = dice.choice(world.landmarks)
        player.paste(format_code(island, Place(mark.x + 9, mark.z, dice.uniform(0, 360), hour, day=day)))
        player.arrive()


def leave_for_the_far_shore(player, dice, island):
    game = on_an_island(player, island)
    for number in range(len(game.world.landmarks)):
        player.light(number)
    wait(player, 4.4)
    while player.scene == "LetterScene":
        choose(player, "Keep it")
    if player.scene == "Ending":
        choose(player, "Stay a while")
    shore = far_shore_of(game.world)
    x, z = (min(max(metres, 5), game.world.extent_m - 5) for metres in (shore.x, shore.z))
    game.go_to(Place(x, z, shore.heading_deg, 12))
    wait(player, 0.4)


def open_the_screens_of_play(player, dice, island):
    on_an_island(player, island)
    player.press("m", "escape", "f1", "escape", "n", "escape")
    player.send(pygame.CONTROLLERBUTTONDOWN, button=pygame.CONTROLLER_BUTTON_A)
    player.send(pygame.CONTROLLERBUTTONUP, button=pygame.CONTROLLER_BUTTON_A)
    player.frame()
    player.paste("no-such-postcard.png")
    player.until(lambda: player.scene == "NothingToOpen")
    player.press("escape", "j")
    choose(player, "This island", "Start this one again")
    player.press("escape", *["page down"] * 6, "escape", "escape")
    choose(player, "Send to a friend", "Export", dice.choice(("16-bit heightmap", "For Godot", "For Unity")))
    player.until(lambda: player.scene == "SavedFile")


def play_in_comfort(player, dice, island):
    on_an_island(player, island)
    settings = player.app.settings
    settings.toggles = dice.choice(TOGGLES)
    settings.turn_step = dice.choice((0.0, 30.0))
    settings.reduced_motion = settings.centre_dot = dice.random() < 0.5
    player.press("c", "e")
    wait(player, 1)
    player.press("l", "escape", "n")
    player.button("a", "a")


def open_the_screens_of_the_title(player, dice, island):
    *first, last = dice.sample(
        (["Another island", "Gallery"], ["Settings"], ["Another island", "Workshop"]), 3
    )
    for labels in first:
        choose(player, *labels)
        player.press(*["escape"] * len(labels))
    choose(player, *last)


def read_the_last_letter(player, dice, island):
    player.app.push(VoyageEnd(player.app))
    player.app.push(LetterScene(player.app, len(LETTERS) - 1))
    player.frame()
    player.press("escape")


def open_the_voyage(player, dice, island):
    choose(
        player, "Notebook", dice.choice(("Sea chart", "Letters", "Favourites", "Postcards", "Whose voyage?"))
    )


def change_the_language(player, dice, island):
    choose(player, "Settings")
    for name in dice.sample(list(OWN_LANGUAGES.values()), len(OWN_LANGUAGES)):
        player.click(spoken_name())
        player.press("tab")
        player.click_at(min((box for words, box in player.words().items() if words == name)).center)


def draw_an_island(player, dice, island):
    player.app.push(Workshop(player.app, WorldSpec("4", "sketch", 513)))
    player.frame()
    drop(player, "drawing.png", png(np.asarray(picture_of(dice.choice(list(PICTURES))))))
    player.until(lambda: player.scene != "Opening")
    player.app.catch_up()
    player.frame()
    sheet = next(box for box in player.app.scenes[-1].focus.boxes if box.width == box.height)
    for kind in (pygame.MOUSEBUTTONDOWN, *[pygame.MOUSEMOTION] * 4, pygame.MOUSEBUTTONUP):
        spot = dice.uniform(sheet.left, sheet.right), dice.uniform(sheet.top, sheet.bottom)
        position = [round(units * player.scale) for units in spot]
        player.send(kind, pos=position, rel=(0, 0), button=pygame.BUTTON_LEFT)
        player.frame()


def walk_on_a_drawing(player, dice, island):
    draw_an_island(player, dice, island)
    choose(player, "Walk here")
    if player.scene == "Loading":
        player.arrive()


def drop_an_elevation_file(player, dice, island):
    heights = hills(key=dice.randrange(99)) / 40
    files = {"a.asc": asc(heights, cell=4), "a.tif": tiff(heights.astype("f4")), "a.npy": npy(heights)}
    drop(player, *dice.choice(list(files.items())))
    player.until(lambda: player.scene == "RealPlaceScene")


def walk_on_a_real_place(player, dice, island):
    drop(player, "field.asc", asc(hills(key=dice.randrange(99)) / 40, cell=4))
    player.until(lambda: player.scene == "RealPlaceScene")
    choose(player, "Walk here")
    player.arrive()


def drop_a_postcard(player, dice, island):
    code = format_code(WorldSpec(POSTCARD_SEED, "classic", 65), Place(90, 90, dice.uniform(0, 360), 12))
    card = postcard_bytes(np.zeros((70, 100, 3), np.uint8), code)
    drop(player, "cut-short.png", card[: len(card) // 2])
    drop(player, "card.png", card)
    player.arrive()


def print_and_mark_a_hunt(player, dice, island):
    on_an_island(player, island)
    player.press("m")
    choose(player, "Print", "Save as a PDF")
    player.until(lambda: player.scene == "SavedFile")
    player.press("escape")
    player.app.push(PrintPlan(player.app))
    player.frame()
    player.press("escape")
    hunt = Hunt(island, "", tuple(Flag(x, 90, Clue(ClueKind.GRID)) for x in (40, 90)))
    with tempfile.TemporaryDirectory() as folder:
        for name in ("Ada", "Ben"):
            card = Card(hunt, made_up_result(hunt, name, dice.random()))
            Path(folder, f"{name}.png").write_bytes(png_bytes(ribbon_of(card)))
        player.send(pygame.DROPFILE, file=folder)
        player.until(lambda: player.scene == "ResultsTable" and player.app.scenes[-1].chart)
    player.press("tab", "down", "escape")


def hide_a_hunt(player, dice, island):
    hide_one(player, island, player.frame)


def finish_a_hunt(player, dice, island):
    find_one(player, island, player.frame)


def begin_a_hunt(player, dice, island):
    choose(player, "Treasure hunts", dice.choice(list(LEVEL_NAMES.values())))
    player.until(lambda: player.scene in ("HuntScene", "HuntFinish"))


def nearly_quit_unsaved(player, dice, island):
    troubles = player.app.folder.troubles
    troubles.note("soak", dice.choice(list(Where)), StorageError("The disk is full."), quietly=True)
    player.app.push(NotSaved(player.app))
    player.frame()
    choose(player, "Back")
    troubles.clear("soak")


ON_THE_ISLAND = (
    use_something,
    try_a_task,
    watch_an_animal,
    read_the_field_guide,
    take_a_boat,
    run_an_errand,
    climb_swim_and_glide,
    come_in_any_weather,
    open_the_screens_of_play,
    play_in_comfort,
    print_and_mark_a_hunt,
    hide_a_hunt,
    finish_a_hunt,
    begin_a_hunt,
    leave_for_the_far_shore,
)
ELSEWHERE = (
    open_the_screens_of_the_title,
    open_the_voyage,
    read_the_last_letter,
    change_the_language,
    draw_an_island,
    walk_on_a_drawing,
    drop_an_elevation_file,
    walk_on_a_real_place,
    drop_a_postcard,
    nearly_quit_unsaved,
)


def go_on(outing, player, dice, island):
    player.app.settings.seed = format_code(island)  # so that the title screen grows no other
    calm_down(player)
    outing(player, dice, island)
