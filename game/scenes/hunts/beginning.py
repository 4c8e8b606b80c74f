"""Begin a hunt, or carry it on from where it was left."""

from ...errors import StorageError
from ...hunts.records import Card, Hunt
from ...play.hunting.hunt_game import HidingGame, SeekingGame
from ...storage.hunt_saves import HuntSave, load_hunt, name_for_hiding, name_for_seeking
from ...world.world import World
from ..app import App
from ..destination import Destination
from ..saving import footing_in
from .scene import HuntScene
from .session import HuntSession


def begin_a_hunt(app: App, world: World, destination: Destination) -> None:
    card = destination.hunt
    app.session = session = _to_seek(app, world, card) if isinstance(card, Card) else _to_hide(app, world)
    app.replace_all(scene := HuntScene(app, session))
    scene.greet()


def _to_seek(app: App, world: World, card: Card) -> HuntSession:
    saved = _kept(app, name_for_seeking(card.hunt))
    if saved is None:
        return HuntSession(world, SeekingGame(world, card.hunt), card.result)
    game = SeekingGame(world, card.hunt, saved.progress, saved.save.expedition)
    game.resume(footing_in(saved.save))
    return HuntSession(world, game, card.result or saved.card.result)


def _to_hide(app: App, world: World) -> HuntSession:
    """A player who is on this island begins where they stand."""
    saved = _kept(app, name_for_hiding(world.spec))
    if saved and saved.card.hunt.flags:
        game = HidingGame(world, saved.card.hunt, saved.save.expedition)
        game.resume(footing_in(saved.save))
    else:
        game = HidingGame(world, Hunt(world.spec, "", ()))
        if app.session and app.session.world is world:
            body = app.session.game.body
            game.stand_at(body.x, body.z, body.heading_deg)
    return HuntSession(world, game)


def _kept(app: App, name: str) -> HuntSave | None:
    app.catch_up()
    try:
        return load_hunt(app.folder, name)
    except StorageError as error:
        app.folder.tell_once(str(error))
        return None
