"""Per-panel diagnosis. Needs numpy alone: no Home Assistant, no I/O and no clock."""

from .detector import STATE_VERSION, Detector, StateError
from .inputs import Method, Mode, Panel, Sensitivity, Settings, Snapshot, Unit
from .verdicts import Loss, Reason, Risk, Status, Verdict, Verdicts

__all__ = [
    "STATE_VERSION",
    "Detector",
    "Loss",
    "Method",
    "Mode",
    "Panel",
    "Reason",
    "Risk",
    "Sensitivity",
    "Settings",
    "Snapshot",
    "StateError",
    "Status",
    "Unit",
    "Verdict",
    "Verdicts",
]
