"""Keeps the released names of modules that now live in a folder."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_FOLDERS = {
    "page": ("cards", "websocket"),
    "protect": ("blueprint_files",),
    "publish": ("devices", "events", "notices", "outlook_sensors", "pace"),
    "runtime": ("connect", "feed", "linked", "options", "snapshots", "storage"),
    "start": ("warm_start",),
}
_NEW_NAMES = {
    f"{__package__}.{name}": f"{__package__}.{folder}.{name}"
    for folder, names in _FOLDERS.items()
    for name in names
}


class OldNames:
    """An import hook that is asked last, and answers for these names alone."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        loader: Any = self
        return ModuleSpec(name, loader) if name in _NEW_NAMES else None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(_NEW_NAMES[module.__name__])
