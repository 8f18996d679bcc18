"""Saving and loading what the parts of the detector remember."""

from base64 import b64decode, b64encode
from collections.abc import Mapping
from math import isfinite
from typing import Any

import numpy as np

from .arrays import Ints

type _Array = np.ndarray[Any, Any]


class Memory:
    """A part whose state is its public array attributes, each with one value or one table per panel.

    Their names and shapes are the stored format: changing one needs a migration.
    """

    def _arrays(self) -> dict[str, _Array]:
        return {
            name: value
            for name, value in vars(self).items()
            if isinstance(value, np.ndarray) and not name.startswith("_")
        }

    def dump(self) -> dict[str, list[Any]]:
        """Return the state as JSON values."""
        return {name: _written(array) for name, array in self._arrays().items()}

    def copy(self, twin: "Memory") -> None:
        """Take over the state of a part that was made for the same panels."""
        vars(self).update({name: array.copy() for name, array in twin._arrays().items()})

    def load(self, saved: Mapping[str, list[Any]], source: Ints, target: Ints) -> None:
        """Give the panels at `target` what was saved for those at `source`."""
        for name, array in self._arrays().items():
            if name in saved:
                array[target] = _read(saved[name], array)[source]


def _written(array: _Array) -> list[Any]:
    if array.ndim == 1:
        values: Any = array.tolist()
        return [value if isfinite(value) else None for value in values]
    return [b64encode(table.tobytes()).decode() for table in array.astype(array.dtype.newbyteorder("<"))]


def _read(saved: list[Any], like: _Array) -> _Array:
    if like.ndim == 1:
        return np.array(saved, dtype=like.dtype)
    tables = [np.frombuffer(b64decode(text), like.dtype.newbyteorder("<")) for text in saved]
    return np.array(tables).reshape(len(saved), *like.shape[1:])
