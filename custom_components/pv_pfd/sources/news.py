"""Waiting for something to show in a stream of messages."""

import asyncio
from collections.abc import Callable

from .errors import SourceError


class News:
    """The receiver calls `tell` after each message."""

    def __init__(self) -> None:
        self._arrived = asyncio.Event()

    def tell(self) -> None:
        self._arrived.set()

    async def expect(self, happened: Callable[[], bool], within: float, failure: str) -> None:
        """Return once it has happened, or raise the failure."""
        try:
            async with asyncio.timeout(within):
                while not happened():
                    self._arrived.clear()
                    await self._arrived.wait()
        except TimeoutError as error:
            raise SourceError(failure) from error
