"""Adds up what shade and cutting off cost each panel."""

import numpy as np

from ..arrays import HOUR, Bools, Floats, only, otherwise, some
from ..findings import ALLOWANCE, Comparison, Findings
from ..layout import Layout
from ..verdicts import Risk


class Costs:
    """A suspected loss is held back, and counts from its start once the shade is confirmed."""

    def __init__(self, layout: Layout) -> None:
        count, self._layout = layout.count, layout
        self.lost: Floats = np.zeros(count)
        self.given_up: Floats = np.zeros(count)
        self.exposure: Floats = np.zeros(count)
        self.suspected_loss: Floats = np.zeros(count)
        self.suspected_exposure: Floats = np.zeros(count)

    def observe(
        self, panels: Comparison, findings: Findings, foreseen: Bools, cut_off: Bools, elapsed: float
    ) -> tuple[Floats, Floats]:
        """Return what this step adds to the energy lost, and to that given up."""
        hours, confirmed = elapsed / HOUR, findings.shaded | foreseen
        counted = confirmed | panels.suspected
        if not some(counted | cut_off):
            self.suspected_loss, self.suspected_exposure, nothing = np.zeros((3, len(counted)))
            return nothing, nothing
        # An alert leans towards a low reference. A count must not, so it goes by what the clear panels give.
        clear = only(
            (panels.shortfall < ALLOWANCE) & (panels.shortfall > -1) & ~confirmed, 1 - panels.shortfall
        )
        usual = otherwise(self._layout.median(clear), 1.0)
        # While the battery takes no more, what one panel lacks another makes up.
        due = otherwise(panels.reference * panels.unshaded, 0.0) * hours * (not panels.limited)
        given_up = due * usual * cut_off
        self.given_up = self.given_up + given_up

        at_risk = (panels.shortfall > ALLOWANCE) & (findings.risk == Risk.HIGH)
        self.suspected_loss = (
            self.suspected_loss + due * otherwise(panels.shortfall + usual - 1, 0.0)
        ) * counted
        self.suspected_exposure = (self.suspected_exposure + hours * at_risk) * counted
        lost = np.maximum(self.suspected_loss, 0) * confirmed
        self.lost = self.lost + lost
        self.suspected_loss -= lost
        self.exposure = self.exposure + self.suspected_exposure * findings.shaded
        self.suspected_exposure *= ~findings.shaded
        return lost, given_up
