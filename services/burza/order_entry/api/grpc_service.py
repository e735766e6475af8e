"""`burza.v1.OrderEntryService`."""

import asyncio
import time
from collections import Counter
from collections.abc import AsyncGenerator, AsyncIterator, Callable
from contextlib import aclosing
from typing import Any, Final, NamedTuple

import grpc
from google.protobuf.descriptor import MethodDescriptor
from opentelemetry.trace import Span

from burza.domain import request_fields
from burza.domain.calendar import date_of
from burza.domain.refusals import check_name
from burza.order_entry.api import overload
from burza.order_entry.api.connection import MemberConnection
from burza.order_entry.api.gateway import NotKeptError, OrderGateway
from burza.order_entry.api.overload import Backlog
from burza.order_entry.api.own_trades import OwnSide
from burza.order_entry.api.protobuf_reports import to_open_order, to_report
from burza.order_entry.api.submission import Send, Submission
from burza.runtime import cleared_entries
from burza.runtime.rpc.protobuf_wire import response_of
from burza.runtime.rpc.server import CallContext, traceparent_of
from burza.runtime.rpc.service import (
    DeniedError,
    Fields,
    RpcService,
    Streaming,
    Unary,
    UnreadableError,
    fields_of,
    timestamp,
)
from burza.runtime.rpc.terms import SIDES
from burza.runtime.telemetry.setup import Telemetry
from burza.runtime.telemetry.tracing import header_of
from burza.v1 import order_entry_pb2 as pb

MAX_REQUESTS_PER_BATCH: Final = 1000
# Beyond this a stream is not read, and gRPC's flow control slows its sender.
MAX_UNANSWERED_PER_STREAM: Final = 16_000
# Orders wait while a response is put together.
_TRADES_PER_RESPONSE: Final = 200
_SERVICE: Final = pb.DESCRIPTOR.services_by_name["OrderEntryService"]


class _PendingBatch(NamedTuple):
    submission: Submission
    span: Span
    started_s: float

    def release(self) -> None:
        self.span.end()
        self.submission.release()


class _StreamWindow:
    """A stream's batches that have been read, but whose answers have yet to be taken."""

    def __init__(self) -> None:
        self.batches: asyncio.Queue[_PendingBatch | None] = asyncio.Queue()
        self._size = 0
        self._has_room = asyncio.Event()

    async def put(self, batch: _PendingBatch) -> None:
        self.batches.put_nowait(batch)
        self._size += batch.submission.size or 1
        while self._size >= MAX_UNANSWERED_PER_STREAM:
            self._has_room.clear()
            await self._has_room.wait()

    def free(self, batch: _PendingBatch) -> None:
        self._size -= batch.submission.size or 1
        self._has_room.set()

    def close(self) -> None:
        while not self.batches.empty():
            if batch := self.batches.get_nowait():
                batch.release()


class OrderEntryService(RpcService):
    def __init__(self, gateway: OrderGateway, telemetry: Telemetry) -> None:
        self._gateway = gateway
        self._metrics = telemetry.metrics
        self._tracing = telemetry.tracing
        self._in_calls = Backlog(overload.MAX_CALLS_PER_MEMBER, overload.MAX_CALLS)
        self._in_streams = Backlog(
            overload.MAX_UNANSWERED_REQUESTS, overload.MAX_UNANSWERED_IN_STREAMS
        )
        self._streams: Counter[bytes] = Counter()
        methods: dict[str, Unary | Streaming] = {
            each.name: self._unary(each) for each in _SERVICE.methods if not each.server_streaming
        }
        methods["Submit"] = self._counted(self._submit)
        methods["StreamReports"] = self._counted(self._reports)
        methods["StreamOpenOrders"] = self._counted(self._open_orders)
        methods["StreamOwnTrades"] = self._counted(self._own_trades)
        super().__init__(_SERVICE, methods)

    def _unary(self, method: MethodDescriptor) -> Unary:
        [kind] = [
            f.name for f in pb.Request.DESCRIPTOR.fields if f.message_type is method.input_type
        ]

        async def serve(request: Any, context: CallContext) -> bytes:
            message = pb.SubmitRequest(requests=[pb.Request(**{kind: request})])
            parent = traceparent_of(context)
            return await self._answer(
                self._send(method.name, message, self._gateway.send, self._in_calls, parent)
            )

        return serve

    def _counted(self, stream: Callable[[Any, CallContext], AsyncGenerator[bytes]]) -> Streaming:
        """Each stream holds buffers, so a caller may have only so many."""

        async def serve(request: Any, context: CallContext) -> AsyncIterator[bytes]:
            caller = b"".join(context.auth_context().get("x509_common_name", ()))
            if self._streams[caller] >= overload.MAX_STREAMS_PER_CALLER:
                detail = f"BUSY: {overload.MAX_STREAMS_PER_CALLER} streams are open already"
                raise DeniedError(grpc.StatusCode.RESOURCE_EXHAUSTED, detail)
            self._streams[caller] += 1
            try:
                async with aclosing(stream(request, context)) as responses:
                    async for response in responses:
                        yield response
            finally:
                self._streams[caller] -= 1

        return serve

    async def _submit(
        self, messages: AsyncIterator[pb.SubmitRequest], context: CallContext
    ) -> AsyncGenerator[bytes]:
        unanswered = _StreamWindow()
        connection = MemberConnection(self._gateway)
        receiving = asyncio.create_task(self._receive(messages, connection, unanswered, context))
        try:
            while batch := await unanswered.batches.get():
                yield await self._answer(batch)
                unanswered.free(batch)
            if problem := await receiving:
                raise problem
        finally:
            receiving.cancel()
            unanswered.close()
            connection.close()

    async def _receive(
        self,
        messages: AsyncIterator[pb.SubmitRequest],
        connection: MemberConnection,
        unanswered: _StreamWindow,
        context: CallContext,
    ) -> Exception | None:
        """Send on each batch as it comes. Return what ended the stream early, if anything did."""
        problem: Exception | None = None
        try:
            parent = traceparent_of(context)
            async for message in messages:
                if (count := len(message.requests)) > MAX_REQUESTS_PER_BATCH:
                    raise UnreadableError(f"a batch of {count} is above {MAX_REQUESTS_PER_BATCH}")
                batch = self._send("Submit", message, connection.send, self._in_streams, parent)
                await unanswered.put(batch)
        except Exception as error:  # The batches before it still get their answers.
            problem = error
        unanswered.batches.put_nowait(None)
        return problem

    async def _reports(
        self, request: pb.StreamReportsRequest, context: CallContext
    ) -> AsyncGenerator[bytes]:
        check_name("member", request.member)
        try:
            async for batch in self._gateway.reports(request.member, request.from_sequence):
                yield response_of([to_report(*one) for one in batch])
        except NotKeptError as error:
            await context.abort(grpc.StatusCode.OUT_OF_RANGE, str(error))

    async def _open_orders(
        self, request: pb.StreamOpenOrdersRequest, context: CallContext
    ) -> AsyncGenerator[bytes]:
        check_name("member", request.member)
        by = request_fields.day(request.expiring_by) if request.expiring_by else None
        symbol = self._gateway.symbol_of(request.instrument)
        rows = [
            to_open_order(order)
            for order in await self._gateway.open_orders(request.member)
            if symbol in ("", order.instrument) and (by is None or order.last_day <= by)
        ]
        for start in range(0, len(rows), MAX_REQUESTS_PER_BATCH):
            yield response_of(rows[start : start + MAX_REQUESTS_PER_BATCH])

    async def _own_trades(
        self, request: pb.StreamOwnTradesRequest, context: CallContext
    ) -> AsyncGenerator[bytes]:
        day = request_fields.near_day(request.date) if request.date else None
        symbol = self._gateway.symbol_of(request.instrument)
        trades = await self._gateway.own_trades.read(request.member, symbol, day)
        for start in range(0, len(trades), _TRADES_PER_RESPONSE):
            await asyncio.sleep(0)
            page = [_to_own_trade(each) for each in trades[start : start + _TRADES_PER_RESPONSE]]
            yield pb.StreamOwnTradesResponse(trades=page).SerializeToString()

    def _send(
        self,
        method: str,
        message: pb.SubmitRequest,
        send: Send,
        backlog: Backlog,
        parent: str | None,
    ) -> _PendingBatch:
        span = self._tracing.serve(f"{self.name}/{method}", parent)
        batch = _PendingBatch(Submission(backlog), span, time.perf_counter())
        batch.submission.send(message, send, header_of(span), self._gateway.clock.now_us())
        return batch

    async def _answer(self, batch: _PendingBatch) -> bytes:
        submission = batch.submission
        try:
            response = submission.response(await self._gateway.answers(submission.requests))
        finally:
            batch.release()
        self._metrics.answer_seconds.observe(time.perf_counter() - batch.started_s)
        for outcome, count in submission.outcomes().items():
            self._metrics.answers.labels(outcome).inc(count)
        return response


def _to_own_trade(own: OwnSide) -> pb.OwnTrade:
    trade = own.trade
    fields: Fields = {
        **fields_of(trade, "instrument", "trade_number", "quantity", "currency"),
        **fields_of(own.party, "order_id", "order_client_id", "account_type", "settlement_account"),
        **cleared_entries.amounts_of(trade, own.of_bond),
        "time": timestamp(trade.time_us),
        "status": own.status,
        "kind": trade.kind.value,
        "side": SIDES.write(own.side),
        "settlement_date": date_of(trade.settlement_day).isoformat(),
    }
    return pb.OwnTrade(**fields)
