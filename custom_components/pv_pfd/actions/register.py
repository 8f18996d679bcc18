"""The integration's actions, and the buttons of its notifications on a phone."""

from functools import partial
from typing import Any

from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import Event, HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse, callback
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..compat import vol
from ..const import ACTION_GET_ORDER, DOMAIN
from ..coordinator import ArrayCoordinator
from ..core import CutOn
from ..protect.controllers import Claim
from ..protect.hand_back import async_notify
from . import answers
from .answers import Answer, async_give, async_require_admin, refusal

_DEVICES: dict[Any, Any] = {
    vol.Required(ATTR_DEVICE_ID): vol.All(cv.ensure_list, [cv.string], vol.Length(min=1))
}
_DURATION = vol.All(cv.positive_time_period, vol.Range(min=answers.SHORTEST_PAUSE, max=answers.LONGEST_PAUSE))
_ANSWERS: dict[str, Answer] = {
    "retest": answers.retest,
    "pause": answers.pause,
    "keep_off": answers.keep_off,
    "resume": answers.resume,
    "end_pause": answers.end_pause,
    "not_shade": answers.not_shade,
    "undo_not_shade": answers.undo_not_shade,
    "relearn": answers.relearn,
    "test_switches": answers.start_switch_test,
    "stop_switch_test": answers.stop_switch_test,
}
_ON_PHONE = ("retest", "pause", "not_shade")
_GET_ORDER = vol.Schema(
    {
        vol.Required("automation"): cv.entity_id,
        vol.Required("subject"): cv.string,
        vol.Optional("relay"): cv.entity_id,
        vol.Optional("inverted", default=False): cv.boolean,
        vol.Optional("cut_on", default=CutOn.HIGH.value): vol.In([each.value for each in CutOn]),
        # A blueprint's empty entity is an empty list.
        vol.Optional("battery", default=[]): vol.Any(cv.entity_id, [], "", None),
        vol.Optional("battery_level", default=30): vol.All(vol.Coerce(float), vol.Range(0, 100)),
    }
)


@callback
def register_actions(hass: HomeAssistant) -> None:
    """Offer the actions, whether or not any array runs."""
    for name in _ANSWERS:
        fields = _DEVICES | ({vol.Optional("duration"): _DURATION} if name == "pause" else {})
        hass.services.async_register(DOMAIN, name, _answer, vol.Schema(fields))
    hass.services.async_register(DOMAIN, ACTION_GET_ORDER, _get_order, _GET_ORDER, SupportsResponse.ONLY)
    hass.bus.async_listen("mobile_app_notification_action", partial(_answer_from_phone, hass))


def _arrays(hass: HomeAssistant) -> list[ArrayCoordinator]:
    return [entry.runtime_data for entry in hass.config_entries.async_loaded_entries(DOMAIN)]


def _panels_of(hass: HomeAssistant, device_id: str) -> tuple[ArrayCoordinator, list[int]]:
    device = dr.async_get(hass).async_get(device_id)
    for array in _arrays(hass):
        if device_id in array.device_ids:
            return array, [array.device_ids.index(device_id)]
        if device and (DOMAIN, array.config_entry.entry_id) in device.identifiers:
            return array, list(range(len(array.device_ids)))
    raise refusal("no_such_array", (device and (device.name_by_user or device.name)) or device_id)


async def _answer(call: ServiceCall) -> None:
    await async_require_admin(call.hass, call.context)
    chosen: dict[ArrayCoordinator, set[int]] = {}
    for device_id in call.data[ATTR_DEVICE_ID]:
        array, panels = _panels_of(call.hass, device_id)
        chosen.setdefault(array, set()).update(panels)
    more = {key: value for key, value in call.data.items() if key != ATTR_DEVICE_ID}
    for array, meant in chosen.items():
        await async_give(array, partial(_ANSWERS[call.service], **more), sorted(meant))


async def _answer_from_phone(hass: HomeAssistant, event: Event) -> None:
    """An automation would act as nobody, so the phone's own user is checked here."""
    match str(event.data.get("action")).lower().split(":"):
        case [prefix, name, device_id] if prefix == DOMAIN and name in _ON_PHONE:
            try:
                if not event.context.user_id:
                    raise Unauthorized(event.context)
                await hass.services.async_call(DOMAIN, name, {ATTR_DEVICE_ID: device_id}, True, event.context)
            except Unauthorized:
                await async_notify(hass, {"phone_not_admin": []}, "phone")
            except ServiceValidationError as error:
                names = (error.translation_placeholders or {}).values()
                await async_notify(hass, {str(error.translation_key): names}, "phone")


async def _get_order(call: ServiceCall) -> ServiceResponse:
    hass, data = call.hass, dict(call.data)
    await async_require_admin(hass, call.context)
    automation, battery = data.pop("automation"), data.pop("battery")
    claim = Claim(battery=battery or None, **data)
    if claim.relay:
        array = next(
            (each for each in _arrays(hass) if claim.subject in each.protector.board.hardware.alerts), None
        )
    else:
        array = next(
            (each for each in _arrays(hass) if claim.subject == each.protector.board.device_id), None
        )
    if array is None:
        # An array that is still starting calls its automations once it runs.
        if _is_ours(hass, claim.subject):
            return {}
        raise refusal("no_such_array", claim.subject)
    if not array.protector.board.claim(automation, claim):
        raise refusal("not_its_automation", automation)
    if (order := await array.protector.async_next_order(automation, call.context)) is None:
        return {}
    entity_id, on = order
    return {"action": f"{entity_id.split('.')[0]}.turn_{'on' if on else 'off'}", "entity_id": entity_id}


def _is_ours(hass: HomeAssistant, subject: str) -> bool:
    entity, device = er.async_get(hass).async_get(subject), dr.async_get(hass).async_get(subject)
    if entity:
        return entity.platform == DOMAIN and entity.unique_id.endswith("_shading")
    entries = {(DOMAIN, entry.entry_id) for entry in hass.config_entries.async_entries(DOMAIN)}
    return device is not None and not entries.isdisjoint(device.identifiers)
