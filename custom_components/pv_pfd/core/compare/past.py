"""Sums up the past week: who is whose peer, how each pair usually stands, and how at each time of day."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, middle, only, otherwise
from ..layout import Layout
from ..light import LOW_LIGHT
from ..week import SLOTS, Days
from .gaps import across_all, across_peers, angle_terms, known_or_zero, level_of, squash, sunshine

_FEWEST_SLOTS = 6
_STRAY_RANGE = (-0.06, 0.3)
"""Gaps count up to these. One that is ahead matters less, since a shaded panel needs unshaded peers."""
_LEAST_STRAY, _STRANGER = 0.01, 0.2
"""How far two panels are taken to stray at least, and before they have been compared."""
_CLOSENESS_POWER = 3
"""A peer that strays twice as far counts for an eighth."""
_JOLT, _MOST_JOLTS = 0.1, 5.0
"""A slot whose level lies off its neighbours' by this share of the output has half its say, and so on."""
_ANGLE_WIDTHS = (0.3, 0.1, 0.04)
"""In each round of fitting the angles, a gap this far off has half its say."""
_ANGLE_RIDGE = 0.3
"""Slots' worth of belief that two panels lie alike."""
_DAILY_FADE = 0.85
"""What a day counts for against the next."""


@dataclass(frozen=True, slots=True)
class Past:
    """Tables run by peer, panel and slot, as far as they have those."""

    peers: Ints
    closeness: Floats
    """It adds up to 1 for a panel that has peers. A small group fills up with the panel itself, at 0."""
    usual: Floats
    """Each pair's usual gap."""
    angles: Floats
    """For each of `angle_terms`, what it adds to that."""
    in_sun: Floats
    """What sunshine has added to it at each time of day, shadows included."""
    clear: Floats
    """The highest level that each panel has had at each time of day."""
    clear_light: Floats
    """The same for the best of it and its peers."""
    voltage: Floats
    """The logarithm of each panel's usual voltage."""
    compared: Bools
    """The panel has been seen beside a peer."""
    vouched: Bools
    """The owner says that some peer faces the same way."""
    turns: bool
    """The angles were fitted with a heading."""
    features: Floats
    """What the network reads of all this, by panel, slot and feature."""

    def of_peers(self, values: Floats) -> Floats:
        """Give each panel the mean of its peers' values, by closeness."""
        mean: Floats = np.einsum("kp,kp...->p...", self.closeness, values[self.peers])
        return mean


def sum_up(days: Days, layout: Layout, alike: Ints) -> Past:
    """`days` holds shares of full sun. Panels with one number in `alike` are said to face the same way."""
    level = level_of(days.output)
    good = only(days.output > LOW_LIGHT, level).reshape(layout.count, -1)
    peers, usual, strays, compared = _choose_peers(good, _calm(level).reshape(good.shape), layout, alike)
    closeness = (strays**-_CLOSENESS_POWER * (peers != layout.index)).astype(np.float32)
    closeness /= closeness.sum(axis=0) + 1e-30
    gaps: Floats = level - only(days.output > 0, level)[peers] - usual[..., None, None]
    light = np.fmax(level, np.fmax.reduce(level[peers]))
    heard: Floats = ~np.isnan(gaps) * _calm(light)
    gaps = known_or_zero(gaps)
    clear, clear_light = _envelope(level), _envelope(light)
    turns = not np.isnan(days.heading).all()
    terms = known_or_zero(
        angle_terms(light, clear_light[:, None], days.time, days.heading if turns else None)
    )
    angles, unexplained = _fit_angles(gaps, heard * np.fmin(np.exp(light), 1 / 2), terms)

    volts = np.log(only(days.voltage > 0, days.voltage))
    # After a change of units, only the voltages that are like the last day's count.
    last = middle(only(days.output[:, -1] > LOW_LIGHT, volts[:, -1]).T)[:, None, None]
    volts = only(~(np.abs(volts - last) > 2), volts)
    voltage = middle(only(~np.isnan(good), volts.reshape(good.shape)).T)
    rise = volts - voltage[:, None, None]
    sun = known_or_zero(sunshine(np.exp(light - clear_light[:, None])))
    fade = (_DAILY_FADE ** np.arange(level.shape[1]))[::-1, None].astype(np.float32)
    sunny, cloudy = heard * (sun**2 * fade), heard * ((1 - sun) ** 2 * fade)
    in_sun = _by_slot(np.array([gaps, unexplained, known_or_zero(rise - rise[peers])]), sunny)
    varies = _by_slot(np.abs(gaps - in_sun[0, :, :, None]), sunny)
    weight = closeness[..., None]
    in_sunny = weight * np.minimum(sunny.sum(axis=2), 1)
    summed = [
        *across_peers(in_sun, in_sunny).reshape(-1, *clear.shape),
        *across_peers(_by_slot(gaps, cloudy)[None], weight * np.minimum(cloudy.sum(axis=2), 1))[:2, 0],
        across_peers(varies[None], in_sunny)[0, 0],
        _by_slot(known_or_zero(rise), sunny.max(axis=0)),
    ]
    broad = across_all(in_sun[:2], in_sunny)
    amounts = [sunny.sum(axis=2), cloudy.sum(axis=2), ~(days.output >= 0) * (sun * fade)]
    facts = [
        np.log(np.maximum((strays * closeness).sum(axis=0), _LEAST_STRAY) / _STRANGER) / 2,
        squash((np.abs(in_sun[1]) * in_sunny).sum(axis=(0, 2)) / (in_sunny.sum(axis=(0, 2)) + 1e-9)),
        *((each * closeness).sum(axis=0) for each in (compared, alike[peers] == alike)),
        closeness.max(axis=0),
        2 / np.minimum(layout.group_size, 2 * len(peers)),
        np.log1p((days.output > LOW_LIGHT).sum(axis=(1, 2)) / SLOTS),
        np.full(layout.count, turns),
    ]
    features = [
        *squash(np.array(summed)),
        *(np.log1p((each * weight).sum(axis=0)) for each in amounts[:2]),
        np.log1p(amounts[2].sum(axis=1)),
        clear / 2 + 1,
        clear_light / 2 + 1,
        *np.repeat(np.array(facts)[..., None], SLOTS, axis=2),
        *squash(np.concatenate([broad, broad - np.roll(broad, 1, axis=2)])),
    ]
    return Past(
        peers=peers,
        closeness=closeness,
        usual=usual,
        angles=angles,
        in_sun=in_sun[0],
        clear=clear,
        clear_light=clear_light,
        voltage=voltage,
        compared=(compared & (closeness > 0)).any(axis=0),
        vouched=((alike[peers] == alike) & (closeness > 0)).any(axis=0),
        turns=turns,
        features=np.stack(features, axis=-1, dtype=np.float32),
    )


def _calm(level: Floats) -> Floats:
    """Return 1 in steady light. At a cloud's edge, panels disagree for no fault of theirs."""
    jolt = np.abs(2 * level - np.roll(level, 1, -1) - np.roll(level, -1, -1))
    return otherwise(1 / (1 + np.minimum(jolt / _JOLT, _MOST_JOLTS) ** 2), 1 / 2)


def _choose_peers(
    level: Floats, calm: Floats, layout: Layout, alike: Ints
) -> tuple[Ints, Floats, Floats, Bools]:
    """Return the peers that stray least from each panel, the usual gaps, the strays, and which are known."""
    peers = np.tile(layout.index, (layout.most_peers, 1))
    usual, strays = np.zeros(peers.shape, np.float32), np.ones(peers.shape, np.float32)
    compared = np.zeros(peers.shape, np.bool_)
    for block in (block for group in layout.groups for block in layout.blocks(group)):
        used = ~np.isnan(level[block]).all(axis=0) | (np.arange(level.shape[1]) == 0)
        own, say = level[block][:, used], calm[block][:, used]
        gaps = own - own[:, None]
        say = ~np.isnan(gaps) * np.minimum(say, say[:, None])
        seen = (~np.isnan(gaps)).sum(axis=2)
        # Near its best a panel may be clipped, and then shows neither its size nor its peer's.
        free = only(own < np.fmax.reduce(own, axis=1, keepdims=True) - _JOLT, own)
        free = free - free[:, None]
        enough = (~np.isnan(free)).sum(axis=2) > 2 * _FEWEST_SLOTS
        known, centre = (
            seen >= _FEWEST_SLOTS,
            middle(np.where(enough[..., None], free, gaps).transpose(2, 0, 1)),
        )
        stray = (say * known_or_zero(np.abs((gaps - centre[..., None]).clip(*_STRAY_RANGE)))).sum(axis=2)
        told = np.where(alike[block] == alike[block, None], _STRANGER / 2, _STRANGER)
        stray = np.where(known, stray / say.sum(axis=2), told) + _LEAST_STRAY
        np.fill_diagonal(stray, np.inf)
        # Of equals, those listed beside the panel come first.
        each = np.arange(len(block))
        order = np.lexsort((np.abs(each - each[:, None]), stray), axis=0)[: min(len(peers), len(block) - 1)]
        for table, values in ((usual, np.where(known, centre, 0)), (strays, stray), (compared, known)):
            table[: len(order), block] = values[order, each]
        peers[: len(order), block] = block[order]
    return peers, usual, strays, compared


def _envelope(level: Floats) -> Floats:
    """Return the highest level at each time of day. Times that were never seen take their neighbours'."""
    highest, slots = np.fmax.reduce(level, axis=1), np.arange(SLOTS)
    for row in highest:
        if (unseen := np.isnan(row)).any() and not unseen.all():
            row[:] = np.interp(slots, slots[~unseen], row[~unseen], period=SLOTS)
    return otherwise(np.median([np.roll(highest, shift, 1) for shift in (-1, 0, 1)], axis=0), 0.0)


def _fit_angles(gaps: Floats, say: Floats, terms: Floats) -> tuple[Floats, Floats]:
    """Return each pair's share of each term, and what those leave of the gaps."""
    used = say.any(axis=(0, 1))
    rows, given, say = terms[:, :, used].transpose(1, 0, 2), gaps[:, :, used], say[:, :, used]
    left, ridge = given, _ANGLE_RIDGE * np.eye(len(terms), dtype=np.float32)
    for width in _ANGLE_WIDTHS:
        weighted = rows * (say / (1 + (left / width) ** 2))[:, :, None]
        angles = np.linalg.solve(weighted @ rows.transpose(0, 2, 1) + ridge, weighted @ given[..., None])
        left = given - (angles * rows).sum(axis=2)
    unexplained = np.zeros_like(gaps)
    unexplained[:, :, used] = left
    return angles[..., 0].transpose(2, 0, 1), unexplained


def _by_slot(values: Floats, weight: Floats) -> Floats:
    """Average over the days, which are the last axis but one. Little weight gives little."""
    mean: Floats = (values * weight).sum(axis=-2) / (weight.sum(axis=-2) + _LEAST_STRAY)
    return mean
