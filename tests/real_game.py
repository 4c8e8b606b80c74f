"""Work the real program's window with X key events, as a player would."""

import re
import subprocess
import tempfile
from pathlib import Path

from PIL import ImageGrab

from game.storage.save_format import decode
from tests.support import environment, wait_for

W_KEY, R_KEY = "25", "27"  # X's numbers for these positions, whatever is printed on them


class WindowOnScreen:
    def __init__(self, process, display, home, window_class="Farshore"):
        self.process = process
        self._env = environment(DISPLAY=display)
        self._home = home
        self._window_class = window_class
        # The title is set last, once the window that will stay is open.
        self.window = wait_for(self._titled_window, "the window")
        self.x("windowfocus", "--sync", self.window)

    def _titled_window(self):
        windows = self.x("search", "--onlyvisible", "--class", self._window_class).split()
        return next(
            (window for window in windows if self.x("getwindowname", window).strip() == "Farshore"), None
        )

    def x(self, *words):
        assert self.process.poll() is None, self.process.communicate()
        return subprocess.run(
            ["xdotool", *words], env=self._env, capture_output=True, text=True, timeout=30
        ).stdout

    def geometry(self):
        """Left, top, width and height."""
        found = dict(re.findall(r"(\w+)=(-?\d+)", self.x("getwindowgeometry", "--shell", self.window)))
        return tuple(int(found[name]) for name in ("X", "Y", "WIDTH", "HEIGHT"))

    def saves(self):
        try:
            saves = [decode(path.read_bytes()) for path in self._home.glob("worlds/*.json")]
        except FileNotFoundError:  # caught between the two renames of a save
            return self.saves()
        return sorted(saves, key=lambda save: save.played_at)

    def quit_from_the_pause_menu(self):
        """Gives what the program printed."""
        self.x("key", "Escape", "shift+Tab", "Return")  # which leaves for the title screen
        self.x("key", "shift+Tab", "shift+Tab", "Return")
        out, errors = self.process.communicate(timeout=60)
        assert self.process.returncode == 0 and "Traceback" not in errors, errors
        return out

    def _report_what_went_wrong(self):
        picture = Path(tempfile.mkdtemp(prefix="farshore-")) / "screen.png"
        ImageGrab.grab(xdisplay=self._env["DISPLAY"]).save(picture)
        print(f"The screen is in {picture}")
        for log in self._home.glob("logs/*"):
            print(log.read_text(encoding="utf-8"))

    def __enter__(self):
        return self

    def __exit__(self, error_type, *_):
        if error_type:
            self._report_what_went_wrong()
        self.process.kill()
        self.process.communicate()
