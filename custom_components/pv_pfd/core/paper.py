"""The published rule (García et al. 2022): deviation from the best panel, sample by sample."""

import numpy as np

from .arrays import Bools, first_of, flags, only
from .findings import Findings, Situation
from .inputs import Settings
from .layout import Layout
from .light import Light
from .readings import Readings
from .verdicts import Loss, Reason, Risk

THRESHOLD_AMPERES = 1.0
THRESHOLD_WATTS = 5.0
# A deviation of exactly the threshold counts, and 8.7 - 7.7 is under 1.0 in floating point.
_ROUNDING = 1e-9


class PaperMethod:
    """Alerts whenever a panel is the threshold or more behind the best of its group."""

    def __init__(self, layout: Layout, settings: Settings, light: Light) -> None:
        self._layout = layout
        self._light = light
        default = np.where(layout.in_amperes, THRESHOLD_AMPERES, THRESHOLD_WATTS)
        self._threshold = default if settings.threshold is None else settings.threshold
        self.memories: dict[str, object] = {}

    def judge(self, readings: Readings, situation: Situation) -> Findings:
        layout = self._layout
        output = only(~situation.absent, readings.output)
        level = output / layout.size
        known = ~np.isnan(level)
        judged = known & (layout.tally(known) > 1)
        best = layout.highest(level)
        expected = only(judged, best * layout.size)
        shaded = expected - readings.output >= self._threshold - _ROUNDING
        # The rule itself knows no night, but a panel that it cut off must be let back.
        self._light.turn(readings.now)
        self._light.observe(readings, output, output)
        low = self._light.is_low(best * layout.size)
        return Findings(
            expected=expected,
            reason=first_of(
                [
                    (np.isnan(readings.output), Reason.NO_READING),
                    (low & ~shaded, Reason.LOW_LIGHT),
                    (~judged, Reason.NO_REFERENCE),
                ],
                Reason.NONE,
            ),
            shaded=shaded,
            cleared=judged & ~shaded,
            dark=self._light.is_dark(readings.now) & ~shaded,
            no_output=flags(layout.count),
            weak=flags(layout.count),
            loss=first_of([(shaded, Loss.SMALL)], Loss.NONE),
            risk=first_of([(shaded, Risk.HIGH)], Risk.NONE),
        )

    def forget_shade(self, panels: Bools) -> None:
        """Do nothing: the rule remembers nothing."""
