"""The step that listens to an NMEA 2000 gateway."""

from dataclasses import replace
from typing import TYPE_CHECKING, cast

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.helpers.selector import BooleanSelector

from ..compat import vol
from ..const import CONF_PWM, CONF_SOURCE, SOURCE_NMEA
from ..runtime.connect import async_make_source
from ..sources import SourceError
from . import fields
from .base import FormInput, SourceSteps

if TYPE_CHECKING:
    from ..sources.nmea.source import NmeaSource

_USUAL_PORT = 1457


class NmeaSteps(SourceSteps):
    """A bus carries batteries and alternators too, so the list of panels shows live values."""

    async def async_step_nmea2000(self, user_input: FormInput = None) -> ConfigFlowResult:
        stored, error = self.stored, None
        self.suggested = dict(stored)
        if user_input is not None:
            try:
                host, port = fields.host_and_port(user_input, _USUAL_PORT)
                data = {
                    CONF_SOURCE: SOURCE_NMEA,
                    CONF_HOST: host,
                    CONF_PORT: port,
                    CONF_PWM: user_input.get(CONF_PWM, stored.get(CONF_PWM)),
                }
                source = cast("NmeaSource", await async_make_source(self.hass, {**stored, **data}))
                try:
                    inventory = await source.discover()
                    readings = (await source.read(inventory)).channels
                finally:
                    await source.close()
                self.notes = {key: fields.values(replace(each, power=None)) for key, each in readings.items()}
                self.ticked = source.bus.solar
                return await self.async_source_found(data, inventory)
            except SourceError as failure:
                error = failure
        schema = {**fields.HOST, vol.Required(CONF_PORT, default=_USUAL_PORT): fields.PORT}
        pwm = {} if stored else {vol.Required(CONF_PWM, default=False): BooleanSelector()}
        return self.form(SOURCE_NMEA, {**schema, **pwm}, user_input, error)
