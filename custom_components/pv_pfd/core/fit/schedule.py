"""Keeps the history and the present model, and says when it is time to fit again."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import HOUR, Floats
from ..inputs import Panel, Settings
from ..layout import Layout
from ..readings import Readings
from .daylight import solar_times
from .fitting import fit
from .history import FEWEST_ROWS, History
from .model import Model, assume

type FitJob = Callable[[], Model]

# By then a dawn and a dusk have been seen, whenever the watch began.
_FIRST_FIT_AFTER = 20 * HOUR


class Schedule:
    """A fit takes whole days, so one is due after each sunset."""

    def __init__(self, panels: Sequence[Panel], layout: Layout, settings: Settings) -> None:
        self._layout, self._settings = layout, settings
        self.assumed = self.model = assume(panels, layout, settings)
        self.history = History(layout.count)
        self._fitted_at: float | None = None
        """None while a fit is owed."""

    def observe(self, readings: Readings, output: Floats) -> bool:
        """Take in the outputs that show each panel's light, and tell whether a new slot has begun."""
        begun = not self.history.is_in_slot(readings.unix_time)
        self.history.add(readings.unix_time, readings.heading, output)
        if begun and self._day_has_turned(readings.unix_time):
            self._fitted_at = None
        if begun and readings.place:
            self._settings = replace(self._settings, latitude=readings.place[0], longitude=readings.place[1])
        return begun

    def start_over(self, model: Model) -> None:
        """Use this model, and fit as soon as possible, since the history has been replaced."""
        self.model, self._fitted_at = model, None

    def due(self, unix_time: float) -> FitJob | None:
        """Return a fit that is due, and count it as done."""
        times = self.history.times
        if self._fitted_at is not None or np.isnan(times[-FEWEST_ROWS]):
            return None
        if abs(unix_time - np.nanmin(times)) < _FIRST_FIT_AFTER:
            return None
        self._fitted_at = unix_time
        return partial(fit, self.history.record(), self.assumed, self._layout, self._settings, unix_time)

    def _day_has_turned(self, now: float) -> bool:
        if self._fitted_at is None:
            return False
        # Should the first fit have failed, any place's day will do for trying again.
        place = self.model.place or (0.0, 0.0)
        then, at_present = (solar_times(np.zeros(()), each, place) for each in (self._fitted_at, now))
        return bool(then != at_present)
