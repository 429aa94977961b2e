"""The parts of PNG, BMP and AVIF files that Pillow does not pass on."""

import struct
from collections.abc import Iterator


def png_chunks(data: bytes) -> dict[bytes, bytes]:
    """Return the chunks that come before the pixels, where those about colour must be."""
    chunks: dict[bytes, bytes] = {}
    at = 8
    while data[1:4] == b"PNG" and at + 8 <= len(data):
        size, name = struct.unpack_from(">I4s", data, at)
        if name == b"IDAT":
            break
        chunks.setdefault(name, data[at + 8 : at + 8 + size])
        at += 12 + size
    return chunks


def bmp_profile(data: bytes) -> bytes | None:
    """Return the profile that a BMP's fifth version of header embeds."""
    if data[:2] != b"BM" or data[14:15] != b"\x7c" or data[70:74] != b"DEBM":
        return None
    offset, size = struct.unpack_from("<2I", data, 126)
    return data[14 + offset : 14 + offset + size]


def _boxes(data: bytes) -> Iterator[tuple[bytes, bytes]]:
    at = 0
    while at + 8 <= len(data):
        size, name = struct.unpack_from(">I4s", data, at)
        header = 16 if size == 1 else 8
        size = int.from_bytes(data[at + 8 : at + 16]) if size == 1 else size or len(data)
        yield name, data[at + header : at + size]
        at += max(size, header)


def _property_numbers(ipma: bytes, item: int) -> list[int]:
    """Return the places, from 1, of an item's properties (ISO/IEC 23008-12, 9.3)."""
    id_size = 4 if ipma[0] else 2
    size = 2 if ipma[3] & 1 else 1
    at = 8
    while at + id_size < len(ipma):
        first = at + id_size + 1
        end = first + size * ipma[first - 1]
        if int.from_bytes(ipma[at : at + id_size]) == item:
            # The top bit says only whether the property is essential.
            mask = 2 ** (8 * size - 1) - 1
            return [int.from_bytes(ipma[i : i + size]) & mask for i in range(first, end, size)]
        at = end
    return []


def _avif_properties(data: bytes) -> list[tuple[bytes, bytes]]:
    """Return the main picture's properties. A gain map or a thumbnail has its own."""
    if data[4:8] != b"ftyp":
        return []
    meta = dict(_boxes(dict(_boxes(data)).get(b"meta", b"")[4:]))
    tables = dict(_boxes(meta.get(b"iprp", b"")))
    if b"ipma" not in tables:
        return []
    own = _property_numbers(tables[b"ipma"], int.from_bytes(meta.get(b"pitm", b"")[4:]))
    return [box for number, box in enumerate(_boxes(tables.get(b"ipco", b"")), 1) if number in own]


def avif_code_points(data: bytes) -> tuple[int, int] | None:
    """Return the code points of an AVIF's primaries and curve."""
    for name, body in _avif_properties(data):
        if name == b"colr" and body[:4] == b"nclx":
            return int.from_bytes(body[4:6]), int.from_bytes(body[6:8])
    return None


def is_deep_avif(data: bytes) -> bool:
    return any(name == b"pixi" and body[5:6] > b"\x08" for name, body in _avif_properties(data))
