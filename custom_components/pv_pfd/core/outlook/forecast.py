"""Lays the sun's coming path over the shade maps."""

from cmath import phase, rect
from dataclasses import dataclass
from math import exp, isnan, radians

import numpy as np

from ..arrays import DAY, HOUR, MINUTE, Bools, Floats, flags, only, some, unknown
from ..inputs import Settings
from ..readings import Readings
from ..sun import sun_path
from .infill import complete
from .shade_map import FULL, ShadeMap
from .sky import CELLS, LOWEST_SUN, SIDE, along, cell_at, grid_place
from .sunshine import last_midnight

_STEP = MINUTE
_LOOK_BACK = 8 * HOUR
_EVERY = 5 * MINUTE
_SEEN_WEIGHT, _PASSAGE_WEIGHT = 6, 70
_SHORTEST_SPELL, _SHORTEST_GAP = 10 * MINUTE, 12 * MINUTE
_HEADING_MEMORY = 3 * MINUTE


@dataclass(frozen=True, slots=True)
class SkyChart:
    """One panel's map, and today's path of the sun in its rows and columns."""

    side: int
    loss: list[int | None]
    """Row by row, in per cent: 0 where the panel is clear, and None where the sun was never seen."""
    inferred: list[int]
    """The cells that are taken to be shaded although the sun was never seen there."""
    path: list[tuple[float, float, float]]
    """Unix time, row and column. It is empty while a boat's heading is unknown."""
    from_bow: bool


class Forecast:
    """The shade that is on each panel now, or else its next within a day. Times are Unix times."""

    def __init__(self, shade_map: ShadeMap, settings: Settings) -> None:
        count = len(shade_map.weight)
        self._map, self._settings = shade_map, settings
        self._share = np.zeros((count, CELLS), dtype=np.uint8)
        self._loss = np.zeros((count, CELLS), dtype=np.uint8)
        self._has_shade = flags(count)
        self._filled_at: Floats = np.full(count, -np.inf)
        self._made_at = -np.inf
        self._pointing = complex(np.nan)
        self._place = settings.latitude, settings.longitude
        self.start, self.end, self.loss = unknown(count), unknown(count), unknown(count)

    def observe(self, readings: Readings, sun_is_up: bool, elapsed: float) -> None:
        pointing = rect(1, radians(readings.heading) if self._settings.turns_with_boat else 0)
        if not isnan(self._pointing.real):
            pointing += exp(-elapsed / _HEADING_MEMORY) * (self._pointing - pointing)
        self._pointing, self._place = pointing, readings.place or self._place
        # After sunset, and one panel at a time so that no step takes long.
        due = self._map.changed & (readings.now - self._filled_at >= (DAY if sun_is_up else HOUR))
        if some(due):
            panel = int(np.argmin(np.where(due, self._filled_at, np.inf)))
            self._filled_at[panel] = readings.now
            self._complete(panel)
            if np.count_nonzero(due) == 1:
                self._made_at = -np.inf
        if not 0 <= readings.unix_time - self._made_at < _EVERY:
            self._made_at = readings.unix_time
            self._predict(readings.unix_time)

    def start_over(self, panels: Bools) -> None:
        """Take up maps that were loaded or reset: these now, and the rest step by step."""
        self._filled_at[:] = -np.inf
        for panel in np.flatnonzero(panels):
            self._complete(int(panel))
        self.start, self.end, self.loss = (only(~panels, each) for each in (self.start, self.end, self.loss))
        self._made_at = -np.inf

    def _complete(self, panel: int) -> None:
        learned = self._map
        learned.changed[panel] = False
        weight = np.minimum(learned.weight[panel] / _PASSAGE_WEIGHT, 1) * (
            learned.weight[panel] >= _SEEN_WEIGHT
        )
        share, loss = complete(
            weight, learned.share[panel] / FULL, learned.loss[panel] / FULL, learned.days[panel]
        )
        self._share[panel], self._loss[panel] = np.rint(FULL * share), np.rint(FULL * loss)
        self._has_shade[panel] = self._share[panel].max() > FULL / 2

    def _path(self, times: Floats) -> tuple[Floats, Floats, Floats]:
        """Return the times at which the sun is up, and its rows and columns then."""
        latitude, longitude = self._place
        if latitude is None or longitude is None or isnan(self._pointing.real):
            return times[:0], times[:0], times[:0]
        elevation, azimuth = sun_path(times, latitude, longitude)
        up = elevation >= LOWEST_SUN
        return times[up], *grid_place(elevation[up], azimuth[up] - phase(self._pointing))

    def _predict(self, now: float) -> None:
        self.start, self.end, self.loss = np.full((3, len(self._has_shade)), np.nan)
        if not (panels := np.flatnonzero(self._has_shade)).size:
            return
        times, row, column = self._path(now // _STEP * _STEP + np.arange(-_LOOK_BACK, DAY, _STEP))
        if not times.size:
            return
        shaded = along(self._share[panels], row, column) > FULL / 2
        cells = cell_at(row, column)
        for panel, under in zip(panels, shaded, strict=True):
            at = np.flatnonzero(under)
            for spell in np.split(at, np.flatnonzero(np.diff(times[at]) > _SHORTEST_GAP) + 1):
                if spell.size * _STEP >= _SHORTEST_SPELL and times[spell[-1]] + _STEP > now:
                    self.start[panel], self.end[panel] = times[spell[0]], times[spell[-1]] + _STEP
                    self.loss[panel] = self._loss[panel, cells[spell]].mean() * 100 / FULL
                    break

    def chart(self, panel: int, now: float) -> SkyChart:
        shaded = self._share[panel] > FULL / 2
        loss = np.rint(self._loss[panel] * (100 / FULL)).astype(int) * shaded
        seen = self._map.weight[panel] >= _SEEN_WEIGHT
        midnight = last_midnight(now, self._place[1])
        times, rows, columns = self._path(midnight // _EVERY * _EVERY + np.arange(0, DAY, _EVERY))
        return SkyChart(
            SIDE,
            [int(each) if known else None for each, known in zip(loss, seen | shaded, strict=True)],
            list(map(int, np.flatnonzero(shaded & ~seen))),
            [
                (float(time), round(float(row), 2), round(float(column), 2))
                for time, row, column in zip(times, rows, columns, strict=True)
            ],
            self._settings.turns_with_boat,
        )
