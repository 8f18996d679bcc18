"""The GX's web server, as far as token pairing needs it."""

import ssl
from secrets import token_hex

from aiohttp import web

from . import LOOPBACK, free_port
from .broker import Mosquitto


class GxPairing:
    """Hands out a login to the broker while `window_open`."""

    def __init__(self, broker: Mosquitto) -> None:
        self._broker = broker
        self.port = free_port()
        self.window_open = False
        application = web.Application()
        application.router.add_post("/auth/generate-token/", self._generate)
        self._runner = web.AppRunner(application)

    async def start(self) -> None:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(self._broker.certificate_file)
        await self._runner.setup()
        await web.TCPSite(self._runner, LOOPBACK, self.port, ssl_context=context).start()

    async def stop(self) -> None:
        await self._runner.cleanup()

    async def _generate(self, request: web.Request) -> web.Response:
        form = await request.post()
        if not self.window_open:
            raise web.HTTPUnauthorized
        if not str(form.get("device_id")).isalnum():
            raise web.HTTPBadRequest
        name, password = f"token/{form['role']!s}/{form['device_id']!s}", token_hex(16)
        self._broker.logins[name] = password
        await self._broker.reload_logins()
        self.window_open = False
        return web.json_response({"token_name": name, "password": password})
