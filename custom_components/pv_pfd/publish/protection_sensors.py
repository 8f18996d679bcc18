"""The sensors of an array's protection and of its switch test."""

from abc import abstractmethod
from collections.abc import Iterable
from typing import Any

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorEntityDescription
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import callback

from ..coordinator import ArrayCoordinator
from ..core import Guard
from ..core.protect.switch_test import Result
from ..entity import ArrayEntity, moment
from ..protect.summary import Gap, ProtectionState, battery_state

PROTECTION = SensorEntityDescription(
    key="protection",
    translation_key="protection",
    device_class=SensorDeviceClass.ENUM,
    options=[state.value for state in ProtectionState],
)
SWITCH_TEST = SensorEntityDescription(
    key="switch_test",
    translation_key="switch_test",
    device_class=SensorDeviceClass.ENUM,
    entity_category=EntityCategory.DIAGNOSTIC,
    options=["not_run", "running", "passed", "failed", "incomplete"],
)


def protection_sensors(coordinator: ArrayCoordinator) -> list[SensorEntity]:
    """Return the array's sensors. The modules of a string are never switched for a test."""
    tested = [] if coordinator.options.in_strings else [SwitchTestSensor(coordinator, SWITCH_TEST)]
    return [ProtectionSensor(coordinator, PROTECTION), *tested]


class _ProtectorSensor(ArrayEntity, SensorEntity):
    """Follows the protector, which also has news between two polls, and when they fail."""

    platform_domain = Platform.SENSOR

    @property
    def available(self) -> bool:
        return True

    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        listeners = self.coordinator.protector.listeners
        listeners.append(self._show)
        self.async_on_remove(lambda: listeners.remove(self._show))
        self._attr_native_value, self._attr_extra_state_attributes = self._read()

    @callback
    def _handle_coordinator_update(self) -> None:
        """Leave it to the protector."""

    @callback
    def _show(self) -> None:
        if (found := self._read()) != (self._attr_native_value, self._attr_extra_state_attributes):
            self._attr_native_value, self._attr_extra_state_attributes = found
            self.async_write_ha_state()

    @abstractmethod
    def _read(self) -> tuple[str, dict[str, Any]]: ...

    def _names(self, panels: Iterable[int]) -> list[str]:
        return [self.coordinator.panel_name(at) for at in panels]


class ProtectionSensor(_ProtectorSensor):
    """Whether shade would be acted on, and if not, why."""

    _unrecorded_attributes = frozenset(
        {"duties", "panels", "unprotected", "gaps", "battery_level", "battery_holds"}
    )

    def _read(self) -> tuple[str, dict[str, Any]]:
        protector = self.coordinator.protector
        core, summary, plan = protector.core, protector.summary, protector.board.plan
        automation, level, panels = (
            plan.array_automation,
            core.batteries.get(plan.shown.battery),
            range(len(summary.gaps)),
        )
        failures = [each for each in summary.failures if each.panels]
        cause = failures[0].cause if failures else None
        claim = protector.board.claims.get(automation or "")
        return summary.state.value, {
            "cause": cause and cause.value,
            "panels": self._names(
                sorted({at for each in failures if each.cause == cause for at in each.panels})
            ),
            "unprotected": self._names(summary.undriven),
            "automation": automation,
            "cut_on": claim and claim.cut_on,
            "paused_until": moment(summary.paused_until),
            "learned": summary.learned,
            "duties": {key: each.duty.value for key, each in core.switches.items() if each.wiring.panels},
            "protected": summary.answer,
            "gaps": {
                gap.value: self._names(at for at in panels if summary.gaps[at] is gap)
                for gap in Gap
                if gap in summary.gaps
            },
            "has_switches": bool(plan.read_only_panels) or any(map(core.switch_of, panels)),
            "battery": battery_state(core, plan.shown),
            "battery_floor": plan.shown.battery_floor,
            "battery_sensor": plan.shown.battery,
            "battery_level": None if level is None else int(level),
            "battery_holds": self._names(at for at in panels if core.guard(at) is Guard.BATTERY_LOW),
        }


class SwitchTestSensor(_ProtectorSensor):
    """The last test, panel by panel."""

    _unrecorded_attributes = frozenset({"results"})

    def _read(self) -> tuple[str, dict[str, Any]]:
        core = self.coordinator.protector.core
        test, failed = (
            core.test,
            {at for each in core.switches.values() if each.has_failed for at in each.wiring.panels},
        )
        results = [
            Result.REWIRED if each.is_failure and at not in failed else each
            for at, each in enumerate(test.results)
        ]
        found = {
            "not_run": not test.results,
            "running": test.is_running,
            "failed": any(each.is_failure for each in results),
            "passed": all(each is Result.PASSED for each in results),
        }
        return next((state for state, holds in found.items() if holds), "incomplete"), {
            "started": moment(test.started),
            "results": [
                {
                    "panel": self.coordinator.panel_name(at),
                    "device_id": self.coordinator.device_ids[at],
                    "result": result.value,
                    "others": self._names(test.others[at] if result.is_failure else ()),
                }
                for at, result in enumerate(results)
            ],
        }
