"""Prints results as Markdown tables."""

from statistics import median

type Row = dict[str, str | float | None]


def share(part: float, whole: float, digits: int = 1) -> float | None:
    """Return a percentage, or None where there was nothing to count."""
    return round(100 * part / whole, digits) if whole else None


def median_minutes(seconds: list[float]) -> float | None:
    """Return the middle one of some delays, or None where there were none."""
    return round(median(seconds) / 60, 1) if seconds else None


def markdown(rows: list[Row]) -> str:
    """Return the rows under their keys, in aligned columns."""
    header = [key.replace("_percent", " %").replace("_", " ") for key in rows[0]]
    body = [["-" if value is None else str(value) for value in row.values()] for row in rows]
    widths = [max(map(len, column)) for column in zip(header, *body, strict=True)]
    lines = [header, ["-" * width for width in widths], *body]
    return "\n".join("| " + " | ".join(map(str.ljust, line, widths)) + " |" for line in lines)
