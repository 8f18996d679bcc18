"""Reads the cells of an XLSX workbook as text."""

import io
import warnings
from collections.abc import Iterator
from zipfile import BadZipFile

from ..errors import UserError

_VRM_SHEET = "Log Data"


def workbook_rows(content: bytes) -> Iterator[list[str]]:
    """Yield the rows of a VRM download's log sheet, or else of the first sheet."""
    from openpyxl import load_workbook

    try:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        sheet = book[_VRM_SHEET] if _VRM_SHEET in book.sheetnames else book.worksheets[0]
        for row in sheet.iter_rows(values_only=True):
            yield ["" if value is None else str(value) for value in row]
    except (BadZipFile, KeyError, IndexError, OSError, SyntaxError, ValueError) as error:
        raise UserError("This is an archive or a damaged workbook. Save the log as CSV or XLSX.") from error
