"""Small elevation files, written without the game's readers. Only `png` needs more than numpy."""

import io
import struct
import tarfile
import zipfile
import zlib

import numpy as np

from game.maths.diamond_square import diamond_square

UTM = {33550: ("d", [30, 20, 0]), 33922: ("d", [0, 0, 0, 5e5, 5e6, 0])}
_TIFF_TYPES = {"s": 2, "H": 3, "I": 4, "d": 12}


def hills(rows=40, columns=56, top_m=900, key=7):
    """Whole metres, the same on every machine. The one highest point is in the north-east."""
    size = 2 ** max(rows, columns).bit_length() + 1
    land = diamond_square(key, size, 1.0, 1.1, corners=(0, 2, -1, 0))[:rows, :columns].astype(np.float64)
    land = np.floor((land - land.min()) / (land.max() - land.min()) * (top_m - 120)) + 100
    land[rows // 8, columns * 3 // 4] = top_m
    return land.astype(np.float32)


def geo_keys(**keys):
    """Such as `geo_keys(k1024=2)`."""
    entries = [number for key, value in keys.items() for number in (int(key[1:]), 0, 1, value)]
    return {34735: ("H", [1, 1, 0, len(keys), *entries])}


def in_degrees(north_deg, step_deg):
    return {33550: ("d", [step_deg, step_deg, 0]), 33922: ("d", [0, 0, 0, 138, north_deg, 0])} | geo_keys(
        k1024=2
    )


def tiff(heights, tags=UTM, order="<", big=False, tile=None, compression=1, predictor=1, mask=None):
    """In strips of 16 rows, or in square tiles. `tags` maps a number to a struct letter and its values.

    A third axis of `heights` holds bands, which tag 284 can put in planes. `mask` becomes a second picture.
    """
    offset = "Q" if big else "I"
    file = bytearray(b"II" if order == "<" else b"MM")
    file += struct.pack(f"{order}HHH8x", 43, 8, 0) if big else struct.pack(f"{order}H12x", 42)
    link = 8 if big else 4
    pictures = [(heights, tags)]
    if mask is not None:
        one_bit = {254: ("I", [4]), 256: ("I", [mask.shape[1]]), 258: ("I", [1]), 262: ("I", [4])}
        pictures.append((np.packbits(mask, axis=1), one_bit))
    for pixels, own_tags in pictures:
        all_tags = _add_blocks(file, pixels, own_tags, order, tile, compression, predictor) | own_tags
        entries = _add_values(file, all_tags, order, offset)
        struct.pack_into(order + offset, file, link, len(file))
        file += struct.pack(order + ("Q" if big else "H"), len(all_tags)) + entries
        link = len(file)
        file += bytes(8 if big else 4)
    return bytes(file)


def _add_blocks(file, pixels, tags, order, tile, compression, predictor):
    rows, columns = pixels.shape[:2]
    in_planes = tags.get(284) == ("I", [2])
    blocks = []
    for plane in np.moveaxis(pixels, 2, 0) if in_planes else [pixels.reshape(rows, -1)]:
        if tile:
            padded = np.pad(plane, ((0, -rows % tile), (0, -columns % tile)))
            corners = [(top, left) for top in range(0, rows, tile) for left in range(0, columns, tile)]
            blocks += [padded[top : top + tile, left : left + tile] for top, left in corners]
        else:
            blocks += [plane[top : top + 16] for top in range(0, rows, 16)]
    offsets, lengths = [], []
    for block in blocks:
        data = _predicted(block, order, predictor)
        offsets.append(len(file))
        file += zlib.compress(data, 1) if compression == 8 else data
        lengths.append(len(file) - offsets[-1])
    plain = {256: columns, 257: rows, 258: 8 * pixels.itemsize, 259: compression, 262: 1, 317: predictor}
    plain |= {277: pixels.size // (rows * columns), 339: "uif".index(pixels.dtype.kind) + 1}
    plain |= {322: tile, 323: tile} if tile else {278: 16}
    where = {324 if tile else 273: ("I", offsets), 325 if tile else 279: ("I", lengths)}
    return {tag: ("I", [value]) for tag, value in plain.items()} | where


def _add_values(file, tags, order, offset):
    """Returns the tags' entries."""
    inline = struct.calcsize(order + offset)
    entries = b""
    for tag, (letter, values) in sorted(tags.items()):
        packed = values + b"\0" if letter == "s" else struct.pack(f"{order}{len(values)}{letter}", *values)
        entries += struct.pack(f"{order}HH{offset}", tag, _TIFF_TYPES[letter], len(values) + (letter == "s"))
        if len(packed) > inline:
            file += packed
            packed = struct.pack(order + offset, len(file) - len(packed))
        entries += packed.ljust(inline, b"\0")
    return entries


def _predicted(block, order, predictor):
    if predictor == 3:
        planes = block.astype(block.dtype.newbyteorder(">")).view(np.uint8).reshape(*block.shape, -1)
        return np.diff(planes.swapaxes(1, 2).reshape(len(block), -1), prepend=np.uint8(0)).tobytes()
    if predictor == 2:
        block = np.diff(block, prepend=block.dtype.type(0))
    return block.astype(block.dtype.newbyteorder(order)).tobytes()


def asc(heights, cell=50, corner=(210000, 770000), nodata=None):
    lines = [f"ncols {heights.shape[1]}", f"nrows {len(heights)}"]
    lines += [f"xllcorner {corner[0]}", f"yllcorner {corner[1]}", f"cellsize {cell}"]
    lines += [] if nodata is None else [f"NODATA_value {nodata}"]
    lines += [" ".join(f"{height:g}" for height in row) for row in heights.tolist()]
    return "\n".join([*lines, ""]).encode()


def xyz(heights, cell=50, corner=(324000, 5682000), form="{:.2f} {:.2f} {:g}"):
    """The lines, from the north-west."""
    west, north = corner
    return [form.format(west + x * cell, north - y * cell, z) for (y, x), z in np.ndenumerate(heights)]


def hdr(heights, **more):
    """ESRI's heading for a .bil."""
    keys = {"NROWS": len(heights), "NCOLS": heights.shape[1], "NBITS": 8 * heights.itemsize}
    keys |= {"ULXMAP": 500000, "ULYMAP": 5000000, "XDIM": 30, "YDIM": 20} | more
    return "".join(f"{key}  {value}\r\n" for key, value in keys.items()).encode()


def exr(channels, compression=0, tile=None, corner=(0, 0)):
    """`channels` maps a name to its grid. The compressions are none, RLE, ZIPS and ZIP."""
    names = sorted(channels)
    rows, columns = channels[names[0]].shape
    left, top = corner
    kinds = {name: ("uint32", "float16", "float32").index(channels[name].dtype.name) for name in names}
    listed = b"".join(name.encode() + struct.pack("<xI4x2i", kinds[name], 1, 1) for name in names)
    attributes = {
        "channels\0chlist": listed + b"\0",
        "compression\0compression": bytes([compression]),
        "dataWindow\0box2i": struct.pack("<4i", left, top, left + columns - 1, top + rows - 1),
    } | ({"tiles\0tiledesc": struct.pack("<2Ix", tile, tile)} if tile else {})
    head = b"v/1\1" + struct.pack("<I", 0x202 if tile else 2)
    head += b"".join(
        key.encode() + struct.pack("<xI", len(value)) + value for key, value in attributes.items()
    )
    width, height = (tile, tile) if tile else (columns, 16 if compression == 3 else 1)
    blocks = []
    for y in range(0, rows, height):
        for x in range(0, columns, width):
            lines = range(y, min(y + height, rows))
            data = b"".join(channels[name][line, x : x + width].tobytes() for line in lines for name in names)
            data = min(data, _exr_packed(data, compression), key=len) if compression else data
            place = struct.pack("<4i", x // tile, y // tile, 0, 0) if tile else struct.pack("<i", top + y)
            blocks.append(place + struct.pack("<i", len(data)) + data)
    starts = np.cumsum([len(head) + 1 + 8 * len(blocks), *map(len, blocks[:-1])])
    return b"".join([head, b"\0", starts.astype("<u8").tobytes(), *blocks])


def _exr_packed(data, compression):
    steps = np.diff(np.frombuffer(data[::2] + data[1::2], np.uint8), prepend=np.uint8(128)) + np.uint8(128)
    if compression > 1:
        return zlib.compress(steps.tobytes())
    pieces = [steps[at : at + 8].tobytes() for at in range(0, len(steps), 8)]
    return b"".join(
        bytes([len(each) - 1, each[0]]) if len(set(each)) == 1 else bytes([256 - len(each)]) + each
        for each in pieces
    )


def npy(array):
    np.save(file := io.BytesIO(), array)
    return file.getvalue()


def png(pixels, kind="PNG", **options):
    from PIL import Image

    Image.fromarray(pixels).save(file := io.BytesIO(), kind, **options)
    return file.getvalue()


def coloured(heights, step_m, zero_m):
    numbers = np.rint((heights.astype(np.float64) - zero_m) / step_m).astype(np.int32)
    return np.dstack([numbers >> 16, numbers >> 8 & 255, numbers & 255]).astype(np.uint8)


def zipped(members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(file := io.BytesIO(), "w", method) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return file.getvalue()


def tarred(members):
    with tarfile.open(fileobj=(file := io.BytesIO()), mode="w") as archive:
        for name, data in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return file.getvalue()


def quarters(heights, write, overlap=0):
    """Four tiles, each from `write(heights, first row, first column)`, by their names."""
    down, across = len(heights) // 2, heights.shape[1] // 2
    return {
        f"{top}-{left}": write(heights[top : top + down + overlap, left : left + across + overlap], top, left)
        for top in (0, down)
        for left in (0, across)
    }


def written(folder, name, data):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return path
