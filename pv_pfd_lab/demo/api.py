"""Home Assistant's public API, used as the frontend uses it."""

import asyncio
from collections.abc import AsyncGenerator, AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

from aiohttp import ClientError, ClientSession, ClientWebSocketResponse

from ..errors import UserError
from .server import Server

_START_TIMEOUT = 180.0


class Api:
    """A logged-in client of one server."""

    def __init__(self, session: ClientSession, server: Server) -> None:
        self._session, self._server = session, server
        self._token = ""
        self.version = ""

    async def wait_until_running(self) -> None:
        """Log in as soon as the server lets us, and wait for the end of its start-up."""
        try:
            async with asyncio.timeout(_START_TIMEOUT):
                while not await self._is_running():
                    self._server.ensure_alive()
                    await asyncio.sleep(0.5)
        except TimeoutError as error:
            raise UserError(f"Home Assistant did not start within {_START_TIMEOUT:.0f} seconds.") from error

    async def _is_running(self) -> bool:
        try:
            self._token = self._token or await self._log_in()
            config = await self.get("/api/config")
        except (ClientError, UserError):
            return False
        self.version = config["version"]
        return bool(config["state"] == "RUNNING")

    async def _log_in(self) -> str:
        client = {"client_id": f"{self._server.url}/"}
        start = client | {"handler": ["trusted_networks", None], "redirect_uri": client["client_id"]}
        code = (await self.post("/auth/login_flow", start))["result"]
        grant = client | {"grant_type": "authorization_code", "code": code}
        return str((await self._request("POST", "/auth/token", data=grant))["access_token"])

    async def get(self, path: str) -> Any:
        return await self._request("GET", path)

    async def post(self, path: str, body: dict[str, Any]) -> Any:
        return await self._request("POST", path, json=body)

    async def delete(self, path: str) -> Any:
        return await self._request("DELETE", path)

    async def _request(self, method: str, path: str, **content: Any) -> Any:
        headers = {"Authorization": f"Bearer {self._token}"} if self._token else {}
        async with self._session.request(
            method, self._server.url + path, headers=headers, **content
        ) as reply:
            if not reply.ok:
                raise UserError(f"Home Assistant answered {path} with {reply.status}: {await reply.text()}")
            return await reply.json()

    async def states(self) -> dict[str, str]:
        return {state["entity_id"]: state["state"] for state in await self.get("/api/states")}

    @asynccontextmanager
    async def _send(self, kind: str, **fields: Any) -> AsyncIterator[ClientWebSocketResponse]:
        async with self._session.ws_connect(f"{self._server.url}/api/websocket") as socket:
            await socket.receive_json()
            await socket.send_json({"type": "auth", "access_token": self._token})
            await socket.receive_json()
            await socket.send_json({"id": 1, "type": kind, **fields})
            yield socket

    async def command(self, kind: str, **fields: Any) -> dict[str, Any]:
        """Send one websocket command, and return the whole reply."""
        async with self._send(kind, **fields) as socket:
            reply: dict[str, Any] = await socket.receive_json()
            return reply

    async def watch(self) -> AsyncGenerator[dict[str, str]]:
        """Yield all states as they are now, and again after every change."""
        async with self._send("subscribe_events", event_type="state_changed") as socket:
            await socket.receive_json()
            states = await self.states()
            yield states
            async for message in socket:
                if new := message.json()["event"]["data"]["new_state"]:
                    states[new["entity_id"]] = new["state"]
                    yield states
        raise UserError("Home Assistant closed the connection.")

    async def run_flow(self, path: str, handler: str, *answers: dict[str, Any]) -> dict[str, Any]:
        """Answer a flow's steps in turn, and return its result."""
        step: dict[str, Any] = await self.post(path, {"handler": handler})
        for answer in answers:
            step = await self.post(f"{path}/{step['flow_id']}", answer)
            if step.get("errors") or step["type"] == "abort":
                break
        if step["type"] != "create_entry":
            raise UserError(
                f"A flow did not finish: {step.get('errors') or step.get('reason') or step['step_id']}"
            )
        return step
