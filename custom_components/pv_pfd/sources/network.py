"""Addresses as people type them, and the reasons why one cannot be reached."""

import asyncio
import re
import socket
import ssl
from dataclasses import dataclass
from ipaddress import ip_address
from urllib.parse import urlsplit

from .errors import SourceError

CONNECT_TIMEOUT = 5.0
LARGEST_MESSAGE = 2**20
_HOST_NAME = re.compile(r"[\w-]{1,63}(\.[\w-]{1,63})*\.?")


@dataclass(frozen=True, slots=True)
class Address:
    """A host, and the port that came with it."""

    host: str
    port: int | None = None
    https_port: int | None = None
    """A pasted web address names the port of the web page, not that of Modbus or MQTT."""


def parse_address(text: str) -> Address:
    """Read a host name, an IP address or a pasted URL."""
    text = text.strip().strip("\"'<>\u200b")
    try:
        return Address(str(ip_address(text)))
    except ValueError:
        pass
    try:
        url = urlsplit(text if "://" in text else f"//{text}")
        host, port = url.hostname or "", url.port
        host.encode("idna")
    except ValueError as error:
        raise SourceError("invalid_host") from error
    if not (_HOST_NAME.fullmatch(host) or ":" in host):
        raise SourceError("invalid_host")
    if url.scheme in ("http", "https"):
        return Address(host, https_port=port if url.scheme == "https" else None)
    return Address(host, port)


def explain(error: OSError, refused: str) -> SourceError:
    """Name the cause of a failed connection. `refused` is the message for a closed port."""
    if isinstance(error, socket.gaierror):
        return SourceError("unknown_host")
    if isinstance(error, ssl.SSLError | ConnectionResetError):
        return SourceError("tls_failed")
    # With several addresses for one name, asyncio folds their errors into one message.
    if isinstance(error, ConnectionRefusedError) or "Multiple exceptions" in str(error):
        return SourceError(refused)
    return SourceError("unreachable")


async def probe(host: str, port: int, refused: str, tls: ssl.SSLContext | None = None) -> bytes | None:
    """Connect and hang up. Return the server's certificate, if TLS was asked for."""
    try:
        async with asyncio.timeout(CONNECT_TIMEOUT):
            _, writer = await asyncio.open_connection(host, port, ssl=tls)
    except OSError as error:
        raise explain(error, refused) from error
    session: ssl.SSLObject | None = writer.get_extra_info("ssl_object")
    certificate = session.getpeercert(binary_form=True) if session else None
    writer.transport.abort()
    return certificate
