"""The painter, who lives where there is a view."""

from ...language import tr_later
from .lines import Choice, Cue, Line
from .role import Role

PAINTER = Role(
    id="painter",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("painter"),
    names=("Indigo", "Cleo", "Remy", "Sol", "Andy", "Vivi"),
    suits=lambda land: land.has_a_view(0.15) | land.by_water,
    errands=("sketch",),
    voice_hz=330,
    lines=(
        Line(tr_later("Don't move! No, it's too late. You were perfect for a moment."), Cue.HELLO),
        Line(tr_later("You are standing in my view. Stay there, it needed something."), Cue.HELLO),
        Line(tr_later("Disaster! I have run out of blue. The sea will have to be green."), Cue.TALE),
        Line(tr_later("Now the green has gone too. The hills will have to be pink."), Cue.TALE),
        Line(tr_later("There is only white left. I am calling it “Goose in the Fog”."), Cue.TALE),
        Line(tr_later("The goose is my finest work. If only I could find where I put it."), Cue.TALE),
        Line(tr_later("I have asked the sea to hold still. It waved.")),
        Line(tr_later("I dipped my brush in my tea again. The tea is much improved.")),
        Line(tr_later("Hands are so hard to paint. That is why all my people have pockets.")),
        Line(tr_later("When a picture goes wrong, I add a bird. This one has ninety birds.")),
        Line(tr_later("Look at a shadow, really look. It is never just grey.")),
        Line(tr_later("I tried to paint the lamplighter. All I got was one boot, leaving.")),
        Line(tr_later("I sat on my best sunset. Now it follows me everywhere.")),
        Line(
            tr_later("Be honest. What do you think of my picture?"),
            choices=(
                Choice(
                    tr_later("It's wonderful"), tr_later("Thank you! Wait till you see it the right way up.")
                ),
                Choice(tr_later("What is it?"), tr_later("Oh. I was hoping you would know.")),
            ),
        ),
        Line(
            tr_later("Shall I paint you looking brave, or looking clever?"),
            choices=(
                Choice(tr_later("Brave"), tr_later("Then I shall need a dragon. Could you do both parts?")),
                Choice(tr_later("Clever"), tr_later("Think of a hard sum. No, now you look like a pudding.")),
            ),
        ),
        Line(tr_later("Morning light! It only lasts until I have found my brush."), Cue.MORNING),
        Line(
            tr_later("Here comes the sunset. If I used that much orange, people would complain."), Cue.EVENING
        ),
        Line(tr_later("I do my best work at night. Nobody can prove that I don't."), Cue.NIGHT),
        Line(tr_later("It was an oil painting. Now it is a watercolour."), Cue.RAIN),
        Line(tr_later("Somebody has rubbed out my view!"), Cue.MIST),
        Line(tr_later("Seven colours, and not once over the lines. Show-off."), Cue.RAINBOW),
        Line(tr_later("You lit {place}! Now I must add a yellow dot to eleven pictures."), Cue.JUST_LIT),
        Line(tr_later("You have painted the whole island with light. Do sign it."), Cue.ALL_LIT),
        Line(tr_later("Is that {thing}? Hold it up. No, in front of your face. Perfect."), Cue.HAS_FOUND),
        Line(tr_later("When you glide over, go slowly. I have only painted your feet."), Cue.GLIDER),
        Line(tr_later("I have painted {place} nine times. It never dries."), Cue.LANDMARK, "waterfall"),
        Line(
            tr_later("A butterfly sat on my flower picture. It is my best review yet."),
            Cue.LIVES_HERE,
            "butterfly",
        ),
        Line(tr_later("{name} is my favourite model. Six hours without moving!"), Cue.NEIGHBOUR, "shepherd"),
        Line(
            tr_later("{name} wants that fish painted life size. I need a bigger island."),
            Cue.NEIGHBOUR,
            "fisher",
        ),
        Line(
            tr_later("{name} lent me a pear to paint. It is now a picture of a stalk."),
            Cue.NEIGHBOUR,
            "gardener",
        ),
    ),
)
