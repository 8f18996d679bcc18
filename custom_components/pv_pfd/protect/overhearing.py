"""Overhears the orders that switches are given, and tells whose they are."""

from collections import deque
from collections.abc import Callable, Collection, Mapping
from enum import Enum, auto
from typing import Any

from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    ENTITY_MATCH_ALL,
    EVENT_CALL_SERVICE,
    SERVICE_TOGGLE,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    STATE_ON,
)
from homeassistant.core import CALLBACK_TYPE, Context, Event, HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv

from ..compat import targeted_entities

_REMEMBERED_RUNS = 256


class Giver(Enum):
    """Who has given an order that is no duty."""

    ADMINISTRATOR = auto()
    HOUSE = auto()
    """Another user, or an automation that knows nothing of the alerts, and so speaks for the owner."""
    ALERT = auto()
    """An automation that follows an alert by rules of its own."""


class Overhearing:
    """A slow switch changes long after its order, with no trace of who gave that."""

    def __init__(
        self,
        hass: HomeAssistant,
        switches: Callable[[], Collection[str]],
        follows_alert: Callable[[str], bool],
        heard: Callable[[str, bool, Giver], None],
    ) -> None:
        """`heard` gets the switch, whether it is to be on, and who says so."""
        self._hass, self._switches, self._follows_alert, self._heard = hass, switches, follows_alert, heard
        self._duties: deque[str] = deque(maxlen=_REMEMBERED_RUNS)
        self._alerts: deque[str] = deque(maxlen=_REMEMBERED_RUNS)

    def expect_duty(self, context: Context) -> Context:
        """Take the orders in this context for duties."""
        self._duties.append(context.id)
        return context

    @callback
    def listen(self) -> list[CALLBACK_TYPE]:
        @callback
        def moves_a_switch(call: Mapping[str, Any]) -> bool:
            return call[ATTR_SERVICE] in (SERVICE_TURN_ON, SERVICE_TURN_OFF, SERVICE_TOGGLE)

        return [
            self._hass.bus.async_listen(EVENT_CALL_SERVICE, self._note_order, moves_a_switch),
            self._hass.bus.async_listen("automation_triggered", self._note_run),
        ]

    @callback
    def _note_run(self, event: Event) -> None:
        if self._follows_alert(event.data[ATTR_ENTITY_ID]):
            self._alerts.append(event.context.id)

    async def _note_order(self, event: Event) -> None:
        domain, action, data = (event.data[each] for each in (ATTR_DOMAIN, ATTR_SERVICE, ATTR_SERVICE_DATA))
        switches = {each for each in self._switches() if each.startswith(f"{domain}.")}
        if not switches or event.context.id in self._duties:
            return
        named = cv.comp_entity_ids_or_uuids(data.get(ATTR_ENTITY_ID, []))
        if named != ENTITY_MATCH_ALL:
            call = ServiceCall(self._hass, domain, action, {**data, ATTR_ENTITY_ID: named})
            switches &= targeted_entities(self._hass, call)
        user = event.context.user_id and await self._hass.auth.async_get_user(event.context.user_id)
        giver = Giver.ADMINISTRATOR if user and user.is_admin else Giver.HOUSE
        for switch in switches:
            toggled_on = action == SERVICE_TOGGLE and not self._hass.states.is_state(switch, STATE_ON)
            on = action == SERVICE_TURN_ON or toggled_on
            self._heard(switch, on, Giver.ALERT if event.context.id in self._alerts else giver)
