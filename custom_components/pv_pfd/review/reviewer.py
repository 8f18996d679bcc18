"""Keeps a review of each running array: made in the background as it starts, and again each night."""

import asyncio
import logging
from datetime import datetime
from enum import StrEnum

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.event import async_track_time_change
from homeassistant.helpers.recorder import get_instance
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..coordinator import ArrayEntry
from ..core.review import Review, review
from ..runtime.options import Options
from .history import async_history
from .journal import HEADING, SPELLS, Journal, journal_id

_LOGGER = logging.getLogger(__name__)
_REVIEWERS: HassKey[dict[str, "Reviewer"]] = HassKey(f"{DOMAIN}_reviewers")
# The last hour of the day has been summed up by then.
_RENEW_AT = {"hour": 1, "minute": 20, "second": 0}


class Stage(StrEnum):
    """How far an array's review has come. The page has a sentence for each."""

    READING = "reading"
    READY = "ready"
    EMPTY = "empty"
    FAILED = "failed"
    NO_RECORDER = "no_recorder"
    IN_STRINGS = "in_strings"


class Reviewer:
    """The last review stands while the next is made, and where that fails."""

    def __init__(self, hass: HomeAssistant, entry: ArrayEntry) -> None:
        self._hass, self.entry = hass, entry
        self._task: asyncio.Task[None] | None = None
        self.stage = Stage.READING
        self.progress = 0.0
        self.review: Review | None = None

    @callback
    def start(self) -> None:
        hass, entry, coordinator = self._hass, self.entry, self.entry.runtime_data
        if coordinator.options.in_strings:
            self.stage = Stage.IN_STRINGS
        elif "recorder" not in hass.config.components:
            self.stage = Stage.NO_RECORDER
        else:
            entry.async_on_unload(coordinator.async_add_listener(Journal(hass, coordinator).note))
            entry.async_on_unload(async_track_time_change(hass, self._renew, **_RENEW_AT))
            entry.async_on_unload(async_at_started(hass, self._renew))

    @callback
    def _renew(self, _: HomeAssistant | datetime) -> None:
        if self._task is None or self._task.done():
            self.stage, self.progress = Stage.READING, 0.0
            self._task = self.entry.async_create_background_task(self._hass, self._run(), f"{DOMAIN} review")

    async def _run(self) -> None:
        hass, coordinator = self._hass, self.entry.runtime_data
        try:
            history = await async_history(hass, coordinator, lambda share: setattr(self, "progress", share))
            panels, settings = coordinator.detector.panels, coordinator.detector.settings
            given = coordinator.data.sample.place or settings.place, settings.faces
            self.review = (
                await hass.async_add_executor_job(review, panels, history, *given) if history else None
            )
        except Exception:  # However the recorder fails, the alerts go on and the next night tries again.
            _LOGGER.exception("%s: the history could not be reviewed", self.entry.title)
            self.stage = Stage.FAILED
        else:
            self.stage = Stage.READY if self.review else Stage.EMPTY


@callback
def start_reviewing(hass: HomeAssistant, entry: ArrayEntry) -> None:
    """Review an array for as long as it runs."""
    reviewers = hass.data.setdefault(_REVIEWERS, {})
    reviewers[entry.entry_id] = reviewer = Reviewer(hass, entry)

    def stop() -> None:
        del reviewers[entry.entry_id]

    entry.async_on_unload(stop)
    reviewer.start()


def reviewer_of(hass: HomeAssistant, entry_id: str) -> Reviewer | None:
    """Return a running array's reviewer."""
    return hass.data.get(_REVIEWERS, {}).get(entry_id)


@callback
def drop_journal(hass: HomeAssistant, entry: ArrayEntry) -> None:
    """Remove the statistics that only the review of a deleted array had a use for."""
    if "recorder" in hass.config.components:
        panels = Options.from_dict(entry.options).panels
        ids = [journal_id(panel.id, spell.key) for panel in panels for spell in SPELLS]
        get_instance(hass).async_clear_statistics([*ids, journal_id(entry.entry_id, HEADING)])
