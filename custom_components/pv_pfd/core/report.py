"""Puts the method's findings and the loop's state into one verdict per panel."""

import numpy as np

from .arrays import Bools, Ints, first_of, flags, only, some, unknown
from .findings import Findings, StringFindings
from .protect.rests import Rests
from .protect.states import Phase
from .readings import Readings
from .verdicts import Fault, Loss, Reason, Risk, Status, Verdicts


class Report:
    """Remembers since when each verdict stands, and what an alert was raised on."""

    def __init__(self, count: int) -> None:
        self.status: Ints = np.full(count, -1, dtype=np.int64)
        self.since, self.alert_since, self.alert_actual, self.alert_expected = map(unknown, [count] * 4)
        self.alert = flags(count)
        self.risk: Ints = np.zeros(count, dtype=np.int64)
        self.loss: Ints = np.zeros(count, dtype=np.int64)
        self._standing: list[bytes] = []
        self._no_strings = StringFindings(np.zeros(count, dtype=np.int64), flags(count), unknown(count))

    def write(
        self, readings: Readings, findings: Findings, loop: Rests, overheating: Bools, paused: Bools
    ) -> Verdicts:
        alert, time = loop.alert, readings.unix_time
        since = actual = expected = next_test = unknown(len(alert))
        if some(alert):
            self._keep_cause(readings, findings, alert)
            since, actual = only(alert, self.alert_since), only(alert, self.alert_actual)
            expected = only(alert, self.alert_expected)
            next_test = only(loop.phase == Phase.RESTING, loop.rest_until + (time - readings.now))
        self.alert = alert
        reason, strings = _reason(readings, findings, loop), findings.strings or self._no_strings
        shaded = alert | (paused & findings.shaded)
        fault = np.where(findings.backflow, Fault.REVERSE_CURRENT, strings.fault)
        no_output = findings.no_output | (findings.backflow & (reason == Reason.ZERO_OUTPUT))
        grounds = (reason, overheating, fault, strings.isolate, alert, shaded, self.loss, no_output)
        # Most steps change nothing that the status depends on.
        if (standing := [each.tobytes() for each in (*grounds, findings.weak)]) != self._standing:
            self._standing = standing
            status = first_of(
                [
                    (overheating, Status.OVERHEATING),
                    (strings.fault == Fault.GROUND_FAULT, Status.GROUND_FAULT),
                    (strings.fault == Fault.OPEN_WIRE, Status.OPEN_WIRE),
                    (strings.fault == Fault.SHORT_CIRCUIT, Status.SHORT_CIRCUIT),
                    (strings.isolate, Status.CUT_OFF),
                    ((reason >= Reason.RESTING) & (reason <= Reason.SWITCHED_OFF), Status.CUT_OFF),
                    ((reason == Reason.NO_READING) | (reason == Reason.FROZEN), Status.NO_DATA),
                    (reason == Reason.NOT_A_PANEL, Status.NO_DATA),
                    ((reason == Reason.CHARGER_LIMITED) | (reason == Reason.LIMIT_INFERRED), Status.LIMITED),
                    (alert & (self.loss >= Loss.STEP), Status.BYPASSED),
                    (shaded, Status.SHADED),
                    (reason == Reason.LOW_LIGHT, Status.LOW_LIGHT),
                    (no_output, Status.NO_OUTPUT),
                    (findings.weak, Status.WEAK),
                    (reason == Reason.OPEN_CIRCUIT, Status.LIMITED),
                ],
                Status.OK,
            )
            self.since = np.where(status == self.status, self.since, time)
            self.status = status
        return Verdicts(
            status=self.status,
            reason=reason,
            since=self.since,
            actual=readings.output,
            expected=findings.expected,
            alert=alert,
            alert_since=since,
            alert_actual=actual,
            alert_expected=expected,
            next_test=next_test,
            reconnect=loop.phase == Phase.AWAITING,
            risk=np.where(overheating, Risk.HIGH, self.risk * alert),
            loss=self.loss * alert,
            no_output=findings.no_output,
            weak=findings.weak,
            overheating=overheating,
            fault=fault,
            isolate=strings.isolate,
            rank=strings.rank,
        )

    def _keep_cause(self, readings: Readings, findings: Findings, alert: Bools) -> None:
        seen = alert & findings.shaded & (findings.expected > readings.output)
        raised = seen & ~self.alert
        self.alert_since = np.where(
            raised | (alert & np.isnan(self.alert_since)), readings.unix_time, self.alert_since
        )
        self.alert_actual = np.where(raised, readings.output, self.alert_actual)
        self.alert_expected = np.where(raised, findings.expected, self.alert_expected)
        self.risk = np.where(seen, findings.risk, self.risk)
        self.loss = np.where(seen, findings.loss, self.loss)


def _reason(readings: Readings, findings: Findings, loop: Rests) -> Ints:
    """Put the loop's reason before the method's, unless that is graver."""
    own_reason = loop.reason(readings.now)
    if not np.count_nonzero(own_reason):
        return findings.reason
    # With the whole source gone, a vanished output is no sign of a cut-off.
    blind = np.isnan(readings.output).all() & ~loop.relay_open
    # At night nothing shows whether a panel is back, unless its relay does.
    unseen = (loop.phase == Phase.AWAITING) & findings.dark & ~loop.relay_open
    reason = np.where((own_reason == Reason.NONE) | blind | unseen, findings.reason, own_reason)
    graver = (findings.reason == Reason.LOW_LIGHT) | (findings.reason == Reason.NO_READING)
    return np.where((reason == Reason.SETTLING) & graver, findings.reason, reason)
