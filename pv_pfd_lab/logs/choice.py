"""The columns that the user picks with --column, and the command that is suggested where that is needed."""

import re
import shlex
from collections import Counter
from collections.abc import Mapping, Sequence

from ..errors import NoLogError, UserError, listed
from .titles import USUAL_UNITS, guessed_meaning, plain_meaning, split_unit

_MOST_TITLES, _MOST_SPELLED_OUT = 60, 6


class Choice:
    """Plain titles by the file's own. What a `*` matches takes the place of the plain title's `*`."""

    def __init__(self, titles: Mapping[str, str], command: Sequence[str]) -> None:
        """`command` is the user's, up to where further flags can follow."""
        if wrong := [title for title in titles.values() if not plain_meaning(title)]:
            raise UserError(f"--column: {wrong[0]!r} is not a title such as 'SP1 power (W)'.")
        self._titles, self._command = titles, command
        self._unused = dict.fromkeys(titles)
        self._offered: dict[str, None] = {}

    def __bool__(self) -> bool:
        return bool(self._titles)

    def title_for(self, own: str) -> str:
        """Return the plain title, which is empty for a column that was not picked."""
        if not own:
            return ""
        self._offered[own] = None
        for pattern, title in sorted(self._titles.items(), key=lambda each: each[0] != own.casefold()):
            if pattern == own.casefold():
                self._unused.pop(pattern, None)
                return title
            if match := re.fullmatch("(.*?)".join(map(re.escape, pattern.split("*"))), own, re.IGNORECASE):
                self._unused.pop(pattern, None)
                for text in match.groups():
                    title = title.replace("*", text.strip(), 1)
                return title.strip()
        return ""

    def check(self) -> None:
        """Refuse a column that no file has had."""
        if self._unused and self._offered:
            present = listed(self._offered, _MOST_TITLES)
            raise UserError(f"--column names {next(iter(self._unused))!r}, but the file has {present}.")

    def advice(self, cause: str, titles: Sequence[str], numeric: Sequence[str]) -> NoLogError:
        """Return the error that lists the titles, with a command that picks the likeliest."""
        found = f"{cause} The titles are {listed(map(repr, filter(None, titles)), _MOST_TITLES)}."
        if not numeric:
            return NoLogError(f"{found} None of them has numbers under it.")
        families = {title: re.sub(r"\d+", "*", title) for title in numeric}
        family, count = Counter(families.values()).most_common(1)[0]
        likely = [title for title in numeric if count < 2 or families[title] == family]
        if count > _MOST_SPELLED_OUT:
            picks = [f"{family}=SP{'.'.join('*' * family.count('*'))} {_quantity(likely[0])}"]
        else:
            picks = [
                f"{each}={each if each.isalnum() else f'SP{at}'} {_quantity(each)}"
                for at, each in enumerate(likely[:_MOST_SPELLED_OUT], 1)
            ]
        command = shlex.join([*self._command, *(word for pick in picks for word in ("--column", pick))])
        return NoLogError(
            f"{found}\nName each panel's power, current or voltage with --column. A * picks many at once. "
            f"This guess can be pasted, and corrected:\n\n  {command}"
        )


def _quantity(title: str) -> str:
    meaning = guessed_meaning(title)
    if meaning and meaning.scale and meaning.quantity in USUAL_UNITS:
        return f"{meaning.quantity} ({split_unit(title)[1] or USUAL_UNITS[meaning.quantity]})"
    return "power (W)"
