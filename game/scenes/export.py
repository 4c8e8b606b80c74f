"""The screen that exports a world for other programs."""

from pathlib import Path

from ..exporting import EXPORTS, exports_for
from ..features.features import with_earthworks
from ..language import tr
from ..storage import plots
from ..storage.saves import file_stem
from ..storage.scale_notes import write_with_note
from ..storage.whole_files import path_for_a_new_file, unused_path, write_whole
from ..ui.gui import Gui
from ..world.worked import land_of
from ..world.world import World
from .app import App, Scene
from .printing import PrintMap, hunt_of
from .saved_file import announce_saved_file


class ExportScene(Scene):
    def __init__(self, app: App, world: World) -> None:
        super().__init__(app)
        self._world = land_of(world)

    def show(self, gui: Gui) -> None:
        exports = exports_for(self._world.spec)
        room = gui.dialog(tr("Export this world"), 680)
        widest = max(gui.button_width(tr(export.title), export.suffix) for export in exports.values())
        *boxes, print_box = gui.grid(room, len(exports) + 1, widest)
        for (name, export), box in zip(exports.items(), boxes, strict=True):
            if gui.button(tr(export.title), box, export.suffix):
                self._export(name)
        if gui.button(tr("Print the map"), print_box, ".pdf"):
            session = self.app.session
            self.app.push(
                PrintMap(self.app, with_earthworks(self._world), hunt_of(session.game) if session else None)
            )
        if any(gui.footer([tr("Back")])) or gui.take("back"):
            self.close()

    def _export(self, name: str) -> None:
        app = self.app
        world = self._world
        export = EXPORTS[name]
        made = export.make(world) if name == "map" else None  # fonts belong to this thread

        def write() -> Path:
            stem = f"{name}-{file_stem(world.spec)[:8]}"
            if export.suffix == plots.SUFFIX:  # the name that a friend's game asks for
                stem = plots.land_file_stem(world.spec)
            data = made or export.make(world)
            with path_for_a_new_file(app.folder.subfolder("exports"), stem, export.suffix) as path:
                if export.scale:
                    note_path = unused_path(path.parent, path.stem, ".json")
                    write_with_note(path, data, note_path, export.scale(world))
                else:
                    write_whole(path, data)
            return path

        note = export.note(world) if export.note else ""
        app.say(tr("Exporting …"), seconds=1)
        app.later(write, lambda path: announce_saved_file(app, path, tr("Exported"), note))
