"""Holds each reading against the peers' readings, and against the past at its time of day."""

from dataclasses import dataclass

import numpy as np

from ..arrays import MINUTE, Bools, Floats, Ints, only, otherwise, some
from ..findings import ALLOWANCE
from ..light import LOW_LIGHT
from ..readings import LONGEST_GAP
from ..week import slot_of
from .gaps import across_all, across_peers, angle_terms, company, known_or_zero, level_of, squash, sunshine
from .past import Past

_CLOUD_EDGE = 45.0
"""Seconds between two reports at which they count half against each other."""
_LATELY = 25 * MINUTE


@dataclass(frozen=True, slots=True)
class Moments:
    """Tables have a row for each panel and a column for each time."""

    time: Floats
    heading: Floats
    output: Floats
    """Over the panel's size. It is unknown for one that is cut off."""
    full_sun: Floats
    voltage: Floats
    limited: Floats
    """1 where the tracker says that it is limited, -1 where it says that it is not, and else 0."""
    cut_off: Bools


@dataclass(frozen=True, slots=True)
class Compared:
    """The network's input, and the plain facts behind it."""

    features: Floats
    """By panel, time and feature."""
    slots: Ints
    minutes: Floats
    """Since the time before."""
    weight: Floats
    """What each peer counted for."""
    then: Floats
    """What it gave nearest in time to the panel's own report."""
    behind: Floats
    """The gap to each peer, with or without their angles, whichever is the lower."""
    behind_close: Floats
    """The gap to the best close peer."""
    light: Floats
    """The level of the best of the panel and its peers."""
    rise: Floats
    """The logarithm of the voltage over its usual value."""


class Present:
    """Remembers the last readings, and what each peer showed nearest in time to each panel's report."""

    def __init__(self, past: Past) -> None:
        self.past, count = past, len(past.voltage)
        self._time: Floats = np.full(1, np.nan)
        self._output: Floats = np.full(count, np.nan, np.float32)
        self._reported_at: Floats = np.zeros(count)
        self._then: Floats = np.full(past.peers.shape, np.nan, np.float32)
        self._apart: Floats = np.full(past.peers.shape, np.inf)
        self._before: Floats | None = None
        self._lately: Floats = np.full((len(past.peers) + 1, count), np.nan, np.float32)
        self._voltage = past.voltage[:, None]

    def compare(self, moments: Moments) -> Compared:
        past, peers, slots = self.past, self.past.peers, slot_of(moments.time)
        limited = self._without_floors(moments.limited, moments.output)
        output = only(limited <= 0, moments.output).astype(np.float32, copy=False)
        full_sun = moments.full_sun.astype(np.float32, copy=False)
        level = level_of(output / full_sun)
        then, apart, age = self._align(moments.time, output)
        theirs = level[peers]
        light = np.fmax(level, np.fmax.reduce(theirs))
        clear_light = past.clear_light[:, slots]
        sun = sunshine(np.exp(light - clear_light))
        volts = np.log(only(moments.voltage > 0, moments.voltage), dtype=np.float32)
        rise = self._rise(volts, level > np.log(2 * LOW_LIGHT))

        gap = level - level_of(then / full_sun) - past.usual[..., None]
        terms = angle_terms(light, clear_light, moments.time, moments.heading if past.turns else None)
        for_angles = gap - (past.angles[..., None] * terms[:, None]).sum(axis=0)
        seconds = np.fmin(moments.time - np.concatenate([self._time, moments.time[:-1]]), LONGEST_GAP)
        falls = self._against_lately(np.concatenate([for_angles, level[None]]), seconds)
        gaps = np.array(
            [
                gap,
                for_angles,
                gap - sun * past.in_sun[..., slots],
                level - theirs - past.usual[..., None],
                rise - rise[peers],
                # A device that is held back gives its inputs one output, and a shared tracker one voltage.
                np.abs(level - theirs),
                np.abs(volts - volts[peers]),
            ]
        )
        heard = past.closeness[..., None] * ((then > 0) & ~np.isnan(gaps[3]))
        weight = heard / (1 + (apart / _CLOUD_EDGE) ** 2)
        summed = across_peers(known_or_zero(gaps), weight)

        total = np.fmax(moments.output, 0).sum(axis=0) / full_sun.sum(axis=0)
        broad = across_all(gaps[:3], weight)
        followed = np.array([level, rise, level_of(total) + 0 * full_sun, summed[0, 0], broad[1]], np.float32)
        before = followed[..., :1] * np.nan if self._before is None else self._before
        steps = followed - np.concatenate([before, followed[..., :-1]], axis=2)
        self._before, self._time = followed[..., -1:], moments.time[-1:]
        own = known_or_zero(np.array([steps[0], np.abs(steps[0]), (level - past.clear[:, slots]) / 2]))
        minutes = np.maximum(seconds / MINUTE, 1).astype(np.float32)
        small = [
            summed[:, :5].reshape(-1, *level.shape),
            summed[1, 5:],
            own,
            (own[:, peers] * heard).sum(axis=1),
            steps[1:-1],
            [rise, (light - clear_light) / 2, (np.abs(gaps[0] - summed[0, 0]) * weight).sum(axis=0)],
        ]
        same_for_all = np.array([np.log(minutes), (limited > 0).sum(axis=0) / len(level)], np.float32)
        plain = np.array(
            [level, light, followed[2], np.log1p(age / MINUTE), *same_for_all[:, None].repeat(len(level), 1)]
        )
        sudden = [
            across_peers(falls[None, :-1], weight)[:, 0],
            across_all(falls[None, :-1], weight),
            [falls[-1], (falls[-1][peers] - (heard == 0)).max(axis=0)],
        ]
        closest = (past.closeness == past.closeness.max(axis=0))[..., None]
        flags = [weight.sum(axis=0), heard.sum(axis=0), output == 0, output >= 0, moments.cut_off]
        features = np.concatenate(
            [
                squash(np.concatenate(small)),
                plain / 2,
                [*flags, limited, volts > -np.inf],
                squash(np.concatenate([broad, steps[-1:], *sudden])),
                company(np.array([*gaps[:2], falls[:-1], np.hypot(gaps[0], 2 * gaps[4])]), weight),
                squash((gaps[:2] * (heard > 0) * closest).sum(axis=1) / closest.sum(axis=0)),
            ],
            dtype=np.float32,
        )
        return Compared(
            known_or_zero(features).transpose(1, 2, 0),
            slots,
            minutes,
            weight,
            then,
            gaps[:2].min(axis=0) * (weight > 0),
            summed[2, 0],
            light,
            rise,
        )

    def _without_floors(self, limited: Floats, output: Floats) -> Floats:
        """Count as free the limited panels that outdo one with no free peer. The light gives that much."""
        if not some(limited > 0):
            return limited
        peers, free = self.past.peers, (limited <= 0) & (output >= 0)
        alone = free & ~(free[peers] & (self.past.closeness > 0)[..., None]).any(axis=0)
        peer, panel, time = np.nonzero(alone & (output < (1 - 2 * ALLOWANCE) * output[peers]))
        freed = limited.copy()
        freed[peers[peer, panel], time] = 0
        return np.where(limited > 0, freed, limited)

    def _against_lately(self, values: Floats, seconds: Floats) -> Floats:
        """Return the values less their recent mean. Angles change a gap slowly, and a shadow has an edge."""
        changes = np.empty_like(values)
        for at, share in enumerate((1 - np.exp(-seconds / _LATELY)).tolist()):
            changes[..., at] = change = known_or_zero(values[..., at] - self._lately)
            self._lately = otherwise(self._lately + share * change, values[..., at])
        return changes

    def raise_voltage(self, rise: Floats) -> None:
        """Raise the usual voltages that no past day has shown."""
        self._voltage = self._voltage + (np.fmax(rise, 0) * np.isnan(self.past.voltage))[:, None]

    def _rise(self, volts: Floats, lit: Bools) -> Floats:
        """Until a day has shown a panel's usual voltage, the first one in good light serves."""
        if some(np.isnan(self._voltage) & (volts > -np.inf)):
            seen = only(lit, volts)
            first = np.take_along_axis(seen, (~np.isnan(seen)).argmax(axis=1)[:, None], axis=1)
            usual = otherwise(self._voltage, only(np.logical_or.accumulate(~np.isnan(seen), axis=1), first))
            self._voltage = usual[:, -1:]
            return volts - usual
        return volts - self._voltage

    def _align(self, times: Floats, outputs: Floats) -> tuple[Floats, Floats, Floats]:
        """Return each peer's report nearest to the panel's own, the seconds between, and the age of that."""
        peers = self.past.peers
        then, apart = np.empty((2, *peers.shape, len(times)), np.float32)
        age = np.empty(outputs.shape, np.float32)
        for at, (time, output) in enumerate(zip(times, outputs.T, strict=True)):
            # Sources repeat old values without saying so.
            new = output != self._output
            self._output, self._reported_at[new] = output, time
            distance = np.abs(self._reported_at[peers] - self._reported_at)
            nearer = new | ~(distance >= self._apart) | np.isnan(self._then)
            np.copyto(self._then, output[peers], where=nearer)
            np.copyto(self._apart, distance, where=nearer)
            then[..., at], apart[..., at], age[:, at] = self._then, self._apart, time - self._reported_at
        return then, np.minimum(apart, LONGEST_GAP), np.minimum(age, LONGEST_GAP)
