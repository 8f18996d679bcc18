"""Makes devices appear in the test server, with no multicast and no other integration."""

from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service_info.ssdp import SsdpServiceInfo


async def async_setup(hass, _config):
    async def gx(call):
        upnp = {"manufacturer": "Victron Energy", "X_VrmPortalId": call.data["portal"]}
        found = SsdpServiceInfo(ssdp_usn="usn", ssdp_st="st", ssdp_location=call.data["address"], upnp=upnp)
        await hass.config_entries.flow.async_init("pv_pfd", context={"source": "ssdp"}, data=found)

    async def microinverters(call):
        registry = er.async_get(hass)
        for earlier in [each for each in registry.entities.values() if each.platform == "enphase_envoy"]:
            registry.async_remove(earlier.entity_id)
            hass.states.async_remove(earlier.entity_id)
        for number, watts in enumerate(call.data["watts"], call.data["first"]):
            entry = registry.async_get_or_create(
                "sensor", "enphase_envoy", str(number), suggested_object_id=f"inverter_{number}"
            )
            facts = {"unit_of_measurement": "W", "friendly_name": f"Inverter {number}"}
            hass.states.async_set(entry.entity_id, str(watts), facts)

    async def sma_inverter(_):
        """Its voltages start disabled, which makes its set-up the longest."""
        for letter in "AB":
            for quantity, unit in (("Power", "W"), ("Voltage", "V")):
                entry = er.async_get(hass).async_get_or_create(
                    "sensor",
                    "sma",
                    f"{quantity}_{letter}",
                    original_name=f"SMA PV {quantity} {letter}",
                    disabled_by=er.RegistryEntryDisabler.INTEGRATION if unit == "V" else None,
                )
                if not entry.disabled:
                    hass.states.async_set(entry.entity_id, "2000", {"unit_of_measurement": unit})

    for action in (gx, microinverters, sma_inverter):
        hass.services.async_register("announcer", action.__name__, action)
    return True
