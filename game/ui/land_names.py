"""What the player reads for each landform, climate and kind of landmark."""

from ..language import tr, tr_later
from ..world.world import World

LANDFORM_NAMES = {
    "alpine": tr_later("alpine"),
    "caldera": tr_later("caldera"),
    "archipelago": tr_later("archipelago"),
    "fjords": tr_later("fjords"),
    "mesas": tr_later("mesas"),
    "downs": tr_later("downs"),
    "atoll": tr_later("atoll"),
}
CLIMATE_NAMES = {
    "temperate": tr_later("Temperate"),
    "boreal": tr_later("Boreal"),
    "tropical": tr_later("Tropical"),
    "arid": tr_later("Arid"),
    "autumn": tr_later("Autumn"),
    "blossom": tr_later("Blossom"),
}


def kind_of_land(world: World) -> str:
    return tr("Classic") if world.spec.row.textbook else land_in_words(world.climate, world.landform)


def land_in_words(climate: str, landform: str) -> str:
    """Such as "Tropical atoll"."""
    climate_name = tr(CLIMATE_NAMES[climate])
    if landform not in LANDFORM_NAMES:
        return climate_name
    # Translators: such as "Tropical atoll". Where the two words would have to agree, part them with a comma.
    return tr("{climate} {landform}", climate=climate_name, landform=tr(LANDFORM_NAMES[landform]))
