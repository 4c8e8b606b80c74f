"""The `bundle` command: the game for Windows PCs that have no Python."""

import argparse
import sys

from ..errors import FarshoreError
from ..installing.bundle import build_bundle
from ..installing.embedded_python import read_embedded_python
from ..language import tr
from ..storage.whole_files import write_whole
from .arguments import Report
from .output import check_output

_BYTES_PER_MB = 1e6


def bundle(arguments: argparse.Namespace) -> Report:
    python = read_embedded_python(arguments.python)
    if arguments.out.resolve() == arguments.python.resolve():
        raise FarshoreError(tr("--out must not be the Python zip itself."))
    check_output(arguments, (".zip",))
    print(tr("Gathering the packages for Windows. This takes about a minute."), file=sys.stderr, flush=True)
    built = build_bundle(python)
    write_whole(arguments.out, built.zipped)
    data = {
        "out": str(arguments.out),
        "bytes": len(built.zipped),
        "unpacked_bytes": built.unpacked_bytes,
        "python": python.version,
        "platform": python.platform,
        "packages": [f"{name} {version}" for name, version in built.package_versions.items()],
        "compiled": built.compiled,
    }
    words = tr(
        "Wrote {path}: {zipped_mb:.0f} MB, or {unpacked_mb:.0f} MB unzipped. "
        "Unzip it and double-click Farshore.exe.",
        path=arguments.out,
        zipped_mb=len(built.zipped) / _BYTES_PER_MB,
        unpacked_mb=built.unpacked_bytes / _BYTES_PER_MB,
    )
    if not built.compiled:
        words += "\n" + tr(
            "Each pupil's first start will be slower. To avoid that, build it with Python {version}.",
            version=python.version,
        )
    return data, words
