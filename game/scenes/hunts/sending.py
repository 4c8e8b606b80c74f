"""Save a hunt's card, or a result's."""

from ...hunts.records import Card
from ...language import tr
from ...storage.cards import store_card
from ...ui.hunt_card import card_view, make_card
from ...ui.postcard import VIEW_SIZE
from ...world.world import World
from ..app import App
from ..saved_file import announce_saved_file


def send_card(app: App, world: World, card: Card) -> None:
    picture = make_card(app.window.renderer.capture(card_view(world), VIEW_SIZE), world, card)
    app.speaker.play("shutter", 0.3)
    advice = tr("Send that picture to a friend, to drop on their Farshore window.")
    if card.result:
        advice = tr("Hand it in, or send it to a friend as a time to beat.")
    elif world.spec.row.stored:
        advice = tr("Send that picture together with the land file that is beside it.")
    app.later(
        lambda: store_card(app.folder, picture, card),
        lambda path: announce_saved_file(app, path, tr("Card saved"), advice),
    )
