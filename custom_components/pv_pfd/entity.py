"""What the entities of an array and of its panels have in common."""

from datetime import datetime
from math import isnan

from homeassistant.core import callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity
from homeassistant.util import dt as dt_util
from homeassistant.util import slugify

from .const import DOMAIN
from .coordinator import ON_NEWS, ArrayCoordinator
from .core import Verdict
from .sources import Quantity, Reading

# What a new array shows of each panel on the default dashboard. The rest is hidden or diagnostic.
_IN_FRONT = frozenset({"power", "status", "shading", "problem", "overheating", "charger", "isolate"})


class _Entity(CoordinatorEntity[ArrayCoordinator]):
    _attr_has_entity_name = True
    platform_domain: str
    _follows_each_poll = False

    def __init__(self, coordinator: ArrayCoordinator) -> None:
        super().__init__(coordinator, None if self._follows_each_poll else ON_NEWS)

    def _belong_to(self, owner: str, name: str, description: EntityDescription, suffix: str) -> None:
        self.entity_description = description
        self._attr_unique_id = f"{owner}_{description.key}"
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, owner)})
        # The public IDs are the same in every language, and whatever area the device is in.
        self.entity_id = f"{self.platform_domain}.{slugify(f'{name[:100]} {suffix}')}"


class ArrayEntity(_Entity):
    """An entity of the array's own device. Its ID ends in `suffix`, or else in its key."""

    def __init__(
        self, coordinator: ArrayCoordinator, description: EntityDescription, suffix: str = ""
    ) -> None:
        super().__init__(coordinator)
        entry = coordinator.config_entry
        self._belong_to(entry.entry_id, entry.title, description, suffix or description.key)


class PanelEntity(_Entity):
    """An entity of one panel's device."""

    def __init__(self, coordinator: ArrayCoordinator, index: int, description: EntityDescription) -> None:
        super().__init__(coordinator)
        self.index = index
        self.panel = coordinator.options.panels[index]
        self._attr_entity_registry_visible_default = description.key in _IN_FRONT or bool(
            description.entity_category
        )
        self._belong_to(self.panel.id, self.panel.name, description, description.key)

    @callback
    def _handle_coordinator_update(self) -> None:
        # Writing a state costs far more than finding that it has not changed.
        if self.coordinator.data.news[self.index] or not self.coordinator.last_update_success:
            self.async_write_ha_state()

    @property
    def verdict(self) -> Verdict:
        return self.coordinator.data.verdicts[self.index]

    @property
    def reading(self) -> Reading | None:
        return self.coordinator.data.readings[self.index]


def measures(coordinator: ArrayCoordinator, index: int, quantity: Quantity) -> bool:
    """Tell whether this quantity is known for a panel."""
    linked = quantity is Quantity.TEMPERATURE and coordinator.options.panels[index].temperature_entity
    return bool(linked) or quantity in coordinator.channels[index].quantities


def moment(unix_time: float | None) -> str | None:
    """Format a time for an attribute."""
    return None if unix_time is None else datetime.fromtimestamp(round(unix_time), dt_util.UTC).isoformat()


def rounded(value: float | None, digits: int) -> float | None:
    """Round away the digits that would only fill the recorder. Adding 0 turns -0.0 into 0.0."""
    return None if value is None or isnan(value) else round(value, digits) + 0
