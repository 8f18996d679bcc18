"""Feeds each comparison to the parts that learn over days, and gathers what they say."""

from dataclasses import dataclass

import numpy as np

from ..arrays import MINUTE, Bools, Floats, Ints, only
from ..coverage import Coverage, judged_share
from ..findings import ALLOWANCE, Findings
from ..inputs import Settings
from ..layout import Layout
from ..light import Light
from ..readings import Readings
from ..verdicts import Reason
from .calendar import Calendar
from .costs import Costs
from .forecast import Forecast
from .health import Health
from .shade_map import ShadeMap
from .sunshine import Sunshine

_LONGEST_STEP = 20 * MINUTE


@dataclass(frozen=True, slots=True)
class Outlook:
    """One array per field, with NaN for unknown. Only the robust method on parallel panels fills it."""

    shade_start: Floats
    """The Unix time of the shade that is on the panel now, or else of its next within a day."""
    shade_end: Floats
    shade_loss: Floats
    """In per cent of the output, in sunshine."""
    lost: Floats
    """To shade while connected, in Wh, or in Ah where the unit is amperes."""
    given_up: Floats
    """What an unshaded panel would have given while this one was cut off."""
    exposure: Floats
    """Hours connected under shade with a high risk of a hot spot."""
    health: Floats
    """The last whole day's output in unshaded light, in per cent of the peers'."""
    health_trend: Floats
    """In points per 30 days."""
    health_drop: Floats
    """In per cent of the panel's own usual level."""
    ageing: Ints
    tilted: Bools
    """It leans away from its group, although the owner has said that all face the same way."""
    judged: Floats
    """The share of the last days' good daylight in which the panel was judged, in per cent."""
    neglect: Ints
    """The main reason, where that share has stayed low."""
    doubted_scale: Bools | None = None
    """No day has come near the panel's rating, or near the full sun by which it is in low light now."""


class Learner:
    """It informs and predicts, and has no say in any alert."""

    def __init__(self, layout: Layout, settings: Settings, light: Light) -> None:
        self._turns_with_boat, self._light = settings.turns_with_boat, light
        self._sunshine = Sunshine(layout, settings, light)
        self._map = ShadeMap(layout.count, settings.turns_with_boat)
        self._costs = Costs(layout)
        self._observed_at = np.nan
        self.forecast = Forecast(self._map, settings)
        self.health = Health(layout)
        self.calendar = Calendar(layout.count)
        self.memories: dict[str, object] = {
            "shade_map": self._map,
            "costs": self._costs,
            "health": self.health,
            "calendar": self.calendar,
        }

    def observe(self, readings: Readings, findings: Findings, cut_off: Bools, shade_left: Floats) -> None:
        if (panels := findings.comparison) is None:
            # The forecast works in small steps, which must not wait for a calm to end.
            self.forecast.observe(readings, sun_is_up=True, elapsed=0)
            return
        gap, self._observed_at = readings.now - self._observed_at, readings.now
        elapsed = gap if gap <= _LONGEST_STEP else 0.0
        sun = self._sunshine.observe(readings, panels.light, panels.lag)
        self._map.observe(sun, panels, findings.shaded, elapsed)
        self.forecast.observe(readings, sun.elevation > 0, elapsed)
        foreseen = shade_left > 0
        costs = self._costs.observe(panels, findings, foreseen, cut_off, elapsed)
        watched = (findings.reason == Reason.NONE) | (findings.reason == Reason.LEARNING)
        short = findings.shaded | (foreseen & (panels.shortfall > ALLOWANCE))
        shaded = (short & watched) | (cut_off & (panels.reference > 0))
        self.calendar.add(readings.unix_time, elapsed, watched, shaded, costs)
        self.health.observe(sun, panels, findings.shaded | (foreseen & ~sun.dull), elapsed)

    def shade_left(self, unix_time: float) -> Floats:
        """Return for how long the shade that should be on each panel now will last."""
        return only(self.forecast.start - 10 * MINUTE <= unix_time, self.forecast.end - unix_time)

    def forget_shade(self, panels: Bools) -> None:
        self._map.forget(panels)
        self.forecast.start_over(panels)

    def resume(self, at_once: bool) -> None:
        """Go on from loaded memories. A map that counts from north is no use from the bow."""
        turned = self._map.from_bow != self._turns_with_boat
        self._map.from_bow[:] = self._turns_with_boat
        self._map.forget(turned)
        self._map.changed[:] = True
        self.forecast.start_over(self._map.changed & at_once)

    def outlook(self, tilted: Bools, coverage: Coverage) -> Outlook:
        forecast, costs, health = self.forecast, self._costs, self.health
        return Outlook(
            shade_start=forecast.start,
            shade_end=forecast.end,
            shade_loss=forecast.loss,
            lost=costs.lost,
            given_up=costs.given_up,
            exposure=costs.exposure,
            health=health.figure,
            health_trend=health.trend,
            health_drop=health.drop,
            ageing=health.ageing,
            tilted=tilted,
            judged=judged_share(coverage.recent),
            neglect=coverage.neglect,
            doubted_scale=self._light.doubted,
        )
