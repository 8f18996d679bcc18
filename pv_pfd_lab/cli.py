"""The `pv-pfd` command."""

import argparse
import os
import sys
from collections.abc import Sequence

from . import replay
from .bench import command as bench
from .demo import command as demo
from .errors import UserError


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one subcommand and return its exit status."""
    parser = argparse.ArgumentParser(prog="pv-pfd", description="Per-panel diagnosis of solar arrays.")
    commands = parser.add_subparsers(title="commands", required=True)
    replay.configure(commands.add_parser("replay", help="run a log through the detector"))
    demo.configure(commands.add_parser("demo", help="start a simulated GX and a real Home Assistant"))
    bench.configure(
        commands.add_parser("bench", help="measure the detector on simulated and measured arrays")
    )
    options = parser.parse_args(arguments)
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except UserError as error:
        print(f"pv-pfd: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough; keep the final flush from complaining.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    return status
