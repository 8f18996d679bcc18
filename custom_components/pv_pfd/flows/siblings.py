"""Finds what else a picked sensor's device knows about the same panel."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace

from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_UNIT_OF_MEASUREMENT, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify

from ..compat import hub_id, main_device_id
from ..runtime.known_panels import Input
from ..sources import Quantity
from ..sources.entities import FACTORS, PanelEntities

# From the surest sign of the panel's side to the weakest.
_PANEL_SIDE = ({"pv", "solar", "panel", "module"}, {"dc", "input", "in"})
_OTHER_SIDE = {
    *("ac", "grid", "phase", "line", "export", "import", "load", "output", "out", "optimizer"),
    *("battery", "batterie", "bateria", "soc", "charge", "charging", "discharge"),
    *("max", "min", "peak", "today", "yesterday"),
}
_QUANTITY_WORDS = {"power", "current", "voltage", "temperature", "watts"}
# Inverters, optimizers and chargers run far hotter than a panel. They have modules and cells too.
_ON_THE_PANEL = {"panel", "backsheet"}
_MODE = re.compile(r"(mppt?|tracker)(_\d+)?_?(operation)?_?(mode|state)|limit(ed|ing)")
# An inverter has an operation mode too, so only these words in its states make it a tracker's.
_TRACKER_STATES = re.compile(r"mpp|track|limit", re.IGNORECASE)
_LIMIT_WORDS = {"limit", "derating", "regulation"}


@dataclass(frozen=True, slots=True)
class _Entity:
    """An entity under the name that its integration gave it, which outlasts renaming."""

    id: str
    label: str
    unit: str | None = None
    device_class: str | None = None
    states: str = ""

    @property
    def words(self) -> set[str]:
        return set(re.findall(r"[a-z]+|\d+", self.label)) - _QUANTITY_WORDS

    @property
    def numbers(self) -> Counter[str]:
        return Counter(re.findall(r"\d+", self.label))

    @property
    def is_limit(self) -> bool:
        named = self.words & _LIMIT_WORDS and not self.words & {"reactive", "factor"}
        return bool(named) and self.id.startswith(("sensor.", "number."))

    @property
    def is_mode(self) -> bool:
        worded = "operation_mode" in self.label and _TRACKER_STATES.search(self.states)
        return not self.unit and bool(worded or _MODE.search(self.label))


def _as_registered(entry: er.RegistryEntry) -> State:
    """Stand in for the state of an entity that has only just been enabled."""
    known = {
        ATTR_UNIT_OF_MEASUREMENT: entry.unit_of_measurement,
        ATTR_DEVICE_CLASS: entry.original_device_class,
    }
    return State(entry.entity_id, STATE_UNKNOWN, known)


def _entities(hass: HomeAssistant, device_id: str | None) -> dict[str, _Entity]:
    if not device_id or not (device := dr.async_get(hass).async_get(device_id)):
        return {}
    found = {}
    for entry in er.async_entries_for_device(er.async_get(hass), device_id):
        if not entry.disabled and entry.domain in ("sensor", "binary_sensor", "number"):
            state = hass.states.get(entry.entity_id) or _as_registered(entry)
            name = slugify(entry.original_name) or state.object_id
            own = f"{name}_".removeprefix(f"{slugify(device.name)}_")
            # The key is in English whatever the language, but lacks the input's number.
            found[entry.entity_id] = _Entity(
                entry.entity_id,
                f"{entry.translation_key or ''}_{own}",
                state.attributes.get(ATTR_UNIT_OF_MEASUREMENT),
                state.attributes.get(ATTR_DEVICE_CLASS),
                f"{state.state} {state.attributes.get('options')}",
            )
    return found


@dataclass(frozen=True, slots=True)
class _Input:
    """The picked sensor, and the other picked ones of its device."""

    picked: _Entity
    rivals: list[_Entity]

    def choose(self, candidates: Iterable[_Entity], own_only: bool = False) -> list[str]:
        """Return those that fit best. With `own_only`, one that the device's inputs share will not do."""
        own, numbers = self.picked.words, self.picked.numbers
        theirs = set().union(*(each.words for each in self.rivals))
        fitting = [
            each
            for each in candidates
            if not each.words & (_OTHER_SIDE | theirs) - own
            and (each.numbers == numbers if own_only else each.numbers <= numbers)
            and (not own_only or own - theirs <= each.words or numbers or not self.rivals)
        ]

        def rank(each: _Entity) -> tuple[object, ...]:
            sides = (bool(each.words & side) for side in _PANEL_SIDE)
            return each.numbers.total(), len(each.words & own - theirs), each.words == own, *sides

        best = max(map(rank, fitting), default=None)
        return [each.id for each in fitting if rank(each) == best]

    def only(self, candidates: Iterable[_Entity], own_only: bool = False) -> str | None:
        best = self.choose(candidates, own_only)
        return best[0] if len(best) == 1 else None

    def voltage(self, entities: list[_Entity]) -> str | None:
        volts = [each for each in entities if each.unit in FACTORS[Quantity.VOLTAGE]]
        if any(each.words & {"input", "in"} for each in volts):
            # An optimizer's power may be its output, but the panel's voltage is at its input.
            volts = [each for each in volts if not each.words & {"output", "out"}]
        if any(each.unit == "Hz" for each in entities):
            # A plain voltage beside a frequency is the grid's.
            volts = [each for each in volts if each.numbers or each.words & set().union(*_PANEL_SIDE)]
        return self.only((each for each in volts if each.id.startswith("sensor.")), own_only=True)

    def temperature(self, entities: list[_Entity]) -> str | None:
        # A word that the power sensor has too names the device, and not the place of the probe.
        telling = _ON_THE_PANEL - self.picked.words
        probes = (each for each in entities if each.unit in ("°C", "°F", "K") and each.words & telling)
        return self.only(probes, own_only=True)

    def mode(self, entities: list[_Entity], hub: list[_Entity]) -> str | None:
        if mode := self.only(each for each in entities if each.is_mode):
            return mode
        shares = [each for each in entities if each.is_limit and each.unit == "%"]
        watts = [each for each in entities if each.is_limit and each.unit in FACTORS[Quantity.POWER]]
        # Whether a limit in W binds can be told only from all of the device's inputs.
        pattern = re.sub(r"\d+", "", self.picked.label)
        inputs = sum(re.sub(r"\d+", "", each.label) == pattern for each in entities)
        # A hub's limit in W is that of a whole installation.
        shared = [
            each for each in hub if each.is_limit and each.unit in ("%", None) and "power" in each.label
        ]
        kinds = (watts, shares) if inputs <= len(self.rivals) + 1 else (shares,)
        # OpenDTU shows one limit twice, to be set for now or for good.
        return next((best[0] for kind in (*kinds, shared) if (best := self.choose(kind))), None)

    def online(self, entities: list[_Entity]) -> str | None:
        return self.only(each for each in entities if each.device_class == "connectivity")


def describe(
    hass: HomeAssistant, picked: str, quantity: str, all_picked: list[str], known: Input | None
) -> PanelEntities:
    """Return a panel for a power or current sensor, with the siblings that clearly belong to it."""
    devices, entry = dr.async_get(hass), er.async_get(hass).async_get(picked)
    device = devices.async_get(entry.device_id) if entry and entry.device_id else None
    whole = devices.async_get(main_device_id(device)) if device else None
    owner = (whole and (whole.name_by_user or whole.name)) or ""
    # A sensor that has only just been enabled has no state yet.
    state = hass.states.get(picked)
    title = (
        state.name if state else f"{owner} {(entry and (entry.name or entry.original_name)) or ''}".strip()
    )
    name = re.sub(r"(?i)[ _](power|current)( in)?$", "", title)
    panel = PanelEntities(name, picked) if quantity == Quantity.POWER else PanelEntities(name, current=picked)
    if known and known.row.voltage:
        return replace(
            panel,
            name=f"{owner} String {known.label}".strip() if known.row.strings else name,
            voltage=known.voltage.entity_id if known.voltage and not known.voltage.disabled else None,
            mode=known.mode.entity_id if known.mode else None,
        )
    on_device = _entities(hass, device.id if device else None)
    if device is None or picked not in on_device:
        return panel
    rivals = [on_device[each] for each in all_picked if each in on_device and each != picked]
    wanted, entities = _Input(on_device[picked], rivals), list(on_device.values())
    hub = list(_entities(hass, hub_id(device) if device is whole else main_device_id(device)).values())
    own = device.name_by_user or device.name or name
    return replace(
        panel,
        name=name if rivals or device is not whole else own,
        voltage=wanted.voltage(entities),
        temperature=wanted.temperature(entities),
        mode=wanted.mode(entities, hub),
        online=wanted.online(entities) or wanted.online(hub),
    )
