"""The words that greet a beacon as it lights. They keep out of the way of its flame."""

from pygame import FRect

from ..kinds.landmarks.journal import journal_of
from ..kinds.landmarks.pillars import BEACON
from ..play.game import Game
from ..render.view import Camera
from ..ui import hud, theme
from ..ui.painter import Painter
from ..ui.wayfinding import OnScreen
from ..world.world import Landmark

_AFTER_S, _UNTIL_S = 1.2, 10.0  # the flame is seen first
_FLAME_M, _FLAME_HALF_WIDTH_M = 2.4, 0.8
_PAD = 10
_BUSY_HEIGHT = 120  # of an offer and a message
_WIDE = 560
_NARROW_SHARE = 0.28  # of the window
_BELOW_THE_COMPASS, _ABOVE_THE_CODE = 76, 50


class Banner:
    def __init__(self) -> None:
        self._place = 0

    @staticmethod
    def is_due(game: Game) -> bool:
        flare = game.flare
        return bool(flare and not game.expedition.ending_seen and game.time_s - flare.lit_at_s < _UNTIL_S)

    def show(
        self, painter: Painter, game: Game, camera: Camera, on_screen: OnScreen, is_busy_below: bool
    ) -> None:
        """It stays where it is until the flame comes behind it, and hides if it must."""
        assert game.flare is not None
        age_s = game.time_s - game.flare.lit_at_s
        if age_s < _AFTER_S:
            self._place = 0
            return
        mark = game.world.landmarks[game.flare.number]
        words = journal_of(mark)
        flame = flame_on_screen(mark, camera, on_screen)
        boxes = _places(painter, mark.name, words)
        floor = painter.room.bottom - _ABOVE_THE_CODE - (_BUSY_HEIGHT if is_busy_below else 0)
        fitting = [number for number, box in enumerate(boxes) if box.bottom < floor + 1]
        clear = [number for number in fitting if not (flame and boxes[number].colliderect(flame))]
        if not clear:
            return
        self._place = self._place if self._place in clear else clear[0]
        box = boxes[self._place]
        painter.opacity = min((age_s - _AFTER_S) * 3, (_UNTIL_S - age_s) * 2, 1)
        painter.panel(box, alpha=theme.HUD_ALPHA + 20)
        inside = box.inflate(-2 * _PAD, -2 * _PAD)
        painter.paragraph(mark.name, *inside.topleft, inside.width, theme.HEADING, theme.ACCENT, across=0.5)
        below = inside.top + painter.paragraph_height(mark.name, inside.width, theme.HEADING)
        painter.paragraph(words, inside.left, below, inside.width, across=0.5)
        painter.opacity = 1


def flame_on_screen(mark: Landmark, camera: Camera, on_screen: OnScreen) -> FRect | None:
    east, _, south = camera.axes[0]
    corners = [
        on_screen((mark.x + east * side_m, mark.height_m + BEACON.height_m + up_m, mark.z + south * side_m))
        for side_m in (-_FLAME_HALF_WIDTH_M, _FLAME_HALF_WIDTH_M)
        for up_m in (-0.2, _FLAME_M / 2, _FLAME_M)
    ]
    dots = [FRect(*corner, 1, 1) for corner in corners if corner]
    return dots[0].unionall(dots) if dots else None


def _places(painter: Painter, name: str, words: str) -> list[FRect]:
    """The best first: below, above, and to either side."""
    room = painter.room

    def box_of(width: float) -> FRect:
        inside = width - 2 * _PAD
        height = painter.paragraph_height(name, inside, theme.HEADING) + painter.paragraph_height(
            words, inside
        )
        return FRect(0, 0, width, height + 2 * _PAD)

    wide, narrow = box_of(_WIDE), box_of(round(room.width * _NARROW_SHARE))
    bottom = room.bottom - _ABOVE_THE_CODE
    return [
        wide.move_to(midbottom=(room.centerx, bottom)),
        wide.move_to(midtop=(room.centerx, _BELOW_THE_COMPASS)),
        narrow.move_to(topleft=(hud.MARGIN, _BELOW_THE_COMPASS)),
        narrow.move_to(topright=(room.right - hud.MARGIN, _BELOW_THE_COMPASS)),
    ]
