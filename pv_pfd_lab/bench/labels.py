"""What must be found on a measured roof, and which alerts are false: from a file, or by a rule."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from custom_components.pv_pfd.core.arrays import MINUTE, Bools, Floats

from ..errors import UserError, listed
from ..logs.times import unix_time
from .measured import Measured

_SHADOW_LOSS = 0.25
_SHADOW_LIGHT = 0.25
_HALF_HOUR = 30 * MINUTE
_HEALTHY_WITHIN = 0.07
_FULL_SUN_PERCENTILE = 99


@dataclass(frozen=True, slots=True)
class Spell:
    """A shadow or an alert on one panel, from its first to its last moment in Unix time."""

    panel: int
    start: float
    end: float

    def meets(self, other: "Spell") -> bool:
        return self.panel == other.panel and self.start <= other.end and other.start <= self.end


@dataclass(frozen=True, slots=True)
class Labels:
    """The truth about one log."""

    shadows: list[Spell]
    is_false: Callable[[Spell], bool]


def spells(times: Floats, on: Bools, longest_gap: float = np.inf) -> list[Spell]:
    """Return each panel's runs of rows. A longer gap between two rows ends a run."""
    joined = on[1:] & on[:-1] & (np.diff(times) <= longest_gap)[:, np.newaxis]
    firsts, lasts = (np.argwhere((on & ~np.pad(joined, (ends, (0, 0)))).T) for ends in ((1, 0), (0, 1)))
    return [
        Spell(int(panel), float(times[first]), float(times[last]))
        for (panel, first), (_, last) in zip(firsts, lasts, strict=True)
    ]


def spell_of(entry: dict[str, Any], log: Measured) -> Spell:
    """Read a spell as a truth file and `replay --json` write it."""
    start, end = (unix_time(datetime.fromisoformat(entry[key])) for key in ("start", "end"))
    if end < start:
        raise ValueError(f"the spell from {entry['start']} ends before it starts")
    return Spell(_panel(entry, log), start, end)


def _panel(entry: dict[str, Any], log: Measured) -> int:
    if entry["panel"] not in (names := [panel.id for panel in log.panels]):
        raise ValueError(f"it names {entry['panel']!r}, but the log's panels are {listed(names)}")
    return names.index(entry["panel"])


def truth_file(log: Path) -> Path:
    """Return where a log's labels are."""
    return log.parent / f"{log.stem}.truth.json"


def from_file(path: Path, log: Measured) -> Labels:
    """An alert is false if it meets no shade or fault, and starts outside its panel's hours in `either`."""
    try:
        truth = json.loads(path.read_bytes())
        shadows = [spell_of(each, log) for each in truth["shade"]]
        excuses = shadows + [spell_of(each, log) for each in truth.get("faults", [])]
        either = [
            (_panel(each, log), float(each["from_hour"]), float(each["to_hour"]))
            for each in truth.get("either", [])
        ]
    except KeyError as error:
        raise UserError(f"{path.name} cannot be read as labels: {error} is missing.") from error
    except (OSError, TypeError, ValueError) as error:
        raise UserError(f"{path.name} cannot be read as labels: {error}.") from error

    def is_false(alert: Spell) -> bool:
        hour = log.hours[log.row_at(alert.start)]
        return not any(map(alert.meets, excuses)) and not any(
            panel == alert.panel and first <= hour <= last for panel, first, last in either
        )

    return Labels(shadows, is_false)


def full_sun(output: Floats) -> float:
    """Return what the best string gives in full sun, which is less than at a cloud's bright edge."""
    return float(np.percentile(output.max(axis=1), _FULL_SUN_PERCENTILE))


def of_equal_strings(log: Measured, full: float) -> Labels:
    """Label equal strings on one face against the best of them, which gives `full` in full sun."""
    best = np.fmax.reduce(log.output, axis=1, keepdims=True)
    short = (log.output <= (1 - _SHADOW_LOSS) * best) & (best > _SHADOW_LIGHT * full)
    step = float(np.median(np.diff(log.times))) if len(log.times) > 1 else 0.0
    # A row stands for one step, so six rows of five minutes make half an hour.
    shadows = [
        each for each in spells(log.times, short, 1.5 * step) if each.end - each.start + step >= _HALF_HOUR
    ]

    def is_false(alert: Spell) -> bool:
        energy = np.nansum(log.output[np.abs(log.times - alert.start) <= _HALF_HOUR / 2], axis=0)
        return bool(energy[alert.panel] >= (1 - _HEALTHY_WITHIN) * energy.max())

    return Labels(shadows, is_false)
