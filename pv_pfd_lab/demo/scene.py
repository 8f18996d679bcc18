"""The demo's boat: four panels in the sun, and a boom whose shadow comes and goes."""

import asyncio
import time

from ..devices.gx import Charger, Gx
from ..sim.live import BOOM, CLEAR, LiveArray, LivePanel
from .berth import GAINS, Berth

SHADED_PANEL = 1
CUT_OFF_SWITCHES = {
    "SP1": "switch.boat_relay_1",
    "SP2": "switch.boat_relay_2",
    "SP3": "switch.sp3_charger",
    "SP4": "switch.sp4_charger",
}
_INSTANCES = (279, 278, 277, 288)
_SHADOW_COMES, _SHADOW_LEAVES, _REPEATS_AFTER = 15.0, 200.0, 300.0


def make_gx() -> Gx:
    """Return the boat's GX. Its two relays drive contactors for SP1 and SP2."""
    array = LiveArray([LivePanel(gain=gain) for gain in GAINS])
    names = list(CUT_OFF_SWITCHES)
    gx = Gx(array, [Charger(instance, [index], names[index]) for index, instance in enumerate(_INSTANCES)])
    gx.update()
    return gx


async def play(gx: Gx, berth: Berth, watched: asyncio.Event) -> None:
    """Run for ever. The shadow waits until the array is being watched."""
    started, shaded, before = time.monotonic(), False, 0.0
    while True:
        now = time.monotonic()
        started = started if watched.is_set() else now
        into = (now - started) % _REPEATS_AFTER
        # The shadow moves on while the panel rests, so that the first retest is a clean one.
        resting = not (gx.relays[SHADED_PANEL].on and gx.chargers[SHADED_PANEL].on)
        shaded = (shaded or before < _SHADOW_COMES <= into) and into < _SHADOW_LEAVES and not resting
        before = into
        berth.shine(gx.array, time.time())
        gx.array.panels[SHADED_PANEL].shade = BOOM if shaded else CLEAR
        gx.update()
        await asyncio.sleep(1)
