"""However the project is installed, it finds the judge's weights and gives the same alerts."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from pv_pfd_lab.cli import main

ROOT = Path(__file__).parents[2]
LOG = str(ROOT / "tests/data/field/shapes/pair-shaded-from-dawn.csv")
INTEGRATION = "custom_components/pv_pfd"
REPLAY = "from pv_pfd_lab.cli import main; main(['replay', sys.argv[1], '--json'])"
CORE_ALONE = """
import csv, datetime, json
sys.modules["pv_pfd_lab"] = None
from custom_components.pv_pfd.core import Detector, Panel, Snapshot
detector, episodes, was = Detector([Panel("P1"), Panel("P2")]), [], False
for row in csv.DictReader(open(sys.argv[1])):
    time = datetime.datetime.fromisoformat(row["time"] + "Z").timestamp()
    alert = detector.step(Snapshot(time, [float(row[f"P{at} power (W)"]) for at in (1, 2)])).alert
    if alert.any() and not was:
        episodes.append({"panel": f"P{alert.argmax() + 1}", "start": row["time"]})
    was = alert.any()
print(json.dumps({"episodes": episodes}))
"""


def alerts(printed):
    return [(each["panel"], each["start"]) for each in json.loads(printed)["episodes"]]


@pytest.fixture
def expected(capsys):
    assert main(["replay", LOG, "--json"]) == 0
    found = alerts(capsys.readouterr().out)
    assert found
    return found


def run_from(folder, code):
    """Run code on the copy in this folder, and make sure that no other copy has answered."""
    script = f"""import sys; sys.path.insert(0, {str(folder)!r})
{code}
ours = [each for name, each in sys.modules.items() if name.startswith(("pv_pfd_lab", "custom_components."))]
assert all(each.__file__.startswith(sys.path[0]) for each in ours if hasattr(each, "__file__"))"""
    return alerts(subprocess.check_output([sys.executable, "-I", "-c", script, LOG], cwd=folder))


def test_the_folder_that_hacs_copies_needs_nothing_beside_it(tmp_path, expected):
    shutil.copytree(ROOT / INTEGRATION, tmp_path / INTEGRATION)
    assert run_from(tmp_path, CORE_ALONE) == expected


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_package_gives_the_same_alerts(tmp_path, expected, source):
    uv, site = [sys.executable, "-m", "uv", "--quiet"], tmp_path / "site"
    if source == "wheel":
        subprocess.run([*uv, "build", "--wheel", "--out-dir", tmp_path, ROOT], check=True)
        package = next(tmp_path.glob("*.whl"))
    elif (ROOT / ".git").exists():
        commit = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=ROOT, text=True).strip()
        package = f"git+{ROOT.as_uri()}@{commit}"
    else:
        pytest.skip("This copy of the project has no history")
    install = ["pip", "install", "--python", sys.executable, "--no-deps", "--target", site, package]
    subprocess.run([*uv, *install], check=True)
    assert run_from(site, REPLAY) == expected
    assert (site / INTEGRATION / "www/pv-pfd-page.js").exists()
