"""The table of tasks. Each kind of landmark has one."""

from .beam import LostBoats
from .cairn import StoneStack
from .doves import Doves
from .flags import FlagSignal
from .gift import GiantsGifts
from .lanterns import LanternRow
from .owls import Owls
from .pairs import Pairs
from .rainbow import BrokenRainbow
from .scales import Scales
from .spouts import Spouts
from .stars import StarShapes
from .task import Task
from .tune import Tune
from .wind import IntoTheWind

TASK_KINDS: tuple[type[Task], ...] = (
    Tune,
    LostBoats,
    StarShapes,
    IntoTheWind,
    GiantsGifts,
    Doves,
    FlagSignal,
    LanternRow,
    Spouts,
    StoneStack,
    Owls,
    Scales,
    Pairs,
    BrokenRainbow,
)
