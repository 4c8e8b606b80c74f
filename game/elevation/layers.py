"""Choose the heights among the files of a download, which may hold masks, previews and quality layers."""

import re

import numpy as np

from ..language import tr
from .archives import PackedFile, name_inside
from .raster import Raster
from .tiles import lie_on_each_other

GRID_SUFFIXES = (".asc", ".hgt", ".tif", ".tiff", ".xyz", ".bil", ".bip", ".bsq", ".flt", ".dem")
_KINDS = (
    GRID_SUFFIXES,
    (".r16", ".r32", ".raw", ".npy", ".exr"),
    (".zip", ".tar", ".tgz"),
    (".txt", ".csv"),
    (".png", ".bmp"),
)
"""The likeliest to be the heights come first."""
_OTHER_LAYERS = re.compile(
    r"num|qa|qc|quality|ma?sk|stk|wbm|swb|edm|flm|hem|acm|src|source|tid|err|error|unc|uncertainty|count"
    r"|confidence|matchtag|hs|(hill)?shaded?|slope|aspect|ql|preview|browse|thumb(nail)?|ortho|colou?r"
)
_BARE_GROUND = re.compile(r"dtm|dgm|mnt|mdt|ground|terrain")
_HEIGHTS = re.compile(r"dem|dsm|elev|elevation|heights?|heightmap")
_WHITE_IN_8_BITS = 255
_LEAST_LEVELS = 16
_SAMPLE_LINES = 64


def likely_members(members: list[PackedFile]) -> list[list[PackedFile]]:
    """Groups of files to try in turn, until one group has heights."""
    groups = [[each for each in members if _suffix_of(each) in suffixes] for suffixes in _KINDS]
    return [
        [each for each in group if not _is_named(each, _OTHER_LAYERS)] or group for group in groups if group
    ]


def one_layer(found: list[tuple[PackedFile, Raster]]) -> tuple[list[Raster], tuple[str, ...]]:
    """Of those that show one place, the likeliest to be its heights; and a remark if there was a choice."""
    ranked = sorted(found, key=lambda pair: _merit(*pair), reverse=True)
    kept: list[tuple[PackedFile, Raster]] = []
    for member, raster in ranked:
        if not any(lie_on_each_other(raster, other) for _, other in kept):
            kept.append((member, raster))
    remark = tr("The heights are those of {name}.", name=kept[0][0].path.name)
    return [raster for _, raster in kept], (remark,) if len(kept) < len(found) else ()


def _suffix_of(member: PackedFile) -> str:
    name = member.path.name.lower()
    return ".tgz" if name.endswith(".tgz") else f".{name_inside(name).rpartition('.')[2]}"


def _is_named(member: PackedFile, kind: re.Pattern[str]) -> bool:
    return any(map(kind.fullmatch, re.findall("[a-z]+", member.path.stem.lower())))


def _merit(member: PackedFile, raster: Raster) -> tuple[int, ...]:
    """Land has many levels, and a mask or a count has few. A shaded picture has many, but in 8 bits."""
    sample = raster.heights[:: 1 + raster.rows // _SAMPLE_LINES, :: 1 + raster.columns // _SAMPLE_LINES]
    levels = np.unique(np.floor(sample[~np.isnan(sample)]))
    varied = len(levels) >= _LEAST_LEVELS
    deep = raster.white != _WHITE_IN_8_BITS
    return _is_named(member, _BARE_GROUND), varied, _is_named(member, _HEIGHTS), deep, len(levels)
