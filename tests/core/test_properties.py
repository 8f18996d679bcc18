"""What holds for the core and the cut-off loop, whatever the readings."""

import json

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from custom_components.pv_pfd.core import Detector, Method, Panel, Settings, Snapshot, Status, Topology, Unit

READING = st.sampled_from([0.0, 3.0, 40.0, 95.0, 100.0, 1e9, np.nan])
SPELLS = st.lists(
    st.tuples(st.lists(READING, min_size=3, max_size=3), st.integers(1, 12)), min_size=4, max_size=12
)
ANYTHING = st.lists(st.floats() | st.floats(0, 200), min_size=3, max_size=3)
NOON = 1_718_971_200.0


def three(method=Method.ROBUST, unit=Unit.WATT, **settings):
    return Detector(
        [Panel(name, unit) for name in "abc"], Settings(method, latitude=45, longitude=0, **settings)
    )


def readings(spells):
    """Yield a time and three outputs, starting with a shadow on the first panel. They never stand still."""
    time = NOON - 4 * 3600
    for powers, steps in [([100.0] * 3, 3), ([40.0, 100.0, 100.0], 4), *spells]:
        for _ in range(steps):
            time += 300
            yield time, np.array(powers) * (1 + time % 900 / 1e5)


@given(SPELLS, st.sampled_from(Method), st.booleans())
def test_no_rest_outlasts_the_longest_and_night_releases_all(spells, method, relay_known):
    detector, cut, cut_for = three(method), np.zeros(3, bool), np.zeros(3)
    for time, power in readings([*spells, ([0.0] * 3, 4)]):
        cut = detector.step(
            Snapshot(time, np.where(cut, 0.0, power), connected=~cut if relay_known else None)
        ).alert
        cut_for = (cut_for + 300) * cut
        assert cut_for.max() <= 2 * 3600 + 600
    assert not cut.any()


@given(SPELLS, st.integers(7, 60))
def test_a_restart_keeps_every_alert_and_its_retest(spells, restart_at):
    detector, cut = three(), np.zeros(3, bool)
    for time, power in list(readings(spells))[:restart_at]:
        before = detector.step(Snapshot(time, np.where(cut, 0.0, power), connected=~cut))
        cut = before.alert
    saved, restarted = json.loads(json.dumps(detector.dump(), allow_nan=False)), three()
    restarted.load(saved)
    assert restarted.dump() == saved
    restarted.hold_alerts(time, 30)
    after = restarted.step(Snapshot(time + 1, connected=~cut))
    assert (after.alert >= cut).all()
    resting = before.next_test > 0
    assert list(after.next_test[resting]) == list(before.next_test[resting])


@given(SPELLS, st.permutations(range(3)))
def test_the_order_of_the_panels_changes_nothing(spells, order):
    one, other = three(), three()
    for time, power in readings(spells):
        assert list(one.step(Snapshot(time, power)).status[order]) == list(
            other.step(Snapshot(time, power[order])).status
        )


@given(
    st.lists(
        st.tuples(st.floats(0, 400), st.integers(1, 900), st.lists(st.booleans(), min_size=3, max_size=3)),
        max_size=60,
    )
)
def test_equal_panels_never_alert_under_any_light_or_gaps(samples):
    detector, time = three(), NOON
    for power, wait, known in samples:
        time += wait
        assert not detector.step(Snapshot(time, np.where(known, power, np.nan))).alert.any()


@given(
    st.lists(
        st.tuples(st.floats(-1e8, 1e8) | st.floats(0, 600), ANYTHING, ANYTHING, st.floats()), max_size=25
    ),
    st.sampled_from(Method),
    st.sampled_from(Topology),
)
def test_nothing_that_arrives_breaks_a_step_or_the_saved_state(samples, method, topology):
    unit = Unit.VOLT if topology is Topology.STRING else Unit.WATT
    detector, time = three(method, unit, topology=topology, turns_with_boat=True), NOON
    for jump, first, second, gauge in samples:
        time += jump
        snapshot = Snapshot(
            time, first, second, second, irradiance=gauge, heading=gauge, reference_voltage=gauge
        )
        for verdict in detector.step(snapshot):
            assert verdict.actual is None or abs(verdict.actual) < 1e7
            assert verdict.actual is not None or verdict.status is not Status.OK
    assert np.isfinite(detector.outlook.lost).all()
    assert len(json.dumps(detector.dump(), allow_nan=False)) < 140_000


@given(
    st.lists(st.tuples(st.sampled_from([300, 300, 4e4, -9e4]), ANYTHING), min_size=20, max_size=40),
    st.booleans(),
)
def test_any_history_gives_a_model_that_can_be_shown(rows, turns):
    detector, time = three(turns_with_boat=turns), NOON
    morning = [(300, [100.0 + at] * 3) for at in range(20)]
    # The long wait makes a fit due, whatever the clock did before.
    for jump, power in [*morning, *rows, (5e6, [0.0] * 3), *morning]:
        time += jump
        detector.step(Snapshot(time, power, heading=time % 360))
    assert all(
        each.days > 0 and each.size > 0 and np.isfinite(each.lean + each.error) for each in detector.learned
    )
