"""Keeps the core's picture of the switches and their automations in step with Home Assistant."""

from collections.abc import Callable, Mapping
from typing import Any

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import (
    CALLBACK_TYPE,
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import TrackStates, async_track_state_change_filtered
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..core import Protection
from ..core.protect.states import KEPT, OWING
from ..runtime.options import Options
from ..sources import Inventory
from .automations import AUTOMATION, Automation, read_automations
from .controllers import Claim, Hardware, Plan, find_hardware, is_read_only, make_plan
from .overhearing import Giver, Overhearing


def now() -> float:
    """Return the Unix time."""
    return dt_util.utcnow().timestamp()


class Switchboard:
    """Calls `changed` whenever the duties may need a review."""

    def __init__(
        self,
        hass: HomeAssistant,
        array: tuple[str, Options, Inventory],
        core: Protection,
        changed: Callable[[], None],
    ) -> None:
        """`array` holds the entry's ID, and what it is made of."""
        self._hass, self._array, self._core, self._changed = hass, array, core, changed
        self.claims: dict[str, Claim] = {}
        self.device_id: str | None = None
        self.plan, self.hardware = Plan(), Hardware({}, [], {}, set(), [])
        self.overhearing = Overhearing(hass, lambda: core.switches, self._follows_alert, self._heard)
        self.unheard: list[str] = []
        """The automations that have yet to say what they want, since they were loaded or edited."""
        self._automations: dict[str, Automation] = {}
        self._claimed_as: dict[str, object] = {}
        self._follow: Callable[[TrackStates], None] = lambda _: None
        self._stale = True

    @callback
    def listen(self) -> list[CALLBACK_TYPE]:
        @callback
        def concerns_us(change: Mapping[str, Any]) -> bool:
            entry = er.async_get(self._hass).async_get(change["entity_id"])
            own = entry is not None and entry.config_entry_id == self._array[0]
            return own or change.get("old_entity_id") in self._core.switches

        tracker = async_track_state_change_filtered(self._hass, self._followed(), self._state_changed)
        self._follow, self._stale = tracker.async_update_listeners, True
        return [
            tracker.async_remove,
            self._hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._registered, concerns_us),
            *self.overhearing.listen(),
        ]

    def _followed(self) -> TrackStates:
        return TrackStates(False, {*self.plan.wirings, *self.plan.read_only}, {AUTOMATION})

    def claim(self, automation: str, claim: Claim) -> bool:
        """Take in what an automation wants. Return False if it is not one that could want that."""
        self._automations = read_automations(self._hass, self._automations)
        if (known := self._automations.get(automation)) is None or claim.subject not in known.mentions:
            return False
        if self.claims.get(automation) != claim or self._claimed_as.get(automation) is not known.config:
            self.claims[automation], self._claimed_as[automation], self._stale = claim, known.config, True
        return True

    def update(self) -> None:
        """Plan again, if anything has changed that the plan depends on."""
        if not (self._stale or self._spent_claims()):
            return
        hass, self._stale = self._hass, False
        self._automations = read_automations(hass, self._automations)
        self.hardware = find_hardware(hass, *self._array)
        for name in self._spent_claims():
            del self.claims[name]
            self._claimed_as.pop(name, None)
        self.plan = make_plan(
            self.hardware, self.claims, self._automations, hass.states.get, self._array[1].in_strings
        )
        self._core.wire(self.plan.wirings.values())
        self._follow(self._followed())
        for key in self.plan.wirings:
            self._see(key, hass.states.get(key))
        devices = dr.async_entries_for_config_entry(dr.async_get(hass), self._array[0])
        self.device_id = next(
            (each.id for each in devices if (DOMAIN, self._array[0]) in each.identifiers), None
        )
        subjects = {*self.hardware.alerts, self.device_id}
        self.unheard = [
            name
            for name, each in self._automations.items()
            if each.is_on and each.asks_for_orders and subjects & each.mentions
            if self._claimed_as.get(name) is not each.config
        ]

    def _spent_claims(self) -> list[str]:
        """Return the claims that their automations no longer make. A relay stays known until it is back."""
        if self._hass.state is not CoreState.running:
            return []
        spent = []
        for name, claim in self.claims.items():
            automation, record = self._automations.get(name), self._core.record_of(claim.relay or "")
            made = automation is not None and claim.subject in automation.mentions
            if automation and claim.relay and self.plan.array_automation:
                made &= automation.is_on
            if not (made or record.state in OWING | KEPT or claim.relay in self._core.test.displaced):
                spent.append(name)
        return spent

    def _see(self, key: str, state: State | None) -> None:
        says = state.state if state else None
        closed = (says == STATE_ON) != self.is_inverted(key) if says in (STATE_ON, STATE_OFF) else None
        self._core.see(now(), key, closed)

    def is_inverted(self, key: str) -> bool:
        return self.plan.inverted.get(key, False)

    @callback
    def _state_changed(self, event: Event[EventStateChangedData]) -> None:
        key, old, new = event.data["entity_id"], event.data["old_state"], event.data["new_state"]
        if key in self._core.switches and not is_read_only(new):
            self._see(key, new)
        elif (old and old.state, is_read_only(old)) != (new and new.state, is_read_only(new)):
            self._stale = True
        else:
            return
        self._changed()

    @callback
    def _registered(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if (
            event.data["action"] == "update"
            and (old := event.data.get("old_entity_id")) in self._core.switches
        ):
            self._core.rename(old, event.data["entity_id"])
        self._stale = True

    def _follows_alert(self, name: str) -> bool:
        self.update()
        automation = self._automations.get(name)
        return automation is not None and not automation.mentions.isdisjoint(self.hardware.alerts)

    def keeps_open(self, key: str) -> bool:
        return self._core.record_of(key).state in KEPT

    def _heard(self, key: str, on: bool, giver: Giver) -> None:
        # Someone may be working on the wiring, so only an administrator lifts that.
        if giver is Giver.ADMINISTRATOR or not self.keeps_open(key):
            self._core.overhear(now(), key, on != self.is_inverted(key), by_owner=giver is not Giver.ALERT)
            self._changed()
