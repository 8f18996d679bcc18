"""What holds panels back: a battery, an export limit, and each device's own reasons."""

import numpy as np

from custom_components.pv_pfd.core.arrays import Floats

from .dice import CLOCK, Dice, lagged
from .sites import Site


def draw_limits(dice: Dice, site: Site, free: Floats) -> Floats:
    """Return the share of its free output that each panel is allowed."""
    top = np.sort(free[..., ::10].reshape(site.count, -1))[:, -25, None, None]
    caps = np.full_like(free, 99)
    if dice.chance(0.04 if site.afloat else 0.5):
        alike = (
            dice.pick({"clips": 1.6, "follows a load": 0.8, "derates": 0.5 + site.strings})
            if dice.chance(0.6)
            else None
        )
        level, odds = dice.between(0.25, 0.95), dice.between(0.3, 1.2)
        together = _spell(dice) if dice.chance(0.4) else None
        for device in np.unique(site.device):
            own = site.device == device
            kind = alike or dice.pick({"clips": 1, "follows a load": 1.5, "trips": 1, "derates": 0.7})
            # One panel is seldom throttled by itself.
            alone = kind == "follows a load" and np.count_nonzero(own) == 1 and together is None
            if dice.chance(odds * (0.1 if alone else 1)):
                shared = together if kind == "follows a load" and together is not None else None
                cap = _cap(dice, kind, free[own] / top[own], level) if shared is None else shared
                caps[own] = _split(dice, cap * top[own] if shared is None else cap * top.mean(), free[own])
    capped = np.minimum(free, caps)
    if site.strings and site.count > 3 and dice.chance(0.3):
        capped = _shed(dice, site, capped, dice.between(0.4, 0.9) * top.sum())
    if dice.chance(0.7 if site.afloat and not site.plain else 0.4 if site.plain else 0.06):
        capped = _share_out(dice, capped, _ceiling(dice, site) * top.sum(), site.plain)
    allowed: Floats = np.clip(capped / free, 0, 1)
    return allowed


def _spell(dice: Dice) -> Floats:
    """Return a cap that lasts some hours on some days, and is steady or follows a load."""
    since, hold = CLOCK - dice.daily(400, 900), dice.pick({1: 0.7, 4: 1, 12: 1, 20: 1})
    load = dice.between(0.1, 0.25) * dice.wander(dice.scale(5, 60))[..., ::hold].repeat(hold, -1)
    load = np.clip(dice.daily(0.1, 0.75) + load * (dice.daily(0, 1) < 0.6), 0.05, 1)
    return np.where((since > 0) & (since < dice.daily(40, 400)) & (dice.daily(0, 1) < 0.45), load, 99)


def _cap(dice: Dice, kind: str, free: Floats, level: float) -> Floats:
    """Return the most that a device lets its inputs give, as a share of their best."""
    if kind == "clips":
        return np.full((1, 1, 1), level if dice.chance(0.6) else dice.between(0.55, 0.98), np.float32)
    if kind == "trips":
        since = CLOCK - dice.daily(400, 2200)
        return np.where(since > 0, np.maximum((since - dice.between(1, 5)) / dice.between(2, 12), 0), 99)
    if kind == "derates":
        heat = lagged(free.mean(axis=0, keepdims=True), dice.scale(15, 90))
        cap = dice.between(0.9, 1.3) * (1 - dice.between(0.3, 0.65) * heat * dice.each(len(free), 0.85, 1.15))
        return np.maximum(cap + dice.between(0, 0.05) * dice.wander(5), 0.1)
    return _spell(dice)


def _split(dice: Dice, caps: Floats, free: Floats) -> Floats:
    """A device caps each input by itself, or their sum."""
    if dice.chance(0.7):
        return caps
    total = np.broadcast_to(caps, free.shape).sum(axis=0)
    split: Floats = free * (total / free.sum(axis=0))
    return split


def _shed(dice: Dice, site: Site, free: Floats, ceiling: float) -> Floats:
    """A large inverter at its limit takes the excess off some of its trackers, and leaves the rest free."""
    tracker = np.arange(site.count) // 2
    chosen = dice.random.permutation(tracker[-1] + 1)[tracker, None, None] <= dice.whole(tracker[-1])
    ceilings = ceiling * (1 - dice.between(0, 0.3) * lagged(free.mean(axis=0) / free.max(), 40))
    excess = np.maximum(free.sum(axis=0) - ceilings, 0) / (free * chosen).sum(axis=0)
    uneven = np.exp(dice.between(0.05, 0.3) * dice.wander(dice.scale(2, 30), tracker[-1] + 1)[tracker])
    left: Floats = free * np.maximum(1 - chosen * excess * uneven, dice.between(0.25, 0.7))
    return left


def _ceiling(dice: Dice, site: Site) -> Floats:
    """Return what a battery or the grid takes, as a share of the array's best."""
    since_full = CLOCK - dice.daily(560, 950)
    taper = dice.daily(0.6, 1.1) * np.exp(-np.maximum(since_full, -60) / dice.daily(18, 95))
    fridge = dice.between(0, 0.1) * (CLOCK % dice.daily(20, 50) < 10)
    filling = taper + dice.daily(0.03, 0.25) * np.exp(dice.between(0, 0.3) * dice.wander(20)) + fridge
    kind = dice.daily(0, 1)
    steady = _spell(dice) if dice.chance(0.7 if site.plain else 0.25) else dice.daily(0.35, 0.85)
    ceiling = np.where(kind < (0.6 if site.afloat and not site.plain else 0.15), filling, steady)
    return np.where(dice.daily(0, 1) < dice.between(0.25, 0.9), ceiling, 99)


def _share_out(dice: Dice, free: Floats, ceiling: Floats, plain: bool) -> Floats:
    """Chargers share a limit unevenly: by their size, or by whose voltage setting is the highest."""
    count = len(free)
    spread = np.exp(dice.daily(-1.8 if plain else -3.2, 0.3))
    standing = dice.random.normal(0, 0.6, (count, free.shape[1], 1)).astype(np.float32)
    pull = np.exp(
        spread
        * (
            standing
            + np.clip(dice.between(-1 if plain else -0.3, 2), 0, 1) * dice.wander(dice.scale(1, 40), count)
        )
    )
    bound = free.sum(axis=0) > ceiling[0]
    offered, most = free[:, bound], np.broadcast_to(ceiling[0], bound.shape)[bound]
    pull = pull[:, bound] * (offered if dice.chance(0.35) else 1)
    level = most / pull.sum(axis=0)
    for _ in range(count + 1):
        held = level * pull < offered
        level = (most - (offered * ~held).sum(axis=0)) / ((pull * held).sum(axis=0) + 1e-9)
    granted = free.copy()
    granted[:, bound] = np.clip(level * pull, 0, offered)
    return granted
