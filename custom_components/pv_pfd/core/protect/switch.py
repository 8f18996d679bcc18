"""One switch: its state, its duty, and whether it follows."""

from collections.abc import Collection
from dataclasses import dataclass, field
from math import inf

from ..arrays import HOUR, MINUTE
from .states import KEPT, OWING, OWNERS, SWITCH, State
from .terms import Duty, Spell, Trouble, Wiring

_MOST_OPENINGS = 12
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
_DUTIES = dict.fromkeys((State.CUT, *KEPT), Duty.CUT) | dict.fromkeys((State.OWED, State.ASKED), Duty.CONNECT)


@dataclass
class Record:
    """What must outlive a restart. The field names are a stored format."""

    state: State = State.UNSEEN
    reopened: int = 0
    openings: list[float] = field(default_factory=list)
    ignored: bool = False
    """It has not moved since an order that it did not follow."""
    failed_as: str | None = None
    """How it was wired when it failed its test."""

    @property
    def stands(self) -> bool:
        """Tell whether it is worth keeping for a switch that no panel has at present."""
        return self.state in OWING | OWNERS or self.failed_as is not None


class Switch:
    """The one owner of a switch's state. `closed` is what the switch says, with None for no answer."""

    def __init__(self, wiring: Wiring, record: Record) -> None:
        self.wiring, self.record = wiring, record
        self.closed: bool | None = None
        self.duty = Duty.LEAVE
        self.trouble: Trouble | None = None
        self.stuck = self.is_hot = self._was_silent = False
        self._last_said: bool | None = None
        self._wish: tuple[bool, float] | None = None
        self._ordered: tuple[bool | None, float] = None, -inf
        self._values: set[tuple[float, ...]] = set()
        self._back, self._astray, self._silent, self._alive, self._dead, self._open = (
            Spell() for _ in range(6)
        )

    @property
    def state(self) -> State:
        return self.record.state

    @property
    def by_hand(self) -> bool:
        """Tell whether a person has asked for the present duty."""
        return self.state in (State.ASKED, State.TESTING, *KEPT)

    @property
    def is_explained(self) -> bool:
        """Tell whether its being open is protection's business."""
        return self.state in (State.TESTING, *OWING, *(OWNERS if self.wiring.choices else KEPT))

    @property
    def is_held(self) -> bool:
        """Tell whether it would be left open by an alert, were protection to end now."""
        return self.state is State.CUT or (self.state in OWING and not self._last_said)

    @property
    def has_failed(self) -> bool:
        return self.record.failed_as == self.wiring.wired_as

    @property
    def is_idle(self) -> bool:
        """Tell whether time alone can change nothing."""
        return self.state is State.CLOSED and bool(self.closed) and not (self.trouble or self._wish)

    @property
    def order(self) -> bool | None:
        """The position that it has to be moved to, if any."""
        wanted = self.duty is Duty.CONNECT
        return None if self.duty is Duty.LEAVE or self.closed in (None, wanted) else wanted

    def is_due(self, now: float) -> bool:
        """Tell whether it has an order, other than one that has only just been given."""
        last, given_at = self._ordered
        return self.order is not None and not (self.order == last and 0 <= now - given_at < _ORDER_EVERY)

    def take_order(self, now: float) -> bool:
        """Return the order that is due, and note that it is being given."""
        self._ordered = self.order, now
        return bool(self.order)

    def is_worn(self, now: float) -> bool:
        self.record.openings = [
            each for each in self.record.openings if 0 <= now - each < _OPENINGS_COUNT_FOR
        ]
        return len(self.record.openings) >= _MOST_OPENINGS

    def see(self, now: float, closed: bool | None) -> None:
        """Take in what the switch says now."""
        record, before = self.record, self._last_said
        self._was_silent, self.closed = self.closed is None, closed
        if closed is None or closed == before:
            return
        self._last_said, self._astray, self._back = closed, Spell(), Spell()
        record.ignored &= before is None
        if before and self.state is not State.TESTING:
            record.openings = [*record.openings, now // 1][-_MOST_OPENINGS:]
            record.reopened += self.duty is Duty.CONNECT

    def overhear(self, now: float, closed: bool, by_owner: bool) -> None:
        """Take in an order that does not come from the duty."""
        self._wish = closed, now + (_OWNER_WAITS if by_owner else _AUTOMATION_WAITS)
        if by_owner:
            self.obey("owner closes" if closed else "owner opens")

    def obey(self, *words: str) -> None:
        """Take a person's word."""
        self.record.reopened *= not words
        self._take(words)

    def _take(self, events: Collection[str]) -> bool:
        """Follow the first row of the table that fits, and tell whether that has changed the state."""
        state = self.state
        self.record.state = next((end for start, on, end in SWITCH if state in start and on in events), state)
        return self.state is not state

    def decide(
        self, now: float, cut: bool, alerted: bool, awaited: bool, producing: bool, for_test: bool | None
    ) -> None:
        """Set the state and the duty. `for_test` is where the switch test needs it, if it does."""
        record, driven, is_open = self.record, self.wiring.choices is not None, self.closed is False
        if self._wish and not 0 < self._wish[1] - now <= _AUTOMATION_WAITS:
            self._wish = None
        is_back = self.state in OWING and not alerted and (producing if self.closed is None else self.closed)
        events = {
            "in test" if for_test is not None else "out of test": True,
            "must cut" if cut else "alert of others" if alerted and not driven else "may close": True,
            "stayed closed": self._back.length(now, is_back) >= _STAYS_CLOSED_FOR,
            "keeps opening": is_open and record.reopened > _MOST_RECLOSINGS,
            "open under alert": is_open and (alerted or awaited),
            "open after power cut": is_open and self._was_silent and self.wiring.may_boot_open,
            "open": is_open,
            "closed": self.closed,
            "closed, no order pending": self.closed and not self._wish,
            "automation acts": driven,
        }
        while self._take([event for event, holds in events.items() if holds]):
            record.reopened *= self.state in OWING
        self.duty = _DUTIES.get(self.state, Duty.LEAVE)
        if self.state is State.TESTING:
            self.duty = Duty.CONNECT if for_test else Duty.CUT

    def inspect(
        self, now: float, flow: tuple[float, ...], daylight: bool, all_off: bool, refused: bool
    ) -> None:
        """Set the trouble. `flow` holds its panels' outputs, if any is producing."""
        says_open, protected = self.closed is False, bool(self.wiring.choices) or self.wiring.foreign
        self._values = set(list(self._values | {flow})[:_NEW_VALUES]) if says_open and flow else set()
        alive_for = self._alive.length(now, says_open and bool(flow))
        self.stuck |= alive_for >= _PATIENCE and len(self._values) >= _NEW_VALUES
        self.stuck &= self._dead.length(now, says_open and daylight and not flow) < _PATIENCE

        if self._wish and self.closed == self._wish[0]:
            self._wish = None
        unwanted = self.order is not None or (self._wish and self.closed is not None)
        astray = self._astray.length(now, unwanted) >= (_OBEYS_WITHIN if self._wish else _FOLLOWS_WITHIN)
        driven = protected or self.by_hand
        self.record.ignored |= astray and bool(driven or self._wish)
        # Many devices sleep through the night, and their switches with them.
        missed = self.closed is None and (self.is_held or (daylight and driven))
        unexplained = protected and self.state in (State.FOUND_OPEN, State.DROPPED)
        noticed = daylight or all_off or self.trouble is Trouble.SWITCH_OPEN
        found = {
            Trouble.NO_AUTOMATION: astray and not (driven or self._wish),
            Trouble.SWITCH_STUCK: self.stuck,
            Trouble.SWITCH_REOPENS: self.state is State.GIVEN_UP,
            Trouble.SWITCH_IGNORES: astray,
            Trouble.SWITCH_UNAVAILABLE: self._silent.length(now, missed) >= _PATIENCE,
            Trouble.SWITCH_OPEN: self._open.length(now, unexplained and noticed) >= _PATIENCE,
            Trouble.SWITCH_WORN: refused,
        }
        self.trouble = next((trouble for trouble, holds in found.items() if holds), None)
