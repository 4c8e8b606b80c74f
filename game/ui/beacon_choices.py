"""The stars to choose from, while the player stands by a lit beacon."""

from ..geometry.angles import heading_deg_of
from ..geometry.easing import clamp
from ..kinds.landmarks.table import monuments_of, star_over
from ..play.game import Game
from ..play.interactions.choosing import Choosing
from . import hud, theme
from .painter import Painter
from .wayfinding import OnScreen

_STAR_UNITS = 26
_GROWTH_UNITS = 14  # while it is looked at
_GROWTH_STEPS = 7
_BELOW_THE_COMPASS = 150


def draw_choices(
    painter: Painter, game: Game, choosing: Choosing, heading_deg: float, on_screen: OnScreen
) -> None:
    """Each shows through hills and trees. The compass has them too, to say where to turn."""
    body = game.body
    room = painter.room
    monuments = monuments_of(game.world)
    for number in choosing.choices:
        landmark = game.world.landmarks[number]
        hud.star_on_the_compass(
            painter, heading_deg_of(landmark.x - body.x, landmark.z - body.z), heading_deg
        )
        at = on_screen(star_over(monuments[number]))
        if at is None or not room.left < at[0] < room.right:
            continue
        x, y = at[0], clamp(at[1], _BELOW_THE_COMPASS, room.centery + 20)
        is_chosen = number == game.expedition.chosen
        is_looked_at = number == choosing.looked_at
        share = 1.0 if is_chosen else choosing.looked_share if is_looked_at else 0.0
        size = _STAR_UNITS + _GROWTH_UNITS * round(share * _GROWTH_STEPS) / _GROWTH_STEPS
        if is_chosen:
            painter.icon("ring", x, y, size + 16, theme.TEXT, edge=theme.DARK)
        painter.icon("star", x, y, size, theme.ACCENT, edge=theme.DARK)
        if is_looked_at:
            away = hud.format_distance(game.world.scale.distance_m(game.distance_to(number)))
            hud.note(painter, f"{landmark.name} · {away}", x, y - 32, 0.5, room.width / 2)
