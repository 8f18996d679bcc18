"""Joins a source's sample and the user's own entities into what the detector takes."""

from dataclasses import replace

import numpy as np

from ..core import Snapshot
from ..sources import Inventory, Quantity, Reading, Sample
from ..sources.entities import States, measurement
from . import linked
from .options import Options, PanelOptions

_NOTHING = Reading()


def take_snapshot(
    time: float, options: Options, inventory: Inventory, sample: Sample, states: States
) -> tuple[Snapshot, list[Reading | None]]:
    """Return the snapshot, and each panel's reading."""

    def measured(entity_id: str | None, quantity: Quantity) -> float | None:
        return measurement(states(entity_id), quantity) if entity_id else None

    readings = [_reading(panel, sample, states) for panel in options.panels]
    rows = [
        (
            each.power,
            each.voltage,
            each.current,
            each.temperature,
            each.mode,
            linked.is_connected(states, panel),
        )
        for each, panel in zip((each or _NOTHING for each in readings), options.panels, strict=True)
    ]
    power, voltage, current, temperature, mode, connected = np.array(rows, dtype=np.float64).T
    light = [each.key for each in inventory.gauges if each.quantity == Quantity.IRRADIANCE]
    snapshot = Snapshot(
        time,
        power,
        voltage,
        current,
        temperature,
        mode,
        connected,
        irradiance=sample.gauges.get(light[0]) if light else None,
        heading=linked.heading(states(options.heading_entity)) if options.heading_entity else sample.heading,
        place=sample.place,
        reference_voltage=measured(options.reference_voltage_entity, Quantity.VOLTAGE),
        test_current=measured(options.test_current_entity, Quantity.CURRENT),
    )
    return snapshot, readings


def _reading(panel: PanelOptions, sample: Sample, states: States) -> Reading | None:
    reading = sample.channels.get(panel.channel)
    if panel.temperature_entity:
        celsius = measurement(states(panel.temperature_entity), Quantity.TEMPERATURE)
        if celsius is not None:
            return replace(reading or _NOTHING, temperature=celsius)
    return reading
