"""The climber, camped among the heights."""

from ...language import tr_later
from ...world.world import Cover
from .lines import Choice, Cue, Line
from .role import Role

CLIMBER = Role(
    id="climber",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("climber"),
    names=("Alex", "Rocky", "Jo", "Kim", "Tenzin", "Max"),
    suits=lambda land: (land.height_share > 0.5) | land.is_on(Cover.SCREE, Cover.ROCK, Cover.SNOW),
    errands=("rings",),
    voice_hz=262,
    lines=(
        Line(tr_later("Hello up there! Sorry, habit. Hello along there!"), Cue.HELLO),
        Line(tr_later("You made it! And without ropes! Did you use the path? Clever."), Cue.HELLO),
        Line(
            tr_later("I am going to climb the highest peak here. Just as soon as I've checked my laces."),
            Cue.TALE,
        ),
        Line(tr_later("Laces are fine. But one should never climb on a day with a Y in it."), Cue.TALE),
        Line(tr_later("Can you keep a secret? I'm a tiny bit scared of heights."), Cue.TALE),
        Line(tr_later("I stood on a stool today. Scared the whole time, and I did it anyway."), Cue.TALE),
        Line(tr_later("I once climbed a mountain so steep that it had no other side.")),
        Line(tr_later("The top is always at the very end. I think that's bad planning.")),
        Line(tr_later("Arms tired? Just hang there and admire the rock. It costs nothing.")),
        Line(tr_later("I have never fallen. I have come down early a few times.")),
        Line(tr_later("This rope has been everywhere with me. I can't get the knot out.")),
        Line(tr_later("An island is just the top of a mountain. So we have both done very well.")),
        Line(tr_later("The lamplighter is ninety, and she passed me on a cliff. She was knitting.")),
        Line(
            tr_later("Which do you like best, going up or coming down?"),
            choices=(
                Choice(tr_later("Going up"), tr_later("Splendid! You do the ups, and I'll do the downs.")),
                Choice(tr_later("Coming down"), tr_later("Me too. I often start with that.")),
            ),
        ),
        Line(
            tr_later("Race you to the top?"),
            choices=(
                Choice(tr_later("Ready, go!"), tr_later("I'll give you a head start. Say, a week.")),
                Choice(tr_later("Maybe later"), tr_later("Then I win! Phew.")),
            ),
        ),
        Line(tr_later("I climbed out of bed this morning. By the north face."), Cue.MORNING),
        Line(tr_later("Even the sun is going down, and nobody calls it a quitter."), Cue.EVENING),
        Line(tr_later("I love the dark. You can't see how far down it is."), Cue.NIGHT),
        Line(tr_later("Rain! No climbing today. What a terrible, terrible shame. Biscuit?"), Cue.RAIN),
        Line(tr_later("I am above the clouds! Well, among them. They came to me."), Cue.MIST),
        Line(tr_later("What a wind! Hold on to something. Not me, I'm holding on to you."), Cue.WINDY),
        Line(
            tr_later("{place} is to the {direction}. Go on ahead, I'll guard the bottom."),
            Cue.UNLIT,
            "summit",
        ),
        Line(tr_later("You've been up {place}! What's it like? I mean, has it changed?"), Cue.LIT, "summit"),
        Line(tr_later("We did it! You did the walking, and I did the believing in you."), Cue.ALL_LIT),
        Line(tr_later("You jump off things? On purpose? I need to sit down."), Cue.GLIDER),
        Line(
            tr_later("You found {thing}! Every find makes your grip last longer. Nobody knows why."),
            Cue.HAS_FOUND,
        ),
        Line(
            tr_later("The ibex goes up cliffs with no hands. I think it's cheating."), Cue.LIVES_HERE, "ibex"
        ),
        Line(tr_later("I got stuck on a fence last week. {name} talked me down."), Cue.NEIGHBOUR, "child"),
        Line(
            tr_later("{name} grows climbing beans. They are already ahead of me."), Cue.NEIGHBOUR, "gardener"
        ),
        Line(
            tr_later("{name} painted me on a mountain top. I get dizzy looking at it."),
            Cue.NEIGHBOUR,
            "painter",
        ),
    ),
)
