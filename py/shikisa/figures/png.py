"""A picture of a few flat colours as a PNG file. The page has no Pillow to write it with."""

import struct
import zlib
from collections.abc import Sequence

import numpy as np

from shikisa.arrays import Array


def _chunk(kind: bytes, body: bytes) -> bytes:
    return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))


def palette_png(index: Array, palette: Sequence[str]) -> bytes:
    """Write uint8 indices into hex colours as a PNG. One past the last colour is transparent."""
    height, width = index.shape
    chunks = (
        _chunk(b"IHDR", struct.pack(">2I5B", width, height, 8, 3, 0, 0, 0)),
        _chunk(b"sRGB", b"\1"),
        _chunk(b"PLTE", bytes.fromhex("".join(each[1:] for each in palette)) + bytes(3)),
        _chunk(b"tRNS", b"\xff" * len(palette) + b"\0"),
        # Each row starts with its filter, and 0 is none.
        _chunk(b"IDAT", zlib.compress(np.insert(index, 0, 0, axis=1).tobytes(), 3)),
        _chunk(b"IEND", b""),
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunks)
