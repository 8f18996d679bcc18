"""What the Submit button of a repair notice does."""

from typing import Any

from homeassistant.components.repairs import ConfirmRepairFlow, RepairsFlow
from homeassistant.core import HomeAssistant

from .const import DOMAIN


class AcceptHealthFlow(ConfirmRepairFlow):
    """Takes a panel that has fallen behind for good at its new level."""

    def __init__(self, entry_id: str, panel_id: str) -> None:
        self._entry_id, self._panel_id = entry_id, panel_id

    async def async_step_confirm(self, user_input: dict[str, str] | None = None) -> Any:
        if user_input is not None:
            loaded = {each.entry_id: each for each in self.hass.config_entries.async_loaded_entries(DOMAIN)}
            if (entry := loaded.get(self._entry_id)) is None:
                return self.async_abort(reason="not_loaded")
            coordinator = entry.runtime_data
            for index, panel in enumerate(coordinator.options.panels):
                if panel.id == self._panel_id:
                    coordinator.detector.accept_health(index)
            coordinator.renew_outlook()
        return await super().async_step_confirm(user_input)


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    """Return the flow of a notice. One that names no panel is only acknowledged."""
    return AcceptHealthFlow(data["entry"], data["panel"]) if data else ConfirmRepairFlow()
