"""The steps that offer the panels and strings of the known integrations."""

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.helpers import entity_registry as er

from ..compat import vol
from ..const import SOURCE_ENTITIES
from ..runtime.known_panels import hides_its_inputs
from ..sources import SourceError
from . import fields
from .base import FormInput
from .entities import SENSORS, EntitySteps
from .offers import Offer, find_offers


class OfferedSteps(EntitySteps):
    """Disabled sensors are enabled on request, and set-up goes on without waiting for their values."""

    _offer: Offer

    def offered_steps(self) -> list[str]:
        return ["offered"] if find_offers(self.hass, self.fewest) or hides_its_inputs(self.hass) else []

    async def async_step_offered(self, user_input: FormInput = None) -> ConfigFlowResult:
        offers = find_offers(self.hass, self.fewest)
        error = SourceError("opendtu_inputs_hidden") if hides_its_inputs(self.hass) else None
        if not offers:
            return self.form(SOURCE_ENTITIES, SENSORS, None, error)
        if user_input is not None and user_input["offer"] in offers:
            self._offer = offers[user_input["offer"]]
            return await (self.async_step_enable() if self._offer.disabled() else self._take([]))
        labels = {key: f"{offer.name} ({len(offer.inputs)})" for key, offer in offers.items()}
        schema = {vol.Required("offer", default=next(iter(offers))): fields.pick(labels)}
        return self.form("offered", schema, user_input, error)

    async def async_step_enable(self, user_input: FormInput = None) -> ConfigFlowResult:
        disabled, error = self._offer.disabled(), None
        if user_input is not None:
            left_off = set(disabled) - set(user_input["sensors"])
            if len(self._usable(left_off)) >= self.fewest:
                return await self._take(user_input["sensors"])
            error = SourceError("too_few_enabled")
        suggested = [each for each, wanted in disabled.items() if wanted]
        schema = {
            vol.Required("sensors", default=suggested): fields.pick({each: each for each in disabled}, True)
        }
        return self.form("enable", schema, user_input, error)

    def _usable(self, left_off: set[str]) -> list[str]:
        """An input without a power sensor needs its voltage."""
        return [
            each.id
            for each in self._offer.inputs
            if each.id not in left_off
            and (each.row.power or (each.voltage and each.voltage.entity_id not in left_off))
        ]

    async def _take(self, enabled: list[str]) -> ConfigFlowResult:
        registry = er.async_get(self.hass)
        for entity_id in filter(registry.async_is_registered, enabled):
            registry.async_update_entity(entity_id, disabled_by=None)
        usable = self._usable(set(self._offer.disabled()) - set(enabled))
        rows = {each.id: each.row for each in self._offer.inputs}
        picked = {each: "power" if rows[each].power else "current" for each in usable}
        return await self.async_use_sensors(picked, {}, spares_unticked=True)
