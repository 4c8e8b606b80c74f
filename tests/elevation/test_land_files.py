import json
import random
from dataclasses import replace

import numpy as np
import pytest

from game import CodeError, heightmap
from game.codes.codes import format_code, parse_code
from game.elevation.cutting import spec_for
from game.errors import StorageError
from game.storage.folder import Folder
from game.storage.opening import open_file
from game.storage.plots import MissingLand, decode_land, keep_land, land_bytes, with_land
from game.worldgen.generate import generate
from tests.elevation.pinned import pinned_real
from tests.elevation.writers import asc, hills, written
from tests.support import SAMPLES

SAMPLE = (SAMPLES / "land-1.farshore").read_bytes()
SAMPLE_2 = (SAMPLES / "land-2.farshore").read_bytes()
SPEC = decode_land(SAMPLE, "sample")


def test_a_land_file_of_version_1_opens_its_pinned_world():
    world = generate(SPEC)
    assert f"{world.code} {world.fingerprint}" == dict(pinned_real(quick=True))["field.asc"]


def test_a_land_file_of_version_2_opens_its_pinned_world():
    world = generate(decode_land(SAMPLE_2, "sample"))
    assert f"{world.code} {world.fingerprint}" == dict(pinned_real(quick=True))["2/polder.asc"]


@pytest.mark.parametrize("sample", [SAMPLE, SAMPLE_2], ids=["1", "2"])
def test_a_land_file_is_passed_on_in_its_own_version(sample):
    spec = decode_land(sample, "sample")
    assert land_bytes(spec).split(b"\n")[:2] == sample.split(b"\n")[:2]
    assert decode_land(land_bytes(spec), "again") == spec


def test_other_water_makes_another_land():
    plot = decode_land(SAMPLE_2, "sample").stored
    assert len({plot.id, replace(plot, water=None).id, replace(plot, water=plot.water[:, ::-1]).id}) == 3


def test_a_land_file_holds_exactly_what_was_cut_whatever_the_file_was_called(tmp_path):
    specs = []
    for name in ("Ben Nevis (1).asc", "{con}.ASC", "check 1234.asc", "....asc"):
        source = open_file(written(tmp_path, name, asc(hills())))
        specs.append(spec := spec_for(source, source.suggested()))
        again = decode_land(land_bytes(spec), name)
        assert again == spec == parse_code(format_code(spec))[0]
        assert np.array_equal(again.stored.samples, spec.stored.samples)
    assert [spec.seed for spec in specs] == ["ben-nevis-1", "con", "place", "asc"]
    assert len({spec.option("plot") for spec in specs}) == 1


@pytest.mark.parametrize("sample", [SAMPLE, SAMPLE_2], ids=["1", "2"])
def test_a_damaged_land_file_never_opens_other_land(sample):
    dice = random.Random(1)
    for _ in range(200):
        data = bytearray(sample)
        data[dice.randrange(len(data))] ^= 1 << dice.randrange(8)
        try:
            opened = decode_land(bytes(data), "a.farshore")
        except StorageError:
            continue
        assert opened.stored.id == decode_land(sample, "sample").stored.id
    for length in (0, 10, 100, len(sample) - 40):
        with pytest.raises(StorageError, match="cut short or damaged"):
            decode_land(sample[:length], "a.farshore")
    with pytest.raises(StorageError, match="newer Farshore"):
        decode_land(b"Farshore land 3\nanything", "a.farshore")


@pytest.mark.parametrize("in_memory", [False, True])
def test_the_code_alone_names_the_missing_file_until_the_land_is_kept(data_folder, in_memory):
    folder = Folder(None if in_memory else data_folder)
    bare, _ = parse_code(format_code(SPEC))
    with pytest.raises(MissingLand, match=f"needs the file field-{SPEC.stored.id[:4]}.farshore"):
        with_land(bare, folder)
    with pytest.raises(CodeError):
        generate(bare)
    keep_land(folder, SPEC)
    assert with_land(bare, folder).stored.id == SPEC.stored.id
    with pytest.raises(MissingLand):
        with_land(bare.changed(size=1025), folder)


def test_other_heights_under_the_stored_name_are_not_taken_and_are_mended(data_folder):
    folder = Folder(data_folder)
    code = format_code(SPEC)
    keep_land(folder, SPEC)
    (name,) = folder.names("lands")
    first, heading, packed = SAMPLE.split(b"\n", 2)
    raised = json.dumps(json.loads(heading) | {"high_m": 99.0}).encode()
    folder.write(name, b"\n".join((first, raised, packed)))
    with pytest.raises(CodeError, match="is damaged"):
        heightmap(code)
    keep_land(folder, SPEC)
    assert np.array_equal(heightmap(code), generate(SPEC).heights)


@pytest.mark.parametrize("damaged", [b"", SAMPLE[:200], SAMPLE_2, bytes(7 << 20)], ids=range(4))
def test_a_damaged_copy_is_called_damaged_and_not_missing_and_its_file_mends_it(data_folder, damaged):
    folder = Folder(data_folder)
    keep_land(folder, SPEC)
    (name,) = folder.names("lands")
    folder.write(name, damaged)
    bare, _ = parse_code(format_code(SPEC))
    with pytest.raises(MissingLand, match=rf"is damaged.* field-{SPEC.stored.id[:4]}\.farshore"):
        with_land(bare, folder)
    keep_land(folder, SPEC)
    assert with_land(bare, folder).stored.id == SPEC.stored.id


@pytest.mark.parametrize("size", [8, 7 << 20], ids=["small", "past the limit"])
def test_a_newer_land_file_in_the_data_folder_is_named_and_left_as_it_is(data_folder, size):
    folder = Folder(data_folder)
    keep_land(folder, SPEC)
    (name,) = folder.names("lands")
    folder.write(name, newer := b"Farshore land 3\n" + bytes(size))
    keep_land(folder, SPEC)
    with pytest.raises(CodeError, match="newer Farshore"):
        heightmap(format_code(SPEC))
    assert (data_folder / name).read_bytes() == newer
