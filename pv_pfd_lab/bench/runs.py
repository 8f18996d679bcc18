"""Runs the detector through a world's days with nothing switched, and keeps all that it said."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from custom_components.pv_pfd.core import Detector, Faces, Outlook, Verdicts
from custom_components.pv_pfd.core.arrays import Bools, Floats

from ..sim.regulators import Operation
from ..sim.sensors import Sensors
from ..sim.world import Day, World


@dataclass(frozen=True, slots=True)
class WatchedDay:
    """The truth, the readings and the verdicts of one day."""

    day: Day
    state: Operation
    output: Floats
    verdicts: list[Verdicts]
    outlooks: list[Outlook]

    @property
    def alert(self) -> Bools:
        return np.array([verdicts.alert for verdicts in self.verdicts])


def watch(
    world: World, days: int, interval: float | None = None, faces: Faces = Faces.SAME
) -> Iterator[WatchedDay]:
    """Yield each day as one detector with default settings saw it, starting from nothing."""
    detector = Detector(
        [panel.declared for panel in world.array.panels], replace(world.settings, faces=faces)
    )
    sensors = Sensors(world)
    for day in world.days(days, interval):
        state = day.operate()
        snapshots = [sensors.read(day, row, state, row) for row in range(len(day.ticks))]
        output = np.array([snapshot.current if day.pwm else snapshot.power for snapshot in snapshots])
        said = [(detector.step(snapshot), detector.outlook) for snapshot in snapshots]
        yield WatchedDay(day, state, output, [each for each, _ in said], [each for _, each in said])
