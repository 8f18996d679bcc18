"""The demo's past: the real detector watches the simulated boat, and has it cut off on high risk."""

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from math import degrees, inf, sin
from typing import Any

import numpy as np

from custom_components.pv_pfd.const import DOMAIN
from custom_components.pv_pfd.core import Detector, Faces, Mode, Panel, Risk, Settings, Snapshot
from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE
from custom_components.pv_pfd.core.outlook import calendar

from ..sim.live import BOOM, CLEAR, LiveArray, Shade
from .api import Api
from .berth import Berth
from .owner import OPTIONS_FLOW
from .scene import CUT_OFF_SWITCHES, SHADED_PANEL, make_gx
from .server import Server

_WEEK = 7 * DAY
_STEP = 5 * MINUTE
_SHROUDS = Shade(0.45, (2, 0, 0))
_ONE_DAY_IN = 6
SEASON = 150
"""The days over which the sun's path sweeps a wide band of the sky."""


@dataclass(frozen=True, slots=True)
class Past:
    """What the recorder would hold, and what the detector has learned."""

    states: list[tuple[float, str, str]]
    """Time, entity ID and state."""
    learned: dict[str, Any]
    hours: dict[str, dict[float, list[float]]]
    """By entity ID and the start of each hour, the values from which its long-term statistics are made."""


def _times(now: float, berth: Berth, days: int) -> Iterator[float]:
    """Yield the last week, and one day in several from before the calendar. Little of the night is needed."""
    for time in range(int((now - days * DAY) // _STEP * _STEP), int(now), int(_STEP)):
        ago = _days_ago(berth, time, now)
        is_lived = ago * DAY <= _WEEK or (ago > calendar.DAYS and ago % _ONE_DAY_IN == 0)
        if is_lived and (berth.sun(time)[0] > -0.1 or time % HOUR == 0):
            yield time


def _days_ago(berth: Berth, time: float, now: float) -> float:
    return (now + berth.hours_ahead * HOUR) // DAY - (time + berth.hours_ahead * HOUR) // DAY


def _arrange(array: LiveArray, berth: Berth, time: float, now: float) -> None:
    days_ago, hour = _days_ago(berth, time, now), (time / HOUR + berth.hours_ahead) % 24
    cloudy = days_ago == 6 or (days_ago in (5, 7) and sin(5 * hour) > 0.6)
    berth.shine(array, time, 0.1 if cloudy else 1.0)
    array.ceiling = 210 if days_ago in (1, 4) and 13 < hour < 14.5 else inf
    for index, panel in enumerate(array.panels):
        panel.share = 1.3 + sin(2 * hour + 2 * index)
    elevation, azimuth = map(degrees, berth.sun(time))
    east = 0 < azimuth < 180
    array.panels[SHADED_PANEL].shade = BOOM if east and 18 < elevation < 36 and not cloudy else CLEAR
    array.panels[2].shade = _SHROUDS if not east and 24 < elevation < 40 and not cloudy else CLEAR


def simulate_past(now: float, berth: Berth, days: int = SEASON) -> Past:
    """Run the product over this many days."""
    array, names = make_gx().array, [name.lower() for name in CUT_OFF_SWITCHES]
    settings = Settings(latitude=berth.latitude, longitude=berth.longitude, faces=Faces.DIFFERENT)
    detector = Detector([Panel(name, rated_power=160) for name in names], settings)
    connected, states = [True] * len(names), []
    hours: dict[str, dict[float, list[float]]] = defaultdict(lambda: defaultdict(list))
    for time in _times(now, berth, days):
        _arrange(array, berth, time, now)
        state = array.operate(connected)
        mode = np.where(state.limited[0], Mode.LIMITED, Mode.TRACKING)
        snapshot = Snapshot(time, state.power[0], state.voltage[0], mode=mode, connected=connected)
        verdicts = list(detector.step(snapshot))
        connected = [verdict.risk is not Risk.HIGH for verdict in verdicts]
        if time // HOUR < now // HOUR - 1:
            for key, values in (("power", state.power[0]), ("cut_off_loss", detector.outlook.given_up)):
                for name, each in zip(names, map(float, values), strict=True):
                    hours[f"sensor.{name}_{key}"][time // HOUR * HOUR].append(each)
        if now - time < _WEEK:
            for name, verdict in zip(names, verdicts, strict=True):
                for key, value in (("power", verdict.actual), ("deviation", verdict.deviation)):
                    shown = "unknown" if value is None else f"{value:.1f}"
                    states.append((time, f"sensor.{name}_{key}", shown))
                states.append((time, f"sensor.{name}_status", verdict.status.key))
    learned = detector.dump()
    # The past was read far more slowly than the GX will be, and a retest waits for a report.
    del learned["parts"]["freshness"]
    return Past(states, learned, hours)


async def hand_over(past: Past, api: Api, server: Server) -> None:
    """Have the only array go on from what was learned, as it would after a restart."""
    entry_id = (await api.command("config_entries/get", domain=DOMAIN))["result"][0]["entry_id"]
    diagnosis = {"method": "robust", "sensitivity": "normal", "temperature_limit": 90, "faces": "different"}
    await api.run_flow(OPTIONS_FLOW, entry_id, {"next_step_id": "diagnosis"}, diagnosis)
    # This waits for the reload that the options have set off, which disabling would upset.
    await api.post(f"/api/config/config_entries/entry/{entry_id}/reload", {})
    await api.command("config_entries/disable", entry_id=entry_id, disabled_by="user")
    file = server.folder / ".storage" / f"{DOMAIN}.{entry_id}"
    stored = json.loads(file.read_text())
    stored["data"] |= {key: past.learned[key] for key in ("parts", "last_time")}
    file.write_text(json.dumps(stored))
    file.with_name(f"{file.name}.duties").unlink()
    await api.command("config_entries/disable", entry_id=entry_id, disabled_by=None)
