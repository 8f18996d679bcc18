"""Per-panel diagnosis. Needs numpy alone: no Home Assistant, no I/O and no clock."""

from .detector import STATE_VERSION, Detector, StateError
from .inputs import Method, Mode, Panel, Sensitivity, Settings, Snapshot, Topology, Unit
from .verdicts import Fault, Loss, Reason, Risk, Status, Verdict, Verdicts

__all__ = [
    "STATE_VERSION",
    "Detector",
    "Fault",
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
    "Topology",
    "Unit",
    "Verdict",
    "Verdicts",
]
