"""What a panel's status says about its protection, and about whom its alert was raised against."""

from typing import NamedTuple

from ..core import Detector, Duty, Guard, Reason, Verdicts
from ..core.protect.terms import positions
from .protector import Protector


class Facts(NamedTuple):
    """Times are Unix times, and peers are positions in the array."""

    switch: str | None
    duty: Duty | None
    guard: Guard
    paused_until: float | None
    not_shade_at: float | None
    peers: tuple[int, ...]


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
        made_for = core.reviews, alerted, paused.tobytes(), dict(said)
        if made_for != self._made_for:
            sound = (verdicts.reason == Reason.NONE) & ~verdicts.alert
            self._peers = {
                at: self._peers.get(at) or tuple(each for each in detector.witnesses(at) if sound[each])
                for at in alerted
            }
            self._made_for, self._facts = made_for, []
            for at, (panel, until) in enumerate(zip(detector.panels, map(float, paused), strict=True)):
                switch = core.switch_of(at)
                key, duty = (switch.wiring.key, switch.duty) if switch else (None, None)
                peers = self._peers.get(at, ())
                self._facts.append(Facts(key, duty, core.guard(at), until or None, said.get(panel.id), peers))
        return self._facts
