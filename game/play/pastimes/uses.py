"""The table of what can be done at each kind of landmark and wayside."""

from collections.abc import Callable
from dataclasses import dataclass

from ...features.sites import Site
from ...geometry.points import Point
from ...language import tr_later
from ...world.monuments import PILLARS
from ...world.world import World
from ..events import Noise
from ..spirals import Spiral
from . import rides

Spot = Callable[[World, Site], Point]
CAIRN_STONES = 7
"""As many as a cairn can take."""


def _middle(world: World, site: Site) -> Point:
    return site.x, site.y, site.z


def _on_the_ground(ahead_m: float, right_m: float) -> Spot:
    return lambda world, site: site.on_the_ground(world, ahead_m, right_m)


def _on_the_landing(world: World, site: Site) -> Point:
    return Spiral(world, site).point(90, 0.3)


def _start_of(ride: type[rides.Ride]) -> Spot:
    return lambda world, site: ride(world, site).feet(0)


@dataclass(frozen=True)
class Use:
    name: str
    """Saves count it under its site's id and this."""
    words: str
    spot: Spot = _middle
    noise: Noise | None = None
    note: int = 0
    ride: type[rides.Ride] | None = None
    times: int | None = None
    """How often it can be done, if there is a limit."""
    rest_s: float = 1.0
    """Before it is offered again."""
    after: str | None = None
    """The name of a use that must come first."""
    reach_m: float = 2.8
    has_handle: bool = False
    """A post with a brass wheel stands at its spot."""
    words_by_day: str | None = None
    """If it needs the dark, these offer to wait for it."""


def _handle(
    name: str, words: str, noise: Noise, rest_s: float | None = None, spot: Spot | None = None
) -> Use:
    """With no `rest_s`, it is done once and lasts."""
    return Use(
        name,
        words,
        spot or _on_the_ground(*rides.HANDLE),
        noise,
        times=None if rest_s else 1,
        rest_s=rest_s or 1.0,
        has_handle=True,
    )


def _ride(name: str, words: str, ride: type[rides.Ride], noise: Noise, after: str | None = None) -> Use:
    return Use(name, words, _start_of(ride), noise, ride=ride, after=after)


_STAIRS = (
    _ride("up", tr_later("Climb the stairs"), rides.UpTheStair, Noise.CREAK),
    _ride("down", tr_later("Go down the stairs"), rides.DownTheStair, Noise.CREAK),
)
_SWING = _ride("swing", tr_later("Have a swing"), rides.Swinging, Noise.CREAK)
_RING_THE_BELL = tr_later("Ring the bell")

USES: dict[str, tuple[Use, ...]] = {
    # Landmarks.
    "lighthouse": (_handle("beam", tr_later("Start the beam"), Noise.CREAK, spot=_on_the_landing), *_STAIRS),
    "great-tree": (
        _handle("blossom", tr_later("Shake the boughs"), Noise.GUST, 8, _on_the_landing),
        *_STAIRS,
    ),
    "observatory": (
        Use(
            "telescope",
            tr_later("Look through the telescope"),
            _on_the_ground(*rides.HANDLE),
            ride=rides.Stargazing,
            words_by_day=tr_later("Wait for night at the telescope"),
        ),
    ),
    "windmill": (
        _handle("sails", tr_later("Set the sails turning"), Noise.CREAK),
        _ride("updraught", tr_later("Ride the updraught"), rides.Updraught, Noise.GUST, after="sails"),
    ),
    "stone-circle": tuple(
        Use(
            f"stone{note}",
            tr_later("Ring the stone"),
            _on_the_ground(stone.ahead_m, stone.right_m),
            Noise.NOTE,
            note,
            rest_s=0.4,
            reach_m=3.8,
        )
        for note, stone in enumerate(PILLARS["stone-circle"])
    ),
    "giant": (_ride("hand", tr_later("Stand in the giant's hand"), rides.InTheGiantsHand, Noise.GUST),),
    "pass": (_SWING,),
    "summit": (_handle("kite", tr_later("Fly the kite"), Noise.GUST),),
    "waterfall": (_handle("rainbow", tr_later("Make a rainbow"), Noise.TUNE),),
    "lake": (_handle("lanterns", tr_later("Let the lanterns go"), Noise.TUNE, 20),),
    "spring": (_handle("fountain", tr_later("Start the fountain"), Noise.WATER),),
    "cove": (_handle("flags", tr_later("Hoist the flags"), Noise.CREAK),),
    "islet": (_handle("fireworks", tr_later("Send up fireworks"), Noise.GUST, 9),),
    "ruin": (_handle("bell", _RING_THE_BELL, Noise.BELL, 12),),
    # Waysides.
    "bench": (_ride("sit", tr_later("Sit down"), rides.Ride, Noise.CREAK),),
    "swing": (_SWING,),
    "rope-slide": (_ride("slide", tr_later("Ride the rope slide"), rides.Sliding, Noise.GUST),),
    "hot-spring": (_ride("soak", tr_later("Have a soak"), rides.Soak, Noise.WATER),),
    "cairn": (Use("stone", tr_later("Add a stone"), noise=Noise.CLACK, times=CAIRN_STONES, rest_s=0.6),),
    "camp": (Use("fire", tr_later("Light the fire"), noise=Noise.GUST, times=1),),
    "skimming-stones": (Use("skim", tr_later("Skim a stone"), noise=Noise.WATER, rest_s=3.5),),
    "chimes": (Use("play", tr_later("Play the chimes"), noise=Noise.TUNE, rest_s=2),),
    "toadstools": (Use("wake", tr_later("Tap a toadstool"), noise=Noise.TUNE, rest_s=4),),
    "bell-buoy": (Use("bell", _RING_THE_BELL, noise=Noise.BELL, rest_s=2, reach_m=6),),
}
