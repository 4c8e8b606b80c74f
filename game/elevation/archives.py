"""Downloads as they come: .zip, .tar and .gz. Everything is unpacked in memory, and nothing onto the disk."""

import gzip
import io
import re
import tarfile
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from pathlib import PurePosixPath
from typing import Any, BinaryIO

from ..language import tr
from .raster import ElevationError, Raster
from .reading import MOST_BYTES, MOST_COMPANION_BYTES, Reading, Watched

ZIP_SIGNATURE = b"PK"
GZIP_SIGNATURE = b"\x1f\x8b\x08"
OTHER_SIGNATURES = (b"7z\xbc\xaf", b"Rar!\x1a", b"\xfd7zXZ", b"BZh91AY")
MOST_HELD_BYTES = 500 << 20
"""Of what must be unpacked whole, because its reader jumps about or needs to know its length."""
_READ_IN_ORDER = (".asc", ".hgt", ".xyz", ".bil", ".flt")
_MOST_MEMBERS = 5000
_PIECE_BYTES = 1 << 22


class Allowance:
    """What one download may swell to, counted over all that is inside it however deep."""

    def __init__(self, download: Reading) -> None:
        self._download = download
        self._bytes = 0
        self._held_bytes = 0
        self._members = 0

    def spend(self, size_bytes: int) -> None:
        self._bytes += size_bytes
        self._download.check_size(self._bytes, MOST_BYTES)

    def count_members(self, count: int) -> None:
        self._members += count
        if self._members > _MOST_MEMBERS:
            raise ElevationError(
                tr(
                    "{name} holds more than {most} files. Unpack it, and open the one that you want.",
                    name=self._download.name,
                    most=_MOST_MEMBERS,
                )
            )

    def hold(self, size_bytes: int) -> None:
        """Bytes that are kept in memory. Less than 0 gives them back."""
        self._held_bytes += size_bytes
        if self._held_bytes > MOST_HELD_BYTES:
            raise ElevationError(
                tr(
                    "{name} swells past the limit of {most} MB. Unpack it first.",
                    name=self._download.name,
                    most=MOST_HELD_BYTES >> 20,
                )
            )


@dataclass(frozen=True)
class PackedFile:
    path: PurePosixPath
    size_bytes: int
    """Python never unpacks more than a member declares, so checking this is enough."""
    open: Callable[[], Any]


class Archive:
    """The files in a zip or a tar. A link is no file."""

    def __init__(self, reading: Reading, allowance: Allowance) -> None:
        self._reading = reading
        self._allowance = allowance
        self._zipped = not is_a_tar(reading.file.read(tarfile.BLOCKSIZE))
        reading.file.seek(0)
        try:
            members = self._zip_members() if self._zipped else self._tar_members()
        except (zipfile.BadZipFile, tarfile.ReadError) as error:
            raise reading.cut_short() from error
        self._by_path = {str(member.path).lower(): member for member in members}

    def members(self) -> list[PackedFile]:
        """In the order of their names. Hidden files, such as those that a Mac adds, are left out."""
        return [each for _, each in sorted(self._by_path.items()) if not each.path.name.startswith(".")]

    def read(
        self, member: PackedFile, start: float, end: float, reader: Callable[[Reading], Raster]
    ) -> Raster:
        """What `reader` makes of a member. That is the part of the work from `start` to `end`."""
        self._allowance.spend(member.size_bytes)
        reading = replace(
            self._reading.during(start, end),
            name=member.path.name,
            file=member.open(),
            size_bytes=member.size_bytes,
            beside=partial(self._small_file, member.path.parent),
            folder=str(member.path.parent),
        )
        if not self._zipped or reading.suffix in _READ_IN_ORDER:
            return reader(reading)
        return _read_from_memory(reading, reading.file, self._allowance, reader)

    def _small_file(self, folder: PurePosixPath, name: str) -> bytes:
        member = self._by_path.get(str(folder / name).lower())
        if member is None:
            return b""
        self._allowance.spend(min(member.size_bytes, MOST_COMPANION_BYTES))
        return bytes(member.open().read(MOST_COMPANION_BYTES))

    def _zip_members(self) -> list[PackedFile]:
        archive = zipfile.ZipFile(self._reading.file)
        self._allowance.count_members(len(archive.infolist()))

        def unpack(member: zipfile.ZipInfo) -> Any:
            locked = member.flag_bits & 1
            if locked or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise cannot_unpack(self._reading)
            return archive.open(member)

        files = [each for each in archive.infolist() if not each.is_dir()]
        return [PackedFile(_path_of(each.filename), each.file_size, partial(unpack, each)) for each in files]

    def _tar_members(self) -> list[PackedFile]:
        watched: Any = Watched(replace(self._reading, report=lambda done: None))  # its members report
        archive = tarfile.TarFile(fileobj=watched)
        members = list(islice(archive, _MOST_MEMBERS + 1))
        self._allowance.count_members(len(members))
        files = [each for each in members if each.isfile() and each.size >= 0]
        return [
            PackedFile(_path_of(each.name), each.size, partial(archive.extractfile, each)) for each in files
        ]


def cannot_unpack(reading: Reading) -> ElevationError:
    return ElevationError(
        tr("{name} has a password or an unusual compression. Unzip it first.", name=reading.name)
    )


def is_a_tar(start: bytes) -> bool:
    return start[257:262] == b"ustar"


def name_inside(name: str) -> str:
    """That of the file in a .gz."""
    return re.sub(r"(?<=.)\.(t?gz|gzip)$", "", name, flags=re.IGNORECASE)


def read_gzipped(reading: Reading, allowance: Allowance, reader: Callable[[Reading], Raster]) -> Raster:
    """What `reader` makes of the file inside."""

    def read_inner(inner: Reading) -> Raster:
        allowance.spend(inner.size_bytes)
        return reader(replace(inner, name=name_inside(inner.name)))

    try:
        return _read_from_memory(reading, gzip.GzipFile(fileobj=reading.file), allowance, read_inner)
    except EOFError as error:
        raise reading.cut_short() from error


def _read_from_memory(
    reading: Reading,
    unpacking: BinaryIO | gzip.GzipFile,
    allowance: Allowance,
    reader: Callable[[Reading], Raster],
) -> Raster:
    with io.BytesIO() as memory:
        while piece := unpacking.read(_PIECE_BYTES):
            allowance.hold(len(piece))
            memory.write(piece)
            reading.report(reading.file.tell() / reading.size_bytes / 2)
        size_bytes = memory.tell()
        memory.seek(0)
        try:
            return reader(replace(reading.during(0.5, 1), file=memory, size_bytes=size_bytes))
        finally:
            allowance.hold(-size_bytes)


def _path_of(name: str) -> PurePosixPath:
    """With nothing in it that would upset a message that quotes it."""
    printable = "".join(letter if letter.isprintable() else "?" for letter in name[-200:])
    return PurePosixPath(printable.replace("\\", "/"))
