"""The `hunt` command: set a course, and write its card."""

import argparse
from dataclasses import replace

from ..features.features import with_earthworks
from ..hunts.records import MOST_NAME_LETTERS, Card, HuntLevel, tidy_text
from ..hunts.setting import set_hunt
from ..language import tr
from ..storage.cards import card_bytes, land_file_name, put_land_beside
from ..storage.whole_files import write_whole
from ..ui.hunt_card import card_view, make_card
from ..ui.postcard import VIEW_SIZE
from ..worldgen.generate import generate
from .arguments import Report, world_named
from .describe import hunt_facts, hunt_in_words
from .output import check_output
from .shot import draw_unseen


def hunt(arguments: argparse.Namespace) -> Report:
    spec, _ = world_named(arguments)
    check_output(arguments, (".png",))
    path = arguments.out
    world = with_earthworks(generate(spec))
    course = set_hunt(world, HuntLevel(arguments.level))
    card = Card(replace(course, name=tidy_text(arguments.name, MOST_NAME_LETTERS)))
    view, _ = draw_unseen(world, card_view(world), VIEW_SIZE, arguments)
    write_whole(path, card_bytes(make_card(view, world, card), card))
    lines = [tr("Wrote {path}: {code}", path=path, code=world.code), hunt_in_words(world, card.hunt)]
    if spec.row.stored:
        put_land_beside(path, spec)
        lines.append(tr("Hand it out together with {file}, which holds the land.", file=land_file_name(spec)))
    report = {
        "out": str(path),
        "code": world.code,
        "level": arguments.level,
        "hunt": hunt_facts(world, card.hunt),
    }
    return report, "\n".join(lines)
