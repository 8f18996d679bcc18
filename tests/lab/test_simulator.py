"""The simulator against the papers' module data and observations."""

import pytest

from pv_pfd_lab.sim.live import BOOM, STAY, LiveArray, LivePanel, Shade
from pv_pfd_lab.sim.modules import BOAT_160, KC200GT


def operate(*panels, connected=None, **array):
    return LiveArray(list(panels), 1000, noise=0, **array).operate(connected or [True] * len(panels))


@pytest.mark.parametrize(
    ("module", "vmp", "imp", "voc"), [(BOAT_160, 18.0, 8.88, 21.6), (KC200GT, 26.3, 7.61, 32.9)]
)
def test_modules_match_their_data_sheets(module, vmp, imp, voc):
    state = operate(*[LivePanel(module, temperature=25)] * 2, connected=[True, False])
    assert [*state.voltage[0], state.current[0, 0]] == pytest.approx([vmp, voc, imp], rel=0.01)


def test_the_fitted_resistance_and_the_warm_voltage_are_the_published_ones():
    assert KC200GT.cells * KC200GT.cell_series_resistance == pytest.approx(0.221, rel=0.03)
    warm = operate(LivePanel(KC200GT, temperature=65), connected=[False])
    assert warm.voltage[0, 0] == pytest.approx(32.9 - 40 * 0.123, rel=0.01)


@pytest.mark.parametrize(("module", "left"), [(BOAT_160, 1 / 2), (KC200GT, 2 / 3)])
def test_one_bypass_diode_takes_its_share_of_the_power(module, left):
    clear, shaded = operate(LivePanel(module), LivePanel(module, shade=BOOM)).power[0]
    assert shaded / clear == pytest.approx(left, abs=0.04)


def test_thin_shade_heats_a_cell_on_pwm_but_not_on_mppt():
    assert (
        operate(LivePanel(shade=STAY)).heat[0, 0]
        < 1
        < 10
        < operate(LivePanel(shade=STAY), pwm=True).heat[0, 0]
    )


def test_a_third_of_a_cell_shaded_heats_it_more_than_full_cover():
    third, whole = operate(
        *(LivePanel(shade=Shade(cover, (1, 0, 0))) for cover in (1 / 3, 1)), pwm=True
    ).heat[0]
    assert third > whole > 0


def test_a_limit_is_shared_unevenly_and_raises_the_voltage():
    state = operate(LivePanel(share=1), LivePanel(share=3), ceiling=100)
    assert list(state.power[0]) == pytest.approx([25, 75], rel=0.02)
    assert state.voltage.min() > operate(LivePanel()).voltage[0, 0]
