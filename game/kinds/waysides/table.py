"""The table of waysides. Its order decides nothing."""

from .beehives import BEEHIVES
from .bell_buoy import BELL_BUOY
from .bench import BENCH
from .cairn import CAIRN
from .camp import CAMP
from .chimes import CHIMES
from .flotsam import FISHING_FLOATS, SUNKEN_MAST
from .hidden import CRYSTALS, EYRIE, RAFT
from .hot_spring import HOT_SPRING
from .ornaments import SANDCASTLE, SCARECROW, SNOWMAN, STONE_OWL, WRECK
from .pinwheels import PINWHEELS
from .rock_pool import ROCK_POOL
from .rope_slide import ROPE_SLIDE
from .skimming_stones import SKIMMING_STONES
from .swing import SWING
from .toadstools import TOADSTOOLS
from .vignettes import VIGNETTES

WAYSIDE_KINDS = [
    ROPE_SLIDE,
    BENCH,
    SWING,
    SKIMMING_STONES,
    ROCK_POOL,
    HOT_SPRING,
    CAMP,
    CAIRN,
    CHIMES,
    TOADSTOOLS,
    BEEHIVES,
    PINWHEELS,
    BELL_BUOY,
    WRECK,
    SCARECROW,
    SNOWMAN,
    SANDCASTLE,
    STONE_OWL,
    FISHING_FLOATS,
    SUNKEN_MAST,
    CRYSTALS,
    EYRIE,
    RAFT,
    *VIGNETTES,
]
