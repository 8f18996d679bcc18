"""Runs the `pv-pfd` command as `python -m pv_pfd_lab`."""

import sys

from .cli import main

if __name__ == "__main__":
    sys.exit(main())
