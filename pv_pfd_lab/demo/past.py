"""The demo's last 24 hours: the simulated boat, watched by the real detector and cut off on high risk."""

from math import pi, sin

import numpy as np

from custom_components.pv_pfd.core import Detector, Mode, Panel, Risk, Snapshot
from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE

from ..sim.live import BOOM, CLEAR, LiveArray, Shade
from .scene import CUT_OFF_SWITCHES, SHADED_PANEL, USUAL_LIGHT, make_gx

# The demo works at any hour, so for the boat it is always noon now.
_NOON = 12.0
_SHROUDS = Shade(0.45, (2, 0, 0))
_STEP = 2 * MINUTE


def _arrange(array: LiveArray, hour: float) -> None:
    cloud = 0.4 if 9 < hour < 10.5 and sin(9 * hour) > 0.4 else 1.0
    array.light = USUAL_LIGHT * max(sin(pi * (hour - 4.5) / 15), 0) * cloud
    array.ceiling = 210 if 14.5 < hour < 16.5 else np.inf
    for index, panel in enumerate(array.panels):
        panel.share = 1.3 + sin(2 * hour + 2 * index)
    array.panels[SHADED_PANEL].shade = BOOM if 7.2 < hour < 8.5 else CLEAR
    array.panels[0].shade = _SHROUDS if 12.3 < hour < 14.2 else CLEAR


def simulate_past(now: float) -> list[tuple[float, str, str]]:
    """Return the time, entity ID and state of everything that the charts show."""
    array, names = make_gx().array, [name.lower() for name in CUT_OFF_SWITCHES]
    detector = Detector([Panel(name, rated_power=160) for name in names])
    connected, states = [True] * len(names), []
    for ago in range(int(DAY), 0, -int(_STEP)):
        _arrange(array, (_NOON - ago / HOUR) % 24)
        state = array.operate(connected)
        mode = np.where(state.limited[0], Mode.LIMITED, Mode.TRACKING)
        verdicts = detector.step(Snapshot(now - ago, state.power[0], state.voltage[0], mode=mode))
        for index, name in enumerate(names):
            verdict = verdicts[index]
            for key, value in (("power", verdict.actual), ("deviation", verdict.deviation)):
                states.append(
                    (now - ago, f"sensor.{name}_{key}", "unknown" if value is None else f"{value:.1f}")
                )
            states.append((now - ago, f"sensor.{name}_status", verdict.status.key))
            connected[index] = verdict.risk is not Risk.HIGH
    return states
