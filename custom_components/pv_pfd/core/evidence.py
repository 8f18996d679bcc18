"""Accumulates each panel's shortfall over time, until it amounts to shade or fades."""

from dataclasses import dataclass

import numpy as np

from .arrays import HOUR, MINUTE, Bools, Floats, flags, only, otherwise, unknown
from .layout import Layout
from .memory import Memory

# An excess of 5 % over the allowance takes about 8 minutes; twice that takes 3.
_BUDGET = 0.05 * 10 * MINUTE
_DOUBLES_AT = 0.2
_CLEAR_EXCESS = 0.04
_DOUBTFUL_REPORT = 0.2
_THICK_CLOUD = 0.25
# Vague reports alone never make a case.
_MOST_FROM_VAGUE = 0.75
_RETEST_SPEED = 5.0
_LONGEST_GAP = 35 * MINUTE
_FADE = 30 * MINUTE
# Light this far under that in which a shadow showed may be hiding it.
_COMPARABLE_LIGHT = 0.75
_CLEAR_AFTER = 5 * MINUTE
_HOLD_UNCONFIRMED = 45 * MINUTE
_HOLD_LIMITED = 20 * MINUTE
# A shortfall that comes with a fall in everyone's output is a cloud edge or a limit, not a shadow.
_FALLEN = 0.65
_CLEAN_LIGHT_FADE = 15 * MINUTE
_CLEAN_LIGHT_KEPT = 3 * HOUR


@dataclass(frozen=True, slots=True)
class Sample:
    """One comparison of each panel with its peers. The shortfall is unknown where there is none."""

    shortfall: Floats
    allowance: Floats
    """The shortfall that a healthy panel may show."""
    light: Floats
    fastest: Floats
    """The least time that an alert takes, however large the loss."""
    may_hide_limit: Bools
    excused: Bools
    """Something other than shade would explain the shortfall just as well."""
    period: Floats
    """The time between a panel's reports, where it reports on a beat of its own."""
    worth: Floats
    """What one such report adds at most."""
    vague: Bools


class Evidence(Memory):
    """A cumulative sum per panel, which reaches 1 at an alert."""

    def __init__(self, layout: Layout) -> None:
        count = layout.count
        self.total: Floats = np.zeros(count)
        self.last_excess = unknown(count)
        self.weighed_at = unknown(count)
        self.shade_light = unknown(count)
        self.clean_light: Floats = np.zeros(count)
        self.clean_for: Floats = np.zeros(count)
        self.confirmed_at = unknown(count)
        self.short_at = unknown(count)
        self.shaded = flags(count)

    @property
    def cleared(self) -> Bools:
        return self.clean_for >= _CLEAR_AFTER

    def since_last(self, now: float, period: Floats) -> Floats:
        """Return the time that a new sample of each panel stands for."""
        gap = now - self.weighed_at
        return np.where(gap <= _LONGEST_GAP, np.fmin(gap, 1.2 * period), 0.0)

    def weigh(self, now: float, sample: Sample, on_retest: Bools) -> Bools:
        """Add a sample. Return the panels whose last shortfall it shows to have been chance."""
        weighed = ~np.isnan(sample.shortfall)
        elapsed = self.since_last(now, sample.period) * weighed
        excess = sample.shortfall - sample.allowance
        short, clean = excess > 0, sample.shortfall < 0.7 * sample.allowance
        fade = np.where(short, _CLEAN_LIGHT_KEPT, _CLEAN_LIGHT_FADE)
        self.clean_light = np.fmax(self.clean_light * np.exp(-elapsed / fade), only(clean, sample.light))
        excused = sample.excused | (sample.may_hide_limit & (sample.light < _FALLEN * self.clean_light))
        revealing = ~(sample.light < _COMPARABLE_LIGHT * self.shade_light)

        # The time between two samples counts for the lesser of them, so a lone outlier counts for nothing.
        held = otherwise(np.minimum(excess, self.last_excess), 0.0)
        growth = held * (1 + held / _DOUBLES_AT) / _BUDGET * np.where(on_retest, _RETEST_SPEED, 1.0)
        growth = np.minimum(growth, 1 / sample.fastest) * ~excused
        decline = np.where(revealing, np.minimum(np.fmax(excess, self.last_excess), 0) / _BUDGET, 0.0)
        rate = np.where(held > 0, growth, otherwise(decline, 0.0) - self.total / _FADE)
        # Reports that are minutes apart count one by one, each for what it is worth.
        slow = sample.period > 0
        by_report = np.minimum(
            sample.worth * np.minimum(excess / _CLEAR_EXCESS, 1), sample.period / sample.fastest
        )
        # Only thick cloud hides a shadow altogether, so a clean report in half the light still counts.
        shows = np.clip(
            (sample.light / self.shade_light - _THICK_CLOUD) / (_COMPARABLE_LIGHT - _THICK_CLOUD), 0, 1
        )
        refuted = (
            -otherwise(shows, 1.0) * weighed * np.where(clean, 1.0, _DOUBTFUL_REPORT)
            - self.total * elapsed / _FADE / 2
        )
        by_report = np.where(
            sample.vague, np.minimum(by_report, np.maximum(_MOST_FROM_VAGUE - self.total, 0)), by_report
        )
        added = np.where(slow, np.where(short & ~excused, by_report, refuted), rate * elapsed)
        self.total = np.clip(self.total + added, 0, 1)

        confirmed = (held > 0) & (elapsed > 0) & ~excused
        self.confirmed_at[confirmed] = now
        self.short_at[short] = now
        brightest = np.fmax(sample.light, only(slow & ~self.shaded, self.shade_light))
        self.shade_light = np.where(
            confirmed | (short & ~excused & ~self.shaded), brightest, self.shade_light
        )
        self.clean_for = np.where(
            short, 0.0, self.clean_for + np.minimum(elapsed, _CLEAR_AFTER / 2) * (clean & revealing)
        )
        self.shaded = (self.shaded | (confirmed & (self.total >= 1 - 1e-9))) & ~self.cleared
        fluke: Bools = (self.last_excess > 0) & clean & revealing & ~self.shaded
        # Between reports that are minutes apart, a cloud must not wipe out the last sight of a shadow.
        hidden = ~short & ~revealing & (sample.period > 0)
        self.last_excess = np.where(weighed & ~hidden, excess, self.last_excess)
        self.weighed_at[weighed] = now
        return fluke

    def pass_over(self, now: float, unjudged: Bools, limited: Bools, elapsed: float) -> None:
        """Let the evidence age. Nothing keeps an alert on but fresh signs of shade."""
        self.last_excess[unjudged] = np.nan
        self.weighed_at[unjudged] = np.nan
        self.total[unjudged] *= np.exp(-elapsed / _FADE)
        self.clean_light[unjudged] *= np.exp(-elapsed / _CLEAN_LIGHT_KEPT)
        self.forget(
            self.shaded & (now - self.confirmed_at > np.where(limited, _HOLD_LIMITED, _HOLD_UNCONFIRMED))
        )
        self.shade_light[
            now - self.short_at > np.where(self.shaded, _CLEAN_LIGHT_KEPT, _HOLD_UNCONFIRMED)
        ] = np.nan

    def forget(self, panels: Bools) -> None:
        self.total[panels] = 0
        self.clean_for[panels] = 0
        self.last_excess[panels] = np.nan
        self.shaded[panels] = False
