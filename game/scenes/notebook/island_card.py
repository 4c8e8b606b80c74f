"""What the voyage says of one island: its name, beacons, times, wishes and animals."""

import re

from pygame import FRect

from ...codes.codes import short_name
from ...language import tr, tr_count
from ...storage.save_format import Save
from ...ui import hud, theme
from ...ui.gui import Gui
from ...ui.painter import take_top
from ...ui.stamps import STAMP_UNITS, draw_flames, draw_stamps

HEIGHT = 98


def name_of(save: Save) -> str:
    return re.sub("-check-[0-9]{4}$", "", short_name(save.spec))  # the digits would only crowd it


def _times_of(save: Save) -> str:
    if save.best_s:
        times = [tr("Best time {time}", time=hud.format_duration(save.best_s))]
    else:
        times = [hud.beacons_lit(len(save.expedition.lit), save.beacons)]
    times += hud.old_best_times(save)
    return " · ".join(times)


def describe(gui: Gui, room: FRect, save: Save) -> None:
    expedition = save.expedition
    gui.label(name_of(save), take_top(room, 22, 2))
    draw_flames(gui, take_top(room, 18, 2), len(expedition.lit), save.beacons)
    gui.label(_times_of(save), take_top(room, 28, 0), theme.SMALL, theme.MUTED)
    draw_stamps(gui, *room.midleft, expedition, save.errands)
    if save.species:
        animals = tr_count(
            "{seen} of {count} animal",
            "{seen} of {count} animals",
            save.species,
            seen=len(expedition.species_seen),
        )
        indent = STAMP_UNITS * save.errands + 6
        box = FRect(room.left + indent, room.top, room.width - indent, room.height + 2)
        gui.label(animals, box, theme.SMALL, theme.MUTED)
