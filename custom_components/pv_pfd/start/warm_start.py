"""Lets a new array on existing entities learn from what the recorder has kept of them."""

import logging
from datetime import datetime, timedelta
from functools import partial
from typing import Any

from homeassistant.components.recorder import history
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util

from ..const import CONF_CHANNELS, CONF_SOURCE, SOURCE_ENTITIES
from ..coordinator import ArrayCoordinator
from ..core import Detector
from ..runtime.linked import linked_entities
from ..runtime.snapshots import take_snapshot
from ..sources.entities import EntitySource

_LOGGER = logging.getLogger(__name__)
_REACH = timedelta(days=14)
# Small queries leave the recorder free for others, and keep little in memory.
_AT_A_TIME = timedelta(hours=2)
_STEP = 60
_FIRST_DAY = timedelta(days=1)


class _Past:
    """Runs recorded states through a detector of its own, whose verdicts nobody sees."""

    def __init__(self, coordinator: ArrayCoordinator) -> None:
        self._options, self._inventory = coordinator.options, coordinator.inventory
        self._states: dict[str, State] = {}
        self._source = EntitySource(self._states.get, coordinator.config_entry.data[CONF_CHANNELS])
        self.detector = Detector(coordinator.detector.panels, coordinator.detector.settings)

    def replay(self, start: datetime, recorded: dict[str, list[Any]]) -> None:
        changes = [state for states in recorded.values() for state in states]
        changes.sort(key=lambda state: state.last_updated, reverse=True)
        for seconds in range(_STEP, _AT_A_TIME.seconds + 1, _STEP):
            now = start + timedelta(seconds=seconds)
            while changes and changes[-1].last_updated <= now:
                state = changes.pop()
                self._states[state.entity_id] = state
            sample = self._source.sample(self._inventory)
            snapshot, _ = take_snapshot(
                now.timestamp(), self._options, self._inventory, sample, self._states.get
            )
            self.detector.step(snapshot)


def is_due(hass: HomeAssistant, coordinator: ArrayCoordinator) -> bool:
    """Tell whether to read the history: once, and again if ratings or a compass follow on the first day."""
    entry, read_at = coordinator.config_entry, coordinator.store.history_read_at
    if entry.data[CONF_SOURCE] != SOURCE_ENTITIES or "recorder" not in hass.config.components:
        return False
    return (
        not read_at or read_at < entry.modified_at.timestamp() < (entry.created_at + _FIRST_DAY).timestamp()
    )


async def async_warm_start(hass: HomeAssistant, coordinator: ArrayCoordinator) -> None:
    """Give the live detector what the past teaches, and none of the past's alerts or costs."""
    entry, recorder = coordinator.config_entry, get_instance(hass)
    query = partial(
        history.get_significant_states,
        entity_ids=sorted(linked_entities(entry, coordinator.options)),
        significant_changes_only=False,
    )
    past, end, spans = _Past(coordinator), dt_util.utcnow(), 0
    for ago in range(_REACH // _AT_A_TIME, 0, -1):
        start = end - ago * _AT_A_TIME
        try:
            recorded = await recorder.async_add_executor_job(query, hass, start, start + _AT_A_TIME)
        except Exception as error:  # However the recorder fails, the array can do without its past.
            _LOGGER.info(
                "%s: the history cannot be read, so learning starts from now. %s", entry.title, error
            )
            return
        if recorded:
            await hass.async_add_executor_job(past.replay, start, recorded)
            spans += 1
    # A stretch of less than this has taught nothing that the live detector does not know.
    if spans > 1:
        coordinator.detector.learn_from(past.detector)
        coordinator.recorder.start_over()
        coordinator.renew_outlook()
        _LOGGER.info("%s: learned from %s of history", entry.title, spans * _AT_A_TIME)
    coordinator.store.history_read_at = end.timestamp()
