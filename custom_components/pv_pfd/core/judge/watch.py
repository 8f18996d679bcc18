"""Hands the judge each reading in its own terms, and says what it makes of it."""

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints, flags, only, otherwise, some, unknown
from ..compare.gaps import LEVEL_FLOOR
from ..compare.present import Moments
from ..inputs import Mode
from ..light import LOW_LIGHT, Light
from ..screen.screening import Screened
from ..week import SLOT, SLOTS
from .alerts import CLEAN_UNDER, COLLAPSED, PLAINLY_CLEAN, Opinion
from .judge import Judge, Summary
from .network import Output

_TWILIGHT = LEVEL_FLOOR / 2
"""Of full sun. In less light the network rests."""
_SUNNY_DAY = 0.6
"""Of full sun. A day that has held this much has shown how the panels lie."""


class Watch:
    """One day of the judge. It begins by going through what the week has kept of today."""

    def __init__(self, summary: Summary, light: Light, told: Bools) -> None:
        """`told` are the panels of which the owner has said how they lie."""
        self.past, self._light, self._size = summary.past, light, summary.scale.size
        self._judge, count = Judge(summary), len(self._size)
        self.is_out = summary.night is None
        """The weights cannot be used."""
        nothing, none = unknown(count), flags(count)
        self.last = self._asleep = Opinion(nothing, nothing, none, none, nothing, nothing, none, nothing)
        self._timely: tuple[Floats, Floats] = self.past.closeness, np.ones(self.past.peers.shape)
        """What each peer counts for now, and its report nearest to the panel's own over its last."""
        self._weighed = nothing, nothing
        self._best_day = np.fmax.reduce(summary.scale.levels, axis=1)
        self._told = told
        self.on_trust = self.past.vouched & ~(self._best_day > 0)
        self._new = ~self.past.compared & (self._best_day > 0)
        # The second brightest of a neighbourhood, since one panel's best may be an alternator's.
        self._daytime = ~(
            np.sort([self.past.clear, *self.past.clear[self.past.peers]], axis=0)[-2]
            < np.log(_SUNNY_DAY - 2 * LOW_LIGHT)
        )
        self._catch_up()

    @property
    def unsure(self) -> Bools:
        """Neither a sunny day nor the owner has told how the panel lies against its peers."""
        unsure: Bools = self._new | ~(self._told | (self._best_day > _SUNNY_DAY * self._light.full_sun))
        return unsure

    @property
    def needs_sun(self) -> Bools:
        """Only the sun's place can explain how it differs from its peers so far."""
        needs: Bools = ~(self.past.vouched | self.past.compared)
        return needs

    def peers_at(self, own_report: Bools) -> tuple[Ints, Floats, Floats]:
        """Return the peers, their weights, and their outputs at these panels' reports over their last."""
        weight, then = self._timely
        weight = (
            np.where(own_report, weight, self.past.closeness * weight.sum(axis=0))
            + LEVEL_FLOOR**2 * self.past.closeness
        )
        return self.past.peers, weight, np.where(own_report & (then < np.inf), then, 1)

    def forget(self, index: int) -> None:
        self._new[index] = True

    def is_daytime(self, unix_time: float) -> Bools:
        """Tell where the sun has been well up at this time of day, or nothing says otherwise."""
        daytime: Bools = self._daytime[:, int(unix_time // SLOT) % SLOTS]
        return daytime

    def _catch_up(self) -> None:
        today, full_sun = self._light.week.days(slice(-1, None)), self._light.full_sun[:, None]
        output = today.output[:, 0] / self._size[:, None]
        lit = np.flatnonzero((output > _TWILIGHT * full_sun).any(axis=0))
        if len(slots := lit[np.unique(today.time[0, lit], return_index=True)[1]]):
            output, no = output[:, slots], np.zeros((len(output), len(slots)))
            given = today.time[0, slots], today.heading[0, slots], output, full_sun + no
            self._judge.weigh(Moments(*given, today.voltage[:, 0, slots], no, no > 0))

    def opinion(self, panels: Screened, no_panel: Bools, is_tick: bool) -> Opinion:
        """Between ticks the odds stand, and only the plain facts follow the readings."""
        readings, full_sun = panels.readings, self._light.full_sun
        output = only(~(panels.absent | no_panel), readings.output) / self._size
        if not some(output > _TWILIGHT * full_sun):
            self.last = self._asleep
        elif is_tick or self.last is self._asleep:
            self.last, self._weighed = self._weigh(panels, output, full_sun), (output, readings.voltage)
            return self.last
        else:
            last, change = self.last, output / self._weighed[0]
            moved = otherwise(np.fmax.reduce(only(last.odds < 0, change)[self.past.peers]), 1.0)
            return replace(
                last,
                shortfall=1 - (1 - last.shortfall) * change / moved,
                due=np.fmax(last.due * moved, readings.output),
                rise=last.rise * readings.voltage / self._weighed[1],
                is_new=False,
            )
        return replace(self.last, due=readings.output)

    def _weigh(self, panels: Screened, output: Floats, full_sun: Floats) -> Opinion:
        readings = panels.readings
        voltage = only(~panels.absent, readings.voltage)
        limited = (1.0 * panels.limited - (readings.mode == Mode.TRACKING)) * ~panels.absent
        compared, said = self._judge.weigh(
            Moments(
                time=np.array([readings.unix_time]),
                heading=np.array([readings.heading]),
                output=output[:, None],
                full_sun=full_sun[:, None],
                voltage=voltage[:, None],
                limited=limited[:, None],
                cut_off=panels.absent[:, None],
            )
        )
        self.is_out = said is None
        self._timely = compared.weight[..., 0], compared.then[..., 0] / output[self.past.peers]
        odds = np.full((len(Output), len(output)), np.nan) if said is None else said[:, 0].T
        fed, weight = odds[Output.FED] > 0, compared.weight[..., 0]
        if some(leapt := compared.rise[:, 0] > -np.log(COLLAPSED)):
            # No voltage rises this far, so the first one was read while a diode conducted.
            self._judge.present.raise_voltage(only(leapt, compared.rise[:, 0]))
        # A peer that may be fed cannot vouch that all is well, and is the last resort against a panel.
        feeding = only(weight > 0, odds[Output.FED][self.past.peers])
        trusted = feeding <= PLAINLY_CLEAN / 2
        witnesses = np.where(trusted.any(axis=0), trusted, (feeding <= 0) & (odds[Output.SHADE] >= 0))
        behind = [(compared.behind[..., 0] * witnesses).min(axis=0), compared.behind_close[:, 0]]
        # Like shade, a limit ends at lower odds than it begins, or the status would flap.
        held = odds[Output.LIMIT] > CLEAN_UNDER * self.last.limited
        floor = LEVEL_FLOOR * full_sun
        due = (output + floor) * np.exp(-np.minimum(behind, 0)) - floor
        return Opinion(
            odds=odds[Output.SHADE],
            limit_odds=odds[Output.LIMIT],
            limited=held & (odds[Output.SHADE] < 0) & (limited == 0) & ~panels.absent,
            fed=fed,
            shortfall=1 - output / due[0],
            due=due[1] * self._size,
            heard=np.logical_or.reduce(witnesses),
            rise=np.exp(compared.rise[:, 0]),
        )
