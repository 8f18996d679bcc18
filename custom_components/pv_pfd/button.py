"""The buttons by which a person says that a panel may go on, or that its shadows have changed."""

from abc import abstractmethod

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .actions.answers import async_require_admin, start_switch_test
from .const import DOMAIN
from .coordinator import ArrayCoordinator, ArrayEntry
from .entity import ArrayEntity, PanelEntity, measures
from .sources import Quantity

PARALLEL_UPDATES = 1

RESET = ButtonEntityDescription(
    key="reset_overheating", translation_key="reset_overheating", entity_category=EntityCategory.CONFIG
)
RELEASE = ButtonEntityDescription(
    key="return_to_string", translation_key="return_to_string", entity_category=EntityCategory.CONFIG
)
TEST = ButtonEntityDescription(
    key="test_switches", translation_key="test_switches", entity_category=EntityCategory.DIAGNOSTIC
)
RESET_MAP = ButtonEntityDescription(
    key="reset_shade_map",
    translation_key="reset_shade_map",
    entity_registry_enabled_default=False,
    entity_category=EntityCategory.CONFIG,
)
RESET_MAPS = ButtonEntityDescription(
    key="reset_shade_maps", translation_key="reset_shade_maps", entity_category=EntityCategory.CONFIG
)


async def async_setup_entry(
    hass: HomeAssistant, entry: ArrayEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the buttons that each panel has a use for."""
    coordinator = entry.runtime_data
    mapped = coordinator.detector.has_outlook
    entities: list[ButtonEntity] = [ResetMapsButton(coordinator, RESET_MAPS)] if mapped else []
    if not coordinator.options.in_strings:
        entities.append(SwitchTestButton(coordinator, TEST))
    for index, verdict in enumerate(coordinator.data.verdicts):
        if verdict.overheating or measures(coordinator, index, Quantity.TEMPERATURE):
            entities.append(ResetButton(coordinator, index, RESET))
        if coordinator.options.in_strings:
            entities.append(ReleaseButton(coordinator, index, RELEASE))
        if mapped:
            entities.append(ResetMapButton(coordinator, index, RESET_MAP))
    async_add_entities(entities)


class _AdminButton(CoordinatorEntity[ArrayCoordinator], ButtonEntity):
    """Each of these lifts a protection or discards what was learned, which is not for a guest to do."""

    platform_domain: str = Platform.BUTTON

    @abstractmethod
    def _act(self) -> None: ...

    async def async_press(self) -> None:
        await async_require_admin(self.hass, self._context or Context())
        self._act()
        self.coordinator.renew_outlook()
        await self.coordinator.async_refresh()


class ResetButton(PanelEntity, _AdminButton):
    """Refuses while the panel is still too hot."""

    def _act(self) -> None:
        if not self.coordinator.detector.reset_overheating(self.index):
            raise ServiceValidationError(translation_domain=DOMAIN, translation_key="still_hot")


class ReleaseButton(PanelEntity, _AdminButton):
    """Ends a module's isolation."""

    def _act(self) -> None:
        self.coordinator.detector.release_module(self.index)


class SwitchTestButton(ArrayEntity, _AdminButton):
    """Starts the switch test."""

    def _act(self) -> None:
        start_switch_test(self.coordinator, [])


class ResetMapButton(PanelEntity, _AdminButton):
    """For a panel that has been moved."""

    def _act(self) -> None:
        self.coordinator.detector.reset_shade_map(self.index)


class ResetMapsButton(ArrayEntity, _AdminButton):
    """For a boat or a van that has moved."""

    def _act(self) -> None:
        self.coordinator.detector.reset_shade_map()
