"""How much of the shade on measured roofs each rule finds, with nothing configured."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from ..errors import UserError
from . import labels, solar_log
from .labels import Labels, Spell
from .measured import Measured, read
from .replays import replayed
from .rules import OURS, RULES, apply
from .scoring import DAYS_TO_LEARN, Score
from .tables import Row, median_minutes, share
from .versions import Version

TOTAL = "all"


@dataclass(frozen=True, slots=True)
class Roof:
    """A log to score. Its strings are equal if their full sun is given; otherwise it has a truth file."""

    path: Path
    full_sun: float | None = None


@dataclass(frozen=True, slots=True)
class Outcome:
    """One rule's alerts, and from the third day what became of each shadow and which alerts are false."""

    alerts: list[Spell]
    delays: dict[Spell, float | None]
    """A missed shadow has None."""
    false: list[Spell]
    panel_days: int

    @property
    def score(self) -> Score:
        found = [delay for delay in self.delays.values() if delay is not None]
        return Score(self.panel_days, len(self.delays), len(self.false), len(self.alerts), found)


def labelled(files: Sequence[Path], otherwise: Path | None) -> list[Roof]:
    """Return the named logs, or with none named, those in a folder that have labels."""
    for path in files:
        if not path.exists():
            raise UserError(f"There is no file {path}.")
        if not labels.truth_file(path).exists():
            raise UserError(f"{path.name} has no labels: {labels.truth_file(path).name} is not beside it.")
    paths = dict.fromkeys(files or (sorted(otherwise.glob("*.csv")) if otherwise else []))
    return [Roof(path) for path in paths if labels.truth_file(path).exists()]


def months(folder: Path, years: Sequence[int], chosen: Collection[int], into: Path) -> list[Roof]:
    """Return a Solar-Log's months. Each is a log of its own, so the detector starts afresh on it."""
    return [
        Roof(month.path, month.full_sun)
        for year in dict.fromkeys(years)
        for month in solar_log.write_months(folder, year, chosen, into)
    ]


def prepare_for_pictures(folder: Path) -> None:
    """Refuse before the long run, if the pictures could not be drawn after it."""
    if not find_spec("matplotlib"):
        raise UserError("--pictures needs matplotlib: pip install matplotlib")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UserError(f"--pictures: {folder} cannot be made a folder ({error.strerror}).") from error


def judge(log: Measured, truth: Labels, alerts: list[Spell]) -> Outcome:
    """Hold alerts against labels. A shadow is found if an alert is on at some time within it."""
    counted = log.days >= log.days[0] + DAYS_TO_LEARN
    since = log.times[counted].min(initial=np.inf)
    delays = {
        shadow: min(
            (max(each.start - shadow.start, 0) for each in alerts if each.meets(shadow)), default=None
        )
        for shadow in truth.shadows
        if shadow.end >= since
    }
    false = [each for each in alerts if each.start >= since and truth.is_false(each)]
    days = np.unique(log.days[counted & (log.output > 0).any(axis=1)])
    return Outcome(alerts, delays, false, len(days) * len(log.panels))


def measure(roof: Roof, earlier: Mapping[str, Version], pictures: Path | None) -> dict[str, Score]:
    """Score this version, the earlier ones and the other rules on one log."""
    log = read(roof.path)
    if roof.full_sun is None:
        truth = labels.from_file(labels.truth_file(roof.path), log)
    else:
        truth = labels.of_equal_strings(log, roof.full_sun)
    alerts = {}
    for name, version in (dict[str, Version | None]({OURS: None}) | dict(earlier)).items():
        episodes = replayed(roof.path, version=version)["episodes"]
        alerts[name] = [labels.spell_of(each, log) for each in episodes if each["kind"] == "shading"]
    for name, rule in RULES.items():
        alerts[name] = labels.spells(log.times, apply(rule, log.panels, log.times, log.output))
    outcomes = {name: judge(log, truth, each) for name, each in alerts.items()}
    if pictures:
        from .pictures import draw

        draw(pictures, roof.path.stem, log, outcomes[OURS])
    return {name: outcome.score for name, outcome in outcomes.items()}


def summarise(results: Sequence[tuple[Roof, dict[str, Score]]]) -> dict[str, list[Row]]:
    """Return the labelled logs and the months apart, each under its totals."""
    tables = {}
    for title, by_rule in (("labelled", False), ("equal_strings", True)):
        if logs := [(roof, scores) for roof, scores in results if (roof.full_sun is not None) == by_rule]:
            rules = list(logs[0][1])
            totals = {rule: sum((scores[rule] for _, scores in logs), Score()) for rule in rules}
            # Month by month, the other rules would bury the detector's rows.
            shown = [rule for rule in rules if not (by_rule and rule in RULES)]
            tables[title] = [
                *(_row(TOTAL, rule, totals[rule]) for rule in rules),
                *(_row(roof.path.stem, rule, scores[rule]) for roof, scores in logs for rule in shown),
            ]
    return tables


def _row(log: str, rule: str, score: Score) -> Row:
    return {
        "log": log,
        "rule": rule,
        "panel_days": score.panel_days,
        "shadows": score.events,
        "found_percent": share(len(score.delays), score.events),
        "false_alerts": score.false_alerts,
        "false_per_100_panel_days": share(score.false_alerts, score.panel_days, 2),
        "median_delay_minutes": median_minutes(score.delays),
    }
