"""Judges the modules of series strings. A group is a string, listed from its positive end."""

import numpy as np

from ..arrays import Bools, Floats, Ints, first_of, flags, only, otherwise
from ..findings import Findings, Situation, StringFindings
from ..inputs import Method, Settings
from ..layout import Layout
from ..readings import Readings
from ..verdicts import Fault, Loss, Reason, Risk
from .faults import CONFIRM_AFTER, ConfirmedFaults
from .isolation import Isolation, is_severe
from .load import Load
from .published import published_faults
from .signs import snapshot_faults
from .standing import Standing, reference_voltage

_ABOVE_REFERENCE = 0.15
_DARK_UNDER = 5.0
_FLOWING = 0.3
# A missing module moves the inverter's voltage, and with it the other modules' along their curves.
_DOUBT_BESIDE_FAULT = 0.05
_STEP_LOSS = 0.75


def _near_top(count: int) -> int:
    """Return the rank of a working module: high, since most may be faulty, but never a lone outlier's."""
    return 0 if count < 3 else max(1, int(count * _ABOVE_REFERENCE))


class StringMethod:
    """`paper` takes each snapshot as it comes. `robust` averages, and learns each module's usual place."""

    def __init__(self, layout: Layout, settings: Settings) -> None:
        self._layout = layout
        self._published = settings.method is Method.PAPER
        self._confirmed, self._standing, self._load = (
            ConfirmedFaults(layout.count),
            Standing(layout),
            Load(layout),
        )
        self.isolation = Isolation(
            layout.count, 0 if self._published else CONFIRM_AFTER, settings.ground_fault_returns
        )
        self.memories: dict[str, object] = {
            "string_faults": self._confirmed,
            "standing": self._standing,
            "load": self._load,
            "isolation": self.isolation,
        }

    def judge(self, readings: Readings, situation: Situation) -> Findings:
        layout, voltage, isolation, standing = self._layout, readings.voltage, self.isolation, self._standing
        working = layout.ranked(only(voltage > _DARK_UNDER, voltage), _near_top)
        # Sensors that their modules power say nothing at night, which no current may contradict.
        dark = np.isnan(working) & ~(layout.highest(readings.current) > _FLOWING)
        unloaded, first_start = self._load.observe(readings, layout.upper_median(voltage), dark)
        lit_voltage = only(working > 0, voltage)
        if self._published:
            look = confirmed = published_faults(layout, readings) * ~np.isnan(lit_voltage)
        else:
            look = snapshot_faults(layout, readings, working)
            self._confirmed.observe(readings.now, look * ~isolation.isolated, lit_voltage)
            confirmed = self._confirmed.fault * ~isolation.isolated
        isolation.step(readings, confirmed * ~situation.absent, is_severe(look))
        fault: Ints = np.where(isolation.fault > 0, isolation.fault, confirmed * ~situation.absent)

        downed = layout.tally(is_severe(look)) > 0
        in_string = ~(isolation.isolated | situation.absent | downed | unloaded)
        reference = reference_voltage(layout, only(in_string & (look == Fault.NONE), lit_voltage))
        judged = in_string & (look == Fault.NONE) & (layout.tally(in_string & (lit_voltage > 0)) > 1)
        standing.relearn(first_start)
        disturbed = np.full(layout.count, _DOUBT_BESIDE_FAULT * ((look > 0) | isolation.isolated).any())
        standing.observe(readings.now, only(judged & ~downed.any(), voltage / reference), disturbed)

        bypassed = (fault == Fault.BYPASSED) & ~dark
        shaded = bypassed if self._published else bypassed | standing.shaded
        return Findings(
            expected=only(in_string, reference),
            reason=first_of(
                [
                    (isolation.isolated, Reason.ISOLATED),
                    (dark, Reason.LOW_LIGHT),
                    (np.isnan(voltage), Reason.NO_READING),
                    (downed & (fault == Fault.NONE), Reason.STRING_FAULT),
                    (unloaded & ~downed, Reason.OPEN_CIRCUIT),
                ],
                Reason.NONE,
            ),
            shaded=shaded,
            cleared=judged & ~shaded & (standing.cleared | self._published),
            dark=dark | (unloaded & ~bypassed),
            no_output=flags(layout.count),
            weak=fault == Fault.WEAK if self._published else standing.weak,
            loss=self._loss(bypassed, voltage / reference),
            risk=first_of([(shaded, Risk.HIGH)], Risk.NONE),
            strings=StringFindings(
                np.where(fault == Fault.WEAK, Fault.NONE, fault), isolation.isolated, standing.rank
            ),
        )

    def _loss(self, bypassed: Bools, ratio: Floats) -> Ints:
        return first_of([(bypassed, Loss.TOTAL), (otherwise(ratio, 1.0) < _STEP_LOSS, Loss.STEP)], Loss.SMALL)

    def forget_shade(self, panels: Bools) -> None:
        self._standing.forget_shade(panels)
