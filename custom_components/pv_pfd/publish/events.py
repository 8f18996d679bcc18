"""Fires an event when a finding begins and when it ends, so that one automation can cover every panel."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..const import EVENT_FINDING, EVENT_FINDING_ENDED
from ..coordinator import ArrayCoordinator
from ..core import Reason, Verdict
from ..core.arrays import HOUR, MINUTE

_REPEAT_WITHIN = HOUR
# An alert goes off for each retest, and is back within this time if the shade is still there.
_ENDED_AFTER = 5 * MINUTE
_PROVES_NOTHING = (Reason.AWAITING_RECONNECTION, Reason.SETTLING, Reason.NO_READING, Reason.FROZEN)


def _kinds(verdict: Verdict) -> set[str]:
    return {*verdict.problems, *(["shading"] if verdict.alert else [])}


class FindingEvents:
    """What stood at start-up was announced before it, and is not announced again."""

    def __init__(self, hass: HomeAssistant, coordinator: ArrayCoordinator) -> None:
        self._hass, self._coordinator = hass, coordinator
        self._standing = [_kinds(verdict) for verdict in coordinator.data.verdicts]
        self._last_seen: dict[tuple[int, str], float] = {}
        self._open: dict[tuple[int, str], float] = {}
        """The findings that have not ended, and when each may last have held."""

    @callback
    def announce(self) -> None:
        data, now = self._coordinator.data, dt_util.utcnow().timestamp()
        for index, news in enumerate(data.news):
            if not (news or self._standing[index]):
                continue
            kinds = _kinds(verdict := data.verdicts[index])
            for kind in sorted(kinds - self._standing[index]):
                repeat = (
                    now - self._last_seen.get((index, kind), 0.0) < _REPEAT_WITHIN and kind != "overheating"
                )
                shortfall = verdict.relative_deviation
                self._fire(
                    EVENT_FINDING,
                    index,
                    kind,
                    shortfall=None if shortfall is None else round(shortfall),
                    risk=verdict.risk.key,
                    repeat=repeat,
                    had_ended=repeat and (index, kind) not in self._open,
                )
            for kind in kinds:
                self._last_seen[index, kind] = self._open[index, kind] = now
            self._standing[index] = kinds
        for (index, kind), held in list(self._open.items()):
            if data.verdicts[index].reason in _PROVES_NOTHING:
                self._open[index, kind] = now
            elif now - held >= _ENDED_AFTER:
                del self._open[index, kind]
                self._fire(EVENT_FINDING_ENDED, index, kind)

    def _fire(self, event: str, index: int, kind: str, **more: object) -> None:
        coordinator = self._coordinator
        about = {
            "kind": kind,
            "panel": coordinator.panel_name(index),
            "array": coordinator.config_entry.title,
            "device_id": coordinator.device_ids[index],
        }
        self._hass.bus.async_fire(event, about | more)
