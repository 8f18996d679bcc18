"""The download that goes with a bug report."""

from dataclasses import asdict
from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.const import CONF_HOST, CONF_PASSWORD, CONF_TOKEN, CONF_USERNAME
from homeassistant.core import HomeAssistant

from .const import CONF_CERTIFICATE
from .coordinator import ArrayEntry

_SECRETS = {CONF_CERTIFICATE, CONF_HOST, CONF_PASSWORD, CONF_TOKEN, CONF_USERNAME, "identity", "place"}


async def async_get_config_entry_diagnostics(hass: HomeAssistant, entry: ArrayEntry) -> dict[str, Any]:
    """Return the settings, the latest readings and verdicts, and what has been learned."""
    report: dict[str, Any] = {
        "data": async_redact_data(dict(entry.data), _SECRETS),
        "options": dict(entry.options),
    }
    if coordinator := getattr(entry, "runtime_data", None):
        names = {panel.id: panel.name for panel in coordinator.options.panels}
        report |= {
            "error": coordinator.feed.error and coordinator.feed.error.key,
            "sample": async_redact_data(asdict(coordinator.data.sample), _SECRETS),
            "verdicts": [
                {name: getattr(value, "key", value) for name, value in asdict(verdict).items()}
                for verdict in coordinator.data.verdicts
            ],
            "outlook": {name: values.tolist() for name, values in asdict(coordinator.data.outlook).items()},
            "panels": {
                panel.name: asdict(learned) | {"twins": [names[each] for each in learned.twins]}
                for panel, learned in zip(
                    coordinator.options.panels, coordinator.detector.learned, strict=False
                )
            },
            "learned": coordinator.detector.dump(),
            "recording": coordinator.recorder.as_dict(list(map(coordinator.panel_name, range(len(names))))),
        }
    return report
