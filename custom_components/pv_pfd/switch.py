"""The source's own switches: chargers and relays. Only users and their automations move them."""

from typing import Any

from homeassistant.components.switch import SwitchEntity, SwitchEntityDescription
from homeassistant.const import Platform
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .actions.answers import async_require_admin
from .coordinator import ArrayCoordinator, ArrayEntry
from .entity import ArrayEntity, PanelEntity
from .sources import Lock, Switch

PARALLEL_UPDATES = 1

CHARGER = SwitchEntityDescription(key="charger", translation_key="charger")


async def async_setup_entry(
    hass: HomeAssistant, entry: ArrayEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the switches."""
    coordinator = entry.runtime_data
    entities: list[SwitchEntity] = [
        RelaySwitch(coordinator, relay) for relay in coordinator.inventory.switches
    ]
    keys = [channel.switch for channel in coordinator.inventory.channels]
    shared = {}
    for index, channel in enumerate(coordinator.channels):
        if channel.switch and keys.count(channel.switch) == 1:
            entities.append(ChargerSwitch(coordinator, index, channel.switch))
        elif channel.switch:
            shared[channel.switch] = Switch(channel.switch, channel.switch.split("/")[1])
    # Such a switch stops all of a charger's trackers, so it belongs to none of their panels.
    entities += [RelaySwitch(coordinator, switch, "shared_charger", "charger") for switch in shared.values()]
    async_add_entities(entities)


class _SourceSwitch(CoordinatorEntity[ArrayCoordinator], SwitchEntity):
    platform_domain: str = Platform.SWITCH
    _key: str
    _shown: tuple[bool | None, Lock | None] = None, None

    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        self._shown = self.is_on, self._lock

    @callback
    def _handle_coordinator_update(self) -> None:
        if (self.is_on, self._lock) != self._shown:
            self._shown = self.is_on, self._lock
            self.async_write_ha_state()

    @property
    def _lock(self) -> Lock | None:
        return self.coordinator.data.sample.locked.get(self._key)

    @property
    def available(self) -> bool:
        # An unavailable entity could not say why it refuses.
        return self.is_on is not None or self._lock is not None

    @property
    def extra_state_attributes(self) -> dict[str, Any] | None:
        return {"read_only": True, "reason": self._lock.value} if self._lock else None

    @property
    def is_on(self) -> bool | None:
        return self.coordinator.data.sample.switches.get(self._key)

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self._move(True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self._move(False)

    async def _move(self, on: bool) -> None:
        board = self.coordinator.protector.board
        # Someone may be working on the wiring, which must not come alive even for a moment.
        if board.keeps_open(self.entity_id) and on != board.is_inverted(self.entity_id):
            await async_require_admin(self.hass, self._context or Context())
        await self.coordinator.async_set_switch(self._key, on)


class ChargerSwitch(_SourceSwitch, PanelEntity):
    """Switches the charger of one panel."""

    _follows_each_poll = True

    def __init__(self, coordinator: ArrayCoordinator, index: int, key: str) -> None:
        super().__init__(coordinator, index, CHARGER)
        self._key = key


class RelaySwitch(ArrayEntity, _SourceSwitch):
    """A switch that belongs to the array as a whole."""

    _follows_each_poll = True

    def __init__(
        self, coordinator: ArrayCoordinator, switch: Switch, kind: str = "relay", word: str = "relay"
    ) -> None:
        description = SwitchEntityDescription(
            key=switch.key,
            translation_key=kind,
            entity_registry_visible_default=kind != "relay",
            entity_registry_enabled_default=switch.purpose_known,
        )
        super().__init__(coordinator, description, f"{word} {switch.label}")
        self._attr_translation_placeholders = {"label": switch.label}
        self._key = switch.key
