"""What the manifest, pyproject.toml and the constraints must agree on."""

import json
import re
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
