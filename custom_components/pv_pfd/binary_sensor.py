"""The alerts."""

from typing import Any

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import ArrayEntry
from .core import Loss, Status
from .core.protect.terms import positions
from .entity import ArrayEntity, PanelEntity, measures, moment, rounded
from .sources import Quantity

PARALLEL_UPDATES = 0

SHADING = BinarySensorEntityDescription(
    key="shading", translation_key="shading", device_class=BinarySensorDeviceClass.PROBLEM
)
ARRAY_SHADING = BinarySensorEntityDescription(
    key="shading", translation_key="array_shading", device_class=BinarySensorDeviceClass.PROBLEM
)
PROBLEM = BinarySensorEntityDescription(
    key="problem", translation_key="problem", device_class=BinarySensorDeviceClass.PROBLEM
)
ISOLATE = BinarySensorEntityDescription(
    key="isolate", translation_key="isolate", device_class=BinarySensorDeviceClass.SAFETY
)
OVERHEATING = BinarySensorEntityDescription(
    key="overheating", translation_key="overheating", device_class=BinarySensorDeviceClass.HEAT
)


async def async_setup_entry(
    hass: HomeAssistant, entry: ArrayEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the alerts."""
    coordinator = entry.runtime_data
    entities: list[BinarySensorEntity] = [ArrayShading(coordinator, ARRAY_SHADING)]
    for index, verdict in enumerate(coordinator.data.verdicts):
        entities += [PanelShading(coordinator, index, SHADING), PanelProblem(coordinator, index, PROBLEM)]
        if coordinator.options.in_strings:
            entities.append(ModuleIsolate(coordinator, index, ISOLATE))
        if verdict.overheating or measures(coordinator, index, Quantity.TEMPERATURE):
            entities.append(PanelOverheating(coordinator, index, OVERHEATING))
    async_add_entities(entities)


class PanelShading(PanelEntity, BinarySensorEntity):
    """On means: cut this panel off."""

    platform_domain = Platform.BINARY_SENSOR

    @property
    def available(self) -> bool:
        data, verdict = self.coordinator.data, self.verdict
        # After a restart, an automation has to see the alert on to know that it must reconnect.
        if verdict.overheating or (verdict.alert and data.starting):
            return super().available
        return super().available and data.has_data and verdict.status is not Status.NO_DATA

    @property
    def is_on(self) -> bool:
        return self.verdict.alert

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        verdict = self.verdict
        actual, expected = verdict.alert_actual, verdict.alert_expected
        return {
            "since": moment(verdict.alert_since),
            "actual": rounded(actual, 1),
            "expected": rounded(expected, 1),
            "shortfall": round(100 * (1 - actual / expected)) if actual is not None and expected else None,
            "loss": None if verdict.loss is Loss.NONE else verdict.loss.key,
            "risk": verdict.risk.key,
            "next_test": moment(verdict.next_test),
            "reconnect": verdict.reconnect,
            "overheating": verdict.overheating,
        }


class PanelProblem(PanelEntity, BinarySensorEntity):
    """A fault that needs a person."""

    platform_domain = Platform.BINARY_SENSOR

    @property
    def _cause(self) -> str | None:
        return next(iter(self.verdict.problems), None)

    @property
    def available(self) -> bool:
        return super().available and (self.is_on or self.verdict.status is not Status.NO_DATA)

    @property
    def is_on(self) -> bool:
        return self._cause is not None

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        return {"cause": self._cause}


class PanelOverheating(PanelEntity, BinarySensorEntity):
    """Stays on until the panel's button resets it."""

    platform_domain = Platform.BINARY_SENSOR

    @property
    def available(self) -> bool:
        return super().available and (self.is_on or (self.reading and self.reading.temperature) is not None)

    @property
    def is_on(self) -> bool:
        return self.verdict.overheating


class ModuleIsolate(PanelEntity, BinarySensorEntity):
    """On means: move this module to the test circuit. Lost data changes nothing."""

    platform_domain = Platform.BINARY_SENSOR

    @property
    def is_on(self) -> bool:
        return self.verdict.isolate


class ArrayShading(ArrayEntity, BinarySensorEntity):
    """Any panel's alert."""

    platform_domain = Platform.BINARY_SENSOR

    @property
    def available(self) -> bool:
        data = self.coordinator.data
        return super().available and data.has_data and bool((data.verdicts.status != Status.NO_DATA).any())

    @property
    def is_on(self) -> bool:
        return bool(self.coordinator.data.verdicts.alert.any())

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        alerted = positions(self.coordinator.data.verdicts.alert)
        return {"panels": list(map(self.coordinator.panel_name, alerted))}
