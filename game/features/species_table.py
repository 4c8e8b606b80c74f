"""Every species. To add one, give it a row here and a look in game/render/models/animals."""

from ..language import tr_later
from .habitats import Habitat
from .species_traits import Behaviour, Hours, Species, Voice

_MILD = ("temperate", "autumn", "blossom")
_COOL = (*_MILD, "boreal")
_EVERY = (*_COOL, "tropical", "arid")

SPECIES = (
    # Meadows
    Species(
        id="deer",
        name=tr_later("Red deer"),
        fact=tr_later("A stag drops his antlers every spring and grows a new pair by the autumn."),
        climates=_MILD,
        habitats=(Habitat.MEADOW, Habitat.WOODS),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=2.75,
        speeds_mps=(1.1, 8.5),
        group=(3, 6),
        shy_m=28,
        tame=True,
        voice=Voice.BELLOW,
        plenty=5,
    ),
    Species(
        id="reindeer",
        name=tr_later("Reindeer"),
        fact=tr_later(
            "Female reindeer grow antlers too, unlike other deer. In winter they dig in the snow for lichen"
            " to eat."
        ),
        climates=("boreal",),
        habitats=(Habitat.MEADOW, Habitat.CRAGS),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=2.55,
        speeds_mps=(1.0, 8.0),
        group=(3, 6),
        shy_m=24,
        tame=True,
        voice=Voice.GRUNT,
        plenty=5,
    ),
    Species(
        id="sheep",
        name=tr_later("Sheep"),
        fact=tr_later(
            "A sheep can learn the faces of fifty other sheep, and still know them two years later."
        ),
        climates=("temperate", "autumn", "boreal"),
        habitats=(Habitat.MEADOW,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=1.65,
        speeds_mps=(0.7, 5.0),
        group=(3, 6),
        shy_m=16,
        tame=True,
        voice=Voice.BLEAT,
        plenty=5,
    ),
    Species(
        id="camel",
        name=tr_later("Dromedary"),
        fact=tr_later(
            "A camel's hump is full of fat, not water. It lives on that store when there is no food."
        ),
        climates=("arid",),
        habitats=(Habitat.MEADOW, Habitat.SHORE),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=3.2,
        speeds_mps=(1.2, 6.0),
        group=(2, 4),
        shy_m=16,
        tame=True,
        voice=Voice.BELLOW,
        plenty=4,
    ),
    Species(
        id="hare",
        name=tr_later("Hare"),
        fact=tr_later(
            "Hares dig no burrows. Their babies are born above the ground, with fur and with their eyes open."
        ),
        climates=(*_COOL, "arid"),
        habitats=(Habitat.MEADOW, Habitat.CRAGS),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=1.0,
        speeds_mps=(1.0, 9.0),
        group=(2, 3),
        shy_m=16,
        tame=True,
    ),
    Species(
        id="fox",
        name=tr_later("Red fox"),
        fact=tr_later("A fox can hear a mouse moving under the snow. It jumps high and dives in nose first."),
        climates=_COOL,
        habitats=(Habitat.MEADOW, Habitat.WOODS, Habitat.CRAGS),
        hours=Hours.NIGHT,
        behaviour=Behaviour.WALKS,
        size_m=1.8,
        speeds_mps=(1.2, 7.5),
        group=(1, 3),
        shy_m=20,
        voice=Voice.BARK,
        plenty=4,
    ),
    Species(
        id="fennec",
        name=tr_later("Fennec"),
        fact=tr_later(
            "The fennec is the smallest fox in the world. Its huge ears let out heat and keep it cool."
        ),
        climates=("arid",),
        habitats=(Habitat.MEADOW, Habitat.CRAGS, Habitat.SHORE),
        hours=Hours.NIGHT,
        behaviour=Behaviour.WALKS,
        size_m=1.25,
        speeds_mps=(1.0, 6.5),
        group=(1, 3),
        shy_m=15,
        voice=Voice.BARK,
    ),
    Species(
        id="hedgehog",
        name=tr_later("Hedgehog"),
        fact=tr_later("A hedgehog has more than five thousand spines. Each one is a stiff, hollow hair."),
        climates=(*_MILD, "arid"),
        habitats=(Habitat.MEADOW, Habitat.WOODS),
        hours=Hours.NIGHT,
        behaviour=Behaviour.CURLS_UP,
        size_m=0.7,
        speeds_mps=(0.4, 0.8),
        group=(1, 3),
        shy_m=9,
        voice=Voice.GRUNT,
    ),
    Species(
        id="tortoise",
        name=tr_later("Tortoise"),
        fact=tr_later("A tortoise can never leave its shell, because its ribs and backbone are part of it."),
        climates=("arid", "tropical", "blossom"),
        habitats=(Habitat.MEADOW, Habitat.SHORE),
        hours=Hours.DAY,
        behaviour=Behaviour.CURLS_UP,
        size_m=1.35,
        speeds_mps=(0.2, 0.3),
        group=(1, 3),
        shy_m=9,
        tame=True,
    ),
    Species(
        id="peacock",
        name=tr_later("Peacock"),
        fact=tr_later(
            "Only the male has the great fan of feathers. He sheds it every year and grows a new one."
        ),
        climates=("tropical", "blossom"),
        habitats=(Habitat.MEADOW, Habitat.WOODS),
        hours=Hours.DAY,
        behaviour=Behaviour.WALKS,
        size_m=2.0,
        speeds_mps=(0.6, 3.5),
        group=(2, 3),
        shy_m=13,
        tame=True,
        voice=Voice.MEW,
        plenty=4,
    ),
    Species(
        id="butterfly",
        name=tr_later("Butterfly"),
        fact=tr_later(
            "A butterfly tastes with its feet. It knows a good leaf for its eggs by standing on it."
        ),
        climates=_EVERY,
        habitats=(Habitat.MEADOW, Habitat.CRAGS, Habitat.WOODS),
        hours=Hours.DAY,
        behaviour=Behaviour.FLUTTERS,
        size_m=0.42,
        speeds_mps=(1.3, 2.8),
        group=(3, 5),
        shy_m=4,
        plenty=2,
    ),
    Species(
        id="firefly",
        name=tr_later("Firefly"),
        fact=tr_later("Fireflies are really beetles. They make a cold light, and flash it to find a mate."),
        climates=(*_MILD, "tropical"),
        habitats=(Habitat.MEADOW, Habitat.WOODS, Habitat.BANK),
        hours=Hours.NIGHT,
        behaviour=Behaviour.FLUTTERS,
        size_m=0.3,
        speeds_mps=(0.6, 1.4),
        group=(6, 8),
        shy_m=3,
        plenty=6,
    ),
    # Woods
    Species(
        id="boar",
        name=tr_later("Wild boar"),
        fact=tr_later(
            "Wild piglets are born with stripes, which hide them among the leaves. The stripes fade as they"
            " grow."
        ),
        climates=(*_MILD, "tropical"),
        habitats=(Habitat.WOODS, Habitat.MEADOW),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=1.85,
        speeds_mps=(0.8, 6.5),
        group=(3, 5),
        shy_m=18,
        voice=Voice.GRUNT,
        plenty=4,
    ),
    Species(
        id="bear",
        name=tr_later("Brown bear"),
        fact=tr_later(
            "A brown bear can sleep in its den all winter without eating or drinking. Its cubs are born "
            "there."
        ),
        climates=("boreal", "autumn"),
        habitats=(Habitat.WOODS, Habitat.BANK),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=2.6,
        speeds_mps=(0.9, 6.0),
        group=(1, 3),
        shy_m=22,
        voice=Voice.BELLOW,
        plenty=2,
    ),
    Species(
        id="badger",
        name=tr_later("Badger"),
        fact=tr_later(
            "Badgers live in tunnels called a sett. They keep it clean, and drag in fresh grass for their "
            "beds."
        ),
        climates=_COOL,
        habitats=(Habitat.WOODS, Habitat.MEADOW),
        hours=Hours.NIGHT,
        behaviour=Behaviour.WALKS,
        size_m=1.35,
        speeds_mps=(0.6, 4.0),
        group=(1, 3),
        shy_m=14,
        voice=Voice.GRUNT,
    ),
    Species(
        id="squirrel",
        name=tr_later("Red squirrel"),
        fact=tr_later("Squirrels bury nuts to eat in winter. Some that they never dig up grow into trees."),
        climates=_COOL,
        habitats=(Habitat.WOODS,),
        hours=Hours.DAY,
        behaviour=Behaviour.WALKS,
        size_m=0.8,
        speeds_mps=(1.2, 5.5),
        group=(1, 3),
        shy_m=11,
        voice=Voice.CHATTER,
    ),
    Species(
        id="lemur",
        name=tr_later("Ring-tailed lemur"),
        fact=tr_later(
            "Lemurs hold their striped tails up like flags as they walk, so that nobody in the troop gets "
            "lost."
        ),
        climates=("tropical", "arid"),
        habitats=(Habitat.WOODS, Habitat.CRAGS),
        hours=Hours.DAY,
        behaviour=Behaviour.WALKS,
        size_m=1.35,
        speeds_mps=(0.9, 5.5),
        group=(3, 5),
        shy_m=13,
        tame=True,
        voice=Voice.CHATTER,
    ),
    Species(
        id="owl",
        name=tr_later("Owl"),
        fact=tr_later(
            "An owl cannot roll its eyes, so it turns its head instead: up to three quarters of the way "
            "round."
        ),
        climates=_EVERY,
        habitats=(Habitat.WOODS,),
        hours=Hours.NIGHT,
        behaviour=Behaviour.PERCHES,
        size_m=0.8,
        speeds_mps=(5.0, 6.5),
        group=(1, 2),
        shy_m=13,
        voice=Voice.HOOT,
        plenty=4,
    ),
    Species(
        id="woodpecker",
        name=tr_later("Woodpecker"),
        fact=tr_later(
            "A woodpecker drums on trees to say that this wood is taken. Its stiff tail props it up like a "
            "stool."
        ),
        climates=_COOL,
        habitats=(Habitat.WOODS,),
        hours=Hours.DAY,
        behaviour=Behaviour.CLINGS,
        size_m=0.72,
        speeds_mps=(6.0, 7.5),
        shy_m=12,
        voice=Voice.DRUM,
        plenty=2,
    ),
    Species(
        id="robin",
        name=tr_later("Robin"),
        fact=tr_later(
            "Robins follow wild boar, and gardeners too, to snap up the worms that their digging turns up."
        ),
        climates=_COOL,
        habitats=(Habitat.WOODS,),
        hours=Hours.DAY,
        behaviour=Behaviour.PERCHES,
        size_m=0.48,
        speeds_mps=(5.0, 6.5),
        group=(1, 2),
        shy_m=8,
        voice=Voice.WHISTLE,
        plenty=2,
    ),
    Species(
        id="parrot",
        name=tr_later("Scarlet macaw"),
        fact=tr_later(
            "A macaw's beak is strong enough to crack hard nuts. It also uses it like a third foot, for "
            "climbing."
        ),
        climates=("tropical",),
        habitats=(Habitat.WOODS,),
        hours=Hours.DAY,
        behaviour=Behaviour.PERCHES,
        size_m=1.2,
        speeds_mps=(6.0, 8.0),
        group=(2, 3),
        shy_m=13,
        voice=Voice.SQUAWK,
        plenty=4,
    ),
    Species(
        id="toucan",
        name=tr_later("Toucan"),
        fact=tr_later(
            "A toucan's huge bill is very light, because it is mostly air inside. It also helps the bird to"
            " cool down."
        ),
        climates=("tropical",),
        habitats=(Habitat.WOODS,),
        hours=Hours.DAY,
        behaviour=Behaviour.PERCHES,
        size_m=1.05,
        speeds_mps=(5.5, 7.0),
        group=(1, 2),
        shy_m=13,
        voice=Voice.CROAK,
    ),
    Species(
        id="bat",
        name=tr_later("Bat"),
        fact=tr_later(
            "Bats are the only mammals that truly fly. Many find moths in the dark by listening to their "
            "own echoes."
        ),
        climates=_EVERY,
        habitats=(Habitat.WOODS, Habitat.MEADOW, Habitat.CRAGS, Habitat.BANK, Habitat.SHORE),
        hours=Hours.NIGHT,
        behaviour=Behaviour.FLUTTERS,
        size_m=0.9,
        speeds_mps=(3.8, 5.5),
        group=(2, 4),
        shy_m=4,
        plenty=1,
    ),
    # Crags, and the air above them
    Species(
        id="ibex",
        name=tr_later("Ibex"),
        fact=tr_later(
            "This wild goat's hooves have hard rims and soft middles, which grip the rock like climbing "
            "shoes."
        ),
        climates=_EVERY,
        habitats=(Habitat.CRAGS,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=2.1,
        speeds_mps=(0.8, 6.0),
        group=(2, 5),
        shy_m=20,
        tame=True,
        voice=Voice.BLEAT,
        plenty=4,
    ),
    Species(
        id="marmot",
        name=tr_later("Marmot"),
        fact=tr_later(
            "A marmot whistles to warn its family of danger. It sleeps underground for half of the year."
        ),
        climates=_COOL,
        habitats=(Habitat.CRAGS,),
        hours=Hours.DAY,
        behaviour=Behaviour.WALKS,
        size_m=0.95,
        speeds_mps=(0.7, 4.0),
        group=(2, 4),
        shy_m=14,
        voice=Voice.WHISTLE,
    ),
    Species(
        id="lizard",
        name=tr_later("Lizard"),
        fact=tr_later(
            "Many lizards can drop their tail to get away from a hunter. Then they slowly grow a new one."
        ),
        climates=("arid", "tropical", "temperate"),
        habitats=(Habitat.CRAGS, Habitat.MEADOW),
        hours=Hours.DAY,
        behaviour=Behaviour.WALKS,
        size_m=1.25,
        speeds_mps=(0.9, 4.5),
        group=(1, 2),
        shy_m=8,
        plenty=1,
    ),
    Species(
        id="eagle",
        name=tr_later("Golden eagle"),
        fact=tr_later(
            "An eagle rides on rising warm air, so it can circle for a long time with hardly a flap."
        ),
        climates=(*_COOL, "arid"),
        habitats=(Habitat.CRAGS,),
        hours=Hours.DAY,
        behaviour=Behaviour.SOARS,
        size_m=2.8,
        speeds_mps=(8.0, 8.0),
        group=(1, 2),
        voice=Voice.SCREAM,
        plenty=1,
    ),
    # Rivers and lakes
    Species(
        id="otter",
        name=tr_later("Otter"),
        fact=tr_later(
            "An otter shuts its ears and nose when it dives. Its whiskers feel for fish in muddy water."
        ),
        climates=(*_COOL, "tropical"),
        habitats=(Habitat.BANK, Habitat.SHORE),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS_AND_SWIMS,
        size_m=1.65,
        speeds_mps=(0.9, 4.0),
        group=(1, 3),
        shy_m=14,
        voice=Voice.CHATTER,
        plenty=2,
    ),
    Species(
        id="beaver",
        name=tr_later("Beaver"),
        fact=tr_later(
            "A beaver's front teeth never stop growing. Iron makes them strong enough to fell trees."
        ),
        climates=("boreal", "autumn"),
        habitats=(Habitat.BANK,),
        hours=Hours.TWILIGHT,
        behaviour=Behaviour.WALKS_AND_SWIMS,
        size_m=1.5,
        speeds_mps=(0.5, 2.5),
        group=(1, 3),
        shy_m=14,
    ),
    Species(
        id="capybara",
        name=tr_later("Capybara"),
        fact=tr_later(
            "The capybara is the biggest rodent in the world. Its feet are partly webbed, and it swims very"
            " well."
        ),
        climates=("tropical",),
        habitats=(Habitat.BANK, Habitat.MEADOW),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS_AND_SWIMS,
        size_m=1.55,
        speeds_mps=(0.6, 4.0),
        group=(3, 5),
        shy_m=11,
        tame=True,
        voice=Voice.WHISTLE,
        plenty=2,
    ),
    Species(
        id="frog",
        name=tr_later("Frog"),
        fact=tr_later("A frog does not drink with its mouth. It soaks up water through its skin."),
        climates=_EVERY,
        habitats=(Habitat.BANK,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS_AND_SWIMS,
        size_m=0.5,
        speeds_mps=(0.9, 2.6),
        group=(2, 4),
        shy_m=6,
        voice=Voice.CROAK,
        plenty=2,
    ),
    Species(
        id="heron",
        name=tr_later("Grey heron"),
        fact=tr_later(
            "A heron stands quite still until a fish swims by. Then its long neck shoots out like a spring."
        ),
        climates=_EVERY,
        habitats=(Habitat.BANK, Habitat.SHORE),
        hours=Hours.DAY,
        behaviour=Behaviour.WALKS_AND_FLIES,
        size_m=1.6,
        speeds_mps=(0.4, 5.5),
        shy_m=22,
        voice=Voice.SQUAWK,
    ),
    Species(
        id="dragonfly",
        name=tr_later("Dragonfly"),
        fact=tr_later(
            "A dragonfly moves each of its four wings by itself, so it can hover and even fly backwards."
        ),
        climates=_EVERY,
        habitats=(Habitat.BANK, Habitat.LAKE),
        hours=Hours.DAY,
        behaviour=Behaviour.FLUTTERS,
        size_m=0.5,
        speeds_mps=(2.6, 4.5),
        group=(2, 3),
        shy_m=4,
        plenty=1,
    ),
    Species(
        id="duck",
        name=tr_later("Mallard"),
        fact=tr_later(
            "A duck spreads oil over its feathers with its bill. That is why the water rolls off its back."
        ),
        climates=_COOL,
        habitats=(Habitat.LAKE,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.PADDLES,
        size_m=0.9,
        speeds_mps=(0.5, 2.0),
        group=(3, 6),
        shy_m=12,
        voice=Voice.QUACK,
        plenty=4,
    ),
    Species(
        id="swan",
        name=tr_later("Swan"),
        fact=tr_later("Young swans are called cygnets. When they are small, they ride on a parent's back."),
        climates=_COOL,
        habitats=(Habitat.LAKE,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.PADDLES,
        size_m=1.6,
        speeds_mps=(0.5, 1.8),
        group=(2, 4),
        shy_m=12,
        voice=Voice.HONK,
    ),
    # The shore and the sea
    Species(
        id="crab",
        name=tr_later("Crab"),
        fact=tr_later(
            "A crab's shell cannot grow. The crab climbs out of it, swells up, and waits for a bigger one "
            "to harden."
        ),
        climates=_EVERY,
        habitats=(Habitat.SHORE,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=0.8,
        speeds_mps=(0.5, 2.2),
        group=(2, 4),
        shy_m=7,
        plenty=4,
    ),
    Species(
        id="seal",
        name=tr_later("Seal"),
        fact=tr_later("A seal can sleep in the sea, bobbing upright with only its nose above the water."),
        climates=(*_COOL, "arid"),
        habitats=(Habitat.SHORE,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS_AND_SWIMS,
        size_m=2.2,
        speeds_mps=(0.45, 1.6),
        group=(2, 4),
        shy_m=15,
        voice=Voice.BARK,
    ),
    Species(
        id="turtle",
        name=tr_later("Sea turtle"),
        fact=tr_later(
            "A mother turtle swims back to the coast where she hatched, and buries her eggs in the sand at "
            "night."
        ),
        climates=("tropical", "arid"),
        habitats=(Habitat.SHORE,),
        hours=Hours.NIGHT,
        behaviour=Behaviour.WALKS_AND_SWIMS,
        size_m=1.6,
        speeds_mps=(0.25, 0.6),
        group=(1, 2),
        shy_m=9,
    ),
    Species(
        id="puffin",
        name=tr_later("Puffin"),
        fact=tr_later(
            "A puffin can carry ten or more little fish in its beak at once. In winter the beak's bright "
            "colours fade."
        ),
        climates=("boreal", "temperate", "autumn"),
        habitats=(Habitat.SHORE,),
        hours=Hours.DAY,
        behaviour=Behaviour.WALKS_AND_FLIES,
        size_m=0.7,
        speeds_mps=(0.45, 7.0),
        group=(4, 6),
        shy_m=11,
        voice=Voice.GRUNT,
    ),
    Species(
        id="flamingo",
        name=tr_later("Flamingo"),
        fact=tr_later(
            "Flamingo chicks are grey. They turn pink from the tiny shrimps and algae that they eat."
        ),
        climates=("tropical", "arid", "blossom"),
        habitats=(Habitat.SHORE, Habitat.BANK),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS_AND_FLIES,
        size_m=1.7,
        speeds_mps=(0.5, 6.0),
        group=(3, 6),
        shy_m=18,
        voice=Voice.HONK,
        plenty=2,
    ),
    Species(
        id="gull",
        name=tr_later("Gull"),
        fact=tr_later(
            "A gull can drink sea water. Glands above its eyes take out the salt, which drips off its beak."
        ),
        climates=_EVERY,
        habitats=(Habitat.SHORE, Habitat.SEA),
        hours=Hours.DAY,
        behaviour=Behaviour.SOARS,
        size_m=1.8,
        speeds_mps=(6.0, 6.0),
        group=(2, 4),
        voice=Voice.MEW,
        plenty=2,
    ),
    Species(
        id="dolphin",
        name=tr_later("Dolphin"),
        fact=tr_later(
            "A dolphin makes up a whistle of its own, which works like a name. It sleeps with half its "
            "brain awake."
        ),
        climates=_EVERY,
        habitats=(Habitat.SEA,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.LEAPS,
        size_m=2.7,
        speeds_mps=(4.0, 13.0),
        group=(3, 4),
        voice=Voice.WHISTLE,
        plenty=2,
    ),
    Species(
        id="whale",
        name=tr_later("Humpback whale"),
        fact=tr_later(
            "Male humpbacks sing long songs under the sea. Each whale has its own pattern under its tail."
        ),
        climates=_EVERY,
        habitats=(Habitat.OPEN_SEA,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.SPOUTS,
        size_m=14.0,
        speeds_mps=(2.2, 2.2),
        voice=Voice.SONG,
        plenty=1,
    ),
    # Rarities
    Species(
        id="white-stag",
        name=tr_later("White stag"),
        fact=tr_later(
            "Now and then a red deer is born with a white coat. In old stories, nobody can ever catch one."
        ),
        climates=("temperate", "autumn"),
        habitats=(Habitat.WOODS, Habitat.MEADOW),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=3.1,
        speeds_mps=(1.1, 8.5),
        shy_m=30,
        voice=Voice.BELLOW,
        rare=True,
    ),
    Species(
        id="spirit-bear",
        name=tr_later("Spirit bear"),
        fact=tr_later(
            "A spirit bear is a black bear with white fur. Wild ones live only on the west coast of Canada."
        ),
        climates=("boreal",),
        habitats=(Habitat.WOODS, Habitat.BANK),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=2.5,
        speeds_mps=(0.9, 6.0),
        group=(1, 2),
        shy_m=24,
        voice=Voice.BELLOW,
        rare=True,
    ),
    Species(
        id="oryx",
        name=tr_later("Arabian oryx"),
        fact=tr_later(
            "The last wild ones were hunted in 1972. Zoos bred new herds and set them free in the desert "
            "again."
        ),
        climates=("arid",),
        habitats=(Habitat.MEADOW,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=2.5,
        speeds_mps=(1.0, 8.0),
        group=(2, 3),
        shy_m=28,
        voice=Voice.GRUNT,
        rare=True,
    ),
    Species(
        id="white-peacock",
        name=tr_later("White peacock"),
        fact=tr_later(
            "A white peacock has no colour in its feathers. It hatches yellow, and turns white as it grows."
        ),
        climates=("tropical",),
        habitats=(Habitat.MEADOW, Habitat.WOODS),
        hours=Hours.DAY,
        behaviour=Behaviour.WALKS,
        size_m=2.1,
        speeds_mps=(0.6, 3.5),
        shy_m=15,
        voice=Voice.MEW,
        rare=True,
    ),
    Species(
        id="red-panda",
        name=tr_later("Red panda"),
        fact=tr_later(
            "A red panda eats mostly bamboo. When it is cold, it wraps itself in its tail like a blanket."
        ),
        climates=("blossom", "autumn"),
        habitats=(Habitat.WOODS,),
        hours=Hours.ALWAYS,
        behaviour=Behaviour.WALKS,
        size_m=1.5,
        speeds_mps=(0.6, 3.5),
        group=(1, 2),
        shy_m=14,
        voice=Voice.CHATTER,
        rare=True,
    ),
)
SPECIES_BY_ID = {species.id: species for species in SPECIES}
