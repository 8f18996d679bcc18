"""Saving and loading what the parts of the detector remember."""

from collections.abc import Mapping
from math import isfinite
from typing import Any

import numpy as np

from .arrays import Ints


class Memory:
    """A part whose state is its public array attributes, each with one value per panel.

    Their names are the stored format: renaming one needs a migration.
    """

    def _arrays(self) -> dict[str, np.ndarray[Any, Any]]:
        return {
            name: value
            for name, value in vars(self).items()
            if isinstance(value, np.ndarray) and not name.startswith("_")
        }

    def dump(self) -> dict[str, list[Any]]:
        """Return the state as JSON values."""
        return {
            name: [value if isfinite(value) else None for value in array.tolist()]
            for name, array in self._arrays().items()
        }

    def load(self, saved: Mapping[str, list[Any]], source: Ints, target: Ints) -> None:
        """Give the panels at `target` what was saved for those at `source`."""
        for name, array in self._arrays().items():
            if name in saved:
                array[target] = np.array(saved[name], dtype=array.dtype)[source]
