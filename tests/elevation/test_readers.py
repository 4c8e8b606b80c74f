import itertools
import struct
import zipfile

import numpy as np
import pytest
from PIL import Image

from game.elevation.files import read_elevation
from game.elevation.raster import ElevationError
from game.errors import FarshoreError
from tests.elevation.writers import (
    UTM,
    asc,
    coloured,
    geo_keys,
    hills,
    in_degrees,
    npy,
    png,
    tiff,
    written,
    zipped,
)
from tests.support import ROOT

HILLS = hills()
SQUARE = hills(65, 65)


@pytest.mark.parametrize("kind", ["i2", "u2", "i4", "f4", "f8"])
def test_every_layout_of_geotiff_gives_the_same_heights(read, kind):
    packings = [(1, 1), (8, 1), (8, 3 if kind[0] == "f" else 2)]
    for order, big, tile, packing in itertools.product("<>", (False, True), (None, 32), packings):
        raster = read("a.tif", tiff(HILLS.astype(kind), UTM, order, big, tile, *packing))
        assert np.array_equal(raster.heights, HILLS), (order, big, tile, packing)
        assert raster.in_metres and raster.middle_cell_m == (30, 20)


@pytest.mark.parametrize("compression", ["tiff_lzw", "packbits", "tiff_adobe_deflate"])
def test_a_tiff_from_another_writer(read, compression):
    raster = read("a.tif", png(HILLS, "TIFF", compression=compression))
    assert np.array_equal(raster.heights, HILLS) and raster.middle_cell_m is None


def test_many_thin_strips_keep_their_order(read):
    large = hills(1101, 1000)
    assert np.array_equal(
        read("a.tif", png(large, "TIFF", compression="tiff_lzw", strip_size=8000)).heights, large
    )


def test_cells_in_degrees_web_mercator_and_feet_become_true_metres(read):
    fuji = read("a.tif", tiff(HILLS, in_degrees(35.38, 1 / 1200)))
    assert fuji.middle_cell_m == pytest.approx((75.74, 92.46), abs=0.02)
    web = {33550: ("d", [100, 100, 0]), 33922: ("d", [0, 0, 0, -1.36e7, 4.55e6, 0])}
    san_francisco = read("a.tif", tiff(HILLS, web | geo_keys(k1024=1, k3072=3857)))
    assert san_francisco.middle_cell_m == pytest.approx((79.04, 79.04), abs=0.02)
    feet = read("a.tif", tiff(HILLS, UTM | geo_keys(k1024=1, k3076=9002)))
    assert feet.middle_cell_m == pytest.approx((9.144, 6.096)) and feet.totals.highest == pytest.approx(
        274.32
    )
    mixed = read("a.tif", tiff(HILLS, UTM | geo_keys(k1024=1, k3076=9002, k4099=9001)))
    assert mixed.totals.highest == 900


def test_a_geotiff_with_south_up_or_a_scale_factor_is_put_right(read):
    matrix = [30, 0, 0, 5e5, 0, 20, 0, 5e6, *[0] * 7, 1]
    assert np.array_equal(read("a.tif", tiff(HILLS[::-1], {34264: ("d", matrix)})).heights, HILLS)
    note = b'<Item name="OFFSET" sample="0" role="offset">5</Item><Item role="scale">0.25</Item>'
    scaled = read("a.tif", tiff(((HILLS - 5) * 4).astype("u2"), UTM | {42112: ("s", note)}))
    assert np.array_equal(scaled.heights, HILLS)


@pytest.mark.parametrize(
    ("value", "declared"),
    [
        (0, b"0"),
        (-3.4028235e38, b"-3.40282346638528898e+38"),
        (np.nan, b"nan"),
        (-9999, None),
        (-32768, None),
    ],
)
def test_voids_are_not_heights_but_land_below_the_sea_is(read, value, declared):
    heights = HILLS - 500.5
    heights[20:] = value
    raster = read("a.tif", tiff(heights, UTM | ({42113: ("s", declared)} if declared else {})))
    assert raster.totals.voids == heights[20:].size
    assert raster.totals.lowest == heights[:20].min() < 0


ASC = asc(HILLS + 0.5).decode()
HEADING, ROWS = ASC[: ASC.index("cellsize 50\n") + 12], ASC[ASC.index("cellsize 50\n") + 12 :]


@pytest.mark.parametrize(
    "data",
    [
        ASC.replace("\n", "\r\n").encode("utf-8-sig"),
        ASC.replace("\n", "\r").upper().encode("utf-16"),
        ASC.encode("utf-16-be"),
        ASC.replace(" ", "\t").rstrip().encode(),
        ASC.replace(".", ",").encode(),
        ASC.replace(" ", ",").encode(),
        ASC.replace(".", ",").replace(" ", ";").encode(),
        f"Ben Nevis\n\n{ASC}\n\n\x1a".encode(),
        (HEADING + ROWS.replace(" ", "\n")).encode(),
        ASC.replace("cellsize 50", "dx 50\ndy 50").replace("corner", "center").encode(),
    ],
    ids=range(10),
)
def test_an_ascii_grid_as_people_save_it(read, data):
    raster = read("a.asc", data)
    assert np.array_equal(raster.heights, HILLS + 0.5) and raster.middle_cell_m == (50, 50)


def test_an_ascii_grid_longer_than_one_chunk(read):
    large = hills(500, 400) + 0.25
    assert len(data := asc(large)) > 1 << 20
    assert np.array_equal(read("a.asc", data).heights, large)


def test_an_ascii_grid_in_degrees_that_does_not_say_so(read):
    for cell in (1 / 1200, 1 / 120, 0.25):
        east_m, north_m = read("a.asc", asc(HILLS, cell, (6, 60 - 20 * cell))).middle_cell_m
        assert (east_m, north_m) == pytest.approx((55_800 * cell, 111_412 * cell), rel=0.001)
    assert read("a.asc", asc(HILLS / 200, 0.25, (0, 0))).middle_cell_m == (0.25, 0.25)


def test_zipped_files_with_their_companions(read):
    feet = b'PROJCS["x",GEOGCS["y",UNIT["Degree",0.017]],UNIT["Foot_US",0.3048]]'
    members = {"d/NN17.asc": asc(HILLS), "d/NN17.prj": feet, "__MACOSX/._NN17.asc": b"?", "a.xml": b""}
    assert read("nn17.zip", zipped(members)).middle_cell_m == pytest.approx((15.24, 15.24))
    assert np.array_equal(read("a.zip", zipped({"a.tif": tiff(HILLS)})).heights, HILLS)


def test_an_srtm_tile_is_big_endian_and_placed_by_its_name(read):
    tile = hills(1201, 1201).astype(">i2")
    tile[5, 6] = -32768
    raster = read("download.zip", zipped({"S34E018.hgt": tile.tobytes()}, zipfile.ZIP_STORED))
    assert np.array_equal(raster.heights[6:], tile[6:]) and raster.totals.voids == 1
    assert raster.latitude_at(0) == -33 and raster.middle_cell_m == pytest.approx((77.43, 92.43), abs=0.02)


def test_grey_pictures_keep_all_their_bits_and_have_no_metres(read):
    deep = (HILLS * 70).astype(np.uint16)
    shallow = (HILLS / 4).astype(np.uint8)
    for pixels, expected in ((deep, deep), (shallow, shallow), (np.dstack([shallow] * 3), shallow)):
        raster = read("a.png", png(pixels))
        assert np.array_equal(raster.heights, expected) and not raster.in_metres
    rugged = hills(200, 200) / 4
    assert read("a.png", png(rugged.astype(np.uint8))).rows == 200


@pytest.mark.parametrize(
    ("name", "step_m", "zero_m"), [("Terrarium", 1 / 256, -32768), ("Terrain-RGB", 0.1, -10000)]
)
def test_map_tiles(read, name, step_m, zero_m):
    heights = hills(256, 256) - 300.5
    data = png(coloured(heights, step_m, zero_m))
    raster = read("tile.png", data)
    assert raster.format == name and raster.middle_cell_m is None
    assert np.abs(raster.heights - heights).max() < 0.001
    for address in ("11/385/803.png", "canyon-11-385-803.png"):
        assert read(address, data).middle_cell_m == pytest.approx((61.758, 61.758), abs=0.001)


def test_raw_files_in_either_byte_order_with_north_where_their_makers_put_it(read):
    deep = SQUARE * 70
    for kind in ("<u2", ">u2"):
        assert np.array_equal(read("a.r16", deep.astype(kind).tobytes()).heights, deep)
        assert np.array_equal(read("a.raw", deep[::-1].astype(kind).tobytes()).heights, deep)
    assert np.array_equal(read("a-56x40.r16", HILLS.astype("<u2").tobytes()).heights, HILLS)
    ramp = np.arange(64 * 64).reshape(64, 64) // 64 * 900
    for slope in (ramp, ramp.T, ramp * 0):
        assert np.array_equal(read("a.r16", slope.astype("<u2").tobytes()).heights, slope)
    even = hills(64, 64) // 4
    for kind in ("u1", "<f4"):  # 64² bytes are also 32² floats, and 64² floats are 128² bytes
        assert np.array_equal(read("a.raw", even[::-1].astype(kind).tobytes()).heights, even)


def test_numpy_arrays(read):
    for array in (HILLS.astype(">f8"), np.asfortranarray(HILLS), HILLS.astype("i2")[None]):
        raster = read("a.npy", npy(array))
        assert np.array_equal(raster.heights, HILLS) and raster.in_metres
    assert not read("a.npy", npy(HILLS / 900)).in_metres


def swelling_zip():
    """Its directory says that the member unpacks to 3 GB."""
    data = bytearray(zipped({"a.asc": asc(HILLS)}))
    struct.pack_into("<I", data, data.rindex(b"PK\1\2") + 24, 3 << 30)
    return bytes(data)


def photograph(mode):
    with Image.open(ROOT / "docs" / "pictures" / "seed-12.jpg") as picture:
        return np.asarray(picture.convert(mode))


REFUSED = [
    ("a.png", lambda: png(photograph("RGB")), "photograph"),
    ("a.png", lambda: png(photograph("L")), "photograph"),
    ("a.png", lambda: png(photograph("RGB") // 4 + 96), "photograph"),
    ("a.png", lambda: png(np.zeros((30, 40, 3), np.uint8)), "one plain colour"),
    ("a.jpg", lambda: png(photograph("RGB"), "JPEG"), "A photograph"),
    ("a.tif", lambda: png(photograph("RGB"), "TIFF"), "photograph"),
    ("a.png", lambda: png(HILLS.astype(np.uint16))[:-200], "cut short"),
    ("a.tif", lambda: tiff(HILLS)[:5000], "cut short"),
    ("a.tif", lambda: png(HILLS, "TIFF")[:5000], "cut short"),
    ("a.asc", lambda: asc(HILLS)[:5000], "cut short"),
    ("a.npy", lambda: npy(HILLS)[:-4], "cut short"),
    ("a.zip", lambda: zipped({"a.asc": asc(HILLS)})[:-90], "cut short"),
    ("N00E011.hgt", lambda: bytes(2 * 1201 * 1201 - 512), "cut short"),
    ("N00E011.hgt", lambda: bytes(2 * 1024 * 1024), "cut short"),
    ("N00E011.hgt", lambda: b"<!DOCTYPE html><p>Log in", "web page"),
    ("a.tif", lambda: tiff(HILLS, compression=34887), "LERC"),
    ("a.tif", lambda: tiff(HILLS, {34264: ("d", [30, 4, *[0] * 14])}), "north is not up"),
    ("a.raw", lambda: HILLS.astype("<u2").tobytes(), "shape of a.raw is unknown"),
    ("a.r16", lambda: hills(32, 128).astype("<u2").tobytes(), "shape"),
    ("a.r16", lambda: hills(128, 32).astype("<u2").tobytes(), "shape"),
    ("a.raw", lambda: (hills(32, 64) * 70).astype("<u2").tobytes(), "shape"),
    ("a.asc", lambda: asc(HILLS) + b"1 2 3", "more than the 2240 heights"),
    ("a.asc", lambda: asc(HILLS).replace(b" 900 ", b" 9oo "), "“9oo” where a number"),
    ("a.asc", lambda: asc(HILLS).replace(b" 900 ", b" 1,900 "), "“1,900”"),
    ("a.asc", lambda: asc(HILLS).replace(b"ncols 56\nnrows 40", b"ncols 40\nnrows 56"), "wrong way round"),
    ("a.asc", lambda: asc(HILLS * 0, nodata=0), "every cell"),
    ("a.asc", lambda: asc(HILLS, cell=0), "cell size"),
    ("a.asc", lambda: asc(HILLS * 100), "no height in metres"),
    ("a.asc", lambda: b"ncols 20000\nnrows 20000\n1 2 3", "limit is 120 million"),
    ("a.tif", lambda: tiff(HILLS, {256: ("I", [60_000]), 257: ("I", [60_000])}), "limit is 120 million"),
    ("a.zip", swelling_zip, "limit is 1500 MB"),
    ("a.zip", lambda: zipped({"a.asc": asc(HILLS) + b" " * (8 << 20)}), "more than the"),
    ("a.zip", lambda: zipped({"a.asc": b"", "b.asc": b""}), "holds no elevation file"),
    ("a.zip", lambda: zipped({"a.asc": asc(HILLS)}, zipfile.ZIP_BZIP2), "Unzip it first"),
    ("a.npy", lambda: npy(np.array([[None, 1], [2, 3]])), "not a grid of numbers"),
    ("a.npy", lambda: npy(np.zeros(9)), "not a grid of numbers"),
    ("{a}.txt", lambda: b"dear diary", "{a}.txt is not a picture or an elevation file"),
    ("a.tif", lambda: b"", "is empty"),
]


@pytest.mark.parametrize(("name", "make", "cause"), REFUSED)
def test_what_cannot_be_read_right_is_refused_with_its_cause(read, name, make, cause):
    with pytest.raises(ElevationError) as refusal:
        read(name, make())
    assert cause in str(refusal.value)


def test_reading_reports_progress_and_stops_when_told(tmp_path):
    large = hills(1100, 1100)
    noisy = large.astype(np.uint16) * np.uint16(977)
    files = {"a.tif": tiff(large), "a.npy": npy(large), "a.png": png(noisy), "a.asc": asc(large[:600])}
    for name, data in files.items():
        path, heard = written(tmp_path, name, data), []
        read_elevation(path, heard.append)
        assert len(set(heard)) > 1 and heard == sorted(heard) and heard[-1] == pytest.approx(1)

        def stop(done):
            if done > 0:
                raise FarshoreError(f"stopped {'early' if done < 1 else 'late'}")

        with pytest.raises(FarshoreError, match="stopped early"):
            read_elevation(path, stop)
