"""The robust fit of one group: the light that its panels imply and each panel's terms, in turn."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, only, otherwise, quantile
from .daylight import ClearSky, fit_clear_sky, moments_of, on_plane, read_light
from .model import ANY_LEAN, unevenness

# In each round, a reading this far under the fit has a quarter of its say. Wide rounds find other faces.
_WIDE = (1.5, 1.0, 0.7, 0.5, 0.35, 0.25, 0.17)
_NARROW = (0.12, 0.07, 0.04, 0.025, 0.02, 0.015)
# Whatever the judge has missed lowers a reading, so a high one is believed for longer.
_TIMES_WIDER_ABOVE = 4.0
# What the model leaves over lasts: an hour of readings is worth one that is this far off.
_HOURLY_ERROR = 0.015
_ANY_OFFSET, _GAIN_SLACK, _LEAN_SLACK = 0.02, 0.05, 0.04
# Two panels never count as closer than this, in radians.
_ALIKE = 0.03


@dataclass(frozen=True, slots=True)
class Observed:
    """One group's part of the history."""

    level: Floats
    sky: ClearSky
    on_day: Floats
    """1 in the column of each row's day."""
    hours: float
    """The time that a row stands for."""
    blocks: list[Ints]


def _closeness(lean: Floats) -> Floats:
    """Return what each panel's word counts for each other, by their angles, and nothing for itself."""
    distance = ((lean[:, np.newaxis] - lean) ** 2).sum(axis=2)
    near: Floats = (_ALIKE**2 / (_ALIKE**2 + distance)) ** 2 * (1 - np.eye(len(lean)))
    return near


def best_fit(observed: Observed, facing: Floats, lean: Floats) -> "GroupFit":
    """Start from the typed angles, and search further only if that leaves much unexplained."""
    near = GroupFit(observed, facing, lean, wide=False)
    if near.misfit < 2 * _HOURLY_ERROR:
        return near
    return min(near, GroupFit(observed, facing, lean, wide=True), key=lambda each: each.misfit)


def _first_gain(level: Floats, in_dull_light: bool) -> Floats:
    """Guess the gains from how the panels compare. Across faces, only dull light shows that."""
    best = otherwise(quantile(level, 0.95), float(np.nanmax(level)))
    shares = level / best
    light, top = (quantile(shares.T, share)[:, np.newaxis] for share in (0.5, 1.0))
    rows = (light > 0.05) & (light < 0.35) & (top < 1.5 * light) if in_dull_light else light > 0.1
    # While its peers clip or are held back, a panel would only be compared with its own kind.
    present = (level > 0).sum(axis=1, keepdims=True)
    rows &= 4 * present > 3 * present.max()
    gain: Floats = best * otherwise(quantile(only(rows, shares / light), 0.55), 1.0)
    gain /= gain.mean()
    return gain


class GroupFit:
    """Tables have a row for each time and a column for each panel."""

    def __init__(self, observed: Observed, facing: Floats, lean: Floats, wide: bool) -> None:
        self._observed, self._typed_lean, level = observed, lean, observed.level
        self.gain = self._first_gain = _first_gain(level, in_dull_light=wide)
        self.scale = np.nan
        self.facing, self.lean = facing, lean
        self.offset: Floats = np.zeros(level.shape[1])
        self._on_day = observed.on_day
        self.by_day: Floats = np.ones((level.shape[1], self._on_day.shape[1]))
        """Dirt and rain change a gain overnight."""
        self._trust: Floats = 1.0 * (level > 0)
        self.light: Floats = otherwise(level / self.gain, 0.0).sum(axis=1) / self._trust.sum(axis=1)
        for width in (*_WIDE * wide, *_NARROW):
            self.scale, self.facing = fit_clear_sky(
                observed.sky, self.light, self._on_day, (self.facing, facing), self.lean
            )
            self._read_light(by_angles=width <= _WIDE[-1])
            for _ in range(2):
                miss = self.ratio / self._implied_light(among_twins=width < _NARROW[0]) - 1
                # Readings that are minutes apart under broken cloud agree with no model as closely as that.
                scatter = float(
                    quantile(np.abs(miss[self.sunny[:, 0] >= np.median(self.sunny)]).ravel(), 0.4)
                )
                reach = max(width, 2 * scatter) * np.where(miss > 0, _TIMES_WIDER_ABOVE, 1.0)
                self._trust = otherwise((1 + (miss / reach) ** 2) ** -2.0, 0.0)
            self._improve(np.minimum(otherwise(miss, 0.0), 1).T, width)
        self._read_light(by_angles=True)
        off = np.clip(otherwise(self.ratio - 1, 0.0)[self.light > self.light.max() / 7], -0.15, 0.3)
        # Only sunshine tells one set of angles from another.
        weight = np.minimum(self.light / self._clear, 1)[self.light > self.light.max() / 7] ** 3
        self.misfit = float(np.average(np.abs(off).mean(axis=1), weights=weight))

    def _read_light(self, by_angles: bool) -> None:
        """Work out each row's light. The angles can measure the sunshine only once they are roughly known."""
        sky = self._observed.sky
        direct = on_plane(sky, self.facing + self.lean)
        on_group = direct.mean(axis=1)
        clear = on_group + sky.scattered
        self._clear = self.scale * clear
        contrast = (direct - on_group[:, np.newaxis]) / clear[:, np.newaxis]
        level = (self._observed.level - self.offset) / (self.gain * (self._on_day @ self.by_day.T))
        weight = (self._trust + 1e-3) * (level > 0) * (1 if by_angles else 1e-6)
        light, sunny = read_light(
            moments_of(level, contrast, weight).sum(axis=2), self._clear, on_group / clear
        )
        self.light, self.sunny = otherwise(light, 1e-6 * self.scale), otherwise(sunny, 0.0)[:, np.newaxis]
        self.plane = self.light[:, np.newaxis] * np.maximum(1 + self.sunny * contrast, 0.02)
        beam = self.sunny * (self.light / clear)[:, np.newaxis] / self.plane
        # With the sun behind a panel, its lean makes no difference.
        self._per_lean = beam * np.minimum(20 * direct / sky.strength[:, np.newaxis], 1)
        self.uneven = unevenness(beam * sky.strength[:, np.newaxis])
        self.ratio = level / self.plane

    def _implied_light(self, among_twins: bool) -> Floats:
        """Return how much brighter than assumed it was at each panel, by the panels that can be trusted."""
        weight = (self._trust + 1e-9 * (self.ratio > 0)) * self.plane
        weighted = weight * otherwise(self.ratio, 0.0)
        if not among_twins:
            return np.clip(otherwise(weighted.sum(axis=1) / weight.sum(axis=1), 1.0), 0.5, 2)[:, np.newaxis]
        brighter = np.ones(weight.shape)
        for block in self._observed.blocks:
            near = _closeness(self.lean[block])
            near += np.diag(near.max(axis=1))
            brighter[:, block] = (weighted[:, block] @ near.T) / (weight[:, block] @ near.T)
        return otherwise(brighter, 1.0)

    def _improve(self, miss: Floats, width: float) -> None:
        """Move each panel's gain, lean, offset and daily gains by a step of weighted least squares."""
        observed, plane, uneven = self._observed, self.plane.T, self.uneven.T
        slopes = np.ones((*plane.shape, 5 + self._on_day.shape[1]))
        slopes[..., 1:4] = self._per_lean.T[..., np.newaxis] * observed.sky.beam
        slopes[..., 4] = self.scale / plane
        slopes[..., 5:] = self._on_day
        say = np.minimum(2.5 * plane / self.light.max(), 1) * observed.hours * (self.ratio.T > 0)
        if width > _WIDE[-1]:
            # Bright cloud that passes for some sun would tell against every lean.
            say = say * np.where((self.sunny.T > 0) & (self.sunny.T < 0.7), 0.03, 1.0)
        weighted = slopes * (say * self._trust.T / (max(_HOURLY_ERROR, width / 6) * uneven) ** 2)[..., None]
        firmness, held = self._prior(width)
        across = weighted.transpose(0, 2, 1)
        step = np.linalg.solve(across @ slopes + firmness, across @ miss[..., np.newaxis] - held)
        step = np.clip(step[..., 0], -0.3, 0.3)
        self.offset = self.offset + step[:, 4] * self.scale * self.gain
        self.by_day *= 1 + step[:, 5:]
        gain, lean = self.gain * (1 + step[:, 0]), self.lean + step[:, 1:4]
        self.gain, self.facing, self.lean = (
            gain / gain.mean(),
            self.facing + lean.mean(0),
            lean - lean.mean(0),
        )

    def _nearest(self) -> Ints:
        """Return the peer that lies most like each panel."""
        blocks = self._observed.blocks
        return np.concatenate([each[_closeness(self.lean[each]).argmax(axis=1)] for each in blocks])

    def _prior(self, width: float) -> tuple[Floats, Floats]:
        """Return how firmly the terms are held, and how hard they are pulled back now."""
        turned = self.lean - self._typed_lean
        if width < _NARROW[0]:
            # Twins only tell how they differ from each other, so a whole face must not be pulled anywhere.
            turned = turned - turned[self._nearest()]
        strayed = np.column_stack(
            [self.gain / self._first_gain - 1, turned, self.offset / self.scale, self.by_day - 1]
        )
        # Most panels lie alike and keep their gain, and the few that do not may be far off.
        slack = np.hypot(min(width, 0.1) / 4, strayed)
        aside = np.linalg.norm(turned, axis=1, keepdims=True)
        slack[:, 0], slack[:, 4] = _GAIN_SLACK, _ANY_OFFSET
        slack[:, 1:4] = np.minimum(np.hypot(max(width, _LEAN_SLACK), aside), ANY_LEAN)
        # A normal keeps its length, or it would take the gain's place.
        normals = self.facing + self.lean
        length = np.linalg.norm(normals, axis=1, keepdims=True)
        give = 0.01 + np.linalg.norm(self.lean, axis=1, keepdims=True) / 10
        along = np.zeros(strayed.shape)
        along[:, 1:4] = normals / length / give
        firmness = np.eye(slack.shape[1]) / slack[:, None] ** 2 + along[..., None] * along[:, None]
        return firmness, (strayed / slack**2 + along * (length - length.mean()) / give)[..., np.newaxis]
