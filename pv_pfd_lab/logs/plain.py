"""Reads a log into rows of numbers, oldest first."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import batched
from pathlib import Path

import numpy as np

from custom_components.pv_pfd.core.arrays import Bools, Floats, Ints

from ..errors import UserError
from .files import File, unpacked
from .gaps import Holder, Rhythm
from .part import Format, Part
from .records import Record, Records
from .spool import Spool
from .survey import Survey
from .times import Order, unix_time
from .titles import QUANTITIES

__all__ = ["Block", "Format", "Log", "Row", "read_log"]

_BLOCK = 128
_MOST_PANELS = 4000
# Devices that are asked one after another make one row.
_ONE_POLL = 10.0


@dataclass(frozen=True, slots=True)
class Row:
    """Each quantity has a value per panel."""

    time: datetime
    quantities: dict[str, Floats]
    irradiance: float
    heading: float


@dataclass(frozen=True, slots=True)
class Block:
    """Some rows. Each quantity has a column per panel, but for those of the whole array."""

    times: list[datetime]
    seconds: Floats
    quantities: dict[str, Floats]


class Log:
    """A log that has been checked and put on the disk. Iterate over it for its rows."""

    def __init__(
        self, files: Sequence[File], given: Format, command: Sequence[str], notes: list[str]
    ) -> None:
        """`command` is what a suggested command starts with."""
        records = Records(files, given, command)
        self.notes = [*notes, *records.notes]
        # A block has a column for each panel's quantity that some stream fills.
        self._columns: dict[tuple[str, str], int] = {}
        self._names: dict[str, str] = {}
        self._with_unit: set[int] = set()
        streams = records.streams
        self._places = [self._place(*stream) for stream in streams]
        if len(self._names) > _MOST_PANELS:
            raise UserError(
                f"The log has {len(self._names)} panels, and the limit is {_MOST_PANELS}. "
                "Pick a part of them with --column."
            )
        self._sources = [frozenset(columns) for columns, _ in self._places]
        self._odd = Counter[str]()

        self.order, rhythm = Order(), Rhythm(len(self._columns))
        survey = Survey(self._columns)
        self._spool = Spool((0, block) for block in self._blocks(records))
        del records
        for times, seconds, values in self._spool.read(by_key=False):
            rhythm.observe(seconds, values)
            survey.observe(values)
            for time in times:
                self.order.add(time)
        self._overdue_after = rhythm.overdue_after
        self.notes += [note.format(count) for note, count in self._odd.items()]
        self.guessed = any(part.foreign for part, _ in streams)
        """The titles are another product's."""
        if self.guessed:
            unused, notes = survey.unused(self._names)
            self._names = {panel: name for panel, name in self._names.items() if panel not in unused}
            self.notes += notes
        is_history = all(part.is_history for part, _ in streams)
        self._scales, notes = survey.scales(set(self._columns.values()) - self._with_unit, is_history)
        self.notes += notes
        self.panels = list(self._names.values())
        # The last column of a block is blank.
        self._lay_out = np.array(
            [[self._columns.get((panel, quantity), -1) for panel in self._names] for quantity in QUANTITIES],
            dtype=np.int64,
        )
        self.has: dict[str, Bools] = dict(
            zip(QUANTITIES, np.append(survey.known, False)[self._lay_out], strict=True)
        )
        """Which panels have any value of each quantity."""

    def _place(self, part: Part, device: str) -> tuple[Ints, Floats]:
        """Return the columns of a block that a stream's values go to, and their scales."""
        meanings, columns = part.columns.values(), []
        several = len({each.panel.casefold() for each in meanings if each.quantity in QUANTITIES}) > 1
        for each in meanings:
            panel = ""
            if each.quantity in QUANTITIES:
                own = each.panel if several or not device else ""
                panel = f"{device} {own}".strip() or "PV"
                self._names.setdefault(panel.casefold(), panel)
            columns.append(self._columns.setdefault((panel.casefold(), each.quantity), len(self._columns)))
            if each.unit:
                self._with_unit.add(columns[-1])
        return np.array(columns), np.array([each.scale for each in meanings])

    def __iter__(self) -> Iterator[Row]:
        shared = [self._columns.get(("", each), -1) for each in ("irradiance", "heading")]
        for times, _, held in self._held():
            for time, table, (irradiance, heading) in zip(
                times, held[:, self._lay_out], held[:, shared], strict=True
            ):
                yield Row(time, dict(zip(QUANTITIES, table, strict=True)), float(irradiance), float(heading))

    def blocks(self) -> Iterator[Block]:
        """Yield the rows many at a time, with the power, the current and whatever else has any value."""
        places = {
            name: columns
            for name, columns in zip(QUANTITIES, self._lay_out, strict=True)
            if name in ("power", "current") or self.has[name].any()
        }
        if self.has_heading:
            places["heading"] = self._columns["", "heading"]
        for times, seconds, held in self._held():
            yield Block(times, seconds, {name: held[:, columns] for name, columns in places.items()})

    @property
    def has_heading(self) -> bool:
        return ("", "heading") in self._columns

    def _held(self) -> Iterator[tuple[list[datetime], Floats, Floats]]:
        holder = Holder(self._overdue_after)
        for times, seconds, values in self._spool.read(by_key=False):
            blank = np.full(len(times), np.nan)
            yield times, seconds, np.column_stack([holder.hold(seconds, values * self._scales), blank])

    def _blocks(self, records: Records) -> Iterator[tuple[list[datetime], Floats, Floats]]:
        for polls in batched(self._polls(records), _BLOCK, strict=False):
            values = np.full((len(polls), len(self._columns)), np.nan)
            by_stream: dict[int, dict[int, list[float]]] = {}
            for row, poll in enumerate(polls):
                for _, stream, numbers in poll:
                    by_stream.setdefault(stream, {})[row] = numbers
            for stream, rows in by_stream.items():
                columns, scales = self._places[stream]
                values[np.ix_(np.array(list(rows)), columns)] = scales * list(rows.values())
            times = [poll[-1][0] for poll in polls]
            yield times, np.array(list(map(unix_time, times))), values

    def _polls(self, records: Records) -> Iterator[list[Record]]:
        """Group the records that belong to one moment."""
        poll: dict[frozenset[int], Record] = {}
        began = 0.0
        for record in records:
            time, stream, _ = record
            earlier, seconds = poll.get(source := self._sources[stream]), unix_time(time)
            if earlier and earlier[0] == time:
                if earlier[1] != stream:
                    self._odd["{} row(s) are in more than one file, and count once."] += 1
                    continue
                self._odd[
                    "{} row(s) repeat the time of the row before. If there is a row for each device, "
                    "name the column that tells them apart with --device."
                ] += 1
            if poll and (earlier or not 0 <= seconds - began < _ONE_POLL):
                yield list(poll.values())
                poll = {}
            began = began if poll else seconds
            poll[source] = record
        yield list(poll.values())


def read_log(path: Path, given: Format) -> Log:
    """Read a file, an archive or a folder as one log."""
    notes: list[str] = []
    with unpacked([path], notes) as files:
        return Log(files, given, ["pv-pfd", "replay", str(path)], notes)
