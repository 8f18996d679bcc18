"""The sky as a square grid, seen from above: the zenith in the middle, and north or the bow on top."""

from functools import cache
from math import pi, radians

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints

SIDE = 60
CELLS = SIDE * SIDE
LOWEST_SUN = radians(6.0)
# A cell is 3 degrees wide, which the sun crosses in about 12 minutes.
_CELL = pi / SIDE


def grid_place(elevation: Floats, bearing: Floats) -> tuple[Floats, Floats]:
    """Return the row and the column, which are whole numbers at the middle of a cell."""
    radius, middle = (pi / 2 - elevation) / _CELL, (SIDE - 1) / 2
    return middle - radius * np.cos(bearing), middle + radius * np.sin(bearing)


def cell_at(row: Floats, column: Floats) -> Ints:
    """Return the index of the cell that each place lies in."""
    cells: Ints = (np.rint(row) * SIDE + np.rint(column)).astype(int)
    return cells


@cache
def directions() -> Floats:
    """Return the unit vector towards each cell: to the right, ahead and up."""
    down, right = np.array(np.divmod(np.arange(CELLS), SIDE)) - (SIDE - 1) / 2
    radius = np.hypot(down, right)
    level = np.sin(radius * _CELL) / radius
    return np.transpose([right * level, -down * level, np.cos(radius * _CELL)])


def along(maps: NDArray[np.uint8], row: Floats, column: Floats) -> Floats:
    """Read a stack of maps between their cells, and return a row of values for each."""
    top, left = np.floor(row).astype(int), np.floor(column).astype(int)
    down, right, at = row - top, column - left, top * SIDE + left
    upper = maps[:, at] * (1 - right) + maps[:, at + 1] * right
    lower = maps[:, at + SIDE] * (1 - right) + maps[:, at + SIDE + 1] * right
    values: Floats = upper * (1 - down) + lower * down
    return values
