"""Carry something from one islander to another: a parcel, a cake or a young tree."""

from ...language import tr_later
from ...modelling.masonry import BARK, DARK, PALE, TIMBER, roof
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import (
    GLOW,
    Mesh,
    blob,
    box,
    faces,
    hoop,
    join,
    lathe,
    marked,
    place,
    post,
    skyward,
    swaying,
    weathered,
)
from ...modelling.trinkets import BRASS, BRIGHTS, RED
from .errand import FavourKind, Marker, Rule, WishWords
from .itinerary import Itinerary, Station
from .locality import Locality
from .markers import AT_A_POLE, AT_THE_START, LEAF, disc_mesh, pot_mesh

_WORTH_CARRYING_M = 100.0
_PAPER, _SPONGE, _ICING, _BLOSSOM = rgb("d9a866"), rgb("b9743c"), rgb("ffb3c9"), rgb("ff9fc0")
_YELLOW = BRIGHTS[2]


def _lay(near: Locality) -> Itinerary | None:
    """To the nearest of those who are too far off to shout to. It stays by their yard."""
    far_enough = [each for each in near.others if near.away_m(each.x, each.z) > _WORTH_CARRYING_M]
    friend = min(far_enough or near.others, key=lambda each: near.away_m(each.x, each.z), default=None)
    if friend is None:
        return None
    return Itinerary(near.keepsake_spot(friend), (Station(friend.x, friend.y, friend.z),), friend=friend.id)


def _parcel_mesh(palette: Palette) -> Mesh:
    halves = [place(box(0.43, 0, 0.7, 0.8, _PAPER), (side * 0.285, 0, 0)) for side in (-1, 1)]
    bow = [place(hoop(0.14, 0.05, 7, RED), (side * 0.17, 0.86, 0)) for side in (-1, 1)]
    return join(box(0.14, 0, 0.7, 0.8, RED), *halves, *bow)


def _cuckoo_clock_mesh(palette: Palette) -> Mesh:
    case = join(box(0.8, 1.3, 2.3, 0.5, TIMBER), roof(0.78, 2.3, 2.85, 4, RED))
    hands = [
        place(box(0.04, 0, length_m, 0.02, DARK), (0, 0, -0.03), lean_deg=lean_deg)
        for length_m, lean_deg in ((0.24, 0), (0.16, 110))
    ]
    dial = place(join(disc_mesh(0.3, PALE), *hands), (0, 1.65, -0.27))
    beak = faces([(0, 0.2, -0.2), (0, 0.15, -0.36), (0, 0.1, -0.2)], RED, both_sides=True)
    bird = join(blob(0.13, 0.11, _YELLOW, 5), place(blob(0.09, 0.09, _YELLOW, 5), (0, 0.15, -0.12)), beak)
    door = place(box(0.26, 2.0, 2.26, 0.02, DARK), (0, 0, -0.26))
    pendulum = place(join(box(0.03, 0, 0.5, 0.02, BRASS), disc_mesh(0.12, BRASS)), (0.1, 0.8, -0.15))
    clock = join(case, dial, door, place(bird, (0, 2.12, -0.45)), pendulum)
    return skyward(join(post(0.07, -1, 1.3, TIMBER, 4), clock), 0.8)


def _cake_mesh(palette: Palette) -> Mesh:
    tiers = [
        join(
            post(radius_m, foot_m, foot_m + 0.16, _SPONGE, 10),
            post(radius_m + 0.02, foot_m + 0.16, foot_m + 0.26, _ICING, 10),
        )
        for radius_m, foot_m in ((0.45, 0.03), (0.3, 0.29))
    ]
    flame = marked(lathe([(0, 0.78), (0.06, 0.85), (0, 1.0)], 5, _YELLOW), GLOW)
    return join(post(0.58, 0, 0.03, PALE, 10), *tiers, post(0.035, 0.55, 0.78, BRIGHTS[4], 5), flame)


def _tea_table_mesh(palette: Palette) -> Mesh:
    cloth = lathe([(0.78, 0.55), (0.75, 0.8), (0, 0.8)], 10, BRIGHTS[4])
    balloons = [
        place(
            join(post(0.008, 0, 1.5, PALE, 3), place(blob(0.24, 0.3, colour, 7), (0, 1.75, 0))),
            (0, 0.8, 0.6),
            lean_deg=lean_deg,
        )
        for colour, lean_deg in zip(BRIGHTS[::2], (-17, 0, 17), strict=True)
    ]
    table = join(post(0.1, -1, 0.8, TIMBER), cloth, place(_cake_mesh(palette), (0, 0.8, 0), scale=0.8))
    return skyward(join(table, swaying(join(*balloons), 0.15)), 0.8)


def _sapling_mesh(palette: Palette) -> Mesh:
    crown = [place(blob(0.36, 0.32, LEAF), spot) for spot in ((-0.25, 1.35, 0), (0.25, 1.4, 0), (0, 1.7, 0))]
    return join(pot_mesh(), post(0.06, 0.55, 1.4, BARK, 5), *crown)


def _blossom_mesh(palette: Palette) -> Mesh:
    spots = ((-0.6, 2.4, 0.1), (0.6, 2.5, -0.1), (0, 3.1, 0), (0, 2.5, 0.6))
    crown = weathered(join(*(place(blob(0.75, 0.6, _BLOSSOM), spot) for spot in spots)))
    scarf = join(post(0.19, 1.2, 1.42, RED, 6), place(box(0.16, 0.7, 1.3, 0.04, RED), (0.08, 0, -0.19)))
    return skyward(swaying(join(post(0.15, -1, 2.3, BARK, 6, 0.7), scarf, crown), 0.08), 0.8)


PARCEL = FavourKind(
    id="parcel",
    lay=_lay,
    roles=("ferry-keeper",),
    rule=Rule.CARRY,
    start=Marker(mesh_after=_cuckoo_clock_mesh, barriers=AT_THE_START),
    icon="parcel",
    picture=_parcel_mesh,
    words=WishWords(
        title=tr_later("The noisy parcel"),
        asks=(
            tr_later("A parcel has come for {friend}. Every hour it says “cuckoo”, all night long."),
            tr_later("Will you take it? I would so love a nap."),
        ),
        advises=tr_later("I've put {friend} on your map. If the parcel talks, just be polite."),
        reminds=tr_later("That parcel is for {friend}. Listen to how quiet it is here!"),
        thanks=(
            tr_later("My clock! I've been guessing the time since Tuesday."),
            tr_later("I'll put it up outside, where {name} can hear it too."),
        ),
        celebrates=tr_later("I slept for eleven hours. I dreamt that somebody said “cuckoo”."),
        note=tr_later("Take the parcel from {name} to {friend}."),
        note_when_granted=tr_later("{friend} has put up a cuckoo clock."),
    ),
)

CAKE = FavourKind(
    id="cake",
    lay=_lay,
    roles=("ferry-keeper", "baker", "beekeeper"),
    rule=Rule.CARRY,
    start=Marker(mesh_after=_tea_table_mesh, barriers=AT_THE_START),
    icon="parcel",
    picture=_cake_mesh,
    words=WishWords(
        title=tr_later("The birthday cake"),
        asks=(
            tr_later("{friend} has a birthday, and I made a cake with four layers. Well, two now."),
            tr_later("Will you carry it over? It isn't safe with me."),
        ),
        advises=tr_later("I've put {friend} on your map. Go quickly. I can still smell it."),
        reminds=tr_later("Is that the cake for {friend}? No, don't show me. Run!"),
        thanks=(
            tr_later("A cake from {name}! And two whole layers. Last year I only got the candle."),
            tr_later("It's too pretty to eat. I'll just look at it, and lick the plate."),
        ),
        celebrates=tr_later("I brought some buns for everyone. They were delicious."),
        note=tr_later("Take the cake from {name} to {friend}."),
        note_when_granted=tr_later("{friend} has a birthday table, with balloons."),
    ),
)

SAPLING = FavourKind(
    id="sapling",
    lay=_lay,
    roles=("ferry-keeper", "gardener"),
    rule=Rule.CARRY,
    start=Marker(mesh_after=_blossom_mesh, barriers=AT_A_POLE),
    icon="parcel",
    picture=_sapling_mesh,
    words=WishWords(
        title=tr_later("The little tree"),
        asks=(
            tr_later("I told {friend} that a beetle was better company. Now I feel awful."),
            tr_later("Will you take this little tree over, to say sorry?"),
        ),
        advises=tr_later("I've put {friend} on your map. Don't dawdle. It grows very fast."),
        reminds=tr_later("That tree is for {friend}. The beetle hasn't said a word all day."),
        thanks=(
            tr_later("From {name}? Oh, I'm not cross. It really is a very nice beetle."),
            tr_later("Goodness, it does grow! It can borrow my scarf."),
        ),
        celebrates=tr_later("{friend} and I are friends again. The beetle is a bit jealous."),
        note=tr_later("Take the little tree from {name} to {friend}."),
        note_when_granted=tr_later("The tree is in blossom, and {name} and {friend} are friends again."),
    ),
)
