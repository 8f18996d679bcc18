"""Runs the demo from start to stop."""

import argparse
import asyncio
import json
import os
import shutil
import signal
import socket
import time
from contextlib import AsyncExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from aiohttp import ClientError, ClientSession

from custom_components.pv_pfd.page.cards import PAGE

from ..devices import LOOPBACK, free_port
from ..devices.gx_modbus import GxModbusServer
from ..errors import UserError
from . import owner, requirements, scene
from .api import Api
from .berth import Berth
from .check import check
from .past import Past, hand_over, simulate_past
from .roof import Roof
from .server import Server


async def run(options: argparse.Namespace) -> None:
    """Run until interrupted, or until the check ends."""
    if options.bare and (options.check or options.strings):
        raise UserError("--check and --strings need the set-up that --bare leaves out.")
    python, port = await _interpreter(options.hass_python), _usable_port(options.port)
    if task := asyncio.current_task():
        for stop in (signal.SIGTERM, signal.SIGHUP):
            asyncio.get_running_loop().add_signal_handler(stop, task.cancel)
    async with AsyncExitStack() as stack:
        gx, berth, watched = scene.make_gx(), Berth.in_morning_sun(time.time()), asyncio.Event()
        modbus = GxModbusServer(gx)
        await modbus.start()
        stack.push_async_callback(modbus.stop)
        stack.callback(asyncio.create_task(scene.play(gx, berth, watched)).cancel)
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="solar-demo-")))
        server, past = Server(folder, port, python, berth), None
        api = Api(await stack.enter_async_context(ClientSession()), server)
        if not (options.bare or options.strings):
            print("Living through the boat's last months ...", flush=True)
            past = await asyncio.to_thread(simulate_past, time.time(), berth)
            server.give_past(past.states)
            (folder / "hours.json").write_text(json.dumps(past.hours))
        print("Starting Home Assistant ...", flush=True)
        try:
            async with server.running():
                await _present(options, server, api, modbus.port, past, watched)
        except ClientError as error:
            raise UserError(f"Home Assistant stopped answering: {error}") from error
        if complaints := server.complaints():
            raise UserError("Check failed: the log has complaints.\n" + "\n".join(complaints))
        print(f"Check passed on Home Assistant {api.version}, with a clean log.")


async def _present(
    options: argparse.Namespace,
    server: Server,
    api: Api,
    modbus_port: int,
    past: Past | None,
    watched: asyncio.Event,
) -> None:
    await api.wait_until_running()
    # Newer releases go back to their default address unless a changed one is confirmed.
    await api.command("http/config/promote")
    if options.strings:
        await _present_roof(options, api, server)
        return
    if past is None:
        print(f"Open {server.url}/ and add the GX over Modbus TCP: address {LOOPBACK}, port {modbus_port}.")
    else:
        await owner.add_array(api, modbus_port)
        await hand_over(past, api, server)
        await owner.add_automations(api)
        print(f"Open {server.url}{PAGE}")
    print("A shadow falls on SP2 every five minutes. Press Ctrl+C to stop.", flush=True)
    watched.set()
    if options.check:
        await check(api)
        return
    while True:
        server.ensure_alive()
        await asyncio.sleep(1)


async def _present_roof(options: argparse.Namespace, api: Api, server: Server) -> None:
    roof = Roof(api)
    await roof.set_up()
    print(f"Open {server.url}{PAGE}")
    print("A wire of M3 breaks every 15 minutes, and is repaired. Press Ctrl+C to stop.", flush=True)
    playing = asyncio.create_task(roof.play())
    try:
        await (roof.check() if options.check else playing)
    finally:
        playing.cancel()


async def _interpreter(name: str) -> str:
    """Find the interpreter, and give its Home Assistant what a server needs."""
    if not (found := shutil.which(name)):
        raise UserError(f"--hass-python: there is no program at {name}")
    python = os.path.abspath(found)  # noqa: ASYNC240, PTH100 - resolving the link would leave the environment
    installer = await asyncio.create_subprocess_exec(python, "-P", requirements.__file__)
    if await installer.wait():
        raise UserError(f"{python} cannot run a Home Assistant server; the cause is above.")
    return python


def _usable_port(port: int | None) -> int:
    if port is None:
        return free_port()
    try:
        socket.create_server((LOOPBACK, port)).close()
    except OSError as error:
        raise UserError(f"Port {port} cannot be used: {os.strerror(error.errno or 0)}") from error
    return port
