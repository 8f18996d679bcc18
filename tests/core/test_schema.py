"""The saved state holds what it is said to hold."""

import json
from dataclasses import replace

import numpy as np
import pytest

from custom_components.pv_pfd.core import Detector, Panel, Settings, Snapshot, StateError, Status, Topology
from custom_components.pv_pfd.core.schema import PARTS

from .test_untidy import days
from .watching import MIDNIGHT, Watch

# Worked out again at the next step or fit, or meant to start from nothing.
NOT_SAVED = {
    *(("light", name) for name in ("level", "full_sun", "full_output", "idle_output")),
    ("freshness", "step"),
    ("sizes", "nominal"),
    ("coverage", "whole"),
}


def test_every_public_table_of_every_part_is_in_the_schema():
    parts = {}
    for topology in Topology:
        parts |= Detector([Panel("a"), Panel("b")], Settings(topology=topology))._memories
    held = {
        (name, attribute)
        for name, owner in parts.items()
        for attribute, value in vars(owner).items()
        if isinstance(value, np.ndarray) and not attribute.startswith("_")
    }
    named = {
        (name, each)
        for name, part in PARTS.items()
        for each in (*part.per_panel.values(), *part.shared.values())
    }
    assert held - NOT_SAVED == named


@pytest.fixture(scope="module")
def watch():
    return days(Watch(step=900), 2, shares=np.array([1, 1, 1, 0.5]))


def reopened(watch, **changed):
    detector = Detector([replace(watch.panels[3], **changed), *watch.panels[:3]])
    detector.load(json.loads(json.dumps(watch.detector.dump(), allow_nan=False)))
    return detector.learned[0]


def test_the_history_outlives_a_restart_and_a_new_rating_but_not_new_hardware(watch):
    assert [
        reopened(watch, **each).size for each in ({}, {"rated_power": 80}, {"tilt": 3, "azimuth": 9})
    ] == (pytest.approx([0.5] * 3, abs=0.02))
    assert reopened(watch, hardware="another").size == pytest.approx(1, abs=0.05)


def test_a_part_with_a_name_missing_is_refused(watch):
    saved = watch.detector.dump()
    del saved["parts"]["costs"]["lost"]
    with pytest.raises(StateError, match="lost"):
        Detector(watch.panels).load(saved)


NO_ONSET = pytest.param(0, marks=pytest.mark.xfail(reason="the judge has not seen the shadow come"))


@pytest.mark.parametrize("onset", [1, NO_ONSET])
def test_opening_leaves_the_fit_to_a_caller_who_runs_it_and_judges_meanwhile(watch, onset):
    detector = Detector(watch.panels, fits_inline=False)
    detector.load(watch.detector.dump())
    assert [each.days for each in detector.learned] == [0] * 4
    for minute in range(10):
        power = np.array([130 if minute < onset else 60, 130, 130, 65]) + minute / 10
        verdicts = detector.step(Snapshot(MIDNIGHT + 60 * 3600 + 60 * minute, power))
    # The last panel is known to be half the size.
    assert list(verdicts.alert) == [True, False, False, False]
    detector.adopt(detector.due_fit()())
    assert (all(each.days > 0 for each in detector.learned), detector.due_fit()) == (True, None)


def test_a_state_opens_after_every_panel_was_relearned_in_the_dark(watch):
    detector, restarted = Detector(watch.panels), Detector(watch.panels)
    detector.load(watch.detector.dump())
    for at in range(4):
        detector.relearn(at)
    restarted.load(json.loads(json.dumps(detector.dump(), allow_nan=False)))
    verdicts = restarted.step(Snapshot(MIDNIGHT + 47 * 3600, np.zeros(4)))
    assert (set(verdicts.status), [each.days for each in restarted.learned]) == ({Status.LOW_LIGHT}, [0] * 4)
