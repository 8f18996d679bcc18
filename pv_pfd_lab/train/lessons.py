"""Turns made-up days into what the network sees, by the product's own code, and what it should answer."""

from dataclasses import dataclass

import numpy as np

from custom_components.pv_pfd.core import Panel
from custom_components.pv_pfd.core.arrays import DAY, MINUTE, Bools, Floats, Ints, only, otherwise, quantile
from custom_components.pv_pfd.core.compare.past import sum_up
from custom_components.pv_pfd.core.compare.present import Moments, Present
from custom_components.pv_pfd.core.layout import Layout
from custom_components.pv_pfd.core.scale import DEAD, Scale
from custom_components.pv_pfd.core.week import DAYS as WEEK
from custom_components.pv_pfd.core.week import SLOTS, Days

from .backgrounds import from_roof, simulated
from .dice import CLOCK, DAYS, MINUTES, Dice
from .logs import Log, draw_log
from .worlds import World, draw_world

MOST_ROWS = 192
_PER_SLOT = MINUTES // SLOTS
_DAYS_OF_A_WORLD = 5
_MEASURED = 0.17
"""Of the worlds."""
_SHADE_FROM, _CLEAN_UNDER = 0.08, 0.015
_SOON, _URGENCY = 12, 2.5
"""A shadow's first minutes are few, and count this much more."""
_HIDDEN_AT_MOST = 45
"""Minutes for which a shadow that has shown counts as shade behind a cloud."""


@dataclass(frozen=True, slots=True)
class Lesson:
    """One day of one array. Tables run by panel first."""

    past: Floats
    today: Floats
    slots: Ints
    minutes: Floats
    peers: Floats
    """What each panel counts for each other."""
    answers: Floats
    """By panel, time and output. An unknown answer counts neither way."""
    decisive: Floats
    """What a row counts for where high odds would start an alert, and else 0."""


def lessons_of(seed: tuple[int, ...], roof: Floats | None = None) -> list[Lesson]:
    """Return some days of the world with this seed. Some are laid over a measured roof, if there is one."""
    dice = Dice(seed)
    with np.errstate(all="ignore"):
        world = draw_world(
            dice, from_roof(dice, roof) if roof is not None and dice.chance(_MEASURED) else simulated(dice)
        )
        log = draw_log(dice, world)
        answers, week = _answers(world, log), _in_slots(log)
        days = dice.random.permutation(np.arange(1, DAYS))[:_DAYS_OF_A_WORLD]
        lessons = [_lesson(dice, world, log, week, answers[:, :, day], int(day)) for day in days]
    return [each for each in lessons if each]


def _answers(world: World, log: Log) -> Floats:
    """Say at each minute whether there is shade, a limit or another source, and what shade takes.

    A last row gives the minute's weight, which is 0 where an alert would be on already.
    """
    shade, sound = world.shade, ~(world.dead | world.fed | log.cut_off)
    lost, kept = 1 - shade.left, shade.left * world.allowed * sound
    free, lit = sound & (world.allowed > 0.99), world.light > 0.08
    stands_out = (kept < (1 - _SHADE_FROM) * kept.max(axis=0)) | (shade.volts < 0.8)
    shows = (lost > _SHADE_FROM) & free & lit & stands_out & ~shade.dragged
    shown_at = np.maximum.accumulate(np.where(shows, CLOCK, -MINUTES), axis=2)
    arrived_at = np.maximum.accumulate(np.where(shade.present, 0, CLOCK), axis=2)
    shown_before = np.maximum.accumulate(np.cumsum(shows, axis=2) * ~shade.present, axis=2)
    hidden = shade.present & (shown_at >= arrived_at) & (CLOCK - shown_at < _HIDDEN_AT_MOST) & lit
    clean = ~shade.present | ((lost < _CLEAN_UNDER) & (shown_at < arrived_at))
    # A mean, or a value that is read late, still shows a shadow that has just left.
    clean &= CLOCK - shown_at > log.period // 2
    answers = np.array(
        [
            np.where(shows | (hidden & free), 1, only(clean | world.dead, 0)),
            only((free | (world.allowed < 0.95)) & (world.light > 0.05), 1.0 * ~free),
            only(world.light > 0.03, 1.0 * world.fed),
            only(lit & free, lost),
            np.where(
                shows,
                1 + _URGENCY * (np.cumsum(shows, axis=2) - shown_before < _SOON),
                CLOCK - shown_at > _HIDDEN_AT_MOST,
            ),
        ],
        np.float32,
    )
    answers = np.take_along_axis(answers, log.measured_at[None], -1)
    answers[0] = only(~log.unsound | (answers[0] == 0), answers[0])
    return only(~np.isnan(log.output), answers)


def _in_slots(log: Log) -> Days:
    """Return the means that the product keeps. A slot with no row takes the next one."""
    rows = np.arange(0, MINUTES, log.interval)
    starts = np.minimum(rows.searchsorted(np.arange(0, MINUTES, _PER_SLOT)), len(rows) - 1)
    counts = np.maximum(np.diff(starts, append=len(rows)), 1).astype(np.float32)

    def means(values: Floats) -> Floats:
        mean: Floats = np.add.reduceat(values[..., rows], starts, axis=-1) / counts
        return mean

    heading = np.degrees(np.angle(means(np.exp(1j * np.radians(log.heading)))))
    time = np.tile(means(CLOCK * MINUTE).astype(np.float64), (DAYS, 1))
    return Days(time, heading, means(only(log.limited <= 0, log.output)), means(log.voltage))


def _remembered(dice: Dice, week: Days, day: int, plain: bool) -> Days:
    """Return the past as a product has it that started some days ago, and has met with mishaps since."""
    length = min(dice.pick({0: 7 if plain else 1.1, 1: 0.4, 2: 0.9, 3: 0.6, WEEK: 5}), day)
    days = slice(day - max(length, 1), day)
    output, voltage = week.output[:, days].copy(), week.voltage[:, days].copy()
    if not length:
        output[:] = np.nan
    elif length < WEEK and dice.chance(0.3):
        output[:, 0, : 30 + dice.whole(80)] = np.nan
    if dice.chance(0.03):
        output[dice.whole(len(output)), : 1 + dice.whole(WEEK)] = np.nan
    if dice.chance(0.03):
        voltage *= dice.pick({0.1: 1, 10: 1})
    voltage[np.isnan(output)] = np.nan
    if dice.chance(0.05):
        # The clock was wrong, or is now.
        wrong, slots = (
            slice(1 + dice.whole(2 * WEEK)),
            dice.pick({-1: 1, 1: 1}) * dice.pick({6: 1, 12: 1, 18: 2, 36: 1}),
        )
        for table in (output, voltage):
            table[:, wrong] = np.roll(table[:, wrong], slots, -1)
    return Days(week.time[days], only(np.fmax.reduce(output) >= 0, week.heading[days]), output, voltage)


def _rows(dice: Dice, log: Log, lit: Bools, shaded: Bools, new: bool) -> Ints:
    """Choose the minutes of a day. Where rows come quickly, all but a stretch of them are thinned out."""
    rows = np.arange(0, MINUTES, log.interval)
    rows = rows[np.convolve(lit, np.ones(21), "same")[rows] > 0]
    onsets = np.nonzero(shaded[:, 1:] & ~shaded[:, :-1])[1]
    if len(onsets) and dice.chance(0.4 if new else 0.03):
        # People try the product out by shading a panel as soon as it runs.
        rows = rows[rows >= onsets[dice.whole(len(onsets))] - log.interval - dice.scale(1, 30)][
            : MOST_ROWS // 3
        ]
    elif dice.chance(0.5 if new else 0.09):
        rows = rows[int(dice.between(0, 0.7) * len(rows)) :]
    if len(rows) > MOST_ROWS and dice.chance(0.35):
        # The product passes over readings while nothing moves.
        rows = rows[(dice.wander(30)[0, 0, rows] > 0) | (rows % (4 * log.interval) == 0) | (log.interval > 2)]
    if len(rows) > MOST_ROWS:
        stride = -(-7 // log.interval)
        start = dice.whole(len(rows) - MOST_ROWS // 2) * dice.chance(0.5 if new else 0.95)
        rows = np.concatenate([rows[:start:stride], rows[start:]])[:MOST_ROWS]
    if dice.chance(0.1):
        rows = rows[dice.random.random(len(rows)) < dice.between(0.6, 1)]
    return rows


def _lesson(dice: Dice, world: World, log: Log, week: Days, answers: Floats, day: int) -> Lesson | None:
    site, days = world.site, _remembered(dice, week, day, world.site.plain)
    new, light = bool(np.isnan(days.output).all()), world.light[:, day].max(axis=0)
    rows = _rows(dice, log, light > 0.015, answers[0] == 1, new)
    if len(rows) < 10:
        return None
    rated, same = dice.chance(0.25), dice.chance(0.75 if site.one_face else 0.15)
    ratings = np.exp(np.round(np.log(site.size.ravel()) * 5) / 5)
    layout = Layout(
        [Panel(str(at), rated_power=float(each) if rated else None) for at, each in enumerate(ratings)]
    )
    assumed = (
        ratings.max() * dice.between(0.9, 1.3)
        if rated
        else dice.scale(0.02, 0.3)
        if site.strings
        else dice.scale(0.3, 1.8)
    )

    scale = Scale.of(days.output, layout)
    shares = Days(days.time, days.heading, scale.shares(days.output), days.voltage)
    past = sum_up(shares, layout, np.zeros_like(layout.index) if same else layout.index)
    output, limited = log.output[:, day, rows] / scale.size[:, None], log.limited[:, day, rows]
    middle = quantile(only(output > DEAD * np.fmax.reduce(output), output), 0.49)
    full_sun = scale.full_sun(
        np.full((site.count, 1), assumed), np.fmax.accumulate(otherwise(middle, 0.0))[None]
    )
    moments = Moments(
        DAY + rows * MINUTE,
        log.heading[day, rows],
        output,
        np.fmax(full_sun, 0.01),
        log.voltage[:, day, rows],
        limited,
        log.cut_off[:, day, rows],
    )
    compared, answers = Present(past).compare(moments), answers[..., rows]
    peers = np.zeros((site.count, site.count), np.float16)
    np.add.at(peers, (layout.index, past.peers), past.closeness)
    return Lesson(
        past.features.astype(np.float16),
        np.ascontiguousarray(compared.features, np.float16),
        compared.slots,
        compared.minutes,
        peers,
        np.ascontiguousarray(answers[:-1].transpose(1, 2, 0), np.float16),
        np.fmax(answers[-1], 0).astype(np.float16)
        * ((compared.behind.min(axis=0) < -_SHADE_FROM / 2) & (compared.light > np.log(0.1))),
    )
