"""Feeds the detector made-up days, with noise."""

import numpy as np

from custom_components.pv_pfd.core import Detector, Panel, Snapshot, Status

MIDNIGHT = 1_717_200_000.0


def sun(hour):
    return max(np.sin(np.pi * (hour - 6) / 12), 0.0)


class Watch:
    def __init__(self, panels=4, settings=None, step=60.0):
        self.panels = [Panel(f"P{at}") for at in range(panels)] if isinstance(panels, int) else panels
        self.detector = Detector(self.panels, settings)
        self.step, self.hour = step, 5.0
        self.random = np.random.default_rng(1)
        self.alerted, self.starts = np.zeros(len(self.panels), bool), []

    def until(self, hour, shares=1.0, alter=None, **readings):
        """Run to this hour with each panel giving its share of 150 W in full sun."""
        while self.hour < hour - 1e-9:
            noise = 1 + self.random.normal(0, 0.01, len(self.panels))
            power = np.round(150 * sun(self.hour % 24) * np.asarray(shares) * noise, 1)
            snapshot = Snapshot(
                MIDNIGHT + round(self.hour * 3600), alter(power) if alter else power, **readings
            )
            self.verdicts = self.detector.step(snapshot)
            self.starts += [
                (int(at), self.hour) for at in np.flatnonzero(self.verdicts.alert & ~self.alerted)
            ]
            self.alerted = self.verdicts.alert
            self.hour += self.step / 3600
        return self

    @property
    def statuses(self):
        return [Status(status).key for status in self.verdicts.status]

    @property
    def ever_alerted(self):
        return {panel for panel, _ in self.starts}
