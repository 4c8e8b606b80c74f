"""The speech box: who is talking, and what they say, on a slip of paper at the foot of the screen."""

from pygame import FRect

from ..kinds.islanders.lamplighter import LAMPLIGHTER
from ..kinds.islanders.table import ROLES
from ..play.talk.conversation import Remark, Talker
from ..world.world import World
from . import theme
from .islander_pictures import portrait
from .painter import Painter
from .wish_pictures import wish_picture

FOOT_ROOM = 56
"""Left free under it, for the world's line."""
_MOST_WIDTH = 620
_MARGIN = 12
_PAD = 18
_TEXT_SIZE = 20
_LEAST_LINES = 2
_TAG_HEIGHT = 28
_PORTRAIT = 92
_PICTURE = 72


def draw_speech(
    painter: Painter, world: World, talker: Talker, remark: Remark, bottom: float, key: str = ""
) -> FRect:
    """`key` goes on to the next remark. Returns all that it covers."""
    width = min(painter.room.width - 2 * _MARGIN, _MOST_WIDTH)
    role = next((role for role in (*ROLES, LAMPLIGHTER) if role.id == talker.islander_id), None)
    indent = _PAD + (_PORTRAIT if role else 0)
    text_width = width - indent - _PAD - (_PICTURE + theme.GAP if remark.picture else 0)
    text_height = painter.paragraph_height(remark.text, text_width, _TEXT_SIZE)
    inner_height = max(text_height, _LEAST_LINES * _TEXT_SIZE * theme.LINE_SPACING)
    box = FRect(0, 0, width, inner_height + 2 * _PAD)
    box.midbottom = painter.room.centerx, bottom
    painter.panel(box, theme.PAPER, 255, theme.INK, corner=14)
    if role:
        painter.picture(
            portrait(role, painter.pixels(_PORTRAIT)), box.left + _PAD / 2, box.bottom - 1, down=1
        )
    painter.paragraph(
        remark.text, box.left + indent, box.centery - text_height / 2, text_width, _TEXT_SIZE, theme.INK
    )
    if remark.picture:
        picture = wish_picture(world, remark.picture, painter.pixels(_PICTURE))
        painter.picture(picture, box.right - _PAD, box.centery - 4, across=1, down=0.5)
    if key:
        _draw_tag(painter, key, box.right - _PAD, box.bottom, across=1)
    return box.union(_draw_tag(painter, talker.name, box.left + indent, box.top, across=0))


def _draw_tag(painter: Painter, words: str, x: float, y: float, across: float) -> FRect:
    """It sits astride the edge of the box."""
    width = painter.width_of(words) + 24
    tag = FRect(x - width * across, y - _TAG_HEIGHT / 2, width, _TAG_HEIGHT)
    painter.panel(tag, theme.INK, 255, corner=8)
    painter.text(words, *tag.center, colour=theme.PAPER, across=0.5)
    return tag
