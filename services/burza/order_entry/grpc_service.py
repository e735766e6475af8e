"""`burza.v1.OrderEntryService`."""

import asyncio
import time
from collections import Counter
from collections.abc import AsyncIterator, Callable, Sequence
from typing import Any, Final, NamedTuple

import grpc
from opentelemetry.trace import Span

from burza.model import fields
from burza.model.families import Request
from burza.model.refusals import RefusedError, check_name
from burza.order_entry import protobuf
from burza.order_entry.connection import Connection
from burza.order_entry.gateway import Gateway, NotKeptError
from burza.rpc.reports import to_open_order, to_report, unstored_refusal
from burza.rpc.service import Fields, RpcService, Streaming, Unary, UnreadableError
from burza.runtime.grpc_server import Context, traceparent_of
from burza.runtime.telemetry.setup import Telemetry
from burza.runtime.telemetry.tracing import header_of
from burza.v1 import order_entry_pb2 as pb

MAX_REQUESTS_PER_BATCH: Final = 1000
# Beyond this a stream is not read, and gRPC's flow control slows its sender.
MAX_UNANSWERED_BATCHES: Final = 256
_SERVICE: Final = pb.DESCRIPTOR.services_by_name["OrderEntryService"]

_Send = Callable[[Request, bytes | None], None]


class _Batch(NamedTuple):
    """Requests on their way, each or else the refusal that it got at the door."""

    items: list[Request | Fields]
    span: Span
    started_s: float


class OrderEntryService(RpcService):
    def __init__(self, gateway: Gateway, telemetry: Telemetry) -> None:
        self._gateway = gateway
        self._metrics = telemetry.metrics
        self._tracing = telemetry.tracing
        methods: dict[str, Unary | Streaming] = {
            m.name: self._unary(m.name) for m in _SERVICE.methods
        }
        methods["Submit"] = self._submit
        methods["StreamReports"] = self._reports
        methods["StreamOpenOrders"] = self._open_orders
        super().__init__(_SERVICE, methods)

    def _unary(self, method: str) -> Unary:
        async def serve(request: Any, context: Context) -> Fields:
            [answer] = await self._answer(
                self._send(method, [request], self._gateway.send, context)
            )
            return {"answer": answer}

        return serve

    async def _submit(
        self, messages: AsyncIterator[pb.SubmitRequest], context: Context
    ) -> AsyncIterator[Fields]:
        unanswered: asyncio.Queue[_Batch | None] = asyncio.Queue(MAX_UNANSWERED_BATCHES)
        connection = Connection(self._gateway)
        receiving = asyncio.create_task(self._receive(messages, connection, unanswered, context))
        try:
            while batch := await unanswered.get():
                yield {"answers": await self._answer(batch)}
            if problem := await receiving:
                raise problem
        finally:
            receiving.cancel()
            connection.close()

    async def _receive(
        self,
        messages: AsyncIterator[pb.SubmitRequest],
        connection: Connection,
        unanswered: asyncio.Queue[_Batch | None],
        context: Context,
    ) -> Exception | None:
        """Send on each batch as it comes. Return what ended the stream early, if anything did."""
        problem: Exception | None = None
        try:
            async for message in messages:
                if (count := len(message.requests)) > MAX_REQUESTS_PER_BATCH:
                    raise UnreadableError(f"a batch of {count} is above {MAX_REQUESTS_PER_BATCH}")
                requests = [protobuf.unwrap(request) for request in message.requests]
                await unanswered.put(self._send("Submit", requests, connection.send, context))
        except Exception as error:  # The batches before it still get their answers.
            problem = error
        await unanswered.put(None)
        return problem

    async def _reports(
        self, request: pb.StreamReportsRequest, context: Context
    ) -> AsyncIterator[Fields]:
        check_name("member", request.member)
        try:
            async for batch in self._gateway.reports(request.member, request.from_sequence):
                yield {"reports": [to_report(*one) for one in batch]}
        except NotKeptError as error:
            await context.abort(grpc.StatusCode.OUT_OF_RANGE, str(error))

    async def _open_orders(
        self, request: pb.StreamOpenOrdersRequest, context: Context
    ) -> AsyncIterator[Fields]:
        check_name("member", request.member)
        by = fields.day(request.expiring_by) if request.expiring_by else None
        rows = [
            to_open_order(order)
            for order in await self._gateway.open_orders(request.member)
            if request.instrument in ("", order.instrument) and (by is None or order.last_day <= by)
        ]
        for start in range(0, len(rows), MAX_REQUESTS_PER_BATCH):
            yield {"orders": rows[start : start + MAX_REQUESTS_PER_BATCH]}

    def _send(self, method: str, requests: Sequence[Any], send: _Send, context: Context) -> _Batch:
        span = self._tracing.serve(f"{self.name}/{method}", traceparent_of(context))
        batch = _Batch([], span, time.perf_counter())
        trace = header_of(span)
        for sent in requests:
            try:
                request = protobuf.to_request(sent)
                send(request, trace)
                batch.items.append(request)
            except RefusedError as error:
                now_us = self._gateway.clock.now_us()
                batch.items.append(unstored_refusal(sent, error.refusal, now_us))
        return batch

    async def _answer(self, batch: _Batch) -> list[Fields]:
        try:
            answers = [
                to_report(*await self._gateway.answer(item)) if isinstance(item, Request) else item
                for item in batch.items
            ]
        finally:
            batch.span.end()
        self._metrics.answer_seconds.observe(time.perf_counter() - batch.started_s)
        outcomes = (answer["refused"].code if "refused" in answer else "OK" for answer in answers)
        for outcome, count in Counter(outcomes).items():
            self._metrics.answers.labels(outcome).inc(count)
        return answers
