"""Each species' rigs, built into key poses at its true size."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ....features.species_traits import Species
from ....modelling.shapes import POSITION, Mesh
from ....play.animals.sighting import Action, Member
from . import crawlers, flutterers, hoofed, land_birds, pawed, water_birds, whales
from .rig import Pose, Rig

RIGS: dict[str, tuple[Callable[[], Rig], ...]] = {
    "deer": (hoofed.stag, hoofed.hind, hoofed.fawn),
    "reindeer": (hoofed.reindeer,),
    "sheep": (hoofed.sheep,),
    "camel": (hoofed.camel,),
    "boar": (hoofed.boar, hoofed.boar, hoofed.piglet),
    "ibex": (hoofed.ibex_buck, hoofed.ibex_doe),
    "oryx": (hoofed.oryx,),
    "white-stag": (hoofed.white_stag,),
    "hare": (pawed.hare,),
    "fox": (pawed.fox,),
    "fennec": (pawed.fennec,),
    "hedgehog": (pawed.hedgehog,),
    "bear": (pawed.brown_bear,),
    "spirit-bear": (pawed.spirit_bear,),
    "badger": (pawed.badger,),
    "squirrel": (pawed.squirrel,),
    "lemur": (pawed.lemur,),
    "marmot": (pawed.marmot,),
    "otter": (pawed.otter,),
    "beaver": (pawed.beaver,),
    "capybara": (pawed.capybara,),
    "red-panda": (pawed.red_panda,),
    "peacock": (land_birds.peacock, land_birds.peahen),
    "white-peacock": (land_birds.white_peacock,),
    "owl": (land_birds.owl,),
    "woodpecker": (land_birds.woodpecker,),
    "robin": (land_birds.robin,),
    "parrot": (land_birds.macaw,),
    "toucan": (land_birds.toucan,),
    "eagle": (land_birds.eagle,),
    "heron": (water_birds.heron,),
    "flamingo": (water_birds.flamingo,),
    "puffin": (water_birds.puffin,),
    "gull": (water_birds.gull,),
    "duck": (water_birds.drake, water_birds.duck, water_birds.duckling),
    "swan": (water_birds.swan, water_birds.swan, water_birds.cygnet),
    "tortoise": (crawlers.tortoise,),
    "turtle": (crawlers.turtle,),
    "lizard": (crawlers.lizard,),
    "frog": (crawlers.frog,),
    "crab": (crawlers.crab,),
    "seal": (crawlers.seal,),
    "butterfly": (flutterers.orange_butterfly, flutterers.blue_butterfly),
    "dragonfly": (flutterers.dragonfly,),
    "firefly": (flutterers.firefly,),
    "bat": (flutterers.bat,),
    "dolphin": (whales.dolphin,),
    "whale": (whales.whale,),
}
"""By species: the leader, then other adults and then the young, as far as they differ."""

_MOST_STRIDES_PER_S = {Action.WALK: 2.4, Action.RUN: 3.4}  # quicker legs would only be a blur


@dataclass(frozen=True)
class Animation:
    """Where the poses of one action lie among all of an animal's."""

    first: int
    lead_in: int
    loop: int
    period: float

    def pose(self, progress: float, depth: float) -> float:
        """A number between two poses means a blend of them."""
        if depth < 1 and self.lead_in:
            return self.first + self.lead_in * depth
        return self.first + self.lead_in + progress / self.period % 1 * self.loop


class Figure(Sequence[Mesh]):
    """All the key poses of one animal, in metres. Each is worked out when it is first wanted."""

    def __init__(self, species: Species, rig: Rig, scale: float) -> None:
        self._skeleton = rig.skeleton
        self._scale = scale
        self._poses: list[Pose] = []
        self._meshes: dict[int, Mesh] = {}
        self.animations: dict[Action, Animation] = {}
        speeds_mps = dict(zip((Action.WALK, Action.RUN), species.speeds_mps, strict=True))
        # The renderers take an animal's size from its first pose, so spread wings come first.
        for action, clip in sorted(rig.clips.items(), key=lambda item: item[0] is not Action.GLIDE):
            period = clip.period
            if action in speeds_mps:
                period = max(period * scale, speeds_mps[action] / _MOST_STRIDES_PER_S[action])
            self.animations[action] = Animation(len(self._poses), len(clip.lead_in), len(clip.loop), period)
            self._poses += clip.poses

    def __len__(self) -> int:
        return len(self._poses)

    def __getitem__(self, number: Any) -> Any:
        if number not in self._meshes:
            self._meshes[number] = self._skeleton.posed(self._poses[number], self._scale)
        return self._meshes[number]


@cache
def rig_of(make: Callable[[], Rig]) -> Rig:
    return make()


def leader_of(species: Species) -> Rig:
    return rig_of(RIGS[species.id][0])


def figures_of(species: Species) -> dict[Member, Figure]:
    makers = RIGS[species.id]
    rigs = {make: rig_of(make) for make in dict.fromkeys(makers)}
    scale = species.size_m / float(np.ptp(portrait_of(rigs[makers[0]])[..., POSITION], axis=(0, 1)).max())
    figures = {make: Figure(species, rig, scale) for make, rig in rigs.items()}
    return {member: figures[makers[min(member, len(makers) - 1)]] for member in Member}


def portrait_of(rig: Rig) -> Mesh:
    return rig.skeleton.posed(rig.clips[rig.portrait].loop[0])
