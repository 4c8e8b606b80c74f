"""The ferry keeper, who meets every boat."""

import numpy as np

from ...language import tr_later
from ...modelling.carpentry import Carpentry
from ...modelling.masonry import TIMBER, pennant
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import COLOUR, WHITE, Mesh, hoop, join, place, post, weathered
from ...modelling.trinkets import RED, bell_mesh
from ...modelling.turnery import turned
from ..waysides.parts import BURIED_M, STRAW
from .folk.buildings import EAVES_M, roof_of, walls
from .folk.gestures import Posture
from .folk.outfit import CREAM, GOLD, INK, SKINS, WOOD, Outfit, coat, hat, stick
from .lines import Choice, Cue, Line
from .role import Role

_NAVY, _SKY = rgb("2c4a86"), rgb("5aa7dc")


def _outfit() -> Outfit:
    cap = hat([(0.4, 0.12), (0.58, 0.3), (0, 0.38)], _NAVY, WHITE, badge=GOLD)
    peak = Carpentry()
    peak.face(
        INK, (-0.34, 0, -0.2), (0.34, 0, -0.2), (0.24, -0.03, -0.62), (-0.24, -0.03, -0.62), both_sides=True
    )
    blade = turned([(0, 0.85), (0.19, 1.05), (0.22, 1.5), (0, 1.62)], 4, WHITE, RED)
    oar = join(stick(WOOD, 0.035, (0, -0.55, 0), (0, 0.2, 0), (0, 0.9, 0)), place(blade, scale=(1.2, 1, 0.3)))
    return Outfit(
        skin=SKINS[2],
        hair=WHITE,
        sleeves=_NAVY,
        coat=coat(_NAVY, _NAVY, _NAVY, RED, 1.08, GOLD),
        hat=join(cap, peak.mesh()),
        tool=oar,
    )


def _home(palette: Palette) -> Mesh:
    buoy = hoop(0.3, 0.09, 8, WHITE)
    buoy[np.arange(len(buoy)) // 8 % 2 == 0, :, COLOUR] = RED
    roof = roof_of([(1.95, 0), (2.5, -0.1), (1.7, 0.4), (0.85, 0.9), (0, 1.4)], 4, TIMBER, _SKY, WHITE, _SKY)
    mast = join(post(0.04, EAVES_M + 1.3, EAVES_M + 2.6, TIMBER, 4), pennant(palette, EAVES_M + 2.6, 1.1))
    return join(walls(4, CREAM, _NAVY), roof, mast, place(buoy, (1.0, 1.1, -1.55), scale=0.85))


def _workplace(palette: Palette) -> Mesh:
    gallows = stick(TIMBER, 0.06, (0, BURIED_M, 0.3), (0, 0.9, 0.3), (0, 1.9, 0.3), (0, 1.9, -0.25))
    rope = turned([(0.42, 0), (0.4, 0.12), (0.3, 0.2), (0.16, 0.1)], 7, STRAW)
    return join(gallows, place(bell_mesh(), (0, 1.84, -0.1), scale=0.42), place(weathered(rope), (0, 0, 0.3)))


_LOOKING_OUT = Posture(1.8, bow_deg=6, nod_deg=-12, free_hand=(0.24, 1.4, 0.5))
_WORK = (
    _LOOKING_OUT._replace(twist_deg=-70),
    _LOOKING_OUT._replace(twist_deg=-35),
    _LOOKING_OUT._replace(twist_deg=5),
)

FERRY_KEEPER = Role(
    id="ferry-keeper",
    # Translators: it follows a name, and must suit anyone.
    title=tr_later("ferry keeper"),
    names=("Marin", "Robin", "Kai", "Noa", "Jules", "Morgan"),
    outfit=_outfit,
    home=_home,
    workplace=_workplace,
    work=_WORK,
    voice_hz=196,
    lines=(
        Line(
            tr_later("The lamplighter? You have just missed her. The jetty is still warm."),
            Cue.JUST_MISSED_HER,
        ),
        Line(
            tr_later("The lamplighter left on Tuesday. She was being chased by a goose."), Cue.JUST_MISSED_HER
        ),
        Line(
            tr_later("The lamplighter said that somebody would come. She drew you. It is not very like."),
            Cue.JUST_MISSED_HER,
        ),
        Line(
            tr_later("The lamplighter has gone on. She said to say she went the other way."),
            Cue.JUST_MISSED_HER,
        ),
        Line(
            tr_later("You are gaining on the lamplighter. Her tea was still wobbling when I found it."),
            Cue.JUST_MISSED_HER,
        ),
        Line(
            tr_later("Ticket, please. No ticket? Good, I have never known what to do with them."), Cue.HELLO
        ),
        Line(tr_later("A boat! And exactly on time. I shall write the time down now."), Cue.HELLO),
        Line(tr_later("Welcome! Please form a line. Oh, very good."), Cue.HELLO),
        Line(tr_later("Anything to declare? I declare it is nice to see somebody."), Cue.HELLO),
        Line(tr_later("Mind the gap between the boat and the island. It is the wet part."), Cue.HELLO),
        Line(tr_later("Rule one: no running on the jetty. I made it up myself."), Cue.TALE, "rules"),
        Line(tr_later("Rule two: no falling off the jetty. I found that one out."), Cue.TALE, "rules"),
        Line(tr_later("Rule three: no laughing at people who fall off the jetty."), Cue.TALE, "rules"),
        Line(tr_later("Rule four: bring a towel. That is all the rules."), Cue.TALE, "rules"),
        Line(
            tr_later(
                "The old lamplighter has sailed on, and her beacons have gone out. Will you light them?"
            ),
            Cue.GLIDER_WAITS,
            then=tr_later(
                "She left a surprise for you at {place}. I promised not to say that it's a glider."
            ),
        ),
        Line(tr_later("The ferry is due any minute. It has been due since March."), Cue.TALE, "ferry"),
        Line(
            tr_later("I think I see the ferry! No, it's a speck in my eye. It's getting closer, though."),
            Cue.TALE,
            "ferry",
        ),
        Line(
            tr_later("I have read the rule book again. It says that I am meant to be driving it."),
            Cue.TALE,
            "ferry",
        ),
        Line(tr_later("So that's what the big boat in my shed is."), Cue.TALE, "ferry"),
        Line(
            tr_later("There is a prize for Ferry Keeper of the Year. I am also the judge."), Cue.TALE, "prize"
        ),
        Line(tr_later("The judge came round today. Very strict. Lovely hat."), Cue.TALE, "prize"),
        Line(
            tr_later("I tried to give the judge a biscuit. I was shocked, and I said no."), Cue.TALE, "prize"
        ),
        Line(tr_later("The results are in. I came second."), Cue.TALE, "prize"),
        Line(tr_later("The sea goes out twice a day without telling me. It always comes back, though.")),
        Line(tr_later("Lost property: one boot, one oar, and a wave that nobody came back for.")),
        Line(tr_later("You are passenger number one this week. Also the best one, so far.")),
        Line(tr_later("I know forty knots. I can undo three of them.")),
        Line(tr_later("The lamplighter never once waited for the ferry. I do admire her.")),
        Line(tr_later("Don't tell anyone, but I get seasick in the bath.")),
        Line(
            tr_later("For my records: are you here for work or for fun?"),
            choices=(
                Choice(tr_later("For work"), tr_later("Then I must warn you. Some fun may happen anyway.")),
                Choice(
                    tr_later("For fun"),
                    tr_later("Fun is allowed from morning to night. And from night to morning."),
                ),
            ),
        ),
        Line(
            tr_later("Would you like to hear my whistle?"),
            choices=(
                Choice(tr_later("Yes, please"), tr_later("Pfff. There is a shrimp in it.")),
                Choice(tr_later("Not now"), tr_later("Quite right. It is for emergencies and birthdays.")),
            ),
        ),
        Line(tr_later("The sun came up four minutes late today. I have had a word with it."), Cue.MORNING),
        Line(tr_later("Last call for the sun! It leaves from the west."), Cue.EVENING),
        Line(tr_later("We are closed for the night. But do go on talking."), Cue.NIGHT),
        Line(tr_later("Water belongs under the boats. I don't know who sent this."), Cue.RAIN),
        Line(tr_later("The view is delayed today. We are sorry for the trouble."), Cue.MIST),
        Line(tr_later("That rainbow is not on my timetable. I shall let it off this once."), Cue.RAINBOW),
        Line(tr_later("{place} is lit! I have put a tick beside it. My best tick."), Cue.JUST_LIT),
        Line(tr_later("Only {place} is still dark. My pencil is ready."), Cue.ONE_LEFT),
        Line(tr_later("Every beacon burning. No, I am not crying, it is sea spray."), Cue.ALL_LIT),
        Line(tr_later("So you fly now. I suppose I shall need a timetable for that too."), Cue.GLIDER),
        Line(tr_later("The gulls travel free. I have asked, but they only laugh."), Cue.LIVES_HERE, "gull"),
        Line(
            tr_later("The crabs here will not queue. They keep coming in from the side."),
            Cue.LIVES_HERE,
            "crab",
        ),
        Line(
            tr_later("There is a lighthouse at {place}, and it is dark. So it is just a house."),
            Cue.UNLIT,
            "lighthouse",
        ),
        Line(tr_later("{name} will tell you about a fish. Allow plenty of time."), Cue.NEIGHBOUR, "fisher"),
        Line(
            tr_later("{name} gave me a bun last spring. It makes a very good anchor."), Cue.NEIGHBOUR, "baker"
        ),
        Line(
            tr_later("{name} lives to the {direction}. Knock softly, or not at all."),
            Cue.NEIGHBOUR,
            "shepherd",
        ),
        Line(tr_later("{name} once hid in my hat. I was wearing it at the time."), Cue.NEIGHBOUR, "child"),
        Line(tr_later("{name} painted my picture. I am the dot."), Cue.NEIGHBOUR, "painter"),
    ),
)
