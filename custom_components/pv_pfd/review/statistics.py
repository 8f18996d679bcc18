"""Reads the recorder's hourly statistics, in pages that leave it and the event loop free."""

from collections.abc import Callable, Collection
from datetime import datetime, timedelta
from functools import partial
from math import degrees
from typing import Final, Literal

import numpy as np
from homeassistant.components.recorder.models import StatisticMeanType, StatisticMetaData
from homeassistant.components.recorder.statistics import StatisticsRow, get_metadata, statistics_during_period
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util

from ..core.arrays import HOUR, Floats, Ints

type Series = tuple[Ints, Floats]
"""Hours since 1970, and a value for each."""
type Reading = Literal["mean", "change", "heading"]
type _Column = Literal["change", "last_reset", "max", "mean", "min", "state", "sum"]

_PAGE = timedelta(days=366)
_LONGEST_GAP = 3
"""After this many empty pages, nothing older is looked for."""
_UNITS = {"power": "W", "voltage": "V", "electric_current": "A", "energy": "Wh"}
_COLUMNS: Final[dict[Reading, set[_Column]]] = {
    "mean": {"mean"},
    "change": {"change"},
    "heading": {"mean", "min", "max"},
}
_WIDEST_SWING = 90.0


async def async_kept(hass: HomeAssistant, ids: Collection[str]) -> dict[str, StatisticMetaData]:
    """Return those of these statistics that the recorder keeps, once it has caught up with its queue."""
    await get_instance(hass).async_block_till_done()
    ask = partial(get_metadata, hass, statistic_ids=set(ids))
    found = await get_instance(hass).async_add_executor_job(ask) if ids else {}
    return {key: described for key, (_, described) in found.items()}


async def async_read(hass: HomeAssistant, kept: StatisticMetaData, reading: Reading) -> Series:
    """Return all that there is of one statistic: in W, V, A, Wh or degrees, where it is one of those."""
    # Today is left out, since its evening would pass for one without a shadow.
    pages, end, empty = [], dt_util.as_utc(dt_util.start_of_local_day()), 0
    while empty < _LONGEST_GAP:
        pages.append(page := await get_instance(hass).async_add_executor_job(_page, hass, kept, reading, end))
        end, empty = end - _PAGE, 0 if len(page[0]) else empty + 1
    hours, values = zip(*pages, strict=True)
    return np.concatenate(hours), np.concatenate(values)


def _page(hass: HomeAssistant, kept: StatisticMetaData, reading: Reading, end: datetime) -> Series:
    key = kept["statistic_id"]
    found = statistics_during_period(hass, end - _PAGE, end, {key}, "hour", _UNITS, set(_COLUMNS[reading]))
    rows = found.get(key, [])
    value: Callable[[StatisticsRow], float | None] = (
        partial(_heading, kept) if reading == "heading" else lambda row: row.get(reading)
    )
    hours = np.array([row["start"] // HOUR for row in rows], dtype=np.int32)
    return hours, np.array(list(map(value, rows)), dtype=np.float32)


def _heading(kept: StatisticMetaData, row: StatisticsRow) -> float | None:
    """A plain mean of 359° and 1° is due south, so it counts only where the compass kept to one side."""
    if (mean := row.get("mean")) is None:
        return None
    scale = degrees(1) if kept["unit_of_measurement"] == "rad" else 1.0
    swing = scale * ((row.get("max") or 0) - (row.get("min") or 0))
    return scale * mean if kept["mean_type"] is StatisticMeanType.CIRCULAR or swing < _WIDEST_SWING else None
