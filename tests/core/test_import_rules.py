"""The direction of flow, held by what each layer may import."""

import ast
import sys
from importlib.util import resolve_name
from pathlib import Path

ROOT = Path(__file__).parents[2]
PACKAGE = "custom_components.pv_pfd"


def imports(folder, but=None):
    found = set()
    for file in (ROOT / folder).rglob("*.py"):
        if file.name == but:
            continue
        package = ".".join(file.relative_to(ROOT).parts[:-1])
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                found.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                found.add(resolve_name("." * node.level + (node.module or ""), package))
    assert found
    return found


def test_the_core_needs_numpy_alone_and_has_no_clock_or_io():
    outside = {
        name.split(".")[0]
        for name in imports("custom_components/pv_pfd/core")
        if f"{PACKAGE}.core" not in name
    }
    assert outside - sys.stdlib_module_names == {"numpy"}
    assert not outside & {"asyncio", "datetime", "io", "logging", "os", "pathlib", "socket", "time"}


def test_protocol_sources_know_neither_home_assistant_nor_the_diagnosis():
    names = imports("custom_components/pv_pfd/sources", but="entities.py")
    assert not [name for name in names if name.startswith(("homeassistant", f"{PACKAGE}.core."))]


def test_what_hacs_installs_does_not_need_the_lab():
    assert not [
        name for name in imports("custom_components") if name.startswith(("pv_pfd_lab", "pvlib", "scipy"))
    ]
