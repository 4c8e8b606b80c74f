"""The stargazer, high up and under an open sky."""

from ...language import tr_later
from ...world.world import Cover
from .lines import Choice, Cue, Line
from .role import Role

STARGAZER = Role(
    id="stargazer",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("stargazer"),
    names=("Vega", "Nova", "Mika", "Rigel", "Lumi", "Yuki"),
    suits=lambda land: (land.height_share > 0.35) & ~land.is_on(Cover.FOREST),
    errands=("bearing", "rings"),
    voice_hz=294,
    lines=(
        Line(tr_later("Oh! A visitor from Earth. How is it down there?"), Cue.HELLO),
        Line(tr_later("Goodness, you are close. I'm not used to things being close."), Cue.HELLO),
        Line(tr_later("I have found a new planet! It is red, with seven black spots."), Cue.TALE),
        Line(tr_later("My planet has moved. And it seems to have six legs."), Cue.TALE),
        Line(tr_later("My planet has flown away. Science is very hard."), Cue.TALE),
        Line(tr_later("It's back, and it has brought a moon! With spots!"), Cue.TALE),
        Line(tr_later("Starlight travels for hundreds of years to get here. The least we can do is look.")),
        Line(tr_later("I know where ten thousand stars are. Have you seen my other sock?")),
        Line(tr_later("Any two stars make a stick. It is the commonest picture in the sky.")),
        Line(tr_later("The whole world is spinning, you know. That is why I spill things.")),
        Line(tr_later("You are made of old stars. So is porridge, but don't let that spoil it.")),
        Line(
            tr_later(
                "The lamplighter says that stars are beacons on islands a long way off. "
                "I can't prove her wrong."
            )
        ),
        Line(tr_later("I looked down once. There were feet.")),
        Line(
            tr_later("I have a star left over with no name. What shall we call it?"),
            choices=(
                Choice(tr_later("Twinkle"), tr_later("Lovely. That makes four hundred of those.")),
                Choice(tr_later("Sausage"), tr_later("Sausage it is. Sailors will steer by it.")),
            ),
        ),
        Line(
            tr_later("Do you think there is anyone out there?"),
            choices=(
                Choice(tr_later("I think so"), tr_later("So do I. I wave every night, just in case.")),
                Choice(tr_later("Probably not"), tr_later("That is just what they say about us.")),
            ),
        ),
        Line(tr_later("Good night! Oh, is it morning? Then good night."), Cue.MORNING),
        Line(tr_later("Only one star out, and it's the one you mustn't look at."), Cue.MIDDAY),
        Line(tr_later("Nearly time! I get nervous in case they don't come."), Cue.EVENING),
        Line(tr_later("Look up. No, that's all. Just look up."), Cue.NIGHT),
        Line(tr_later("The sky is leaking. I expect it's all those little holes."), Cue.RAIN),
        Line(
            tr_later("The sky has put its green curtains up. I forget to breathe when it does that."),
            Cue.AURORA,
        ),
        Line(tr_later("A new star, very low down, just over {place}! Oh. Was that you?"), Cue.JUST_LIT),
        Line(
            tr_later("Join up all your beacons, and they make a picture. I think it's a potato."), Cue.ALL_LIT
        ),
        Line(tr_later("If you glide past the moon, do look at the back for me."), Cue.GLIDER),
        Line(tr_later("{animal}? You pointed a telescope at the ground? How daring."), Cue.HAS_SEEN),
        Line(
            tr_later("The big telescope is at {place}. Use the small end, I learnt that last year."),
            Cue.LANDMARK,
            "observatory",
        ),
        Line(tr_later("I once spent a whole night making a map of fireflies."), Cue.LIVES_HERE, "firefly"),
        Line(tr_later("The owl keeps asking who. I am more interested in why."), Cue.LIVES_HERE, "owl"),
        Line(
            tr_later("{name} gets up as I go to bed. We share a breakfast and call it supper."),
            Cue.NEIGHBOUR,
            "baker",
        ),
        Line(
            tr_later("{name} wants a timetable for the comets. The next is in seventy years."),
            Cue.NEIGHBOUR,
            "ferry-keeper",
        ),
    ),
)
