"""The trained weights. They are the one file that the core reads, and it does so as it is imported."""

from importlib.resources import files
from typing import Any

import numpy as np

from .network import Weights

SHIPPED: Any = files(__package__) / "weights.npz"


class WeightsError(ValueError):
    """The weights cannot be used."""


def read_weights(path: Any) -> Weights:
    """Return the arrays in a file that `pv-pfd train` wrote."""
    try:
        with path.open("rb") as file, np.load(file) as saved:
            weights = {name: saved[name].astype(np.float32) for name in saved}
    except Exception as error:  # A damaged archive fails in many ways.
        raise WeightsError(f"Cannot read the judge's weights in {path}: {error}") from error
    if not weights or not all(np.isfinite(each).all() for each in weights.values()):
        raise WeightsError(f"The judge's weights in {path} are not all numbers")
    return weights
