"""What the titles of the plain layout mean: a time, and a quantity of a panel for each of the others."""

import re
from dataclasses import dataclass

from ..errors import UserError

TIME_NAMES = ("time", "timestamp", "datetime", "date time", "created_at")
PANEL_COLUMN = re.compile(
    r"(?P<panel>.+?)[ _](?P<quantity>power|voltage|current|temperature|mode)(?:[ _]?[(\[](?P<unit>.*)[)\]])?",
    re.IGNORECASE,
)
# An inverter's or a battery's columns often stand beside the panels'.
_NO_PANEL = re.compile(r"(^|[ _])(ac|grid|battery|total|load)($|[ _])", re.IGNORECASE)
SCALES = {
    "power": {"w": 1.0, "kw": 1000.0},
    "voltage": {"v": 1.0},
    "current": {"a": 1.0, "ma": 0.001},
    "temperature": {"c": 1.0},
    "mode": {"": 1.0},
}


@dataclass(frozen=True, slots=True)
class Column:
    """A column of numbers. The irradiance belongs to no panel."""

    position: int
    panel: str
    quantity: str
    unit: str = ""
    scale: float = 1.0


def find_columns(header: list[str], chosen: bool, notes: list[str]) -> list[Column]:
    """Return the columns that can be used, and note the others."""
    columns: dict[tuple[str, str], Column] = {}
    spellings: dict[str, str] = {}
    ignored = []
    for position, title in enumerate(header):
        if (match := PANEL_COLUMN.fullmatch(title)) and (chosen or not _NO_PANEL.search(match["panel"])):
            panel = spellings.setdefault(match["panel"].casefold(), match["panel"])
            quantity = match["quantity"].casefold()
            scales = SCALES.get(quantity, {})
            unit = (match["unit"] or next(iter(scales), "")).lower().strip(" °º")
            if unit not in scales:
                raise UserError(f"Column {title!r} has a unit that replay does not know for {quantity}.")
            if (panel, quantity) in columns:
                raise UserError(f"There are two columns for the {quantity} of {panel!r}.")
            columns[panel, quantity] = Column(position, panel, quantity, unit, scales[unit])
        elif title.lower().startswith("irradiance"):
            columns["", "irradiance"] = Column(position, "", "irradiance")
        elif title and title.lower().replace("_", " ") not in (*TIME_NAMES, "created at", "charge state"):
            ignored.append(repr(title))
    if ignored:
        notes.append(f"Ignored column(s): {', '.join(ignored)}.")
    return list(columns.values())
