"""The direction of flow, held by what each layer may import."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

ROOT = Path(__file__).parents[2]
PACKAGE = "custom_components.pv_pfd"


def imports(folder, but=None):
    found = set()
    for file in (ROOT / folder).rglob("*.py") if (ROOT / folder).is_dir() else [ROOT / f"{folder}.py"]:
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


# Each of these imports only what comes before it. All else is above them, and `start` is on top.
LAYERS = ["const", "compat", "core", "sources", "recording", "runtime", "protect", "coordinator", "actions"]


def parts_used_by(part):
    names = imports(f"custom_components/pv_pfd/{part}")
    return {name.split(".")[2] for name in names if name.startswith(f"{PACKAGE}.")} - {part}


def test_the_parts_import_each_other_one_way():
    for at, part in enumerate(LAYERS):
        assert parts_used_by(part) <= set(LAYERS[:at]), part
    folder = ROOT / "custom_components/pv_pfd"
    parts = {file.relative_to(folder).parts[0].removesuffix(".py") for file in folder.rglob("*.py")}
    TopologicalSorter({part: parts_used_by(part) for part in parts}).prepare()
    assert [part for part in parts if "start" in parts_used_by(part)] == []


def run(code):
    return subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT, check=True, capture_output=True, text=True
    ).stdout.split()


def test_the_command_and_the_core_load_without_home_assistant():
    loaded = run(f"import sys, pv_pfd_lab.cli, {PACKAGE}.core; print(*sys.modules)")
    assert f"{PACKAGE}.core" in loaded
    assert not {"homeassistant", "openpyxl", "pandas", "pvlib", "scipy"} & set(loaded)


def test_home_assistant_has_nothing_left_to_import_in_its_event_loop():
    late = run(
        f"import sys, homeassistant.core, homeassistant.loader, {PACKAGE} as package\n"
        "before = set(sys.modules)\n"
        "package.CONFIG_SCHEMA, package.PLATFORMS, package.async_setup, package.async_setup_entry\n"
        "assert not hasattr(package, 'setup')\n"
        "print(*set(sys.modules) - before)"
    )
    assert not late


def test_modules_that_moved_keep_their_released_names():
    same = run(
        f"from {PACKAGE}.options import Options\n"
        f"from {PACKAGE} import storage\n"
        f"from {PACKAGE}.runtime import options, storage as moved\n"
        "print(Options is options.Options, storage is moved)"
    )
    assert same == ["True", "True"]
