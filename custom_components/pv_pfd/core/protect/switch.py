"""One switch: who has moved it, what is owed to it, and whether it follows."""

from dataclasses import dataclass, field
from math import inf, nan

from ..arrays import HOUR, MINUTE
from .terms import Duty, Trouble, Wiring

MOST_OPENINGS = 12
# Longer than a day's light, and short enough for the next morning to start afresh.
_OPENINGS_COUNT_FOR = 18 * HOUR
_MOST_RECLOSINGS = 2
_STAYS_CLOSED_FOR = 10 * MINUTE
_ORDER_EVERY = 50.0
# Some inverters take two minutes to follow, which should not raise a notice at every retest.
_OBEYS_WITHIN, _FOLLOWS_WITHIN = 90.0, 140.0
# A person sees that nothing has moved. An automation tries again, less and less often.
_OWNER_WAITS, _AUTOMATION_WAITS = 4 * MINUTE, 15 * MINUTE
_PATIENCE = 3 * MINUTE
# A source that only repeats its last value proves nothing.
_NEW_VALUES = 3


@dataclass(slots=True)
class Record:
    """What must outlive a restart. The field names are a stored format."""

    owed: bool = False
    """An alert has had it open, or is about to, and it has not stayed closed since."""
    cutting: bool = False
    owner_off: bool = False
    kept_off: bool = False
    asked: bool = False
    """A person has asked for its panels back, so that waits for no automation."""
    reopened: int = 0
    openings: list[float] = field(default_factory=list)

    @property
    def stands(self) -> bool:
        return self.owed or self.owner_off or self.kept_off


class _Spell:
    """How long something has held without a break."""

    def __init__(self) -> None:
        self._since = inf

    def length(self, now: float, holds: bool) -> float:
        self._since = min(self._since, now) if holds else inf
        return now - self._since


class Switch:
    """`closed` is what the switch says, with None for no answer."""

    def __init__(self, wiring: Wiring, record: Record) -> None:
        self.wiring, self.record = wiring, record
        self.is_new = True
        self.closed: bool | None = None
        self.duty = Duty.LEAVE
        self.trouble: Trouble | None = None
        self.under_test = self.stuck = self.is_hot = False
        self._last_said: bool | None = None
        self._wish: tuple[bool, float] | None = None
        self._ordered: tuple[bool | None, float] = None, -inf
        self._values: set[tuple[float, ...]] = set()
        self._back, self._astray, self._silent, self._alive, self._dead = (_Spell() for _ in range(5))

    @property
    def by_hand(self) -> bool:
        """Tell whether a person has asked for the present duty."""
        return self.under_test or self.record.kept_off or (self.record.asked and self.duty is Duty.CONNECT)

    @property
    def connects(self) -> float:
        """What the detector is told. A charger that is off for no known reason is a panel with no output."""
        record, driven = self.record, self.wiring.choices is not None
        explained = record.owed or record.kept_off or self.under_test or (record.owner_off and driven)
        return 1.0 if self.closed else 0.0 if self.closed is False and explained else nan

    @property
    def is_idle(self) -> bool:
        """Tell whether time alone can change nothing."""
        settled = self.closed and self.duty is Duty.LEAVE and not (self.trouble or self._wish)
        return bool(settled) and not (self.record.owed or self.record.owner_off)

    @property
    def order(self) -> bool | None:
        """The position that it has to be moved to, if any."""
        wanted = self.duty is Duty.CONNECT
        return None if self.duty is Duty.LEAVE or self.closed in (None, wanted) else wanted

    @property
    def is_held(self) -> bool:
        """Tell whether it would be left open by an alert, were protection to end now."""
        record = self.record
        theirs = record.owner_off or record.kept_off or record.reopened > _MOST_RECLOSINGS
        return record.owed and not theirs and (record.cutting or not self.closed)

    def is_due(self, now: float) -> bool:
        """Tell whether it has an order, other than one that has only just been given."""
        last, given_at = self._ordered
        return self.order is not None and not (self.order == last and 0 <= now - given_at < _ORDER_EVERY)

    def take_order(self, now: float) -> bool:
        """Return the order that is due, and note that it is being given."""
        self._ordered = self.order, now
        return bool(self.order)

    def is_worn(self, now: float) -> bool:
        openings = self.record.openings
        return len(openings) >= MOST_OPENINGS and 0 <= now - openings[0] < _OPENINGS_COUNT_FOR

    def see(self, now: float, closed: bool | None) -> None:
        """Take in what the switch says now."""
        record, before, was_silent = self.record, self._last_said, self.closed is None
        self.closed = closed
        if closed is None or closed == before:
            return
        self._last_said = closed
        self._astray.length(now, False)
        self._back.length(now, False)
        if self.under_test or before is None:
            return
        if closed:
            record.owner_off = False
            # Whoever closes a switch that was given up on has taken it in hand.
            record.reopened *= record.reopened <= _MOST_RECLOSINGS
            return
        record.openings = [*record.openings, now][-MOST_OPENINGS:]
        if record.owner_off:
            return
        if self.duty is Duty.CONNECT:
            record.reopened += 1
        elif was_silent and self.wiring.may_boot_open and self.wiring.choices:
            record.owed = True

    def overhear(self, now: float, closed: bool, by_owner: bool) -> None:
        """Take in an order that does not come from the duty."""
        self._wish = closed, now + (_OWNER_WAITS if by_owner else _AUTOMATION_WAITS)
        if by_owner:
            self.record.owner_off = not closed
            self.record.kept_off &= not closed
            self.record.owed &= closed
            self.record.reopened = 0

    def ask_back(self) -> None:
        self.record.asked, self.record.reopened = self.record.owed, 0

    def decide(self, now: float, cut: bool, alerted: bool, producing: bool) -> None:
        """Set the duty. While a panel is `alerted`, the switch is not yet done with."""
        record = self.record
        if self._wish and not 0 < self._wish[1] - now <= _AUTOMATION_WAITS:
            self._wish = None
        record.owner_off &= bool(self._wish) or not self.closed
        record.cutting = cut
        is_back = not (cut or alerted) and (producing if self.closed is None else self.closed)
        if self._back.length(now, is_back and record.owed) >= _STAYS_CLOSED_FOR:
            record.owed, record.asked, record.reopened = False, False, 0
        record.asked &= not cut
        may_close = record.owed and not record.owner_off and record.reopened <= _MOST_RECLOSINGS
        if cut or record.kept_off:
            self.duty = Duty.CUT
        elif may_close and (self.wiring.choices or not alerted):
            self.duty = Duty.CONNECT
        else:
            self.duty = Duty.LEAVE

    def inspect(self, now: float, flow: tuple[float, ...], daylight: bool, refused: bool) -> None:
        """Set the trouble. `flow` holds its panels' outputs, if any is producing."""
        says_open = self.closed is False
        self._values = set(list(self._values | {flow})[:_NEW_VALUES]) if says_open and flow else set()
        alive_for = self._alive.length(now, says_open and bool(flow))
        self.stuck |= alive_for >= _PATIENCE and len(self._values) >= _NEW_VALUES
        self.stuck &= self._dead.length(now, says_open and daylight and not flow) < _PATIENCE

        if self._wish and self.closed in (None, self._wish[0]):
            self._wish = None
        unwanted = self.order is not None or self._wish is not None
        astray = self._astray.length(now, unwanted) >= (_OBEYS_WITHIN if self._wish else _FOLLOWS_WITHIN)
        driven = bool(self.wiring.choices) or self.wiring.foreign or self.by_hand
        # Many devices sleep through the night, and their switches with them.
        stranded = self.record.owed and not self._last_said
        missed = self.closed is None and (stranded or (daylight and driven))
        found = {
            Trouble.NO_AUTOMATION: astray and not (driven or self._wish),
            Trouble.SWITCH_STUCK: self.stuck,
            Trouble.SWITCH_REOPENS: says_open and self.record.reopened > _MOST_RECLOSINGS,
            Trouble.SWITCH_IGNORES: astray,
            Trouble.SWITCH_UNAVAILABLE: self._silent.length(now, missed) >= _PATIENCE,
            Trouble.SWITCH_WORN: refused,
        }
        self.trouble = next((trouble for trouble, holds in found.items() if holds), None)
