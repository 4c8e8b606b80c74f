"""The command line's flags, and the world that they name."""

import argparse
import re
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from .. import __version__
from ..codes.codes import parse_code, with_options
from ..codes.options import CornersOption, NumberOption, Option
from ..codes.pasted import check_word_in
from ..codes.seeds import random_seed
from ..codes.spec import Place, WorldSpec
from ..codes.styles import (
    CLIMATE,
    DEFAULT_SIZE,
    DEFAULT_STYLE,
    SKETCH,
    all_options,
    offered_styles,
    styles_with,
)
from ..elevation.choices import Source
from ..elevation.cutting import spec_for
from ..errors import CodeError, StorageError
from ..hunts.records import Card, HuntLevel
from ..language import tr, tr_later
from ..play.weather import NAMED_WEATHER
from ..storage.data_folder import open_data_folder
from ..storage.language_choice import language_code
from ..storage.opening import DrawnPicture, Opened, open_file
from ..storage.pasted_files import find_file, holds_a_whole_code, names_a_file
from ..storage.pdf import PAPERS
from ..storage.plots import keep_land, with_land
from ..storage.setting_kinds import parse_window
from ..storage.settings import QUALITIES, RENDERERS
from ..storage.tracing import read_drawing
from ..storage.translations import OWN_LANGUAGES
from . import real_places
from .drawings import letters_read, say_it_is_a_drawing
from .parser import Parser

Report = tuple[dict[str, Any], str]
"""What a command has to say: as JSON, and in words."""

_COMMANDS = {
    "info": tr_later("describe a world"),
    "export": tr_later("write a world's terrain to a file"),
    "hunt": tr_later("set a treasure hunt, and write its card"),
    "results": tr_later("make a table and a map from a folder of result cards"),
    "shot": tr_later("draw one frame to a PNG"),
    "bench": tr_later("walk a fixed route through the real game loop, and time it"),
    "doctor": tr_later("say what this PC can do, and what to do about what it can't"),
    "bundle": tr_later("build the game for Windows PCs that have no Python, as one zip"),
}


def _language(text: str) -> str:
    try:
        return language_code(text)
    except ValueError as error:
        raise _refusal(text, error) from error


def _refusal(text: str, reason: ValueError) -> argparse.ArgumentTypeError:
    return argparse.ArgumentTypeError(tr("{text} will not do: {reason}", text=repr(text), reason=reason))


def _window(text: str) -> tuple[int, int]:
    try:
        return parse_window(text)
    except ValueError as error:
        raise _refusal(text, error) from error


def _decimal(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError as error:
        raise argparse.ArgumentTypeError(tr("{text} is not a number", text=repr(text))) from error


def _hour(text: str) -> float:
    found = re.fullmatch(r"([01]?[0-9]|2[0-3]|24(?=(?::00)?$))(?::([0-5][0-9]))?", text.strip())
    if not found:
        raise argparse.ArgumentTypeError(tr("{text} is not a time like 18:30", text=repr(text)))
    return int(found[1]) % 24 + int(found[2] or 0) / 60


def _flag_options() -> list[Option]:
    """Those options of the styles that have a flag."""
    return [option for option in all_options().values() if option.help]


def _world_options() -> list[str]:
    return ["style", "size", *(option.name for option in _flag_options())]


def _add_shared(parser: argparse.ArgumentParser, draws: bool) -> None:
    world = parser.add_argument_group(tr("which world"))
    world.add_argument(
        "--seed", metavar="CODE", help=tr("any text, a world code or a place code; blank is random")
    )
    world.add_argument(
        "--open",
        metavar="FILE",
        help=tr("a postcard, a hunt's card, a drawing, an elevation file, a land file or a whole code"),
    )
    world.add_argument(
        "--sketch", type=Path, metavar="PICTURE", help=tr("an island from a drawing, or a photograph of one")
    )
    world.add_argument(
        "--style", metavar="|".join(offered_styles()), help=tr("default {style}", style=DEFAULT_STYLE)
    )
    world.add_argument(
        "--size",
        type=int,
        metavar="N",
        help=tr("points along a side, 2^n+1; default {size}", size=DEFAULT_SIZE),
    )
    for option in _flag_options():
        world.add_argument(
            f"--{option.name}",
            type=_decimal if isinstance(option, NumberOption) else str,
            metavar=option.metavar,
            help=f"{', '.join(styles_with(option.name))}: {tr(option.help)}",
        )
    real_places.add_flags(parser)
    if draws:
        drawing = parser.add_argument_group(tr("drawing"))
        drawing.add_argument("--renderer", choices=RENDERERS)
        drawing.add_argument("--quality", choices=QUALITIES)
        drawing.add_argument("--window", type=_window, metavar="1280x720")
    _add_output_flags(parser)


def _add_output_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help=tr("print one JSON object and nothing else"))
    parser.add_argument(
        "--language",
        type=_language,
        metavar="|".join(OWN_LANGUAGES),
        help=tr("or that of a .po file beside the game; default the system's"),
    )


def _parser() -> Parser:
    # With defaults suppressed, a flag means the same before the command as after it.
    shared: dict[str, Any] = {
        "argument_default": argparse.SUPPRESS,
        "allow_abbrev": False,
    }
    parser = Parser(
        prog="farshore",
        description=tr("Walk an island grown from a seed. With no command, it plays."),
        **shared,
    )
    parser.epilog = tr("In a checkout, `python main.py test` runs the tests.")
    parser.add_argument(
        "--version", action="version", version=f"farshore {__version__}", help=tr("show the version and exit")
    )
    _add_shared(parser, draws=True)
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    each = {}
    for name, english in _COMMANDS.items():
        words = tr(english)
        each[name] = commands.add_parser(
            name, help=words, description=f"{words[0].upper()}{words[1:]}.", **shared
        )
    for name, command in each.items():
        if name not in ("bundle", "results"):
            _add_shared(command, draws=name not in ("info", "export"))
    each["bundle"].add_argument(
        "--python",
        type=Path,
        required=True,
        metavar="EMBED.zip",
        help=tr("the Windows embeddable package from python.org"),
    )
    _add_output_flags(each["bundle"])
    each["results"].add_argument("folder", type=Path, metavar="FOLDER", help=tr("where the cards are"))
    _add_output_flags(each["results"])
    outputs = {
        "export": tr("a .npy, .png, .r16, .raw, .exr, .glb, .pdf or .farshore file"),
        "hunt": tr("a .png file"),
        "shot": tr("a .png file"),
        "results": tr("a .csv file"),
        "bundle": tr("a .zip file"),
    }
    for name, example in outputs.items():
        each[name].add_argument("--out", type=Path, required=True, metavar="FILE", help=example)
        each[name].add_argument("--force", action="store_true", help=tr("replace the file if it is there"))
    png_kinds = each["export"].add_mutually_exclusive_group()
    png_kinds.add_argument("--unreal", action="store_true", help=tr("with .png: at a size that suits Unreal"))
    png_kinds.add_argument(
        "--map", action="store_true", help=tr("the map, as a .png picture or a .pdf to print")
    )
    levels = [level.value for level in HuntLevel]
    each["hunt"].add_argument(
        "--level", choices=levels, default=levels[0], help=tr("default {style}", style=levels[0])
    )
    each["hunt"].add_argument("--name", default="", metavar="TEXT", help=tr("what to call it"))
    each["export"].add_argument("--paper", choices=tuple(PAPERS), help=tr("for a .pdf; default a4"))
    each["shot"].add_argument("--time", type=_hour, metavar="18:30")
    each["shot"].add_argument("--view", choices=("spawn", "summit", "aerial", "map"))
    each["shot"].add_argument("--weather", choices=tuple(NAMED_WEATHER))
    each["shot"].add_argument("--postcard", action="store_true", help=tr("frame it, with its place code"))
    each["bench"].add_argument("--frames", type=int, metavar="N", help=tr("how many to time; default 600"))

    return parser


def parse(argv: Sequence[str]) -> argparse.Namespace:
    parser = _parser()
    numeric = [option for option in _flag_options() if isinstance(option, (NumberOption, CornersOption))]
    may_start_with_a_dash = [
        "--seed",
        "--sea-level",
        "--heights",
        *(f"--{option.name}" for option in numeric),
    ]
    words = list(argv)
    for word in words:
        if re.fullmatch(r"--[a-z-]+=--", word):  # some versions of argparse would pass on an empty list
            parser.error(tr("{flag} needs a value", flag=word[:-3]))
    for i in reversed(range(len(words) - 1)):
        if words[i] in may_start_with_a_dash and re.match(r"-[^-]", words[i + 1]):
            words[i : i + 2] = [f"{words[i]}={words[i + 1]}"]
    unset = (
        "command",
        "seed",
        "open",
        "sketch",
        *real_places.FLAGS,
        *_world_options(),
        "renderer",
        "quality",
        "window",
        "time",
        "view",
        "weather",
        "frames",
        "paper",
    )
    defaults = dict.fromkeys(unset) | dict.fromkeys(("json", "force", "map", "unreal", "postcard"), False)
    return argparse.Namespace(**defaults | vars(parser.parse_args(words)))


def names_a_world(arguments: argparse.Namespace) -> bool:
    return _gives(arguments, ("seed", "open", "sketch", *_world_options(), *real_places.FLAGS))


def gives_world_options(arguments: argparse.Namespace) -> bool:
    return _gives(arguments, _world_options())


def _gives(arguments: argparse.Namespace, flags: Iterable[str]) -> bool:
    return any(getattr(arguments, name) is not None for name in flags)


def world_named(arguments: argparse.Namespace, usual_seed: str = "") -> tuple[WorldSpec, Place | None]:
    return settled(arguments, thing_named(arguments, usual_seed))


def settled(arguments: argparse.Namespace, named: Opened) -> tuple[WorldSpec, Place | None]:
    """The world, with the flags' choices about any elevation file. A real place's heights are kept."""
    if isinstance(named, Source):
        named = spec_for(named, real_places.wishes_in(arguments).choices_for(named)), None
    elif isinstance(named, DrawnPicture):
        say_it_is_a_drawing(named)
        named = _with_flags(arguments, *_seeded(""), letters_read(named.reading, named.name))
    elif isinstance(named, Card):
        named = _with_flags(arguments, named.hunt.spec, None, None)
    spec, _ = named
    if spec.row.stored:
        try:
            keep_land(open_data_folder(), spec)
        except StorageError as error:  # the command itself can still be done
            print(f"farshore: {error}", file=sys.stderr)
    return named


def refuse_style_flags(arguments: argparse.Namespace) -> None:
    """For an elevation file."""
    for name in ("seed", "sketch", *_world_options()):
        if name != CLIMATE.name and getattr(arguments, name) is not None:
            raise CodeError(tr("--{flag} does not go with an elevation file.", flag=name))


def thing_named(arguments: argparse.Namespace, usual_seed: str = "") -> Opened:
    """A world, or a hunt's card, an elevation file or a drawing as it was read."""
    if arguments.open is not None and arguments.seed is not None:
        raise CodeError(tr("Give --seed or --open, not both."))
    if arguments.open is None:
        named: Opened = _seeded(usual_seed if arguments.seed is None else arguments.seed)
    else:
        named = _opened(arguments.open)
    if isinstance(named, DrawnPicture) and named.as_heights and _gives(arguments, real_places.FLAGS):
        named = named.as_heights
    if isinstance(named, Source):
        refuse_style_flags(arguments)
        return named
    real_places.refuse_flags(arguments)
    if isinstance(named, DrawnPicture):
        if arguments.sketch is not None:
            raise CodeError(tr("Give the drawing to --sketch or to --open, not both."))
        return named
    if isinstance(named, Card):
        if _gives(arguments, ("sketch", *_world_options())):
            raise CodeError(tr("A hunt's card names its own island, so it takes no options for the world."))
        return named
    sketch = arguments.sketch
    return _with_flags(arguments, *named, sketch and letters_read(read_drawing(sketch), sketch.name))


def _with_flags(
    arguments: argparse.Namespace, spec: WorldSpec, place: Place | None, drawing: str | None
) -> tuple[WorldSpec, Place | None]:
    options = {name: getattr(arguments, name) for name in _world_options()}
    if drawing is not None:
        options["style"] = arguments.style or SKETCH.name
        options["drawing"] = drawing
    spec = with_options(spec, place, options)
    if spec.row.stored:
        spec = with_land(spec, open_data_folder())
    return spec, place


def _seeded(text: str) -> tuple[WorldSpec, Place | None]:
    spec, place = parse_code(text if text.strip() else random_seed())
    if names_a_file(text):
        warning = tr(
            "--seed is always a seed, so this is the island “{seed}”. To open a file, use --open.",
            seed=spec.seed,
        )
        print(f"farshore: {warning}", file=sys.stderr)
    return spec, place


def _opened(text: str) -> Opened:
    """As for pasted text, but a bare word is a missing file here and not a seed."""
    try:
        path = find_file(text)
    except StorageError as error:
        if not names_a_file(text) and (holds_a_whole_code(text) or check_word_in(text)):
            return parse_code(text)
        raise StorageError(tr("{problem} If it is meant as a seed, use --seed.", problem=error)) from error
    return open_file(path)
