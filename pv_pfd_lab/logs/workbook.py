"""Reads the cells of an XLSX workbook as text."""

import warnings
import zlib
from collections.abc import Iterator
from pathlib import Path

from ..errors import NoLogError, UserError

_VRM_SHEET = "Log Data"
# A workbook's texts have to be held in memory.
_LARGEST_UNPACKED = 300 * 10**6
_DAMAGE = (
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
    SyntaxError,
    TypeError,
    ValueError,
    zlib.error,
)


def workbook_rows(path: Path) -> Iterator[list[str]]:
    """Yield the rows of a VRM download's log sheet, or else of the first sheet."""
    from zipfile import BadZipFile, ZipFile

    from openpyxl import load_workbook

    try:
        with path.open("rb") as file:
            if sum(part.file_size for part in ZipFile(file).infolist()) > _LARGEST_UNPACKED:
                raise UserError(
                    f"The workbook unpacks to over the limit of {_LARGEST_UNPACKED // 10**6} MB. "
                    "Save it as CSV."
                )
            with warnings.catch_warnings(action="ignore"):
                book = load_workbook(file, read_only=True, data_only=True)
            sheet = book[_VRM_SHEET] if _VRM_SHEET in book.sheetnames else book.worksheets[0]
            # Some writers declare the size as A1, and the rows would be cut to that.
            sheet.reset_dimensions()
            for row in sheet.iter_rows(values_only=True):
                yield ["" if value is None else str(value) for value in row]
    except (*_DAMAGE, BadZipFile) as error:
        raise NoLogError("This workbook is damaged, or no XLSX. Save the log as CSV or XLSX.") from error
