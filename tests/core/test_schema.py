"""The saved state holds what it is said to hold."""

import json
from dataclasses import replace

import numpy as np
import pytest

from custom_components.pv_pfd.core import Detector, Panel, Settings, StateError, Topology
from custom_components.pv_pfd.core.schema import PARTS

from .test_untidy import days
from .watching import Watch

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
