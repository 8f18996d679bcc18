"""The demo of series strings: two of eight modules, one of which has a switch box and a wire that breaks."""

import asyncio
import time
from contextlib import aclosing

import numpy as np

from custom_components.pv_pfd.const import DOMAIN
from custom_components.pv_pfd.core import Fault

from ..errors import UserError
from ..sim.strings import StringArray
from . import owner
from .api import Api

_STRINGS, _LENGTH, _FAULTY = 2, 8, 2
_RELAYS = [f"input_boolean.m3_k{number}" for number in range(1, 5)]
_IN_STRING, _IN_TEST = "0000", "1110"
_SAFE = {_IN_STRING, "0100", "1100", _IN_TEST}
_BREAKS, _REPAIRED, _REPEATS_AFTER = 15.0, 105.0, 900.0
_TIMEOUT = 270.0


def _relays(states: dict[str, str]) -> str:
    return "".join(str(int(states.get(relay) == "on")) for relay in _RELAYS)


class Roof:
    """Shows its voltages as sensors, as an ESPHome device would."""

    def __init__(self, api: Api) -> None:
        self._api = api
        self._random = np.random.default_rng(0)
        self.array = StringArray(1 + self._random.uniform(-0.01, 0.01, (_STRINGS, _LENGTH)))

    async def publish(self) -> None:
        state = self.array.solve(820, 40)
        voltages = state.voltage.ravel() + self._random.normal(0, 0.05, state.voltage.size)
        readings = [
            (f"M{at + 1} voltage", f"meter_{at + 1}", value, "V") for at, value in enumerate(voltages)
        ]
        readings += [
            (f"String {at + 1}", f"string_{at + 1}", value, "A") for at, value in enumerate(state.current)
        ]
        for name, object_id, value, unit in readings:
            attributes = {"unit_of_measurement": unit, "friendly_name": name}
            await self._api.post(
                f"/api/states/sensor.{object_id}", {"state": f"{value:.2f}", "attributes": attributes}
            )

    async def set_up(self) -> None:
        """Go through the config flow, and give the third module a switch box."""
        await self.publish()
        forms = [
            {
                "modules": [f"sensor.meter_{string * _LENGTH + at + 1}" for at in range(_LENGTH)],
                "current": f"sensor.string_{string + 1}",
                "another": string + 1 < _STRINGS,
            }
            for string in range(_STRINGS)
        ]
        await self._api.run_flow(
            owner.CONFIG_FLOW, DOMAIN, {"next_step_id": "strings"}, *forms, {"name": "Roof"}
        )
        for number in range(1, len(_RELAYS) + 1):
            await self._api.command("input_boolean/create", name=f"M3 K{number}")
        inputs = {"isolate": "binary_sensor.m3_isolate"} | {
            f"k{at}": relay for at, relay in enumerate(_RELAYS, 1)
        }
        await owner.add_automation(self._api, "switch_box", "Switch box of M3", "switch_box", inputs)

    async def play(self) -> None:
        started = time.monotonic()
        while True:
            broken = _BREAKS <= (time.monotonic() - started) % _REPEATS_AFTER < _REPAIRED
            self.array.faults = {_FAULTY: Fault.OPEN_WIRE} if broken else {}
            self.array.isolated = {_FAULTY} if _relays(await self._api.states()) == _IN_TEST else set()
            await self.publish()
            await asyncio.sleep(2)

    async def check(self) -> None:
        """Raise a UserError unless the module goes out and comes back, through safe states alone."""
        pending = [("open_wire", _IN_TEST), ("ok", _IN_STRING)]
        try:
            async with asyncio.timeout(_TIMEOUT), aclosing(self._api.watch()) as changes:
                async for states in changes:
                    blamed = [
                        entity
                        for entity, state in states.items()
                        if entity.endswith("_problem") and state == "on"
                    ]
                    if _relays(states) not in _SAFE or set(blamed) - {"binary_sensor.m3_problem"}:
                        raise UserError(
                            f"Check failed: the relays are {_relays(states)}, and {blamed} are on."
                        )
                    if (states["sensor.m3_status"], _relays(states)) == pending[0]:
                        print("M3 is {}, and its relays are {}".format(*pending.pop(0)), flush=True)
                    if not pending:
                        return
        except TimeoutError as error:
            raise UserError(f"Check failed: M3 never reached {pending[0]}.") from error
