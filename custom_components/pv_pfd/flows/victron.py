"""The steps that connect to a Victron GX."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_HOST, CONF_PASSWORD, CONF_PORT, CONF_SSL, CONF_USERNAME
from homeassistant.helpers.aiohttp_client import async_get_clientsession
from homeassistant.helpers.selector import BooleanSelector, TextSelector, TextSelectorConfig, TextSelectorType

from ..compat import vol
from ..const import CONF_CERTIFICATE, CONF_SOURCE, SOURCE_VICTRON_MODBUS, SOURCE_VICTRON_MQTT
from ..runtime.connect import async_make_source
from ..sources import SourceError
from ..sources.network import parse_address
from ..sources.tls import fetch_certificate, fingerprint
from ..sources.victron.modbus import VictronModbus
from ..sources.victron.pairing import pair
from . import fields
from .base import FormInput, SourceSteps, take_inventory

VICTRON_STEPS = [SOURCE_VICTRON_MQTT, "victron_pairing", SOURCE_VICTRON_MODBUS]
_MODBUS_PORT, _MQTT_PORT, _MQTT_TLS_PORT = 502, 1883, 8883
_PASSWORD = {vol.Optional(CONF_PASSWORD): TextSelector(TextSelectorConfig(type=TextSelectorType.PASSWORD))}


class VictronSteps(SourceSteps):
    """Modbus TCP, MQTT with a password, and MQTT by pairing."""

    def __init__(self) -> None:
        super().__init__()
        self._token: dict[str, str] = {}
        self._unconfirmed: dict[str, Any] = {}
        self._accepted_certificate: str | None = None

    async def async_revisit(self, source: str) -> ConfigFlowResult:
        """Offer an existing entry's connection for change."""
        data = self.stored
        self.suggested = {CONF_HOST: data[CONF_HOST], CONF_SSL: bool(data.get(CONF_CERTIFICATE))}
        if data[CONF_PORT] not in (_MODBUS_PORT, _MQTT_PORT, _MQTT_TLS_PORT):
            self.suggested[CONF_PORT] = data[CONF_PORT]
        if source == SOURCE_VICTRON_MODBUS:
            return await self.async_step_victron_modbus()
        return await self.async_step_login()

    async def async_step_reauth(self, entry_data: Mapping[str, Any]) -> ConfigFlowResult:
        if remembered := entry_data.get(CONF_CERTIFICATE):
            try:
                shown = await fetch_certificate(entry_data[CONF_HOST], entry_data[CONF_PORT], "mqtt_refused")
            except SourceError:
                shown = remembered
            if shown != remembered:
                self._unconfirmed = {**entry_data, CONF_CERTIFICATE: shown}
                return await self.async_step_certificate()
        return await self.async_revisit(entry_data[CONF_SOURCE])

    async def async_step_login(self, user_input: FormInput = None) -> ConfigFlowResult:
        return self.async_show_menu(step_id="login", menu_options=VICTRON_STEPS[:2])

    async def async_step_victron_modbus(self, user_input: FormInput = None) -> ConfigFlowResult:
        error = None
        if user_input is not None:
            try:
                host, port = fields.host_and_port(user_input, _MODBUS_PORT)
                inventory = await take_inventory(
                    VictronModbus(host, port, fields.unit_ids(user_input.get("units", "")))
                )
                data = {CONF_SOURCE: SOURCE_VICTRON_MODBUS, CONF_HOST: host, CONF_PORT: port}
                return await self.async_source_found(data, inventory)
            except SourceError as failure:
                error = failure
        units = {} if self.existing else {vol.Optional("units"): TextSelector()}
        return self.form(
            SOURCE_VICTRON_MODBUS, {**fields.HOST, **fields.OPTIONAL_PORT, **units}, user_input, error
        )

    async def async_step_victron_mqtt(self, user_input: FormInput = None) -> ConfigFlowResult:
        error = None
        if user_input is not None:
            login = {key: self.stored.get(key) for key in (CONF_USERNAME, CONF_PASSWORD)}
            if password := user_input.get(CONF_PASSWORD):
                login = {CONF_USERNAME: None, CONF_PASSWORD: password}
            try:
                return await self._log_in(user_input, login, user_input[CONF_SSL])
            except SourceError as failure:
                error = failure
        tls = {vol.Required(CONF_SSL, default=True): BooleanSelector()}
        return self.form(
            SOURCE_VICTRON_MQTT,
            {**fields.HOST, **_PASSWORD, **tls, **fields.OPTIONAL_PORT},
            user_input,
            error,
        )

    async def async_step_victron_pairing(self, user_input: FormInput = None) -> ConfigFlowResult:
        error = None
        if user_input is not None:
            try:
                address = parse_address(user_input[CONF_HOST])
                # Pairing closes the GX's window, so its token is kept for another try at the broker.
                if self._token.get(CONF_HOST) != address.host:
                    name, password = await pair(
                        async_get_clientsession(self.hass), address.host, address.https_port
                    )
                    self._token = {CONF_HOST: address.host, CONF_USERNAME: name, CONF_PASSWORD: password}
                return await self._log_in(user_input, self._token, tls=True)
            except SourceError as failure:
                error = failure
        return self.form("victron_pairing", {**fields.HOST, **fields.OPTIONAL_PORT}, user_input, error)

    async def _log_in(
        self, typed: Mapping[str, Any], login: Mapping[str, Any], tls: bool
    ) -> ConfigFlowResult:
        host, port = fields.host_and_port(typed, _MQTT_TLS_PORT if tls else _MQTT_PORT)
        certificate = await fetch_certificate(host, port, "mqtt_refused") if tls else None
        data = {
            **login,
            CONF_SOURCE: SOURCE_VICTRON_MQTT,
            CONF_HOST: host,
            CONF_PORT: port,
            CONF_CERTIFICATE: certificate,
        }
        remembered = self.stored.get(CONF_CERTIFICATE)
        if certificate and remembered and certificate not in (remembered, self._accepted_certificate):
            self._unconfirmed = data
            return await self.async_step_certificate()
        return await self.async_source_found(
            data, await take_inventory(await async_make_source(self.hass, data))
        )

    async def async_step_certificate(self, user_input: FormInput = None) -> ConfigFlowResult:
        """Ask before a password goes to a server with another certificate."""
        data, errors = self._unconfirmed, {}
        if user_input is not None:
            try:
                return await self.async_source_found(
                    data, await take_inventory(await async_make_source(self.hass, data))
                )
            except SourceError as failure:
                if failure.key == "invalid_auth":
                    self._accepted_certificate = data[CONF_CERTIFICATE]
                    return await self.async_revisit(SOURCE_VICTRON_MQTT)
                errors = {"base": failure.key}
        placeholders = {CONF_HOST: data[CONF_HOST], "fingerprint": fingerprint(data[CONF_CERTIFICATE])}
        return self.async_show_form(
            step_id="certificate", errors=errors, description_placeholders=placeholders
        )
