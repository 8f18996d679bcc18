"""Per-panel diagnosis. Needs numpy alone: no Home Assistant, no I/O and no clock."""

from .detector import STATE_VERSION, Detector, StateError
from .inputs import Method, Mode, Panel, Sensitivity, Settings, Snapshot, Topology, Unit
from .outlook.forecast import SkyChart
from .outlook.learner import Outlook
from .verdicts import Ageing, Fault, Loss, Reason, Risk, Status, Verdict, Verdicts

__all__ = [
    "STATE_VERSION",
    "Ageing",
    "Detector",
    "Fault",
    "Loss",
    "Method",
    "Mode",
    "Outlook",
    "Panel",
    "Reason",
    "Risk",
    "Sensitivity",
    "Settings",
    "SkyChart",
    "Snapshot",
    "StateError",
    "Status",
    "Topology",
    "Unit",
    "Verdict",
    "Verdicts",
]
