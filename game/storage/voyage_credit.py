"""What an island's save adds to a voyage. Saves that no voyage knows, such as older versions', count too."""

from collections.abc import Iterator
from dataclasses import replace

from ..codes.codes import format_code
from ..features.far_shore import far_shore_of
from ..play.abilities import Ability, abilities_won, colours_won
from ..play.voyage.starlight import jars_taken
from ..play.voyage.voyage import FIRST, Port, Voyage
from ..world.world import World
from ..worldgen.generate import generate
from .folder import Folder
from .save_format import Save
from .save_list import FOLDER, stem_of_save
from .saves import Saves, file_stem
from .voyages import Voyages

_SAVES_IN_A_STEP = 16
_MOST_WORLDS_MADE = 3


def credit_of(save: Save, world: World | None) -> Voyage:
    """Only the world can say what the finds are called, and whether a lit beacon is the summit's."""
    expedition = save.expedition
    is_finished = 0 < save.beacons <= len(expedition.lit)
    won = abilities_won(world, expedition) if world else colours_won(expedition)
    if is_finished or expedition.took_the_glider or Ability.GLIDER_COLOURS in won:
        won.append(Ability.GLIDER)
    far_shore = format_code(far_shore_of(world).spec) if world and is_finished else ""
    port = Port(save.played_at, is_finished, len(expedition.found), jars_taken(expedition), far_shore)
    return Voyage(
        expedition.voyage,
        ports={file_stem(save.spec): port},
        won=frozenset(ability.value for ability in won),
        keepsakes=frozenset(
            world.finds[number].name for number in expedition.found if world and number < len(world.finds)
        ),
        has_caught_up=expedition.met_the_lamplighter,
    )


def credit_the_island(voyages: Voyages, save: Save, world: World) -> None:
    """One that was finished on another voyage only goes on the chart."""
    voyage = voyages.current
    stem = file_stem(save.spec)
    if stem not in voyage.ports:  # it comes last, even if the PC's clock is wrong
        latest = max((port.reached_at for port in voyage.ports.values()), default=0.0)
        save = replace(save, played_at=max(save.played_at, latest + 1))
    else:
        save = replace(save, played_at=voyage.ports[stem].reached_at)
    is_ours = save.expedition.voyage == voyage.id
    voyages.add(credit_of(save, world) if is_ours else Voyage(voyage.id, ports={stem: Port(save.played_at)}))


def credit_unknown_saves(folder: Folder, saves: Saves, voyages: Voyages) -> Iterator[bool]:
    """A few saves at each step, so that other work can come between."""
    known = {stem for voyage in voyages.by_id.values() for stem in voyage.ports}
    furthest: list[Save] = []
    unknown = set(filter(None, map(stem_of_save, folder.names(FOLDER)))) - known
    for count, stem in enumerate(sorted(unknown), 1):
        if save := saves.load_by_stem(stem):
            if save.expedition.voyage not in voyages.by_id:  # its file has gone, and it is no longer sailed
                save.expedition.voyage = FIRST
            voyages.add(credit_of(save, None))
            if save.expedition.lit and save.expedition.voyage == FIRST and not save.spec.row.stored:
                furthest = sorted([*furthest, save], key=lambda each: -len(each.expedition.lit))[
                    :_MOST_WORLDS_MADE
                ]
        if count % _SAVES_IN_A_STEP == 0:
            yield True
    for save in furthest:  # the rest are looked at when they are opened
        if Ability.GLIDER.value not in voyages.by_id[FIRST].won:
            voyages.add(credit_of(save, generate(save.spec)))
            yield True
    voyages.store()
