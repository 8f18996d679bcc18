"""What Home Assistant calls to start, stop and remove an array."""

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STOP, Platform
from homeassistant.core import Event, HomeAssistant
from homeassistant.exceptions import ConfigEntryAuthFailed, ConfigEntryNotReady
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.typing import ConfigType

from ..actions.register import register_actions
from ..const import DOMAIN
from ..coordinator import ArrayCoordinator, ArrayEntry
from ..page.automations import async_remove_page_automations
from ..page.cards import async_serve_cards
from ..page.review import serve_reviews
from ..page.websocket import register_commands
from ..protect.blueprint_files import async_install_blueprints
from ..protect.protector import async_hand_back_all
from ..publish.devices import register_devices
from ..publish.events import FindingEvents
from ..publish.notices import Notices, issues_of
from ..review.reviewer import drop_journal, start_reviewing
from ..runtime.feed import translated
from ..runtime.linked import follow_renames
from ..runtime.storage import DetectorStore
from ..sources import LoginError
from .warm_start import async_warm_start, is_due

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [Platform.BINARY_SENSOR, Platform.BUTTON, Platform.SENSOR, Platform.SWITCH]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Install what all arrays share."""
    await async_install_blueprints(hass)
    await async_serve_cards(hass)
    register_commands(hass)
    serve_reviews(hass)
    register_actions(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: ArrayEntry) -> bool:
    """Start watching an array. One that cannot start hands its switches back."""

    async def hand_back(_: HomeAssistant) -> None:
        async with entry.setup_lock:
            if entry.state is not ConfigEntryState.LOADED:
                await async_hand_back_all(hass, entry)

    try:
        await _async_start(hass, entry)
    except Exception:
        # Until Home Assistant has started, other integrations' relays may be missing.
        async_at_started(hass, hand_back)
        raise
    return True


async def _async_start(hass: HomeAssistant, entry: ArrayEntry) -> None:
    coordinator = ArrayCoordinator(hass, entry)
    entry.async_on_unload(coordinator.feed.close)
    await coordinator.async_config_entry_first_refresh()
    # A panel that is cut off needs its alert, to be let back, even while the source is away.
    if (error := coordinator.feed.error) and not (
        coordinator.data.has_duties or coordinator.protector.has_duties
    ):
        raise translated(
            ConfigEntryAuthFailed if isinstance(error, LoginError) else ConfigEntryNotReady, error
        )

    async def hang_up(_: Event) -> None:
        await coordinator.feed.close()

    entry.runtime_data = coordinator
    coordinator.device_ids = register_devices(hass, coordinator)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    entry.async_on_unload(coordinator.async_add_listener(FindingEvents(hass, coordinator).announce))
    notices = Notices(hass, coordinator)
    entry.async_on_unload(coordinator.async_add_listener(notices.update))
    coordinator.protector.listeners.append(notices.update)
    await coordinator.protector.async_start(coordinator.feed)
    entry.async_on_unload(follow_renames(hass, entry, coordinator.options))
    entry.async_on_unload(hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, hang_up))
    start_reviewing(hass, entry)
    if is_due(hass, coordinator):
        entry.async_create_background_task(hass, async_warm_start(hass, coordinator), f"{DOMAIN} warm start")


async def async_unload_entry(hass: HomeAssistant, entry: ArrayEntry) -> bool:
    """Stop watching an array."""
    # Before its own switches turn unavailable, which would hide where they stand.
    await entry.runtime_data.protector.async_stop()
    if unloaded := await hass.config_entries.async_unload_platforms(entry, PLATFORMS):
        await entry.runtime_data.async_close()
        if entry.disabled_by:
            await async_hand_back_all(hass, entry, for_good=True)
            _drop_notices(hass, entry)
    return unloaded


async def async_remove_entry(hass: HomeAssistant, entry: ArrayEntry) -> None:
    """Hand back an array's switches, and forget what was learned about it."""
    await (await async_hand_back_all(hass, entry, for_good=True)).async_remove()
    await DetectorStore(hass, entry).async_remove()
    await async_remove_page_automations(hass, entry)
    drop_journal(hass, entry)
    _drop_notices(hass, entry)


def _drop_notices(hass: HomeAssistant, entry: ArrayEntry) -> None:
    for issue_id in issues_of(hass, entry.entry_id):
        ir.async_delete_issue(hass, DOMAIN, issue_id)
