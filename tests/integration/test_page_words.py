"""The page has a sentence for everything that the integration can tell it."""

import json
import re
from pathlib import Path

from custom_components.pv_pfd.core import Reason
from custom_components.pv_pfd.core.protect.switch_test import Result
from custom_components.pv_pfd.protect.summary import Gap

ROOT = Path(__file__).parents[2]
SOURCE = ROOT / "frontend/src"


def test_every_state_cause_result_and_bad_cell_has_a_phrase():
    edits = (ROOT / "custom_components/pv_pfd/page/edits.py").read_text(encoding="utf-8")
    faults = re.findall(r'(?:_CellError\(|panel, "name", )"(\w+)"\)', edits)
    assert {"no_rating", "name_taken"} < set(faults)
    kinds = {"gap": Gap, "result": Result, "bad": faults}
    needed = {f"{kind}_{value}" for kind, values in kinds.items() for value in values}
    assert not needed - json.loads((SOURCE / "strings/en.json").read_text(encoding="utf-8")).keys()


def test_every_reason_for_not_judging_is_explained():
    code = (SOURCE / "panel/verdict.ts").read_text(encoding="utf-8")
    explained = {*re.findall(r'(\w+): "why_', code), *re.findall(r'reason === "(\w+)"', code)}
    # A panel with no reading is explained by its status.
    assert {reason.key for reason in Reason} - explained == {"none", "no_reading"}
