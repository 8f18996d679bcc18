"""An integration for the demo alone. It gives the recorder a past, which no public API can."""

import json
from pathlib import Path

from homeassistant.core import HomeAssistant
from homeassistant.helpers.typing import ConfigType


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Replay `past.json` once, and leave the entity IDs free for their real owners."""
    states = await hass.async_add_executor_job(_take, Path(hass.config.path("past.json")))
    for time, entity_id, state in states:
        hass.states.async_set(entity_id, state, timestamp=time)
    for entity_id in {entity_id for _, entity_id, _ in states}:
        hass.states.async_remove(entity_id)
    return True


def _take(file: Path) -> list[tuple[float, str, str]]:
    if not file.exists():
        return []
    states: list[tuple[float, str, str]] = json.loads(file.read_text())
    file.unlink()
    return states
