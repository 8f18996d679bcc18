"""The steps that connect to a Signal K server."""

from typing import Any, cast

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_HOST, CONF_PORT, CONF_SSL, CONF_TOKEN
from homeassistant.helpers.selector import BooleanSelector, TextSelector, TextSelectorConfig, TextSelectorType
from homeassistant.helpers.service_info.zeroconf import ZeroconfServiceInfo

from ..compat import vol
from ..const import CONF_CERTIFICATE, CONF_HEADING, CONF_SOURCE
from ..runtime.connect import CONF_PATHS, SOURCE_SIGNALK, async_make_source, signalk_server
from ..sources import LoginError, SourceError
from ..sources.signalk import paths
from ..sources.signalk.server import checked_token, identity_of
from ..sources.signalk.source import SignalK
from ..sources.tls import fetch_certificate
from . import fields
from .base import FormInput, SourceSteps

_USUAL_PORT = 3000
_FORM: dict[Any, Any] = {
    **fields.HOST,
    vol.Required(CONF_PORT, default=_USUAL_PORT): fields.PORT,
    vol.Required(CONF_SSL, default=False): BooleanSelector(),
    vol.Optional(CONF_TOKEN): TextSelector(TextSelectorConfig(type=TextSelectorType.PASSWORD)),
    vol.Required(CONF_HEADING, default=True): BooleanSelector(),
    vol.Optional(CONF_PATHS): TextSelector(TextSelectorConfig(multiple=True)),
}


class SignalKSteps(SourceSteps):
    """Without a token that works, the server's owner is asked to let us in."""

    def __init__(self) -> None:
        super().__init__()
        self._connection: dict[str, Any] = {}
        self._request = ""

    async def async_step_zeroconf(self, discovery_info: ZeroconfServiceInfo) -> ConfigFlowResult:
        try:
            identity = identity_of(discovery_info.properties.get("self"))
        except SourceError as error:
            return self.async_abort(reason=error.key)
        address = {CONF_HOST: discovery_info.host, CONF_PORT: discovery_info.port or _USUAL_PORT}
        tls = discovery_info.type.startswith("_signalk-wss.")
        await self.async_abort_if_known(identity, address, lambda part: part.get(CONF_SSL) == tls)
        # The same server may announce another UUID after each start.
        hosts = discovery_info.host, discovery_info.hostname.rstrip(".").lower()
        for _, _, part in self.all_parts():
            if (
                part[CONF_SOURCE] == SOURCE_SIGNALK
                and part[CONF_HOST] in hosts
                and part[CONF_PORT] == address[CONF_PORT]
            ):
                return self.async_abort(reason="already_configured")
        self.suggested = {**address, CONF_SSL: tls}
        self.context["title_placeholders"] = {"name": f"Signal K ({discovery_info.host})"}
        return await self.async_step_signalk()

    async def async_step_signalk(self, user_input: FormInput = None) -> ConfigFlowResult:
        if user_input is None:
            if self.stored:
                self.suggested = {key: value for key, value in self.stored.items() if key != CONF_TOKEN}
            return self.form(SOURCE_SIGNALK, _FORM, None)
        self.suggested = user_input
        try:
            self._connection = await self._read_form(user_input)
            if not await self._is_let_in(typed=bool(user_input.get(CONF_TOKEN))):
                self._connection[CONF_TOKEN] = None
                if request := await signalk_server(self.hass, self._connection).request_access():
                    self._request = request
                    return await self.async_step_signalk_access()
            return await self._look()
        except SourceError as error:
            return self.form(SOURCE_SIGNALK, _FORM, None, error)

    async def async_step_signalk_access(self, user_input: FormInput = None) -> ConfigFlowResult:
        if user_input is None:
            return self.form("signalk_access", {}, None)
        try:
            if token := await signalk_server(self.hass, self._connection).granted_token(self._request):
                self._connection[CONF_TOKEN] = token
                return await self._look()
        except SourceError as error:
            return self.form(SOURCE_SIGNALK, _FORM, None, error)
        return self.form("signalk_access", {}, None, SourceError("signalk_waiting"))

    async def _read_form(self, typed: dict[str, Any]) -> dict[str, Any]:
        host, port = fields.host_and_port(typed, _USUAL_PORT)
        chosen = [
            each.strip().removeprefix("vessels.self.") for each in typed.get(CONF_PATHS, []) if each.strip()
        ]
        data = {
            CONF_SOURCE: SOURCE_SIGNALK,
            CONF_HOST: host,
            CONF_PORT: port,
            CONF_SSL: typed[CONF_SSL] or typed[CONF_HOST].strip().startswith(("https:", "wss:")),
            CONF_CERTIFICATE: None,
            CONF_HEADING: typed[CONF_HEADING],
            CONF_PATHS: chosen,
        }
        data[CONF_CERTIFICATE] = await self._own_certificate(data)
        if token := typed.get(CONF_TOKEN):
            return data | {CONF_TOKEN: checked_token(token.strip().removeprefix("Bearer "))}
        # A token that has been granted goes to no server with another certificate.
        earlier = self._connection if self._connection.get(CONF_TOKEN) else self.stored
        same = all(earlier.get(key) == data[key] for key in (CONF_SSL, CONF_CERTIFICATE))
        return data | {CONF_TOKEN: earlier.get(CONF_TOKEN) if same else None}

    async def _own_certificate(self, data: dict[str, Any]) -> str | None:
        """Return the server's certificate if no public authority vouches for it."""
        try:
            await signalk_server(self.hass, data).identify()
        except LoginError as error:
            if error.key == "signalk_certificate":
                return await fetch_certificate(data[CONF_HOST], data[CONF_PORT], "port_closed")
        return None

    async def _is_let_in(self, typed: bool) -> bool:
        if not self._connection[CONF_TOKEN]:
            return False
        try:
            await signalk_server(self.hass, self._connection).identify()
        except LoginError:
            if typed:
                raise
            return False
        return True

    async def _look(self) -> ConfigFlowResult:
        data = dict(self._connection)
        stored = self.stored
        source = cast(SignalK, await async_make_source(self.hass, {**stored, **data}))
        try:
            inventory = await source.discover()
            readings = (await source.read(inventory)).channels
        finally:
            await source.close()
        if missing := set(data[CONF_PATHS]) - {each.key for each in inventory.channels}:
            raise SourceError("signalk_no_path", fields.quoted(min(missing)))
        data[CONF_HEADING] &= stored.get(CONF_HEADING) or paths.has_heading(source.deltas)
        self.notes = {each.key: fields.values(readings.get(each.key)) for each in inventory.channels}
        self.ticked = {key for key in self.notes if paths.is_panel(key) or key in data[CONF_PATHS]}
        return await self.async_source_found(data, inventory)
