"""Sends a flow down a `Submit` stream, as fast as it is taken or at a fixed rate."""

import asyncio
import sys
import time
import uuid
from collections.abc import AsyncIterator, Iterable, Sequence
from contextlib import asynccontextmanager
from itertools import product
from typing import Any, Final

import grpc

from burza.domain.refusals import Code
from burza.v1 import order_entry_pb2 as pb
from burza.v1 import terms_pb2
from testkit.flows import FlowCommand
from testkit.processes import PATIENCE_S

_BATCH: Final = 1000
_BATCHES_IN_FLIGHT: Final = 16
# What falls due meanwhile goes in one batch, or gRPC's cost for each message would be the limit.
_SEND_EVERY_S: Final = 0.005
_SIDES: Final = {"buy": terms_pb2.SIDE_BUY, "sell": terms_pb2.SIDE_SELL}


def serialized(commands: list[FlowCommand], symbol: str, id_prefix: str = "") -> list[bytes]:
    """A batch of one for each command. Protobuf reads several of them, joined, as one batch."""
    prefix = id_prefix + symbol
    requests = (_request(each, symbol, prefix, n) for n, each in enumerate(commands))
    return [pb.SubmitRequest(requests=[each]).SerializeToString() for each in requests]


def _request(command: FlowCommand, symbol: str, prefix: str, number: int) -> pb.Request:
    label = f"{prefix}-{command.order}"
    head: dict[str, Any] = {"member": command.member, "instrument": symbol}
    terms = terms_pb2.Terms(quantity=int(command.qty or 0), price=command.price or None)
    if command.action == "new":
        terms.parties.account_type = "P"
        if command.execution:
            terms.execution = terms_pb2.EXECUTION_IOC
        return pb.Request(
            enter={**head, "client_id": label, "side": _SIDES[command.side], "terms": terms}
        )
    head |= {"client_id": f"{prefix}:{number}", "order_client_id": label}
    if command.action == "amend":
        return pb.Request(amend={**head, "terms": terms})
    return pb.Request(cancel=head)


@asynccontextmanager
async def _stream(address: str) -> AsyncIterator[Any]:
    async with grpc.aio.insecure_channel(address, [("grpc.enable_http_proxy", 0)]) as channel:
        await channel.channel_ready()
        call = channel.stream_stream("/burza.v1.OrderEntryService/Submit")()
        yield call
        await call.done_writing()


async def until_admitted(address: str, members: Sequence[str], symbols: Sequence[str]) -> None:
    """Order entry may be ready before supervision has admitted the members, or a leader chosen."""
    async with asyncio.timeout(PATIENCE_S), _stream(address) as call:
        while True:
            batch = pb.SubmitRequest()
            for member, symbol in product(members, symbols):
                ids = {"client_id": uuid.uuid4().hex, "order_client_id": "none"}
                batch.requests.add(cancel={"member": member, "instrument": symbol, **ids})
            await call.write(batch.SerializeToString())
            answers = pb.SubmitResponse.FromString(await call.read()).answers
            if all(each.refused.code == Code.UNKNOWN_ORDER.name for each in answers):
                return
            await asyncio.sleep(0.1)


async def responses(address: str, batches: Iterable[bytes]) -> AsyncIterator[bytes]:
    """At full load: a batch is sent whenever fewer than `_BATCHES_IN_FLIGHT` are unanswered."""
    async with _stream(address) as call:
        async for response in _flood(call, batches):
            yield response


async def rate(address: str, requests: list[bytes]) -> float:
    """Requests answered a second."""
    batches = [b"".join(requests[n : n + _BATCH]) for n in range(0, len(requests), _BATCH)]
    async with _stream(address) as call:
        started_s = time.perf_counter()
        async for _ in _flood(call, batches):
            pass
        return len(requests) / (time.perf_counter() - started_s)


async def _flood(call: Any, batches: Iterable[bytes]) -> AsyncIterator[bytes]:
    unanswered = 0
    for batch in batches:
        if unanswered == _BATCHES_IN_FLIGHT:
            yield await _read(call)
        else:
            unanswered += 1
        await call.write(batch)
    for _ in range(unanswered):
        yield await _read(call)


async def _read(call: Any) -> bytes:
    async with asyncio.timeout(PATIENCE_S):
        response = await call.read()
    if response is grpc.aio.EOF:
        sys.exit("the gateway ended the stream with requests unanswered")
    return response


async def latencies_ms(address: str, requests: list[bytes], per_second: float) -> list[float]:
    """From the moment each request was due, so a stall counts against all that it holds up."""
    sent: asyncio.Queue[range] = asyncio.Queue()
    async with _stream(address) as call:
        started_s = time.perf_counter()

        async def send() -> None:
            count = 0
            while count < len(requests):
                wait_s = started_s + count / per_second - time.perf_counter()
                await asyncio.sleep(max(wait_s, _SEND_EVERY_S if count else 0))
                due = int((time.perf_counter() - started_s) * per_second) + 1
                batch = range(count, min(max(due, count + 1), count + _BATCH, len(requests)))
                sent.put_nowait(batch)
                await call.write(b"".join(requests[batch.start : batch.stop]))
                count = batch.stop

        sending = asyncio.create_task(send())
        latencies: list[float] = []
        while len(latencies) < len(requests):
            batch = await sent.get()
            await _read(call)
            elapsed_s = time.perf_counter() - started_s
            latencies += [(elapsed_s - number / per_second) * 1000 for number in batch]
        await sending
    return latencies
