"""Adds a panel's days up to a month and a year, and finds how it ages."""

from dataclasses import dataclass

import numpy as np

from ..arrays import DAY, HOUR, Floats, Ints
from ..sun import sun_path
from .terms import Account, Amount, Cause, Doubt

MONTH, YEAR = 30, 365
_FEWEST_DAYS = {MONTH: 7, YEAR: 28}
_WHOLE_FROM, _LEAST_COMPARED = 0.9, 0.5
_MOST_HELD = 0.9
_LEAST_ERROR, _MOST_SPREAD = 0.1, 0.2
# A shadow may come or go with the season, so the days not seen may cost this much less or more.
_UNSEEN = {MONTH: (0.5, 1.5), YEAR: (0.4, 1.8)}
_FEWEST_PAIRS, _DAYS_OFF = 180, 8


@dataclass(frozen=True, slots=True)
class Ledger:
    """One panel's figures for each day."""

    dates: Ints
    produced: Floats
    lost: dict[Cause, Floats]
    light: Floats
    """The array's, added up."""
    compared: Floats
    """The part of that in which the panel could be held against a peer."""
    held: Floats
    """The part of that in which a limit hid any other loss."""
    spread: float
    """By what share the peers usually miss its output."""
    doubt: Doubt | None


def daylight(dates: Ints, latitude: float) -> Floats:
    """Return what each day brings to a tilted panel, on any scale."""
    elevation, _ = sun_path((dates[:, np.newaxis] * DAY + np.arange(0, DAY, HOUR)), latitude, 0.0)
    light: Floats = (np.maximum(np.sin(elevation), 0) ** 0.8).sum(axis=1) + 1e-6
    return light


def account(ledger: Ledger, days: int | None, usual: Floats) -> Account:
    """Sum up the last so many days, or all. `usual` is the daylight of each of the last 365."""
    age = ledger.dates[-1] - ledger.dates
    own = age < (days or np.inf)
    seen = np.unique(age[own & (ledger.compared > 0)])
    scale = usual[-days:].sum() / usual[-1 - seen].sum() if days and len(seen) else 1.0
    doubt = ledger.doubt
    if ledger.compared[own].sum() <= _LEAST_COMPARED * ledger.light[own].sum():
        doubt = doubt or Doubt.GAPS
    if ledger.held[own].sum() > _MOST_HELD * ledger.compared[own].sum():
        doubt = doubt or Doubt.LIMITED
    if days and len(seen) < _FEWEST_DAYS[days]:
        doubt = doubt or Doubt.TOO_SHORT
    if ledger.spread > _MOST_SPREAD:
        doubt = doubt or Doubt.UNLIKE
    produced = float(ledger.produced[own].sum())
    if doubt:
        return Account(int(own.sum()), False, produced, {}, None, doubt)
    # A few missing days are left out, and only widen the range.
    estimated = bool(scale * _WHOLE_FROM > 1)
    less, more = _UNSEEN[days or YEAR]
    error = _LEAST_ERROR + 2 * ledger.spread
    unjudged = ledger.light[own].sum() / ledger.compared[own].sum()

    def amount(lost: float) -> Amount:
        unseen = lost * (scale - 1)
        return Amount(
            float(lost + estimated * unseen),
            float((lost + estimated * less * unseen) * (1 - error)),
            float((lost + more * unseen) * (1 + error) * unjudged),
        )

    lost = {cause: max(float(each[own].sum()), 0.0) for cause, each in ledger.lost.items()}
    return Account(
        len(seen),
        estimated,
        produced * float(scale if estimated else 1),
        {cause: amount(each) for cause, each in lost.items()},
        amount(sum(lost.values())),
    )


def year_on_year(dates: Ints, ratio: Floats) -> Amount | None:
    """Return the median change to each day from the same day a year before, in per cent of the first year.

    This is the method of Jordan et al. (2018), which RdTools has. The seasons cancel, and with them their
    shadows. The range is a 95 % interval of that median.
    """
    dates, ratio = dates[ratio > 0], ratio[ratio > 0]
    earlier = np.searchsorted(dates, dates - YEAR, side="right") - 1
    apart = dates - dates[earlier]
    paired = (apart >= YEAR) & (apart <= YEAR + _DAYS_OFF)
    if paired.sum() < _FEWEST_PAIRS:
        return None
    changes = (ratio - ratio[earlier])[paired] * YEAR / apart[paired]
    changes *= 100 / np.median(ratio[dates < dates[0] + YEAR])
    # Weather and dirt last for weeks, so it is the months that are independent, not the days.
    months = [np.median(each) for each in np.array_split(changes, len(changes) // MONTH)]
    rate, reach = float(np.median(changes)), 1 / np.sqrt(len(months))
    low, high = np.quantile(months, [0.5 - reach, 0.5 + reach])
    return Amount(rate, min(float(low), rate), max(float(high), rate))
