"""An array under the sky, day after day: the truth, before any sensor reads it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime

import numpy as np
from pvlib import temperature as thermal
from scipy.ndimage import uniform_filter1d

from custom_components.pv_pfd.core import Settings
from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE, Bools, Floats, Ints

from . import battery, regulators
from .arrays import TIDY_KINDS
from .circuit import Conditions, Curves, trace
from .faults import Mishaps, draw_health, mishaps_of_day
from .holds import caps_of_day
from .noise import GRID, GRID_STEP, wander
from .regulators import Operation
from .shadows import Shadow, cast, daily_shadows, shadows_of_day
from .sky import GOLDEN, Place, Sky, made_up_sky
from .untidy import UNTIDY_KINDS

KINDS = TIDY_KINDS | UNTIDY_KINDS
_NEW_YEAR = datetime(2024, 1, 1, tzinfo=UTC).timestamp()
_NIGHT_STEP = 10 * MINUTE
_TWILIGHT_ZENITH = 97.0
_SKY_HIDDEN = 0.1
_THERMAL_LAG = 8 * MINUTE
_MOUNTING_ERROR = 0.7
_UNTIDY_INTERVALS = (1, 2, 5, 10, 15)


@dataclass(frozen=True, slots=True)
class Day:
    """One day, with a row per snapshot unless a field says that it is on the grid."""

    number: int
    midnight: float
    ticks: Ints
    """Each row's place on the grid."""
    pwm: bool
    curves: Curves
    unshaded_curves: Curves
    clear_sky: bool
    ceiling: Floats
    shares: Floats
    caps: Floats
    heading: Floats
    grid_light: Floats
    loss: Floats
    """The share of its output that shade costs each panel, were it running freely."""
    shadows: list[Shadow]
    mishaps: Mishaps
    weak: Bools

    @property
    def seconds(self) -> Floats:
        return GRID[self.ticks]

    @property
    def light(self) -> Floats:
        return self.grid_light[self.ticks]

    def operate(self, rows: slice = slice(None), connected: Bools | bool = True) -> Operation:
        """Run the regulators with these panels connected."""
        working = ~self.mishaps.dead[self.ticks[rows]] & connected
        return regulators.run(
            self.curves.rows(rows), self.pwm, working, self.ceiling[rows], self.shares[rows], self.caps[rows]
        )


class World:
    """One array of a kind at one place. The same seed gives the same world at any rate of reading."""

    def __init__(self, kind: str, seed: int, skies: Sequence[Sky] = ()) -> None:
        self.seed = (seed, list(KINDS).index(kind))
        random = np.random.default_rng(self.seed)
        self.array = KINDS[kind](random)
        self.untidy = kind in UNTIDY_KINDS
        self.interval = MINUTE * (_UNTIDY_INTERVALS[seed % len(_UNTIDY_INTERVALS)] if self.untidy else 1)
        """The time between two rows of its log."""
        count = len(self.array.panels)
        self._skies = skies
        self.place = GOLDEN if skies else Place(random.uniform(25, 56), random.uniform(-120, 30))
        self._first_midnight = (
            _NEW_YEAR + DAY * int(random.integers(60, 270)) - round(self.place.longitude) * 240
        )
        self.health = draw_health(random, count)
        self._daily = daily_shadows(random, count, self.array.shades_all_but_one)
        self._tilt_error = random.normal(0, _MOUNTING_ERROR, count)

    @property
    def settings(self) -> Settings:
        """The detector's defaults, for this place. Of an untidy array, not even the place is told."""
        if self.untidy:
            return Settings()
        place = self.place
        return Settings(latitude=place.latitude, longitude=place.longitude, turns_with_boat=self.array.swings)

    def heading(self, random: np.random.Generator) -> Floats:
        return (random.uniform(0, 360) + 40 * wander(random, 2 * HOUR)[:, 0]) * self.array.swings

    def shadows(self, random: np.random.Generator, sky: Sky, heading: Floats) -> list[Shadow]:
        return shadows_of_day(random, self._daily, len(self.array.panels))

    def gain(self, day: int) -> Floats:
        return self.health.gain(day)

    def days(self, count: int, interval: float | None = None) -> Iterator[Day]:
        """Yield days with a snapshot every `interval` seconds, and fewer at night."""
        for number in range(min(count, len(self._skies) or count)):
            yield self._day(number, interval or self.interval)

    def _day(self, number: int, interval: float) -> Day:
        random = np.random.default_rng((*self.seed, number, 1))
        array, count = self.array, len(self.array.panels)
        midnight = self._first_midnight + number * DAY
        sky = self._skies[number] if self._skies else made_up_sky(random, self.place, midnight)
        heading = self.heading(random)
        planes = [
            sky.on_plane(panel.tilt + error, panel.azimuth + heading)
            for panel, error in zip(array.panels, self._tilt_error, strict=True)
        ]
        beam, scattered = np.array(planes).transpose(1, 2, 0)
        light = beam + scattered
        shadows = self.shadows(random, sky, heading)
        cover, cells = cast(random, shadows, count)
        warming = uniform_filter1d(light, int(_THERMAL_LAG / GRID_STEP), axis=0)
        temperature = thermal.faiman(warming, sky.air_temperature[:, np.newaxis], random.uniform(0.5, 5))
        temperature += wander(random, HOUR, count) * warming / 700
        rated_power = sum(panel.module.rated_power for panel in array.panels)
        ceiling = (
            battery.ceiling_of_day(random, rated_power) if array.on_battery else np.full(len(GRID), np.inf)
        )

        ticks = np.flatnonzero(GRID % np.where(sky.zenith < _TWILIGHT_ZENITH, interval, _NIGHT_STEP) == 0)
        hidden = cover * (beam + _SKY_HIDDEN * scattered) / np.maximum(light, 1e-9)
        gain = self.gain(number)
        losses = np.array([panel.weak_light_loss for panel in array.panels])
        efficiency = gain * (1 + losses * np.log(np.maximum(light[ticks], 1) / 1000))
        conditions = Conditions(
            light[ticks] * efficiency, temperature[ticks], 1 - hidden[ticks], cells[ticks]
        )
        modules = [panel.module for panel in array.panels]
        curves = trace(modules, conditions)
        clear = trace(modules, replace(conditions, light_left=np.ones_like(conditions.light)))
        shaded_power, clear_power = (regulators.run_freely(each, array.pwm).power for each in (curves, clear))
        return Day(
            number=number,
            midnight=sky.midnight,
            ticks=ticks,
            pwm=array.pwm,
            curves=curves,
            unshaded_curves=clear,
            clear_sky=sky.clear,
            ceiling=ceiling[ticks],
            shares=battery.shares_of_day(random, count)[ticks],
            heading=heading[ticks] % 360,
            grid_light=light,
            loss=(clear_power - shaded_power) / np.maximum(clear_power, 1e-9),
            shadows=shadows,
            mishaps=mishaps_of_day(random, count),
            weak=gain < 0.92,
            caps=caps_of_day(random, array)[ticks],
        )
