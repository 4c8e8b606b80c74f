"""Ways for a copy of the game to die."""

from game.shell.native_crashes import report_crashes_to


def die(guard, report=""):
    """Leave a guard's files as the end of its process would. With no `report`, it was killed."""
    report_crashes_to(None)
    _, file = guard._log._held
    file.write(report.encode())
    file.close()
