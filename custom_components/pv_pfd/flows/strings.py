"""The steps that build series strings from module voltage sensors."""

import re
from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.helpers.selector import BooleanSelector, EntitySelector, EntitySelectorConfig
from homeassistant.util.ulid import ulid_now

from ..compat import vol
from ..const import CONF_CHANNELS, CONF_SOURCE, SOURCE_ENTITIES
from ..sources import Quantity, SourceError
from ..sources.entities import EntitySource, PanelEntities
from .base import FormInput, SourceSteps
from .entities import state_with_unit

FEWEST_MODULES = 3
_DOMAINS = ["sensor", "input_number"]
_STRING = {
    vol.Required("modules"): EntitySelector(EntitySelectorConfig(domain=_DOMAINS, multiple=True)),
    vol.Optional("current"): EntitySelector(EntitySelectorConfig(domain=_DOMAINS)),
    vol.Required("another", default=False): BooleanSelector(),
}


class StringSteps(SourceSteps):
    """One form for each string. The order of its sensors is that of its modules."""

    def __init__(self) -> None:
        super().__init__()
        self._modules: dict[str, dict[str, Any]] = {}

    async def async_step_strings(self, user_input: FormInput = None) -> ConfigFlowResult:
        stored, error = self.stored.get(CONF_CHANNELS, {}), None
        name = str(len(set(self.strings.values())) + 1)
        if user_input is not None:
            try:
                self._add_string(
                    name, user_input, {panel[Quantity.VOLTAGE]: key for key, panel in stored.items()}
                )
            except SourceError as failure:
                error = failure
            else:
                if user_input["another"]:
                    return await self.async_step_strings()
                data = {CONF_SOURCE: SOURCE_ENTITIES, CONF_CHANNELS: self._modules}
                return await self.async_source_found(
                    data, await EntitySource(self.hass.states.get, self._modules).discover()
                )
        panels = self.existing.options["panels"] if self.existing else []
        before = [stored[panel["channel"]] for panel in panels if panel["group"] == name]
        self.suggested = {
            "modules": [each[Quantity.VOLTAGE] for each in before],
            "another": any(panel["group"] == str(int(name) + 1) for panel in panels),
            **({"current": before[0][Quantity.CURRENT]} if before and before[0][Quantity.CURRENT] else {}),
        }
        return self.form("strings", _STRING, user_input, error, number=name)

    def _add_string(self, name: str, typed: dict[str, Any], known: dict[str, str]) -> None:
        picked, current = typed["modules"], typed.get("current")
        states = [state_with_unit(self.hass, entity_id, Quantity.VOLTAGE) for entity_id in picked]
        if current:
            state_with_unit(self.hass, current, Quantity.CURRENT)
        everything = [*picked, *(module[Quantity.VOLTAGE] for module in self._modules.values())]
        if len(set(everything)) < len(everything):
            raise SourceError("module_twice")
        if len(states) < FEWEST_MODULES:
            raise SourceError("too_few_modules")
        for state in states:
            key = known.get(state.entity_id) or ulid_now().lower()
            label = re.sub(r"(?i)[ _]voltage$", "", state.name)
            self._modules[key] = PanelEntities(label, voltage=state.entity_id, current=current).as_dict()
            self.strings[key] = name
