"""The review's phrases in each language, and its numbers, dates and times as the reader writes them."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from math import floor, log10
from pathlib import Path

from ..core import Unit
from ..core.arrays import MINUTE
from ..core.review import Amount

_PHRASES: dict[str, dict[str, str]] = {
    file.stem: json.loads(file.read_text(encoding="utf-8"))
    for file in (Path(__file__).parent / "phrases").glob("*.json")
}
_SYMBOLS = {"EUR": "€", "GBP": "£", "USD": "$"}
_MOST_NAMED = 4
_SPACE = "\N{NO-BREAK SPACE}"


@dataclass(frozen=True, slots=True)
class Words:
    """A language that has no phrases gets the English ones."""

    language: str = "en"
    currency: str = ""
    marks: str = ""
    """The decimal mark and then any for thousands, where they are not the language's own."""
    twelve_hours: bool = False
    of_strings: bool = False
    """The panels are an inverter's strings, so a phrase's `.string` variant is said."""

    @property
    def spoken(self) -> str:
        language = self.language.partition("-")[0]
        return language if language in _PHRASES else "en"

    def say(self, phrase: str, /, **values: object) -> str:
        phrases = _PHRASES[self.spoken]
        return ((self.of_strings and phrases.get(f"{phrase}.string")) or phrases[phrase]).format(**values)

    def listed(self, items: Sequence[str]) -> str:
        return self.say("and", first=", ".join(items[:-1]), last=items[-1]) if items[1:] else items[0]

    def names(self, names: Sequence[str]) -> str:
        """A list that is cut short where it is long."""
        if len(names) > _MOST_NAMED:
            names = [*names[: _MOST_NAMED - 1], self.say("more", count=len(names) - _MOST_NAMED + 1)]
        return self.listed(names)

    def number(self, value: float, digits: int = 0) -> str:
        marks, text = self.marks or self.say("marks"), f"{round(value, digits) + 0:,.{digits}f}"
        return text.translate(str.maketrans({".": marks[0], ",": marks[1:], "-": "\N{MINUS SIGN}"}))

    def measure(self, value: float, unit: str, digits: int = 0) -> str:
        return f"{self.number(value, digits)}{_SPACE}{unit}"

    def percent(self, share: float) -> str:
        return self.measure(100 * share, "%", int(share < 0.1))

    def energy(self, value: float, unit: Unit) -> str:
        scale, name, digits = _scale(value, unit)
        return self.measure(value / scale, name, digits)

    def energy_range(self, amount: Amount, unit: Unit, short: bool = False) -> str:
        scale, name, digits = _scale(amount.value, unit)
        low, high = self.number(amount.low / scale, digits), self.measure(amount.high / scale, name, digits)
        return f"{low}\N{EN DASH}{high}" if short else self.say("range", low=low, high=high)

    def money(self, value: float, digits: int | None = None) -> str:
        number = self.number(value, 2 * (value < 10) if digits is None else digits)
        if symbol := _SYMBOLS.get(self.currency):
            return self.say("money", symbol=symbol, number=number)
        return f"{number}{_SPACE}{self.currency}".strip()

    def price(self, value: float) -> str:
        return self.money(value, max(2, min(2 - floor(log10(value)), len(f"{value:g}".partition(".")[2]))))

    def month(self, number: int, short: bool = False) -> str:
        return self.say("months_short" if short else "months").split()[number - 1]

    def date(self, day: str, form: str = "date") -> str:
        when = date.fromisoformat(day)
        return self.say(form, day=when.day, month=self.month(when.month), year=when.year)

    def days(self, count: int) -> str:
        return self.say("one_day" if count == 1 else "days", count=self.number(count))

    def clock(self, seconds: float) -> str:
        """A time of day, to the quarter of an hour."""
        hour, minute = divmod(15 * round(seconds / MINUTE / 15), 60)
        if not self.twelve_hours:
            return f"{hour:02}:{minute:02}"
        return f"{(hour - 1) % 12 + 1}{f':{minute:02}' if minute else ''}{_SPACE}{'AP'[hour // 12 % 2]}M"


def _scale(value: float, unit: Unit) -> tuple[float, str, int]:
    """Return the divisor, the unit and the decimals that suit an energy or a charge."""
    scale, name = (1000.0, "kWh") if unit is Unit.WATT and value >= 1000 else (1.0, f"{unit.value}h")
    return scale, name, int(0 < value / scale < 10)
