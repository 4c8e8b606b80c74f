"""The shepherd, up on the open grass."""

from ...language import tr_later
from ..waysides.kind import GREEN
from .lines import Choice, Cue, Line
from .role import Role

SHEPHERD = Role(
    id="shepherd",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("shepherd"),
    names=("Rowan", "Sasha", "Lou", "Arden", "Toni", "Bryn"),
    suits=lambda land: land.is_on(*GREEN) & (land.height_share > 0.15),
    errands=("stray",),
    voice_hz=220,
    lines=(
        Line(tr_later("Mm? I wasn't asleep. I was looking at the inside of my hat."), Cue.HELLO),
        Line(tr_later("Two legs. No wool. You are not one of mine."), Cue.HELLO),
        Line(tr_later("Time to count my sheep. One, two, three… zzz."), Cue.TALE),
        Line(tr_later("Where was I? Four, five… zzz."), Cue.TALE),
        Line(tr_later("New plan. I shall count the legs and share by four. Four, eight… zzz."), Cue.TALE),
        Line(tr_later("I have finished! I have some sheep."), Cue.TALE),
        Line(tr_later("All my sheep are called Mabel. It saves time.")),
        Line(tr_later("I once herded a cloud for two days. It was the best behaved of the lot.")),
        Line(tr_later("My stick is bent because it is tired too.")),
        Line(tr_later("I had a sheepdog. He has a job in town now.")),
        Line(tr_later("Mabel made this jumper. Well, she did the hard part.")),
        Line(tr_later("You walk a lot. Have you tried lying down? It gets you nowhere, beautifully.")),
        Line(tr_later("The lamplighter always crept past so as not to wake me. I miss not hearing her.")),
        Line(
            tr_later("Do you speak Sheep?"),
            choices=(
                Choice(tr_later("Baa"), tr_later("Goodness. We don't say that in front of the lambs.")),
                Choice(tr_later("Not a word"), tr_later("Then you are only one word behind.")),
            ),
        ),
        Line(
            tr_later("Am I dreaming you?"),
            choices=(
                Choice(tr_later("I'm real"), tr_later("That is what the giant turnip said.")),
                Choice(tr_later("Yes, you are"), tr_later("Oh, good. Then I needn't get up.")),
            ),
        ),
        Line(tr_later("Morning already? We only just had one yesterday."), Cue.MORNING),
        Line(tr_later("This is my midday nap. The last one was only practice."), Cue.MIDDAY),
        Line(tr_later("It's funny. I can never get to sleep at night."), Cue.NIGHT),
        Line(tr_later("Wool shrinks in the rain. By tonight they will all be lambs."), Cue.RAIN),
        Line(tr_later("Either this is mist, or a sheep is standing very close."), Cue.MIST),
        Line(tr_later("White sheep, white snow. I'm taking the day off."), Cue.SNOW),
        Line(tr_later("Was that you at {place}? It makes a lovely night light."), Cue.JUST_LIT),
        Line(tr_later("You lit them all? I feel worn out just hearing it."), Cue.ALL_LIT),
        Line(tr_later("{animal}, you say? Sounds like a funny sort of sheep."), Cue.HAS_SEEN),
        Line(
            tr_later("If you meet a sheep out there, say I sent you. She won't care."),
            Cue.LIVES_HERE,
            "sheep",
        ),
        Line(tr_later("I tried to shear a hedgehog once. Once."), Cue.LIVES_HERE, "hedgehog"),
        Line(
            tr_later("The giant at {place} has not moved in a thousand years. My hero."),
            Cue.LANDMARK,
            "giant",
        ),
        Line(
            tr_later("{name} goes up things and then comes down again. I just stay down."),
            Cue.NEIGHBOUR,
            "climber",
        ),
        Line(
            tr_later("{name} stays up all night. I do the sleeping for both of us."),
            Cue.NEIGHBOUR,
            "stargazer",
        ),
        Line(
            tr_later("{name} gave me a clock that rings. I keep it in the sea."),
            Cue.NEIGHBOUR,
            "ferry-keeper",
        ),
    ),
)
