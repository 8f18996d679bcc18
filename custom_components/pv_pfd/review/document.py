"""Lays a review out, as a part of the solar page or as a report that needs no other file and no network.

Only `Markup` is taken for HTML. Every other string is escaped, so a panel's name stays text.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path

from markupsafe import Markup

from ..core import Unit
from ..core.review import Account, Amount, Cause, Doubt, Shadow, SunnyDay
from .pictures import days_by_hours, sunny_day
from .telling import Telling, is_noticeable, share_of
from .words import Words

_STYLE = Markup((Path(__file__).parent / "style.css").read_text(encoding="utf-8"))
_SHADOWS_SHOWN, _PANELS_SHOWN = 3, 8


def tag(name: str, *content: str, kind: str = "", is_open: bool = False) -> Markup:
    """Return an element, with `kind` for its class."""
    attributes = (Markup(' class="{}"').format(kind) if kind else "") + " open" * is_open
    return Markup("<{0}{1}>{2}</{0}>").format(name, attributes, Markup().join(content))


def bullets(lines: Iterable[str]) -> Markup:
    """Return a list."""
    return tag("ul", *(tag("li", line) for line in lines))


def section(telling: Telling) -> str:
    """Return the review for the solar page, which has a heading above it."""
    headline, *rest = telling.answer()
    lead = tag("p", headline, kind="headline") + tag("p", " ".join(rest))
    return str(tag("style", _STYLE) + tag("div", lead, body(telling, "h3"), kind="review"))


def report(title: str, answer: Sequence[str], content: Markup, words: Words) -> str:
    """Return a whole page, which leads with the answer."""
    lead = tag("p", title, kind="aside") + tag("h1", answer[0]) + tag("p", " ".join(answer[1:]))
    page = Markup(
        '<!doctype html><html lang="{}" class="report"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">{}{}{}</html>\n'
    )
    return str(
        page.format(
            words.spoken, tag("title", title), tag("style", _STYLE), tag("main", lead, content, kind="review")
        )
    )


def body(telling: Telling, heading: str = "h2") -> Markup:
    """Return all that follows the answer: the shadows, each panel's account, ageing, and the basis."""
    words, accounts = telling.words, telling.accounts
    lost = [each.total.value if each.total else 0 for each in accounts]
    order = sorted(range(len(lost)), key=lambda at: -lost[at])
    # With no shadow to picture the loss, the dearest panel does.
    opened = order[0] if telling.has_loss and not telling.review.shadows else None
    panels = [_panel(telling, at, accounts[at], is_open=at == opened) for at in order]
    shadows = [_shadow(telling, each) for each in telling.review.shadows]
    parts = {
        "title_shadows": _folded(shadows, _SHADOWS_SHOWN, words),
        "title_panels_year" if telling.is_yearly else "title_panels": _folded(panels, _PANELS_SHOWN, words),
        "title_ageing": tag("p", " ".join(telling.ageing())),
        "title_basis": tag("p", " ".join(telling.basis())),
    }
    return Markup().join(tag(heading, words.say(title)) + part for title, part in parts.items() if part)


def _folded(items: list[Markup], shown: int, words: Words) -> Markup:
    if len(rest := items[shown:]) > 1:
        items = [*items[:shown], tag("details", tag("summary", words.say("more", count=len(rest))), *rest)]
    return Markup().join(items)


def _shadow(telling: Telling, shadow: Shadow) -> Markup:
    text = tag("p", tag("strong", telling.shadow(shadow)), " ", telling.saving(shadow))
    return tag("div", text, _pictures(telling, shadow.panel, shadow.sunny_day), kind="shadow")


def _pictures(telling: Telling, index: int, day: SunnyDay | None) -> Markup:
    review, panel, words = telling.review, telling.review.panels[index], telling.words
    curves = sunny_day(day, review.step, panel.panel.unit, words) if day else ""
    return tag("div", days_by_hours(panel.shortfall, review, words), curves, kind="pictures")


def _panel(telling: Telling, index: int, account: Account, is_open: bool) -> Markup:
    words, panel = telling.words, telling.review.panels[index]
    unit, total = panel.panel.unit, account.total
    if total:
        gist = words.say(
            "gist" + "_estimate" * account.estimated + "_no_loss" * (not is_noticeable(total.value, account)),
            produced=words.energy(account.produced, unit),
            cost=telling.cost(total.value, unit),
            share=words.percent(share_of(total.value, [account])),
        )
    else:
        gist = words.say("gist_withheld", reason=words.say(f"doubt_{account.withheld}"))
    summary = tag("strong", telling.names[index]) + " " + gist
    # Not even the yield can be added up from such rows.
    if account.withheld is Doubt.TOO_COARSE:
        return tag("p", summary)
    periods = {"month": panel.month, "year": panel.year}
    shown = {key: each for key, each in periods.items() if each.total}
    if account is panel.whole or not shown:
        shown = {"whole": panel.whole} | shown
    notes = list(telling.doubts((words.say(f"the_{key}"), each) for key, each in periods.items()))
    if panel.ageing:
        notes.append(words.say("ageing_of", rate=telling.rate(panel.ageing)))
    return tag(
        "details",
        tag("summary", summary),
        _table(telling, shown, unit),
        tag("p", " ".join(notes)) if notes else "",
        _pictures(telling, index, panel.sunny_day),
        is_open=is_open,
    )


def _table(telling: Telling, accounts: dict[str, Account], unit: Unit) -> Markup:
    words = telling.words

    def title(period: str, account: Account) -> Markup:
        days = words.days(account.days)
        aside = tag("small", words.say("estimated_from", days=days)) if account.estimated else ""
        return tag("th", words.say(f"period_{period}", days=days), aside)

    def cell(lost: Amount | None, account: Account) -> Markup:
        if not lost or not is_noticeable(lost.value, account):
            return tag("td", words.say("none_found" if lost else "not_told"), kind="aside")
        share, money = words.percent(share_of(lost.value, [account])), telling.worth(lost.value, unit)
        asides = words.energy_range(lost, unit, short=True), " · ".join(filter(None, (share, money)))
        return tag("td", words.energy(lost.value, unit), *(tag("small", each) for each in asides))

    own = accounts.values()
    rows = {"produced": [tag("td", words.energy(each.produced, unit)) for each in own]}
    for cause in Cause:
        if any(cause in each.lost and is_noticeable(each.lost[cause].value, each) for each in own):
            rows[f"cause_{cause}"] = [cell(each.lost.get(cause), each) for each in own]
    # A single cause is the total.
    if len(rows) != 2:
        rows["lost_in_all"] = [cell(each.total, each) for each in own]
    return tag(
        "table",
        tag("tr", tag("td"), *(title(*each) for each in accounts.items())),
        *(tag("tr", tag("th", words.say(key)), *cells) for key, cells in rows.items()),
    )
