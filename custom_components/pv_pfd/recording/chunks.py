"""The recording's rows, packed as JSON values: a compressed table of little-endian doubles for each field."""

import zlib
from base64 import b64decode, b64encode
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..core.arrays import Floats

VERSION = 1
FINDINGS = ("alert", "no_output", "weak", "overheating", "fault")
"""The fields of `Verdicts` that are kept. A chunk's other fields are those of `Snapshot`."""
ROWS = 300
_DOUBLE = np.dtype("<f8")

type Chunk = dict[str, str]


def _table(rows: Sequence[Any]) -> Floats:
    blank = np.full(np.shape(next((row for row in rows if row is not None), 0)), np.nan)
    return np.array([blank if row is None else row for row in rows], dtype=_DOUBLE)


def pack(columns: Mapping[str, Sequence[Any]]) -> Chunk:
    """Pack up to `ROWS` rows, leaving out the fields of which nothing is known."""
    tables = {name: _table(values) for name, values in columns.items()}
    return {
        name: b64encode(zlib.compress(table.tobytes(), 1)).decode()
        for name, table in tables.items()
        if not np.isnan(table).all()
    }


def unpack(chunk: Chunk, panels: int) -> dict[str, Floats]:
    """Return each field with a row for each time, and a column for each panel or else just one."""
    most = ROWS * panels * _DOUBLE.itemsize
    flat = {
        name: np.frombuffer(zlib.decompressobj().decompress(b64decode(text), most), _DOUBLE)
        for name, text in chunk.items()
    }
    return {name: values.reshape(len(flat["time"]), -1) for name, values in flat.items()}
