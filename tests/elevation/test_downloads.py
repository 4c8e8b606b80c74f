"""Files as they are downloaded: archives, tiles, points, .bil, .exr and .bmp."""

import gzip
import io
import random
import tarfile

import numpy as np
import pytest

from game.elevation import archives, files
from game.elevation.choices import Source
from game.elevation.formats import xyz as xyz_reader
from game.elevation.raster import ElevationError
from game.errors import FarshoreError
from game.storage.opening import open_file
from tests.elevation.writers import (
    UTM,
    asc,
    coloured,
    exr,
    hdr,
    hills,
    png,
    quarters,
    tarred,
    tiff,
    written,
    xyz,
    zipped,
)  # fmt: skip

HILLS = hills()
GRID = asc(HILLS)
COUNTS = tiff((HILLS % 5).astype("u1"))


def asc_tile(part, top, left):
    return asc(part, 50, (210000 + left * 50, 770000 - (top + len(part)) * 50))


def tif_tile(part, top, left):
    return tiff(part, UTM | {33922: ("d", [0, 0, 0, 5e5 + left * 30, 5e6 - top * 20, 0])})


def ending(suffix, tiles):
    return {name + suffix: data for name, data in tiles.items()}


def lines(*texts):
    return "\n".join([*texts, ""]).encode()


DOWNLOADS = {
    "a.asc.gz": lambda: gzip.compress(GRID),
    "a.tif.gz": lambda: gzip.compress(tiff(HILLS)),
    "unpacked by the browser.tar.gz": lambda: tarred({"a.tif": tiff(HILLS)}),
    "rasters.tar.gz": lambda: gzip.compress(tarred({"./out/dem.tif": tiff(HILLS), "./out/._dem.tif": b"?"})),
    "a.tgz": lambda: gzip.compress(tarred({"a.asc": GRID, "readme.txt": b"hello"})),
    "quality.zip": lambda: zipped({"N45_dem.tif": tiff(HILLS), "N45_NUM.tif": b"never read", "a.png": b""}),
    "unnamed layers.zip": lambda: zipped({"a.tif": COUNTS, "b.tif": tiff(HILLS), "c.tif": COUNTS}),
    "bare ground.zip": lambda: zipped({"a_dsm.tif": tiff(HILLS * 2), "a_dtm.tif": tiff(HILLS)}),
    "tiles.zip": lambda: zipped(ending(".asc", quarters(HILLS, asc_tile))),
    "overlapping.tar": lambda: tarred(ending(".tif", quarters(HILLS, tif_tile, overlap=3))),
    "zips.zip": lambda: zipped(ending(".zip", quarters(HILLS, lambda *at: zipped({"a.asc": asc_tile(*at)})))),
    "bil.zip": lambda: zipped({"d/a.bil": HILLS.tobytes(), "d/A.HDR": hdr(HILLS, PIXELTYPE="FLOAT")}),
    "points.zip": lambda: zipped({"licence.txt": b"Free to use.", "a.txt": lines(*xyz(HILLS))}),
}


@pytest.mark.parametrize("name", DOWNLOADS)
def test_a_download_gives_its_heights(tmp_path, name):
    raster = open_file(written(tmp_path, name, DOWNLOADS[name]())).raster
    assert np.array_equal(raster.heights, HILLS) and raster.middle_cell_m in ((50, 50), (30, 20))


def test_a_shaded_picture_is_not_taken_for_low_land_with_fewer_levels(read):
    raster = read("a.zip", zipped({"a.tif": tiff((HILLS % 200).astype("u1")), "b.tif": tiff(HILLS / 20)}))
    assert np.array_equal(raster.heights, HILLS / 20) and raster.remarks == (
        "The heights are those of b.tif.",
    )


def test_a_gzipped_grid_finds_the_prj_beside_it(read):
    assert read("a.asc.gz", gzip.compress(GRID), {"a.prj": "Units FEET"}).middle_cell_m == (15.24, 15.24)


def test_srtm_tiles_share_their_edges_and_a_missing_one_is_a_void(read):
    land = hills(241, 241).astype(">i2")
    tiles = {"N00W001": land[:121, :121], "N00E000": land[:121, 120:], "S01E000": land[120:, 120:]}
    raster = read("a.zip", zipped({f"{name}.hgt": tile.tobytes() for name, tile in tiles.items()}))
    expected = land.astype("f4")
    expected[121:, :120] = np.nan
    assert np.array_equal(raster.heights, expected, equal_nan=True)
    assert raster.latitude_at(0) == 1 and raster.remarks == ("Joined from 3 tiles.",)


def test_web_tiles_are_joined_by_their_numbers(read):
    land = hills(256, 512) + 0.5
    tiles = {
        f"11/{385 + x}/803.png": png(coloured(land[:, x * 256 :][:, :256], 1 / 256, -32768)) for x in (0, 1)
    }
    raster = read("a.zip", zipped(tiles))
    assert np.array_equal(raster.heights, land) and raster.middle_cell_m == pytest.approx(
        (61.758,) * 2, abs=0.001
    )


def test_nothing_is_unpacked_onto_the_disk_and_no_link_is_followed(read, tmp_path):
    inside = tmp_path / "inside"
    read("inside/a.tar", tarred({"../escaped.asc": GRID, f"{tmp_path}/absolute.txt": b"x"}))
    read("inside/a.zip", zipped({"../escaped.asc": GRID}))
    assert sorted(tmp_path.rglob("*.*")) == [inside / "a.tar", inside / "a.zip"]
    link = tarfile.TarInfo("link.asc")
    link.type, link.linkname = tarfile.SYMTYPE, str(written(tmp_path, "own.asc", GRID))
    with tarfile.open(fileobj=(file := io.BytesIO()), mode="w") as archive:
        archive.addfile(link)
    with pytest.raises(ElevationError, match="holds no elevation file"):
        read("a.tar", file.getvalue())


def test_the_limits_hold_for_all_of_a_download_together(read, monkeypatch):
    monkeypatch.setattr(archives, "MOST_HELD_BYTES", 2 << 20)
    monkeypatch.setattr(archives, "MOST_BYTES", 3 << 20)
    swollen = tiff(HILLS) + bytes(3 << 19)
    for name, data, cause in (
        ("a.gz", gzip.compress(swollen * 2), "limit of 2 MB"),
        (
            "a.tar.gz",
            gzip.compress(tarred({"a.tif.gz": gzip.compress(swollen), "b": swollen})),
            "limit of 2 MB",
        ),
        ("a.zip", zipped({"a.tif": swollen * 3 + b"PK"}), "limit is 3 MB"),
        ("a.zip", zipped({f"{n}.zip": zipped({"a.tif": swollen}) for n in range(3)}), "limit is 3 MB"),
    ):
        with pytest.raises(ElevationError, match=cause):
            read(name, data)
    monkeypatch.setattr(files, "MOST_CELLS", HILLS.size - 1)
    monkeypatch.setattr(xyz_reader, "MOST_POINTS", HILLS.size - 1)
    for name, data in (("a.zip", DOWNLOADS["tiles.zip"]()), ("a.xyz", lines(*xyz(HILLS)))):
        with pytest.raises(ElevationError, match="million heights"):
            read(name, data)


@pytest.mark.parametrize("name", ["rasters.tar.gz", "zips.zip", "points.zip"])
def test_unpacking_reports_progress_and_stops_when_told(tmp_path, name):
    path, heard = written(tmp_path, name, DOWNLOADS[name]()), []
    files.read_elevation(path, heard.append)
    assert heard == sorted(heard) and heard[0] >= 0 and 0.5 <= heard[-1] <= 1

    def stop(done):
        raise FarshoreError("stopped")

    with pytest.raises(FarshoreError, match="stopped"):
        files.read_elevation(path, stop)


POINTS = xyz(HILLS + 0.5)


@pytest.mark.parametrize(
    "data",
    [
        lines(*POINTS),
        lines(*POINTS[::-1]).rstrip(),
        lines(*random.Random(1).sample(POINTS, len(POINTS))),
        lines("# Survey of 2019, sheet 12", "", "X Y Z", *POINTS, "", "# end").decode().encode("utf-16"),
        lines("x,y,z", *POINTS).replace(b" ", b",").replace(b"\n", b"\r\n"),
        lines("Ost;Nord;Höhe", *POINTS).replace(b" ", b";").replace(b".", b","),
        lines(*xyz(HILLS + 0.5, form='"{}", "{}", "{}",')),
        lines("id\tNorthing\tEasting\tElevation (m)", *xyz(HILLS + 0.5, form="7\t{1}\t{0}\t{2}")),
        lines("x,y,z,cover", *xyz(HILLS + 0.5, form="{},{},{},bare ground")),
    ],
    ids=range(9),
)
def test_points_in_any_order_as_people_save_them(read, data):
    raster = read("a.csv", data)
    assert np.array_equal(raster.heights, HILLS + 0.5) and raster.middle_cell_m == (50, 50)


def test_points_in_rounded_degrees_with_some_missing(read):
    points = xyz(HILLS, 1 / 3600, (7, 46), "{:.5f} {:.5f} {:g}")
    points[60] = points[60].rpartition(" ")[0]
    del points[56 * 5 : 56 * 6]
    raster = read("a.xyz", lines(*points))
    expected = HILLS.copy()
    expected[1, 4] = expected[5] = np.nan
    assert np.array_equal(raster.heights, expected, equal_nan=True)
    assert raster.middle_cell_m == pytest.approx((21.52, 30.88), abs=0.03)


SHORT = (HILLS - 300).astype("<i2")
THREE = np.stack([SHORT, SHORT * 0, SHORT + 9])
FLOAT_HEADING = b"ncols 56\nnrows 40\nxllcorner 5e5\nyllcorner 5e6\ndx 30\ndy 20\nbyteorder LSBFIRST\n"
ENVI_HEADING = b"""ENVI\nsamples = 56\nlines   = 40\nbands = 3\ndata type = 2\ninterleave = bip
byte order = 1\nmap info = {UTM, 1, 1, 500000, 5000000,\n 30, 20, 32, North, WGS-84}\n"""


@pytest.mark.parametrize(
    ("name", "data", "heading"),
    [
        ("a.bil", SHORT, hdr(SHORT, BYTEORDER="I", PIXELTYPE="SIGNEDINT")),
        ("a.dem", SHORT.astype(">i2"), hdr(SHORT, BYTEORDER="M")),
        ("a.bil", SHORT.astype("<i4"), hdr(HILLS)),
        ("a.bil", np.pad(SHORT, ((1, 0), (0, 2))), hdr(SHORT, SKIPBYTES=116, TOTALROWBYTES=116)),
        ("a.bil", THREE.swapaxes(0, 1), hdr(SHORT, NBANDS=3)),
        ("a.bsq", THREE, hdr(SHORT, NBANDS=3, LAYOUT="BSQ")),
        ("a.flt", SHORT.astype("<f4"), FLOAT_HEADING),
        ("a.dat", np.dstack(THREE).astype(">i2"), ENVI_HEADING),
    ],
    ids=range(8),
)
def test_packed_numbers_with_a_heading_beside_them_whichever_is_opened(read, name, data, heading):
    raster = read(name, data.tobytes(), {"a.hdr": heading})
    assert np.array_equal(raster.heights, SHORT) and raster.middle_cell_m == (30, 20)
    assert name == "a.dat" or np.array_equal(read("a.hdr", heading).heights, SHORT)


@pytest.mark.parametrize("compression", range(4))
def test_other_programs_exr(read, compression):
    shares = (np.floor(HILLS / 100) / 9).astype("f2")
    for tile in (None, 32):
        raster = read("a.exr", exr(dict.fromkeys("RGB", shares) | {"A": shares * 0 + 1}, compression, tile))
        assert np.array_equal(raster.heights, shares) and not raster.in_metres
    for channels in ({"Y": HILLS}, {"R": HILLS, "G": HILLS * 0}, {"height": HILLS.astype("u4")}):
        raster = read("a.exr", exr(channels, compression, corner=(-3, 7)))
        assert np.array_equal(raster.heights, HILLS) and raster.in_metres


def test_a_grey_bmp(tmp_path):
    shades = (hills(120, 122) / 4).astype(np.uint8)
    for pixels in (shades, np.dstack([shades] * 3)):
        source = open_file(written(tmp_path, "a.bmp", png(pixels, "BMP")))
        assert isinstance(source, Source) and np.array_equal(source.raster.heights, shades)


def scattered():
    dice = random.Random(2)
    return lines(*(f"{dice.uniform(0, 900):.2f} {dice.uniform(0, 900):.2f} 5" for _ in range(2000)))


def wrapped(data, times):
    return wrapped(gzip.compress(data), times - 1) if times else data


REFUSED = [
    ("a.asc.gz", lambda: gzip.compress(GRID)[:-200], "cut short"),
    ("a.tar", lambda: tarred({"a.asc": GRID})[:4000], "cut short"),
    ("a.gz", lambda: wrapped(GRID, 5), "not a picture or an elevation file"),
    ("a.7z", lambda: b"7z\xbc\xaf\x27\x1c", "Unzip it first"),
    ("a.zip", lambda: zipped({"a.pdf": b"%PDF"}), "holds no elevation file"),
    ("a.zip", lambda: zipped({f"{n}.x": b"" for n in range(5001)}), "more than 5000 files"),
    ("a.zip", lambda: zipped({"a.asc": GRID, "b.asc": asc_tile(HILLS, 0, 900)}), "do not fit side by side"),
    ("a.zip", lambda: zipped({"a.asc": GRID, "b.asc": asc(HILLS, 25, (212800, 770000))}), "do not fit"),
    ("a.zip", lambda: zipped({"a.asc": GRID, "b.asc": asc_tile(HILLS, 0, 56)[:900]}), "b.asc is cut short"),
    ("a.xyz", scattered, "do not lie on a grid"),
    ("a.xyz", lambda: lines(*POINTS, *xyz(HILLS)), "do not lie on a grid"),
    ("a.xyz", lambda: lines(*POINTS)[:-12], "cut short"),
    ("a.xyz", lambda: lines(*POINTS, "1 2 3 4"), "“1 2 3 4”"),
    ("a.xyz", lambda: b"dear diary", "x, y and height"),
    ("a.bil", SHORT.tobytes, "needs the .hdr"),
    ("a.zip", lambda: zipped({"a.bil": SHORT.tobytes()[:-2], "a.hdr": hdr(SHORT)}), "cut short"),
    ("a.zip", lambda: zipped({"a.bil": HILLS.tobytes(), "a.hdr": hdr(SHORT)}), "not the size"),
    ("a.zip", lambda: zipped({"a.bil": SHORT.tobytes(), "a.hdr": b"NROWS"}), ".hdr file beside a.bil"),
    ("a.exr", lambda: exr({"Y": HILLS}, 4), "PIZ"),
    ("a.exr", lambda: exr({"Y": HILLS})[:-9], "cut short"),
    ("a.exr", lambda: exr({"R": HILLS, "G": HILLS / 2}), "in colour"),
    ("a.bmp", lambda: png((HILLS / 4).astype("u1"), "BMP")[:-99], "cut short"),
]


@pytest.mark.parametrize(("name", "make", "cause"), REFUSED)
def test_a_download_that_cannot_be_read_right_is_refused_with_its_cause(read, name, make, cause):
    with pytest.raises(ElevationError) as refusal:
        read(name, make())
    assert cause in str(refusal.value)
