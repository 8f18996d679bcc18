"""Writes and reads what the parts of the detector remember, as `schema.py` lays it down."""

from base64 import b64decode, b64encode
from collections.abc import Mapping
from math import isfinite
from typing import Any

import numpy as np

from .arrays import Ints
from .schema import Part

type _Array = np.ndarray[Any, Any]


def dump(part: Part, owner: object) -> dict[str, Any]:
    """Return a part's state as JSON values."""
    own = {name: _written(getattr(owner, attribute)) for name, attribute in part.per_panel.items()}
    return own | {name: _packed(getattr(owner, attribute)) for name, attribute in part.shared.items()}


def load(part: Part, owner: object, saved: Mapping[str, Any], source: Ints, target: Ints) -> None:
    """Give the panels at `target` what was saved for those at `source`."""
    for name, attribute in part.per_panel.items():
        array = getattr(owner, attribute)
        array[target] = _read(saved[name], array)[source]
    for name, attribute in part.shared.items():
        array = getattr(owner, attribute)
        array[:] = unpacked(saved[name], array).reshape(array.shape)


def copy(part: Part, owner: object, twin: object) -> None:
    """Take over the state of a part that was made for the same panels."""
    for attribute in (*part.per_panel.values(), *part.shared.values()):
        setattr(owner, attribute, getattr(twin, attribute).copy())


def _packed(array: _Array) -> str:
    return b64encode(array.astype(array.dtype.newbyteorder("<")).tobytes()).decode()


def unpacked(text: str, like: _Array) -> _Array:
    """Return a saved table's values in a row."""
    return np.frombuffer(b64decode(text), like.dtype.newbyteorder("<"))


def _written(array: _Array) -> list[Any]:
    if array.ndim == 1:
        values: Any = array.tolist()
        return [value if isfinite(value) else None for value in values]
    return [_packed(table) for table in array]


def _read(saved: list[Any], like: _Array) -> _Array:
    if like.ndim == 1:
        return np.array(saved, dtype=like.dtype)
    return np.array([unpacked(text, like) for text in saved]).reshape(len(saved), *like.shape[1:])
