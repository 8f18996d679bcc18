"""Several sources as one. Each has a prefix for its keys, which is empty for an array's original source."""

import asyncio
from collections.abc import Mapping
from dataclasses import replace

from .errors import SourceError
from .model import Inventory, Sample, Source, emptiest

END_OF_PREFIX = "|"
"""No source has this in its own keys."""


def split_key(key: str) -> tuple[str, str]:
    """Return a key's prefix, and the key as its source knows it."""
    prefix, end, own = key.rpartition(END_OF_PREFIX)
    return prefix + end, own


def joined_inventory(parts: Mapping[str, Inventory]) -> Inventory:
    """Return all that the sources have, under the first one's identity."""
    whole = Inventory(next(iter(parts.values())).identity)
    for prefix, part in parts.items():
        whole.channels.extend(
            replace(each, key=prefix + each.key, switch=each.switch and prefix + each.switch)
            for each in part.channels
        )
        whole.switches.extend(replace(each, key=prefix + each.key) for each in part.switches)
        whole.gauges.extend(replace(each, key=prefix + each.key) for each in part.gauges)
    return whole


def joined_sample(parts: Mapping[str, Sample]) -> Sample:
    """Return all of the sources' values. The first that knows the heading or the place gives it."""
    samples = parts.values()
    return Sample(
        {prefix + key: each for prefix, part in parts.items() for key, each in part.channels.items()},
        {prefix + key: each for prefix, part in parts.items() for key, each in part.switches.items()},
        {prefix + key: each for prefix, part in parts.items() for key, each in part.gauges.items()},
        {prefix + key: each for prefix, part in parts.items() for key, each in part.locked.items()},
        next((each.heading for each in samples if each.heading is not None), None),
        next((each.place for each in samples if each.place), None),
        emptiest(each.battery for each in samples),
    )


class Combined:
    """Works the switches of an array that does not run. A source that is away holds up no other."""

    def __init__(self, parts: Mapping[str, tuple[Source, Inventory]]) -> None:
        self._parts = parts

    async def discover(self) -> Inventory:
        return joined_inventory({prefix: known for prefix, (_, known) in self._parts.items()})

    async def read(self, inventory: Inventory) -> Sample:
        reads = (source.read(known) for source, known in self._parts.values())
        results = zip(self._parts, await asyncio.gather(*reads, return_exceptions=True), strict=True)
        return joined_sample({prefix: each for prefix, each in results if isinstance(each, Sample)})

    async def set_switch(self, key: str, on: bool) -> None:
        prefix, own = split_key(key)
        if prefix not in self._parts:
            raise SourceError("unreachable")
        await self._parts[prefix][0].set_switch(own, on)

    async def close(self) -> None:
        for source, _ in self._parts.values():
            await source.close()
