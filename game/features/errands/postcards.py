"""Show an islander a postcard, of an animal or of a view. They carve a model of it."""

from ...kinds.landmarks.table import monuments_of
from ...language import tr_later
from ..habitats import Habitat
from ..species_traits import Hours
from .errand import FavourKind, Marker, Rule, WishWords
from .itinerary import Itinerary, Station
from .locality import Locality
from .markers import AT_THE_START, stump_mesh

_ANIMAL_FROM_M = (50.0, 320.0)
_LEAST_ANIMAL_M = 0.8
_EASY_HABITATS = (Habitat.MEADOW, Habitat.WOODS, Habitat.SHORE)
VIEW_WITHIN_M = 130.0
"""From farther off, a landmark is too small in the picture."""
_VIEW_AT_MOST_M = 900.0
_WORTH_A_MODEL = ("lighthouse", "stone-circle", "ruin", "observatory", "great-tree", "giant")
_PLINTH = Marker(mesh_after=lambda palette: stump_mesh(), barriers=AT_THE_START)
"""The model is put on top of it."""


def _lay_animal(near: Locality) -> Itinerary | None:
    """One that is out at every hour, and has a home not far off that can be walked to."""
    nearest_m, farthest_m = _ANIMAL_FROM_M
    homes = [
        (species, x, z)
        for species, x, z in near.homes
        if species.hours is Hours.ALWAYS
        and species.habitats[0] in _EASY_HABITATS
        and species.size_m >= _LEAST_ANIMAL_M
        and not species.rare
        and nearest_m < near.away_m(x, z) < farthest_m
    ]
    luck = {name: near.dice.key() for name in sorted({species.id for species, _, _ in homes})}
    for species, x, z in sorted(homes, key=lambda home: (luck[home[0].id], near.away_m(home[1], home[2]))):
        if goal := near.free_spot(x, z):
            return Itinerary(near.keepsake_spot(near.wisher), (goal,), species=species.id)
    return None


def _lay_view(near: Locality) -> Itinerary | None:
    """The nearest monument that is too far off to be taken from the wisher's yard."""
    monuments = [
        (away_m, number, Station(site.x, site.y, site.z))
        for number, site in enumerate(monuments_of(near.world))
        if site.kind.id in _WORTH_A_MODEL
        and VIEW_WITHIN_M < (away_m := near.away_m(site.x, site.z)) < _VIEW_AT_MOST_M
    ]
    if not monuments:
        return None
    _, number, goal = min(monuments)
    return Itinerary(near.keepsake_spot(near.wisher), (goal,), number)


_GOT_IT = tr_later("That is just the postcard for {name}. Go and show it.")

ANIMAL = FavourKind(
    id="animal",
    lay=_lay_animal,
    rule=Rule.POSTCARD,
    start=_PLINTH,
    icon="postcard",
    words=WishWords(
        title=tr_later("The shy neighbour"),
        asks=(
            tr_later("I want to carve one of my neighbours. My book calls it “{animal}”."),
            tr_later(
                "But it always leaves, so I only know the back end. Will you bring me a postcard of one?"
            ),
        ),
        advises=tr_later("I've marked its home on your map. Creep up slowly, and think quiet thoughts."),
        reminds=tr_later("Any luck with my postcard? So far I've carved six tails."),
        thanks=(
            tr_later("So that's what the front looks like! I was quite wrong about the nose."),
            tr_later("Chip, chip, chip… There! This one won't run away."),
        ),
        celebrates=tr_later(
            "My shy neighbour came to look at the carving. They stared at each other for hours."
        ),
        note=tr_later(
            "Take a postcard for {name}, with this animal in it: {animal}. Your map shows its home."
        ),
        note_when_ready=_GOT_IT,
        note_when_granted=tr_later("{name} has carved the animal, with both its ends."),
    ),
)

VIEW = FavourKind(
    id="view",
    lay=_lay_view,
    rule=Rule.POSTCARD,
    start=_PLINTH,
    icon="postcard",
    words=WishWords(
        title=tr_later("Wish you were here"),
        asks=(
            tr_later("I've never been to {place}. I set off once, but then it was lunchtime."),
            tr_later("Will you bring me a postcard of it?"),
        ),
        advises=tr_later("I've marked it on your map. Try not to get your thumb in the picture."),
        reminds=tr_later("I nearly went to {place} myself today. Then it was teatime."),
        thanks=(
            tr_later("Oh, it's beautiful. And so much smaller than I thought!"),
            tr_later("I've made one of my own. Now I can go there every day, and be back for lunch."),
        ),
        celebrates=tr_later("I came all this way! It's easy, if you bring your lunch with you."),
        note=tr_later("Take a postcard of {place} for {name}. Your map shows where it is."),
        note_when_ready=_GOT_IT,
        note_when_granted=tr_later("{name} has built a model of {place}."),
    ),
)
