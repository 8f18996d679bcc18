"""Fires an event when something new is found, so that one automation can cover every panel."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..const import EVENT_FINDING
from ..coordinator import ArrayCoordinator
from ..core import Verdict
from ..core.arrays import HOUR

_REPEAT_WITHIN = HOUR


def _kinds(verdict: Verdict) -> set[str]:
    return {*verdict.problems, *(["shading"] if verdict.alert else [])}


class FindingEvents:
    """What stood at start-up was announced before it, and is not announced again."""

    def __init__(self, hass: HomeAssistant, coordinator: ArrayCoordinator) -> None:
        self._hass, self._coordinator = hass, coordinator
        self._standing = [_kinds(verdict) for verdict in coordinator.data.verdicts]
        self._last_seen: dict[tuple[int, str], float] = {}

    @callback
    def announce(self) -> None:
        coordinator, now = self._coordinator, dt_util.utcnow().timestamp()
        for index, news in enumerate(coordinator.data.news):
            if not (news or self._standing[index]):
                continue
            kinds = _kinds(verdict := coordinator.data.verdicts[index])
            for kind in sorted(kinds - self._standing[index]):
                self._hass.bus.async_fire(
                    EVENT_FINDING,
                    {
                        "kind": kind,
                        "panel": coordinator.panel_name(index),
                        "array": coordinator.config_entry.title,
                        "device_id": coordinator.device_ids[index],
                        "shortfall": None
                        if verdict.relative_deviation is None
                        else round(verdict.relative_deviation),
                        "risk": verdict.risk.key,
                        "repeat": now - self._last_seen.get((index, kind), 0.0) < _REPEAT_WITHIN
                        and kind != "overheating",
                    },
                )
            self._last_seen.update({(index, kind): now for kind in kinds})
            self._standing[index] = kinds
