"""Members, the clearing house and a supervisor. Each tries until some gateway has answered."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import aclosing, suppress
from typing import Final, TypeVar

from burza.app.exchange import Exchange
from burza.domain.calendar import SECOND_US
from burza.domain.message_kinds import Command, Report, Request
from burza.domain.messages import SwitchAction, SwitchRequest
from burza.domain.refusals import RefusedError
from burza.order_entry.api.connection import MemberConnection
from burza.order_entry.api.gateway import NumberedReport
from burza.runtime.clock import MAX_CLOCK_LEAD_S
from burza.runtime.codec.records import decode, encode, unnumbered
from tools.promises.checker import Breach, Promise
from tools.promises.client_history import ClientHistory, KillPeriod, SeenReport, ends_of_reports
from tools.simulation.context import LONGEST_DELAY_S, SimulationContext
from tools.simulation.orders import Trader
from tools.simulation.process import SimulatedProcess

T = TypeVar("T")

_FIRST_PATIENCE_S: Final = 0.25
_LONGEST_PATIENCE_S: Final = 8


class SimulatedClients:
    def __init__(
        self, context: SimulationContext, processes: list[SimulatedProcess], seen: ClientHistory
    ) -> None:
        self.breaches: list[Breach] = []
        self.bans: dict[str, KillPeriod] = {}
        self._context = context
        self._processes = processes
        self._seen = seen
        self._switches = 0
        self._connections: dict[str, tuple[Exchange, MemberConnection]] = {}

    async def call(self, service: str, attempt: Callable[[Exchange], Awaitable[T]]) -> T:
        patience_s = _FIRST_PATIENCE_S
        while True:
            up = [each for each in self._processes if service in each.names and each.is_serving]
            if up:
                with suppress(TimeoutError, RefusedError):
                    async with asyncio.timeout(patience_s):
                        return await attempt(self._context.chance.choice(up).exchange)
                patience_s = min(2 * patience_s, _LONGEST_PATIENCE_S)
            await asyncio.sleep(LONGEST_DELAY_S)

    async def send(self, member: str, requests: list[Request]) -> list[NumberedReport]:
        """Send them without waiting in between, and all of them again if one gets no answer."""

        async def attempt(exchange: Exchange) -> list[NumberedReport]:
            connection, copies = self._connect(member, exchange), list(map(_copy, requests))
            for request in copies:
                connection.send(request)
            answers = []
            for request in copies:
                answers.append(answer := await exchange.orders.answer(request))
                self._seen.answers[request.client_id].add(answer.sequence)
                self._note(member, answer)
            return answers

        return await self.call("order-entry", attempt)

    def _connect(self, member: str, exchange: Exchange) -> MemberConnection:
        known = self._connections.get(member)
        if known is None or known[0] is not exchange:
            if known is not None:
                known[1].close()
            known = self._connections[member] = (exchange, MemberConnection(exchange.orders))
        return known[1]

    async def read_reports(self, trader: Trader, up_to: int) -> None:
        numbers = self._seen.streams[trader.member]

        async def attempt(exchange: Exchange) -> None:
            stream = exchange.orders.reports(trader.member, len(numbers) + 1)
            async with aclosing(stream):  # type: ignore[type-var]
                while len(numbers) < up_to:
                    for each in await anext(stream):
                        numbers.append(each.sequence)
                        self._note(trader.member, each)
                        trader.hear(each.report)

        if len(numbers) < up_to:
            await self.call("order-entry", attempt)

    def _note(self, member: str, numbered: NumberedReport) -> None:
        sequence, report = numbered
        self._seen.sightings.append(
            SeenReport(member, sequence, _stored(sequence, report), _stored)
        )
        if report.time_us > self._context.now_us() + MAX_CLOCK_LEAD_S * SECOND_US:
            detail = f"a wrong clock moved the market's time to that of {report!r}"
            self.breaches.append(Breach(Promise.NOTHING_STOPS, detail))

    async def switch(self, member: str, action: SwitchAction) -> None:
        context = self._context
        self._switches += 1
        request = SwitchRequest(
            f"switch-{self._switches}", action, f"{member}-ACCOUNT", "Article 1"
        )
        if ban := self.bans.pop(member, None):
            ban.end = await ends_of_reports(context.log, context.header)
        answer = await self.call("clearing", lambda exchange: exchange.kill_switch.switch(request))
        if answer.killed:
            self.bans[member] = KillPeriod(
                member, await ends_of_reports(context.log, context.header)
            )
            self._seen.bans.append(self.bans[member])

    async def command(self, command: Command) -> None:
        await self.call("supervision", lambda each: each.supervision.command(_copy(command)))


def _stored(sequence: int, report: Report) -> bytes:
    return encode(report, unnumbered())


_M = TypeVar("_M", Request, Command)


def _copy(message: _M) -> _M:
    """As over a network: a gateway stamps what it is given."""
    return decode(encode(message, unnumbered()))  # type: ignore[return-value]
