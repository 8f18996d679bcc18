"""One Modbus connection that carries one request at a time."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from contextvars import ContextVar
from typing import Any

from pymodbus import FramerType
from pymodbus.client import AsyncModbusTcpClient
from pymodbus.exceptions import ModbusException
from pymodbus.pdu import ModbusPDU

from ..compat import modbus_unit
from .errors import SourceError
from .network import probe

ILLEGAL_ADDRESS = 2
_EXCEPTION_BIT = 0x80
_REPLY_TIMEOUT = 4.0
_LONGEST_REPLY = 1024

# pymodbus logs every refusal and failed connection as an error. Ours are expected or reported once,
# so they are dropped, while other integrations' pass.
_ours: ContextVar[bool] = ContextVar("pv_pfd_modbus", default=False)
logging.getLogger("pymodbus.logging").addFilter(
    lambda record: record.levelno < logging.WARNING or not _ours.get()
)


class RefusedError(Exception):
    """The device answered with an exception code."""

    def __init__(self, code: int) -> None:
        super().__init__(f"Modbus exception {code}")
        self.code = code


class ModbusLink:
    """Connects on demand. `refused` is the message for a closed port."""

    def __init__(self, host: str, port: int, refused: str, framer: FramerType = FramerType.SOCKET) -> None:
        self._host, self._port, self._refused, self._framer = host, port, refused, framer
        self._client: AsyncModbusTcpClient | None = None
        self._turn = asyncio.Lock()
        self._answered = self._awaiting = False
        self._request: ModbusPDU | None = None

    @property
    def connected(self) -> bool:
        return self._client is not None and self._client.connected

    async def read(self, unit: int, address: int, count: int, input_registers: bool = False) -> list[int]:
        """Read holding or input registers."""

        def request(client: AsyncModbusTcpClient) -> Awaitable[Any]:
            method = client.read_input_registers if input_registers else client.read_holding_registers
            return method(address, count=count, **modbus_unit(unit))

        return self._exactly(count, (await self._ask(request)).registers)

    async def read_coils(self, unit: int, address: int, count: int) -> list[bool]:
        reply = await self._ask(lambda client: client.read_coils(address, count=count, **modbus_unit(unit)))
        return self._exactly(count, reply.bits[:count])

    async def write_coil(self, unit: int, address: int, on: bool) -> None:
        await self._ask(lambda client: client.write_coil(address, on, **modbus_unit(unit)))

    async def write(self, unit: int, address: int, value: int) -> None:
        await self._ask(lambda client: client.write_register(address, value, **modbus_unit(unit)))

    def close(self) -> None:
        if self._client:
            self._client.close()
            self._client = None

    def _exactly[T](self, count: int, values: list[T]) -> list[T]:
        if len(values) != count:
            self.close()
            raise SourceError("modbus_rubbish")
        return values

    def _note_packet(self, sending: bool, packet: bytes) -> bytes:
        self._answered = not sending
        if sending or (self._awaiting and len(packet) <= _LONGEST_REPLY):
            return packet
        # What comes unasked would be taken for the next answer, and what never ends would pile up.
        self.close()
        return b""

    def _note_message(self, sending: bool, message: ModbusPDU) -> ModbusPDU:
        self._awaiting = sending
        self._request = message if sending else self._request
        return message

    def _answers(self, reply: ModbusPDU) -> bool:
        """Tell whether this is the last request's reply, which older pymodbus does not check."""
        asked = self._request
        return (
            asked is not None
            and reply.function_code & ~_EXCEPTION_BIT == asked.function_code
            and reply.transaction_id in (0, asked.transaction_id)
            and asked.dev_id in (0, reply.dev_id)
        )

    async def _ask(self, request: Callable[[AsyncModbusTcpClient], Awaitable[Any]]) -> Any:
        async with self._turn:
            token = _ours.set(True)
            try:
                reply = await request(await self._connect())
            except (ModbusException, OSError) as error:
                # A late reply must not be taken for the answer to the next request.
                self.close()
                if (task := asyncio.current_task()) and task.cancelling():
                    raise asyncio.CancelledError from error
                raise SourceError("modbus_rubbish" if self._answered else "modbus_silent") from error
            except asyncio.CancelledError:
                self.close()
                raise
            finally:
                _ours.reset(token)
            if not self._answers(reply):
                self.close()
                raise SourceError("modbus_rubbish")
        if reply.isError():
            raise RefusedError(reply.exception_code)
        return reply

    async def _connect(self) -> AsyncModbusTcpClient:
        if self._client and self._client.connected:
            return self._client
        self.close()
        client = self._client = AsyncModbusTcpClient(
            self._host,
            port=self._port,
            framer=self._framer,
            timeout=_REPLY_TIMEOUT,
            retries=0,
            reconnect_delay=0,
            trace_packet=self._note_packet,
            trace_pdu=self._note_message,
        )
        if not await client.connect():
            # pymodbus keeps the cause to itself.
            await probe(self._host, self._port, self._refused)
            raise SourceError("unreachable")
        return client
