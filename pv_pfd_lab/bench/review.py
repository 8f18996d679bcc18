"""The review on measured roofs, beside references that owe it nothing, and what it costs to run."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from custom_components.pv_pfd.core import Panel
from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE, Floats
from custom_components.pv_pfd.core.review import Cause, History, Review, review

from ..errors import UserError
from . import measured, solar_log
from .labels import full_sun, spells
from .tables import Row, share
from .versions import Version

_STEP = 5 * MINUTE
_SHORT_BY, _SHORT_FOR, _LIT = 0.1, 15 * MINUTE, 0.05
_MIDDAY = 9.5 * HOUR, 15 * HOUR
"""In UTC."""
DRIFT = 0.5
"""Per cent a year."""
_YEAR = 365 * DAY


def read_years(folder: Path, years: Sequence[int]) -> History:
    """Read a Solar-Log's day files."""
    rows = {
        time.timestamp(): each for year in years for time, each in solar_log.read_year(folder, year).items()
    }
    if not rows:
        raise UserError(f"{folder} has no Solar-Log day files for {years[0]}.")
    values = np.array(list(rows.values()), dtype=float)
    return History(np.array(list(rows)), values[..., 0], values[..., 1])


def reviewed(history: History) -> Review:
    """Review strings of which nothing is told."""
    found = review([Panel(f"S{at + 1}") for at in range(history.output.shape[1])], history)
    if found is None:
        raise UserError("The log has no output.")
    return found


def hourly_means(history: History) -> History:
    """Return the power alone, as Home Assistant's statistics would have it."""
    hours, starts, counts = np.unique(history.times // HOUR, return_index=True, return_counts=True)
    return History(hours * HOUR, np.add.reduceat(history.output, starts) / counts[:, np.newaxis])


def shade_of(found: Review) -> Floats:
    """Return each panel's loss to shade, which is unknown where it is withheld."""
    return np.array(
        [each.whole.lost[Cause.SHADE].value if each.whole.lost else np.nan for each in found.panels]
    )


def by_best_neighbour(history: History) -> Floats:
    """Return the Wh that each string lost while a tenth under the best, for a quarter of an hour or more.

    Each is first scaled to match the others in full sun. The first row leaves out the middle of the day,
    when the dormer roof has no shadow but one tracker falls behind under broken cloud. The second has it too.
    """
    output, full = history.output, full_sun(history.output)
    bright = output[output.min(axis=1) > full / 2]
    sizes = np.median(bright / bright.mean(axis=1, keepdims=True), axis=0)
    due = (output / sizes).max(axis=1, keepdims=True) * sizes
    lost = np.zeros((2, len(sizes)))
    for each in spells(history.times, (output < (1 - _SHORT_BY) * due) & (due > _LIT * full), 1.5 * _STEP):
        if each.end - each.start + _STEP >= _SHORT_FOR:
            rows = slice(*np.searchsorted(history.times, [each.start, each.end + 1]))
            at_midday = _MIDDAY[0] < each.start % DAY < _MIDDAY[1]
            lost[int(at_midday) :, each.panel] += (
                (due[rows] - output[rows])[:, each.panel].sum() * _STEP / HOUR
            )
    return lost


def roof_year(folder: Path, year: int) -> list[Row]:
    """Return each string's loss to shade by the rule, by the review, and by the review of hourly means."""
    history = read_years(folder, [year])
    figures = (
        *by_best_neighbour(history),
        *(shade_of(reviewed(each)) for each in (history, hourly_means(history))),
    )
    return [
        {
            "year": year,
            "string": f"S{at}",
            "by_best_neighbour_kwh": round(rule / 1000, 1),
            "with_midday_kwh": round(all_day / 1000, 1),
            "review_kwh": round(fine / 1000, 1),
            "error_percent": share(fine - rule, rule, 0),
            "from_hourly_means_kwh": round(hourly / 1000, 1),
            "hourly_error_percent": share(hourly - rule, rule, 0),
        }
        for at, (rule, all_day, fine, hourly) in enumerate(
            (map(float, each) for each in np.transpose(figures)), 1
        )
    ]


def on_clean_strings(path: Path) -> Row:
    """Return how much of the cost falls on strings that its labels call clean."""
    clean = json.loads(path.with_suffix(".truth.json").read_text(encoding="utf-8"))["clean"]
    log = measured.read(path)
    voltage = np.array([each.voltage for each in log.snapshots])
    lost = np.nan_to_num(shade_of(reviewed(History(log.times, log.output, voltage))))
    wrong = sum(each for panel, each in zip(log.panels, map(float, lost), strict=True) if panel.id in clean)
    return {
        "log": path.name,
        "shade_kwh": round(float(lost.sum()) / 1000, 1),
        "on_clean_strings_percent": share(wrong, float(lost.sum())),
    }


def drifted(history: History, string: int) -> History:
    """Lay a steady decline on one string."""
    output = history.output.copy()
    output[:, string] *= 1 - DRIFT / 100 * (history.times - history.times[0]) / _YEAR
    return replace(history, output=output)


def ageing(folder: Path, years: Sequence[int]) -> list[Row]:
    """Return each string's rate as it was measured, and with a drift laid on it, in per cent a year."""
    fine, rows = read_years(folder, years), list[Row]()
    for name, history in (("5 minutes", fine), ("hourly means", hourly_means(fine))):
        for at, own in enumerate(reviewed(history).panels):
            if (before := own.ageing) and (after := reviewed(drifted(history, at)).panels[at].ageing):
                rows.append(
                    {
                        "rows": name,
                        "string": own.panel.id,
                        "as_measured": round(before.value, 2),
                        "with_drift": round(after.value, 2),
                        "interval": f"{after.low:.2f} to {after.high:.2f}",
                        "recovered": round(before.value - after.value, 2),
                    }
                )
    return rows


def write_log(path: Path, days: int, panels: int) -> None:
    """Write every five minutes of made-up strings, of which a third are shaded each morning."""
    random, times = np.random.default_rng(0), np.arange(0, days * DAY, _STEP)
    hour = times % DAY / HOUR
    light = np.maximum(np.cos((hour - 12) * np.pi / 13), 0) * random.uniform(0.2, 1, days).repeat(
        len(times) // days
    )
    shaded = np.outer((hour > 8) & (hour < 10), np.arange(panels) % 3 == 0)
    power = 2000 * light[:, np.newaxis] * (1 - shaded / 2) * random.normal(1, 0.01, shaded.shape)
    table = np.dstack([power, (power > 0) * random.normal(330, 3, shaded.shape)]).reshape(len(times), -1)
    titles = (f"S{at} {each}" for at in range(panels) for each in ("power (W)", "voltage (V)"))
    with path.open("w", encoding="utf-8") as file:
        file.write(",".join(["time", *titles]) + "\n")
        for stamp, row in zip(
            np.datetime64("2006-01-01T00:00:00") + times.astype(int), table.astype(int), strict=True
        ):
            file.write(",".join([f"{stamp}+00:00", *map(str, row.tolist())]) + "\n")


def speed(versions: Sequence[Version], folder: Path | None) -> list[Row]:
    """Time whole commands, less their start. The earlier version replays four days of the same strings."""
    rows: list[Row] = []
    with TemporaryDirectory() as scratch:
        log, least = Path(scratch, "log.csv"), Path(scratch, "least.csv")
        write_log(least, 1, 3)
        least.write_text("\n".join(least.read_text().splitlines()[:2]))

        def measure(version: Version, name: str, path: Path, *flags: str) -> None:
            start = min(version.command("replay", least, *flags).seconds for _ in range(2))
            run = version.command("replay", path, *flags)
            count, spent = int(run.printed.split()[2]), run.seconds - start
            figures = {
                "seconds": round(spent, 1),
                "us_a_row": round(1e6 * spent / count),
                "peak_mb": round(run.peak_mb),
            }
            rows.append({"log": name, "rows": count, **figures})

        for earlier in versions[1:]:
            write_log(log, 4, 3)
            measure(earlier, "4 days of 3, replayed by the earlier version", log)
        for days, panels in ((73, 3), (730, 3), (365, 4), (365, 40)):
            write_log(log, days, panels)
            measure(versions[0], f"{days} days of {panels}", log, "--review-only")
        if folder:
            measure(versions[0], "the Solar-Log's folder", folder, "--review-only")
    return rows
