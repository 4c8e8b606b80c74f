"""The pictures of one page of the voyage. They have their own thread, so no save waits for them."""

from collections.abc import Callable, Hashable
from concurrent.futures import Future, ThreadPoolExecutor

import pygame

from ...errors import StorageError
from ...storage.pictures import read_picture
from ...ui.surfaces import as_surface

Size = tuple[int, int]
Finish = Callable[[pygame.Surface], pygame.Surface]


class PagePictures:
    def __init__(self) -> None:
        self._reader = ThreadPoolExecutor(1)
        self._pictures: dict[Hashable, Future[pygame.Surface | None]] = {}
        self._wanted: set[Hashable] = set()
        self._some_are_missing = False
        self.were_all_shown = False
        """In the last frame."""

    def get(
        self,
        name: Hashable,
        size: Size,
        read: Callable[[], bytes | None],
        finish: Finish = lambda picture: picture,
    ) -> pygame.Surface | None:
        """None until it is ready, or if it cannot be read."""
        key = name, size
        self._wanted.add(key)
        if key not in self._pictures:
            self._pictures[key] = self._reader.submit(_picture_from, read, size, finish)
        picture = self._pictures[key]
        if picture.done():
            return picture.result()
        self._some_are_missing = True
        return None

    def end_frame(self) -> None:
        """Give up those that it did not ask for."""
        for key in self._pictures.keys() - self._wanted:
            self._pictures.pop(key).cancel()
        self.were_all_shown = not self._some_are_missing
        self._wanted = set()
        self._some_are_missing = False

    def close(self) -> None:
        self._reader.shutdown(wait=False, cancel_futures=True)


def _picture_from(read: Callable[[], bytes | None], size: Size, finish: Finish) -> pygame.Surface | None:
    try:
        return finish(as_surface(read_picture(read() or b"", "", size, "RGB")[0]))
    except (StorageError, MemoryError):
        return None
