"""What the manifest, pyproject.toml and the constraints must agree on."""

import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def test_the_manifest_and_the_package_have_one_version():
    manifest = json.loads((ROOT / "custom_components/pv_pfd/manifest.json").read_text(encoding="utf-8"))
    assert manifest["version"] == PROJECT["version"]


def test_the_package_pins_nothing_that_it_needs_to_run():
    operators = {each.operator for line in PROJECT["dependencies"] for each in Requirement(line).specifier}
    assert not operators & {"==", "===", "~="}


@pytest.mark.parametrize("python", ["3.13.0", "3.13.2", "3.14.2"])
def test_the_constraints_pin_every_requirement_and_a_stable_home_assistant(python):
    lines = (ROOT / f"constraints/{python}.txt").read_text(encoding="utf-8").splitlines()[1:]
    assert [line for line in lines if not re.fullmatch(r"[\w-]+==[\w.]+", line)] == []
    pins = dict(line.split("==") for line in lines)
    assert not Version(pins["homeassistant"]).is_prerelease

    extras = [line for extra in PROJECT["optional-dependencies"].values() for line in extra]
    for wanted in map(Requirement, PROJECT["dependencies"] + extras):
        if not wanted.marker or wanted.marker.evaluate({"python_full_version": python}):
            name = canonicalize_name(wanted.name)
            assert name in pins, "Run scripts/lock"
            assert pins[name] in wanted.specifier, "Run scripts/lock"


def test_old_names_of_modules_work_and_leave_the_import_system_alone():
    code = """
import importlib, sys
hooks = list(sys.meta_path)
from custom_components.pv_pfd.moved import NEW_NAMES
assert (sys.meta_path, "homeassistant" in sys.modules) == (hooks, False)
from custom_components.pv_pfd.storage import *
import custom_components.pv_pfd.options
assert DetectorStore and custom_components.pv_pfd.options.Options
for old, new in NEW_NAMES.items():
    old, new = importlib.import_module(f"custom_components.pv_pfd.{old}"), importlib.import_module(new)
    assert old.__all__ and all(getattr(old, name) is getattr(new, name) for name in old.__all__)
print(len(NEW_NAMES))
"""
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True) == "15\n"
