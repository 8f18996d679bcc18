"""Per-panel diagnosis. Needs numpy alone: no Home Assistant, no I/O and no clock."""

from .detector import Detector
from .fit.description import Learned
from .inputs import Faces, Method, Mode, Panel, Sensitivity, Settings, Snapshot, Topology, Unit
from .night import FitJob
from .outlook.forecast import SkyChart
from .outlook.learner import Outlook
from .protect.protection import Protection
from .protect.terms import Choices, CutOn, Duty, Guard, Trouble, Wiring
from .schema import STATE_VERSION, StateError
from .verdicts import Ageing, Fault, Loss, Reason, Risk, Status, Verdict, Verdicts

__all__ = [
    "STATE_VERSION",
    "Ageing",
    "Choices",
    "CutOn",
    "Detector",
    "Duty",
    "Faces",
    "Fault",
    "FitJob",
    "Guard",
    "Learned",
    "Loss",
    "Method",
    "Mode",
    "Outlook",
    "Panel",
    "Protection",
    "Reason",
    "Risk",
    "Sensitivity",
    "Settings",
    "SkyChart",
    "Snapshot",
    "StateError",
    "Status",
    "Topology",
    "Trouble",
    "Unit",
    "Verdict",
    "Verdicts",
    "Wiring",
]
