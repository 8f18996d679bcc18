"""Which peers speak for a panel: those at its angle, that report when it does, under the same clouds."""

import numpy as np

from ..arrays import Floats, Ints, only, otherwise, quantile
from .history import FEWEST_ROWS

# Two panels never count as closer than this share of their output.
_ALIKE = 0.03
_FAR_OFF = 0.4


def lean_distance(lean: Floats) -> Floats:
    """Return the squared difference in output that angles make between each two panels."""
    distance: Floats = ((lean[:, np.newaxis] - lean) ** 2).sum(axis=2)
    return distance


def habit_distance(residual: Floats) -> Floats:
    """Return the mean squared difference between each two columns, in what the model leaves over."""
    known = (~np.isnan(residual)).astype(np.float64)
    values = np.clip(otherwise(residual, 0.0), -_FAR_OFF, _FAR_OFF)
    squares = (values**2).T @ known
    distance: Floats = (squares + squares.T - 2 * values.T @ values + _FAR_OFF**2) / (known.T @ known + 1)
    return distance


def closeness(distance: Floats) -> Floats:
    """Return what each panel's word counts for each other, and nothing for itself."""
    near: Floats = (_ALIKE**2 / (_ALIKE**2 + distance)) ** 2 * (1 - np.eye(len(distance)))
    return near


def choose_witnesses(distance: Floats, most: int) -> tuple[Ints, Floats]:
    """Return each panel's nearest peers and their closeness. Of equals, those listed beside it come first."""
    own = np.arange(len(distance))[:, np.newaxis]
    near = closeness(distance)
    order = np.lexsort((np.abs(own - own.T), -near))
    chosen = order[:, np.minimum(np.arange(most), len(distance) - 1)]
    return chosen, near[own, chosen]


def spread_of(differences: Floats) -> Floats:
    """Return the standard deviation down the first axis, from the closest 30 %: shade may be in the rest."""
    return only(
        (~np.isnan(differences)).sum(axis=0) >= FEWEST_ROWS, quantile(np.abs(differences), 0.3) / 0.385
    )


def widest_spread(differences: Floats) -> Floats:
    """Return the standard deviation down the first axis, from the outer tenth on either side."""
    return (quantile(differences, 0.9) - quantile(differences, 0.1)) / 2.56
