"""`pv-pfd demo`: its flags. The demo itself is imported only when it runs."""

import argparse
import asyncio
import sys


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's flags."""
    parser.description = "Start a simulated GX and a real Home Assistant, both on this computer alone."
    add = parser.add_argument
    add("--check", action="store_true", help="watch one cut-off from start to end, then exit")
    add("--port", type=_port, help="Home Assistant's port (default: any free one)")
    add("--strings", action="store_true", help="show a roof with series strings in place of the boat")
    add("--bare", action="store_true", help="set nothing up, so that you can do it yourself")
    add("--hass-python", default=sys.executable, metavar="PATH", help="run another installed Home Assistant")
    parser.set_defaults(run=_run)


def _port(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 65536):
        raise argparse.ArgumentTypeError(f"{text!r} is not a port number")
    return int(text)


def _run(options: argparse.Namespace) -> int:
    from .show import run

    try:
        asyncio.run(run(options))
    except asyncio.CancelledError:
        return 143
    return 0
