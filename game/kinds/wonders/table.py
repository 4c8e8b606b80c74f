"""The table of wonders. The gallery lists them in this order, which decides nothing else."""

from .balloon import BALLOON
from .crystal_arch import CRYSTAL_ARCH
from .dragon import DRAGON
from .geyser import GEYSER
from .giant_toadstools import GIANT_TOADSTOOLS
from .glowing_bay import GLOWING_BAY
from .stranded_ship import STRANDED_SHIP
from .tree_village import TREE_VILLAGE
from .whale_bones import WHALE_BONES

WONDER_KINDS = [
    WHALE_BONES,
    BALLOON,
    GIANT_TOADSTOOLS,
    GLOWING_BAY,
    TREE_VILLAGE,
    GEYSER,
    STRANDED_SHIP,
    CRYSTAL_ARCH,
    DRAGON,
]
