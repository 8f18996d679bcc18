"""What the Submit button of a repair notice does."""

from typing import Any

from homeassistant.components.repairs import ConfirmRepairFlow, RepairsFlow
from homeassistant.core import HomeAssistant

from .const import DOMAIN


class _ArrayFlow(ConfirmRepairFlow):
    """Closes a switch that was found open, or takes a panel that has fallen behind at its new level."""

    def __init__(self, about: dict[str, Any]) -> None:
        self._about = about

    async def async_step_confirm(self, user_input: dict[str, str] | None = None) -> Any:
        if user_input is not None:
            loaded = {each.entry_id: each for each in self.hass.config_entries.async_loaded_entries(DOMAIN)}
            if (entry := loaded.get(self._about["entry"])) is None:
                return self.async_abort(reason="not_loaded")
            array = entry.runtime_data
            if switch := array.protector.core.switches.get(self._about.get("switch")):
                array.protector.core.reconnect(switch.wiring.panels)
                array.protector.review()
            for index, panel in enumerate(array.options.panels):
                if panel.id == self._about["panel"]:
                    array.detector.accept_health(index)
            array.renew_outlook()
        return await super().async_step_confirm(user_input)


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    """Return the flow of a notice. One that names no array is only acknowledged."""
    return _ArrayFlow(data) if data else ConfirmRepairFlow()
