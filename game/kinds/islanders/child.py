"""The child, who has a den and likes to hide."""

from ...language import tr_later
from .lines import Choice, Cue, Line
from .role import Role

CHILD = Role(
    id="child",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("child"),
    names=("Pip", "Momo", "Kiki", "Lulu", "Ziggy", "Bean"),
    keenness=3.5,
    voice_hz=440,
    lines=(
        Line(tr_later("You can't see me. I've got my eyes shut."), Cue.HELLO),
        Line(tr_later("I'm a bush. Bushes can say hello, it's allowed."), Cue.HELLO),
        Line(tr_later("I've got a wobbly tooth. Look. Ook, ih obbles."), Cue.TALE),
        Line(tr_later("It goes all the way round now. Do you want a go?"), Cue.TALE),
        Line(tr_later("It came out! Now I can whithle."), Cue.TALE),
        Line(tr_later("I planted the tooth. I'm growing a crocodile."), Cue.TALE),
        Line(tr_later("I'm six and eleven twelfths. That's nearly a grown-up.")),
        Line(tr_later("I once hid so well that I missed my own birthday.")),
        Line(tr_later("This is my best stone. That's my second best. They don't know.")),
        Line(tr_later("I ran away from home once. But it's an island, so I came round again.")),
        Line(tr_later("I've got an invisible friend. You're standing on him.")),
        Line(tr_later("When I grow up I'm going to be a lamplighter. Or a horse.")),
        Line(tr_later("I can count to a hundred. One, two, skip a few, a hundred.")),
        Line(
            tr_later("Guess which hand."),
            choices=(
                Choice(tr_later("The left"), tr_later("Wrong! It's a beetle, and it's up my sleeve now.")),
                Choice(tr_later("The right"), tr_later("Yes! That's my right hand. You're good at this.")),
            ),
        ),
        Line(
            tr_later("Are you a pirate?"),
            choices=(
                Choice(tr_later("Arr!"), tr_later("I knew it! I won't tell, if I can be the parrot.")),
                Choice(tr_later("No, sorry"), tr_later("That's just what a pirate would say.")),
            ),
        ),
        Line(tr_later("I got dressed all by myself. Some of it is on the right way round."), Cue.MORNING),
        Line(tr_later("If anyone calls me in for my bath, I'm a rock."), Cue.EVENING),
        Line(tr_later("I'm not up late. I'm up very early for tomorrow."), Cue.NIGHT),
        Line(tr_later("I'm drinking the sky. It tastes of hat."), Cue.RAIN),
        Line(tr_later("The whole island is hiding! It's really good."), Cue.MIST),
        Line(tr_later("I've been to the end of the rainbow. It ran away, so I won."), Cue.RAINBOW),
        Line(tr_later("You made a fire at {place}! I'm not even allowed scissors."), Cue.JUST_LIT),
        Line(tr_later("I was a bit scared of the dark before. Only a bit. Thank you."), Cue.ALL_LIT),
        Line(tr_later("Can I have a go on your glider? What about now? What about now?"), Cue.GLIDER),
        Line(tr_later("{animal}! I can do that noise. But not while you're listening."), Cue.HAS_SEEN),
        Line(tr_later("You've got {thing}! Swap you for half a licked biscuit?"), Cue.HAS_FOUND),
        Line(
            tr_later("The big tree at {place} grew from my apple pip. Probably."), Cue.LANDMARK, "great-tree"
        ),
        Line(
            tr_later("{place} was already broken. I just want everyone to know that."), Cue.LANDMARK, "ruin"
        ),
        Line(tr_later("{name} is counting while I hide. It's been three days."), Cue.NEIGHBOUR, "shepherd"),
        Line(tr_later("{name} has a snail problem. I've been feeding it."), Cue.NEIGHBOUR, "gardener"),
        Line(tr_later("I put a ladybird on the telescope. {name} is so happy."), Cue.NEIGHBOUR, "stargazer"),
    ),
)
