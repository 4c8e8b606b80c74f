"""Read python.org's "Windows embeddable package", and say clearly when a file is something else."""

import re
import struct
import zipfile
import zlib
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path, PurePosixPath

from ..errors import FarshoreError
from ..language import tr
from ..storage.whole_files import read_limited

_MOST_BYTES = 200 << 20  # packed or unpacked; the real one is about 22 MB
_LEAST_MINOR_VERSION = 10
_PLATFORM_OF_MACHINE = {0x8664: "win_amd64", 0x14C: "win32", 0xAA64: "win_arm64"}
_HEADER_OFFSET_AT = 0x3C  # in any Windows program


@dataclass(frozen=True)
class EmbeddedPython:
    minor_version: int
    platform: str
    """As pip names it."""
    files: dict[str, bytes]

    @property
    def version(self) -> str:
        return f"3.{self.minor_version}"

    @property
    def stem(self) -> str:
        """What its library, its standard modules and its list of paths are called."""
        return f"python3{self.minor_version}"


def read_embedded_python(path: Path) -> EmbeddedPython:
    data = read_limited(path, _MOST_BYTES)
    if not data.startswith(b"PK"):
        raise _not_the_package(path)
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            minor_version, files = _files_beside_python(archive, path)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError) as error:
        raise FarshoreError(tr("{path} is damaged or cut short. Download it again.", path=path)) from error
    if minor_version < _LEAST_MINOR_VERSION:
        raise FarshoreError(
            tr(
                "{path} holds Python {version}, and 3.10 or later is needed.",
                path=path,
                version=f"3.{minor_version}",
            )
        )
    python = EmbeddedPython(minor_version, _platform_of(files.get("python.exe", b"")), files)
    needed = (
        "python.exe",
        "pythonw.exe",
        f"{python.stem}.dll",
        f"{python.stem}.zip",
        "_ctypes.pyd",
        "LICENSE.txt",
    )
    if lacking := [name for name in needed if not files.get(name)]:
        raise FarshoreError(
            tr("{path} lacks {files}. Download it again.", path=path, files=", ".join(lacking))
        )
    if not python.platform:
        raise _not_the_package(path)
    return python


def _files_beside_python(archive: zipfile.ZipFile, path: Path) -> tuple[int, dict[str, bytes]]:
    """They are in a folder if someone has unpacked the zip and packed it again."""
    if sum(entry.file_size for entry in archive.infolist()) > _MOST_BYTES:
        raise _not_the_package(path)
    paths = {
        PurePosixPath(entry.filename.replace("\\", "/")): entry
        for entry in archive.infolist()
        if not entry.is_dir()
    }
    for candidate in paths:
        if found := re.fullmatch(r"python3(\d{1,2})\._pth", candidate.name):
            beside = [each for each in paths if each.parent == candidate.parent]
            return int(found[1]), {each.name: archive.read(paths[each]) for each in beside}
    raise _not_the_package(path)


def _platform_of(program: bytes) -> str:
    """Empty if it is no Windows program."""
    try:
        (header_at,) = struct.unpack_from("<I", program, _HEADER_OFFSET_AT)
        signature, machine = struct.unpack_from("<4sH", program, header_at)
    except struct.error:
        return ""
    return _PLATFORM_OF_MACHINE.get(machine, "") if signature == b"PE\0\0" else ""


def _not_the_package(path: Path) -> FarshoreError:
    return FarshoreError(
        tr(
            "{path} is not the “Windows embeddable package” from python.org, "
            "which has a name like python-3.11.9-embed-amd64.zip.",
            path=path,
        )
    )
