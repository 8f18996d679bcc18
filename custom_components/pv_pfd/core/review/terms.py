"""What a review is given, and what it answers. Energies are in a panel's unit times hours: Wh or Ah."""

from dataclasses import dataclass
from enum import StrEnum

from ..arrays import Floats
from ..inputs import Panel

type Date = str
"""A day on the owner's clock, as 2011-04-30."""


@dataclass(frozen=True, slots=True)
class History:
    """A row for each time, and a column for each panel. NaN is unknown. Rows may come at any pace."""

    times: Floats
    """Unix times. A mean over a spell has the time at which the spell starts."""
    output: Floats
    voltage: Floats | None = None
    limited: Floats | None = None
    """The share of the row for which the tracker said that it was held back."""
    cut_off: Floats | None = None
    """The share of the row for which the panel was switched off."""
    heading: Floats | None = None
    """One for each row, in degrees. Give it only for an array that turns with a boat."""
    utc_offset: Floats | float = 0.0
    """Seconds by which the owner's clock is ahead of UTC: one for each row, or one for all."""


class Cause(StrEnum):
    """Why a panel gave less than its peers say it could have."""

    SHADE = "shade"
    NO_OUTPUT = "no_output"
    WEAK = "weak"
    CUT_OFF = "cut_off"
    LIMITED = "limited"


class Doubt(StrEnum):
    """Why a total is withheld."""

    NO_PEER = "no_peer"
    """There is no panel to compare with."""
    TOO_COARSE = "too_coarse"
    """The rows are over an hour apart."""
    TOO_SHORT = "too_short"
    """There are too few days."""
    GAPS = "gaps"
    """The panel or its peers have no readings for most of the daylight."""
    LIMITED = "limited"
    """It was held back in nearly all of the daylight."""
    UNLIKE = "unlike"
    """Its peers foretell its output too poorly."""


@dataclass(frozen=True, slots=True)
class Amount:
    """A best figure, and the range in which the truth should lie."""

    value: float
    low: float
    high: float


@dataclass(frozen=True, slots=True)
class Account:
    """One panel's yield and losses over a period."""

    days: int
    """The days with readings on which it rests."""
    estimated: bool
    """Whether it is scaled up from a part of the period."""
    produced: float
    lost: dict[Cause, Amount]
    """Every cause, or none where the losses are withheld."""
    total: Amount | None
    withheld: Doubt | None = None


@dataclass(frozen=True, slots=True)
class SunnyDay:
    """Output from the midnight of the owner's clock on, every `Review.step` seconds."""

    day: Date
    actual: Floats
    expected: Floats


@dataclass(frozen=True, slots=True)
class Shadow:
    """A shadow that keeps coming back in the last year. Its cost is the most that removing it would save."""

    panel: int
    start: float
    """Seconds after midnight on the owner's clock."""
    end: float
    from_dawn: bool
    until_dusk: bool
    months: tuple[int, int] | None
    """The first and the last, from 1. They may span New Year. None is all year, or all that was seen."""
    bearing: float | None
    """Of the sun, in degrees clockwise from the bow. Where it is given, hours and months mean little."""
    lost: float
    """On the days that were seen."""
    yearly: Amount | None
    """None where the panel's year is withheld. It is an estimate where that year is one."""
    sunny_day: SunnyDay


@dataclass(frozen=True, slots=True)
class PanelReview:
    """All that the history says of one panel."""

    panel: Panel
    whole: Account
    month: Account
    """The history's last 30 days."""
    year: Account
    """Its last 365 days."""
    ageing: Amount | None
    """Per cent a year against its peers, negative for a loss. It needs two years."""
    smaller: float | None
    """Its output as a share of its peers', where it has always been far short and has no rating."""
    shortfall: Floats
    """The share of the expected output that was lost: a row for each of up to 365 days from
    `Review.pictured_from`, and a column for each `Review.step` of the clock. NaN is dark or unknown."""
    sunny_day: SunnyDay | None


@dataclass(frozen=True, slots=True)
class Review:
    """The answer for a whole array."""

    first_day: Date
    last_day: Date
    interval: float
    """The seconds between the rows of most of the history. A shadow much shorter than this is not seen."""
    pictured_from: Date
    step: float
    """Seconds for each column of a picture."""
    panels: list[PanelReview]
    shadows: list[Shadow]
    """Dearest first."""
