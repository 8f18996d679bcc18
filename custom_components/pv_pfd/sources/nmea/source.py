"""Reads DC monitors and thermometers, and works switch banks, through an NMEA 2000 gateway."""

import asyncio
import struct
import time
from collections.abc import Callable
from contextlib import suppress
from math import inf

from nmea2000.input_formats import N2KFormat

from ..errors import SourceError
from ..model import Channel, Gauge, Inventory, Lock, Quantity, Reading, Sample, Switch, emptiest
from ..network import CONNECT_TIMEOUT, explain
from ..news import News
from .bus import ADDRESS_CLAIM, PGNS, SWITCH_STATUS, Bus, only_reports
from .wire import Wire

LISTEN_FOR = 5.0
_REQUEST, _COMMAND, _SWITCH_CONTROL = 59904, 126208, 127502
_NO_ADDRESS, _EVERYONE = 254, 255
_ANSWER_TIMEOUT = 5.0
_STATUS_REQUESTS = 5
_BUS_SILENT_AFTER = 7.0
_STALE_AFTER = 12.0
# A bank may report only every 15 seconds while nothing changes.
_BANK_STALE_AFTER = 50.0
_BATTERY_STALE_AFTER = 60.0
_ASK_NAMES_EVERY = 30.0
# A PC gateway of no registered maker, which can move to any address.
_OUR_NAME = 1 << 63 | 4 << 60 | 25 << 49 | 130 << 40 | 2046 << 21 | 0x1F0D


class NmeaSource:
    """On PWM regulators only current tells anything, so `pwm` leaves power out. `known` keeps its keys."""

    def __init__(self, host: str, port: int, pwm: bool, known: Inventory) -> None:
        self._host, self._port, self._pwm, self._known = host, port, pwm, known
        self.bus, self._wire, self._news = Bus(), Wire(PGNS), News()
        self._writer: asyncio.StreamWriter | None = None
        self._listener: asyncio.Task[None] | None = None
        self._failure: SourceError | None = None
        self._heard_at = self._asked_at = -inf

    async def discover(self) -> Inventory:
        await self._connect()
        await asyncio.sleep(LISTEN_FOR / 2)
        self._request(SWITCH_STATUS)
        await asyncio.sleep(LISTEN_FOR / 2)
        inventory = Inventory(f"nmea2000/{self._host}:{self._port}")
        quantities = [
            Quantity.VOLTAGE.value,
            Quantity.CURRENT.value,
            *([] if self._pwm else [Quantity.POWER.value]),
        ]
        known = [each.key for each in self._known.channels] + [each.key for each in self._known.gauges]
        known += [each.key.rpartition("/")[0] for each in self._known.switches]
        stored = {self.bus.full_key(key): key for key in known}
        for full, heard in sorted(self.bus.heard.items(), key=lambda item: int(item[0].rpartition("/")[2])):
            key, (kind, device, instance) = stored.get(full, full), full.split("/")
            if kind == "temperature":
                inventory.gauges.append(Gauge(key, instance, Quantity.TEMPERATURE.value))
            elif kind == "bank":
                states = [] if only_reports(device) else heard.values
                numbers = [at for at, state in enumerate(states, 1) if state is not None]
                inventory.switches.extend(Switch(f"{key}/{at}", f"{instance}.{at}") for at in numbers)
            else:
                maker = self.bus.makers.get(self.bus.address_of(device) or 0, "NMEA")
                inventory.channels.append(Channel(key, f"{maker} DC {instance}", quantities))
        if not inventory.channels:
            raise SourceError("nmea_no_dc" if self.bus.devices else "nmea_no_names")
        return inventory

    async def read(self, inventory: Inventory) -> Sample:
        if self._listener is None or self._listener.done():
            await self._connect()
            # What is missing after this wait is just left out.
            with suppress(SourceError):
                await self._expect(
                    lambda: all(self._fresh(each.key) for each in inventory.channels), "nmea_silent"
                )
        try:
            await self._expect(lambda: time.monotonic() - self._heard_at < _BUS_SILENT_AFTER, "nmea_silent")
        except SourceError:
            await self.close()
            raise
        since = time.monotonic() - _BATTERY_STALE_AFTER
        levels = (each.values[0] for each in self.bus.batteries.values() if each.at > since)
        sample = Sample(battery=emptiest(levels))
        for channel in inventory.channels:
            if (values := self._fresh(channel.key)) and values != [None, None]:
                voltage, current = values
                power = (
                    None if self._pwm or voltage is None or current is None else round(voltage * current, 2)
                )
                sample.channels[channel.key] = Reading(power, voltage, current)
        for gauge in inventory.gauges:
            if (values := self._fresh(gauge.key)) and values[0] is not None:
                sample.gauges[gauge.key] = round(values[0], 1)
        for switch in inventory.switches:
            if (on := self._is_on(switch.key)) is not None:
                sample.switches[switch.key] = on
                if only_reports(self._bank_device(switch.key)):
                    sample.locked[switch.key] = Lock.STATUS_ONLY
        return sample

    def _fresh(self, key: str, stale_after: float = _STALE_AFTER) -> list[float | None]:
        heard = self.bus.heard.get(self.bus.full_key(key))
        return heard.values if heard and time.monotonic() - heard.at < stale_after else []

    def _is_on(self, key: str) -> bool | None:
        bank, _, number = key.rpartition("/")
        state = dict(enumerate(self._fresh(bank, _BANK_STALE_AFTER), 1)).get(int(number))
        return None if state is None else bool(state)

    def _bank_device(self, key: str) -> str:
        return self.bus.full_key(key.rpartition("/")[0]).split("/")[1]

    async def set_switch(self, key: str, on: bool) -> None:
        device, (bank, number) = self._bank_device(key), map(int, key.split("/")[2:])
        if only_reports(device):
            raise Lock.STATUS_ONLY.refusal()
        if self._writer is None or (address := self.bus.address_of(device)) is None:
            raise SourceError("unreachable")
        ours = self.bus.free_address()
        # The other gateways send under an address of their own.
        if self._wire.format is N2KFormat.EBYTE:
            self._send(ADDRESS_CLAIM, ours, _EVERYONE, _OUR_NAME.to_bytes(8, "little"))
        # A command to set two fields of the bank's status: which bank, and this channel.
        fields = struct.pack("BBBBBB", 0xF8, 2, 1, bank, number + 1, on)
        self._send(_COMMAND, ours, address, b"\x01" + SWITCH_STATUS.to_bytes(3, "little") + fields)
        # Other banks take only this. It goes to all, and would move a namesake bank's relay as well.
        if self.bus.relay_banks(bank) == 1:
            others_unchanged = ~((3 ^ on) << 2 * (number - 1))
            channels = others_unchanged.to_bytes(7, "little", signed=True)
            self._send(_SWITCH_CONTROL, ours, _EVERYONE, bytes([bank]) + channels)
        # Some banks report only every 15 seconds unless they are asked, and a relay takes a moment.
        for _ in range(_STATUS_REQUESTS):
            self._send(_REQUEST, ours, address, SWITCH_STATUS.to_bytes(3, "little"))
            with suppress(SourceError):
                within = _ANSWER_TIMEOUT / _STATUS_REQUESTS
                return await self._news.expect(lambda: self._is_on(key) == on, within, "switch_ignored")
        raise self._failure or SourceError(
            "switch_ignored" if self.bus.relay_banks(bank) == 1 else "bank_twice", bank
        )

    async def close(self) -> None:
        writer, listener, self._writer, self._listener = self._writer, self._listener, None, None
        if writer and listener:
            writer.transport.abort()
            await asyncio.wait([listener])

    async def _connect(self) -> None:
        await self.close()
        try:
            async with asyncio.timeout(CONNECT_TIMEOUT):
                reader, self._writer = await asyncio.open_connection(self._host, self._port)
        except OSError as error:
            raise explain(error, "port_closed") from error
        # Addresses may have been dealt out anew while we were away.
        self.bus, self._wire, self._failure, self._asked_at = Bus(), Wire(PGNS), None, -inf
        self._listener = asyncio.create_task(self._listen(reader))
        try:
            await self._expect(lambda: self._wire.frames > 0, "nmea_silent")
        except SourceError as error:
            await self.close()
            raise (
                SourceError("nmea_rubbish") if self._wire.received and not self._failure else error
            ) from None

    async def _listen(self, reader: asyncio.StreamReader) -> None:
        try:
            while data := await reader.read(4096):
                now, before = time.monotonic(), self._wire.frames
                for message in self._wire.feed(data):
                    self.bus.take(message, now)
                if self._wire.frames > before:
                    self._heard_at = now
                    self._ask_for_names(now)
                self._news.tell()
                # A flood must not keep the event loop to itself.
                await asyncio.sleep(0)
        except SourceError as error:
            self._failure = error
        except OSError:
            self._failure = SourceError("unreachable")
        self._news.tell()

    def _ask_for_names(self, now: float) -> None:
        if now - self._asked_at > _ASK_NAMES_EVERY and self.bus.stranger_at >= self._asked_at:
            self._asked_at = now
            self._request(ADDRESS_CLAIM)

    def _request(self, pgn: int) -> None:
        self._send(_REQUEST, _NO_ADDRESS, _EVERYONE, pgn.to_bytes(3, "little"))

    def _send(self, pgn: int, source: int, destination: int, payload: bytes) -> None:
        if self._writer:
            self._writer.write(self._wire.frame(pgn, source, destination, payload))

    async def _expect(self, happened: Callable[[], bool], failure: str) -> None:
        await self._news.expect(lambda: happened() or self._failure is not None, _ANSWER_TIMEOUT, failure)
        if self._failure:
            raise self._failure
