"""Install what a bare Home Assistant server imports beyond its own requirements, and the integration's.

Runs as a script under the server's interpreter, so it imports nothing from the project.
"""

import json
import subprocess
import sys
from importlib.metadata import PackageNotFoundError, version
from importlib.resources import files
from pathlib import Path

from packaging.requirements import Requirement

# Home Assistant imports these while starting, whether or not they are configured.
IMPORTED_AT_START = (
    "analytics",
    "assist_pipeline",
    "backup",
    "camera",
    "cloud",
    "dhcp",
    "frontend",
    "hassio",
    "history",
    "infrared",
    "logbook",
    "modbus",
    "radio_frequency",
    "recorder",
    "ssdp",
    "stream",
    "usb",
    "voice_support",
    "zeroconf",
)
_OUR_MANIFEST = Path(__file__).parents[2] / "custom_components/pv_pfd/manifest.json"


def requirements(core: Path) -> set[str]:
    """Return what the Home Assistant in this folder needs to start, and to run the integration."""
    found = set(json.loads(_OUR_MANIFEST.read_text(encoding="utf-8"))["requirements"])
    pending, seen = set(IMPORTED_AT_START), set()
    while pending:
        seen.add(domain := pending.pop())
        path = core / "components" / domain / "manifest.json"
        if path.exists():
            manifest = json.loads(path.read_text(encoding="utf-8"))
            found.update(manifest.get("requirements", ()))
            pending |= set(manifest.get("dependencies", ())) - seen
    return found


def _is_met(line: str) -> bool:
    requirement = Requirement(line)
    try:
        return requirement.specifier.contains(version(requirement.name), prereleases=True)
    except PackageNotFoundError:
        return False


def main() -> None:
    """Install whatever is missing, at the versions that this Home Assistant pins. Arguments go to uv."""
    core = Path(str(files("homeassistant")))
    if missing := sorted(line for line in requirements(core) if not _is_met(line)):
        install = [sys.executable, "-m", "uv", "pip", "install", "--quiet", "--python", sys.executable]
        constraint = ["--constraint", str(core / "package_constraints.txt")]
        subprocess.run([*install, *constraint, *sys.argv[1:], *missing], check=True)


if __name__ == "__main__":
    main()
