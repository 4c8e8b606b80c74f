"""What a file's numbers mean: units, projections, scales, masks, and points that are not land."""

import numpy as np
import pytest

from game.elevation.choices import Source
from game.elevation.raster import ElevationError
from game.elevation.wishes import Wishes
from tests.elevation.lands import COLUMNS, ROWS, away_from, polder
from tests.elevation.writers import UTM, asc, geo_keys, hills, in_degrees, png, tiff

HILLS = hills()
FOOT = 0.3048
GLOBE = 'GEOGCS["GCS",DATUM["D",SPHEROID["S",6378137,298.257]],UNIT["Degree",0.01745]]'
NORTHING_AT_60_M = 8_399_738
AT_60_NORTH = {33550: ("d", [60, 60, 0]), 33922: ("d", [0, 0, 0, 1e6, NORTHING_AT_60_M + 1200, 0])}


def named(text):
    return {34737: ("s", text.encode())}


def flat_map(unit, method="Transverse_Mercator", more=""):
    return f'PROJCS["a",{GLOBE},PROJECTION["{method}"],{more}UNIT[{unit}]]'


@pytest.mark.parametrize(
    ("tags", "across", "up"),
    [
        (geo_keys(k1024=1, k3072=2227), FOOT, FOOT),
        (geo_keys(k1024=1, k3072=6576), FOOT, FOOT),
        (geo_keys(k1024=1, k3072=6575), 1, 1),
        (geo_keys(k1024=1, k3072=2263, k4096=5703), FOOT, 1),
        (geo_keys(k1024=1, k3072=26915, k4096=6360), 1, FOOT),
        (geo_keys(k1024=1, k3072=26915, k4096=8228), 1, FOOT),
        (geo_keys(k1024=1, k3072=32632, k4096=5715), 1, -1),
        (geo_keys(k1024=32767) | named("ESRI PE String = " + flat_map('"Foot_US",0.3048')), FOOT, FOOT),
        (geo_keys(k1024=1, k3072=32767) | named("NAD83 / Ohio North (ftUS)|"), FOOT, FOOT),
        ({42112: ("s", b'<Item name="UNITTYPE" sample="0" role="unittype">ft</Item>')}, 1, FOOT),
    ],
)
def test_the_units_of_a_geotiff(read, tags, across, up):
    raster = read("a.tif", tiff(HILLS, UTM | tags))
    assert raster.middle_cell_m == pytest.approx((30 * across, 20 * across), rel=1e-5)
    assert np.allclose(raster.heights, HILLS * up, rtol=1e-5)


@pytest.mark.parametrize(
    ("prj", "across", "up"),
    [
        (flat_map('"Meter",1') + ',VERTCS["N",PARAMETER["Direction",1],UNIT["Foot_US",0.3048]]', 1, FOOT),
        (f'COMPD_CS["c",{flat_map("ft,0.3048")},VERT_CS["N",UNIT["metre",1],AXIS["H",UP]]]', FOOT, 1),
        ('PROJCRS["a",CONVERSION["c",PARAMETER["e",9,LENGTHUNIT["metre",1]]],\n'
         ' AXIS["x",east,LENGTHUNIT["foot",0.3048]]]', FOOT, FOOT),
        ("Projection  UTM\r\nZone  15\r\nZunits  FEET\r\nUnits  METERS\r\n", 1, FOOT),
        ("+proj=lcc +units=us-ft +vunits=m", FOOT, 1),
        ("EPSG:26915+6360", 1, FOOT),
        ("", 1, 1),
    ],
)  # fmt: skip
def test_the_units_in_a_prj(read, prj, across, up):
    raster = read("A.ASC", asc(HILLS), {"A.PRJ": prj})
    assert raster.middle_cell_m == pytest.approx((50 * across, 50 * across), rel=1e-5)
    assert np.allclose(raster.heights, HILLS * up, rtol=1e-5)


@pytest.mark.parametrize(
    ("tags", "prj"),
    [
        *((geo_keys(k1024=1, k3072=code), "") for code in (3857, 3785, 3395, 102100 % 65536)),
        (geo_keys(k1024=1, k3072=32767, k3075=7), ""),
        (geo_keys(k1024=1, k3072=32767) | named("PCS Name = WGS_1984_Web_Mercator_Auxiliary_Sphere|"), ""),
        (geo_keys(k1024=1) | named("WGS 84 / Pseudo-Mercator|"), ""),
        (named("Google Maps Global Mercator"), ""),
        ({}, flat_map('"Meter",1', "Mercator_Auxiliary_Sphere")),
        ({}, flat_map('"metre",1', "Mercator_1SP")),
        ({}, "+proj=merc +a=6378137 +b=6378137 +lat_ts=0"),
        ({}, "EPSG:900913"),
    ],
)
def test_web_mercator_under_any_of_its_names(read, tags, prj):
    raster = read("a.tif", tiff(HILLS, AT_60_NORTH | tags), {"a.prj": prj})
    assert raster.middle_cell_m == pytest.approx((30, 30), abs=0.01) and raster.latitude_at(0) == 60


def test_other_mercators_are_true_to_scale(read):
    true_at_60 = flat_map('"m",1', "Mercator", 'PARAMETER["Standard_Parallel_1",60],')
    for prj, northing_m in ((true_at_60, NORTHING_AT_60_M / 2), (flat_map('"m",1'), NORTHING_AT_60_M)):
        raster = read("a.asc", asc(HILLS, 60, (0, northing_m - 1200)), {"a.prj": prj})
        assert raster.middle_cell_m == pytest.approx((60, 60), abs=0.01)


@pytest.mark.parametrize("keys", [geo_keys(k1024=32767, k2048=4269), geo_keys(k1024=32767) | named(GLOBE)])
def test_degrees_in_a_model_of_no_known_type(read, keys):
    raster = read("a.tif", tiff(HILLS, in_degrees(46, 1 / 3600) | keys))
    assert (
        raster.middle_cell_m == pytest.approx((21.52, 30.88), abs=0.01) and "cell_unit" not in raster.assumed
    )


@pytest.mark.parametrize(
    ("name", "world"), [("a.tif", "a.tfw"), ("a.tiff", "a.TFW"), ("a.png", "a.pgw"), ("a.png", "a.wld")]
)
def test_a_world_file_gives_the_cells_and_the_order_of_rows(read, name, world):
    data = png(HILLS[::-1].astype("u2")) if name == "a.png" else tiff(HILLS[::-1], {})
    raster = read(name, data, {world: "30,0\r\n0\r\n0\r\n20,0\r\n500000\r\n5000000\r\n"})
    assert np.array_equal(raster.heights, HILLS) and raster.in_metres and raster.middle_cell_m == (30, 20)
    for text, cause in (("30 4 4 -30 0 0", "north is not up"), ("30 0", "beside a.* is damaged")):
        with pytest.raises(ElevationError, match=cause):
            read(name, data, {world: text})


def test_scale_and_offset_wherever_they_are_kept(read):
    tenths = ((HILLS - 100) * 10).astype("i2")
    in_the_steps = {33550: ("d", [30, 20, 0.1]), 33922: ("d", [0, 0, 0, 5e5, 5e6, 100])}
    by_band = b'<Item sample="0" role="scale">0.001</Item><Item sample="1" role="scale">7</Item>'
    centimetres = {42112: ("s", b'<Item role="unittype">cm</Item>')}
    aux = "<PAMRasterBand><Offset>100</Offset><Scale>0.1</Scale></PAMRasterBand>"
    for raster in (
        read("a.tif", tiff(tenths, in_the_steps | geo_keys(k1024=1, k4096=5773))),
        read("b.tif", tiff(HILLS, in_the_steps | geo_keys(k1024=1))),  # with no system of heights, it is junk
        read("c.tif", tiff((HILLS * 1000).astype("i4"), UTM | {42112: ("s", by_band)})),
        read("d.tif", tiff(tenths), {"d.tif.aux.xml": aux}),
    ):
        assert np.allclose(raster.heights, HILLS)
    assert np.allclose(read("e.tif", tiff(HILLS * 200, UTM | centimetres)).heights, HILLS * 2)


KNOWN = np.arange(56) + np.arange(40)[:, None] > 14
JUNK = np.where(KNOWN, HILLS, HILLS[::-1])
IN_PLANES = {284: ("I", [2])}
ALPHA = {338: ("H", [2])}


@pytest.mark.parametrize(
    ("data", "beside"),
    [
        (tiff(JUNK, mask=KNOWN), {}),
        (tiff(JUNK, order=">", big=True, compression=8, mask=KNOWN), {}),
        (tiff(JUNK), {"a.tif.msk": tiff(KNOWN.astype("u1") * 255, {})}),
        (tiff(np.dstack([JUNK, KNOWN]), UTM | ALPHA), {}),
        (tiff(np.dstack([JUNK, KNOWN]), UTM | ALPHA | IN_PLANES, tile=16), {}),
        (tiff(np.dstack([HILLS * KNOWN, KNOWN])), {}),
        (tiff(np.where(KNOWN, HILLS, 55)), {"a.tif.aux.xml": "<NoDataValue>5.5E+01</NoDataValue>"}),
    ],
    ids=range(7),
)
def test_masked_points_are_voids(read, data, beside):
    assert np.array_equal(read("a.tif", data, beside).heights, np.where(KNOWN, HILLS, np.nan), equal_nan=True)


@pytest.mark.parametrize("planes", [{}, IN_PLANES])
def test_other_bands_are_neither_heights_nor_masks(read, planes):
    for other in (HILLS % 3, KNOWN):
        raster = read("a.tif", tiff(np.dstack([HILLS, other]), UTM | planes))
        assert np.array_equal(raster.heights, HILLS) and raster.remarks == ("The heights are band 1 of 2.",)
    label = {42112: ("s", b'<Item name="DESCRIPTION" sample="2" role="description">Elevation</Item>')}
    five = np.dstack([KNOWN, JUNK, HILLS, JUNK, JUNK])
    assert np.array_equal(read("a.tif", tiff(five, UTM | planes | label)).heights, HILLS)


def test_whole_numbers_on_a_map_are_metres_unless_they_run_from_black_to_white(read):
    low = read("a.tif", tiff((HILLS / 4).astype("u1")))
    assert low.in_metres and (low.totals.lowest, low.totals.highest) == (25, 225)
    source = Source(low, "a")
    assert Wishes(range_m=(0.0, 50.0)).choices_for(source).range_m == (0, 50)
    for kind, white in (("u1", 255), ("u2", 65535)):
        assert not read("a.tif", tiff(((HILLS - 100) / 800 * white).astype(kind))).in_metres


LAND = hills(96, 96, 500) + 1300


@pytest.mark.parametrize(
    ("land", "inside"),
    [
        (LAND, (ROWS > 2) & (COLUMNS > 3) & (COLUMNS < 92)),
        (LAND, COLUMNS > 9),
        (LAND / 20, np.abs(ROWS - 48) + np.abs(COLUMNS - 48) < 60),
        (-LAND, away_from(48, 48) < 40),
        (np.maximum(COLUMNS - 20, 0) * 0.5, (ROWS > 2) & (ROWS < 90)),
    ],
    ids=["a frame", "one side", "turned", "a sea bed", "a low coast, whose sea stays"],
)
def test_a_border_of_zeros_is_left_out_and_can_be_kept(read, land, inside):
    given = np.where(inside, land, 0).astype("f4")
    raster = read("a.tif", tiff(given))
    assert np.array_equal(np.isnan(raster.heights), ~inside)
    kept = Source(raster, "a").assuming({"border_of_zeros": "kept"}).raster
    assert np.array_equal(kept.heights, given) and kept.totals.voids == 0


@pytest.mark.parametrize(
    "heights",
    [
        np.maximum(400 - away_from(48, 48) * 12, 0),
        np.where(away_from(48, 48) < 30, COLUMNS * 2.0 - 34, 0),
        np.where(COLUMNS > 30, LAND / 25, 0),
        polder(),
    ],
    ids=["an island", "an island with cliffs", "a coast of cliffs", "a dyke"],
)
def test_a_sea_at_zero_is_no_border(read, heights):
    assert np.array_equal(read("a.tif", tiff(heights.astype("f4"))).heights, heights.astype("f4"))


def test_lone_spikes_and_pits_are_levelled_and_can_be_kept(read):
    land = LAND / 8
    given = land.copy()
    given[40, 40], given[70, 20], given[0, 95], given[10:12, 10:12] = 3000, -900, 400, 9999
    given[80, 80] = 0
    raster = read("a.tif", tiff(given))
    assert np.abs(raster.heights - land).max() < 3 and np.count_nonzero(raster.heights != land) <= 8
    assert np.array_equal(Source(raster, "a").assuming({"spikes": "kept"}).raster.heights, given)


def test_a_steep_peak_a_tower_and_an_island_of_one_coarse_point_are_no_spikes(read):
    peak = np.maximum(900 - away_from(30, 30) * 200, LAND / 100).astype("f4")
    tower = np.where((ROWS // 3 == 9) & (COLUMNS // 3 == 9), 200, LAND / 100).astype("f4")
    island = np.where(away_from(30, 30) == 0, 2000, np.maximum(COLUMNS - 60, 0) * 9).astype("f4")
    for heights, tags in ((peak, UTM), (tower, UTM), (island, {33550: ("d", [25_000, 25_000, 0])})):
        assert np.array_equal(read("a.tif", tiff(heights, tags)).heights, heights)


def test_only_what_a_file_leaves_unsaid_is_assumed(read):
    assert read("a.tif", tiff(HILLS, UTM | geo_keys(k1024=1, k4096=5773))).assumed == {}
    assert read("a.asc", asc(HILLS)).assumed == {"height_unit": "metres", "cell_unit": "metres"}
    assert read("a.png", png(HILLS.astype("u2"))).assumed == {"first_row": "north", "height_unit": "shades"}
    in_feet = Source(read("a.tif", tiff(HILLS, UTM | geo_keys(k1024=1, k3072=2227))), "a")
    assert in_feet.raster.assumed == {"height_unit": "feet"}
    assert np.allclose(in_feet.assuming({"height_unit": "metres"}).raster.heights, HILLS, rtol=1e-5)
