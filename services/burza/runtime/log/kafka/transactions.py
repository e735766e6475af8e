# mypy: allow-untyped-calls
"""Kafka's transactions: name the partitions to a coordinator, write to them, and commit."""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable, Collection
from contextlib import suppress
from functools import partial
from typing import Final

from aiokafka.errors import (
    ConcurrentTransactions,
    InvalidProducerEpoch,
    InvalidProducerIdMapping,
    InvalidTxnState,
    KafkaConnectionError,
    KafkaError,
    NoError,
    OperationNotAttempted,
)

from burza.runtime.log.batch import Batch
from burza.runtime.log.interface import FencedError, LogError, Partition
from burza.runtime.log.kafka import protocol
from burza.runtime.log.kafka.cluster import Cluster
from burza.runtime.log.kafka.connection import raise_for_code
from burza.runtime.log.kafka.producer import Producer
from burza.runtime.log.kafka.protocol import Address, ProducerId, Send

ABORT_TIMEOUT_S: Final = 1

# The coordinator is busy until the last transaction's markers are written: a millisecond or two.
MARKERS_S: Final = 0.002
_FIRST_BUSY_BACKOFF_S: Final = 0.001
_MAX_BUSY_BACKOFF_S: Final = 0.02
_FENCING_ERRORS: Final = (InvalidProducerEpoch, InvalidTxnState, InvalidProducerIdMapping)


class TransactionalProducer:
    """The holder of a transactional id. It takes one commit at a time, and none after a failure."""

    def __init__(self, cluster: Cluster, name: str) -> None:
        self._cluster = cluster
        self._name = cluster.full_name(name)
        self._coordinator: Address | None = None
        self._producer: Producer | None = None
        # The partitions of the open transaction.
        self._added: set[Partition] = set()
        self._ended_at = 0.0
        # A request to commit that went unanswered may yet arrive, and would then commit a part
        # of the next transaction, unless that has a new epoch.
        self._needs_new_epoch = False

    async def start_epoch(self) -> None:
        """The first call fences the earlier holders, and returns once their transaction has been
        settled. A later one fails if this holder has been fenced itself, but the broker may first
        abort its successor's open transaction."""
        await self._retry("start a writer", self._start_epoch)

    async def begin(self, partitions: Collection[Partition]) -> None:
        """Do the first step of the next commit now. Until it has records, it holds up no reader."""
        if not self._current.quota_wait_s:  # Or the wait would use up the transaction's time.
            await self._retry("begin a transaction", partial(self._add, partitions))

    async def commit(self, writes: dict[Partition, Batch]) -> None:
        async def enqueue() -> None:
            self._current.enqueue(writes)

        async def flush() -> None:
            await self._current.flush()

        await self._current.wait_for_quota()
        try:
            add, end = partial(self._add, writes), partial(self._end, commits=True)
            await self._retry("commit", add, enqueue, flush, end, self._shut_out_late_requests)
        except LogError:
            # Spare the readers their wait for it to time out, if the broker is there. Records that
            # may yet arrive need the new epoch that a timeout or a successor brings.
            if not self._current.unanswered:
                with suppress(TimeoutError, LogError):
                    async with asyncio.timeout(ABORT_TIMEOUT_S):
                        await self.abort()
            raise

    async def abort(self) -> None:
        if self._added:
            end = partial(self._end, commits=False)
            await self._retry("abort a transaction", end, self._shut_out_late_requests)

    async def _retry(self, purpose: str, *steps: Callable[[], Awaitable[None]]) -> None:
        """Each attempt goes on from the step that failed, and all of them share one deadline."""
        remaining = deque(steps)

        async def take_steps() -> None:
            while remaining:
                await remaining[0]()
                remaining.popleft()

        try:
            await self._cluster.retry(f"{purpose} for {self._name}", take_steps)
        except LogError as error:
            if isinstance(error.__cause__, _FENCING_ERRORS):
                self._added.clear()
                raise self._fenced() from error
            raise

    @property
    def _current(self) -> Producer:
        assert self._producer is not None, "it has not been started"
        return self._producer

    async def _start_epoch(self) -> None:
        held = None if self._producer is None else self._producer.id
        timeout_ms = int(self._cluster.deadline_s * 1000)
        taken: ProducerId | None = None

        async def ask(send: Send) -> int:
            nonlocal taken
            error_code, taken = await protocol.init_producer_id(send, self._name, timeout_ms, held)
            return error_code

        await self._ask_coordinator(ask)
        assert taken is not None
        if held is not None and taken.number != held.number:
            raise self._fenced()  # The id may have expired, and with it all trace of a successor.
        self._producer = Producer(self._cluster, taken, self._name)
        self._needs_new_epoch = False

    async def _shut_out_late_requests(self) -> None:
        """At once, while the broker has just shown that this holder has no successor."""
        if self._needs_new_epoch:
            await self._start_epoch()

    async def _add(self, wanted: Collection[Partition]) -> None:
        if not (missing := [each for each in wanted if each not in self._added]):
            return
        if (wait_s := self._ended_at + MARKERS_S - asyncio.get_running_loop().time()) > 0:
            await asyncio.sleep(wait_s)
        held = self._current.id
        partitions = [self._cluster.topic_partition(each) for each in missing]

        async def ask(send: Send) -> int:
            error_codes = await protocol.add_partitions(send, self._name, held, partitions)
            # One partition's failure leaves the others not attempted.
            harmless = (NoError.errno, OperationNotAttempted.errno)
            for partition, error_code in error_codes.items():
                if error_code == ConcurrentTransactions.errno:
                    return error_code
                if error_code not in harmless:
                    raise_for_code(error_code, partition.topic)
            return max(error_codes.values())

        await self._ask_coordinator(ask)
        self._added.update(missing)

    async def _end(self, *, commits: bool) -> None:
        held = self._current.id
        try:
            await self._ask_coordinator(
                lambda send: protocol.end_transaction(send, self._name, held, commits=commits)
            )
        except KafkaConnectionError:
            self._needs_new_epoch = True
            raise
        self._added.clear()
        self._ended_at = asyncio.get_running_loop().time()

    async def _ask_coordinator(self, ask: Callable[[Send], Awaitable[int]]) -> None:
        """`ask` returns an error code. It is repeated while the coordinator says it is busy."""
        if self._coordinator is None:
            error_code, found = await protocol.find_coordinator(self._cluster.ask_any, self._name)
            raise_for_code(error_code, self._name)
            self._coordinator = found
        send, backoff_s = self._cluster.to(self._coordinator), _FIRST_BUSY_BACKOFF_S
        try:
            while (error_code := await ask(send)) == ConcurrentTransactions.errno:
                await asyncio.sleep(backoff_s)
                backoff_s = min(1.5 * backoff_s, _MAX_BUSY_BACKOFF_S)
            raise_for_code(error_code, self._name)
        except KafkaError:
            self._coordinator = None  # It may have moved.
            raise

    def _fenced(self) -> FencedError:
        return FencedError(
            f"writer {self._name} has been replaced by another instance, "
            "or its transaction timed out, or it was idle until its id expired"
        )
