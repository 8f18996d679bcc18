"""Reads JSON that a device sends, however much or whatever it sends."""

import json

from aiohttp import ClientResponse

from .errors import SourceError
from .network import LARGEST_MESSAGE


def parse_json(text: str | bytes) -> object:
    """Return None for what is no JSON."""
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        return None


def part(message: object, *names: str) -> object:
    """Return what lies under these names in nested objects, or None."""
    for name in names:
        message = message.get(name) if isinstance(message, dict) else None
    return message


async def read_json(reply: ClientResponse) -> object:
    """Return the body of a reply, or None if it is no JSON."""
    body = b""
    async for chunk in reply.content.iter_chunked(LARGEST_MESSAGE):
        if len(body := body + chunk) > LARGEST_MESSAGE:
            raise SourceError("message_too_large")
    return parse_json(body)
