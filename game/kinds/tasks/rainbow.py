"""The waterfall's rainbow: it hangs in pieces, which line up from just one spot."""

from collections.abc import Iterator

from ...geometry.easing import smooth
from ...geometry.points import Point, part_way, raised
from ...language import tr_later
from ...modelling.masonry import PALE
from ...modelling.shapes import lathe, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import trinket
from ...world.world import EYE_M
from ..landmarks.waterfall import WATERFALL, rainbow_mesh
from ..uses import Noise
from .props import GOAL_RING, GOLD
from .stage import State, TaskStage
from .task import Task, TaskMove
from .yard import Yard

_STONES = 5
_ROUNDS = 3
_PIECES = 6
_PIECE_DEG = 180 // _PIECES
_DEPTHS = (0.45, 1.0, 0.6, 0.9, 0.5, 0.75)  # as shares of the way from the eye to the whole rainbow
_SIZE = 0.48
_WHOLE_S = 2.5  # it stays mended for this long
_PIECE = trinket(lambda: rainbow_mesh(0, _PIECE_DEG))
_STONE = trinket(lambda: weathered(lathe([(1.0, -0.8), (0.9, 0.12), (0, 0.15)], 9, PALE)))


class BrokenRainbow(Task):
    """Its state is how many times it has been mended."""

    id = "rainbow"
    landmark = WATERFALL
    wish = tr_later("The rainbow is in pieces. From one of the rings it looks whole.")
    hint = tr_later("Stand in each golden ring in turn, and look at the rainbow until its pieces join up.")
    start = (0,)

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._stones = yard.arc(_STONES, 2.8, 180)
        self.focus = self._stones[_STONES // 2]
        self._right_stones = yard.dice.shuffled(self._stones)[:_ROUNDS]
        self._depths = [yard.dice.shuffled(_DEPTHS) for _ in range(_ROUNDS)]
        ground_m = max(
            self.site.on_the_ground(self.world, ahead, right)[1] for ahead in (0, 4) for right in (-4, 4)
        )
        self._middle = self.site.at(4, 0, max(ground_m - self.site.y, 0) + 1.8)

    def moves(self, state: State) -> Iterator[TaskMove]:
        (mended,) = state
        stone, top = self._right_stones[mended], raised(self._middle, 1)
        praise = tr_later("You mended it! Here comes another. Try a different ring.")
        yield TaskMove(
            stone,
            (mended + 1,),
            noise=Noise.TUNE,
            reply=praise,
            reach_m=1.3,
            look_at=top,
            within_deg=40,
            any_pitch=True,
        )

    def score(self, state: State) -> tuple[int, int]:
        return state[0], _ROUNDS

    def _piece(self, round_: int, piece: int) -> tuple[Point, float]:
        """Its middle and its scale. A piece that is nearer is smaller, so from the right stone all match."""
        if round_ == _ROUNDS:
            return self._middle, _SIZE
        depth = self._depths[round_][piece]
        return part_way(raised(self._right_stones[round_], EYE_M), self._middle, depth), _SIZE * depth

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        for stone in self._stones:
            yield stage.put(_STONE, stone, 0.9)
            yield stage.put(GOAL_RING, raised(stone, 0.45), 0.95, GOLD)
        for piece in range(_PIECES):
            middle, size = self._piece(stage.state[0], piece)
            if stage.since_s < _WHOLE_S + 1:  # the pieces join, and then part again
                was, was_size = self._piece(stage.before[0], piece)
                joined, parted = smooth(stage.since_s), smooth(stage.since_s - _WHOLE_S)
                middle = part_way(part_way(was, self._middle, joined), middle, parted)
                whole_size = was_size + (_SIZE - was_size) * joined
                size = whole_size + (size - whole_size) * parted
            yield stage.put(_PIECE, middle, size, roll_deg=-piece * _PIECE_DEG)
