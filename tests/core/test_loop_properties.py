"""Whatever the readings, the simplest automation leaves no panel cut off for long."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.pv_pfd.core import Detector, Method, Panel, Settings, Snapshot

READING = st.sampled_from([0.0, 3.0, 40.0, 95.0, 100.0, 1e9, np.nan])
SPELL = st.tuples(st.lists(READING, min_size=3, max_size=3), st.integers(1, 12))


@settings(max_examples=30, derandomize=True, deadline=None, database=None)
@given(st.lists(SPELL, min_size=4, max_size=12), st.sampled_from(Method), st.booleans())
def test_no_rest_outlasts_the_longest_and_night_releases_all(spells, method, relay_known):
    detector = Detector([Panel(name) for name in "abc"], Settings(method))
    cut, cut_for, time = np.zeros(3, bool), np.zeros(3), 0.0
    for powers, steps in [([100.0] * 3, 3), ([40.0, 100.0, 100.0], 4), *spells, ([0.0] * 3, 4)]:
        for _ in range(steps):
            time += 300
            power = np.where(cut, 0.0, np.array(powers) * (1 + time % 900 / 1e5))
            cut = detector.step(Snapshot(time, power, connected=~cut if relay_known else None)).alert
            cut_for = (cut_for + 300) * cut
            assert cut_for.max() <= 2 * 3600 + 600
    assert not cut.any()
