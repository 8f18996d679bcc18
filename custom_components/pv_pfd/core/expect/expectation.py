"""Holds each panel against the peers that can vouch for its light."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, only, otherwise, some, unknown
from ..fit.model import Model
from ..inputs import Settings
from ..layout import Layout
from ..light import LOW_LIGHT, Light
from ..screen.screening import Screened
from .floors import Floors, pair_up
from .standing import Standing
from .sunlight import Sunlight, illuminate, sky_at
from .trust import Trust

# Even a covered panel gives more than this share of the best one's output.
_DEAD = 0.03
_SUSPECTED_FROM = 0.3
# Offsets and weak-light losses that the fit has missed, as a share of full sun.
_DIM_ERROR = 0.015
_UNSURE, _NOISE = 0.15, 0.01


@dataclass(frozen=True, slots=True)
class Expectation:
    """What each panel should give. An excess and an allowance are shares of what it owes."""

    sun: Sunlight
    expected: Floats
    """In the panel's unit. It is known for a panel that is cut off, too."""
    today: Floats
    """The share of that which the panel's standing of today lets it give."""
    shown: Floats
    """The light that the panel shows."""
    owed: Floats
    """The light that its strictest witness shows."""
    judged: Bools
    excess: Floats
    """How far the panel is under its floor. It is unknown where the panel is not judged."""
    allowance: Floats
    support: Floats
    """The share of its witnesses, by closeness, whose floor it is under."""
    dissent: Floats
    """How far its witnesses are from each other, as a share of their light."""
    dead: Bools
    low_light: Bools
    untrusted: Bools
    unsure: Bools
    """The model does not know this light well enough to see an ordinary shadow."""


class Expect:
    """Reads the model. Its own state is only what a week's fit is too slow for."""

    def __init__(self, layout: Layout, settings: Settings, light: Light) -> None:
        self._layout, self._settings, self._light = layout, settings, light
        self._shape: Floats = np.ones(layout.count)
        self._clear = unknown(layout.count)
        self._floors = Floors(layout, settings)
        self.trust, self.standing = Trust(layout), Standing(layout, light)

    def change_model(self, old: Model, new: Model) -> None:
        self.standing.rebase(new.gain / old.gain)
        self._floors.drift.change_witnesses(old.witnesses, new.witnesses)

    def compare(self, model: Model, panels: Screened, suspicion: Floats, elapsed: float) -> Expectation:
        """`suspicion` is the evidence against each panel so far, from 0 to 1."""
        layout, scale, readings = self._layout, self._light, panels.readings
        sky = sky_at(model, readings.unix_time, readings.heading if self._settings.turns_with_boat else 0.0)
        level = (
            np.maximum(readings.output / layout.size - model.offset, 0) * (readings.output > 0) / model.gain
        )
        producing = panels.free & (readings.output > scale.idle_output)
        untrusted = self.trust.observe(
            panels,
            only(panels.free, level / self._shape),
            producing,
            self._clear + LOW_LIGHT * model.scale,
            (model.days > 0) & (sky is not None and sky.elevation < 0),
            elapsed,
        )
        free = panels.free & ~untrusted
        if some(dead := free & ~producing):
            dead &= level <= _DEAD * layout.highest(only(free, level))
        alive = free & ~dead
        unsuspected = alive & (suspicion < _SUSPECTED_FROM)
        shows_light = unsuspected | (alive & (layout.tally(unsuspected) == 0))
        sun = illuminate(model, layout, sky, level, shows_light, scale.full_sun)
        self._clear, self._shape = sun.clear, otherwise(sun.shape, 1.0)
        shown = only(alive, level / self._shape)
        group_light = (
            otherwise(sun.light, only(self._all_dark(panels, dead), 0.0)) if some(dead) else sun.light
        )
        scale.observe(readings, group_light)
        self.standing.observe(readings.now, sun, panels.freshness.bring_forward(shown), shows_light, elapsed)

        per_light = layout.size * model.gain * self._shape
        dimness = np.hypot(
            _DIM_ERROR * np.fmax(scale.full_sun, 1.3 * model.scale * (model.days > 0)), 1.5 * layout.step
        )
        pairs = pair_up(
            model,
            layout,
            sun,
            only(~panels.overdue, shown),
            dimness / (sun.light * self._shape),
            panels.freshness,
        )
        gives, owes = self.standing.excuse(pairs, sun, model.days > 0)
        owed = pairs.seen * owes
        floors = self._floors.under(pairs, owed, shown, unsuspected, elapsed)
        strictest = layout.index, floors.argmax(axis=1)
        if some(np.isnan(due := owed[strictest])):
            due = otherwise(due, np.fmax.reduce(owed, axis=1))
        floor = np.minimum(floors[strictest], due - (self._settings.threshold or 0) / per_light)

        heard = pairs.seen > 0
        voice = heard * pairs.closeness * pairs.timely * ((1 - suspicion) ** 4 + 1e-12)[pairs.witnesses]
        voice /= voice.sum(axis=1, keepdims=True)
        light = (voice * np.fmax(pairs.seen, 0)).sum(axis=1)
        low_light = scale.is_low(otherwise(light, group_light) * self._shape)
        judged = alive & (due > 0) & ~low_light
        # Shaded witnesses show only the least light that there can be.
        unshaded = light + (voice * suspicion[pairs.witnesses]).sum(axis=1) * np.fmax(shown - light, 0)
        return Expectation(
            sun=sun,
            expected=otherwise(unshaded, only(~alive, sun.light)) * per_light + model.offset * layout.size,
            today=otherwise((voice * gives).sum(axis=1), 1.0),
            shown=shown,
            owed=due,
            judged=judged,
            excess=only(judged, (floor - shown) / due),
            allowance=1 - floor / due,
            support=(voice * (shown[:, np.newaxis] < floors)).sum(axis=1),
            dissent=(voice * np.fmax(np.abs(pairs.seen / light[:, np.newaxis] - 1), 0)).sum(axis=1) + _NOISE,
            dead=dead,
            low_light=low_light,
            untrusted=untrusted,
            unsure=judged & ~(heard & (pairs.doubt < _UNSURE)).any(axis=1),
        )

    def _all_dark(self, panels: Screened, dead: Bools) -> Bools:
        """Where only dead panels are free, the limited ones may still show that the sun is up."""
        held_back = panels.limited & ~panels.absent & (panels.readings.output > self._light.idle_output)
        dark: Bools = (self._layout.tally(dead) > 0) & (self._layout.tally(held_back) == 0)
        return dark
