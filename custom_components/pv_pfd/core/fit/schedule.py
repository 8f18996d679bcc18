"""Keeps the history and the present model, and says when it is time to fit again."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import HOUR, Floats
from ..inputs import Panel, Settings
from ..layout import Layout
from ..readings import Readings
from .fitting import fit
from .history import FEWEST_ROWS, History
from .model import Model, assume

type FitJob = Callable[[], Model]

# By then a dawn and a dusk have been seen, whenever the watch began.
_FIRST_FIT_AFTER = 20 * HOUR
_WHEN_UNSURE, _WHEN_SURE = HOUR / 2, 4 * HOUR


class Schedule:
    """A fit is due a few times a day, and more often while the model meets light that it does not know."""

    def __init__(self, panels: Sequence[Panel], layout: Layout, settings: Settings) -> None:
        self._layout, self._settings = layout, settings
        self.assumed = self.model = assume(panels, layout, settings)
        self.history = History(layout.count)
        self._fitted_at = -np.inf
        self._has_news = True
        self._unsure = False

    def observe(self, readings: Readings, output: Floats, unsure: bool) -> bool:
        """Take in the outputs that show each panel's light, and tell whether a new slot has begun."""
        begun = not self.history.is_in_slot(readings.unix_time)
        self._has_news |= self.history.add(readings.unix_time, readings.heading, output)
        self._unsure = unsure
        if begun and readings.place:
            self._settings = replace(self._settings, latitude=readings.place[0], longitude=readings.place[1])
        return begun

    def start_over(self, model: Model) -> None:
        """Use this model, and fit as soon as possible, since the history has been replaced."""
        self.model = model
        self._fitted_at, self._has_news = -np.inf, True

    def due(self, unix_time: float) -> FitJob | None:
        """Return a fit that is due, and count it as done."""
        wait, times = _WHEN_UNSURE if self._unsure else _WHEN_SURE, self.history.times
        if not self._has_news or abs(unix_time - self._fitted_at) < wait or np.isnan(times[-FEWEST_ROWS]):
            return None
        if abs(unix_time - np.nanmin(times)) < _FIRST_FIT_AFTER:
            return None
        self._fitted_at, self._has_news = unix_time, False
        return partial(fit, self.history.record(), self.assumed, self._layout, self._settings, unix_time)
