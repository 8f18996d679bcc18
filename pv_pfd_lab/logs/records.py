"""Gathers the records of all of a log's files, and works out whose each is."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from datetime import datetime
from itertools import groupby, pairwise
from math import isnan
from os.path import commonpath
from pathlib import PurePath

from ..errors import NoLogError, UserError, listed
from .choice import Choice
from .files import File
from .part import Format, Part
from .solar_log import SolarLogs
from .spool import Spool
from .times import DateOrderError, Order, unix_time

_DATE_IN_NAME = re.compile(r"(?<!\d)(20\d\d([-_.]?\d\d){1,2}|(\d\d[-_.]){2}20\d\d)(?!\d)|\bmin(\d{6}|_day)$")

type Record = tuple[datetime, int, list[float]]
"""A time, the number of its stream, and that stream's values."""


class Records:
    """A stream is the rows of one device in one file."""

    def __init__(self, files: Sequence[File], given: Format, command: Sequence[str]) -> None:
        self.order, self._spool = Order(), Spool()
        self._parts: list[Part] = []
        self._streams: dict[tuple[Part, str], int] = {}
        solar_logs = SolarLogs(files, given.encoding)
        self.notes = [*solar_logs.notes, *self._read_all(solar_logs, given, Choice(given.columns, command))]
        self._file_names = self._name_files() if len(self._parts) > 1 else {}

    def __iter__(self) -> Iterator[Record]:
        return self._spool.read(self.order.needs_sorting, self.order.newest_first)

    @property
    def streams(self) -> list[tuple[Part, str]]:
        """Each stream's file, and its device's name if it needs one."""
        return [
            (part, f"{self._file_names.get(part, '')} {f'Device {own}' if own.isdigit() else own}".strip())
            for part, own in self._streams
        ]

    def _read_all(self, solar_logs: SolarLogs, given: Format, choice: Choice) -> list[str]:
        files = solar_logs.logs
        refused: dict[File, UserError] = {}
        waiting, alone = list(files), len(files) == 1
        for tried, file in enumerate(waiting):
            try:
                shown = {part.times.shown_order for part in (self._parts if tried >= len(files) else ())} - {
                    None
                }
                told = replace(given, date_order=shown.pop()) if len(shown) == 1 else given
                self._read(Part(file, told, choice, alone, solar_logs))
            except UserError as error:
                named = error if alone else UserError(f"{file.name}: {error}")
                if isinstance(error, DateOrderError) and not alone and tried < len(files):
                    waiting.append(file)
                elif isinstance(error, NoLogError):
                    refused[file] = named
                else:
                    raise named from error
        choice.check()
        if fatal := [file for file in refused if file.asked_for or not self._parts]:
            raise refused[max(fatal, key=lambda file: file.path.stat().st_size)]
        notes = self._notes_of_parts()
        if refused:
            causes = (re.split(r"(?<=\.)\s", str(error))[0].rstrip(".") for error in refused.values())
            notes.append(f"Passed over {len(refused)} file(s). {listed(causes, 3)}.")
        return notes

    def _read(self, part: Part) -> None:
        def keyed() -> Iterator[tuple[float, Record]]:
            for time, device, values in part.records():
                self.order.add(time)
                yield unix_time(time), (time, streams.setdefault((part, device), len(streams)), values)

        # A file that is given up halfway leaves nothing behind.
        streams, order = dict(self._streams), deepcopy(self.order)
        try:
            self._spool.extend(keyed())
        except UserError:
            self.order = order
            raise
        self._streams = streams
        self._parts.append(part)

    def _notes_of_parts(self) -> list[str]:
        if len(self._parts) < 2:
            return [note for part in self._parts for note in part.notes]
        files: dict[str, list[str]] = {}
        for part in self._parts:
            for note in part.notes:
                files.setdefault(note, []).append(part.name)
        return [f"Read {len(self._parts)} files as one log."] + [
            f"{'Each file' if len(names) == len(self._parts) else listed(names, 3)}: {note}"
            for note, names in files.items()
        ]

    def _name_files(self) -> dict[Part, str]:
        """Name the files as devices, by what differs in their paths, if they disagree about a time."""
        paths = {part: PurePath("/", part.name) for part in self._parts}
        folder = commonpath([path.parent for path in paths.values()])
        names = {part: _undated(path.relative_to(folder)) for part, path in paths.items()}
        alike: dict[tuple[str, str, str], list[tuple[int, Part]]] = {}
        for (part, device), stream in self._streams.items():
            first = next(iter(part.columns.values()))
            alike.setdefault((device, first.panel.casefold(), first.quantity), []).append((stream, part))
        by_file = False
        for streams in alike.values():
            streams.sort(key=lambda each: each[1].earliest)
            for (one, first_part), (other, part) in pairwise(streams):
                namesakes, end = names[first_part] == names[part], min(first_part.latest, part.latest)
                if (namesakes or not by_file) and self._disagree(one, other, part.earliest, end):
                    if namesakes:
                        raise UserError(
                            f"{first_part.name} and {part.name} have other values for the same columns and "
                            "times. If they are two devices', give them names that differ in "
                            "more than a date."
                        )
                    by_file = True
        if by_file:
            self.notes.append("Files with the same columns cover the same times, so each is one device's.")
        return names if by_file else {}

    def _disagree(self, one: int, other: int, start: float, end: float) -> bool:
        """Tell two devices from two downloads of the same readings."""
        votes = Counter[bool]()
        for _, records in groupby(self._spool.between(start, end), key=lambda record: record[0]):
            values = {
                stream: {value for value in numbers if value and not isnan(value)}
                for _, stream, numbers in records
                if stream in (one, other)
            }
            if any(values.values()):
                fewest, *others = sorted(values.values(), key=len)
                votes[bool(others) and fewest <= others[0]] += 1
        # The last row of a download may be unfinished.
        return votes[False] > max(votes[True] / 10, 1)


def _undated(path: PurePath) -> str:
    words = _DATE_IN_NAME.sub("", " ".join([*path.parent.parts, path.stem])).replace("_", " ").split()
    return " ".join(words).strip(" -.")
