"""Gives the recorder hourly statistics of what no sensor's mean shows: cut-offs, limits and the heading."""

from cmath import phase, rect
from math import degrees, radians

import numpy as np
from homeassistant.components.recorder.statistics import async_add_external_statistics
from homeassistant.const import DEGREE, PERCENTAGE
from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util
from homeassistant.util import slugify

from ..compat import mean_statistic
from ..const import DOMAIN
from ..coordinator import ArrayCoordinator
from ..core import Status
from ..core.arrays import HOUR
from ..runtime import linked

SPELLS = (Status.CUT_OFF, Status.LIMITED)
HEADING = "heading"
_STEADY = 0.9
"""The length of the mean of an hour's headings, for a boat that swings some 45° either way."""


def journal_id(owner: str, key: str) -> str:
    """Return the ID of one of a panel's or an array's statistics."""
    return f"{DOMAIN}:{slugify(f'{owner} {key}')}"


class Journal:
    """Counts the polls of each hour. An hour with nothing to tell takes no row."""

    def __init__(self, hass: HomeAssistant, coordinator: ArrayCoordinator) -> None:
        self._hass, self._coordinator = hass, coordinator
        self._begin(coordinator.data.time // HOUR)

    def _begin(self, hour: float) -> None:
        self._hour, self._polls = hour, 0
        self._spells = np.zeros((len(SPELLS), len(self._coordinator.options.panels)))
        self._headings: list[complex] = []

    @callback
    def note(self) -> None:
        data, compass = self._coordinator.data, self._coordinator.options.heading_entity
        if data.time // HOUR != self._hour:
            self._write()
            self._begin(data.time // HOUR)
        self._polls += 1
        self._spells += np.equal.outer(SPELLS, data.verdicts.status)
        heading = linked.heading(self._hass.states.get(compass)) if compass else data.sample.heading
        if heading is not None and self._coordinator.detector.settings.turns_with_boat:
            self._headings.append(rect(1, radians(heading)))

    def _write(self) -> None:
        coordinator, entry = self._coordinator, self._coordinator.config_entry
        for kind, at in np.argwhere(self._spells):
            owner, share = coordinator.options.panels[at].id, self._spells[kind, at] / self._polls
            self._add(owner, coordinator.panel_name(at), SPELLS[kind].key, 100 * share, PERCENTAGE)
        if abs(total := sum(self._headings)) > _STEADY * len(self._headings):
            self._add(entry.entry_id, entry.title, HEADING, degrees(phase(total)) % 360, DEGREE)

    def _add(self, owner: str, name: str, key: str, mean: float, unit: str) -> None:
        async_add_external_statistics(
            self._hass,
            mean_statistic(journal_id(owner, key), f"{name} {key.replace('_', ' ')}", DOMAIN, unit),
            [{"start": dt_util.utc_from_timestamp(self._hour * HOUR), "mean": float(mean)}],
        )
