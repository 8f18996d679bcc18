"""A real Home Assistant in a folder of its own, on loopback, that opens with no onboarding or login."""

import asyncio
import json
import re
import shutil
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from importlib.resources import files
from pathlib import Path
from typing import Any

from ..devices import LOOPBACK
from ..errors import UserError
from .berth import Berth

_STOP_TIMEOUT = 30.0
_LOG_RECORD = re.compile(r"^(?=\d{4}-\d\d-\d\d \d\d:)", re.MULTILINE)
# Home Assistant times what it calls by the wall clock, which a busy computer stretches.
_NO_COMPLAINT = re.compile(
    r"We found a custom integration|took [\d.]+ seconds|is taking (over|longer than) |Waiting on integrations"
)
_CONFIGURATION = """\
homeassistant:
  name: pv_pfd demo
  latitude: {berth.latitude}
  longitude: {berth.longitude}
  time_zone: {berth.time_zone}
  country: ES
  auth_providers:
    - type: trusted_networks
      trusted_networks: [{host}]
      allow_bypass_login: true
http:
  server_host: {host}
  server_port: {port}
frontend:
config:
# The card picker asks it for its preferences, and fails where it is absent.
energy:
history:
logbook:
recorder:
  commit_interval: 1
demo_past:
automation: !include automations.yaml
"""
_OWNER = {
    "id": "demo",
    "name": "Demo",
    "group_ids": ["system-admin"],
    "is_owner": True,
    "is_active": True,
    "system_generated": False,
    "local_only": True,
}


class Server:
    """Prepares the folder, and runs Home Assistant in it under the given interpreter."""

    def __init__(self, folder: Path, port: int, python: str, berth: Berth) -> None:
        self.folder, self._python = folder, python
        self.url = f"http://{LOOPBACK}:{port}"
        self._output = folder / "output.log"
        self._process: asyncio.subprocess.Process | None = None
        integration = Path(str(files("custom_components.pv_pfd")))
        shutil.copytree(
            integration, folder / "custom_components/pv_pfd", ignore=shutil.ignore_patterns("__pycache__")
        )
        shutil.copytree(Path(__file__).parent / "demo_past", folder / "custom_components/demo_past")
        (folder / "configuration.yaml").write_text(
            _CONFIGURATION.format(host=LOOPBACK, port=port, berth=berth)
        )
        (folder / "automations.yaml").write_text("[]\n")
        self._store("onboarding", 4, {"done": ["user", "core_config", "analytics", "integration"]})
        groups = [{"id": "system-admin", "name": "Administrators"}]
        self._store("auth", 1, {"users": [_OWNER], "groups": groups, "credentials": [], "refresh_tokens": []})
        # The boat's days are shown by the boat's clock.
        self._store("frontend.user_data_demo", 1, {"language": {"time_zone": "server"}})

    def give_past(self, states: list[tuple[float, str, str]]) -> None:
        """Have the recorder start with these times, entity IDs and states."""
        (self.folder / "past.json").write_text(json.dumps(states))

    def _store(self, key: str, version: int, data: dict[str, Any]) -> None:
        (self.folder / ".storage").mkdir(exist_ok=True)
        (self.folder / ".storage" / key).write_text(
            json.dumps({"version": version, "key": key, "data": data})
        )

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        with self._output.open("ab") as output:
            process = self._process = await asyncio.create_subprocess_exec(
                *(
                    self._python,
                    "-m",
                    "homeassistant",
                    "--config",
                    str(self.folder),
                    "--skip-pip",
                    "--log-no-color",
                ),
                cwd=self.folder,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )
        try:
            yield
        finally:
            with suppress(ProcessLookupError):
                process.terminate()
            try:
                await asyncio.wait_for(process.wait(), _STOP_TIMEOUT)
            except TimeoutError:
                process.kill()
                await process.wait()

    def ensure_alive(self) -> None:
        if self._process is None or self._process.returncode is not None:
            raise UserError(
                f"Home Assistant has stopped. The end of its log:\n{self._output.read_text()[-3000:]}"
            )

    def complaints(self) -> list[str]:
        """Return the warnings and errors that mention the integration."""
        log = self._output.read_text(errors="replace")
        # A traceback names these folders, and their names may hold ours.
        for folder in (str(self.folder), str(Path(self._python).parents[1]), sys.base_prefix):
            log = log.replace(folder, "")
        records = _LOG_RECORD.split(log)
        return [
            record.strip()
            for record in records
            if re.search(r"pv_pfd|pymodbus|\.automation", record)
            and re.search("WARNING|ERROR|CRITICAL|Warning", record)
            and not _NO_COMPLAINT.search(record)
        ]
