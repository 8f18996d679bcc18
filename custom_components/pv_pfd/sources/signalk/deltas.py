"""What a stream has said of the server's own boat, and when each value was really measured."""

import re
from dataclasses import dataclass
from datetime import datetime
from math import inf, isnan, nan

from ..errors import SourceError
from ..model import number
from ..web import part

# The Venus plugin repeats a steady value every 20 seconds.
_STALE_AFTER = 60.0
_MOST_VALUES = 20_000
_LONGEST_TEXT = 200
_PATH = re.compile(r"[\w :+-]{1,80}(\.[\w :+-]{1,80}){0,11}")


@dataclass(frozen=True, slots=True)
class Value:
    """`stamp` is by the sender's clock, and `at` by ours."""

    value: object
    source: str
    stamp: float
    at: float
    timed_out: bool = False
    """The server has heard nothing since. That ends a measurement, but not a state that is sent on change."""


def unix_time(stamp: object) -> float:
    """Return NaN for what is no time."""
    try:
        return datetime.fromisoformat(str(stamp)).timestamp()
    except (ValueError, OverflowError):
        return nan


def _items(message: object, name: str) -> list[object]:
    found = part(message, name)
    return found if isinstance(found, list) else []


def _path(item: object) -> str | None:
    path = part(item, "path")
    return path if isinstance(path, str) and _PATH.fullmatch(path) else None


def _small(value: object) -> object:
    """Keep what can be a reading, a state or a position."""
    if isinstance(value, dict):
        return number(value.get("latitude")), number(value.get("longitude"))
    if isinstance(value, str):
        return value[:_LONGEST_TEXT]
    return value if isinstance(value, bool) else number(value)


class Deltas:
    """A server replays its cache to each subscriber, so arrival does not prove that a value is new."""

    def __init__(self, hello: object = None, now: float = 0.0) -> None:
        self._contexts = (None, "vessels.self", part(hello, "self"))
        self._servers_lead = unix_time(part(hello, "timestamp")) - now
        self._count = 0
        self.values: dict[str, dict[str, Value]] = {}
        """By path and source."""
        self.units: dict[str, str] = {}
        self.takes_put: dict[str, bool] = {}

    def take(self, message: object, now: float) -> None:
        if part(message, "context") not in self._contexts:
            return
        for update in _items(message, "updates"):
            source = str(part(update, "$source") or part(update, "source", "label"))[:_LONGEST_TEXT]
            stamp = unix_time(part(update, "timestamp"))
            for item in _items(update, "values"):
                if not (path := _path(item)):
                    continue
                if part(item, "state", "timedOut") is True:
                    self._keep_timed_out(path, part(item, "state", "lastValue"), source, now)
                else:
                    self._keep(path, _small(part(item, "value")), source, stamp, now)
            for item in _items(update, "meta"):
                if path := _path(item):
                    self._describe(path, part(item, "value"))
        if self._count + len(self.units) + len(self.takes_put) > _MOST_VALUES:
            raise SourceError("message_too_large")

    def _keep(self, path: str, value: object, source: str, stamp: float, now: float) -> None:
        last = self.values.setdefault(path, {}).get(source)
        self._count += last is None
        if last and (last.stamp, last.value) == (stamp, value):
            return
        # A stamp that moves on shows a living sender, however wrong its clock.
        at = now if last and not stamp < last.stamp else self._by_our_clock(stamp, now)
        self.values[path][source] = Value(value, source, stamp, at)

    def _keep_timed_out(self, path: str, last: object, source: str, now: float) -> None:
        sources, stamp = self.values.setdefault(path, {}), unix_time(part(last, "timestamp"))
        self._count += source not in sources
        sources[source] = Value(
            _small(part(last, "value")), source, stamp, self._by_our_clock(stamp, now), True
        )

    def _by_our_clock(self, stamp: float, now: float) -> float:
        age = abs(now + self._servers_lead - stamp)
        return -inf if isnan(age) else now - age

    def _describe(self, path: str, meta: object) -> None:
        if isinstance(units := part(meta, "units"), str):
            self.units[path] = units[:_LONGEST_TEXT]
        if isinstance(takes_put := part(meta, "supportsPut"), bool):
            self.takes_put[path] = takes_put

    def fresh(self, path: str, now: float) -> object:
        """Where several sources give a path, stay with one of them for as long as it lives."""
        values = (each for each in self.values.get(path, {}).values() if not each.timed_out)
        return next((each.value for each in values if now - each.at < _STALE_AFTER), None)

    def last(self, path: str) -> Value | None:
        """Return the newest value, however old."""
        return max(self.values.get(path, {}).values(), key=lambda each: each.at, default=None)
