"""`burza.v1.OrderEntryService`."""

import asyncio
import time
from collections import Counter
from collections.abc import AsyncIterator, Sequence
from typing import Final, NamedTuple

import grpc
from google.protobuf.message import DecodeError
from opentelemetry.trace import Span

from burza.model.families import Request
from burza.model.refusals import RefusedError, check_name, explain
from burza.order_entry import protobuf
from burza.order_entry.gateway import Gateway, NotKeptError
from burza.runtime.grpc_server import Context, traceparent_of
from burza.runtime.telemetry.setup import Telemetry
from burza.runtime.telemetry.tracing import header_of
from burza.v1 import order_entry_pb2 as pb
from burza.v1 import order_entry_pb2_grpc
from burza.v1.reports_pb2 import Report

MAX_REQUESTS_PER_BATCH: Final = 1000
# Beyond this a stream is not read, and gRPC's flow control slows its sender.
MAX_UNANSWERED_BATCHES: Final = 256


class _Batch(NamedTuple):
    """Requests on their way, each or else the refusal that it got at the door."""

    items: list[Request | Report]
    span: Span
    started_s: float


class OrderEntryService(order_entry_pb2_grpc.OrderEntryServiceServicer):
    NAME: Final = pb.DESCRIPTOR.services_by_name["OrderEntryService"].full_name

    def __init__(self, gateway: Gateway, telemetry: Telemetry) -> None:
        self._gateway = gateway
        self._metrics = telemetry.metrics
        self._tracing = telemetry.tracing

    def add_to(self, server: grpc.aio.Server) -> None:
        order_entry_pb2_grpc.add_OrderEntryServiceServicer_to_server(self, server)

    async def EnterOrder(
        self, request: pb.EnterOrderRequest, context: Context
    ) -> pb.EnterOrderResponse:
        return pb.EnterOrderResponse(answer=await self._call("EnterOrder", request, context))

    async def AmendOrder(
        self, request: pb.AmendOrderRequest, context: Context
    ) -> pb.AmendOrderResponse:
        return pb.AmendOrderResponse(answer=await self._call("AmendOrder", request, context))

    async def CancelOrder(
        self, request: pb.CancelOrderRequest, context: Context
    ) -> pb.CancelOrderResponse:
        return pb.CancelOrderResponse(answer=await self._call("CancelOrder", request, context))

    async def EnterQuote(
        self, request: pb.EnterQuoteRequest, context: Context
    ) -> pb.EnterQuoteResponse:
        return pb.EnterQuoteResponse(answer=await self._call("EnterQuote", request, context))

    async def MassCancel(
        self, request: pb.MassCancelRequest, context: Context
    ) -> pb.MassCancelResponse:
        return pb.MassCancelResponse(answer=await self._call("MassCancel", request, context))

    async def Submit(
        self, messages: AsyncIterator[pb.SubmitRequest], context: Context
    ) -> AsyncIterator[pb.SubmitResponse]:
        unanswered: asyncio.Queue[_Batch | None] = asyncio.Queue(MAX_UNANSWERED_BATCHES)
        receiving = asyncio.create_task(self._receive(messages, unanswered, context))
        try:
            while batch := await unanswered.get():
                yield pb.SubmitResponse(answers=await self._answer(batch))
            if problem := await receiving:
                await context.abort(grpc.StatusCode.INVALID_ARGUMENT, problem)
        finally:
            receiving.cancel()

    async def StreamReports(
        self, request: pb.StreamReportsRequest, context: Context
    ) -> AsyncIterator[pb.StreamReportsResponse]:
        try:
            check_name("member", request.member)
            async for batch in self._gateway.reports(request.member, request.from_sequence):
                yield pb.StreamReportsResponse(reports=[protobuf.to_report(*one) for one in batch])
        except RefusedError as error:
            await context.abort(grpc.StatusCode.INVALID_ARGUMENT, explain(error.refusal))
        except NotKeptError as error:
            await context.abort(grpc.StatusCode.OUT_OF_RANGE, str(error))

    async def _call(self, method: str, request: protobuf.Sent, context: Context) -> Report:
        [answer] = await self._answer(self._send(method, [request], context))
        return answer

    async def _receive(
        self,
        messages: AsyncIterator[pb.SubmitRequest],
        unanswered: asyncio.Queue[_Batch | None],
        context: Context,
    ) -> str | None:
        """Send on each batch as it comes. Return what ended the stream early, if anything did."""
        problem = None
        try:
            async for message in messages:
                if (count := len(message.requests)) > MAX_REQUESTS_PER_BATCH:
                    problem = f"a batch of {count} requests is above {MAX_REQUESTS_PER_BATCH}"
                    break
                requests = [protobuf.unwrap(request) for request in message.requests]
                await unanswered.put(self._send("Submit", requests, context))
        except DecodeError:
            problem = "a message is not a burza.v1.SubmitRequest"
        await unanswered.put(None)
        return problem

    def _send(
        self, method: str, requests: Sequence[protobuf.Sent | None], context: Context
    ) -> _Batch:
        span = self._tracing.serve(f"{self.NAME}/{method}", traceparent_of(context))
        batch = _Batch([], span, time.perf_counter())
        trace = header_of(span)
        for sent in requests:
            try:
                request = protobuf.to_request(sent)
                self._gateway.send(request, trace)
                batch.items.append(request)
            except RefusedError as error:
                now_us = self._gateway.clock.now_us()
                batch.items.append(protobuf.unstored_refusal(sent, error.refusal, now_us))
        return batch

    async def _answer(self, batch: _Batch) -> list[Report]:
        try:
            answers = [
                protobuf.to_report(*await self._gateway.answer(item))
                if isinstance(item, Request)
                else item
                for item in batch.items
            ]
        finally:
            batch.span.end()
        self._metrics.answer_seconds.observe(time.perf_counter() - batch.started_s)
        for outcome, count in Counter(answer.refused.code or "OK" for answer in answers).items():
            self._metrics.answers.labels(outcome).inc(count)
        return answers
