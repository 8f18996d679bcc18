"""An array: where it stands, how its panels lie, and what they are wired to."""

from dataclasses import dataclass

import numpy as np

from custom_components.pv_pfd.core.arrays import Floats, Ints

from .dice import Dice


@dataclass(frozen=True, slots=True)
class Site:
    """A lean is a complex number, whose size is the tilt and whose angle is the azimuth, in degrees."""

    count: int
    afloat: bool
    strings: bool
    """Each input is a string of many modules."""
    pwm: bool
    plain: bool
    """The light is the same on each panel of a face, and a shadow is a cover: a test bench, or a tidy log."""
    device: Ints
    size: Floats
    lean: Floats
    one_face: bool
    heading: Floats | None
    """Where the bow points, on a boat that swings."""


def draw_site(dice: Dice) -> Site:
    """Return a boat, a roof with a device on each panel, or a roof with strings."""
    kind = dice.pick({"boat": 0.31, "panels": 0.24, "strings": 0.27, "plain": 0.18})
    afloat, plain = kind == "boat" or (kind == "plain" and dice.chance(0.6)), kind == "plain"
    if kind == "panels":
        count = dice.pick({2: 1, 3: 0.5, 4: 2, 6: 2, 8: 1.5, 10: 1.4, 14: 1, 18: 0.4})
    elif kind == "strings":
        count = dice.pick({2: 2.2, 3: 1.5, 4: 2, 6: 1.4, 8: 1.1, 12: 1.1})
    else:
        count = dice.pick({2: 1.8, 3: 1.5, 4: 4, 5: 0.8, 6: 1.1, 8: 0.5, 10: 0.6 * plain})
    inputs = 1 if afloat else dice.pick({1: 3 if kind == "panels" else 0.6, 2: 3, 3: 0.5, 4: 1})
    size = dice.each(count, 0.97, 1.03) if dice.chance(0.6) else dice.each(count, 0.93, 1.05)
    if dice.chance(0.1 if plain else 0.3):
        size = (
            np.exp(dice.each(count, -0.7, 0.7))
            if dice.chance(0.7)
            else size * dice.pick({0.8: 1, 0.5: 1}) ** (dice.each(count, 0, 1) < 0.4)
        )
    faces = (
        1 + dice.chance(0.07 if afloat else 0.3)
        if plain
        else min(dice.pick({1: 0.44, 2: 0.3, 3: 0.16, count + 20: 0.1}), count)
    )
    if kind == "strings" and count > 3 and dice.chance(0.3):
        faces = 2
    heading = None
    if afloat and not plain and dice.chance(0.4):
        heading = dice.daily(0, 360) + dice.between(5, 60) * dice.wander(dice.scale(40, 240))
    return Site(
        count=count,
        afloat=afloat,
        strings=kind == "strings",
        pwm=kind == "boat" and dice.chance(0.33),
        plain=plain,
        device=np.arange(count) // inputs,
        size=size.astype(np.float32),
        lean=_leans(dice, count, faces, afloat, plain),
        one_face=faces == 1,
        heading=heading,
    )


def _leans(dice: Dice, count: int, faces: int, afloat: bool, plain: bool) -> Floats:
    random = dice.random
    if afloat:
        tilt, azimuth = (
            random.uniform(0, dice.pick({5: 1, 12: 1, 30: 1.5}), faces),
            random.uniform(0, 360, faces),
        )
    else:
        tilt = random.uniform(5, dice.pick({25: 0.45, 50: 0.5, 90: 0.08}), faces)
        azimuth = 180 + random.uniform(-1, 1, faces) * dice.pick({30: 1, 100: 1})
    if faces > 1 and dice.chance(0.5 if afloat else 0.65):
        # The two sides of a ridge or a deck, and what lies between them.
        side = dice.between(0, 180) if afloat else 90 + dice.normal(20)
        if afloat:
            tilt, azimuth = np.linspace(-1, 1, faces) * dice.between(6, 27), np.full(faces, side)
        else:
            tilt[:], azimuth = tilt[0], side + np.linspace(0, 180, faces)
    planned = (tilt * np.exp(1j * np.radians(azimuth)))[np.arange(count) % faces]
    planned = np.sort(planned) if dice.chance(0.8) else random.permutation(planned)
    askew = dice.pick({0.9: 1, 2.8: 1.3}) * dice.between(0.3, 1) * (not plain)
    lean: Floats = planned + askew * (random.normal(size=count) + 1j * random.normal(size=count))
    return lean[:, None, None]
