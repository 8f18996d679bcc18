"""Runs an array's protection: publishes the duties, and gets their orders carried out."""

import logging
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta
from math import inf, radians

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.helpers.event import async_track_time_interval

from ..const import EVENT_ORDERS
from ..core import Detector, Protection, Snapshot, StateError, Status, Verdicts
from ..core.protect.states import KEPT, OFF_WITHOUT_ALERT, State
from ..core.protect.switch import Switch
from ..core.protect.terms import positions
from ..core.sun import sun_position
from ..runtime.feed import Feed
from ..runtime.options import Options
from ..sources import Inventory, Sample
from ..sources.combined import split_key
from ..sources.entities import state_number
from .hand_back import Held, async_hand_back, async_move
from .store import ProtectionStore, Saved
from .summary import Conditions, Summary, is_flapping, summarise
from .switchboard import Switchboard, now

_LOGGER = logging.getLogger(__name__)
_REVIEW_EVERY = timedelta(seconds=30)
_CALL_AGAIN_AFTER = 50.0
_PROGRESS_EVERY = 300.0
_SOURCE_LOST_AFTER = 60.0
# Many inverters fall silent for the night, and wake late on a dull morning.
_AWAKE_ABOVE = radians(15)


class Protector:
    """An automation is called for as long as a switch differs from its duty, so no change can be missed.

    The integration moves a switch itself only where a person has asked for that.
    """

    summary: Summary

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        array: tuple[Options, Inventory],
        detector: Detector,
    ) -> None:
        self._hass, self._entry, self._panels, self._detector = hass, entry, array[0].panels, detector
        self._store = ProtectionStore(hass, entry)
        self.core = Protection(detector)
        self.board = Switchboard(hass, (entry.entry_id, *array), self.core, self.review_soon)
        self.not_shade_at: dict[str, float] = {}
        self.listeners: list[Callable[[], None]] = []
        self._left_over: dict[str, Held] = {}
        self._called: dict[str, tuple[object, float]] = {}
        self._shown: object = None
        self._conditions, self._learned_at = Conditions(), -inf
        self._battery: float | None = None
        self._is_saved = self.detector_is_saved = True
        self._source_lost_at = inf
        self._unsubscribes: list[CALLBACK_TYPE] = []
        self._review_pending = self._was_lit = False

    async def async_load(self) -> None:
        saved = await self._store.async_read()
        self.board.claims, self._left_over, self.not_shade_at = saved.claims, saved.held, saved.not_shade_at
        try:
            if saved.core:
                self.core.load(saved.core)
        except StateError:
            self._store.report_damage()

    @property
    def has_duties(self) -> bool:
        kept = any(each.state in KEPT for each in self.core.switches.values())
        return kept or any(not each.stays_off for each in self._left_over.values())

    async def async_start(self, feed: Feed) -> None:
        """Begin, now that the entities exist, by handing back the switches that no panel has any more."""
        self._unsubscribes = [
            *self.board.listen(),
            async_track_time_interval(self._hass, self.review_soon, _REVIEW_EVERY, cancel_on_shutdown=True),
        ]
        self.board.update()
        wired = {key for key, each in self.board.plan.wirings.items() if each.panels}
        orphans, self._left_over = [each for key, each in self._left_over.items() if key not in wired], {}
        if orphans:
            await async_hand_back(self._hass, self._entry, orphans, feed)
            for each in orphans:
                self.core.forget(each.entity_id)
        self._shown = None
        self.review()

    async def async_stop(self) -> None:
        while self._unsubscribes:
            self._unsubscribes.pop()()
        await self.async_save(whole=True)

    def complete(self, snapshot: Snapshot, sample: Sample) -> Snapshot:
        self._battery = sample.battery
        self._prepare()
        return self.core.complete(snapshot)

    def step(self, snapshot: Snapshot, has_data: bool) -> Verdicts:
        verdicts, time, home = self.core.step(snapshot), snapshot.time, self._hass.config
        silent = verdicts.status == Status.NO_DATA
        # Data that goes while the panels produce has not gone for the night, however low the sun stands.
        is_day = self._was_lit = bool(self.core.lit.any() or (self._was_lit and silent.all()))
        if not is_day and silent.any():
            is_day = sun_position(time, home.latitude, home.longitude)[0] >= _AWAKE_ABOVE
        is_lost = not has_data or bool(is_day and silent.all())
        self._source_lost_at = min(self._source_lost_at, time) if is_lost else inf
        self._conditions = replace(self._conditions, is_day=is_day)
        return verdicts

    def miss_step(self) -> None:
        """Take a poll that has failed for lost data."""
        self._source_lost_at = min(self._source_lost_at, now())
        self.core.miss_step(now())
        self.review_soon()

    def note_write(self, source_key: str, is_refused: bool) -> None:
        """Only a write shows that a source allows none, which then holds for all of its switches."""
        source, own = split_key(source_key)[0], self.board.hardware.source_keys
        switches, before = (
            {name for name, key in own.items() if split_key(key)[0] == source},
            self._conditions.refused,
        )
        self._conditions = replace(
            self._conditions, refused=before | switches if is_refused else before - switches
        )
        self.review_soon()

    def _prepare(self) -> None:
        self.board.update()
        named = {
            each.battery: self._hass.states.get(each.battery)
            for each in self.board.claims.values()
            if each.battery
        }
        self.core.batteries = {None: self._battery} | {
            name: state_number(state) if state else None for name, state in named.items()
        }
        self.core.can_record = self._is_saved and self.detector_is_saved

    @callback
    def review_soon(self, _: datetime | None = None) -> None:
        """Review once, however many things have changed together."""
        if not self._review_pending:
            self._review_pending = True
            self._hass.loop.call_soon(self.review)

    @callback
    def review(self) -> None:
        self._review_pending = False
        if self._unsubscribes:
            self._prepare()
            self.core.review(now())
            self.publish()

    def _look_around(self, time: float) -> Conditions:
        detector, conditions = self._detector, self._conditions
        if not 0 <= time - self._learned_at < _PROGRESS_EVERY:
            self._learned_at, neglected = time, positions(detector.coverage.neglect > 0)
            conditions = self._conditions = replace(
                conditions, progress=detector.progress, alone=positions(detector.alone), neglected=neglected
            )
        silent = (key for key, each in self.core.switches.items() if each.closed is None)
        return replace(
            conditions,
            is_lost=self._source_lost_at < inf,
            stays_lost=time - self._source_lost_at >= _SOURCE_LOST_AFTER,
            lacks_judge=detector.lacks_judge,
            in_doubt=set(positions(detector.in_doubt)),
            missing=[key for key in silent if self._hass.states.get(key) is None],
        )

    @callback
    def publish(self) -> None:
        """Show the duties, and act on them."""
        time, core, conditions = now(), self.core, self._look_around(now())
        shown = (
            core.reviews,
            core.verdicts and core.verdicts.reason.tobytes(),
            (core.paused_until * (core.paused_until > time)).tobytes(),
            (core.batteries, core.battery_low_since, core.can_record),
            (conditions, is_flapping(core, time)),
            # An automation that has not answered and a disk that has refused are tried again.
            (self.board.unheard or not self._is_saved) and time,
            id(self.board.plan),
        )
        if shown == self._shown:
            return
        self._shown, self.summary = shown, summarise(core, self.board.plan, time, conditions)
        if self._unsubscribes:
            for listener in self.listeners:
                listener()
            self._act(time)

    def _act(self, time: float) -> None:
        work: dict[str, object] = dict.fromkeys(self.board.unheard)
        for key, switch in self.core.switches.items():
            if switch.is_due(time) and switch.by_hand:
                self._entry.async_create_background_task(self._hass, self._move(switch), f"move {key}")
            elif switch.is_due(time) and (automation := self.board.plan.controllers.get(key)):
                work[automation] = key, switch.order
        called, self._called = self._called, {}
        for automation, what in work.items():
            last, at = called.get(automation, (None, -inf))
            is_new = what != last or not 0 <= time - at < _CALL_AGAIN_AFTER
            self._called[automation] = what, time if is_new else at
            if is_new:
                self._hass.bus.async_fire(EVENT_ORDERS, {"automation": automation})
        if not self._is_saved or self._store.differs(self._saved()):
            self._entry.async_create_task(self._hass, self.async_save())

    async def _take_order(self, switch: Switch) -> bool | None:
        """Return whether a switch is to be turned on, once the disk knows, or a power cut would strand it."""
        closed = switch.take_order(now())
        # Heat and a person's safety come before the record.
        if not (await self.async_save() or closed or switch.is_hot or switch.state in KEPT):
            self.core.test.give_up(switch.wiring.key)
            return None
        return closed != self.board.is_inverted(switch.wiring.key) if switch.order == closed else None

    async def _move(self, switch: Switch) -> None:
        if (on := await self._take_order(switch)) is not None:
            try:
                await async_move(
                    self._hass, switch.wiring.key, on, self.board.overhearing.expect_duty(Context())
                )
            except Exception as error:  # It is tried again, and gets a notice if it goes on failing.
                _LOGGER.debug("%s did not move: %r", switch.wiring.key, error)

    async def async_next_order(self, automation: str, context: Context) -> tuple[str, bool] | None:
        """Return one switch for this automation to move, and whether on. It is called again for the next."""
        self._prepare()
        self.core.review(time := now())
        self.board.overhearing.expect_duty(context)
        self._called.pop(automation, None)
        due = [
            switch
            for key, switch in self.core.switches.items()
            if self.board.plan.controllers.get(key) == automation
            and switch.is_due(time)
            and not switch.by_hand
        ]
        self.review_soon()
        on = await self._take_order(due[-1]) if due else None
        return None if on is None else (due[-1].wiring.key, on)

    def _saved(self) -> Saved:
        core, board, held = self.core, self.board, {}
        for key, switch in core.switches.items():
            closed = core.test.displaced.get(key, True if switch.is_held else None)
            is_off = bool(switch.wiring.panels) and switch.state in (State.GIVEN_UP, *OFF_WITHOUT_ALERT)
            if closed is not None or is_off:
                panels = {self._panels[at].id: self._panels[at].name for at in switch.wiring.panels}
                on, source_key = closed != board.is_inverted(key), board.hardware.source_keys.get(key)
                held[key] = Held(key, source_key, on, panels, switch.is_hot, stays_off=closed is None)
        return Saved(core.dump(), dict(board.claims), held | self._left_over, dict(self.not_shade_at))

    async def async_save(self, whole: bool = False) -> bool:
        """Return whether the switches' state is on the disk."""
        is_saved = await self._store.async_save(self._saved(), whole)
        if is_saved != self._is_saved:
            self._is_saved = is_saved
            self.review_soon()
        return is_saved


async def async_hand_back_all(
    hass: HomeAssistant, entry: ConfigEntry, for_good: bool = False
) -> ProtectionStore:
    """Hand back the switches of an array that does not run. If that is for good, name all that stay off."""
    store = ProtectionStore(hass, entry)
    saved = await store.async_read()
    if due := [each for each in saved.held.values() if for_good or not each.stays_off]:
        await async_hand_back(hass, entry, due)
        saved.held = {key: each for key, each in saved.held.items() if each not in due}
        await store.async_save(saved)
    return store
