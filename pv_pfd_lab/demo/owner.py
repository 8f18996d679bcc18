"""Does what the README asks of an owner: adds the array, the automations and a dashboard."""

import asyncio

from custom_components.pv_pfd.const import DOMAIN, SOURCE_VICTRON_MODBUS

from ..devices import LOOPBACK
from ..errors import UserError
from .api import Api

PROTECTION = "sensor.boat_protection"
DASHBOARD = "solar-demo"
CONFIG_FLOW = "/api/config/config_entries/flow"
OPTIONS_FLOW = "/api/config/config_entries/options/flow"
# Minutes would be right on a real boat, but nobody watches a demo for that long.
_TIMINGS = {"first_rest": 0.5, "longest_rest": 1, "settle_time": 5, "poll_interval": 2}


async def add_array(api: Api, modbus_port: int) -> None:
    """Set the boat up through the config flow and its options."""
    created = await api.run_flow(
        CONFIG_FLOW,
        DOMAIN,
        {"next_step_id": SOURCE_VICTRON_MODBUS},
        {"host": LOOPBACK, "port": modbus_port},
        {"name": "Boat", "faces": "same"},
    )
    entry_id = created["result"]["entry_id"]
    settings = {"rated_power": 160}
    for panel in created["options"]["panels"]:
        await api.run_flow(
            OPTIONS_FLOW, entry_id, {"next_step_id": "choose_panel"}, {"panel": panel["id"]}, settings
        )
    await api.run_flow(OPTIONS_FLOW, entry_id, {"next_step_id": "timings"}, _TIMINGS)
    await api.post(f"/api/config/config_entries/entry/{entry_id}/reload", {})


async def add_automation(api: Api, key: str, alias: str, blueprint: str, inputs: dict[str, str]) -> None:
    """Make an automation from one of the integration's blueprints, and wait until it runs."""
    use = {"path": f"{DOMAIN}/{blueprint}.yaml", "input": inputs}
    await api.post(f"/api/config/automation/config/{key}", {"alias": alias, "use_blueprint": use})
    for _ in range(150):
        if any(
            each["attributes"].get("id") == key and each["state"] == "on"
            for each in await api.get("/api/states")
        ):
            return
        await asyncio.sleep(0.2)
    raise UserError(f"The automation {alias!r} did not start.")


async def add_automations(api: Api) -> None:
    """Protect the boat's array, and add the notifications."""
    sensor = await api.command("config/entity_registry/get", entity_id=PROTECTION)
    await add_automation(
        api, "protect", "Protect the boat", "protect", {"array": sensor["result"]["device_id"]}
    )
    await add_automation(api, "notify", "Tell me about the panels", "notify", {})


async def add_dashboard(api: Api) -> None:
    """Add a dashboard for the boat."""
    for reply in (
        await api.command(
            "lovelace/dashboards/create", url_path=DASHBOARD, title="Cards", icon="mdi:solar-panel"
        ),
        await api.command(
            "lovelace/config/save", url_path=DASHBOARD, config={"strategy": {"type": "custom:pv-pfd"}}
        ),
    ):
        if not reply["success"]:
            raise UserError(f"The dashboard could not be saved: {reply['error']['message']}")
