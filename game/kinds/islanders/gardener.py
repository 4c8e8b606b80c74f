"""The gardener, wherever anything will grow."""

from ...language import tr_later
from ...world.world import Cover
from ..waysides.kind import GREEN
from .lines import Choice, Cue, Line
from .role import Role

GARDENER = Role(
    id="gardener",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("gardener"),
    names=("Sage", "Ash", "Wren", "Basil", "Juni", "Ren"),
    suits=lambda land: land.is_on(*GREEN, Cover.FOREST),
    errands=("source",),
    voice_hz=208,
    lines=(
        Line(tr_later("Mind the seedlings! No, those are weeds. Tread on those all you like."), Cue.HELLO),
        Line(tr_later("Hmph. Stand there much longer and I'll water you."), Cue.HELLO),
        Line(
            tr_later("There is a snail after my lettuces. I call him Gerald. I call him other things too."),
            Cue.TALE,
        ),
        Line(tr_later("I carried Gerald to the far side of the island. He was home before me."), Cue.TALE),
        Line(tr_later("No sign of Gerald today. Good. I hope nothing has happened to him."), Cue.TALE),
        Line(tr_later("Gerald has had babies. I've planted them a lettuce each. Not a word."), Cue.TALE),
        Line(tr_later("I talk to my plants. Mostly I say, “Is that the best you can do?”")),
        Line(tr_later("I pretend to want the weeds. It's the only thing that kills them.")),
        Line(tr_later("My carrot won first prize. It was the only carrot, but it fought hard.")),
        Line(tr_later("I planted an acorn today. Come back in a hundred years, and we'll have a swing.")),
        Line(tr_later("I don't like people. You can stay, you're about as quiet as a leek.")),
        Line(tr_later("The potatoes are watching us. They have eyes everywhere.")),
        Line(tr_later("The lamplighter took my best pot of thyme with her. She had better be watering it.")),
        Line(
            tr_later("Do you eat your greens?"),
            choices=(
                Choice(tr_later("Always"), tr_later("Monster. I knew some of them as babies.")),
                Choice(tr_later("Never"), tr_later("After all my hard work! Why do I bother?")),
            ),
        ),
        Line(
            tr_later("Smell this. Go on."),
            choices=(
                Choice(tr_later("Sniff"), tr_later("That's compost. The rose is in my other hand.")),
                Choice(tr_later("I'd rather not"), tr_later("Wise. You'd make a gardener.")),
            ),
        ),
        Line(tr_later("Dew on everything. Somebody has been watering without asking me."), Cue.MORNING),
        Line(
            tr_later("Too warm for the peas, too cold for the melons. Just right for grumbling."), Cue.MIDDAY
        ),
        Line(tr_later("I am not singing to the beans. I had something in my throat."), Cue.NIGHT),
        Line(tr_later("Rain. And I had just finished watering. It waits, you know."), Cue.RAIN),
        Line(tr_later("Snow! Now my garden looks as good as anyone's."), Cue.SNOW),
        Line(tr_later("I sowed poppies this morning. They'll look lovely on the next island."), Cue.WINDY),
        Line(tr_later("Since you lit {place}, my sunflowers don't know where to look."), Cue.JUST_LIT),
        Line(tr_later("You've missed a bit. {place}, to the {direction}."), Cue.ONE_LEFT),
        Line(tr_later("I've named a turnip after you. It's the highest honour I have."), Cue.ALL_LIT),
        Line(tr_later("If you must fall out of the sky, aim for the rhubarb. I never liked it."), Cue.GLIDER),
        Line(tr_later("{animal}? Which way was it going? Did it look hungry?"), Cue.HAS_SEEN),
        Line(tr_later("I put up a sign: “No hares”. They ate it."), Cue.LIVES_HERE, "hare"),
        Line(
            tr_later("At {place}, water comes out of the ground by itself. And I have to carry mine."),
            Cue.LANDMARK,
            "spring",
        ),
        Line(
            tr_later("{name} thinks I don't know whose flowers that honey comes from."),
            Cue.NEIGHBOUR,
            "beekeeper",
        ),
        Line(
            tr_later("My path is paved with buns from {name}. Twenty years, and not a crack."),
            Cue.NEIGHBOUR,
            "baker",
        ),
        Line(tr_later("{name} borrowed a worm nine years ago. I want it back."), Cue.NEIGHBOUR, "fisher"),
    ),
)
