"""Watches the demo through Home Assistant's API, and passes only if the whole loop ran."""

import asyncio
import time
from collections.abc import Callable, Mapping
from contextlib import aclosing

from ..errors import UserError
from .api import Api
from .owner import PROTECTION
from .scene import CUT_OFF_SWITCHES, SHADED_PANEL

_TIMEOUT = 270.0
_STAYS_RESTORED_FOR = 20.0
_CHARGERS = {name: f"switch.{name.lower()}_charger" for name in CUT_OFF_SWITCHES}
_NAME = list(CUT_OFF_SWITCHES)[SHADED_PANEL]
_ALERT, _SWITCH = f"binary_sensor.{_NAME.lower()}_shading", _CHARGERS[_NAME]


def _is(states: Mapping[str, str], status: str, alert: str, switch: str) -> bool:
    return (states[f"sensor.{_NAME.lower()}_status"], states[_ALERT], states[_SWITCH]) == (
        status,
        alert,
        switch,
    )


def _shortfall(states: Mapping[str, str]) -> float:
    try:
        return float(states[f"sensor.{_NAME.lower()}_relative_deviation"])
    except ValueError:
        return float("nan")


_STAGES: list[tuple[str, Callable[[Mapping[str, str]], bool]]] = [
    ("healthy", lambda states: _is(states, "ok", "off", "on") and _shortfall(states) < 5),
    ("protected", lambda states: states[PROTECTION] == "protecting"),
    ("shaded", lambda states: _shortfall(states) > 30),
    ("cut off", lambda states: _is(states, "cut_off", "on", "off")),
    ("reconnected for a retest", lambda states: _is(states, "ok", "off", "on")),
    ("restored", lambda states: _is(states, "ok", "off", "on") and _shortfall(states) < 5),
]


async def check(api: Api) -> None:
    """Raise a UserError that names the first thing that went wrong."""
    started = reached_at = time.monotonic()
    pending = list(_STAGES)
    try:
        async with asyncio.timeout(_TIMEOUT), aclosing(api.watch()) as changes:
            async for states in changes:
                _check_others(states)
                if pending and pending[0][1](states):
                    reached_at = time.monotonic()
                    print(f"{reached_at - started:4.0f} s  {_NAME} is {pending.pop(0)[0]}", flush=True)
                elif not pending and not _is(states, "ok", "off", "on"):
                    raise UserError(f"Check failed: {_NAME} did not stay restored.")
                elif not pending and time.monotonic() - reached_at > _STAYS_RESTORED_FOR:
                    break
    except TimeoutError as error:
        missing = pending[0][0] if pending else "seen to stay restored"
        raise UserError(f"Check failed: {_NAME} was not {missing} within {_TIMEOUT:.0f} seconds.") from error
    print("No other panel was touched.")


def _check_others(states: Mapping[str, str]) -> None:
    for name, switch in _CHARGERS.items():
        found = states[f"binary_sensor.{name.lower()}_shading"], states[switch]
        if name != _NAME and found != ("off", "on"):
            raise UserError(f"Check failed: the alert of {name} is {found[0]}, and its switch is {found[1]}.")
