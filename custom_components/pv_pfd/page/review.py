"""Serves the review of the past. Any user may look, and an administrator may price or download it."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from aiohttp import web
from homeassistant.components.http import KEY_HASS, HomeAssistantView
from homeassistant.components.http import require_admin as only_for_admin
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import ERR_NOT_FOUND
from homeassistant.components.websocket_api.decorators import async_response, require_admin, websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.util import slugify

from ..compat import vol
from ..const import DOMAIN
from ..review import document
from ..review.price import async_dashboard_price
from ..review.reviewer import Reviewer, reviewer_of
from ..review.telling import Telling
from ..review.words import Words
from ..runtime.known_panels import inverter_strings

_PRICE = "price"
_NO_ARRAY = "No running array has this entry ID"
_READER: dict[Any, Any] = {
    vol.Optional("language", default="en"): str,
    vol.Optional("marks", default=""): vol.All(str, vol.Length(max=2)),
    vol.Optional("twelve_hours", default=False): cv.boolean,
}


@callback
def serve_reviews(hass: HomeAssistant) -> None:
    """Make the commands and the download known."""
    async_register_command(hass, _review)
    async_register_command(hass, _set_price)
    if "http" in hass.config.components:
        hass.http.register_view(_Report)


async def _telling(
    hass: HomeAssistant, reviewer: Reviewer, reader: Mapping[str, Any]
) -> tuple[Telling | None, bool]:
    """Return the review for this reader, and whether its price is the energy dashboard's."""
    if (review := reviewer.review) is None:
        return None, False
    coordinator, strings = reviewer.entry.runtime_data, inverter_strings(hass, reviewer.entry.data)
    names = list(map(coordinator.panel_name, range(len(review.panels))))
    of_strings = all(panel.channel in strings for panel in coordinator.options.panels)
    words = Words(
        reader["language"], hass.config.currency, reader["marks"], reader["twelve_hours"], of_strings
    )
    price = await async_dashboard_price(hass)
    return Telling(review, names, words, price or reviewer.entry.options.get(_PRICE)), price is not None


@websocket_command({vol.Required("type"): f"{DOMAIN}/review", vol.Required("entry_id"): str} | _READER)
@async_response
async def _review(hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]) -> None:
    if (reviewer := reviewer_of(hass, message["entry_id"])) is None:
        connection.send_error(message["id"], ERR_NOT_FOUND, _NO_ARRAY)
        return
    answer: dict[str, Any] = {"stage": reviewer.stage, "progress": reviewer.progress}
    telling, from_dashboard = await _telling(hass, reviewer, message)
    if telling:
        answer |= {
            "html": await hass.async_add_executor_job(document.section, telling),
            "price": telling.price,
            "currency": hass.config.currency,
            "asks_price": telling.has_energy and not from_dashboard,
        }
    connection.send_result(message["id"], answer)


@require_admin
@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/set_price",
        vol.Required("entry_id"): str,
        vol.Required(_PRICE): vol.Any(None, vol.All(vol.Coerce(float), vol.Range(min=0, max=1e6))),
    }
)
@callback
def _set_price(hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]) -> None:
    if reviewer := reviewer_of(hass, message["entry_id"]):
        options = {**reviewer.entry.options, _PRICE: message[_PRICE] or None}
        hass.config_entries.async_update_entry(reviewer.entry, options=options)
        connection.send_result(message["id"])
    else:
        connection.send_error(message["id"], ERR_NOT_FOUND, _NO_ARRAY)


class _Report(HomeAssistantView):
    """A plain download, since the companion apps cannot save what a script has made."""

    url = f"/api/{DOMAIN}/report/{{entry_id}}"
    name = f"api:{DOMAIN}:report"

    @only_for_admin
    async def get(self, request: web.Request, entry_id: str) -> web.Response:
        hass = request.app[KEY_HASS]
        try:
            reader = vol.Schema(_READER, extra=vol.REMOVE_EXTRA)(dict(request.query))
        except vol.Invalid as error:
            return self.json_message(str(error), HTTPStatus.BAD_REQUEST)
        reviewer = reviewer_of(hass, entry_id)
        if not reviewer or not (telling := (await _telling(hass, reviewer, reader))[0]):
            return self.json_message("This array has no review yet", HTTPStatus.NOT_FOUND)
        title = reviewer.entry.title
        page = await hass.async_add_executor_job(
            lambda: document.report(title, telling.answer(), document.body(telling), telling.words)
        )
        name = f"{DOMAIN}-{slugify(title[:100])}-{telling.review.last_day}.html"
        return web.Response(
            text=page,
            content_type="text/html",
            headers={"Content-Disposition": f'attachment; filename="{name}"'},
        )
