"""Members and the clearing house over gRPC. Each tries until some gateway has answered."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from contextlib import AsyncExitStack, suppress
from functools import partial
from random import Random
from typing import Any, Final, TypeVar

import grpc

from burza.domain.message_kinds import Report
from burza.order_entry.api.protobuf_reports import to_report
from burza.v1 import clearing_pb2, reports_pb2, terms_pb2
from burza.v1 import order_entry_pb2 as pb
from burza.v1.clearing_pb2_grpc import ClearingServiceStub
from burza.v1.order_entry_pb2_grpc import OrderEntryServiceStub
from tools.chaos.services import ServiceInstance
from tools.promises.client_history import ClientHistory, SeenReport

T = TypeVar("T")

INSTRUMENTS: Final = ("NORTH", "SOUTH")
PATIENCE_S: Final = 3.0
PAUSE_S: Final = 0.1
# Then a member resumes its reports elsewhere, since a frozen gateway looks like a quiet one.
_STREAM_S: Final = 10
# With a pool of its own, a new channel does not inherit a connection that a split has cut.
_CHANNEL_OPTIONS: Final = (("grpc.enable_http_proxy", 0), ("grpc.use_local_subchannel_pool", 1))


async def any_address(
    instances: Sequence[ServiceInstance], service: str, protocol: str, chance: Random
) -> str:
    while True:
        if up := [each.addresses for each in instances if service in each.names and each.addresses]:
            return str(chance.choice(up)[protocol])
        await asyncio.sleep(PAUSE_S)


class GrpcCaller:
    """Calls under one certificate, and keeps to an instance of a service until that one fails."""

    def __init__(
        self,
        service: str,
        instances: Sequence[ServiceInstance],
        credentials: grpc.ChannelCredentials,
        chance: Random,
    ) -> None:
        self._address = partial(any_address, instances, service, "grpc", chance)
        self._credentials = credentials
        self._idle: list[grpc.aio.Channel] = []

    async def call(self, attempt: Callable[[grpc.aio.Channel], Awaitable[T]]) -> T:
        while True:
            channel = self._idle.pop() if self._idle else await self._connect()
            async with AsyncExitStack() as on_failure:
                on_failure.push_async_callback(channel.close)
                with suppress(grpc.aio.AioRpcError, _NotStoredError):
                    result = await attempt(channel)
                    on_failure.pop_all()
                    self._idle.append(channel)
                    return result
            await asyncio.sleep(PAUSE_S)

    async def close(self) -> None:
        while self._idle:
            await self._idle.pop().close()

    async def _connect(self) -> grpc.aio.Channel:
        return grpc.aio.secure_channel(await self._address(), self._credentials, _CHANNEL_OPTIONS)

    async def switch(self, request: clearing_pb2.KillRequest | clearing_pb2.ReviveRequest) -> bool:
        """Return whether the member is killed."""

        async def attempt(channel: grpc.aio.Channel) -> bool:
            method = type(request).__name__.removesuffix("Request")
            call = getattr(ClearingServiceStub(channel), method)
            return bool((await call(request, timeout=PATIENCE_S)).answer.switched.killed)

        return await self.call(attempt)


class _NotStoredError(Exception):
    """The gateway was busy."""


class GrpcMember:
    def __init__(
        self,
        member: str,
        account_type: str,
        caller: GrpcCaller,
        seen: ClientHistory,
        chance: Random,
    ) -> None:
        self.member = member
        self._account_type = account_type
        # How often all of a batch has been answered.
        self.rounds = 0
        self._caller = caller
        self._seen = seen
        self._chance = chance
        self._orders: list[pb.EnterOrderRequest] = []

    async def trade_once(self) -> None:
        """A batch that has an order for every partition, and at times an old one again."""
        requests = [self._order(symbol) for symbol in INSTRUMENTS]
        requests += [self._change() for _ in range(self._chance.randrange(3))]
        if self._chance.random() < 0.2:
            requests.append(pb.Request(enter=self._chance.choice(self._orders)))
        batch = pb.SubmitRequest(requests=requests)

        async def attempt(channel: grpc.aio.Channel) -> None:
            call = OrderEntryServiceStub(channel).Submit(iter([batch]), timeout=PATIENCE_S)
            async for response in call:
                if not all(answer.sequence for answer in response.answers):
                    raise _NotStoredError
                for answer in response.answers:
                    self._seen.answers[answer.client_id].add(answer.sequence)
                    self._note(answer)

        await self._caller.call(attempt)
        self.rounds += 1

    async def follow_reports(self) -> None:
        numbers = self._seen.streams[self.member]

        async def attempt(channel: grpc.aio.Channel) -> None:
            request = pb.StreamReportsRequest(member=self.member, from_sequence=len(numbers) + 1)
            stub = OrderEntryServiceStub(channel)
            async for response in stub.StreamReports(request, timeout=_STREAM_S):
                for report in response.reports:
                    numbers.append(report.sequence)
                    self._note(report)

        while True:
            await self._caller.call(attempt)

    def _note(self, report: reports_pb2.Report) -> None:
        self._seen.sightings.append(SeenReport(self.member, report.sequence, report, _as_protobuf))

    def _new_id(self) -> str:
        sent = self._seen.sent[self.member]
        sent.append(f"{self.member}-{len(sent) + 1}")
        return sent[-1]

    def _order(self, symbol: str) -> pb.Request:
        chance, client_id = self._chance, self._new_id()
        terms = terms_pb2.Terms(
            quantity=chance.randint(1, 9),
            price=str(chance.randint(98, 102)),
            parties=terms_pb2.Parties(account_type=self._account_type),
        )
        if chance.random() < 0.02:
            terms.price = "100.5"
            self._seen.bad_client_ids.add(client_id)
        side = chance.choice((terms_pb2.SIDE_BUY, terms_pb2.SIDE_SELL))
        order = pb.EnterOrderRequest(
            member=self.member, client_id=client_id, instrument=symbol, side=side, terms=terms
        )
        self._orders.append(order)
        return pb.Request(enter=order)

    def _change(self) -> pb.Request:
        order = self._chance.choice(self._orders[-10:])
        about: dict[str, Any] = {
            "member": self.member,
            "client_id": self._new_id(),
            "instrument": order.instrument,
            "order_client_id": order.client_id,
        }
        if self._chance.random() < 0.5:
            return pb.Request(cancel=pb.CancelOrderRequest(**about))
        terms = terms_pb2.Terms(quantity=self._chance.randint(1, 9))
        return pb.Request(amend=pb.AmendOrderRequest(**about, terms=terms))


def _as_protobuf(sequence: int, report: Report) -> reports_pb2.Report:
    return reports_pb2.Report.FromString(to_report(sequence, report))
