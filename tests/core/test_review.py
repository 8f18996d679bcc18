"""The review, on arrays whose losses are known because they were laid on."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np
import pytest

from custom_components.pv_pfd.core import Faces, Panel, Unit
from custom_components.pv_pfd.core.review import Cause, Doubt, History, review
from custom_components.pv_pfd.core.sun import sun_path

APRIL_1 = 1_711_929_600
SOUTH, EAST, WEST = (30, 180), (30, 90), (30, 270)


@dataclass
class Roof:
    """Its clock is the sun's."""

    times: np.ndarray
    clear: np.ndarray
    sunny: np.ndarray
    bearing: np.ndarray
    heading: np.ndarray

    def __post_init__(self):
        self.output = self.clear.copy()
        self.hour, self.day = self.times % 86400 / 3600, (self.times - self.times[0]) // 86400

    def take(self, panel, where, share):
        """Return the Wh that this takes away."""
        lost = self.output[:, panel] * where * share
        self.output[:, panel] -= lost
        return lost.sum() * (self.times[1] - self.times[0]) / 3600

    def shade(self, panel, start, end, share=0.6, days=True):
        return self.take(panel, (start <= self.hour) & (self.hour < end) & days, share * self.sunny)

    def review(self, panels=None, **more):
        panels = panels or [Panel(f"P{at}") for at in range(self.output.shape[1])]
        return review(panels, History(self.times, self.output, **more))

    def hourly(self):
        rows = round(3600 / (self.times[1] - self.times[0]))
        return self.times[::rows], self.output.reshape(-1, rows, self.output.shape[1]).mean(axis=1)


def roof(faces=(SOUTH,) * 3, days=30, step=300, sizes=300, latitude=48, turns=False):
    """A third of the days are clear, a third overcast, and the rest change every twenty minutes."""
    random, times = np.random.default_rng(1), APRIL_1 + np.arange(0.0, days * 86400, step)
    elevation, azimuth = sun_path(times + step / 2, latitude, 0)
    day, spell = (times - APRIL_1).astype(int) // 86400, (times - APRIL_1).astype(int) // 1200
    heading = random.uniform(0, 360, days)[day] * turns
    sunny = random.random(spell[-1] + 1)[spell] < np.array([1, 0.5, 0])[day % 3]
    up, (tilt, facing) = np.maximum(np.sin(elevation), 0)[:, None], np.radians(faces).T
    cosine = up * np.cos(tilt) + np.cos(elevation)[:, None] * np.sin(tilt) * np.cos(azimuth[:, None] - facing)
    beam = np.maximum(cosine, 0) * np.exp(-0.15 / (up + 1e-3))
    light = np.where(sunny[:, None], beam + 0.1 * np.sqrt(up), 0.25 * up)
    clear = np.multiply(sizes, light) * random.normal(1, 0.008, light.shape)
    return Roof(times, clear, sunny, (np.degrees(azimuth) - heading) % 360, heading)


def lost(found, cause=Cause.SHADE):
    return [each.whole.lost[cause].value for each in found.panels]


def named(count):
    return [Panel(f"P{at}") for at in range(count)]


@pytest.mark.parametrize("hourly", [False, True])
@pytest.mark.parametrize(
    ("faces", "sizes", "latitude"),
    [
        ((SOUTH, SOUTH), (300, 120), 48),
        (((30, 0),) * 3, 300, -35),
        ((EAST, EAST, WEST, WEST, SOUTH), (300, 200, 300, 300, 400), 48),
        ((EAST, WEST), 300, 48),
    ],
)
def test_a_daily_shadow_is_costed_and_named_with_nothing_told(faces, sizes, latitude, hourly):
    array = roof(faces, sizes=sizes, latitude=latitude)
    true = array.shade(0, 9.5, 11.5)
    found = review(named(len(faces)), History(*(array.hourly() if hourly else (array.times, array.output))))
    first, *others = lost(found)
    assert first == pytest.approx(true, rel=0.15)
    assert sum(others) < 0.05 * true
    own = found.panels[0].whole.lost[Cause.SHADE]
    assert own.low < true < own.high
    (shadow,) = found.shadows
    assert (shadow.panel, shadow.from_dawn, shadow.until_dusk, shadow.months) == (0, False, False, None)
    assert [shadow.start, shadow.end] == pytest.approx([9.5 * 3600, 11.5 * 3600], abs=1800 if hourly else 300)


@pytest.mark.parametrize("faces", [(EAST, WEST), (SOUTH, WEST), (EAST, SOUTH, WEST), ((5, 90), (60, 180))])
def test_an_angle_is_no_shadow(faces):
    found = roof(faces).review()
    assert not found.shadows
    assert all(each.whole.total.value < 0.003 * each.whole.produced for each in found.panels)


@cache
def a_year():
    array = roof(days=365, step=900)
    summer, clock = array.day < 122, np.where(array.day < 200, 3600.0, 0.0)
    true = array.shade(2, 0, 9, 0.8, summer), array.shade(1, 13, 14, 0.3)
    return array.review(utc_offset=clock), true


def test_shadows_come_dearest_first_with_their_hours_on_the_owners_clock_and_their_months():
    found, true = a_year()
    dawn, noon = found.shadows
    assert (dawn.panel, dawn.from_dawn, dawn.end, dawn.months) == (2, True, 10 * 3600, (4, 7))
    assert (noon.panel, noon.from_dawn, noon.until_dusk, noon.months) == (1, False, False, None)
    assert [dawn.yearly.value, noon.yearly.value] == pytest.approx(true, rel=0.1)
    assert not found.panels[2].year.estimated
    assert found.panels[2].month.total.value < 0.01 * true[0]


def test_the_pictures_show_the_shadow_where_it_was():
    found, _ = a_year()
    picture, day = found.panels[2].shortfall, found.shadows[0].sunny_day
    assert (found.pictured_from, found.step, picture.shape) == ("2024-04-01", 900, (365, 96))
    assert picture[30, [36, 48]] == pytest.approx([0.8, 0], abs=0.03)
    assert picture[300, 40] == pytest.approx(0, abs=0.03)
    assert np.isnan(picture[:, 0]).all()
    assert "2024-04" < day.day < "2024-08"
    assert (day.actual / day.expected)[[36, 52]] == pytest.approx([0.2, 1], abs=0.04)


def test_a_year_from_a_part_of_one_says_so_and_needs_four_weeks():
    array = roof(days=90, step=900)
    array.shade(1, 13, 14, 0.3)
    year = array.review().panels[1].year
    assert (year.estimated, year.days) == (True, 90)
    assert year.total.low < a_year()[1][1] < year.total.high
    short = roof(days=10).review().panels[1]
    assert (short.year.withheld, short.year.total, short.year.lost) == (Doubt.TOO_SHORT, None, {})
    assert short.month.estimated


def test_each_cause_has_its_own_account():
    array = roof((SOUTH,) * 8)
    switched, told = np.zeros((2, *array.output.shape))
    switched[:, 2], told[:, 3] = (array.day % 5 == 0) & (array.hour > 12), array.day % 6 == 3
    true = {
        Cause.NO_OUTPUT: array.take(0, (array.day > 20) & (array.day < 25), 1),
        Cause.WEAK: array.take(1, array.day >= 12, 0.25),
        Cause.CUT_OFF: array.take(2, switched[:, 2], 1),
        Cause.LIMITED: array.take(3, told[:, 3], 0.5),
        Cause.SHADE: array.shade(4, 10, 12, days=array.day == 9),
    }
    found = array.review(cut_off=switched, limited=told)
    for at, (cause, energy) in enumerate(true.items()):
        assert lost(found, cause) == pytest.approx(energy * np.eye(8)[at], rel=0.1, abs=0.03 * energy), cause
    assert [each.whole.produced for each in found.panels] == pytest.approx(
        array.output.sum(axis=0) / 12, rel=0.01
    )
    assert not found.shadows
    assert not any(each.smaller for each in found.panels)


@pytest.mark.parametrize("count", [2, 3])
def test_a_panel_that_was_always_dead_costs_what_its_peers_gave(count):
    array = roof((SOUTH,) * count)
    true = array.take(0, True, 1)
    assert array.review().panels[0].whole.lost[Cause.NO_OUTPUT].value == pytest.approx(true, rel=0.05)


def test_one_that_was_always_short_gets_a_question_or_with_ratings_a_cost():
    array = roof()
    true = array.take(1, True, 1 / 3)
    found = array.review()
    assert [each.smaller for each in found.panels] == [None, pytest.approx(2 / 3, abs=0.02), None]
    assert found.panels[1].whole.total.value < 0.01 * true
    rated = array.review([replace(each, rated_power=300) for each in named(3)])
    assert rated.panels[1].smaller is None
    assert lost(rated, Cause.WEAK) == pytest.approx([0, true, 0], rel=0.05)


def test_clipping_and_a_device_that_backs_off_are_limits_and_no_shade():
    array = roof((SOUTH,) * 5)
    clipped = array.take(0, True, np.maximum(1 - 200 / (array.output[:, 0] + 1e-9), 0))
    array.output[:, 0] *= np.random.default_rng(0).normal(1, 0.004, len(array.times))
    backed_off = (array.day == 12) & (np.abs(array.hour - 12) < 2)
    throttled = [array.take(at, backed_off, 0.6) for at in (1, 2)]
    found = array.review(voltage=30 + 4 * np.outer(backed_off, [0, 1, 1, 0, 0]))
    assert lost(found, Cause.LIMITED) == pytest.approx([clipped, *throttled, 0, 0], rel=0.1, abs=5)
    assert sum(lost(found)) < 0.02 * clipped


def test_on_a_boat_a_shadow_is_named_by_its_bearing():
    array = roof(((0, 0),) * 3, turns=True)
    true = array.take(1, np.abs(array.bearing - 135) < 15, 0.5 * array.sunny)
    for place in ((48, 0), None, (-20, 150)):
        found = review(named(3), History(array.times, array.output, heading=array.heading), place)
        (shadow,) = found.shadows
        assert (shadow.panel, shadow.bearing) == (1, pytest.approx(135, abs=15))
        assert shadow.lost == pytest.approx(true, rel=0.1)


def test_ageing_is_found_year_on_year_despite_a_shadow_that_grows():
    array = roof(days=3 * 365, step=3600)
    array.take(0, True, 0.005 * array.day / 365)
    array.shade(1, 9, 11, 0.3 + 0.1 * array.day / 365)
    ageing, *others = (each.ageing for each in array.review().panels)
    assert ageing.low < ageing.value == pytest.approx(-0.5, abs=0.1)
    assert ageing.high < 0
    assert all(each.value > 0 for each in others)
    assert a_year()[0].panels[0].ageing is None


def test_hourly_means_may_come_before_finer_rows_in_any_order():
    array = roof()
    true = array.shade(0, 9, 11)
    for days in (5, 25):
        hours, means = array.hourly()
        times = np.concatenate([hours[: days * 24], array.times[days * 288 :]])
        output = np.concatenate([means[: days * 24], array.output[days * 288 :]])
        order = np.random.default_rng(0).permutation(len(times))
        found = review(named(3), History(times[order], output[order]))
        assert lost(found) == pytest.approx([true, 0, 0], rel=0.1, abs=0.02 * true)
        assert found.interval == (300 if days == 5 else 3600)


def test_wild_frozen_and_reversed_readings_cost_nothing():
    array = roof()
    array.output[:, 0] *= -1
    array.output[1000, 1], array.output[2000:2003] = 65535, np.inf
    array.output[96:160, 2] = array.output[96, 2]
    array.output[(array.hour == 5.5), 1] = 600
    found = array.review()
    assert all(each.whole.total.value < 0.001 * each.whole.produced for each in found.panels)
    assert found.panels[0].whole.produced == pytest.approx(array.clear[:, 0].sum() / 12, rel=0.01)


def test_a_doubtful_total_is_withheld_with_its_reason():
    array = roof((SOUTH,) * 5, days=10)
    array.output[array.day > 2, 1] = np.nan
    array.output[:, 2] *= np.random.default_rng(0).lognormal(0, 0.7, len(array.times))
    found = array.review([*named(4), Panel("alone", Unit.AMPERE)])
    assert [each.whole.withheld for each in found.panels] == [
        None,
        Doubt.GAPS,
        Doubt.UNLIKE,
        None,
        Doubt.NO_PEER,
    ]
    assert found.panels[4].whole.produced > 0
    sparse = review(named(5), History(array.times[::36], array.output[::36]))
    assert {each.whole.withheld for each in sparse.panels} == {Doubt.TOO_COARSE}


@pytest.mark.parametrize("output", [np.empty((0, 2)), np.zeros((9, 2)), np.full((9, 2), np.nan)])
def test_a_history_without_output_has_no_review(output):
    assert review(named(2), History(APRIL_1 + 300.0 * np.arange(len(output)), output)) is None


def test_on_a_single_day_the_owners_word_settles_whether_it_is_an_angle():
    array = roof((SOUTH, (30, 225)), days=1)
    history = History(array.times, array.output)
    assert sum(lost(review(named(2), history, faces=Faces.SAME))) > 100
    assert sum(lost(review(named(2), history, faces=Faces.DIFFERENT))) < 10


def test_a_panel_that_joined_late_has_its_last_year_and_its_shadow():
    array = roof(days=800, step=3600)
    true = array.shade(2, 9, 11, days=array.day >= 435)
    array.output[array.day < 435, 2] = np.nan
    found = array.review()
    assert found.panels[2].whole.withheld is Doubt.GAPS
    assert [(each.panel, each.yearly.value) for each in found.shadows] == [(2, pytest.approx(true, rel=0.1))]


@pytest.mark.filterwarnings("ignore::RuntimeWarning:tests")
@pytest.mark.parametrize("seed", range(30, 60))
def test_any_history_gives_ordered_finite_figures(seed):
    random = np.random.default_rng(seed)
    rows, count = int(random.choice([1, 2, 7, 300, 900])), int(random.integers(1, 5))
    times = (
        random.choice([0, APRIL_1, -6e10, 2.5e11])
        + random.choice([0, 1, 300, 3600, 1e5], rows, p=random.dirichlet([0.3] * 5)).cumsum()
    )

    def table(*shape):
        odd = random.choice([0, np.nan, np.inf, -5, 1e30, 1e-30], shape)
        return np.where(
            random.random(shape) < random.choice([0, 0.05, 0.7]), odd, random.exponential(1, shape) ** 3
        )

    more = {name: table(rows, count) for name in ("voltage", "limited", "cut_off") if random.random() < 0.3}
    heading = table(rows) if random.random() < 0.3 else None
    history = History(times, table(rows, count) * table(rows, 1).clip(0, 1e3), heading=heading, **more)
    if found := review(named(count), history, faces=random.choice(np.array(list(Faces), dtype=object))):
        for account in (each for panel in found.panels for each in (panel.whole, panel.month, panel.year)):
            assert 0 <= account.produced < np.inf
            assert bool(account.withheld) != bool(account.total)
            assert all(0 <= each.low <= each.value <= each.high < np.inf for each in account.lost.values())
        assert all(0 < each.lost < np.inf and 0 <= each.start <= 86400 for each in found.shadows)
