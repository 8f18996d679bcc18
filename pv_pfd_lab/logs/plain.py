"""Reads a log into rows of numbers, oldest first."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import batched
from pathlib import Path

import numpy as np

from custom_components.pv_pfd.core.arrays import Bools, Floats, Ints

from ..errors import listed
from .files import File, unpacked
from .gaps import Holder, Rhythm
from .part import Format, Part
from .records import Record, Records
from .times import Order, unix_time
from .titles import QUANTITIES

__all__ = ["Format", "Log", "Row", "read_log"]

_BLOCK = 128
# Devices that are asked one after another make one row.
_ONE_POLL = 10.0


@dataclass(frozen=True, slots=True)
class Row:
    """Each quantity has a value per panel."""

    time: datetime
    quantities: dict[str, Floats]
    irradiance: float


class Log:
    """A log that has been checked and put on the disk. Iterate over it for its rows."""

    def __init__(
        self, files: Sequence[File], given: Format, command: Sequence[str], notes: list[str]
    ) -> None:
        """`command` is what a suggested command starts with."""
        self._records = records = Records(files, given, command)
        self.notes = [*notes, *records.notes]
        # A block has a column for each panel's quantity that some stream fills.
        self._columns: dict[tuple[str, str], int] = {}
        self._names: dict[str, str] = {}
        self._places = [self._place(*stream) for stream in records.streams]
        self._sources = [frozenset(columns) for columns, _ in self._places]
        self._odd = Counter[str]()

        self.order, rhythm = Order(), Rhythm(len(self._columns))
        known, alive = np.zeros((2, len(self._columns)), dtype=np.bool_)
        for times, seconds, values in self._blocks():
            rhythm.observe(seconds, values)
            known |= ~np.isnan(values).all(axis=0)
            alive |= (np.abs(values) > 0).any(axis=0)
            for time in times:
                self.order.add(time)
        self._overdue_after = rhythm.overdue_after
        self.notes += [note.format(count) for note, count in self._odd.items()]
        self.guessed = any(part.guessed for part, _ in records.streams)
        """The titles are another product's."""
        if self.guessed:
            self._leave_out_unused(alive)
        self.panels = list(self._names.values())
        # The last column of a block is blank.
        self._lay_out = np.array(
            [[self._columns.get((panel, quantity), -1) for panel in self._names] for quantity in QUANTITIES],
            dtype=np.int64,
        )
        self.has: dict[str, Bools] = dict(
            zip(QUANTITIES, np.append(known, False)[self._lay_out], strict=True)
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
        return np.array(columns), np.array([each.scale for each in meanings])

    def _leave_out_unused(self, alive: Bools) -> None:
        """Inverters log all of their inputs, connected or not."""
        used = {panel for (panel, quantity), at in self._columns.items() if alive[at] and quantity != "mode"}
        if len(used) > 1 and (
            unused := [self._names.pop(each) for each in list(self._names) if each not in used]
        ):
            self.notes.append(f"Left out as unused, since they never show anything but 0: {listed(unused)}.")

    def __iter__(self) -> Iterator[Row]:
        holder, light = Holder(self._overdue_after), self._columns.get(("", "irradiance"), -1)
        for times, seconds, values in self._blocks():
            held = np.column_stack([holder.hold(seconds, values), np.full(len(times), np.nan)])
            for time, table, irradiance in zip(
                times, held[:, self._lay_out], map(float, held[:, light]), strict=True
            ):
                yield Row(time, dict(zip(QUANTITIES, table, strict=True)), irradiance)

    def _blocks(self) -> Iterator[tuple[list[datetime], Floats, Floats]]:
        for polls in batched(self._polls(), _BLOCK, strict=False):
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

    def _polls(self) -> Iterator[list[Record]]:
        """Group the records that belong to one moment."""
        self._odd.clear()
        poll: dict[frozenset[int], Record] = {}
        began = 0.0
        for record in self._records:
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
