"""The `pv-pfd` command."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from .errors import UserError, printable

_COMMANDS = {
    "replay": (".replay", "run a log through the detector"),
    "demo": (".demo.command", "start a simulated GX and a real Home Assistant"),
    "bench": (".bench.command", "measure the detector on simulated and measured arrays"),
    "train": (".train.command", "train the judge on made-up arrays"),
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one subcommand and return its exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    parser = argparse.ArgumentParser(prog="pv-pfd", description="Per-panel diagnosis of solar arrays.")
    commands = parser.add_subparsers(title="commands", required=True)
    for name, (module, purpose) in _COMMANDS.items():
        command = commands.add_parser(name, help=purpose)
        # Only the command that runs is imported, so that it starts at once.
        if name in arguments[:2]:
            import_module(module, __package__).configure(command)
    options = parser.parse_args(arguments, argparse.Namespace(command_line=[parser.prog, *arguments]))
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except UserError as error:
        print(f"pv-pfd: {printable(str(error))}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough; keep the final flush from complaining.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    return status
