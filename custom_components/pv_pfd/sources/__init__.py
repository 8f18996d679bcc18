"""Readers of panels, one per protocol. All give the same readings, and none diagnoses."""

from .errors import CertificateChangedError, LoginError, SourceError
from .model import Channel, Gauge, Inventory, Lock, Quantity, Reading, Sample, Source, Switch

__all__ = [
    "CertificateChangedError",
    "Channel",
    "Gauge",
    "Inventory",
    "Lock",
    "LoginError",
    "Quantity",
    "Reading",
    "Sample",
    "Source",
    "SourceError",
    "Switch",
]
