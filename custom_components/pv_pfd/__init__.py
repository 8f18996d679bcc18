"""Per-panel shading alerts and fault diagnosis for solar arrays.

The entry points are those of `start.lifecycle`. They are looked up on demand, so that `core` can be
imported without Home Assistant.
"""

import sys
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from .moved import NEW_NAMES, keep_old_names

_ENTRY_POINTS = f"{__name__}.start.lifecycle"

keep_old_names()


def __getattr__(name: str) -> Any:
    if name in NEW_NAMES:
        return import_module(NEW_NAMES[name])
    # `from . import const` asks here first, and so do tools that inspect a module.
    if name.startswith("_") or find_spec(f"{__name__}.{name}"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_ENTRY_POINTS), name)


if "homeassistant.loader" in sys.modules:
    # Home Assistant imports this package in a worker thread, but looks names up in its event loop.
    import_module(_ENTRY_POINTS)
