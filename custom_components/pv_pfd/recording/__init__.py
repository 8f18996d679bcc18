"""An array's last day or two, which goes into the diagnostics download and which `pv-pfd replay` reads."""

from .recorder import Recorder

__all__ = ["Recorder"]
