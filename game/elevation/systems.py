"""MapSystem: the units and the projection of a file's numbers, and the texts that name them."""

import re
from dataclasses import dataclass, field, fields

from . import epsg
from .earth import cosine

FOOT_M = 0.3048
SURVEY_FOOT_M = 1200 / 3937

_UNIT_NAMES = {
    r"(us|survey).*f(oo|ee)?t|f(oo|ee)?t.?us": SURVEY_FOOT_M,
    r"f(oo|ee)t|\bft\b": FOOT_M,
    r"millimet|^mm$": 0.001,
    r"centimet|^cm$": 0.01,
    r"decimet|^dm$": 0.1,
    r"kilomet|^km$": 1000.0,
    r"met(re|er)|^m$": 1.0,
}
_MERCATOR_NAME = re.compile(
    r"(web|pseudo|spherical|global|world|google|google.maps).{0,3}mercator|mercator.aux|popular.visuali"
)
_FEET_IN_A_NAME = re.compile(r"\((ftus|ft)\)|_(feet|ft_us|ft_intl)|lunits = foot")
_EPSG_CODE = re.compile(r"(?:epsg|esri):+([0-9]{4,6})(?:\+(?:epsg:)?([0-9]{4,5}))?")
_WKT_WORD = re.compile(r'"[^"]*"|[a-z_0-9]{1,40} ?\[|\]|[^\s,\[\]"]{1,40}')
_MOST_LETTERS = 20_000
_FLAT_MAPS = ("projcs", "projcrs", "projectedcrs", "local_cs", "engcrs")
_GLOBES = ("geogcs", "geogcrs", "geodcrs", "geographiccrs")
_VERTICALS = ("vertcs", "vert_cs", "vertcrs", "verticalcrs")


@dataclass(frozen=True)
class Mercator:
    """A projection that swells toward the poles, as web maps do."""

    scale: float = 1.0
    """The map's metres for each real one, on the equator."""
    equator_m: float = 0.0
    """The equator's northing."""


@dataclass(frozen=True)
class MapSystem:
    """What is None is not stated."""

    in_degrees: bool | None = None
    cell_unit_m: float | None = None
    height_unit_m: float | None = None
    """Below 0 for depths."""
    mercator: Mercator | None = None

    def or_else(self, other: "MapSystem") -> "MapSystem":
        """With what this leaves unsaid taken from `other`."""
        pairs = ((getattr(self, each.name), getattr(other, each.name)) for each in fields(self))
        return MapSystem(*(theirs if own is None else own for own, theirs in pairs))


def unit_named(name: str) -> float | None:
    """The metres in one of it."""
    name = name.strip().lower()[:80]
    return next((metres for pattern, metres in _UNIT_NAMES.items() if re.search(pattern, name)), None)


def system_of_codes(map_code: int, height_code: int = 0) -> MapSystem:
    """From EPSG codes. One code may stand for both a map and its heights."""
    height_unit_m = 1.0 if height_code else None
    if height_code in epsg.HEIGHTS_IN_FEET or map_code in epsg.HEIGHTS_IN_FEET:
        height_unit_m = SURVEY_FOOT_M  # the other feet differ from it by 2 mm in a kilometre
    if height_unit_m and height_code in epsg.DEPTHS:
        height_unit_m = -height_unit_m
    if map_code in epsg.MAPS_IN_FEET:
        return MapSystem(False, SURVEY_FOOT_M, height_unit_m)
    if map_code in epsg.MERCATOR:
        return MapSystem(False, 1.0, height_unit_m, Mercator())
    return MapSystem(height_unit_m=height_unit_m)


def system_in(text: str) -> MapSystem:
    """From well-known text, PROJ's or ArcInfo's older forms, an EPSG code, or a projection's name."""
    text = text.replace("\0", "")[:_MOST_LETTERS].lower()
    system = _from_wkt(text).or_else(_from_settings(text))
    if code := _EPSG_CODE.search(text):
        system = system.or_else(system_of_codes(int(code[1]), int(code[2] or 0)))
    if _MERCATOR_NAME.search(text):
        return system.or_else(MapSystem(False, 1.0, mercator=Mercator()))
    if _FEET_IN_A_NAME.search(text) and "height" not in text:
        return system.or_else(MapSystem(cell_unit_m=SURVEY_FOOT_M))
    return system


def _from_settings(text: str) -> MapSystem:
    """PROJ writes `+units=ft`, and ArcInfo a line such as `Units FEET`."""

    def setting(name: str) -> str:
        found = re.search(rf"(?:\+(?:{name})=|^(?:{name})[ \t]+)(\S+)", text, re.MULTILINE)
        return found[1] if found else ""

    projection = setting("proj|projection")
    mercator = None
    if projection in ("merc", "webmerc"):
        scale = float(setting("k|k_0") or 1) * cosine(float(setting("lat_ts") or 0))
        mercator = Mercator(scale, float(setting("y_0") or 0))
    in_degrees = projection in ("longlat", "latlong", "geographic") if projection else None
    return MapSystem(in_degrees, unit_named(setting("units")), unit_named(setting("vunits|zunits")), mercator)


@dataclass
class _Clause:
    """A piece of well-known text, such as UNIT["Foot",0.3048]."""

    keyword: str
    values: list[str] = field(default_factory=list)
    inner: list["_Clause"] = field(default_factory=list)

    def first(self, *keywords: str) -> "_Clause | None":
        """The outermost clause inside it that has one of these keywords."""
        layer = self.inner
        while layer:
            if found := next((clause for clause in layer if clause.keyword in keywords), None):
                return found
            layer = [inner for clause in layer for inner in clause.inner]
        return None

    def unit_m(self) -> float | None:
        """Its own or its axes'. Those of its globe and its parameters are something else."""
        for holder in (self, *(clause for clause in self.inner if clause.keyword == "axis")):
            for clause in holder.inner:
                if clause.keyword in ("unit", "lengthunit") and len(clause.values) > 1:
                    return float(clause.values[1]) or None
        return None

    def parameter(self, pattern: str, usual: float) -> float:
        for clause in (self.first("conversion") or self).inner:
            if clause.keyword == "parameter" and re.search(pattern, clause.values[0]):
                return float(clause.values[1])
        return usual


def _parsed(text: str) -> _Clause:
    unclosed = [_Clause("")]
    for word in _WKT_WORD.findall(text):
        if word.endswith("["):
            unclosed[-1].inner.append(clause := _Clause(word[:-1].strip()))
            unclosed.append(clause)
        elif word != "]":
            unclosed[-1].values.append(word.strip('"'))
        elif len(unclosed) > 1:
            unclosed.pop()
    return unclosed[0]


def _from_wkt(text: str) -> MapSystem:
    whole = _parsed(text)
    height_unit_m = None
    if (vertical := whole.first(*_VERTICALS)) and (height_unit_m := vertical.unit_m()):
        axis = vertical.first("axis")
        if vertical.parameter("direction", 1) < 0 or (axis and "down" in axis.values):
            height_unit_m = -height_unit_m
    flat = whole.first(*_FLAT_MAPS)
    if flat is None:
        return MapSystem(True if whole.first(*_GLOBES) else None, height_unit_m=height_unit_m)
    method = flat.first("projection", "method")
    mercator = None
    if method and method.values[0].startswith("mercator"):
        scale = flat.parameter("scale.factor", 1) * cosine(flat.parameter("standard.parallel", 0))
        mercator = Mercator(scale, flat.parameter("false.northing", 0) * (flat.unit_m() or 1))
    return MapSystem(False, flat.unit_m(), height_unit_m, mercator)
