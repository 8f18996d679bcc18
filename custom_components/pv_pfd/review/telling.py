"""Puts a review into sentences. They are plain text, with the panels' names as the owner typed them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from ..core import Unit
from ..core.arrays import MINUTE
from ..core.review import Account, Amount, Cause, Doubt, PanelReview, Review, Shadow
from .words import Words

_NOTICEABLE = 0.0005
"""A smaller share of the yield would be written as 0.0 %."""
_MINOR = 0.05
"""A cause that costs under this share of the dearest is left to the tables."""
_FINE = 15 * MINUTE


def is_noticeable(lost: float, account: Account) -> bool:
    """Tell whether a loss is worth a word."""
    return share_of(lost, [account]) >= _NOTICEABLE


def share_of(lost: float, accounts: Iterable[Account]) -> float:
    """Return a loss as a share of what could have been produced."""
    possible = sum(each.produced + (each.total.value if each.total else 0) for each in accounts)
    return lost / possible if possible > 0 else 0.0


def _added(amounts: Iterable[Amount | None]) -> Amount:
    known = [(each.value, each.low, each.high) for each in amounts if each]
    return Amount(*map(sum, zip((0.0, 0.0, 0.0), *known, strict=True)))


@dataclass(frozen=True, slots=True)
class Telling:
    """One review, for one reader."""

    review: Review
    names: Sequence[str]
    words: Words
    price: float | None = None
    """Of a kWh."""

    @property
    def is_yearly(self) -> bool:
        """Where no panel's year can be told, the answer is about the days that there are."""
        return any(each.year.total for each in self.review.panels)

    @property
    def accounts(self) -> list[Account]:
        """Each panel's, for the period that the answer is about."""
        yearly = self.is_yearly
        return [each.year if yearly else each.whole for each in self.review.panels]

    @property
    def has_loss(self) -> bool:
        return any(each.total and is_noticeable(each.total.value, each) for each in self.accounts)

    @property
    def has_energy(self) -> bool:
        """A charge in Ah has no price."""
        return any(each.panel.unit is Unit.WATT for each in self.review.panels)

    @property
    def has_news(self) -> bool:
        return self.has_loss or any(each.smaller is not None for each in self.review.panels)

    def money(self, energy: float, unit: Unit) -> str:
        return self.words.money(energy / 1000 * self.price) if self.price and unit is Unit.WATT else ""

    def worth(self, energy: float, unit: Unit) -> str:
        """A bare number needs a word to show that it is money."""
        money = self.money(energy, unit)
        return self.words.say("worth", money=money) if money and not self.words.currency else money

    def cost(self, energy: float, unit: Unit) -> str:
        amount, money = self.words.energy(energy, unit), self.worth(energy, unit)
        return self.words.say("cost", energy=amount, money=money) if money else amount

    def answer(self) -> list[str]:
        """Return the few sentences that come first. The very first is the headline."""
        told = {at: each for at, each in enumerate(self.accounts) if each.total}
        if self.has_loss:
            first = list(self._losses(told))
        elif told:
            # A panel that has always been short may have lost all along.
            sure = sum(self.review.panels[at].smaller is None for at in told)
            first = [self.words.say("no_loss" if sure == len(self.names) else "no_loss_on_some", count=sure)]
            first.append(self.words.say("shared_loss"))
        else:
            first = [self.words.say("no_answer")]
        return [*first, *self.caveats()]

    def caveats(self) -> list[str]:
        """Say which panels have no figure and why, and ask after those that have always been short."""
        return [*self.doubts(zip(self.names, self.accounts, strict=True)), *self._questions()]

    def _losses(self, told: dict[int, Account]) -> Iterator[str]:
        words, panels, days = self.words, self.review.panels, max(each.days for each in told.values())
        by_unit: dict[Unit, list[Account]] = {}
        for at, account in told.items():
            by_unit.setdefault(panels[at].panel.unit, []).append(account)
        totals = {unit: _added(each.total for each in own) for unit, own in by_unit.items()}
        cost = words.listed([self.cost(total.value, unit) for unit, total in totals.items()])
        estimated = self.is_yearly and any(each.estimated for each in told.values())
        kind = "estimate" if estimated else "year" if self.is_yearly else "days"
        yield words.say(
            f"lost_{kind}", cost=cost, days=words.days(days), month=words.date(self.review.last_day, "month")
        )
        for unit, own in by_unit.items():
            share, total = words.percent(share_of(totals[unit].value, own)), totals[unit]
            yield words.say("lost_share", share=share, range=words.energy_range(total, unit))
        if estimated:
            fewest = min(each.days for each in told.values() if each.estimated)
            yield words.say("estimated", days=words.days(fewest))
            seen = [panels[at].whole for at in told]
            if len(totals) == 1 and all(each.days == fewest for each in seen):
                yield words.say(
                    "lost_seen", cost=words.energy(_added(each.total for each in seen).value, *totals)
                )
        yield from self._causes(told)
        if self.review.shadows:
            yield words.say("dearest", shadow=self.shadow(self.review.shadows[0]))

    def _causes(self, told: dict[int, Account]) -> Iterator[str]:
        """Yield what each cause costs and on which panels, dearest first."""
        struck: dict[tuple[Cause, Unit], dict[int, float]] = {}
        for at, account in told.items():
            for cause, lost in account.lost.items():
                if is_noticeable(lost.value, account):
                    struck.setdefault((cause, self.review.panels[at].panel.unit), {})[at] = lost.value
        dearest = max((sum(each.values()) for each in struck.values()), default=0)
        for (cause, unit), lost_by in sorted(struck.items(), key=lambda each: -sum(each[1].values())):
            if sum(lost_by.values()) < _MINOR * dearest:
                return
            names = self.words.names([self.names[at] for at in sorted(lost_by, key=lambda at: -lost_by[at])])
            energy = self.words.energy(sum(lost_by.values()), unit)
            yield self.words.say(f"because_{cause}", energy=energy, names=names)

    def doubts(self, accounts: Iterable[tuple[str, Account]]) -> Iterator[str]:
        """Say which of these named accounts have no figure, and why."""
        withheld: dict[Doubt, list[str]] = {}
        for name, account in accounts:
            if account.withheld:
                withheld.setdefault(account.withheld, []).append(name)
        for doubt, names in withheld.items():
            reason = self.words.say(f"doubt_{doubt}")
            yield self.words.say("withheld", subject=self.words.names(names), reason=reason)

    def _questions(self) -> Iterator[str]:
        short = {at: each.smaller for at, each in enumerate(self.review.panels) if each.smaller is not None}
        if short:
            names = [f"{self.names[at]} ({self.words.percent(share)})" for at, share in short.items()]
            yield self.words.say("smaller_ones" if names[1:] else "smaller", names=self.words.names(names))

    def shadow(self, shadow: Shadow) -> str:
        """Name a shadow, and say what it costs."""
        words, panel = self.words, self.review.panels[shadow.panel]
        energy = words.energy(shadow.yearly.value if shadow.yearly else shadow.lost, panel.panel.unit)
        cost = words.say("a_year" if shadow.yearly else "so_far", cost=energy)
        return f"{', '.join([self.names[shadow.panel], *self._when(shadow, panel)])}: {cost}."

    def _when(self, shadow: Shadow, panel: PanelReview) -> Iterator[str]:
        words = self.words
        if shadow.bearing is not None:
            off_the_bow = abs((shadow.bearing + 180) % 360 - 180)
            yield words.say(
                f"sun_{45 * (round(shadow.bearing / 45) % 8)}", degrees=5 * round(off_the_bow / 5)
            )
            return
        start, end = "dawn" if shadow.from_dawn else "time", "dusk" if shadow.until_dusk else "time"
        yield words.say(f"{start}_to_{end}", start=words.clock(shadow.start), end=words.clock(shadow.end))
        if shadow.months:
            first, last = map(words.month, shadow.months)
            yield words.say("in_month" if first == last else "in_months", first=first, last=last)
        elif shadow.yearly and not panel.year.estimated:
            yield words.say("all_year")

    def saving(self, shadow: Shadow) -> str:
        """Say what removing a shadow would save at most."""
        words, panel = self.words, self.review.panels[shadow.panel]
        unit, yearly = panel.panel.unit, shadow.yearly
        money = self.money(yearly.value if yearly else shadow.lost, unit)
        lines = [words.say("would_save_money" if money else "would_save", money=money)]
        lines.append(
            words.say("likely", range=words.energy_range(yearly, unit)) if yearly else words.say("no_year")
        )
        if yearly and panel.year.estimated:
            lines.append(words.say("estimated", days=words.days(panel.year.days)))
        return " ".join(lines)

    def rate(self, rate: Amount) -> str:
        value, low, high = (
            "+" * (each > 0) + self.words.number(each, 2) for each in (rate.value, rate.low, rate.high)
        )
        return self.words.say("rate", value=value, range=self.words.say("range", low=low, high=high))

    def ageing(self) -> list[str]:
        """Name the panels that surely fall behind their peers."""
        words = self.words
        rates = {at: each.ageing for at, each in enumerate(self.review.panels) if each.ageing}
        falling = sorted((at for at in rates if rates[at].high < 0), key=lambda at: rates[at].value)
        lines = [words.say("ages", name=self.names[at], rate=self.rate(rates[at])) for at in falling]
        if unknown := [name for at, name in enumerate(self.names) if at not in rates]:
            lines.append(
                words.say("ageing_unknown_for" if rates else "ageing_unknown", names=words.names(unknown))
            )
        if rates and not falling:
            hidden = max(0, *(-each.low for each in rates.values()))
            lines.insert(0, words.say("no_ageing", rate=words.measure(hidden, "%", 1)))
        return [*lines, words.say("shared_ageing")]

    def basis(self) -> list[str]:
        """Say what the figures rest on, and what they cannot show."""
        words, review = self.words, self.review
        lines = [words.say("basis", first=words.date(review.first_day), last=words.date(review.last_day))]
        lines.append(words.say("shared_loss"))
        if review.interval > _FINE:
            lines.append(words.say("coarse", minutes=words.number(review.interval / MINUTE)))
        if self.price and self.has_energy:
            lines.append(words.say("priced", price=words.price(self.price)))
        return lines
