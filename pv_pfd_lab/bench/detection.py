"""How much shade each rule finds, how soon, and how often it cries wolf."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from custom_components.pv_pfd.core import Faces
from custom_components.pv_pfd.core.arrays import MINUTE

from ..sim.sky import Sky
from ..sim.untidy import UNTIDY_KINDS
from ..sim.world import World
from .rules import OURS, RULES, apply
from .runs import watch
from .scoring import DAYS_TO_LEARN, Score, score, score_diagnosis
from .tables import Row, median_minutes, share

_DIODE_WITHIN = 3 * MINUTE


@dataclass(slots=True)
class Scores:
    """One array. An untidy one's first days are counted apart."""

    kind: str
    by_rule: dict[str, Score] = field(default_factory=lambda: {name: Score() for name in (OURS, *RULES)})
    first_days: Score = field(default_factory=Score)


def measure(
    kind: str, seed: int, days: int, interval: float | None, skies: Sequence[Sky], faces: Faces
) -> Scores:
    """Score every rule on one array. `faces` is the answer for an untidy one: the others' owners know."""
    world, scores = World(kind, seed, skies), Scores(kind)
    declared = [panel.declared for panel in world.array.panels]
    for watched in watch(world, days, interval, faces if world.untidy else Faces.SAME):
        if world.untidy and watched.day.number < DAYS_TO_LEARN:
            scores.first_days += score(watched, watched.alert)
            continue
        scores.by_rule[OURS] += score(watched, watched.alert)
        if world.array.reports_voltage:
            scores.by_rule[OURS] += score_diagnosis(watched)
        for name, rule in RULES.items():
            scores.by_rule[name] += score(watched, apply(rule, declared, watched.day.seconds, watched.output))
    return scores


def summarise(results: list[Scores]) -> dict[str, list[Row]]:
    """Return the rules, and our method by kind, for the untidy arrays and for the tidy ones."""
    tables: dict[str, list[Row]] = {}
    if untidy := [each for each in results if each.kind in UNTIDY_KINDS]:
        first = sum((each.first_days for each in untidy), Score())
        tables["untidy_rules"], tables["untidy_arrays"] = _by_rule(untidy, "untidy: rule"), _by_kind(untidy)
        tables["untidy_first_days"] = [{"untidy: first two days": OURS} | _figures(first)]
    tidy = [each for each in results if each.kind not in UNTIDY_KINDS]
    # With no tidy array, these tables describe what was run.
    tables["rules"], tables["arrays"] = _by_rule(tidy or untidy, "rule"), _by_kind(tidy or untidy)
    ours = sum((each.by_rule[OURS] for each in tidy or untidy), Score())
    quick = sum(delay <= _DIODE_WITHIN for delay in ours.diode_delays)
    tables["diagnosis"] = [
        {"where voltage is known": name, "cases": cases, "right_percent": share(right, cases)}
        for name, right, cases in (
            ("conducting diodes alerted within 3 min", quick, len(ours.diode_delays)),
            ("alerted samples over 10 W rated high", ours.hot_rated_high, ours.hot_minutes),
            ("alerted samples under 2 W rated low", ours.cool_rated_low, ours.cool_minutes),
        )
    ]
    if not tidy:
        del tables["untidy_rules"], tables["untidy_arrays"]
    return tables


def _by_rule(results: list[Scores], title: str) -> list[Row]:
    return [
        {title: name} | _figures(sum((each.by_rule[name] for each in results), Score()))
        for name in (OURS, *RULES)
    ]


def _by_kind(results: list[Scores]) -> list[Row]:
    return [
        {"array": kind}
        | _figures(sum((each.by_rule[OURS] for each in results if each.kind == kind), Score()))
        for kind in dict.fromkeys(each.kind for each in results)
    ]


def _figures(total: Score) -> Row:
    return {
        "panel_days": total.panel_days,
        "events": total.events,
        "found_percent": share(len(total.delays), total.events),
        "false_per_100_panel_days": share(total.false_alerts, total.panel_days, 2),
        "median_delay_minutes": median_minutes(total.delays),
    }
