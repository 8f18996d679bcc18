"""What each panel should give now, by the fit and its clean peers. It is for people: no alert rests on it."""

from dataclasses import dataclass
from math import isnan

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, Ints, only, otherwise, unknown
from ..layout import Layout
from ..light import Light
from .daylight import ClearSky, moments_of, on_plane, read_light
from .model import Model

_TWILIGHT = np.radians(-5.0)
_KNOWN_AFTER, _SURE_AFTER = 5 * MINUTE, 2 * HOUR
# Once a fit has set the gains, a day's level that differs by less than this is noise.
_NOISE = 0.025
# Reports that lie minutes apart are too rough a measure of a panel's level.
_TIMELY = 0.5


@dataclass(frozen=True, slots=True)
class Expectation:
    """One value per panel."""

    light: Floats
    """The level on the group's mean plane."""
    sunshine: Floats
    expected: Floats
    """In the panel's unit. It is known for a panel that is cut off, too."""
    today: Floats
    """The share of that which it has given today when clean. Dirt and rain come faster than a fit."""


class Expect:
    """Reads the model, and keeps today's sums."""

    def __init__(self, layout: Layout, light: Light) -> None:
        self._layout, self._light = layout, light
        self.sums: Floats = np.zeros((layout.count, 3))
        """The clean seconds, the light that the panel showed in them, and its peers' light."""

    @property
    def is_sure(self) -> Bools:
        return self.sums[:, 0] > _SURE_AFTER

    def compare(
        self,
        model: Model,
        references: tuple[Ints, Floats, Floats],
        output: Floats,
        shows: Bools,
        when: tuple[float, float],
        counts: Floats,
    ) -> Expectation:
        """`when` is the Unix time and the heading, and `counts` the seconds that a reading adds to today."""
        layout = self._layout
        level = np.maximum(output / layout.size - model.offset, 0) / model.gain
        light, sunshine, shape = self._illuminate(model, level, shows, *when)
        shown = level / shape
        seconds, own, theirs = self.sums.T
        ratio = only(seconds > _KNOWN_AFTER, own / theirs)
        lack = otherwise(ratio / layout.upper_median(ratio), 1.0) - 1
        today = 1 + np.sign(lack) * np.maximum(np.abs(lack) - _NOISE * (model.days > 0), 0)
        peers, weight, then = references
        voice = weight * shows[peers]
        # With no clean peer, a clean panel gives what it should.
        beside = otherwise(
            (voice * np.fmax(shown / today, 0)[peers] * then).sum(axis=0) / voice.sum(axis=0),
            light,
        )
        beside = np.where(shows & ~voice.any(axis=0), shown / today, beside)
        counts = counts * (shows & (beside > 0) & (weight.sum(axis=0) > _TIMELY))
        self.sums += np.where(counts > 0, counts * np.array([counts > 0, shown, beside]), 0.0).T
        return Expectation(light, sunshine, (beside * shape * model.gain + model.offset) * layout.size, today)

    def _illuminate(
        self, model: Model, level: Floats, shows: Bools, unix_time: float, heading: float
    ) -> tuple[Floats, Floats, Floats | float]:
        """Return the group's light, its sunshine, and each panel's light over the group's."""
        layout = self._layout
        if model.place is not None and not isnan(heading) and shows.any():
            sky = ClearSky.at(np.array(unix_time), np.array(heading), model.place)
            if sky.elevation > _TWILIGHT:
                direct = on_plane(sky, model.facing + model.lean)
                on_group = layout.total(direct) / layout.group_size
                clear = on_group + sky.scattered
                contrast = (direct - on_group) / clear
                moments = layout.total(moments_of(level, contrast, shows))
                light, sunny = read_light(
                    moments, otherwise(model.scale, self._light.full_sun) * clear, on_group / clear
                )
                return light, sunny, np.maximum(1 + otherwise(sunny, 0.0) * contrast, 0.02)
        light = layout.total(np.where(shows, level, 0.0)) / layout.tally(shows)
        return only(light >= 0, light), unknown(layout.count), 1.0
