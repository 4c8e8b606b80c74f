"""The lamplighter's seven letters, and the gift that comes with each."""

from dataclasses import dataclass

from ...language import tr_later


@dataclass(frozen=True)
class Gift:
    id: str
    """Saves know it by this, and it names its doodle."""
    name: str
    use: str
    """It may have the places `{use}`, `{jump}`, `{run}` and `{spyglass}`, for keys."""


@dataclass(frozen=True)
class Letter:
    words: str
    gift: Gift


FEATHER = Gift(
    "feather",
    tr_later("A goose feather"),
    tr_later("In a glide, press {use} to flap. You have three flaps in each flight."),
)
WHISTLE = Gift(
    "whistle",
    tr_later("A boat whistle"),
    tr_later("Stand facing deep water and press {use}. Your boat comes."),
)
LANTERN = Gift(
    "lantern",
    tr_later("Her spare lantern"),
    tr_later("It shows her footprints at some beacons, on old islands too. Follow them."),
)
BOOTS = Gift(
    "boots", tr_later("Bouncy boots"), tr_later("Keep {jump} held, and you bounce higher and higher.")
)
LENS = Gift(
    "lens",
    tr_later("A curious lens"),
    tr_later("In the spyglass ({spyglass}), sparks rise over the rarest animals that you have yet to see."),
)
RESIN = Gift("resin", tr_later("A pot of resin"), tr_later("Your grip never runs out."))
WIND = Gift(
    "wind", tr_later("A bottle of wind"), tr_later("In a boat, {run} uncorks it. Hold on to your hat.")
)

LETTERS = (
    Letter(
        tr_later(
            "Dear Whoever-you-are,\n"
            "I looked back and saw my beacons burning. I was so pleased that I rowed into a rock.\n"
            "Here is a feather. The goose said I could have it, more or less."
        ),
        FEATHER,
    ),
    Letter(
        tr_later(
            "Dear You-again,\n"
            "I always forget where I left my boat, so I taught it to come when I call. "
            "It took eleven years.\n"
            "Yours has learnt it too. Please do not teach it to roll over."
        ),
        WHISTLE,
    ),
    Letter(
        tr_later(
            "Dear Follower,\n"
            "People ask why I keep sailing on. I want to see what is behind the next wave. "
            "So far, another wave.\n"
            "Take my spare lantern. It shows where I have been, and what fell out of my pockets."
        ),
        LANTERN,
    ),
    Letter(
        tr_later(
            "Dear Young Legs,\n"
            "My knees have had a word with me. "
            "They say that we are ninety, and have I thought about chairs?\n"
            "These boots are too lively for us now. I am writing this from the top of a tree."
        ),
        BOOTS,
    ),
    Letter(
        tr_later(
            "Dear Friend,\n"
            "When I was small, my father's boat was lost in the dark, and somebody lit a fire. "
            "I never found out who. I have been saying thank you ever since.\n"
            "This lens finds shy things. It is how I met my badger."
        ),
        LENS,
    ),
    Letter(
        tr_later(
            "Dear Nearly-here,\n"
            "Last night your fire was so close that I could smell it. I almost waited. "
            "Then I thought: one more island, to be sure.\n"
            "The resin is for cliffs. Do not scratch your nose."
        ),
        RESIN,
    ),
    Letter(
        tr_later(
            "Dear Lamplighter,\n"
            "Yes, I mean you. That makes seven, and I am sure.\n"
            "I have dropped my anchor and put the kettle on. "
            "Sail to any new shore, and look for me at the landing."
        ),
        WIND,
    ),
)
"""In the order in which they come."""
