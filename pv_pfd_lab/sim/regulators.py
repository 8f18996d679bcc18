"""Where MPPT and PWM regulators run their panels, freely or under a battery's limit."""

from dataclasses import dataclass

import numpy as np

from custom_components.pv_pfd.core.arrays import Bools, Floats

from .circuit import Curves

BATTERY_VOLTAGE = 13.4
_WIRING_DROP = 0.4
_BISECTIONS = 30


@dataclass(frozen=True, slots=True)
class Operation:
    """The true state of each panel, with a row per moment."""

    voltage: Floats
    current: Floats
    heat: Floats
    limited: Bools

    @property
    def power(self) -> Floats:
        return self.voltage * self.current


def run_freely(curves: Curves, pwm: bool) -> Operation:
    """Run each panel at its best point, or at the battery's voltage."""
    if pwm:
        return _first_reaching(curves, -curves.voltage, np.array(-BATTERY_VOLTAGE - _WIRING_DROP))
    best = np.argmax(curves.voltage * curves.current, axis=-1)[..., np.newaxis]
    voltage, current, heat = (
        np.take_along_axis(values, best, -1)[..., 0]
        for values in (curves.voltage, curves.current, curves.heat)
    )
    return Operation(np.maximum(voltage, 0), current, heat, np.zeros(heat.shape, dtype=np.bool_))


def run(
    curves: Curves,
    pwm: bool,
    connected: Bools,
    ceiling: Floats,
    shares: Floats,
    caps: Floats | float = np.inf,
) -> Operation:
    """Run the connected panels within their caps, into a battery that takes `ceiling` watts by `shares`."""
    free = run_freely(curves, pwm)
    available = free.power * connected
    granted = _share_out(np.minimum(available, caps), ceiling, shares)
    limited = granted < 0.999 * available
    if pwm:
        duty = np.where(limited, granted / np.maximum(available, 1e-9), connected)
        voltage = duty * free.voltage + (1 - duty) * curves.voltage[..., 0]
        return Operation(voltage, duty * free.current, duty * free.heat, limited)
    # A tracker backs off towards open circuit.
    backed_off = _first_reaching(curves, curves.voltage * curves.current, granted)
    idle = limited | ~connected
    return Operation(
        np.where(idle, backed_off.voltage, free.voltage),
        np.where(idle, backed_off.current, free.current),
        np.where(idle, backed_off.heat, free.heat),
        limited,
    )


def _share_out(available: Floats, ceiling: Floats, shares: Floats) -> Floats:
    over = available.sum(axis=1) > ceiling
    if not over.any():
        return available
    high = (available / shares).max(axis=1)
    low = np.zeros_like(high)
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        too_much = np.minimum(available, middle[:, np.newaxis] * shares).sum(axis=1) > ceiling
        low, high = np.where(too_much, low, middle), np.where(too_much, middle, high)
    return np.where(over[:, np.newaxis], np.minimum(available, low[:, np.newaxis] * shares), available)


def _first_reaching(curves: Curves, values: Floats, target: Floats) -> Operation:
    """Walk each curve from open circuit until `values` reaches the target."""
    after = np.argmax(values >= target[..., np.newaxis], axis=-1)[..., np.newaxis]
    ends = np.concatenate([np.maximum(after - 1, 0), after], axis=-1)
    start, end = np.moveaxis(np.take_along_axis(values, ends, -1), -1, 0)
    share = np.clip((target - start) / np.maximum(end - start, 1e-12), 0, 1)

    def between(points: Floats) -> Floats:
        first, second = np.moveaxis(np.take_along_axis(points, ends, -1), -1, 0)
        value: Floats = first + (second - first) * share
        return value

    heat = between(curves.heat)
    voltage = np.maximum(between(curves.voltage), 0)
    return Operation(voltage, between(curves.current), heat, np.zeros(heat.shape, dtype=np.bool_))
