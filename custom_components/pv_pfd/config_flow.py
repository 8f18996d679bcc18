"""Sets up an array: a source first, then its panels."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigFlowResult
from homeassistant.const import CONF_HOST
from homeassistant.core import callback
from homeassistant.helpers.service_info.ssdp import SsdpServiceInfo

from .const import CONF_PREFIX, CONF_SOURCE, DOMAIN, SOURCE_ENTITIES, SOURCE_MODBUS, SOURCE_NMEA
from .flows.base import FormInput
from .flows.modbus import ModbusSteps
from .flows.nmea import NmeaSteps
from .flows.offered import OfferedSteps
from .flows.options import ArrayOptionsFlow
from .flows.several import SeveralSteps
from .flows.signalk import SignalKSteps
from .flows.strings import StringSteps
from .flows.victron import VICTRON_STEPS, VictronSteps
from .runtime.connect import SOURCE_SIGNALK
from .runtime.options import Options
from .runtime.parts import parts_of
from .sources import SourceError
from .sources.network import parse_address


class ArrayConfigFlow(
    VictronSteps, OfferedSteps, ModbusSteps, NmeaSteps, SignalKSteps, StringSteps, SeveralSteps, domain=DOMAIN
):
    """The ways in. Each source has its own steps."""

    VERSION = 1
    MINOR_VERSION = 1

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> ArrayOptionsFlow:
        return ArrayOptionsFlow()

    async def async_step_user(self, user_input: FormInput = None) -> ConfigFlowResult:
        return self.async_show_menu(
            step_id="user",
            menu_options=[
                *self.offered_steps(),
                *VICTRON_STEPS,
                SOURCE_SIGNALK,
                SOURCE_ENTITIES,
                SOURCE_MODBUS,
                SOURCE_NMEA,
                *([] if self.joins else ["strings"]),
                *(["add_panels"] if self.joinable() and not self.joins else []),
            ],
        )

    async def async_step_ssdp(self, discovery_info: SsdpServiceInfo) -> ConfigFlowResult:
        portal = discovery_info.upnp.get("X_VrmPortalId")
        try:
            host = parse_address(discovery_info.ssdp_location or "").host
        except SourceError:
            host = ""
        if not (portal and host):
            return self.async_abort(reason="not_a_gx")
        await self.async_abort_if_known(str(portal).strip(), {CONF_HOST: host})
        self.suggested = {CONF_HOST: host}
        self.context["title_placeholders"] = {"name": f"Victron GX ({host})"}
        return await self.async_step_discovered()

    async def async_step_discovered(self, user_input: FormInput = None) -> ConfigFlowResult:
        return self.async_show_menu(
            step_id="discovered", menu_options=VICTRON_STEPS, description_placeholders=self.suggested
        )

    async def async_step_reauth(self, entry_data: Mapping[str, Any]) -> ConfigFlowResult:
        parts = parts_of(entry_data)
        # Where Home Assistant itself asks, because no source lets the array in, the first one has said why.
        self.prefix = str(self.context.get(CONF_PREFIX, next(iter(parts))))
        if parts[self.prefix][CONF_SOURCE] == SOURCE_SIGNALK:
            return await self.async_step_signalk()
        return await super().async_step_reauth(parts[self.prefix])

    async def async_step_reconfigure(self, user_input: FormInput = None) -> ConfigFlowResult:
        self.prefix, *others = parts_of(self._get_reconfigure_entry().data)
        return await (self.async_step_choose_source() if others else self.async_step_change_source())

    async def async_step_change_source(self, user_input: FormInput = None) -> ConfigFlowResult:
        source = self.stored[CONF_SOURCE]
        in_strings = Options.from_dict(self._get_reconfigure_entry().options).in_strings
        steps = {
            SOURCE_ENTITIES: self.async_step_strings if in_strings else self.async_step_entities,
            SOURCE_MODBUS: self.async_step_modbus,
            SOURCE_NMEA: self.async_step_nmea2000,
            SOURCE_SIGNALK: self.async_step_signalk,
        }
        return await (steps[source]() if source in steps else self.async_revisit(source))
