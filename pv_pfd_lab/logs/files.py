"""Turns the names on the command line into plain files: folders are walked, and archives unpacked."""

import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from io import BufferedIOBase
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory
from typing import IO

from ..errors import UserError, listed

LARGEST_FILE = 10**9
ZIP_MARK = b"PK\x03\x04"
_GZIP_MARK = b"\x1f\x8b"
_TAR_MARK, _TAR_MARK_AT = b"ustar", 257
_WORKBOOK_PARTS = {"[Content_Types].xml", "mimetype"}
_DEEPEST = 4


@dataclass(frozen=True, slots=True)
class File:
    """A file that can be read as often as needed."""

    name: str
    """As the user knows it."""
    path: Path
    asked_for: bool
    """It was named itself, and not just found in a folder or an archive."""


@contextmanager
def unpacked(paths: Sequence[Path], notes: list[str]) -> Iterator[list[File]]:
    """Give the files, which last as long as the context."""
    with TemporaryDirectory() as folder:
        unpacker = _Unpacker(Path(folder))
        files = [file for path in dict.fromkeys(paths) for file in unpacker.files_at(path)]
        if unpacker.hidden:
            notes.append(f"Passed over {unpacker.hidden} hidden file(s).")
        if not files:
            raise UserError(f"There is no file in {listed(map(str, paths))}.")
        yield files


class _Unpacker:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._copies = self._copied_bytes = self.hidden = 0

    def files_at(self, path: Path) -> Iterator[File]:
        try:
            if path.is_dir():
                for each in sorted(filter(Path.is_file, path.rglob("*"))):
                    if self._is_shown(each.relative_to(path).as_posix()):
                        yield from self._opened(File(str(each), each, asked_for=False))
            elif path.is_file():
                yield from self._opened(File(str(path), path, asked_for=True))
            else:
                with path.open("rb") as pipe:
                    yield from self._opened(File(str(path), self._copy(str(path), pipe), asked_for=True))
        except OSError as error:
            raise UserError(f"Cannot read {error.filename or path}: {error.strerror}") from error

    def _is_shown(self, name: str) -> bool:
        hidden = any(part.startswith((".", "__MACOSX")) for part in PurePosixPath(name).parts if part != "..")
        self.hidden += hidden
        return not hidden

    def _opened(self, file: File, depth: int = 0) -> Iterator[File]:
        if file.path.stat().st_size > LARGEST_FILE:
            raise UserError(f"{file.name} is over the limit of {LARGEST_FILE // 10**9} GB. Split it by date.")
        with file.path.open("rb") as stream:
            start = stream.read(_TAR_MARK_AT + len(_TAR_MARK))
        packed = start.startswith((ZIP_MARK, _GZIP_MARK)) or start[_TAR_MARK_AT:] == _TAR_MARK
        members = self._members(file, start) if packed and not file.name.lower().endswith(".xlsx") else None
        if members is None:
            yield file
        elif depth == _DEEPEST:
            raise UserError(f"{file.name} is an archive within too many others. Unpack it first.")
        else:
            for member in members:
                yield from self._opened(member, depth + 1)

    def _members(self, file: File, start: bytes) -> list[File] | None:
        """Unpack an archive, unless it is a workbook."""
        import gzip
        import lzma
        import tarfile
        import zipfile

        def member(name: str, stream: IO[bytes] | None) -> list[File]:
            if stream is None or not self._is_shown(name):
                return []
            return [File(f"{file.name}/{name}", self._copy(file.name, stream), asked_for=False)]

        damage = (EOFError, OSError, RuntimeError, ValueError, zlib.error)
        try:
            if start.startswith(_GZIP_MARK):
                with gzip.open(file.path) as stream:
                    return [
                        File(file.name.removesuffix(".gz"), self._copy(file.name, stream), file.asked_for)
                    ]
            if start.startswith(ZIP_MARK):
                with zipfile.ZipFile(file.path) as archive:
                    names = sorted(name for name in archive.namelist() if not name.endswith("/"))
                    if _WORKBOOK_PARTS.intersection(names):
                        return None
                    return [each for name in names for each in member(name, archive.open(name))]
            with tarfile.open(file.path) as tape:
                parts = sorted((part for part in tape if part.isfile()), key=lambda part: part.name)
                return [each for part in parts for each in member(part.name, tape.extractfile(part))]
        except (*damage, lzma.LZMAError, tarfile.TarError, zipfile.BadZipFile) as error:
            raise UserError(f"Cannot unpack {file.name}: {error}") from error

    def _copy(self, name: str, stream: IO[bytes] | BufferedIOBase) -> Path:
        # The name in an archive is never used as a path.
        self._copies += 1
        with (path := self._folder / str(self._copies)).open("wb") as copy:
            while chunk := stream.read(1 << 20):
                self._copied_bytes += copy.write(chunk)
                if self._copied_bytes > LARGEST_FILE:
                    raise UserError(
                        f"{name} comes to over the limit of {LARGEST_FILE // 10**9} GB. Split it by date."
                    )
        return path
