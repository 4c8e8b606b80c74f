"""The screen that exports a world for other programs."""

import math
from pathlib import Path

from ..exporting import EXPORTS, exports_for
from ..language import tr
from ..storage import plots
from ..storage.saves import file_stem
from ..storage.scale_notes import write_with_note
from ..storage.whole_files import path_for_a_new_file, unused_path, write_whole
from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from ..world.worked import land_of
from ..world.world import World
from .app import App, Scene
from .saved_file import announce_saved_file


class ExportScene(Scene):
    def __init__(self, app: App, world: World) -> None:
        super().__init__(app)
        self._world = land_of(world)

    def show(self, gui: Gui) -> None:
        exports = exports_for(self._world.spec)
        rows = math.ceil(len(exports) / 2)
        room = gui.dialog(tr("Export this world"), 680, 130 + rows * (theme.ROW + theme.GAP))
        back = take_bottom(room)
        columns = split(room, 1, 1)
        for number, (name, export) in enumerate(exports.items()):
            if gui.button(tr(export.title), take_top(columns[number // rows]), export.suffix):
                self._export(name)
        if gui.button(tr("Back"), back) or gui.take("back"):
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
