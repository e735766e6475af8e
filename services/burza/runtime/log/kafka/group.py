# mypy: allow-untyped-calls
"""Lets Kafka's own consumer groups decide which instance leads which partition.

The group only says whose turn it is. If two instances both believe that it is theirs, the
transactional id lets just one of them write.
"""

import asyncio
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any, Final

from aiokafka import AIOKafkaConsumer, ConsumerRebalanceListener, TopicPartition
from aiokafka.coordinator.assignors.roundrobin import RoundRobinPartitionAssignor
from aiokafka.errors import BrokerResponseError, KafkaError

from burza.runtime.log.interface import LogError, PartitionAssignment
from burza.runtime.log.kafka.cluster import Cluster

# How long the group takes to give up a dead member: the least that a broker usually allows.
SESSION_TIMEOUT_S: Final = 6
# The others hear of a loss in the answer to their next heartbeat.
_HEARTBEAT_MS: Final = 200
_RETRY_BACKOFF_MS: Final = 50
_POLL_MS: Final = 1000
_STOP_TIMEOUT_S: Final = 1
_REJOIN_AFTER_S: Final = 0.5


class _CountingAssignor(RoundRobinPartitionAssignor):
    """The broker has the group decide anew only if the member that rejoins has changed."""

    times_asked = 0

    def metadata(self, topics: Iterable[str]) -> Any:  # type: ignore[override]
        metadata = super().metadata(topics)
        metadata.user_data = b"%d" % self.times_asked
        return metadata


class GroupAssignment(PartitionAssignment, ConsumerRebalanceListener):
    def __init__(
        self, cluster: Cluster, topic: str, on_close: Callable[[PartitionAssignment], None]
    ) -> None:
        self._cluster = cluster
        self._topic = cluster.full_name(topic)
        self._on_close = on_close
        self._ours: set[int] = set()
        self._decisions = 0
        self._last_told: dict[int, int] = {}
        self._changed = asyncio.Event()
        self._assignor: Any = _CountingAssignor()
        self._consumer: Any = None
        self._membership: asyncio.Task[None] | None = None

    async def next_decision(self, number: int) -> bool:
        if self._membership is None and not self.is_closed:
            self._membership = asyncio.create_task(self._stay_in_group())
            self._membership.add_done_callback(lambda _: self._wake())
        while self.is_closed or self._last_told.get(number, 0) == self._decisions:
            membership = self._membership
            if membership is not None and membership.done() and not self.is_closed:
                failure = membership.exception()
                raise LogError(f"left the group {self._topic} on {self._cluster}: {failure}")
            await self._changed.wait()
        self._last_told[number] = self._decisions
        return number in self._ours

    def ask_again(self) -> None:
        if self._consumer is not None and not self.is_closed:
            self._assignor.times_asked += 1
            self._consumer.subscribe([self._topic], listener=self)

    async def close(self) -> None:
        """Leaving tells the others at once, with no wait for the session to time out."""
        self.is_closed = True
        self._on_close(self)
        if self._membership is not None:
            self._membership.cancel()
            await asyncio.wait([self._membership])
        await self._leave()

    def on_partitions_revoked(self, revoked: Iterable[TopicPartition]) -> None:
        """Every rebalance revokes everything, so a leader goes on until it hears the outcome."""

    def on_partitions_assigned(self, assigned: Iterable[TopicPartition]) -> None:
        self._ours = {partition.partition for partition in assigned}
        self._decisions += 1
        if self._consumer is not None:
            self._consumer.pause(*assigned)
        self._wake()

    async def _stay_in_group(self) -> None:
        """The consumer gives up on some errors that pass, as when it is asked during a restart."""
        while True:
            try:
                await self._be_member()
            except KafkaError as error:
                if isinstance(error, BrokerResponseError) and not error.retriable:
                    raise
            await self._leave()
            await asyncio.sleep(_REJOIN_AFTER_S)

    async def _leave(self) -> None:
        consumer, self._consumer = self._consumer, None
        if consumer is not None:
            with suppress(TimeoutError, KafkaError):
                async with asyncio.timeout(_STOP_TIMEOUT_S):
                    await consumer.stop()

    async def _be_member(self) -> None:
        self._consumer = AIOKafkaConsumer(
            bootstrap_servers=",".join(map(str, self._cluster.seeds)),
            client_id=self._cluster.client_id,
            group_id=self._topic,
            enable_auto_commit=False,
            partition_assignment_strategy=[self._assignor],
            session_timeout_ms=SESSION_TIMEOUT_S * 1000,
            heartbeat_interval_ms=_HEARTBEAT_MS,
            # A join is answered only when the member that has died is given up.
            request_timeout_ms=2 * SESSION_TIMEOUT_S * 1000,
            retry_backoff_ms=_RETRY_BACKOFF_MS,
            **self._cluster.security.client_options(),
        )
        self._consumer.subscribe([self._topic], listener=self)
        await self._consumer.start()
        while True:
            # It reads nothing, but this shows that it is alive, and raises the group's errors.
            await self._consumer.getmany(timeout_ms=_POLL_MS)

    def _wake(self) -> None:
        self._changed.set()
        self._changed.clear()
