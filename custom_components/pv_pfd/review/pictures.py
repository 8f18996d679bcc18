"""The review's two pictures. They stretch to any width, while their labels keep the size of text."""

import struct
import zlib
from base64 import b64encode
from collections.abc import Iterable
from datetime import date, timedelta

import numpy as np
from markupsafe import Markup

from ..core import Unit
from ..core.arrays import HOUR, Floats
from ..core.review import Review, SunnyDay
from .words import Words

type Ticks = Iterable[tuple[float, str]]
"""Labels, each at a share of the way along its axis."""

_SIDE = 1000
_SHADES = 16
# Red, green, blue and opacity at these shares lost. The page shows through, so they suit light and dark.
_RAMP = {
    0.0: (70, 150, 220, 60),
    0.15: (250, 190, 60, 190),
    0.4: (240, 110, 30, 255),
    0.8: (190, 20, 60, 255),
}
_MOST_DATES = 6
_LAST_LABEL = 0.93
"""Further right, a label would stick out of a phone's screen."""


def framed(drawing: Markup, across: Ticks, down: Ticks, caption: str | Markup) -> Markup:
    """Put axes and a caption around a drawing."""

    def axis(side: str, ticks: Ticks) -> Markup:
        label = Markup('<span style="{}:{:.1%}">{}</span>')
        return Markup().join(label.format(side, along, text) for along, text in ticks)

    across = [(along, text) for along, text in across if along < _LAST_LABEL]
    return Markup(
        '<figure><div class="plot">{}<div class="down" aria-hidden="true">{}</div>'
        '<div class="across" aria-hidden="true">{}</div></div><figcaption>{}</figcaption></figure>'
    ).format(drawing, axis("top", down), axis("left", across), caption)


def days_by_hours(shortfall: Floats, review: Review, words: Words) -> Markup:
    """Draw a column for each day, with the morning at the top."""
    if not (lit := np.flatnonzero(~np.isnan(shortfall).all(axis=0))).size:
        return Markup()
    first, end = int(lit[0]), int(lit[-1]) + 1
    image = Markup('<img alt="{}" src="data:image/png;base64,{}">').format(
        words.say("map_label"), b64encode(_png(shortfall[:, first:end].T)).decode()
    )
    stops = ",".join(f"rgb({r} {g} {b}/{a / 255:.2f}) {at:.0%}" for at, (r, g, b, a) in _RAMP.items())
    key = Markup(
        '{} <span class="key">{} <i style="background:linear-gradient(90deg,{})"></i> {}</span>'
    ).format(words.say("map_caption"), words.measure(0, "%"), stops, words.percent(1))
    dates = _dates(date.fromisoformat(review.pictured_from), len(shortfall), words)
    return framed(image, dates, _hours(first * review.step, end * review.step, words), key)


def sunny_day(day: SunnyDay, step: float, unit: Unit, words: Words) -> Markup:
    """Draw what a panel gave on one day, against what it should have."""
    if not (lit := np.flatnonzero(np.fmax(day.actual, day.expected) > 0)).size:
        return Markup()
    first, end = max(int(lit[0]) - 1, 0), min(int(lit[-1]) + 2, len(day.actual))
    drawing, scale = curves(day.actual[first:end], day.expected[first:end], unit, words)
    key = Markup('{} <span class="key"><i class="gave"></i> {} <i class="due"></i> {}</span>').format(
        words.say("day_caption", date=words.date(day.day)), words.say("gave"), words.say("expected")
    )
    return framed(drawing, _hours(first * step, end * step, words), scale, key)


def curves(
    actual: Floats, expected: Floats, unit: Unit, words: Words, bands: Iterable[tuple[float, float]] = ()
) -> tuple[Markup, Ticks]:
    """Return two lines with the shortfall between them, and their scale. Bands are shares of the width."""
    highest = float(np.nan_to_num([actual, expected]).max()) or 1.0
    tick = next(
        each for each in 10 ** np.floor(np.log10(highest)) * np.array([0.5, 1, 2, 5]) if highest < 4 * each
    )
    top = 1.05 * highest
    heights = _SIDE * (1 - np.maximum([actual, expected, np.fmax(actual, expected)], 0) / top)
    gave, due, upper = (
        [f"{_SIDE * (at + 0.5) / len(row):.0f},{height:.0f}" for at, height in enumerate(row)]
        for row in heights
    )

    def lines(points: list[str], values: Floats) -> str:
        return "".join(f"M{points[run.start]}L{' '.join(points[run])}" for run in _known_runs(values))

    gaps = "".join(f"M{' '.join(upper[run] + gave[run][::-1])}z" for run in _known_runs(actual + expected))
    marks = Markup().join(
        Markup('<rect x="{:.0f}" width="{:.0f}" height="{}"/>').format(
            _SIDE * at, max(_SIDE * (to - at), 2), _SIDE
        )
        for at, to in bands
    )
    drawing = Markup(
        '<svg viewBox="0 0 {0} {0}" preserveAspectRatio="none" role="img" aria-label="{1}">{2}'
        '<path class="gap" d="{3}"/><path class="due" d="{4}"/><path class="gave" d="{5}"/></svg>'
    ).format(_SIDE, words.say("day_label"), marks, gaps, lines(due, expected), lines(gave, actual))
    scale, name = (1000, "kW") if unit is Unit.WATT and tick >= 500 else (1, unit.value)
    digits = len(f"{tick / scale:g}".partition(".")[2])
    return drawing, [
        (1 - at / top, words.measure(at / scale, name, digits) if at else "0")
        for at in np.arange(0, top, tick)
    ]


def _known_runs(values: Floats) -> list[slice]:
    edges = np.flatnonzero(np.diff(~np.isnan(values), prepend=False, append=False))
    return [slice(start, end) for start, end in edges.reshape(-1, 2)]


def _hours(start: float, end: float, words: Words) -> Ticks:
    every = HOUR * (1 if end - start <= 5 * HOUR else 3 if end - start <= 15 * HOUR else 4)
    times = np.arange(np.ceil(start / every) * every, end, every)
    return [((time - start) / (end - start), words.clock(time)) for time in times]


def _dates(first: date, count: int, words: Words) -> Ticks:
    """Mark the months where there are several, and else some days."""
    days = [first + timedelta(days=at) for at in range(count)]
    marks = [(at / count, words.month(day.month, short=True)) for at, day in enumerate(days) if day.day == 1]
    if len(marks) >= 3:
        return marks[:: -(len(marks) // -_MOST_DATES)]
    marks = [
        ((at + 0.5) / count, f"{day.day} {words.month(day.month, short=True)}") for at, day in enumerate(days)
    ]
    return marks[:: -(count // -4)]


def _png(shares: Floats) -> bytes:
    """Encode an image with a palette, whose first colour is clear and stands for unknown."""
    levels = np.linspace(0, 1, _SHADES + 1)
    palette = np.zeros((len(levels) + 1, 4), dtype=np.uint8)
    palette[1:] = np.transpose(
        [np.interp(levels, list(_RAMP), each) for each in np.transpose([*_RAMP.values()])]
    )
    pixels = np.nan_to_num(1 + np.rint(_SHADES * shares.clip(0, 1))).astype(np.uint8)
    chunks = {
        b"IHDR": struct.pack(">IIBBBBB", *shares.shape[::-1], 8, 3, 0, 0, 0),
        b"PLTE": palette[:, :3].tobytes(),
        b"tRNS": palette[:, 3].tobytes(),
        # Each row starts with a 0, which says that it is not filtered.
        b"IDAT": zlib.compress(np.pad(pixels, ((0, 0), (1, 0))).tobytes()),
        b"IEND": b"",
    }
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        for kind, data in chunks.items()
    )
