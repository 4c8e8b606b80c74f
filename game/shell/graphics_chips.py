"""Which graphics chips Windows says this PC has. It can tell even when OpenGL does not work."""

import ctypes
import re
import sys

_MOST_SCREENS = 16
_INTEL_CHIP = re.compile(r"VEN_8086&DEV_(\w{4})", re.IGNORECASE)
_FIRST_WINDOWS_WITHOUT_THEM = 10
_LEFT_BEHIND = {
    # Intel's last drivers for these give no OpenGL to a program that is made for Windows 10, as Python is.
    "Intel HD Graphics 3000": ("0112", "0116", "0122", "0126"),
    "Intel HD Graphics 2000": ("0102", "0106", "010A"),
    "Intel HD Graphics": ("0042", "0046"),
    "Intel GMA 4500": ("2A42", "2E02", "2E12", "2E22", "2E32", "2E42", "2E92"),
}
"""By name, their PCI device numbers."""


class _DisplayDevice(ctypes.Structure):
    """Windows' DISPLAY_DEVICEW."""

    _fields_ = (
        ("size", ctypes.c_uint32),
        ("name", ctypes.c_wchar * 32),
        ("description", ctypes.c_wchar * 128),
        ("flags", ctypes.c_uint32),
        ("hardware_id", ctypes.c_wchar * 128),
        ("registry_key", ctypes.c_wchar * 128),
    )


def chip_with_no_driver_update() -> str | None:
    """Its name, if no update of this PC's driver would bring OpenGL."""
    names = [_name_if_left_behind(hardware_id) for hardware_id in _hardware_ids()]
    return names[0] if names and all(names) else None  # a second card may well have an update


def _name_if_left_behind(hardware_id: str) -> str | None:
    found = _INTEL_CHIP.search(hardware_id)
    number = found[1].upper() if found else ""
    return next((name for name, numbers in _LEFT_BEHIND.items() if number in numbers), None)


def _hardware_ids() -> list[str]:
    """Of real cards, not of a remote desktop's. There are none where these chips still have drivers."""
    ids: list[str] = []
    if sys.platform == "win32" and sys.getwindowsversion().major >= _FIRST_WINDOWS_WITHOUT_THEM:
        for number in range(_MOST_SCREENS):
            device = _DisplayDevice(size=ctypes.sizeof(_DisplayDevice))
            if not ctypes.windll.user32.EnumDisplayDevicesW(None, number, ctypes.pointer(device), 0):
                break
            ids.append(device.hardware_id)
    return [hardware_id for hardware_id in ids if hardware_id.upper().startswith("PCI")]
