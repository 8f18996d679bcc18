"""Keeps rows on the disk, so that a long log needs no more memory than a short one."""

import pickle
import sqlite3
from collections.abc import Iterable, Iterator
from typing import Any
from weakref import finalize

from ..errors import UserError


class Spool:
    """Rows in a temporary database, which sorts on the disk and deletes itself."""

    def __init__(self, rows: Iterable[tuple[float, Any]]) -> None:
        """Each row comes with the key to sort it by."""
        self._database = sqlite3.connect("")
        finalize(self, self._database.close)
        self._run("CREATE TABLE spool (key REAL, row BLOB)", [()])
        self._run("INSERT INTO spool VALUES (?, ?)", ((key, pickle.dumps(row)) for key, row in rows))
        self._run("CREATE INDEX by_key ON spool (key)", [()])

    def _run(self, statement: str, values: Iterable[tuple[Any, ...]]) -> None:
        try:
            for each in values:
                self._database.execute(statement, each)
        except sqlite3.Error as error:
            raise UserError(
                f"Cannot write a temporary file: {error}. TMPDIR can name another folder."
            ) from error

    def read(self, by_key: bool, backwards: bool = False) -> Iterator[Any]:
        """Yield the rows as they came or backwards, and where `by_key` is set, by their keys first."""
        order = "key, " * by_key + ("rowid DESC" if backwards else "rowid")
        for (row,) in self._database.execute(f"SELECT row FROM spool ORDER BY {order}"):
            yield pickle.loads(row)
