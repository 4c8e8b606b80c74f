"""Many awkward texts, and how Farshore reads them. It imports nothing, so any version can run it."""

PIECES = (
    *("mum", "pen", "4", "65", "m3", "1234", "d", "s", "des", "cla", "i", "bcdf", "é"),
    *("island", "classic", "desert", "sketch", "real", "plus", "check", "check word", "seed:", "world:"),
    *("size", "h", "wrap", "at", "time", "dune", "in", "arid", "climate", "land"),
    *("4+classic-size-33-check-7436", "4 classic size 33 check 7436", "a+desert-check-1234"),
    "amber-fox-ridge+island-at-512.5-880-facing-270-tilt-m5-time-1830-check-1307",
    *("Welt:", "Code:", "Welt: 42", "Prüfwort: little panther", "Tier: little panther", "holiday.png"),
)
JOINS = ("+", "+", "-", "-", " ", " ", "", " · ", "\n")


def readings(parse_code, format_code, dice, count):
    for _ in range(count):
        text = dice.choice(PIECES)
        for _ in range(dice.randint(1, 5)):
            text += dice.choice(JOINS) + dice.choice(PIECES)
        try:
            yield format_code(*parse_code(text))
        except ValueError:
            yield "refused"
