"""Quitting, with a question first if something has not reached the data folder."""

from ..language import tr
from ..storage.troubles import Where
from ..ui.gui import Gui
from .app import App, Scene


def quit_if_saved(app: App) -> None:
    """Asking twice, as by closing the window again, quits all the same."""
    _try_to_save(app)
    if app.folder.troubles.worst is None or isinstance(app.scenes[-1], NotSaved):
        app.quit()
    else:
        app.window.come_forward()
        app.push(NotSaved(app))


def _try_to_save(app: App) -> None:
    app.save_everything()
    if app.folder.troubles.worst is not None:  # the question says what they would
        app.folder.messages.clear()
        app.messages.clear()


class NotSaved(Scene):
    def update(self, seconds: float) -> None:
        self.app.speaker.set_loops({})

    def show(self, gui: Gui) -> None:
        app = self.app
        trouble = app.folder.troubles.worst
        if trouble is None:
            app.quit()
            return
        if trouble.where is Where.MEMORY:
            title = tr("Your progress is not saved")
            advice = tr("If you quit now, what is not saved will be lost. Ask for help, then try again.")
        else:
            title = tr("Your progress is only on this PC")
            advice = tr("Start Farshore here again when that is put right, and it moves to your own folder.")
        gui.dialog(title, 680, words=f"{trouble.reason}\n{advice}")
        back, again, leave = gui.footer([tr("Back"), tr("Try again"), tr("Quit anyway")])
        if back or gui.take("back"):
            self.close()
        elif leave:
            app.quit()
        elif again:
            _try_to_save(app)
            if app.folder.troubles.worst == trouble:
                app.say(tr("It still cannot be saved there."), problem=True)
