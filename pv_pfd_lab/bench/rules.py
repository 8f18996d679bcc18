"""The rules that the default method is measured against, as their authors publish them."""

import warnings
from collections.abc import Callable, Sequence

import numpy as np

from custom_components.pv_pfd.core import Panel, Unit
from custom_components.pv_pfd.core.arrays import MINUTE, Bools, Floats
from custom_components.pv_pfd.core.paper import THRESHOLD_AMPERES, THRESHOLD_WATTS

from ..sim.regulators import BATTERY_VOLTAGE

type Rule = Callable[[Floats, Floats, bool], Bools]
"""Takes the times, one group's outputs and whether those are currents. Returns the alerts."""

OURS = "pv_pfd"
_HELD_FOR = 15 * MINUTE


def _paper(_: Floats, output: Floats, amperes: bool) -> Bools:
    deviation = np.nanmax(output, axis=1, keepdims=True) - output
    alert: Bools = deviation >= (THRESHOLD_AMPERES if amperes else THRESHOLD_WATTS) - 1e-9
    return alert


def _paper_held(seconds: Floats, output: Floats, amperes: bool) -> Bools:
    times = seconds[:, np.newaxis]
    last_clear = np.maximum.accumulate(np.where(_paper(seconds, output, amperes), seconds[0], times), axis=0)
    alert: Bools = times - last_clear > _HELD_FOR
    return alert


def _visualizer(_: Floats, output: Floats, amperes: bool) -> Bools:
    """Solar Panel Visualizer: 15 % and 50 W under the mean of the best 60 %."""
    power = output * (BATTERY_VOLTAGE if amperes else 1.0)
    best = -np.sort(-power, axis=1)[:, : int(np.ceil(0.6 * power.shape[1]))]
    reference = np.nanmean(best, axis=1, keepdims=True)
    alert: Bools = (power < 0.85 * reference) & (reference - power > 50)
    return alert


def _tigomonitor(_: Floats, output: Floats, _amperes: bool) -> Bools:
    """esphome-tigomonitor: under 70 % of the median."""
    alert: Bools = output < 0.7 * np.nanmedian(output, axis=1, keepdims=True)
    return alert


RULES: dict[str, Rule] = {
    "paper": _paper,
    "paper, held 15 min": _paper_held,
    "Solar Panel Visualizer": _visualizer,
    "esphome-tigomonitor": _tigomonitor,
}


def apply(rule: Rule, declared: Sequence[Panel], seconds: Floats, output: Floats) -> Bools:
    """Run a rule with the help that ours gets: the owner's groups, and outputs scaled by rating."""
    ratings = np.array([panel.rated_power or 1.0 for panel in declared])
    groups = np.array([panel.group for panel in declared])
    scaled = output * ratings.max() / ratings
    alert = np.zeros(output.shape, dtype=np.bool_)
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        for group in set(groups):
            alert[:, groups == group] = rule(
                seconds, scaled[:, groups == group], declared[0].unit is Unit.AMPERE
            )
    return alert
