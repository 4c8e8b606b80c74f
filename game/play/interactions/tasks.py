"""Tasks: play the task of the beacon that the player is at, notice when they are stuck, and help."""

import math
from collections.abc import Iterator
from functools import partial

from ...features.tasks import tasks_of
from ...geometry.angles import heading_deg_of, shortest_turn
from ...geometry.easing import ease
from ...kinds.tasks.task import Task, TaskMove
from ...kinds.uses import Noise
from ...language import tr_later
from ...world.world import EYE_M
from ..command import SLOW_WORK_TICKS, TICK_S, TICKS_PER_SECOND, Command
from ..events import GotOff, Used
from ..movement.riding import TURNING, Riding
from ..movement.walking import Walking
from ..player import Player
from ..task_progress import TaskProgress
from .interaction import Glance, Interaction, Offer
from .task_view import Guidance, TaskView

HELP_WORDS = tr_later("Let the fireflies do it")
HINT_TICKS, ARROW_TICKS, HELP_TICKS = (seconds * TICKS_PER_SECOND for seconds in (30, 45, 60))
"""Each comes after this long at a task without getting nearer to its end."""
_COMING_M, _LEAVING_M = 16.0, 36.0
_LOOKING_TICKS = 54  # a look counts when it has been held for this long
_HELPED_MOVE_TICKS = 40
_KINDLING_TICKS = 100  # from the last move to the flame
_REPLY_TICKS = 4 * TICKS_PER_SECOND
_SAME_LEVEL_M = 2.6
_BESIDE_DEG = 45.0  # a move that is beside the player counts as this far off their gaze
_BY_THE_BEACON_M, _BEFORE_THE_BEACON_M = 2.5, 8.0
_MOST_GAZE_PITCH_DEG = 35.0


class Tasks(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._expedition = self.around.expedition
        self._all = tasks_of(self.around.world)
        self._views = {number: TaskView(task) for number, task in self._all.items()}
        self.at_hand: Task | None = None
        """The one that the player is at."""
        self.solved: int | None = None
        """The number of a beacon that is to be lit in this tick."""
        self._number = 0
        self._moves: list[TaskMove] = []
        self._ticks = 0
        self._moved_at_ticks = 0
        self._reply = ""
        self._looked_at: TaskMove | None = None
        self._looked_ticks = 0
        self._waiting: dict[int, Task] = {}
        self._look_about()

    def progress(self, task: Task) -> TaskProgress:
        """A saved state that the task does not have, perhaps from another version, starts it afresh."""
        progress = self._expedition.tasks.get(task.site.id)
        if progress is None or progress.state not in task.moves_left:
            return TaskProgress(task.start, task.moves_left[task.start])
        return progress

    @property
    def looked_share(self) -> float:
        """From 0 to 1, while a look is being held."""
        return self._looked_ticks / _LOOKING_TICKS

    def words(self, with_hints: bool) -> str:
        """The one line about the task at hand, in English."""
        assert self.at_hand is not None
        progress = self.progress(self.at_hand)
        if progress.is_helped or not self._moves:
            return ""
        if self._reply and self._ticks - self._moved_at_ticks < _REPLY_TICKS:
            return self._reply
        is_new_to_the_telescope = self._is_at_the_telescope() and progress.state == self.at_hand.start
        needs_a_hint = progress.stuck_ticks >= HINT_TICKS or is_new_to_the_telescope
        return self.at_hand.hint if with_hints and needs_a_hint else self.at_hand.wish

    @property
    def offers_help(self) -> bool:
        if not (self.at_hand and self._moves):
            return False
        progress = self.progress(self.at_hand)
        return progress.stuck_ticks >= HELP_TICKS and not progress.is_helped

    def offer(self) -> Offer | None:
        if self.at_hand is None:
            return None
        site = self.at_hand.site
        away_m = math.dist(self.body.position, site.at(0))
        asks_for_help = (
            away_m < _BEFORE_THE_BEACON_M and self.body.faces(site.x, site.z, 25) and self.offers_help
        )
        move = self._move_in_reach()
        if asks_for_help and (move is None or away_m < _BY_THE_BEACON_M):
            return Offer(HELP_WORDS, self._accept_help)
        return Offer(move.words, partial(self._make, move)) if move else None

    def _is_in_reach(self, move: TaskMove) -> bool:
        x, y, z = move.spot
        is_level = abs(y - self.body.y) < max(_SAME_LEVEL_M, move.reach_m / 2)
        return is_level and self.body.away_m(x, z) < move.reach_m

    def _off_deg(self, x: float, z: float) -> float:
        body = self.body
        return abs(shortest_turn(heading_deg_of(x - body.x, z - body.z) - body.heading_deg))

    def _move_in_reach(self) -> TaskMove | None:
        """Of those that the use button makes, the one that is faced most squarely."""
        assert self.at_hand is not None
        if self.progress(self.at_hand).is_helped:
            return None
        chosen, least_deg = None, 50.0
        for move in self._moves:
            if move.words and self._is_in_reach(move):
                x, _, z = move.spot
                away_m = self.body.away_m(x, z)
                off_deg = min(self._off_deg(x, z), _BESIDE_DEG + away_m if away_m < move.beside_m else 180)
                if off_deg < least_deg:
                    chosen, least_deg = move, off_deg
        return chosen

    def _accept_help(self) -> None:
        assert self.at_hand is not None
        self._keep(self.progress(self.at_hand)._replace(is_helped=True))
        self._moved_at_ticks = self._ticks

    def _keep(self, progress: TaskProgress) -> None:
        assert self.at_hand is not None
        self._expedition.tasks[self.at_hand.site.id] = progress

    def _make(self, move: TaskMove) -> None:
        task = self.at_hand
        assert task is not None
        progress = self.progress(task)
        self._views[self._number].moved(progress.state, move, self._ticks)
        progress = progress._replace(state=move.after)
        if (left := task.moves_left[move.after]) < progress.fewest_left:
            progress = progress._replace(fewest_left=left, stuck_ticks=0)
        self._keep(progress)
        self._reply = move.reply
        self._take_up(task)
        self.around.events.append(Used(task.site.key_of(task.id), move.noise, move.note))

    def _take_up(self, task: Task) -> None:
        state = self.progress(task).state
        self.at_hand = task
        self._moves = [] if task.is_done(state) else list(task.moves(state))
        self._moved_at_ticks = self._ticks
        self._looked_at, self._looked_ticks = None, 0

    def catch_up(self) -> None:
        self._look_about()

    def _look_about(self) -> None:
        lit = self._expedition.lit
        waiting = {number: task for number, task in self._all.items() if number not in lit}
        if self.around.is_a_hunt:
            waiting = {}
        if waiting != self._waiting:
            self._waiting = waiting
            self.around.withheld = frozenset(key for task in self._waiting.values() for key in task.withheld)
        body = self.body
        is_here = not (self.player.is_only_looking or self.player.movement.is_only_a_camera)
        has_landed = is_here and not self.player.movement.is_in_the_air
        if task := self.at_hand:
            is_finishing = not self._moves or self.progress(task).is_helped
            has_left = not is_here or body.away_m(task.site.x, task.site.z) > _LEAVING_M
            if self._number not in waiting or (has_left and not is_finishing):
                self._views[self._number].came_at_ticks = math.inf
                self.at_hand = None
        for number, task in self._waiting.items():
            away_m = math.hypot(task.site.x - body.x, task.site.z - body.z)
            self._views[number].away_m = away_m
            is_nearer = self.at_hand is None or away_m < self._views[self._number].away_m
            is_begun = away_m < _LEAVING_M and self.progress(task).state != task.start
            if (away_m < _COMING_M or is_begun) and is_nearer and has_landed:
                self._number, self._reply = number, ""
                self._views[number].came_at_ticks = self._ticks
                self._take_up(task)

    def step(self, command: Command) -> None:
        self._ticks += 1
        self.solved = None
        if self._ticks % SLOW_WORK_TICKS == 0:
            self._look_about()
        if (task := self.at_hand) is None:
            return
        progress = self.progress(task)
        waited_ticks = self._ticks - self._moved_at_ticks
        if not self._moves:
            self._kindle(task, waited_ticks, command)
        elif progress.is_helped:
            if waited_ticks >= _HELPED_MOVE_TICKS:
                self._make(task.best_move(progress.state))
        else:
            self._keep(progress._replace(stuck_ticks=progress.stuck_ticks + 1))
            if (note := task.note_at((self._ticks - 1) * TICK_S, self._ticks * TICK_S)) is not None:
                self.around.events.append(Used(task.site.key_of(task.id), Noise.NOTE, note))
            self._notice_coming_and_looking()

    def _notice_coming_and_looking(self) -> None:
        move = next((each for each in self._moves if not each.words and self._is_being_made(each)), None)
        self._looked_ticks = self._looked_ticks + 1 if move and move is self._looked_at else 0
        self._looked_at = move
        if move and (move.look_at is None or self._looked_ticks >= _LOOKING_TICKS):
            self._make(move)

    def _is_being_made(self, move: TaskMove) -> bool:
        if not self._is_in_reach(move) or (move.at_the_telescope and not self._is_at_the_telescope()):
            return False
        if move.look_at is None:
            return True
        x, y, z = move.look_at
        body = self.body
        if move.any_pitch:
            return self._off_deg(x, z) < move.within_deg
        pitch = math.atan2(y - body.y - EYE_M, body.away_m(x, z))
        off_deg = math.hypot(self._off_deg(x, z) * math.cos(pitch), math.degrees(pitch) - body.pitch_deg)
        return off_deg < move.within_deg

    def _is_at_the_telescope(self) -> bool:
        movement = self.player.movement
        return isinstance(movement, Riding) and movement.ride.shows_the_stars and movement.is_settled

    def _kindle(self, task: Task, waited_ticks: int, command: Command) -> None:
        """A spark flies to the beacon, and the gaze follows it unless the player is busy."""
        body, site = self.body, task.site
        if self._is_at_the_telescope():
            self.player.change_to(Walking(body, self.around))
            self.around.events.append(GotOff())
        pitch_deg = math.degrees(math.atan2(site.y + 2.5 - body.y - EYE_M, body.away_m(site.x, site.z)))
        is_busy = command.forward or command.right or command.turn_deg or command.pitch_deg or command.lean
        is_in_view = abs(pitch_deg) < _MOST_GAZE_PITCH_DEG and self.player.movement.has_a_footing
        is_in_view &= body.away_m(site.x, site.z) < _LEAVING_M
        if waited_ticks > _KINDLING_TICKS // 3 and is_in_view and not is_busy:
            turn_deg = shortest_turn(heading_deg_of(site.x - body.x, site.z - body.z) - body.heading_deg)
            body.heading_deg = (body.heading_deg + turn_deg * TURNING / 2) % 360
            body.pitch_deg = ease(body.pitch_deg, pitch_deg, TURNING / 2)
        if waited_ticks >= _KINDLING_TICKS:
            self._views[self._number].lit_at_ticks = self._ticks
            self.at_hand = None
            self.solved = self._number

    def in_view(self, glance: Glance) -> Iterator[object]:
        now_ticks = self._ticks - glance.ago_ticks
        eye = glance.eye.x, glance.eye.y, glance.eye.z
        for number, view in self._views.items():
            if number in self._waiting or view.lit_at_ticks:
                if view.far_things is None or view.away_m < view.NEAR_M:
                    task = view.task
                    guidance = self._guidance(task) if task is self.at_hand else Guidance()
                    state = self.progress(task).state
                    yield from view.things(state, now_ticks, eye, self.body.heading_deg, guidance)
                else:
                    yield from view.far_things

    def _guidance(self, task: Task) -> Guidance:
        progress = self.progress(task)
        if not self._moves:
            return Guidance(kindled=min((self._ticks - self._moved_at_ticks) / _KINDLING_TICKS, 1.0))
        arrow = None
        if progress.stuck_ticks >= ARROW_TICKS and not progress.is_helped:
            arrow = task.pointer(task.best_move(progress.state), self.body.position)
        chosen = self._move_in_reach() if self.player.movement.has_hands_free else None
        looked_at = self._looked_at.look_at if self._looked_at else None
        return Guidance(
            chosen.spot if chosen else None, arrow, looked_at, self.looked_share, progress.is_helped
        )
