"""After an unexpected error: write a log, and say where it is."""

import platform
import sys
import time
import traceback
from contextlib import suppress

from .. import __version__
from ..errors import StorageError
from ..language import tr
from ..storage.data_folder import open_data_folder
from ..storage.whole_files import path_for_a_new_file, write_whole


def report_crash(error: BaseException, on_screen: bool) -> None:
    log = f"Farshore {__version__}, Python {platform.python_version()}, {platform.platform()}\n{sys.argv}\n\n"
    log += "".join(traceback.format_exception(error))
    words = tr(
        "Farshore hit an unexpected error ({error}).", error=f"{type(error).__name__}: {str(error)[:200]}"
    )
    try:
        logs = open_data_folder().subfolder("logs")
        with path_for_a_new_file(logs, time.strftime("error-%Y%m%d-%H%M%S"), ".log") as path:
            write_whole(path, log.encode(errors="backslashreplace"))
        words += "\n" + tr("The details are in {path}", path=path)
    except StorageError:
        print(log, file=sys.stderr)
    print(words, file=sys.stderr, flush=True)
    if on_screen:
        import pygame

        with suppress(pygame.error):
            pygame.event.set_grab(False)
            pygame.mouse.set_visible(True)
            pygame.display.message_box("Farshore", words, "error")
