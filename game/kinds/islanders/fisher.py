"""The fisher, down by the water."""

from ...language import tr_later
from .lines import Choice, Cue, Line
from .role import Role

FISHER = Role(
    id="fisher",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("fisher"),
    names=("Finn", "Dani", "Bo", "Lee", "Marlo", "Gil"),
    suits=lambda land: land.by_water,
    errands=("buoys",),
    voice_hz=180,
    lines=(
        Line(tr_later("Shh. You'll wake the worm."), Cue.HELLO),
        Line(tr_later("Hello. There, that's my talking done for the week."), Cue.HELLO),
        Line(tr_later("Nearly caught a fish once. Long as my arm."), Cue.TALE),
        Line(tr_later("That fish I told you about. Long as a boat, it was."), Cue.TALE),
        Line(tr_later("When that fish jumped, the sea went down a bit."), Cue.TALE),
        Line(tr_later("Truth is, we may be standing on it."), Cue.TALE),
        Line(tr_later("Caught a left boot on Monday. I'm staying for the right one.")),
        Line(tr_later("Same worm for nine years. We're friends now.")),
        Line(tr_later("I don't use a hook. It only upsets them.")),
        Line(tr_later("…"), then=tr_later("Good chat.")),
        Line(tr_later("Fish go about in schools. That's why they're cleverer than me.")),
        Line(tr_later("The lamplighter sat by me a whole day and said nothing. Best friend I ever had.")),
        Line(tr_later("The secret is to think like a fish. Mostly that's “oh, water”.")),
        Line(
            tr_later("Guess how many I've caught today."),
            choices=(
                Choice(tr_later("Ten?"), tr_later("Close. Only ten out.")),
                Choice(tr_later("None?"), tr_later("Who's been talking? Was it the worm?")),
            ),
        ),
        Line(
            tr_later("Want half my sandwich?"),
            choices=(
                Choice(
                    tr_later("What's in it?"), tr_later("Hm. Either cheese, or I've brought the wrong tin.")
                ),
                Choice(tr_later("No, thank you"), tr_later("That's what the fish said.")),
            ),
        ),
        Line(tr_later("Too early. They're not up yet."), Cue.MORNING),
        Line(tr_later("They don't bite at midday. They go home for lunch."), Cue.MIDDAY),
        Line(tr_later("Had the moon in my bucket once. Put it back."), Cue.NIGHT),
        Line(tr_later("No use in the rain. They all shelter under the boats."), Cue.RAIN),
        Line(tr_later("Thick, this. Saw a fish swim past my ear."), Cue.MIST),
        Line(tr_later("Bit of a breeze. Caught my own hat twice."), Cue.WINDY),
        Line(tr_later("Saw {place} light up. Nearly said something."), Cue.JUST_LIT),
        Line(tr_later("Just {place} to go. Don't let it get away."), Cue.ONE_LEFT),
        Line(tr_later("All lit. Not bad."), Cue.ALL_LIT, then=tr_later("Sorry. Got carried away there.")),
        Line(tr_later("{animal}, eh? I saw a bigger one."), Cue.HAS_SEEN),
        Line(
            tr_later("There's a whale off this island. About the size of that fish's baby."),
            Cue.LIVES_HERE,
            "whale",
        ),
        Line(
            tr_later("The heron stands still all day and catches loads. Must be the legs."),
            Cue.LIVES_HERE,
            "heron",
        ),
        Line(tr_later("The otter left me a fish last week. Out of pity."), Cue.LIVES_HERE, "otter"),
        Line(tr_later("Threw the fish some bread from {name}. They threw it back."), Cue.NEIGHBOUR, "baker"),
        Line(
            tr_later("Biggest thing I ever landed was {name}. Fell off the jetty."),
            Cue.NEIGHBOUR,
            "ferry-keeper",
        ),
    ),
)
