"""Runs this version of the project and an earlier one, each in processes of its own."""

import json
import os
import subprocess
import sys
import tarfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ..errors import UserError

_ROOT = Path(__file__).parents[2]
# The child reports on itself, which counts the interpreter's start too. The peak that `resource`
# gives would be the parent's.
_REPORT = """
import atexit, os, sys, time
@atexit.register
def report():
    seconds, status = time.process_time(), "/proc/self/status"
    peak = open(status).read().split("VmHWM:")[1].split()[0] if os.path.exists(status) else 0
    print("", seconds, peak, file=sys.stderr)
"""


@dataclass(frozen=True, slots=True)
class Run:
    """What one process printed and cost."""

    printed: str
    seconds: float
    """Of processor time."""
    peak_mb: float
    """It is 0 where the system does not tell."""


@dataclass(frozen=True, slots=True)
class Version:
    """A tree of source. Its bytecode is cached elsewhere, as an installation would have it."""

    root: Path
    cache: Path

    def run(self, code: str) -> Run:
        kept = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
        # Threads that a linear algebra library leaves spinning would count as processor time.
        quiet = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "PYTHONPYCACHEPREFIX": str(self.cache)}
        done = subprocess.run(
            [sys.executable, "-c", _REPORT + code],
            cwd=self.root,
            env=kept | quiet,
            capture_output=True,
            text=True,
        )
        if done.returncode:
            raise UserError(f"The measurement failed in {self.root}:\n{done.stderr[-2000:]}")
        seconds, peak = map(float, done.stderr.split()[-2:])
        return Run(done.stdout, seconds, peak / 1000)

    def command(self, *arguments: object) -> Run:
        """Run `pv-pfd`."""
        return self.run(f"from pv_pfd_lab.cli import main; sys.exit(main({list(map(str, arguments))}))")

    def call(self, module: str, call: str) -> Any:
        """Return the result of one of this version's own benchmark functions."""
        return json.loads(
            self.run(
                f"import asyncio, json, pv_pfd_lab.bench.{module} as module\nresult = module.{call}\n"
                "print(json.dumps(asyncio.run(result) if asyncio.iscoroutine(result) else result))"
            ).printed
        )


@contextmanager
def versions(commit: str) -> Iterator[list[Version]]:
    """Give this version, and after it that commit's if the project's history is at hand."""
    with TemporaryDirectory() as name:
        earlier, cache = Path(name, "earlier"), Path(name, "cache")
        try:
            archive = subprocess.run(
                ["git", "archive", "--end-of-options", commit], cwd=_ROOT, capture_output=True, check=True
            )
        except (OSError, subprocess.CalledProcessError):
            print(
                f"pv-pfd: There is no commit {commit} here, so this version is measured alone.",
                file=sys.stderr,
            )
            yield [Version(_ROOT, cache)]
        else:
            with tarfile.open(fileobj=BytesIO(archive.stdout)) as tape:
                tape.extractall(earlier, filter="data")
            yield [Version(_ROOT, cache), Version(earlier, cache)]
