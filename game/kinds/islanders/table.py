"""The table of roles. Its order decides nothing."""

from .baker import BAKER
from .beekeeper import BEEKEEPER
from .child import CHILD
from .climber import CLIMBER
from .ferry_keeper import FERRY_KEEPER
from .fisher import FISHER
from .gardener import GARDENER
from .painter import PAINTER
from .shepherd import SHEPHERD
from .stargazer import STARGAZER

ROLES = [
    FERRY_KEEPER,
    SHEPHERD,
    PAINTER,
    STARGAZER,
    FISHER,
    BAKER,
    CLIMBER,
    CHILD,
    BEEKEEPER,
    GARDENER,
]
