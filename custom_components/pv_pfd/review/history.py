"""Gathers an array's history from the statistics of its owner's sensors, and of its own."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime

import numpy as np
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..const import CONF_CHANNELS, CONF_SOURCE, DOMAIN, SOURCE_ENTITIES
from ..coordinator import ArrayCoordinator
from ..core import Status, Unit
from ..core.arrays import HOUR, Floats, only, otherwise
from ..core.review import History
from ..runtime.parts import parts_of
from ..sources.combined import split_key
from ..sources.entities import PanelEntities
from .journal import HEADING, journal_id
from .statistics import Reading, Series, async_kept, async_read

type _Ids = list[str | None]
"""Statistics of one quantity. Each fills the hours that those before it lack."""


@dataclass(frozen=True, slots=True)
class _Traces:
    """Where the recorder may hold one panel's past."""

    output: _Ids
    voltage: _Ids
    factor: _Ids
    """The current, where the power is that times the voltage."""
    given_up: _Ids
    """All that shows a cut-off from before the journal was kept."""
    cut_off: _Ids
    limited: _Ids

    def readings(self) -> Iterator[tuple[str | None, Reading]]:
        for each in (*self.output, *self.voltage, *self.factor, *self.cut_off, *self.limited):
            yield each, "mean"
        for each in self.given_up:
            yield each, "change"


def _traces(hass: HomeAssistant, coordinator: ArrayCoordinator, index: int) -> _Traces:
    panel = coordinator.options.panels[index]
    prefix, key = split_key(panel.channel)
    part = parts_of(coordinator.config_entry.data)[prefix]
    theirs = PanelEntities(
        **part[CONF_CHANNELS][key] if part[CONF_SOURCE] == SOURCE_ENTITIES else {"name": ""}
    )

    def own(key: str) -> str | None:
        return er.async_get(hass).async_get_entity_id(Platform.SENSOR, DOMAIN, f"{panel.id}_{key}")

    in_watts = coordinator.detector.panels[index].unit is Unit.WATT
    return _Traces(
        output=[theirs.power, own("power")] if in_watts else [theirs.current, own("current")],
        voltage=[theirs.voltage, own("voltage")],
        factor=[theirs.current] if in_watts else [],
        given_up=[own("cut_off_loss")],
        cut_off=[journal_id(panel.id, Status.CUT_OFF.key)],
        limited=[journal_id(panel.id, Status.LIMITED.key)],
    )


async def async_history(
    hass: HomeAssistant, coordinator: ArrayCoordinator, tell_progress: Callable[[float], None]
) -> History | None:
    """Return every hour that the recorder has, and tell what share of them has been read meanwhile."""
    panels = [_traces(hass, coordinator, index) for index in range(len(coordinator.options.panels))]
    compass: _Ids = []
    if coordinator.detector.settings.turns_with_boat:
        compass = [journal_id(coordinator.config_entry.entry_id, HEADING), coordinator.options.heading_entity]
    wanted: dict[str, Reading] = {key: reading for each in panels for key, reading in each.readings() if key}
    wanted |= {key: "heading" for key in compass if key}
    kept, series = await async_kept(hass, wanted), dict[str, Series]()
    for key, described in kept.items():
        series[key] = await async_read(hass, described, wanted[key])
        tell_progress(len(series) / len(kept))
    return await hass.async_add_executor_job(_tabulate, series, panels, compass)


def _tabulate(series: Mapping[str, Series], panels: list[_Traces], compass: _Ids) -> History | None:
    if not any(len(hours) for hours, _ in series.values()):
        return None
    hours = np.unique(np.concatenate([hours for hours, _ in series.values()]))

    def column(ids: _Ids) -> Floats:
        values = np.full(len(hours), np.nan, dtype=np.float32)
        for own_hours, own in (series[key] for key in ids if key and key in series):
            rows = np.searchsorted(hours, own_hours)
            values[rows] = otherwise(values[rows], own)
        return values

    def table(quantity: str) -> Floats:
        return np.transpose([column(getattr(each, quantity)) for each in panels])

    voltage, given_up = table("voltage"), table("given_up")
    output = otherwise(table("output"), voltage * table("factor"))
    given_up = only(given_up > 0, given_up)
    cut_off = otherwise(table("cut_off") / 100, given_up / (given_up + np.abs(otherwise(output, 0.0))))
    # Before the journal's first limit, it may not have been kept, and the review has to infer them.
    limited = table("limited") / 100
    told = np.logical_or.accumulate((limited > 0).any(axis=1, keepdims=True))
    times, zone = hours * HOUR, dt_util.get_default_time_zone()
    offsets = (datetime.fromtimestamp(time, zone).utcoffset() for time in times.tolist())
    return History(
        times,
        output,
        voltage,
        limited=only(told, otherwise(limited, 0.0)),
        cut_off=otherwise(cut_off, 0.0),
        heading=column(compass) if compass else None,
        utc_offset=np.array([each.total_seconds() if each else 0.0 for each in offsets]),
    )
