"""The `results` command: a table of a class's result cards, and one map of their routes."""

import argparse
import sys
from pathlib import Path
from typing import Any

from ..errors import StorageError
from ..hunts.clues import title_of
from ..language import tr, tr_count
from ..storage.class_results import ROUTES_ENDING, ClassResults, HandedIn, csv_bytes, read_results
from ..storage.data_folder import open_data_folder
from ..storage.plots import MissingLand, with_land
from ..storage.whole_files import write_whole
from ..ui.maps.pictures import routes_card_bytes
from ..worldgen.generate import generate
from .arguments import Report
from .output import check_output

_FILES_TO_A_LINE = 25  # of progress, where a line cannot be written over


def results(arguments: argparse.Namespace) -> Report:
    check_output(arguments, (".csv",))
    table_path: Path = arguments.out
    map_path = table_path.with_name(table_path.stem + ROUTES_ENDING)
    check_output(argparse.Namespace(out=map_path, force=arguments.force), (".png",))
    found = read_results(arguments.folder, _show_progress)
    if not found.cards:
        problems = [each.why for each in found.unread]
        raise StorageError(" ".join([tr("{path} holds no result cards.", path=arguments.folder), *problems]))
    for each in found.unread:
        print(f"farshore: {each.why}", file=sys.stderr)
    write_whole(table_path, csv_bytes(found))
    lines = [
        tr_count(
            "Wrote {path}: {count} result.",
            "Wrote {path}: {count} results.",
            len(found.cards),
            path=table_path,
        )
    ]
    if has_a_map := _write_map(found, map_path):
        lines.append(
            tr("Wrote {path}: the routes for “{hunt}”.", path=map_path, hunt=title_of(found.hunts[0]))
        )
    report = {
        "out": str(table_path),
        "map": str(map_path) if has_a_map else None,
        "results": [_facts(card) for card in found.cards],
        "unread": [each.file for each in found.unread],
    }
    return report, "\n".join(lines)


def _show_progress(done: int, total: int) -> None:
    words = tr("Read {done} of {total} files", done=done, total=total)
    if sys.stderr.isatty():
        print(f"\r{words}", end="\n" if done == total else "", file=sys.stderr, flush=True)
    elif done and (done % _FILES_TO_A_LINE == 0 or done == total > _FILES_TO_A_LINE):
        print(words, file=sys.stderr, flush=True)


def _write_map(found: ClassResults, path: Path) -> bool:
    """Of the commonest hunt. A real place needs its land file, but the table is worth having without."""
    hunt = found.hunts[0]
    try:
        spec = with_land(hunt.spec, open_data_folder()) if hunt.spec.row.stored else hunt.spec
    except MissingLand as error:
        print(f"farshore: {error}", file=sys.stderr)
        return False
    write_whole(path, routes_card_bytes(generate(spec), hunt, found.cards_of(hunt)))
    return True


def _facts(card: HandedIn) -> dict[str, Any]:
    result = card.result
    return {
        "name": result.player,
        "hunt": title_of(card.hunt),
        "found": result.found,
        "flags": len(card.hunt.flags),
        "seconds": result.seconds,
        "hints": result.hints,
        "file": card.file,
    }
