"""The `info` and `export` commands."""

import argparse
import time
from dataclasses import asdict

from ..catalogue import Catalogue
from ..codes.codes import format_code
from ..codes.pasted import shared_line
from ..codes.seeds import check_word
from ..codes.spec import WorldSpec
from ..elevation.choices import Source
from ..errors import StorageError
from ..exporting import EXPORTS, exports_for
from ..features.far_shore import far_shore_of
from ..features.features import features_of
from ..features.species import species_of
from ..features.tasks import tasks_of
from ..features.wishes import wishes_of
from ..hunts.clues import clue_words, title_of
from ..hunts.records import Card, Hunt
from ..kinds.landmarks.journal import survey_of
from ..kinds.landmarks.table import kind_of
from ..language import spoken_catalogue, tr, use_catalogue
from ..storage.exports import scale_of
from ..storage.pdf import PAPERS
from ..storage.scale_notes import write_with_note
from ..storage.whole_files import write_whole
from ..ui.scale_words import describe_assumptions, describe_scale, describe_source
from ..world.world import World
from ..worldgen.generate import generate
from .arguments import Report, settled, thing_named
from .output import check_output, check_suffix
from .real_places import model_facts, source_facts, wishes_in


def info(arguments: argparse.Namespace) -> Report:
    named = thing_named(arguments)
    spec, place = settled(arguments, named)
    start = time.perf_counter()
    world = generate(spec)
    generation_s = time.perf_counter() - start
    spawn = world.spawn
    tasks = tasks_of(world)
    wonder = features_of(world).wonder
    wishes = {errand.wisher: errand.kind.id for errand in wishes_of(world)}
    data = {
        "code": world.code,
        "seed": spec.seed,
        "style": spec.style,
        "size": spec.size,
        "cell_m": world.cell_m,
        "extent_m": world.extent_m,
        "landform": world.landform,
        "climate": world.climate,
        "fingerprint": world.fingerprint,
        "check_word": check_word(world.fingerprint),
        "generation_s": round(generation_s, 3),
        "top_m": round(world.top_m, 2),
        "spawn": asdict(spawn) | {"height_m": round(world.height_at(spawn.x, spawn.z), 2)},
        "place": place and asdict(place),
        "landmarks": [
            {
                "name": mark.name,
                "kind": mark.kind,
                "x": mark.x,
                "z": mark.z,
                "height_m": round(mark.height_m, 2),
                "journal": survey_of(mark),
                "task": tasks[number].id if number in tasks else None,
            }
            for number, mark in enumerate(world.landmarks)
        ],
        "lakes": [
            {"x": lake.x, "z": lake.z, "level_m": round(lake.level_m, 2), "area_m2": lake.area_m2}
            for lake in world.lakes
        ],
        "errands": [{"kind": errand.kind.id} for errand in features_of(world).errands],
        "islanders": [
            {
                "role": each.role.id,
                "name": each.name,
                "x": round(each.x, 2),
                "z": round(each.z, 2),
                "wish": wishes.get(each.id),
            }
            for each in features_of(world).islanders
        ],
        "wonder": wonder and {"kind": wonder.kind.id, "x": round(wonder.x, 2), "z": round(wonder.z, 2)},
        "far_shore": format_code(far_shore_of(world).spec),
        "species": [{"id": each.id, "name": each.name, "rare": each.rare} for each in species_of(world)],
        "waysides": [
            {"kind": each.kind.id, "x": round(each.x, 2), "z": round(each.z, 2)}
            for each in features_of(world).waysides
        ],
        "paths": [
            {"kind": path.kind, "points": path.line[:, ::2].round(2).tolist()}
            for path in features_of(world).paths.stretches
        ],
    }
    lines = [_in_words(world, generation_s)]
    data["hunt"] = None
    if isinstance(named, Card):
        data["hunt"] = hunt_facts(world, named.hunt)
        lines.append(hunt_in_words(world, named.hunt))
    if spec.row.stored:
        data["model"] = model_facts(world)
        lines.append(describe_scale(world.scale))
    if isinstance(named, Source):
        raster = named.assuming(wishes_in(arguments).answers_about(named)).raster
        data["source"] = source_facts(raster)
        data["assumed"] = dict(raster.assumed)
        lines += [*describe_source(raster), *describe_assumptions(raster)]
    return data, "\n".join(lines)


def hunt_facts(world: World, hunt: Hunt) -> dict[str, object]:
    """In English, since JSON is the same in every language."""
    spoken = spoken_catalogue()
    use_catalogue(Catalogue())
    flags = [
        {"x": flag.x, "z": flag.z, "clue": clue_words(world, hunt.flags, number)}
        for number, flag in enumerate(hunt.flags)
    ]
    name = title_of(hunt)
    use_catalogue(spoken)
    return {"name": name, "flags": flags}


def hunt_in_words(world: World, hunt: Hunt) -> str:
    clues = (f"  {number + 1}. {clue_words(world, hunt.flags, number)}" for number in range(len(hunt.flags)))
    return "\n".join((title_of(hunt), *clues))


def _in_words(world: World, generation_s: float) -> str:
    animals = ", ".join(tr(each.name) for each in species_of(world))
    lines = [
        shared_line(world.code, check_word(world.fingerprint)),
        tr(
            "{climate} {landform}, {extent_m:g} m across and {top_m:.0f} m high; "
            "rivers {rivers}, lakes {lakes}, waterfalls {waterfalls}",
            climate=tr(world.climate),
            landform=tr(world.landform),
            extent_m=world.extent_m,
            top_m=world.top_m,
            rivers=len(world.rivers),
            lakes=len(world.lakes),
            waterfalls=len(world.waterfalls),
        ),
        tr(
            "{size} by {size} points, {cell_m:g} m apart; fingerprint {fingerprint}; "
            "built in {seconds:.2f} s",
            size=world.spec.size,
            cell_m=world.cell_m,
            fingerprint=world.fingerprint,
            seconds=generation_s,
        ),
        tr("Animals: {names}", names=animals) if animals else tr("Animals: none"),
        tr("You land at x {x:.0f}, z {z:.0f}.", x=world.spawn.x, z=world.spawn.z),
    ]
    for mark in world.landmarks:
        where = f"x {mark.x:4.0f}  z {mark.z:4.0f}  {mark.scale.height_m(mark.height_m):4.0f} m"
        kind = tr(kind_of(mark).id)
        lines.append(f"  {mark.name:22}{kind:13} {where}")
    return "\n".join(lines)


def export(arguments: argparse.Namespace) -> Report:
    named = thing_named(arguments)
    spec, _ = settled(arguments, named)
    path = arguments.out
    if arguments.map and path.suffix.lower() == ".pdf":
        return _print_map(arguments, spec, named.hunt if isinstance(named, Card) else None)
    if arguments.paper or path.suffix.lower() == ".pdf":
        raise StorageError(tr("To print the map, give --map and a file that ends in .pdf."))
    name = path.suffix.lower()[1:]
    if arguments.map or arguments.unreal:
        name = "map" if arguments.map else "unreal"
        if arguments.map:
            check_suffix(path, (".png", ".pdf"))
        if path.suffix.lower() != ".png":
            raise StorageError(
                tr("--{flag} makes a picture, so {path} must end in .png.", flag=name, path=path)
            )
    check_output(arguments, tuple(dict.fromkeys(each.suffix for each in EXPORTS.values())))
    kind = EXPORTS[name]
    if name not in exports_for(spec):
        raise StorageError(tr("Only a real place has a land file. Any other world travels as its code."))
    world = generate(spec)
    scale = (kind.scale or scale_of)(world)
    if kind.scale and path.suffix.lower() != ".png":  # a PNG holds its own
        write_with_note(path, kind.make(world), path.with_name(f"{path.name}.json"), scale)
    else:
        write_whole(path, kind.make(world))
    lines = [tr("Wrote {path}: {code}", path=path, code=world.code)]
    if kind.note:
        lines.append(kind.note(world))
    return {"out": str(path), "format": name, "fingerprint": world.fingerprint, **scale}, "\n".join(lines)


def _print_map(arguments: argparse.Namespace, spec: WorldSpec, hunt: Hunt | None) -> Report:
    from .printing import printed_map  # late, so that the other exports do without pygame

    check_output(arguments, (".pdf",))
    world = generate(spec)
    paper = arguments.paper or "a4"
    write_whole(arguments.out, printed_map(world, PAPERS[paper], hunt))
    facts = {"out": str(arguments.out), "format": "map", "paper": paper, "fingerprint": world.fingerprint}
    return facts | scale_of(world), tr("Wrote {path}: {code}", path=arguments.out, code=world.code)
