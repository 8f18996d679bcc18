"""Follows what the model gets wrong at this hour. Its errors come slowly, and a shadow has an edge."""

from math import exp

import numpy as np

from ..arrays import MINUTE, Bools, Floats, Ints, within

_MEMORY = 25 * MINUTE
_FOLLOWED = 0.75


class Drift:
    """For each panel and witness, the recent difference between them, in units of what was uncertain."""

    def __init__(self, shape: tuple[int, ...]) -> None:
        self._differences: Floats = np.zeros(shape)
        self._uncertainties: Floats = np.zeros(shape)

    def predict(self, uncertainty: Floats) -> tuple[Floats, Floats]:
        """Return the difference to expect, and the variance that is left about it."""
        variance = uncertainty**2
        left = variance - _FOLLOWED * np.minimum(self._uncertainties, variance)
        typical = self._differences / np.maximum(self._uncertainties, variance)
        return within(typical, -1, 1) * uncertainty, left

    def learn(self, difference: Floats, uncertainty: Floats, ordinary: Bools, elapsed: float) -> None:
        # What is known lasts longer while a shadow or a cloud keeps it from being renewed.
        kept = np.where(ordinary, exp(-elapsed / _MEMORY), exp(-elapsed / _MEMORY / 4))
        weight = (1 - kept) * uncertainty
        self._differences = self._differences * kept + np.where(ordinary, weight * difference, 0.0)
        self._uncertainties = self._uncertainties * kept + np.where(ordinary, weight * uncertainty, 0.0)

    def change_witnesses(self, old: Ints, new: Ints) -> None:
        """Keep what is known of the pairs that a new fit keeps."""
        same = new[:, :, np.newaxis] == old[:, np.newaxis]
        for table in (self._differences, self._uncertainties):
            table[:, :-1] = (same * table[:, np.newaxis, :-1]).sum(axis=2)
