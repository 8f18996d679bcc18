"""Reads from one column's title what it measures, in what unit, and of which panel."""

import re
from dataclasses import dataclass
from unicodedata import normalize

from . import vocabulary as words

QUANTITIES = ("power", "voltage", "current", "temperature", "mode")
PLAIN_TITLE = re.compile(
    rf"(?:(?P<panel>.+?)[ _])?(?P<quantity>{'|'.join(QUANTITIES)})(?:[ _]?[(\[](?P<unit>.*)[)\]])?",
    re.IGNORECASE,
)
USUAL_UNITS = {"power": "W", "voltage": "V", "current": "A", "temperature": "C"}
_UNITS = {
    **dict.fromkeys(("w", "watt", "watts", "wdc"), ("power", 1.0)),
    **dict.fromkeys(("v", "volt", "volts", "vdc"), ("voltage", 1.0)),
    **dict.fromkeys(("a", "amp", "amps", "ampere", "adc"), ("current", 1.0)),
    **dict.fromkeys(("c", "degc", "celsius"), ("temperature", 1.0)),
    "kw": ("power", 1e3),
    "MW": ("power", 1e6),
    "mW": ("power", 1e-3),
    "mv": ("voltage", 1e-3),
    "ma": ("current", 1e-3),
}
_OTHER_UNITS = re.compile(r"[km]?(wh|vah?|varh?|ah)|kwh/kwp|hz|%|w/m\^?2|hours|h|s|min|f", re.IGNORECASE)
_BRACKETED = re.compile(r"[(\[{<\u3008\u3010\u3014«]([^()\[\]{}<>]*)[)\]}>\u3009\u3011\u3015»]")
_TRAILING = re.compile(r"(?: in |\s*[/,]\s*|[ _-])(°?[a-z]+)$", re.IGNORECASE)
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_SYMBOL = re.compile(
    r"(?:(?<![^\W_])|(?<=\d)(?=.(?![^\W_])))([puvi])(?:(?=pv|dc|str|mpp)|(?![^\W\d_]))", re.IGNORECASE
)


@dataclass(frozen=True, slots=True)
class Meaning:
    """What a title says. The panel's name is empty where a row or a file is one panel's."""

    panel: str
    quantity: str
    unit: str = ""
    scale: float | None = 1.0
    """It is None for a unit that is not known, or not this quantity's."""
    solar: bool = False
    """The title says that it is about a solar input, a string or a panel."""


def _known(unit: str) -> tuple[str, float] | None:
    unit = normalize("NFKC", unit.replace("º", "")).strip(" °Â\ufffd")
    return _UNITS.get(unit) or _UNITS.get(unit.lower())


def is_unit(cell: str) -> bool:
    """Tell whether a cell is nothing but a unit, of whatever."""
    bare = cell.strip("[]()")
    return bool(_known(bare) or _OTHER_UNITS.fullmatch(bare))


def split_unit(title: str) -> tuple[str, str]:
    """Return a title without its unit, and the unit, which may be in brackets of any kind or at the end."""
    for inner in reversed(list(_BRACKETED.finditer(title))):
        if is_unit(inner[1]):
            return f"{title[: inner.start()]} {title[inner.end() :]}", inner[1]
    if (last := _BRACKETED.search(title)) and last.end() == len(title) and last[1].isalpha():
        return title[: last.start()], last[1]
    if (match := _TRAILING.search(title)) and is_unit(match[1]):
        rest, unit = title[: match.start()], match[1]
        # In "Power A" and "Panel C", the letter is a name.
        if len(unit) > 1 or unit in "WVwv" or _quantity_in(rest)[0] == (_known(unit) or [None])[0]:
            return rest, unit
    return title, ""


def _meaning(panel: str, quantity: str, unit: str, solar: bool) -> Meaning:
    known = _known(unit) if unit.strip() else (quantity, 1.0)
    scale = known[1] if known and known[0] == quantity else None
    return Meaning(panel, quantity, unit.lower().strip(" °º"), scale, solar)


def plain_meaning(title: str) -> Meaning | None:
    """Read a title such as `SP1 power (W)`."""
    if not (match := PLAIN_TITLE.fullmatch(title)):
        return None
    return _meaning(match["panel"] or "", match["quantity"].casefold(), match["unit"] or "", solar=False)


def guessed_meaning(title: str) -> Meaning | None:
    """Read a title in any wording, such as `Corr. fotov. 1 [A]` or `Ipv1`, unless it is no panel's."""
    rest, unit = split_unit(normalize("NFKC", title))
    rest = _HUMP.sub(" ", rest)
    if words.ELSEWHERE.search(rest):
        return None
    (quantity, rest), by_unit = _quantity_in(rest), (_known(unit) or ("",))[0]
    if not quantity and (symbol := _SYMBOL.search(rest)):
        meant, without = words.SYMBOLS[symbol[1].lower()], f"{rest[: symbol.start()]} {rest[symbol.end() :]}"
        if meant == by_unit or (not unit and _is_solar(without)):
            quantity, rest = meant, without
    if not (quantity := quantity or by_unit):
        return None
    return _meaning(_name(rest), quantity, unit, _is_solar(rest))


def _quantity_in(text: str) -> tuple[str, str]:
    for quantity, pattern in words.QUANTITIES.items():
        if pattern.search(text):
            return quantity, pattern.sub(" ", text)
    return "", text


def _is_solar(text: str) -> bool:
    return any(pattern.search(text) for pattern in (words.INPUT, words.STRING, words.PANEL))


def _name(text: str) -> str:
    """Give `DC Voltage PV1` and `DC Current1` the same name."""
    label = "String " if words.STRING.search(text) else "PV"
    before, *after = words.INPUT.sub("\0", words.STRING.sub("\0", text)).split("\0")
    if after and not words.PANEL.search(text):
        text = f"{before} {label} {' '.join(after)}"
    name = " ".join(re.sub(r"(?<!\d)\.|\.(?!\d)|[_|:/()\[\]]|(?<!\w)-|-(?!\w)", " ", text).split())
    return f"PV{name}" if name.isdigit() else re.sub(r"\bPV (?=\d)", "PV", name)
