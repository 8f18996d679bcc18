"""The error that the command shows without a traceback, and help with its wording."""

from collections.abc import Iterable


class UserError(Exception):
    """Something that the user can put right. The message names the cause."""


class NoLogError(UserError):
    """A file holds no panel's readings. In a folder or an archive, it is only passed over."""


def listed(names: Iterable[str], most: int = 12) -> str:
    """Name the first few, and count the rest."""
    names = list(names)
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def printable(text: str) -> str:
    """Keep a file's text from steering the terminal."""
    return "".join(each for each in text if each.isprintable() or each == "\n")
