"""Reads a Solar-Log's day files, with the `base_vars.js` that says which inverters their blocks are."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path, PurePath

from ..errors import NoLogError, UserError
from .files import File
from .table import Rows, Table
from .text import find_encoding, lines

_DESCRIPTION = "base_vars.js"
_DAY_FILE = re.compile(r"min(\d{6}|_day)\.js", re.IGNORECASE)
_ROW = re.compile(r'm\[mi\+\+\]\s*=\s*"(\d\d)\.(\d\d)\.(\d\d) ([\d:]+)\|([^"]*)"')
_INFO = re.compile(r"WRInfo\[(\d+)\](?:\[(\d+)\])?\s*=\s*new Array\((.*)\)")
# Places in an inverter's WRInfo.
_NAME, _STRINGS, _STRING_NAMES, _STRING_FIELDS, _KIND = 4, 5, 6, 7, 11
_MOST_STRINGS = 3
"""A day file holds no more of one inverter's."""

type Blocks = list[list[str]]
"""A row's cells, for each device."""


@dataclass(frozen=True, slots=True)
class _Inverter:
    """Its block is the AC power, each string's power, the day's yield, each voltage, and a temperature."""

    place: int
    strings: list[str]
    """The name of a string that is not connected is empty."""

    def fits(self, width: int) -> bool:
        # Early firmware wrote no voltages, and few inverters give a temperature.
        return width - 2 - len(self.strings) in (0, len(self.strings), len(self.strings) + 1)

    def growth(self, blocks: Blocks) -> int:
        """Count the yield's rises less its falls, were these its blocks. They are oldest first."""
        cells = (block[1 + len(self.strings)] for block in blocks)
        yields = (int(cell) for cell in cells if cell.isdecimal() and len(cell) < 12)
        return sum((later > earlier) - (later < earlier) for earlier, later in pairwise(yields))

    def cells(self, block: list[str]) -> list[str]:
        """Return each string's power and voltage. The logger writes 0 for what is not measured."""
        count = len(self.strings)
        block, cells = block + [""] * (2 + 2 * count), []
        unmeasured = block[0] != "0" and set(block[1 : 1 + count]) == {"0"}
        for at, name in enumerate(self.strings):
            power, voltage = block[1 + at], block[2 + count + at]
            if name:
                cells.append("" if unmeasured else power)
                cells.append("" if voltage == "0" and (unmeasured or power != "0") else voltage)
        return cells


class SolarLogs:
    """The files of a log, of which some may be a Solar-Log's."""

    def __init__(self, files: Sequence[File], encoding: str | None) -> None:
        self._encoding, self._inverters = encoding, dict[Path, list[_Inverter]]()
        self._descriptions = {
            PurePath(file.name).parent: file.path for file in files if _name(file) == _DESCRIPTION
        }
        has_days = any(map(is_day_file, files))
        # Its folder also holds a web site, and the same readings in other forms.
        self.logs = [file for file in files if not (has_days and self._is_extra(file))]
        extras = sum(_name(file) != _DESCRIPTION for file in set(files) - set(self.logs))
        self.notes = [f"Passed over {extras} file(s) beside the Solar-Log's day files."] if extras else []

    def _is_extra(self, file: File) -> bool:
        found_beside = not file.asked_for and self._described_by(file) is not None
        return _name(file) == _DESCRIPTION or (found_beside and not is_day_file(file))

    def _described_by(self, file: File) -> Path | None:
        folders = PurePath(file.name).parents
        return next((self._descriptions[each] for each in folders if each in self._descriptions), None)

    def table(self, file: File) -> Table:
        """Return a day file in the plain layout."""
        description = self._described_by(file) or file.path.with_name(_DESCRIPTION)
        if not description.is_file():
            raise UserError(
                f"A Solar-Log's day file does not say what its columns are. Put its {_DESCRIPTION} beside it."
            )
        if description not in self._inverters:
            self._inverters[description] = _inverters(description, self._encoding)
        inverters = self._inverters[description]
        encoding = find_encoding(file.path, self._encoding, [])
        read = list(_read(file.path, encoding))
        day = sorted((time, blocks) for _, time, blocks in read if blocks)
        if not day:
            raise NoLogError("It has none of a Solar-Log's rows.")
        shapes = {_shape(blocks) for _, blocks in day}
        places = {
            shape: _match(inverters, [blocks for _, blocks in day if _shape(blocks) == shape])
            for shape in shapes
        }
        notes = []
        if any(None in each for each in places.values()):
            notes.append(f"Some rows have no block for an inverter in {_DESCRIPTION}. It is unknown there.")
        if any(
            at not in (None, each.place)
            for found in places.values()
            for each, at in zip(inverters, found, strict=True)
        ):
            notes.append(f"The inverters stand in another order than in {_DESCRIPTION}, and were sorted.")
        names = [name for inverter in inverters for name in inverter.strings if name]
        header = ["time", *(f"{name} {each}" for name in names for each in ("power (W)", "voltage (V)"))]
        return Table(header, list(_rows(read, inverters, places)).__iter__, ",", notes, foreign=True)


def is_day_file(file: File) -> bool:
    """Tell one by the name that the logger gives it."""
    return bool(_DAY_FILE.fullmatch(_name(file)))


def _name(file: File) -> str:
    return PurePath(file.name).name.lower()


def _shape(blocks: Blocks) -> tuple[int, ...]:
    return tuple(map(len, blocks))


def _read(path: Path, encoding: str) -> Iterator[tuple[int, str, Blocks]]:
    """Yield each line's number, time and blocks. A line that is no row has its text for a time."""
    for number, line in lines(path, encoding):
        if row := _ROW.search(line):
            blocks = [block.split(";") for block in row[5].split("|")]
            yield number, f"20{row[3]}-{row[2]}-{row[1]} {row[4]}", blocks
        elif line.strip():
            yield number, line.strip(), []


def _rows(
    read: list[tuple[int, str, Blocks]],
    inverters: list[_Inverter],
    places: dict[tuple[int, ...], list[int | None]],
) -> Rows:
    for number, time, blocks in read:
        cells = [time]
        for inverter, at in zip(inverters, places.get(_shape(blocks), [None] * len(inverters)), strict=True):
            cells += inverter.cells([] if at is None else blocks[at])
        yield number, cells


def _match(inverters: list[_Inverter], rows: list[Blocks]) -> list[int | None]:
    """Find each inverter's block. Detecting the inverters anew can change their order."""
    suits: dict[int, list[_Inverter]] = {}
    for at, block in enumerate(rows[0]):
        tried = [
            (each.growth([row[at] for row in rows]), each) for each in inverters if each.fits(len(block))
        ]
        most = max((count for count, _ in tried), default=0)
        suits[at] = [each for count, each in tried if count == most]
    if all(each in suits.get(each.place, ()) for each in inverters):
        return [each.place for each in inverters]
    places: list[int | None] = []
    for inverter in inverters:
        free = [at for at in suits if inverter in suits[at] and at not in places]
        # Inverters that are alike cannot be told apart, so they keep their order.
        places.append(min(free, key=lambda at: len(suits[at]), default=None))
    return places


def _inverters(path: Path, encoding: str | None) -> list[_Inverter]:
    """Read the description, and leave out its meters and sensors."""
    info: dict[tuple[int, int | None], list[str]] = {}
    for _, line in lines(path, find_encoding(path, encoding, [])):
        if found := _INFO.match(line.strip()):
            values = next(csv.reader([found[3][: csv.field_size_limit()]], skipinitialspace=True), [])
            info[int(found[1]), int(found[2]) if found[2] else None] = values
    devices = {place: values for (place, part), values in info.items() if part is None}
    if not devices or any(
        len(each) <= _STRINGS or not each[_STRINGS].isdecimal() for each in devices.values()
    ):
        raise UserError(f"Its {_DESCRIPTION} does not list the inverters and their strings, under WRInfo.")
    names, inverters = [values[_NAME].strip() for values in devices.values()], []
    for (place, values), name in zip(devices.items(), names, strict=True):
        if values[_KIND : _KIND + 1] not in ([], ["0"]):
            continue
        own = name if name and names.count(name) == 1 else f"{name or 'Inverter'} #{place + 1}"
        count = min(int(values[_STRINGS]), _MOST_STRINGS)
        labels = [label.strip() for label in info.get((place, _STRING_NAMES), [])[:count]]
        if len(set(labels) - {""}) < count:
            labels = [f"String {at + 1}" for at in range(count)]
        # A string belongs to a field of modules, or to field 0 where it is not connected.
        unused = {at for at, field in enumerate(info.get((place, _STRING_FIELDS), [])) if field == "0"}
        strings = ["" if at in unused else f"{own} {label}" for at, label in enumerate(labels)]
        inverters.append(_Inverter(place, [own] if count == 1 else strings))
    return inverters
