"""The buttons by which a person says that a panel may go on."""

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import ArrayEntry
from .entity import PanelEntity, measures
from .sources import Quantity

PARALLEL_UPDATES = 1

RESET = ButtonEntityDescription(key="reset_overheating", translation_key="reset_overheating")
RELEASE = ButtonEntityDescription(key="return_to_string", translation_key="return_to_string")


async def async_setup_entry(
    hass: HomeAssistant, entry: ArrayEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a button for each panel that can overheat, and for each module of a string."""
    coordinator = entry.runtime_data
    async_add_entities(
        ResetButton(coordinator, index, RESET)
        for index, verdict in enumerate(coordinator.data.verdicts)
        if verdict.overheating or measures(coordinator, index, Quantity.TEMPERATURE)
    )
    if coordinator.options.in_strings:
        async_add_entities(
            ReleaseButton(coordinator, index, RELEASE) for index in range(len(coordinator.channels))
        )


class ResetButton(PanelEntity, ButtonEntity):
    """Refuses while the panel is still too hot."""

    platform_domain = Platform.BUTTON

    async def async_press(self) -> None:
        self.coordinator.reset_overheating(self.index)
        await self.coordinator.async_refresh()


class ReleaseButton(PanelEntity, ButtonEntity):
    """Ends a module's isolation."""

    platform_domain = Platform.BUTTON

    async def async_press(self) -> None:
        self.coordinator.detector.release_module(self.index)
        await self.coordinator.async_refresh()
