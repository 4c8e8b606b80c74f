"""Every world that has a save, the most recently played first, with as little reading as may be.

A file is written after its world is played, so its date is the latest that its world can have been played.
The files are glanced at, newest first, until none that is left could belong on the page that is wanted.
Only that page's saves are read whole.
"""

import re
from bisect import insort
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from .save_format import Save
from .shelves import Shelf

FOLDER = "worlds"
STEM_LENGTH = 20
_OUR_NAME = re.compile(rf"[0-9a-f]{{{STEM_LENGTH}}}\.(json|bak)")
_SPARE_GLANCES = 24  # for files that are newer than their saves, as when a star was given later
_GLANCE_BYTES = 8192
_FACTS = re.compile(rb'"favourite": (true|false), "played_at": ([0-9]+(?:\.[0-9]+)?)[,}]')


@dataclass(slots=True)
class _Glance:
    played_at: float
    favourite: bool
    stem: str


def stem_of_save(name: str) -> str | None:
    """None for a file that is not a save, such as `worlds/homework.json`."""
    inside, _, own_name = name.partition("/")
    return own_name[:STEM_LENGTH] if inside == FOLDER and _OUR_NAME.fullmatch(own_name) else None


def _dates_on(shelf: Shelf) -> dict[str, float]:
    """By stem. A spare is never newer than its save, so it is dated only if it is alone."""
    spares: list[str] = []

    def is_a_save(name: str) -> bool:
        if name.endswith(".bak"):
            spares.append(name)
        return name.endswith(".json") and _OUR_NAME.fullmatch(name) is not None

    dates = {name[:STEM_LENGTH]: date for name, date in shelf.dates(FOLDER, is_a_save)}
    for name in spares:
        if name[:STEM_LENGTH] not in dates and _OUR_NAME.fullmatch(name):
            dates[name[:STEM_LENGTH]] = shelf.changed_at(f"{FOLDER}/{name}")
    return dates


class SaveList:
    def __init__(self, shelves: Sequence[Shelf], load: Callable[[str], Save | None]) -> None:
        self._shelves = shelves
        self._load = load
        self._dates: dict[str, float] = {}
        for shelf in shelves:
            for stem, date in _dates_on(shelf).items():
                self._dates[stem] = max(date, self._dates.get(stem, date))
        self._unseen = sorted(self._dates, key=self._dates.__getitem__)
        """The newest last."""
        self._seen: list[_Glance] = []
        """The most recently played first."""
        self._on_the_page: dict[str, Save] = {}

    def count(self, favourites: bool = False) -> int:
        """Of favourites, how many have been found so far."""
        return len(self._found(favourites)) if favourites else len(self._seen) + len(self._unseen)

    def is_sure_of(self, count: int, favourites: bool = False) -> bool:
        """Whether more glances would change neither the first `count` nor how many there are."""
        if not self._unseen:
            return True
        if favourites or len(self._seen) < count:
            return False
        return self._seen[count - 1].played_at >= self._dates[self._unseen[-1]]

    def glance_at_another(self) -> None:
        stem = self._unseen.pop()
        starts = [shelf.read_start(f"{FOLDER}/{stem}.json", _GLANCE_BYTES) for shelf in self._shelves]
        found = [facts for start in starts if (facts := _FACTS.search(start))]
        if len({facts[0] for facts in found}) == 1:
            self._add(_Glance(float(found[0][2]), found[0][1] == b"true", stem))
        elif save := self._load(stem):  # it is laid out otherwise, or its copies must be merged
            self._add(_Glance(save.played_at, save.favourite, stem))

    def page(self, start: int, count: int, favourites: bool = False) -> list[Save]:
        """The best that a few glances can tell. `is_sure_of` says whether more are needed."""
        while True:
            enough = len(self._seen) + count + _SPARE_GLANCES
            while len(self._seen) < enough and not self.is_sure_of(start + count, favourites):
                self.glance_at_another()
            before = len(self._seen)
            page = self.page_so_far(start, count, favourites)
            if len(self._seen) == before:  # none had to be left out
                return page

    def page_so_far(self, start: int, count: int, favourites: bool = False) -> list[Save]:
        page: dict[str, Save] = {}
        for glance in self._found(favourites)[start:]:
            if len(page) == count:
                break
            if save := self._on_the_page.get(glance.stem) or self._load(glance.stem):
                save.favourite = glance.favourite
                page[glance.stem] = save
            else:  # it is damaged, or newer
                self._seen.remove(glance)
        self._on_the_page = page
        return list(page.values())

    def set_favourite(self, stem: str, favourite: bool) -> None:
        """In this list alone."""
        for glance in self._seen:
            if glance.stem == stem:
                glance.favourite = favourite

    def _found(self, favourites: bool) -> list[_Glance]:
        return [glance for glance in self._seen if glance.favourite or not favourites]

    def _add(self, glance: _Glance) -> None:
        insort(self._seen, glance, key=lambda each: -each.played_at)
