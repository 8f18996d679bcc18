"""The night's work: the judge's summary of the week, and the fit. Each is a job that any thread can run."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from .arrays import Bools, Ints
from .fit.fitting import fit
from .fit.model import Model, assume
from .inputs import Faces, Panel, Settings
from .judge import judge
from .judge.judge import Summary, summarise
from .layout import Layout
from .light import Light

type FitJob = Callable[[], Model | Summary]


def _alike(panels: Sequence[Panel], settings: Settings) -> Ints:
    """Number the panels so that those which the owner says face one way have the same number."""
    faces: dict[object, int] = {}
    untyped = (None if settings.faces is Faces.SAME else panel.id for panel in panels)
    told = (
        face if panel.tilt is None else (panel.tilt, panel.tilt and panel.azimuth)
        for panel, face in zip(panels, untyped, strict=True)
    )
    return np.array([faces.setdefault(face, len(faces)) for face in told])


class Night:
    """Keeps the jobs that are owed."""

    def __init__(self, panels: Sequence[Panel], layout: Layout, settings: Settings, light: Light) -> None:
        self._layout, self._settings, self._light = layout, settings, light
        self.assumed = assume(panels, layout, settings)
        self._alike = _alike(panels, settings)
        self.told = np.array([panel.tilt is not None for panel in panels]) | (settings.faces is Faces.SAME)
        """The owner has said how the panel lies."""
        self._owed: list[FitJob] = []

    def move_to(self, place: tuple[float, float]) -> None:
        self._settings = replace(self._settings, latitude=place[0], longitude=place[1])

    def summary(self, no_panel: Bools) -> Callable[[], Summary]:
        days = self._light.week.days(self._light.week.past)
        days.output[no_panel] = np.nan
        return partial(summarise, days, self._light.scale, self._layout, self._alike, judge.WEIGHTS)

    def begin(self, no_panel: Bools) -> None:
        """Owe both jobs, on the week as it is now."""
        week = self._light.week
        self._owed = [self.summary(no_panel)]
        if ((lit := week.days(week.past).output) > 0).any():
            clean = week.days(week.past, clean_only=True)
            self._owed.append(partial(fit, clean, lit, self.assumed, self._layout, self._settings))

    def due(self) -> FitJob | None:
        """Return a job that is owed, the judge's first, and count it as done."""
        return self._owed.pop(0) if self._owed else None
