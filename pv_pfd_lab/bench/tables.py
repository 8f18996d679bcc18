"""Prints results as Markdown tables."""

type Row = dict[str, str | float | None]


def share(part: float, whole: float, digits: int = 1) -> float | None:
    """Return a percentage, or None where there was nothing to count."""
    return round(100 * part / whole, digits) if whole else None


def markdown(rows: list[Row]) -> str:
    """Return the rows under their keys, in aligned columns."""
    header = [key.replace("_percent", " %").replace("_", " ") for key in rows[0]]
    body = [["-" if value is None else str(value) for value in row.values()] for row in rows]
    widths = [max(map(len, column)) for column in zip(header, *body, strict=True)]
    lines = [header, ["-" * width for width in widths], *body]
    return "\n".join("| " + " | ".join(map(str.ljust, line, widths)) + " |" for line in lines)
