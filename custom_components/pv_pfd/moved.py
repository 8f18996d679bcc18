"""Keeps the released names of modules that now live in a folder."""

import sys
from importlib import import_module
from types import ModuleType
from typing import Any

_FOLDERS = {
    "page": ("cards", "websocket"),
    "protect": ("blueprint_files",),
    "publish": ("devices", "events", "notices", "outlook_sensors", "pace"),
    "runtime": ("connect", "feed", "linked", "options", "snapshots", "storage"),
    "start": ("warm_start",),
}
NEW_NAMES = {name: f"{__package__}.{folder}.{name}" for folder, names in _FOLDERS.items() for name in names}


class _StandIn(ModuleType):
    """Imports the module that it stands for only when it is used, as that may need Home Assistant."""

    def __getattr__(self, name: str) -> Any:
        # Tools ask every loaded module for such names as its file.
        if name.startswith("__") and name != "__all__":
            raise AttributeError(name)
        module = import_module(NEW_NAMES[self.__name__.rpartition(".")[2]])
        return (
            [each for each in vars(module) if each[0] != "_"] if name == "__all__" else getattr(module, name)
        )


def keep_old_names() -> None:
    """Enter a stand-in for each among the loaded modules, where an import looks first."""
    for name in NEW_NAMES:
        sys.modules[f"{__package__}.{name}"] = _StandIn(f"{__package__}.{name}")
