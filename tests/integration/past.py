"""A recorder that already holds hourly statistics."""

import numpy as np
from homeassistant.components.recorder.db_schema import Statistics
from homeassistant.components.recorder.statistics import get_metadata
from homeassistant.helpers.recorder import get_instance, session_scope
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.components.recorder.common import async_wait_recording_done

from custom_components.pv_pfd.compat import mean_statistic
from custom_components.pv_pfd.core.sun import sun_path


class Past:
    """Equal panels at 40° N under changing weather, hour by hour until now."""

    def __init__(self, hass, days, panels=4):
        self.hass, now = hass, dt_util.utcnow().timestamp() // 3600
        self.times = 3600 * np.arange(now - 24 * days, now)
        self.hour = self.times // 3600 % 24
        elevation, self.azimuth = sun_path(self.times + 1800, 40, 0)
        self.dice = np.random.default_rng(1)
        sky = np.repeat(self.dice.choice([1, 1, 0.95, 0.8], days), 24) * self.dice.uniform(0.97, 1, 24 * days)
        self.clear = 300 * sky * np.maximum(np.sin(elevation), 0) ** 1.15
        self.watts = self.clear * self.dice.normal(1, 0.004, (panels, 24 * days))

    def take(self, panel, when, share):
        """Take a share of a panel's output, and return the kWh that this costs in the last year."""
        lost = self.watts[panel] * when * share
        self.watts[panel] -= lost
        return lost[-365 * 24 :].sum() / 1000

    async def keep(self, statistic_id, unit, **columns):
        """The recorder's own import looks each row up first, which takes a minute for some years."""
        recorder = get_instance(self.hass)
        source = "pv_pfd" if ":" in statistic_id else "recorder"
        described = mean_statistic(statistic_id, None, source, unit) | {"has_sum": "sum" in columns}
        recorder.async_import_statistics(described, [], Statistics)
        await async_wait_recording_done(self.hass)

        def insert():
            key = get_metadata(self.hass, statistic_ids={statistic_id})[statistic_id][0]
            rows = [
                {"metadata_id": key, "start_ts": time, **dict(zip(columns, values, strict=True))}
                for time, *values in np.transpose([self.times, *columns.values()]).tolist()
                if not np.isnan(values[0])
            ]
            with session_scope(hass=self.hass) as session:
                session.execute(Statistics.__table__.insert(), rows)

        await recorder.async_add_executor_job(insert)
