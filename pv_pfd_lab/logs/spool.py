"""Keeps rows on the disk, so that a long log needs no more memory than a short one."""

import pickle
import sqlite3
from collections.abc import Iterable, Iterator
from typing import Any
from weakref import finalize

from ..errors import UserError


class Spool:
    """Rows in a temporary database, which sorts on the disk and deletes itself."""

    def __init__(self, rows: Iterable[tuple[float, Any]] = ()) -> None:
        self._database = sqlite3.connect("", check_same_thread=False)
        finalize(self, self._database.close)
        self._database.executescript(
            "CREATE TABLE spool (key REAL, row BLOB); CREATE INDEX by_key ON spool (key)"
        )
        self.extend(rows)

    def extend(self, rows: Iterable[tuple[float, Any]]) -> None:
        """Add all of the rows, or none if an error ends them. Each comes with the key to sort it by."""
        try:
            with self._database:
                self._database.executemany(
                    "INSERT INTO spool VALUES (?, ?)", ((key, pickle.dumps(row)) for key, row in rows)
                )
        except sqlite3.Error as error:
            raise UserError(
                f"Cannot write a temporary file: {error}. TMPDIR can name another folder."
            ) from error

    def read(self, by_key: bool, backwards: bool = False) -> Iterator[Any]:
        """Yield the rows as they came or backwards, and where `by_key` is set, by their keys first."""
        return self._select("ORDER BY " + "key, " * by_key + ("rowid DESC" if backwards else "rowid"))

    def between(self, first: float, last: float) -> Iterator[Any]:
        """Yield the rows with these keys and all between, in their order."""
        return self._select("WHERE key BETWEEN ? AND ? ORDER BY key", first, last)

    def _select(self, clause: str, *values: float) -> Iterator[Any]:
        for (row,) in self._database.execute(f"SELECT row FROM spool {clause}", values):
            yield pickle.loads(row)
