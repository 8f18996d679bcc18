"""Runs `pv-pfd replay` as a user would, and returns its JSON."""

import argparse
import json
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path
from typing import Any

from .. import replay
from .versions import Version

type Replayed = dict[str, Any]


def replayed(log: Path, *flags: str, version: Version | None = None) -> Replayed:
    """Replay a log in this process, or with another version in one of its own."""
    arguments = [str(log.resolve()), "--json", *flags]
    if version:
        return dict(json.loads(version.command("replay", *arguments).printed))
    replay.configure(parser := argparse.ArgumentParser())
    options = parser.parse_args(arguments, argparse.Namespace(command_line=["pv-pfd", "replay", *arguments]))
    # The notes are in the JSON too.
    with redirect_stdout(StringIO()) as printed, redirect_stderr(StringIO()):
        options.run(options)
    return dict(json.loads(printed.getvalue()))
