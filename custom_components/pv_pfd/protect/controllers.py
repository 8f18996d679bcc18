"""Works out each panel's switch, and the one automation that controls it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..core import Choices, CutOn, Wiring
from ..runtime.options import Options
from ..sources import Inventory
from .automations import Automation


@dataclass(frozen=True, slots=True)
class Claim:
    """What an automation has asked for: the whole array, or one relay for an alert. It is stored."""

    subject: str
    """The array's device or the alert, as the automation names it."""
    cut_on: str
    battery: str | None
    battery_level: float
    relay: str | None = None
    inverted: bool = False

    @property
    def choices(self) -> Choices:
        return Choices(CutOn(self.cut_on), self.battery, self.battery_level)


@dataclass(frozen=True, slots=True)
class Hardware:
    """An array's entities, as the registry has them now."""

    alerts: dict[str, list[int]]
    """The panels that each alert speaks for."""
    usual: list[tuple[str, bool] | None]
    """Each panel's relay or else its charger, and whether that is inverted."""
    source_keys: dict[str, str]
    """The source's own switches."""
    chargers: set[str]
    panel_ids: list[str]


@dataclass(slots=True)
class Plan:
    """Switches and automations go by their entity IDs."""

    wirings: dict[str, Wiring] = field(default_factory=dict)
    inverted: dict[str, bool] = field(default_factory=dict)
    controllers: dict[str, str] = field(default_factory=dict)
    """The automation that gets each switch's orders."""
    array_automation: str | None = None
    wanted: set[int] = field(default_factory=set)
    """The panels that a running automation is meant to protect."""
    needless: list[str] = field(default_factory=list)
    read_only: set[str] = field(default_factory=set)
    read_only_panels: set[int] = field(default_factory=set)
    shown: Choices = field(default_factory=Choices)
    """The choices that speak for the array: those in force, or those that switching on would bring."""


def is_read_only(state: State | None) -> bool:
    """Tell whether a switch only reports, or says that it must not be worked."""
    return bool(state and (state.domain == Platform.BINARY_SENSOR or state.attributes.get("read_only")))


@callback
def find_hardware(hass: HomeAssistant, entry_id: str, options: Options, inventory: Inventory) -> Hardware:
    """Look up the alerts and the switches. One that is disabled cannot be worked."""
    registry = er.async_get(hass)

    def entity(platform: Platform, owner: str, key: str) -> str | None:
        entity_id = registry.async_get_entity_id(platform, DOMAIN, f"{owner}_{key}")
        return entity_id if entity_id and not registry.entities[entity_id].disabled else None

    found = Hardware({}, [], {}, set(), [panel.id for panel in options.panels])
    if alert := entity(Platform.BINARY_SENSOR, entry_id, "shading"):
        found.alerts[alert] = list(range(len(options.panels)))
    for relay in inventory.switches:
        if entity_id := entity(Platform.SWITCH, entry_id, relay.key):
            found.source_keys[entity_id] = relay.key
    keys = {channel.key: channel.switch for channel in inventory.channels}
    for index, panel in enumerate(options.panels):
        if alert := entity(Platform.BINARY_SENSOR, panel.id, "shading"):
            found.alerts[alert] = [index]
        key, charger = keys[panel.channel], None
        if key and (
            charger := entity(Platform.SWITCH, entry_id, key) or entity(Platform.SWITCH, panel.id, "charger")
        ):
            found.source_keys[charger] = key
            found.chargers.add(charger)
        own = (charger, False) if charger else None
        found.usual.append((panel.relay_entity, panel.relay_inverted) if panel.relay_entity else own)
    return found


def make_plan(
    hardware: Hardware,
    claims: Mapping[str, Claim],
    automations: Mapping[str, Automation],
    states: Callable[[str], State | None],
    in_strings: bool,
) -> Plan:
    """Give each switch to an automation with rules of its own, else to a panel's, else to the array's."""
    plan = Plan()
    running = {name: claim for name, claim in claims.items() if _runs(automations.get(name), claim)}
    for_array = [name for name, claim in claims.items() if claim.relay is None and name in automations]
    for_array.sort(key=lambda name: name not in running)
    plan.array_automation = next(iter(for_array), None)
    plan.needless = [name for name in for_array[1:] if name in running]
    for claim in running.values():
        plan.wanted.update(
            hardware.alerts.get(claim.subject, ()) if claim.relay else range(len(hardware.usual))
        )
    general = [name for name in for_array[:1] if name in running and not in_strings]

    for key, panels in _panels_by_switch(hardware, claims, plan.inverted).items():
        if is_read_only(states(key)):
            plan.read_only.add(key)
            plan.read_only_panels.update(panels)
            continue
        alerts = {alert for alert, whose in hardware.alerts.items() if set(whose) & set(panels)}
        foreign = [
            name
            for name, each in automations.items()
            if each.is_on and key in each.moves and alerts & each.mentions and not each.asks_for_orders
        ]
        particular = [name for name, claim in running.items() if claim.relay == key]
        ours = particular or (general if panels else [])
        plan.needless += (foreign if ours else []) + (particular if general else [])
        choices = None
        if ours and not foreign:
            plan.controllers[key], choices = ours[0], _joined([running[name].choices for name in ours])
        wired_as = " ".join([*sorted(hardware.panel_ids[at] for at in panels), str(plan.inverted.get(key))])
        plan.wirings[key] = Wiring(
            key, tuple(panels), choices, bool(foreign), key not in hardware.chargers, wired_as
        )
    in_force = [each.choices for each in plan.wirings.values() if each.choices]
    # An automation with rules of its own heeds no floor.
    floorless = [Choices(battery_floor=0) for each in plan.wirings.values() if each.foreign]
    of_array = [claims[name].choices for name in for_array]
    plan.shown = [*of_array[: len(general)], *in_force, *floorless, *of_array, plan.shown][0]
    return plan


def _runs(automation: Automation | None, claim: Claim) -> bool:
    return automation is not None and automation.is_on and claim.subject in automation.mentions


def _joined(choices: Sequence[Choices]) -> Choices:
    return (
        replace(choices[0], cut_on=CutOn.ANY)
        if any(each.cut_on is CutOn.ANY for each in choices)
        else choices[0]
    )


def _panels_by_switch(
    hardware: Hardware, claims: Mapping[str, Claim], inverted: dict[str, bool]
) -> dict[str, list[int]]:
    """A relay that an automation names takes the place of a panel's usual switch."""
    panels: dict[str, set[int]] = {key: set() for key in hardware.source_keys}
    for claim in claims.values():
        if claim.relay:
            panels.setdefault(claim.relay, set()).update(hardware.alerts.get(claim.subject, ()))
            inverted[claim.relay] = claim.inverted
    named = {at for each in panels.values() for at in each}
    for at, usual in enumerate(hardware.usual):
        if usual:
            panels.setdefault(usual[0], set()).update({at} - named)
            inverted.setdefault(*usual)
    return {key: sorted(each) for key, each in panels.items()}
