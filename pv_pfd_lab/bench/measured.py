"""Alerts on a measured log as it is, and how many seeded shadows are found when laid over it."""

import warnings
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from custom_components.pv_pfd.core import Detector, Faces, Method, Panel, Settings, Snapshot
from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE, Bools, Floats, Ints
from custom_components.pv_pfd.core.layout import Layout
from custom_components.pv_pfd.core.readings import clean_up

from ..logs.plain import Format, read_log
from ..logs.wiring import Told, in_parallel
from .rules import OURS, RULES, apply
from .scoring import Score, alert_starts
from .tables import Row, median_minutes, share

_GOOD_LIGHT = 0.3
_LOSS, _LENGTH, _EDGE = (0.15, 0.6), (40 * MINUTE, 2 * HOUR), 5 * MINUTE
_LONGEST_GAP = 20 * MINUTE
_TRIES = 30


@dataclass(frozen=True, slots=True)
class Measured:
    """A log, held in memory."""

    panels: list[Panel]
    snapshots: list[Snapshot]
    times: Floats
    output: Floats
    days: Ints
    """Each row's date on the log's own clock, as an ordinal."""
    hours: Floats
    """Each row's time of day on that clock."""

    def row_at(self, time: float) -> int:
        return int(np.abs(self.times - time).argmin())


def read(path: Path) -> Measured:
    """Read a log as `replay` would, with nothing told about its panels."""
    log = read_log(path, Format())
    wiring = in_parallel(log, Told(), Method.ROBUST)
    rows, layout = list(log), Layout(wiring.panels)
    snapshots = [wiring.snapshot(row) for row in rows]
    output = np.array([clean_up(each, layout, each.time, 0).output for each in snapshots])
    times = np.array([each.time for each in snapshots])
    days = np.array([row.time.toordinal() for row in rows])
    hours = np.array([row.time.hour + row.time.minute / 60 for row in rows])
    return Measured(wiring.panels, snapshots, times, output, days, hours)


def _alerts(log: Measured, faces: Faces, left: Floats) -> dict[str, Bools]:
    """Run every rule, with this share left of each reading."""
    detector, ours = Detector(log.panels, Settings(faces=faces)), []
    for snapshot, shares in zip(log.snapshots, left, strict=True):
        power, current = (np.asarray(each) * shares for each in (snapshot.power, snapshot.current))
        ours.append(detector.step(replace(snapshot, power=power, current=current)).alert)
    others = {name: apply(rule, log.panels, log.times, log.output * left) for name, rule in RULES.items()}
    return {OURS: np.array(ours)} | others


def _good_days(times: Floats, day: Floats, good: Bools) -> Floats:
    """Return the days whose good light lasts for the longest shadow. Logs have scraps of other days."""
    lit = good.any(axis=1)
    return np.array(
        [each for each in np.unique(day[lit]) if np.ptp(times[lit & (day == each)]) >= _LENGTH[1]]
    )


def draw_shadows(log: Measured, faces: Faces, random: np.random.Generator) -> list[tuple[int, Floats]]:
    """Return shadows in good light for a quarter of the panels each day, as the share left in each row."""
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        level = log.output / np.nanpercentile(log.output, 99, axis=0)
        light = np.nan_to_num(np.nanmedian(level, axis=1))
    good = (level > _GOOD_LIGHT) & (light > _GOOD_LIGHT)[:, np.newaxis]
    noon = np.angle(light @ np.exp(2j * np.pi * log.times / DAY)) / (2 * np.pi) * DAY
    day, count = (log.times - noon + DAY / 2) // DAY, len(log.panels)
    shadows = []
    # Told nothing of the faces, the detector says that it is learning on its first good day.
    days = _good_days(log.times, day, good)
    for today in days[int(faces is Faces.DIFFERENT) :]:
        for panel in map(int, random.permutation(count)[: max(count // 4, 1)]):
            starts = log.times[(day == today) & good[:, panel]]
            for start in random.permutation(starts)[:_TRIES]:
                end = start + random.uniform(*_LENGTH)
                rows = (log.times >= start) & (log.times <= end)
                if good[rows, panel].all() and np.diff(log.times[rows], append=end).max() <= _LONGEST_GAP:
                    presence = np.clip(np.minimum(log.times - start, end - log.times) / _EDGE, 0, 1)
                    shadows.append((panel, 1 - presence * random.uniform(*_LOSS)))
                    break
    return shadows


def measure(path: Path, faces: Faces, seed: int) -> dict[str, Score]:
    """Score every rule on one log, as it is and under one draw of shadows."""
    log = read(path)
    left = np.ones(log.output.shape)
    untouched = _alerts(log, faces, left)
    shadows = draw_shadows(log, faces, np.random.default_rng(seed))
    for panel, shares in shadows:
        left[:, panel] *= shares
    scores = {}
    for name, alert in _alerts(log, faces, left).items():
        scores[name] = score = Score(alerts=len(alert_starts(untouched[name])))
        for panel, shares in shadows:
            times, on = log.times[shares < 1], alert[shares < 1, panel]
            score.events += 1
            # An alert that is on without the shadow too has not found it.
            if (found := on & ~untouched[name][shares < 1, panel]).any():
                score.delays.append(float(times[found.argmax()] - times[0]))
    return scores


def summarise(results: list[tuple[Path, dict[str, Score]]]) -> dict[str, list[Row]]:
    """Return a row for each log and rule."""
    rows: list[Row] = []
    for path in dict.fromkeys(path for path, _ in results):
        for name in (OURS, *RULES):
            draws = [scores[name] for each, scores in results if each == path]
            total = sum(draws, Score())
            rows.append(
                {
                    "log": path.name,
                    "rule": name,
                    "alerts_as_measured": draws[0].alerts,
                    "shadows_laid": total.events,
                    "found_percent": share(len(total.delays), total.events),
                    "median_delay_minutes": median_minutes(total.delays),
                }
            )
    return {"measured": rows}
