"""Notices a relay that does not do as it is told, or as it says."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from time import monotonic
from typing import Any

from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    EVENT_CALL_SERVICE,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
)
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, State, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er

from .coordinator import ArrayCoordinator
from .linked import is_connected
from .sources import Reading

_OBEYS_WITHIN = 90.0
# Longer than a slow source takes to report that the output has gone.
_FLOWS_FOR = 20 * 60.0
_FLOWING_POWER, _FLOWING_CURRENT = 10.0, 0.8
_WANTED = {SERVICE_TURN_ON: STATE_ON, SERVICE_TURN_OFF: STATE_OFF}


@dataclass(frozen=True, slots=True)
class _Order:
    wanted: str
    given_at: float
    before: State


class RelayWatch:
    """Overhears the orders to the array's own switches and to its panels' relays."""

    def __init__(self, hass: HomeAssistant, coordinator: ArrayCoordinator) -> None:
        self._hass, self._coordinator = hass, coordinator
        self._relays = {panel.relay_entity for panel in coordinator.options.panels}
        self._orders: dict[str, _Order] = {}
        self._first_flow: dict[int, tuple[float, Reading | None]] = {}

    @callback
    def listen(self) -> CALLBACK_TYPE:
        @callback
        def moves_a_switch(call: Mapping[str, Any]) -> bool:
            return call[ATTR_SERVICE] in _WANTED

        return self._hass.bus.async_listen(EVENT_CALL_SERVICE, self._note_order, moves_a_switch)

    @callback
    def _note_order(self, event: Event) -> None:
        wanted = _WANTED[event.data[ATTR_SERVICE]]
        for entity_id in map(str, cv.ensure_list(event.data[ATTR_SERVICE_DATA].get(ATTR_ENTITY_ID))):
            known = er.async_get(self._hass).async_get(entity_id)
            own = known and known.config_entry_id == self._coordinator.config_entry.entry_id
            if (own or entity_id in self._relays) and (state := self._hass.states.get(entity_id)):
                # An automation that tries again must not put the notice off.
                standing = self._orders.get(entity_id)
                if standing is None or standing.wanted != wanted:
                    self._orders[entity_id] = _Order(wanted, monotonic(), state)

    def troubles(self) -> Iterator[tuple[str, str, str]]:
        """Yield the kind of each trouble, what has it, and that thing's name."""
        now = monotonic()
        for entity_id, order in list(self._orders.items()):
            state = self._hass.states.get(entity_id)
            # A switch that is out of reach has not refused.
            if (
                state is None
                or state.state not in {STATE_ON, STATE_OFF} - {order.wanted}
                or state.last_changed != order.before.last_changed
            ):
                del self._orders[entity_id]
            elif now - order.given_at >= _OBEYS_WITHIN:
                yield "relay_ignores", entity_id, state.name
        flowing = dict(self._flowing())
        self._first_flow = {
            index: self._first_flow.get(index, (now, flow)) for index, flow in flowing.items()
        }
        for index, (since, first) in self._first_flow.items():
            # A source that only repeats its last value proves nothing.
            if flowing[index] != first:
                self._first_flow[index] = (since, None)
                if now - since >= _FLOWS_FOR:
                    panel = self._coordinator.options.panels[index]
                    yield "relay_stuck", panel.id, self._coordinator.panel_name(index)

    def _flowing(self) -> Iterator[tuple[int, Reading]]:
        """Yield the panels that give output although their relay says that they are cut off."""
        options, readings = self._coordinator.options, self._coordinator.data.readings
        for index, (panel, reading) in enumerate(zip(options.panels, readings, strict=True)):
            if panel.relay_entity and reading and is_connected(self._hass.states.get, panel) is False:
                # A string's current flows on past a module that is switched out.
                current = 0.0 if options.in_strings else reading.current or 0.0
                if (reading.power or 0.0) > _FLOWING_POWER or current > _FLOWING_CURRENT:
                    yield index, reading
