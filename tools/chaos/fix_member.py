# mypy: allow-untyped-calls
"""A member over FIX. It keeps its sequence numbers from one gateway to the next."""

import asyncio
import ssl
from collections.abc import Awaitable, Callable
from contextlib import suppress
from datetime import UTC, datetime
from random import Random
from typing import Final

from simplefix.message import FixMessage
from simplefix.parser import FixParser

from burza.domain.message_kinds import Report
from burza.domain.messages import OrderAccepted, OrderCancelled, OrderFilled, RequestRefused
from tools.chaos.clients import INSTRUMENTS, PATIENCE_S, PAUSE_S
from tools.promises.client_history import ClientHistory, SeenReport

_Fields = dict[int, str]

_EXCHANGE: Final = "BURZA"
_HEARTBEAT_S: Final = 3
_CLIENT_ID, _EXEC_ID, _LAST_QUANTITY, _NUMBER, _TYPE, _NEW_NUMBER = 11, 17, 32, 34, 35, 36
_IS_REPEAT, _EXEC_TYPE, _LEAVES, _TRADE_NUMBER, _ACCOUNT_LETTER = 43, 150, 151, 880, 20007
_HEARTBEAT, _TEST, _RESEND, _RESET, _REPORT, _LOGON, _ORDER = "01248AD"
_NEW, _CANCELLED, _REFUSED, _FILL = "048F"


class FixMember:
    def __init__(
        self,
        member: str,
        account_type: str,
        any_gateway: Callable[[], Awaitable[str]],
        tls: ssl.SSLContext,
        seen: ClientHistory,
        chance: Random,
    ) -> None:
        self.member = member
        self.rounds = 0
        self._account_type = account_type
        self._any_gateway = any_gateway
        self._tls = tls
        self._seen = seen
        self._chance = chance
        self._sent: list[_Fields] = []
        self._next_in = 1
        self._has_gap = False
        self._writer: asyncio.StreamWriter | None = None
        self._unanswered: set[str] = set()
        self._open: set[str] = set()
        self._news = asyncio.Event()

    async def trade_once(self) -> None:
        """An order that finds no connection goes when the next gateway asks for what it lacks."""
        chance, sent = self._chance, self._seen.sent[self.member]
        for symbol in INSTRUMENTS:
            sent.append(client_id := f"{self.member}-{len(sent) + 1}")
            self._unanswered.add(client_id)
            size = {38: str(chance.randint(1, 9)), 40: "2", 44: str(chance.randint(98, 102))}
            what = {54: chance.choice("12"), 55: symbol, 60: _now()}
            what[_ACCOUNT_LETTER] = self._account_type
            self._send({_TYPE: _ORDER, _CLIENT_ID: client_id} | size | what)
        await self._until_empty(self._unanswered)
        self.rounds += 1

    async def hear_the_end(self) -> None:
        await self._until_empty(self._open)

    async def _until_empty(self, client_ids: set[str]) -> None:
        while client_ids:
            self._news.clear()
            await self._news.wait()

    async def follow_reports(self) -> None:
        while True:
            host, _, port = (await self._any_gateway()).rpartition(":")
            with suppress(OSError):
                async with asyncio.timeout(PATIENCE_S):
                    reader, writer = await asyncio.open_connection(host, port, ssl=self._tls)
                try:
                    self._writer, self._has_gap = writer, False
                    self._send({_TYPE: _LOGON, 98: "0", 108: str(_HEARTBEAT_S)})
                    await self._listen(reader)
                finally:
                    # A polite end of TLS would wait for a gateway that may be cut off.
                    writer.transport.abort()
            self._writer = None
            await asyncio.sleep(PAUSE_S)

    async def _listen(self, reader: asyncio.StreamReader) -> None:
        parser = FixParser()
        while data := await asyncio.wait_for(reader.read(1 << 16), 2 * _HEARTBEAT_S):
            parser.append_buffer(data)
            while message := parser.get_message():
                self._receive({int(tag): value.decode() for tag, value in message.pairs})

    def _receive(self, message: _Fields) -> None:
        number, kind = int(message[_NUMBER]), message[_TYPE]
        if kind == _RESEND:
            self._send_again(int(message[7]))
        elif kind == _TEST:
            self._send({_TYPE: _HEARTBEAT, 112: message[112]})
        if number == self._next_in:
            self._next_in = int(message[_NEW_NUMBER]) if kind == _RESET else number + 1
            self._has_gap = False
            if kind == _REPORT:
                self._note(message)
        elif number > self._next_in and not self._has_gap:
            self._has_gap = True
            self._send({_TYPE: _RESEND, 7: str(self._next_in), 16: "0"})
        elif number < self._next_in and _IS_REPEAT not in message:
            raise RuntimeError(f"a gateway has used FIX number {number} again: {message}")

    def _note(self, report: _Fields) -> None:
        sequence, kind, client_id = int(report[_EXEC_ID]), report[_EXEC_TYPE], report[_CLIENT_ID]
        content = (kind, client_id, report.get(_LAST_QUANTITY), report.get(_TRADE_NUMBER))
        self._seen.sightings.append(SeenReport(self.member, sequence, content, _as_fix))
        if kind == _FILL:
            self._seen.fills[self.member].append(sequence)
        elif kind in (_NEW, _REFUSED):
            self._seen.answers[client_id].add(sequence)
        if client_id in self._unanswered:
            self._unanswered.remove(client_id)
            self._open.add(client_id)
        if report[_LEAVES] == "0":
            self._open.discard(client_id)
        self._news.set()

    def _send(self, message: _Fields) -> None:
        self._sent.append(message)
        self._write(len(self._sent), message)

    def _send_again(self, first: int) -> None:
        for number, message in enumerate(self._sent[first - 1 :], first):
            gap_fill = {_TYPE: _RESET, 123: "Y", _NEW_NUMBER: str(number + 1)}
            body = message if message[_TYPE] == _ORDER else gap_fill
            self._write(number, {_IS_REPEAT: "Y", 122: _now()} | body)

    def _write(self, number: int, body: _Fields) -> None:
        message = FixMessage()
        head = {8: "FIX.4.4", 49: self.member, 56: _EXCHANGE, _NUMBER: str(number), 52: _now()}
        for tag, value in (head | body).items():
            message.append_pair(tag, value)
        if self._writer is not None and not self._writer.is_closing():
            self._writer.write(message.encode())


def _now() -> str:
    return f"{datetime.now(UTC):%Y%m%d-%H:%M:%S}"


def _as_fix(sequence: int, report: Report) -> tuple[str, str, str | None, str | None] | None:
    match report:
        case OrderAccepted():
            return _NEW, report.client_id, None, None
        case RequestRefused():
            return _REFUSED, report.client_id, None, None
        case OrderCancelled():
            return _CANCELLED, report.order_client_id, None, None
        case OrderFilled():
            return _FILL, report.order_client_id, str(report.quantity), str(report.trade_number)
    return None
