"""The review itself."""

from collections.abc import Sequence

import numpy as np

from ..arrays import HOUR
from ..fit.daylight import Place
from ..inputs import Faces, Panel
from .accounts import MONTH, YEAR, Ledger, account, daylight, year_on_year
from .causes import Losses
from .peers import Peers
from .rows import LONGEST, lay_out
from .shadows import LastYear, as_date
from .signs import Signs
from .sky import read_sky
from .terms import Doubt, History, PanelReview, Review, Shadow

_FAR_SHORT, _FEW_DAYS = 0.8, 3


def review(
    panels: Sequence[Panel], history: History, place: Place | None = None, faces: Faces = Faces.DIFFERENT
) -> Review | None:
    """Return what each panel gave and lost, or None if the history has no output at all.

    Sizes, angles and the place are all found from the history. A given place makes bearings exact.
    In a day or two, angles cannot be told from long shadows, so there `faces` is taken at its word.
    """
    with np.errstate(all="ignore"):
        if (rows := lay_out(history)) is None:
            return None
        sky, dates = read_sky(rows, place), rows.dates
        year, usual = LastYear(rows, sky), daylight(dates[-1] + np.arange(1 - YEAR, 1), sky.place[0])
        light = rows.daily(sky.light)
        groups: dict[tuple[str, str], list[int]] = {}
        for at, panel in enumerate(panels):
            groups.setdefault((panel.group, panel.unit), []).append(at)
        reviews, shadows = dict[int, PanelReview](), list[Shadow]()
        for members in groups.values():
            signs = Signs(rows, sky, [panels[at] for at in members], members)
            alike = faces is Faces.SAME and len(dates) < _FEW_DAYS
            losses = Losses(rows, sky, signs, Peers(rows, sky, signs.output, signs.sound, alike))
            doubt = (
                Doubt.TOO_COARSE if rows.interval > LONGEST else Doubt.NO_PEER if len(members) < 2 else None
            )
            for own, at in enumerate(members):
                ledger = Ledger(
                    dates,
                    rows.daily(rows.output[:, at]) * rows.step / HOUR,
                    {cause: each[:, own] for cause, each in losses.daily.items()},
                    light,
                    rows.daily(sky.light * losses.compared[:, own]),
                    rows.daily(sky.light * losses.held[:, own]),
                    float(losses.error[own]),
                    doubt,
                )
                whole, month, last = (account(ledger, days, usual) for days in (None, MONTH, YEAR))
                actual, (expected, lost, shade) = rows.output[year.rows, at], losses.of(own, year.rows)
                if doubt:
                    expected = np.full_like(expected, np.nan)
                # A panel that joined late may have a sound last year.
                told = not (whole.withheld and last.withheld)
                smaller = (
                    whole.days >= _FEW_DAYS
                    and told
                    and not panels[at].rated_power
                    and losses.size[own] < _FAR_SHORT
                )
                reviews[at] = PanelReview(
                    panels[at],
                    whole,
                    month,
                    last,
                    year_on_year(dates, losses.ratio[:, own]) if told else None,
                    float(losses.size[own]) if smaller else None,
                    year.shortfall(lost, expected, float(losses.top[own])),
                    year.sunny_day(actual, expected),
                )
                if told:
                    shadows += year.shadows(at, actual, expected, shade, last)
    return Review(
        as_date(dates[0]),
        as_date(dates[-1]),
        rows.interval,
        as_date(year.first_day),
        year.step,
        [reviews[at] for at in range(len(panels))],
        sorted(shadows, key=lambda shadow: -shadow.lost),
    )
