"""TextField: one line of text with a cursor and a selection."""

import copy
import re

from ..codes.codes import MAX_TEXT_LENGTH
from ..codes.pasted import on_one_line
from . import clipboard
from .signal import Signal


class TextField:
    def __init__(self, text: str = "", most_letters: int = MAX_TEXT_LENGTH + 1) -> None:
        """The default is past a code's limit, so that an overlong paste is refused, and not cut to fit."""
        self._most_letters = most_letters
        self.text = ""
        self.cursor = 0
        self.anchor = 0
        """The other end of the selection."""
        self.first_shown = 0
        self.composing = ""
        """What an input method is putting together at the cursor. It is no part of `text` yet."""
        self._undo = text
        self.set(text)

    def set(self, text: str) -> None:
        """Replace the text and select it all, so that typing starts afresh."""
        self.text = text
        self.anchor = 0
        self.cursor = len(text)

    @property
    def selection(self) -> tuple[int, int]:
        return min(self.anchor, self.cursor), max(self.anchor, self.cursor)

    def insert(self, text: str) -> None:
        start, end = self.selection
        if end - start > 1 or len(text) > 1:
            self._undo = self.text
        text = re.sub(r"[\x00-\x1f]+", " ", on_one_line(text[: 2 * MAX_TEXT_LENGTH].replace("\0", "")))
        text = text[: max(self._most_letters - len(self.text) + end - start, 0)]
        self.text = self.text[:start] + text + self.text[end:]
        self.anchor = self.cursor = min(start + len(text), len(self.text))

    def with_composition(self) -> "TextField":
        """A copy for showing: what is being composed is in its text, and is its selection."""
        preview = copy.copy(self)
        preview.insert(self.composing)
        preview.anchor, _ = self.selection
        return preview

    def move_to(self, position: int, select: bool) -> None:
        self.cursor = min(max(position, 0), len(self.text))
        if not select:
            self.anchor = self.cursor

    def edit(self, signal: Signal) -> None:
        self.composing = signal.composing or ""
        start, end = self.selection
        match signal.edit:
            case "left" | "right" if start != end and not signal.shift:
                self.move_to(start if signal.edit == "left" else end, False)
            case "left" | "right":
                self.move_to(self._step(signal.edit == "right", signal.ctrl), signal.shift)
            case "home" | "end":
                self.move_to(len(self.text) if signal.edit == "end" else 0, signal.shift)
            case "backspace" | "delete":
                if start == end:
                    self.move_to(self._step(signal.edit == "delete", signal.ctrl), True)
                self.insert("")
            case "all":
                self.set(self.text)
            case "copy" | "cut":
                clipboard.put(self.text[start:end] or self.text)
                if signal.edit == "cut":
                    self.insert("")
            case "paste" if pasted := clipboard.get():
                self.insert(pasted)
            case "undo":
                earlier = self._undo
                self._undo = self.text
                self.set(earlier)
            case _ if signal.text:
                self.insert(signal.text)

    def _step(self, forward: bool, by_word: bool) -> int:
        rest = self.text[self.cursor :] if forward else self.text[: self.cursor][::-1]
        word = re.match(r"\W*\w*", rest)
        distance = word.end() if by_word and word else 1
        return self.cursor + (distance if forward else -distance)
