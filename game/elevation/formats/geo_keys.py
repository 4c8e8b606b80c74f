"""What a GeoTIFF's tags say about its place on the Earth, and about the units of its map."""

from ..earth import cosine
from ..raster import Placement
from ..reading import Reading
from ..sidecars import placement_of_steps
from ..systems import FOOT_M, SURVEY_FOOT_M, MapSystem, Mercator, system_in, system_of_codes
from .tiff import Tag, Tiff

_MODEL, _PIXEL, _DATUM = 1024, 1025, 2048
_MAP_CODE, _PROJECTION, _METHOD, _CELL_UNIT, _CELL_UNIT_M = 3072, 3074, 3075, 3076, 3077
_STANDARD_PARALLEL, _FALSE_NORTHING, _SCALE_FACTOR = 3078, 3083, 3092
_HEIGHT_CODE, _HEIGHT_NAME, _HEIGHT_DATUM, _HEIGHT_UNIT = 4096, 4097, 4098, 4099

_USER_DEFINED = 32767
_MODELS_IN_DEGREES = {1: False, 2: True}
_PIXEL_IS_POINT = 2
_MERCATOR_METHOD = 7
_WEB_PROJECTIONS = (3856, 19847)
_CUT_TO_16_BITS = {code & 0xFFFF: code for code in (102100, 102113, 900913)}
_UNITS_M = {9001: 1.0, 9002: FOOT_M, 9003: SURVEY_FOOT_M, 9036: 1000.0, 1025: 0.001, 1033: 0.01}


class GeoKeys:
    def __init__(self, tiff: Tiff) -> None:
        """Each key takes four places, after a heading of four."""
        self._tiff = tiff
        self._keys: dict[int, float] = {}
        numbers, doubles = tiff.numbers(Tag.GEO_KEYS), tiff.numbers(Tag.GEO_DOUBLES)
        for start in range(4, len(numbers) - 3, 4):
            key, stored_in, _, value = numbers[start : start + 4]
            in_doubles = stored_in == Tag.GEO_DOUBLES and value < len(doubles)
            self._keys[key] = doubles[value] if in_doubles else value

    def placement(self, reading: Reading) -> Placement | None:
        scale, tie = self._tiff.numbers(Tag.PIXEL_SCALE), self._tiff.numbers(Tag.TIE_POINTS)
        if scale:
            column, row, _, x, y, _ = tie[:6] or [0] * 6
            steps = scale[0], 0, 0, -scale[1]
            left, top = x - column * scale[0], y + row * scale[1]
        elif matrix := self._tiff.numbers(Tag.TRANSFORMATION):
            steps = matrix[0], matrix[1], matrix[4], matrix[5]
            left, top = matrix[3], matrix[7]
        else:
            return None
        if self._keys.get(_PIXEL) == _PIXEL_IS_POINT:
            return placement_of_steps(reading, left, top, steps)
        return placement_of_steps(reading, left + steps[0] / 2, top + steps[3] / 2, steps)

    def height_scale_and_offset(self) -> tuple[float, float]:
        """They count only with a system of heights. Without one, programs leave any number there."""
        scale, tie = self._tiff.numbers(Tag.PIXEL_SCALE), self._tiff.numbers(Tag.TIE_POINTS)
        has_heights = self._keys.keys() & {_HEIGHT_CODE, _HEIGHT_NAME, _HEIGHT_DATUM}
        if not (has_heights and len(scale) > 2 and scale[2] and len(tie) > 5):
            return 1.0, 0.0
        return scale[2], tie[5] - tie[2] * scale[2]

    def system(self) -> MapSystem:
        """The keys for units count most, then the EPSG codes, and then the names."""
        map_code = self._code(_MAP_CODE)
        by_codes = system_of_codes(_CUT_TO_16_BITS.get(map_code, map_code), self._code(_HEIGHT_CODE))
        cell_unit_m = _UNITS_M.get(self._code(_CELL_UNIT), self._keys.get(_CELL_UNIT_M))
        height_unit_m = _UNITS_M.get(self._code(_HEIGHT_UNIT))
        if height_unit_m and (by_codes.height_unit_m or 0) < 0:
            height_unit_m = -height_unit_m
        in_degrees = _MODELS_IN_DEGREES.get(self._code(_MODEL))
        by_keys = MapSystem(in_degrees, cell_unit_m, height_unit_m, self._mercator(cell_unit_m or 1.0))
        by_names = system_in(self._tiff.text(Tag.GEO_TEXT))
        on_a_flat_map = bool(map_code or _METHOD in self._keys or _PROJECTION in self._keys)
        last_resort = MapSystem(False if on_a_flat_map else (_DATUM in self._keys or None))
        return by_keys.or_else(by_codes).or_else(by_names).or_else(last_resort)

    def _code(self, key: int) -> int:
        """0 if it is not given."""
        code = int(self._keys.get(key, 0))
        return 0 if code == _USER_DEFINED else code

    def _mercator(self, unit_m: float) -> Mercator | None:
        keys = self._keys
        if keys.get(_METHOD) != _MERCATOR_METHOD and keys.get(_PROJECTION) not in _WEB_PROJECTIONS:
            return None
        scale = keys.get(_SCALE_FACTOR, 1.0) * cosine(keys.get(_STANDARD_PARALLEL, 0.0))
        return Mercator(scale, keys.get(_FALSE_NORTHING, 0.0) * unit_m)
