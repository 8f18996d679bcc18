"""Gives a patch of shade straight edges.

The places from which a spar, a sail or a wall shades a panel form a polygon of great circles. A fitted
polygon pools all the crossings of an edge, and so reaches across the gaps between the sun's tracks.
"""

import numpy as np

from ..arrays import Bools, Floats
from .sky import directions

_SIDES = 6
_TURNS = np.arange(4) / 4
_ROUNDS = 80
_STRIDE = 0.03
_BLUR = np.radians(0.8)
_EDGE_WIDTH = np.radians(12.0)
_AROUND = np.cos(np.radians(15.0))
# The chance of seeing shade, which noise can feign and bright cloud can hide.
_SEEN_OUTSIDE, _SEEN_INSIDE = 0.04, 0.96
_WIDEST = np.cos(np.radians(75.0))
_MOST_MISFIT = 0.35


def outline(patch: Bools, weight: Floats, share: Floats) -> Floats | None:
    """Return the share of shade in each cell, or None if no polygon fits. Unseen cells weigh nothing."""
    sky = directions()
    shaded = sky[patch & (weight > 0) & (share >= 0.5)]
    middle = shaded.sum(axis=0) / np.linalg.norm(shaded.sum(axis=0))
    if not (shaded @ middle).min(initial=1) > _WIDEST:
        return None
    near = np.flatnonzero((weight > 0) & (patch | (share < 0.5)))
    near = near[(sky[near] @ shaded.T).max(axis=1) > _AROUND]
    normals = _fit(_bounds(shaded, middle), sky[near], weight[near], share[near])
    # Several polygons fit equally well, and their mean is the best guess.
    depth = (normals @ sky.T).min(axis=1).mean(axis=0)
    wrong = weight[near] @ ((depth[near] > 0) != (share[near] >= 0.5))
    fitted: Floats = np.clip(0.5 + depth / _EDGE_WIDTH, 0, 1) * (sky @ middle > 0)
    return fitted if wrong <= _MOST_MISFIT * (weight[near] @ share[near]) else None


def _bounds(shaded: Floats, middle: Floats) -> Floats:
    """Return some polygons around these places, each as the inward normals of its sides."""
    across = np.cross(middle, [1e-6, 0.0, 1.0])
    across /= np.linalg.norm(across)
    angles = ((np.arange(_SIDES) + _TURNS[:, np.newaxis]) * 2 * np.pi / _SIDES)[..., np.newaxis]
    outwards = np.cos(angles) * across + np.sin(angles) * np.cross(middle, across)
    reach = np.quantile(outwards @ shaded.T / (shaded @ middle), 0.97, axis=-1, keepdims=True)
    normals: Floats = reach * middle - outwards
    return normals


def _fit(normals: Floats, places: Floats, weight: Floats, share: Floats) -> Floats:
    """Climb the likelihood of what was seen, with edges that sharpen on the way."""
    momentum, scale = np.zeros_like(normals), np.zeros_like(normals[..., :1])
    for left in np.linspace(1, 0, _ROUNDS):
        normals = normals / np.linalg.norm(normals, axis=-1, keepdims=True)
        within_side = 1 / (1 + np.exp(normals @ places.T / (-_BLUR * (1 + 2 * left))))
        within = within_side.prod(axis=1, keepdims=True)
        chance = _SEEN_OUTSIDE + (_SEEN_INSIDE - _SEEN_OUTSIDE) * within
        pull = (weight * within * (share / chance - (1 - share) / (1 - chance)) * (1 - within_side)) @ places
        pull -= (pull * normals).sum(axis=-1, keepdims=True) * normals
        momentum += 0.2 * (pull - momentum)
        scale += 0.05 * ((pull**2).sum(axis=-1, keepdims=True) - scale)
        normals = normals + _STRIDE * left * momentum / (np.sqrt(scale) + 0.02)
    return normals
