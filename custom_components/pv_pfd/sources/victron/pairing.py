"""Asks a GX in pairing mode for an MQTT login of our own."""

from secrets import token_hex

from aiohttp import ClientError, ClientSession, ClientTimeout
from yarl import URL

from ..errors import SourceError
from ..web import part, read_json

_TIMEOUT = ClientTimeout(total=10)


async def pair(session: ClientSession, host: str, port: int | None) -> tuple[str, str]:
    """Return a user name and a password."""
    url = URL.build(scheme="https", host=host, port=port, path="/auth/generate-token/")
    form = {"role": "homeassistant", "device_id": f"pvpfd{token_hex(4)}"}
    try:
        # The certificate is self-signed, and nothing is known yet to check it against.
        async with session.post(url, data=form, ssl=False, timeout=_TIMEOUT, allow_redirects=False) as reply:
            if reply.status != 200:
                raise SourceError("pairing_unsupported" if reply.status == 404 else "pairing_closed")
            token = await read_json(reply)
    except (ClientError, TimeoutError) as error:
        raise SourceError("unreachable") from error
    name, password = part(token, "token_name"), part(token, "password")
    if not (isinstance(name, str) and isinstance(password, str) and (name + password).isprintable()):
        raise SourceError("pairing_unsupported")
    return name, password
