"""Reads a page as a person would."""

import re
from html import unescape


def text_of(html):
    """Return what a reader sees, with a line for each paragraph, summary and row."""
    html = re.sub(r"<(style|figure|title)>.*?</\1>", "", html, flags=re.DOTALL)
    lines = re.sub(r"<[^>]*>", " ", re.sub(r"</(p|h\d|tr|summary|li)>", "\n", html)).splitlines()
    return "\n".join(" ".join(unescape(line).split()) for line in lines)


def figure(pattern, text):
    """Return the number that stands for # in a pattern."""
    found = re.search(pattern.replace("#", r"(-?[\d,]+(?:\.\d+)?)"), text.replace("\N{MINUS SIGN}", "-"))
    assert found, f"{pattern} is not in:\n{text}"
    return float(found[1].replace(",", ""))
