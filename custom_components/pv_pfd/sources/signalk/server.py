"""Where a Signal K server is, and the requests that it takes over HTTP."""

import asyncio
import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from http import HTTPStatus
from typing import Any
from uuid import uuid4

from aiohttp import (
    ClientConnectorCertificateError,
    ClientConnectorError,
    ClientError,
    ClientResponseError,
    ClientSession,
    ClientSSLError,
    ClientWebSocketResponse,
)
from yarl import URL

from ..errors import LoginError, SourceError
from ..network import LARGEST_MESSAGE, explain
from ..tls import trusting_only
from ..web import part, read_json

_TIMEOUT = 10.0
_REFUSED = (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN)
_WITHOUT_SECURITY = (HTTPStatus.NOT_FOUND, HTTPStatus.NOT_IMPLEMENTED)
_TOKEN = re.compile(r"[!-~]{1,4096}")
_REQUEST_ID = re.compile(r"[\w-]{1,100}")
_STREAM_OPTIONS = {"subscribe": "none", "sendMeta": "all"}


def identity_of(vessel: object) -> str:
    """Return an array's identity, from the name that the server has for its own boat."""
    if not isinstance(vessel, str) or not 0 < len(vessel) < 200:
        raise SourceError("not_signalk")
    return f"signalk/{vessel.removeprefix('vessels.')}"


def is_another_boat(known: str, found: str) -> bool:
    """Only an MMSI can tell. A server whose boat was never named makes up a new UUID at each start."""
    return known != found and ":mmsi:" in known and ":mmsi:" in found


def checked_token(token: object) -> str:
    """Return a token that fits into a header."""
    if not (isinstance(token, str) and _TOKEN.fullmatch(token)):
        raise SourceError("signalk_bad_token")
    return token


@dataclass(frozen=True, slots=True)
class Server:
    """With `tls`, a `certificate` is trusted in place of the public authorities."""

    session: ClientSession
    host: str
    port: int
    tls: bool = False
    certificate: str | None = None
    token: str | None = field(default=None, repr=False)

    async def identify(self) -> str:
        """Return the server's identity, if it lets us read. Its stream would just stay empty."""
        status, vessel = await self._ask("GET", "api", "self")
        if status in _REFUSED:
            raise LoginError("signalk_refused")
        return identity_of(vessel if status == HTTPStatus.OK else None)

    async def request_access(self) -> str | None:
        """Ask for a token, and return the request's ID. A server without security needs none."""
        body = {
            "clientId": str(uuid4()),
            "description": "Home Assistant (pv_pfd)",
            "permissions": "readwrite",
        }
        status, reply = await self._ask("POST", "access", "requests", json=body)
        if status in _WITHOUT_SECURITY:
            return None
        request = str(part(reply, "href")).rpartition("/")[2]
        if part(reply, "state") != "PENDING" or not _REQUEST_ID.fullmatch(request):
            raise SourceError("signalk_no_requests")
        return request

    async def granted_token(self, request: str) -> str | None:
        """Return None while the request waits. A server that restarts forgets it."""
        _, reply = await self._ask("GET", "requests", request)
        if part(reply, "state") == "PENDING":
            return None
        if part(reply, "accessRequest", "permission") != "APPROVED":
            raise SourceError("signalk_denied")
        return checked_token(part(reply, "accessRequest", "token"))

    async def put(self, path: str, value: object, source: str) -> None:
        """Hand a value to whatever works this path."""
        where = ("api", "vessels", "self", *path.split("."))
        status, _ = await self._ask("PUT", *where, json={"value": value})
        if status == HTTPStatus.BAD_REQUEST:
            # Several devices or plugins offer the path, so one must be named.
            status, _ = await self._ask("PUT", *where, json={"value": value, "source": source})
        if status in _REFUSED:
            raise SourceError("signalk_read_only")
        if status == HTTPStatus.METHOD_NOT_ALLOWED:
            raise SourceError("signalk_no_handler")
        if status >= HTTPStatus.MULTIPLE_CHOICES:
            raise SourceError("switch_ignored")

    async def open_stream(self) -> ClientWebSocketResponse:
        async with self._reaching() as options:
            url = self._url("stream").with_query(_STREAM_OPTIONS)
            stream: ClientWebSocketResponse = await self.session.ws_connect(
                url, autoping=False, max_msg_size=LARGEST_MESSAGE, **options
            )
            return stream

    def _url(self, *parts: str) -> URL:
        base = URL.build(scheme="https" if self.tls else "http", host=self.host, port=self.port)
        return base.joinpath("signalk", "v1", *parts)

    async def _ask(self, method: str, *parts: str, json: object = None) -> tuple[int, object]:
        async with (
            self._reaching() as options,
            self.session.request(
                method, self._url(*parts), json=json, allow_redirects=False, **options
            ) as reply,
        ):
            return reply.status, await read_json(reply)

    @asynccontextmanager
    async def _reaching(self) -> AsyncIterator[dict[str, Any]]:
        """Give a request's options, and name its failure. aiohttp's own errors hold the token."""
        options: dict[str, Any] = {"headers": {"Authorization": f"Bearer {self.token}"} if self.token else {}}
        if self.certificate:
            options["ssl"] = await asyncio.to_thread(trusting_only, self.certificate)
        try:
            async with asyncio.timeout(_TIMEOUT):
                yield options
        except ClientConnectorCertificateError:
            raise LoginError("signalk_certificate") from None
        except ClientSSLError:
            raise SourceError("not_signalk") from None
        except ClientConnectorError as error:
            raise explain(error.os_error, "port_closed") from None
        except ClientResponseError as error:
            refused = error.status in _REFUSED
            raise LoginError("signalk_refused") if refused else SourceError("not_signalk") from None
        except TimeoutError:
            raise SourceError("unreachable") from None
        except (ClientError, OSError):
            raise SourceError("not_signalk") from None
