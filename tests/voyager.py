"""A player who sails a whole voyage in the game's window, and closes the game on every island."""

from game.play.command import Command
from game.play.interactions.catching_up import CatchingUp
from game.play.voyage.letters import LETTERS
from tests.bot import Bot
from tests.player import Player
from tests.traveller import face

_TICKS_BETWEEN_FRAMES = 1800


def follow_the_compass(player, beacons):
    """Until this many are lit. Any screen that opens meanwhile is put away."""
    session = player.app.session
    for count, command in enumerate(Bot(session.game).commands(), 1):
        session.tick(command)
        if len(session.game.expedition.lit) >= beacons:
            return
        if count % _TICKS_BETWEEN_FRAMES == 0:
            player.frame()
            while player.scene != "WorldScene":
                player.press("escape")


def wait_for(player, scene):
    for _ in range(200):
        if player.scene == scene:
            return
        if player.scene in ("Question", "PeoplePage"):
            player.press("escape")
        player.frame(0.25)
    raise AssertionError(f"{scene} never came; this is {player.scene}")


def without_pictures(player):
    player.window.renderer.draw = lambda *_, **__: None
    return player


def continued():
    player = without_pictures(Player(seed=""))
    player.click("Continue")
    player.arrive()
    return player


def meet_the_lamplighter(player):
    """From the boat, on foot. Returns all that she said."""
    player.frame(0.25)
    player.come_ashore()
    session = player.app.session
    game = session.game
    her = game.interaction(CatchingUp).her
    for _ in range(3600):
        if game.body.away_m(her.x, her.z) < 2.5:
            break
        session.tick(Command(forward=1, turn_deg=face(game, her.x, her.z).turn_deg))
    said = []
    player.press("enter")
    while remark := game.around.conversation.remark:
        said.append(remark.text)
        player.press("enter")
    wait_for(player, "VoyageEnd")
    return said


def hop_to_the_beacons(player, beacons):
    """Far quicker than walking."""
    for number in range(beacons):
        if number not in player.game.expedition.lit:
            player.light(number)


def sail_the_voyage(first_seed, light, go_on, tell=lambda words: None):
    """`go_on(player, number)` leaves the ending for the next island. Returns what the lamplighter said."""
    player = without_pictures(Player(seed=first_seed))
    try:
        player.click("Play")
        for number, letter in enumerate(LETTERS, 1):
            player.arrive()
            beacons = len(player.game.world.landmarks)
            light(player, beacons // 2)
            player.__exit__()
            player = continued()
            light(player, beacons)
            wait_for(player, "LetterScene")
            assert player.reads(f"Letter {number} of 7") and player.reads(letter.gift.name)
            player.click("Keep it")
            tell(
                f"{player.game.world.code}: {beacons} beacons, {player.game.expedition.seconds / 60:.1f} min"
            )
            go_on(player, number)
        player.arrive()
        said = meet_the_lamplighter(player)
        player.click("Sail on")
        assert player.scene == "WorldScene"
    finally:
        player.__exit__()
    return said
