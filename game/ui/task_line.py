"""The one line that says what a beacon's task wants, and how far it has got."""

from pygame import FRect

from ..language import tr
from ..play.interactions.interaction import Offer
from ..play.interactions.tasks import HELP_WORDS, Tasks
from . import theme
from .painter import Painter
from .wayfinding import draw_offer

_WIDEST = 600
_ABOVE_THE_CODE = 50
_DOT = 15


def draw_task_line(
    painter: Painter, tasks: Tasks, with_hints: bool, offer: Offer | None = None, key: str = ""
) -> float:
    """With any offer just above it, where that hides less of the task. Returns the height that is free."""
    task = tasks.at_hand
    assert task is not None
    words = tr(english) if (english := tasks.words(with_hints)) else ""
    if tasks.offers_help and not (offer and offer.words == HELP_WORDS):
        words += "\n" + tr("Stuck? The fireflies at the beacon can do it for you.")
    top = painter.kept(_draw, words, *task.score(tasks.progress(task).state)) - theme.GAP / 2
    return painter.kept(draw_offer, key, tr(offer.words), top, True) if offer else top


def _draw(painter: Painter, words: str, right: int, parts: int) -> float:
    room = painter.room
    dots_width = parts * _DOT + 10 if parts > 1 else 0
    most = min(_WIDEST, room.width - 60 - dots_width)
    lines = [line for sentence in words.splitlines() for line in painter.even_lines(sentence, most)]
    if not lines:
        return room.bottom - _ABOVE_THE_CODE
    row = theme.BODY * theme.LINE_SPACING
    box = FRect(0, 0, painter.widest(lines) + dots_width + 28, len(lines) * row + 12)
    box.midbottom = room.centerx, room.bottom - _ABOVE_THE_CODE
    painter.panel(box, alpha=theme.HUD_ALPHA + 24)
    for number, line in enumerate(lines):
        painter.text(line, box.left + 14, box.top + 6 + (number + 0.5) * row)
    for number in range(parts if dots_width else 0):
        x = box.right - 12 - (parts - number - 0.5) * _DOT
        if number < right:
            painter.icon("star", x, box.centery, _DOT, theme.ACCENT)
        else:
            painter.icon("dot", x, box.centery, _DOT / 2, theme.MUTED)
    return box.top
