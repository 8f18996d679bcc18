"""What a panel's status says about its protection, and about whom its alert was raised against."""

from typing import NamedTuple

from ..core import Detector, Duty, Guard, Reason, Verdicts
from ..core.protect.switch import Switch
from ..core.protect.terms import positions
from .protector import Protector
from .summary import Gap


class Facts(NamedTuple):
    """Times are Unix times, and peers are positions in the array."""

    switch: str | None
    duty: Duty | None
    guard: Guard
    paused_until: float | None
    not_shade_at: float | None
    peers: tuple[int, ...]
    gap: Gap | None
    switch_is: str | None
    """What the switch did, whatever it was asked."""
    cut_for: str | None


class FactsKeeper:
    """Works the facts out again only when they may have changed."""

    def __init__(self, protector: Protector, detector: Detector) -> None:
        self._protector, self._detector = protector, detector
        self._facts: list[Facts] = []
        self._made_for: object = None
        self._peers: dict[int, tuple[int, ...]] = {}

    def read(self, verdicts: Verdicts, now: float) -> list[Facts]:
        core, detector, said = self._protector.core, self._detector, self._protector.not_shade_at
        if said:
            standing = {detector.panels[at].id for at in positions(detector.excused_until > now)}
            for worn_off in said.keys() - standing:
                del said[worn_off]
        alerted, paused = (
            positions(verdicts.alert),
            core.paused_until * (core.paused_until > now),
        )
        summary = self._protector.summary
        made_for = summary, core.reviews, alerted, paused.tobytes(), dict(said)
        if made_for != self._made_for:
            sound = (verdicts.reason == Reason.NONE) & ~verdicts.alert
            self._peers = {
                at: self._peers.get(at) or tuple(each for each in detector.witnesses(at) if sound[each])
                for at in alerted
            }
            self._made_for, self._facts = made_for, []
            for at, (panel, until) in enumerate(zip(detector.panels, map(float, paused), strict=True)):
                switch, guard = core.switch_of(at), core.guard(at)
                cause = "overheating" if verdicts.overheating[at] else "shade" if at in self._peers else None
                self._facts.append(
                    Facts(
                        switch.wiring.key if switch else None,
                        switch.duty if switch else None,
                        guard,
                        until or None,
                        said.get(panel.id),
                        self._peers.get(at, ()),
                        summary.gaps[at],
                        _position(switch, bool(core.lit[at])),
                        (cause or "neighbour") if guard is Guard.CUT_OFF else None,
                    )
                )
        return self._facts


def _position(switch: Switch | None, producing: bool) -> str | None:
    if switch is None or switch.closed is None:
        return None
    return "closed" if switch.closed or (producing and switch.stuck) else "open"
