"""A balcony's microinverter under a limit that follows the household's load, from its sensors to verdicts."""

import numpy as np
import pytest
from homeassistant.core import State
from homeassistant.util import dt as dt_util

from custom_components.pv_pfd.core import Detector, Faces, Panel, Settings, Snapshot
from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE
from custom_components.pv_pfd.sources import Channel, Inventory
from custom_components.pv_pfd.sources.entities import EntitySource
from pv_pfd_lab.sim.noise import GRID, wander
from pv_pfd_lab.sim.sky import Place, made_up_sky

PLACE, FIRST_MIDNIGHT = Place(50.0, 0.0), 1_777_593_600.0
INPUTS, RATING, EFFICIENCY = 4, 1600.0, 0.96
EAST_AND_WEST = [100, 100, 260, 260]
SECONDS = np.arange(4 * HOUR, 20 * HOUR, MINUTE)


def load_of_day(random):
    """A base load with a fridge, and now and then a kettle or a washing machine."""
    load = random.uniform(200, 450) * np.exp(0.25 * wander(random, 40 * MINUTE)[:, 0])
    load += 90 * (GRID % (45 * MINUTE) < 15 * MINUTE)
    for start in random.uniform(6 * HOUR, 20 * HOUR, 4):
        load += random.uniform(300, 2000) * ((start < GRID) & (start + random.uniform(3, 30) * MINUTE > GRID))
    return np.minimum(np.interp(SECONDS, GRID, load), RATING)


class Balcony:
    """An inverter caps each input at its share, or else their sum. A third of its reports come late."""

    def __init__(self, caps, limit_unit, azimuths=(180,) * INPUTS):
        self._caps, self._unit, self._random = caps, limit_unit, np.random.default_rng(0)
        self._gains, self._day, self._states = 0.43 * self._random.uniform(0.96, 1.04, INPUTS), 0, {}
        self._azimuths, faces = azimuths, Faces.SAME if len(set(azimuths)) == 1 else Faces.DIFFERENT
        names = [f"pv{at}" for at in range(INPUTS)]
        sensors = {
            name: {"name": name, "power": f"sensor.{name}_w", "voltage": f"sensor.{name}_v"}
            | ({"mode": "sensor.limit"} if limit_unit else {})
            for name in names
        }
        self._source = EntitySource(self._states.get, sensors)
        self._inventory = Inventory("", [Channel(name, name, []) for name in names])
        settings = Settings(latitude=PLACE.latitude, longitude=PLACE.longitude, faces=faces)
        self._detector = Detector([Panel(name) for name in names], settings)

    def _show(self, entity_id, value, unit, time):
        last, text, when = self._states.get(entity_id), f"{value:.1f}", dt_util.utc_from_timestamp(time)
        if last is None or last.state != text:
            self._states[entity_id] = State(entity_id, text, {"unit_of_measurement": unit}, when, when, when)

    def live_a_day(self, clear=False, fault=None):
        """Return the verdicts of each minute. `fault` gives the first input's power from its hour and cap."""
        random, midnight, verdicts = self._random, FIRST_MIDNIGHT + self._day * DAY, []
        self._day += 1
        while not (sky := made_up_sky(random, PLACE, midnight)).clear and clear:
            pass
        planes = {each: sum(sky.on_plane(35, np.full(len(GRID), each))) for each in set(self._azimuths)}
        light = np.transpose([np.interp(SECONDS, GRID, planes[each]) for each in self._azimuths])
        for seconds, sun, limit in zip(SECONDS, light, load_of_day(random), strict=True):
            time, cap = midnight + seconds, limit / EFFICIENCY / INPUTS
            free = sun * self._gains * random.normal(1, 0.005, INPUTS)
            free[0] = min(free[0], fault(seconds / HOUR, cap)) if fault else free[0]
            if self._caps == "sum":
                weaker = np.cumsum([0, *np.sort(free)[:-1]])
                cap = max((INPUTS * cap - weaker) / np.arange(INPUTS, 0, -1))
            power = np.minimum(free, cap * random.normal(1, 0.01, INPUTS))
            # A tracker that is held back moves towards the open-circuit voltage.
            voltage = (sun > 2) * (free > 0) * (31 + 6 * np.sqrt(1 - power / np.maximum(free, 1e-6)))
            self._show("sensor.limit", limit if self._unit == "W" else 100 * limit / RATING, self._unit, time)
            if seconds == SECONDS[0] or random.random() > 1 / 3:
                for at, volts in enumerate(voltage * random.normal(1, 0.004, INPUTS)):
                    self._show(f"sensor.pv{at}_w", power[at], "W", time + 10)
                    self._show(f"sensor.pv{at}_v", volts, "V", time + 10)
            readings = self._source.sample(self._inventory).channels.values()
            watts, volts, modes = np.array([(each.power, each.voltage, each.mode) for each in readings]).T
            verdicts.append(self._detector.step(Snapshot(time, watts, volts, mode=modes)))
        return verdicts


def first_minute(verdicts, finding, since):
    """Return the minutes from this hour to the first input's first finding."""
    found = SECONDS[[getattr(each, finding)[0] for each in verdicts]]
    return float((found[0] - since * HOUR) / MINUTE) if len(found) else np.inf


def alerted(verdicts):
    return {int(at) for each in verdicts for at in np.flatnonzero(each.alert | each.no_output)}


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


@pytest.mark.parametrize(
    ("caps", "limit_unit"), [("each", "W"), slow("each", "%"), slow("sum", "W"), slow("each", None)]
)
def test_a_shadow_a_third_under_the_cap_is_found_and_a_dead_input_is_named(caps, limit_unit):
    balcony = Balcony(caps, limit_unit)
    assert not alerted(balcony.live_a_day(clear=True))
    day = balcony.live_a_day(
        clear=True, fault=lambda hour, cap: 2 / 3 * cap if 11 <= hour < 12 else 0 if hour >= 14 else np.inf
    )
    assert 0 <= first_minute(day, "alert", since=11) <= 30
    assert 0 <= first_minute(day, "no_output", since=14) <= 15
    assert alerted(day) == {0}


@pytest.mark.slow
@pytest.mark.timeout(900)
@pytest.mark.parametrize(
    ("caps", "limit_unit", "azimuths"),
    [("each", "W", [180] * 4), ("sum", "W", EAST_AND_WEST)],
)
def test_no_healthy_input_is_alerted_in_a_month(caps, limit_unit, azimuths):
    balcony = Balcony(caps, limit_unit, azimuths)
    assert {day: found for day in range(30) if (found := alerted(balcony.live_a_day()))} == {}


@pytest.mark.slow
@pytest.mark.parametrize("azimuths", [[180] * 4, EAST_AND_WEST])
def test_no_healthy_input_is_called_weak(azimuths):
    balcony = Balcony("sum", "W", azimuths)
    assert not any(each.weak.any() for _ in range(4) for each in balcony.live_a_day())
