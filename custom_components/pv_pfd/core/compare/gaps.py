"""The arithmetic that the past and the present share. A gap is a panel's level less a peer's."""

import numpy as np

from ..arrays import DAY, Bools, Floats, within

LEVEL_FLOOR = 0.02
"""Of full sun. It keeps the ratios of small numbers from running wild."""
_MOST_SHARE = 4.0
"""Of full sun."""
_SMALL_GAP = 0.1
"""Gaps keep their size up to about this share of the output, and grow slowly beyond it."""
_CLOSE_PEER = 0.15
"""Of the weight of a panel's closest peer."""
_CLOUDED, _SUNNY = 0.3, 0.85
"""Shares of a clear sky's light: under the first the sun is hidden, and over the second it is free."""
_LOW_SUN = 0.25
"""Of full sun. Angles matter more as the sun sinks, down to about here."""
_FAR = np.float32(9)


def level_of(share: Floats) -> Floats:
    """Return the logarithm of an output that is this share of full sun."""
    level: Floats = np.log(np.minimum(share, _MOST_SHARE) + LEVEL_FLOOR)
    return level


def squash(values: Floats) -> Floats:
    """Spread out the small values, which matter most."""
    squashed: Floats = np.arcsinh(values / _SMALL_GAP) / 2
    return squashed


def sunshine(clearness: Floats) -> Floats:
    """Return how much of the beam gets through, for light that is this share of a clear sky's."""
    return within((clearness - _CLOUDED) / (_SUNNY - _CLOUDED), 0, 1)


def angle_terms(light: Floats, clear: Floats, times: Floats, headings: Floats | None) -> Floats:
    """Return the terms in which angles and sensor offsets can make a gap, along the first axis.

    At any place, the sun's direction is a sum of a constant and the clock's sine and cosine. A heading
    turns that. All of these are too smooth to express a shadow. `light` and `clear` are levels.
    """
    hour = (times % DAY * (2 * np.pi / DAY)).astype(np.float32)
    beam = sunshine(np.exp(light - clear)) / (np.exp(clear) + _LOW_SUN)
    sun = [beam, beam * np.cos(hour), beam * np.sin(hour)]
    if headings is not None:
        turn = np.radians(headings, dtype=np.float32)
        sun += [each * part for part in (np.cos(turn), np.sin(turn)) for each in sun]
    return np.array([np.ones_like(beam), _SMALL_GAP * np.exp(-light), *sun])


def across_peers(gaps: Floats, weight: Floats) -> Floats:
    """Sum up gaps by kind, peer, panel and time: the mean, the least, the least to a close peer, the most."""
    heard = weight > 0
    close: Bools = weight > _CLOSE_PEER * weight.max(axis=0)
    summed = np.array(
        [
            (gaps * (weight / (weight.sum(axis=0) + 1e-30))).sum(axis=1),
            (gaps + _FAR * ~heard).min(axis=1),
            (gaps + _FAR * ~close).min(axis=1),
            (gaps - _FAR * ~heard).max(axis=1),
        ]
    )
    summed *= heard.any(axis=0)
    return summed


def across_all(gaps: Floats, weight: Floats) -> Floats:
    """Return the mean with the distant peers counting too, since the close ones may share a shadow."""
    even = np.cbrt(weight)
    mean: Floats = (gaps * (even / (even.sum(axis=0) + 1e-30))).sum(axis=1)
    return mean


def company(gaps: Floats, weight: Floats) -> Floats:
    """Tell how many peers keep just their usual gap. A face's panels move as one, and shaded ones seldom."""
    level = 1 / (1 + (2 * gaps / _SMALL_GAP) ** 2) ** 2 * (weight > 0)
    share = (level * weight).sum(axis=1) / (weight.sum(axis=0) + 1e-30)
    return np.concatenate([share, np.log1p(level.sum(axis=1))])


def known_or_zero(values: Floats) -> Floats:
    """Replace the unknown values in place."""
    values[np.isnan(values)] = 0
    return values
