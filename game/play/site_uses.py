"""Every use of every landmark, wayside and wonder in a world."""

from typing import NamedTuple

from ..features.features import features_of
from ..features.once import once_per_world
from ..geometry.points import Point
from ..kinds.kind import Kind
from ..kinds.landmarks.kind import Monument
from ..kinds.landmarks.table import monuments_of
from ..kinds.site import Site
from ..kinds.uses import Use
from ..kinds.waysides.kind import Wayside
from ..kinds.wonders.kind import Wonder
from ..world.world import World


class SiteUse(NamedTuple):
    key: str
    site: Site
    kind: Kind
    use: Use
    spot: Point
    """Where it is offered."""


def sites_of(world: World) -> list[Monument | Wayside | Wonder]:
    features = features_of(world)
    wonders = [features.wonder] if features.wonder else []
    return [*monuments_of(world), *features.waysides, *features.trimmings, *wonders]


@once_per_world
def site_uses_of(world: World) -> dict[str, SiteUse]:
    """By their keys."""
    uses = [
        SiteUse(site.key_of(use.name), site, site.kind, use, use.spot(world, site))
        for site in sites_of(world)
        for use in site.kind.uses
    ]
    return {each.key: each for each in uses}
