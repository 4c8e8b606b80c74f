"""The table of styles. It drives WorldSpec, codes, the command line, the workshop and `generate`.

A released row is frozen like its generator: its sizes, extent, words and defaults decide what codes mean.
docs/recipes.md says how to add one.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ..errors import CodeError
from ..language import tr, tr_later
from .drawing import EXAMPLE, drawing_of
from .options import (
    ChoiceOption,
    Chosen,
    CornersOption,
    LettersOption,
    NameOption,
    NumberOption,
    Option,
    SwitchOption,
)

DEFAULT_STYLE = "island"
"""The style of a bare seed."""
DEFAULT_SIZE = 1025


@dataclass(frozen=True, kw_only=True)
class Style:
    name: str
    """Its word in a code and after `--style`: the letters a to z. Write it with `tr_later`."""
    sizes: tuple[int, ...]
    """The numbers of points along a side that it can have. DEFAULT_SIZE must be one."""
    builder: str
    """`module:function`, where a module that starts with a dot is in `worldgen`. It takes a WorldSpec and
    a Progress, and returns a World."""
    stages: Mapping[str, str]
    """The stages that its builder reports, in order, and what the workshop says of each."""
    options: tuple[Option, ...] = ()
    """In the order that a code spells them."""
    extent_m: Callable[[Chosen], float] = lambda spec: 2048.0
    """The length of the world's side."""
    check: Callable[[Chosen], None] = lambda spec: None
    """It may raise CodeError, for options that do not go together or one that is missing."""
    short_name: str = ""
    """What is shown in place of a code that is too long to read: a `tr_later` text with the place {seed}."""
    stored: bool = False
    """Whether its code only names data that is kept elsewhere, and that arrives as `WorldSpec.stored`. The
    workshop and `--style` do not offer such a style."""
    sea_all_round: bool = True
    """Whether the sea bed sinks to open sea at every edge."""
    known_land: bool = False
    """Whether somebody drew or measured it, so that its map is whole from the start."""
    textbook: bool = False
    """Whether it is diamond-square and nothing else: it has no landform, and its every sum can be shown."""

    def option(self, name: str) -> Option | None:
        return next((option for option in self.options if option.name == name), None)


STYLES: dict[str, Style] = {}


def register(style: Style) -> Style:
    STYLES[style.name] = style
    return style


def style_named(name: object) -> Style:
    if not isinstance(name, str) or name not in STYLES:
        raise CodeError(
            tr(
                "Unknown style {name}: a newer Farshore may have made it. This one has: {styles}.",
                name=repr(str(name)[:24]),
                styles=", ".join(STYLES),
            )
        )
    return STYLES[name]


def offered_styles() -> list[str]:
    """Those whose worlds can be made from a seed and options alone."""
    return [style.name for style in STYLES.values() if not style.stored]


def all_options() -> dict[str, Option]:
    """Every style's options, by name. Styles that share a name must mean the same by it."""
    return {option.name: option for style in STYLES.values() for option in style.options}


def styles_with(option_name: str) -> list[str]:
    return [style.name for style in STYLES.values() if style.option(option_name)]


CLIMATE = ChoiceOption(
    name="climate",
    word="climate",
    label=tr_later("Climate"),
    help=tr_later("temperate (the default), boreal, tropical, arid, autumn or blossom"),
    metavar="NAME",
    default="temperate",
    choices=(
        tr_later("temperate"),
        tr_later("boreal"),
        tr_later("tropical"),
        tr_later("arid"),
        tr_later("autumn"),
        tr_later("blossom"),
    ),
)
"""For the styles whose climate is chosen by the player, and not by the seed."""

ISLAND_STAGES = {
    tr_later("Diamond-square"): tr_later(
        "Diamond-square bends and roughens a rough plan: a ridge, a ring, a scatter of hills."
    ),
    tr_later("Erosion"): tr_later(
        "Rain runs downhill. The more land a stream drains the deeper it cuts, so valleys branch."
    ),
    tr_later("Shores"): tr_later(
        "Valley floors silt up, beaches and a shelving sea bed are laid, and lake basins are dug."
    ),
    tr_later("Cliffs"): tr_later(
        "One more doubling cuts the smallest gullies, and bands of hard rock stand out as cliffs."
    ),
    tr_later("Rivers"): tr_later(
        "Hollows fill into lakes. Streams that drain enough land become rivers, and cut their beds."
    ),
    tr_later("Landmarks"): tr_later(
        "Landmarks are placed so that all can be reached on foot or by a short swim, and each sees another."
    ),
    tr_later("Woods"): tr_later(
        "Height, slope and moisture decide where sand, grass, woods, rock and snow lie."
    ),
}

ISLAND = register(
    Style(
        name=tr_later("island"),
        sizes=(513, 1025, 2049, 4097),
        builder=".island.build:build_island",
        stages=ISLAND_STAGES,
    )
)

MAX_ROUGHNESS = 3.0
_MAX_AMPLITUDE_M = 2000.0


def _classic_extent_m(spec: Chosen) -> float:
    """Points are 4 m apart, so small grids make small worlds."""
    return min(max(4.0 * (spec.size - 1), 128.0), 2048.0)


def _check_classic(spec: Chosen) -> None:
    corners = spec.option("corners")
    if spec.option("edges") == "wrap" and corners is not None and len(set(corners)) > 1:
        raise CodeError(tr("With wrapping edges the four corners are one point, so they must be equal."))


CLASSIC = register(
    Style(
        name=tr_later("classic"),
        sizes=tuple((1 << doublings) + 1 for doublings in range(1, 13)),
        builder=".classic:build_classic",
        stages={
            "Diamond-square": tr_later(
                "Four corners are refined, and the sea floods three tenths of the land."
            ),
            "Landmarks": ISLAND_STAGES["Landmarks"],
            "Woods": ISLAND_STAGES["Woods"],
        },
        options=(
            NumberOption(
                name="roughness",
                word="h",
                label=tr_later("Roughness"),
                help=tr_later("0 (jagged) to 3 (smooth); default 1"),
                metavar="H",
                default=1.0,
                low=0,
                high=MAX_ROUGHNESS,
            ),
            NumberOption(
                name="amplitude",
                word="amp",
                label=tr_later("Amplitude"),
                help=tr_later("the first offsets' range, in metres"),
                metavar="M",
                default=lambda spec: spec.extent_m * 10 / 128,
                low=0,
                high=_MAX_AMPLITUDE_M,
            ),
            SwitchOption(
                name="edges",
                word="wrap",
                label=tr_later("Edges"),
                help=tr_later("default clamp"),
                metavar="clamp|wrap",
                default="clamp",
                choices=(tr_later("clamp"), tr_later("wrap")),
            ),
            CornersOption(
                name="corners",
                word="corners",
                label=tr_later("Corners"),
                help=tr_later("NW, NE, SW, SE; default random"),
                metavar="random|zero|a,b,c,d",
                most_m=_MAX_AMPLITUDE_M,
            ),
        ),
        extent_m=_classic_extent_m,
        check=_check_classic,
        sea_all_round=False,
        textbook=True,
    )
)

NAME = NameOption(name="name", word="named", label=tr_later("Name"), default="", most_letters=24)
"""What its maker calls a world. No generator reads it, and a save is kept whatever it is."""

SKETCH = register(
    Style(
        name=tr_later("sketch"),
        sizes=ISLAND.sizes,
        builder=".sketch.build:build_sketch",
        stages={
            tr_later("Drawing"): tr_later("Each colour is a height."),
            "Diamond-square": tr_later(
                "The computer adds bumps and wiggles. "
                "Each brown line is a contour: it joins places of the same height."
            ),
            "Erosion": tr_later(
                "Rain runs downhill along the thin blue lines. "
                "Little by little it wears the land away, and makes valleys."
            ),
            "Shores": tr_later("Mud settles in the valleys, and the sea lays sand along the coast."),
            "Cliffs": tr_later(
                "Hard rock is left standing as cliffs. Contours lie close together where it is steep."
            ),
            "Rivers": tr_later(
                "Small streams join up into rivers: the thick blue lines. "
                "Water fills the hollows, and makes lakes."
            ),
            "Landmarks": tr_later("The diamonds are places to visit. You can reach every one."),
            "Woods": tr_later(
                "Trees grow where it is damp and not too steep. Your island is ready to walk on!"
            ),
        },
        options=(
            CLIMATE,
            LettersOption(
                name="drawing", word="land", label=tr_later("The drawing"), default=EXAMPLE, check=drawing_of
            ),
            NAME,
        ),
        short_name=tr_later("{seed} (drawn)"),
        known_land=True,
    )
)

_REAL_CELL_M = 2.0


def _check_real(spec: Chosen) -> None:
    if spec.option("plot") is None:
        raise CodeError(
            tr("A real place is opened from its file. Drop the file on the window, or use --open.")
        )


REAL = register(
    Style(
        name=tr_later("real"),
        sizes=(65, 129, 257, 513, 1025),
        builder=".real.build:build_real",
        stages={
            "Diamond-square": tr_later(
                "The measured heights are laid out to scale, and diamond-square fills in between them."
            ),
            "Shores": tr_later("Where the measurements end, the land slopes down to a made-up shore."),
            "Rivers": ISLAND_STAGES["Rivers"],
            "Landmarks": ISLAND_STAGES["Landmarks"],
            "Woods": ISLAND_STAGES["Woods"],
        },
        options=(LettersOption(name="plot", word="land", label=tr_later("The name of the land")),),
        extent_m=lambda spec: _REAL_CELL_M * (spec.size - 1),
        check=_check_real,
        short_name=tr_later("{seed} (a real place)"),
        stored=True,
        known_land=True,
        sea_all_round=False,  # its land fills the square, and that of an export may run to the edge
    )
)
