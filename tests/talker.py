"""A player who talks to islanders, with Commands alone."""

from game.play.command import Command
from game.play.interactions.islanders import Islanders
from game.play.talk.conversation import Spoke
from tests.traveller import come_before, play


def come_to_talk(game, islander_id):
    person = game.interaction(Islanders).people[islander_id]
    for heading_deg in range(0, 720, 90):
        yield from come_before(game, person.x, person.z, heading_deg)
        if game.interaction(Islanders).within_reach() is person:
            return
    raise AssertionError(f"the {islander_id} cannot be talked to")


def chat(game, answer=0):
    """Press "use", and hear them out. Returns the remarks."""
    events = play(game, [Command(use=True)])
    while remark := game.around.conversation.remark:
        events += game.step(Command(answer=answer) if remark.answers else Command(use=True))
    return [event.remark for event in events if isinstance(event, Spoke)]
