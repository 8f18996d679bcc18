"""How much shade each rule finds, how soon, and how often it cries wolf."""

from collections.abc import Sequence
from statistics import median

from custom_components.pv_pfd.core.arrays import MINUTE

from ..sim.sky import Sky
from ..sim.world import World
from .rules import RULES, apply
from .runs import watch
from .scoring import Score, score, score_diagnosis
from .tables import Row, share

OURS = "pv_pfd"
_DIODE_WITHIN = 3 * MINUTE


def measure(kind: str, seed: int, days: int, interval: float, skies: Sequence[Sky] = ()) -> dict[str, Score]:
    """Score every rule on one array."""
    world = World(kind, seed, skies)
    scores = {name: Score() for name in (OURS, *RULES)}
    for watched in watch(world, days, interval):
        scores[OURS] += score(watched, watched.alert)
        if world.array.reports_voltage:
            scores[OURS] += score_diagnosis(watched)
        for name, rule in RULES.items():
            scores[name] += score(watched, apply(rule, world.array, watched.day.seconds, watched.output))
    return scores


def summarise(results: list[tuple[str, dict[str, Score]]]) -> dict[str, list[Row]]:
    """Return a table of the rules, one of our method by kind of array, and one of its diagnosis."""
    kinds = dict.fromkeys(kind for kind, _ in results)
    by_rule = {name: sum((scores[name] for _, scores in results), Score()) for name in (OURS, *RULES)}
    by_kind = {
        kind: sum((scores[OURS] for each, scores in results if each == kind), Score()) for kind in kinds
    }
    ours = by_rule[OURS]
    quick = sum(delay <= _DIODE_WITHIN for delay in ours.diode_delays)
    diagnosis = [
        ("conducting diodes alerted within 3 min", quick, len(ours.diode_delays)),
        ("alerted samples over 10 W rated high", ours.hot_rated_high, ours.hot_minutes),
        ("alerted samples under 2 W rated low", ours.cool_rated_low, ours.cool_minutes),
    ]
    return {
        "rules": [{"rule": name} | _figures(total) for name, total in by_rule.items()],
        "arrays": [{"array": kind} | _figures(total) for kind, total in by_kind.items()],
        "diagnosis": [
            {"where voltage is known": name, "cases": cases, "right_percent": share(right, cases)}
            for name, right, cases in diagnosis
        ],
    }


def _figures(total: Score) -> Row:
    return {
        "panel_days": total.panel_days,
        "events": total.events,
        "found_percent": share(len(total.delays), total.events),
        "false_per_100_panel_days": share(total.false_alerts, total.panel_days, 2),
        "median_delay_minutes": round(median(total.delays) / MINUTE, 1) if total.delays else None,
    }
