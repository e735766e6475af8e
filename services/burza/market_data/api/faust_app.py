# mypy: allow-untyped-calls
"""The faust application that reads the tape into the statistics, on Kafka.

Every server needs every instrument's figures, so it joins no group and commits no offset: it
reads each partition from where that partition's snapshot ends.

faust makes two tasks for each message, which costs far more than counting a trade. So its consumer
makes one message of all that a fetch brought from a partition.
"""

import asyncio
import logging
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, Final, cast

import aiokafka
import faust
import structlog
from aiokafka.errors import KafkaError
from faust.app.base import BootStrategy
from faust.transport.drivers import aiokafka as driver
from faust.types import TP, StreamT
from mode.threads import WorkerThread

from burza.market_data.api.faust_statistics import FaustStatistics
from burza.runtime.log.batch import Batch, BatchWriter
from burza.runtime.log.interface import MAX_READ_RECORDS
from burza.runtime.log.kafka.reader import GATHER_BYTES, GATHER_MS
from burza.runtime.log.url import KafkaUrl

_RESTART_AFTER_S: Final = 1
_STOP_WITHIN_S: Final = 2

logger = structlog.get_logger("burza.statistics")


async def follow_tape(url: KafkaUrl, statistics: list[FaustStatistics]) -> None:
    """Run until cancelled. Statistics can wait, so a failure here stops nothing else."""
    # The subclasses below log as this module. What really fails is told here.
    for name in ("faust", "mode", __name__):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    while True:
        app = _StatisticsApp(url, statistics)
        try:
            await app.start_client()
            await app.wait()
            logger.warning("statistics restarting", cause=repr(app.crash_reason))
        except Exception as error:
            logger.warning("statistics restarting", cause=repr(error))
        finally:
            # With the broker gone, aiokafka never finishes stopping.
            with suppress(TimeoutError):
                await asyncio.wait_for(app.stop(), _STOP_WITHIN_S)
        await asyncio.sleep(_RESTART_AFTER_S)


class _AgentsOnly(BootStrategy):
    def client_only(self) -> Iterable[Any]:
        """No producer, table or web server."""
        app: Any = self.app
        return [app.consumer, app.agents, app.topics, app._fetcher]


class _StatisticsApp(faust.App):
    BootStrategy = _AgentsOnly

    def __init__(self, url: KafkaUrl, statistics: list[FaustStatistics]) -> None:
        super().__init__("burza-statistics", web_enabled=False, loop=asyncio.get_running_loop())
        self.kafka = url
        name = f"{url.prefix}.{statistics[0].service_partition.inbox.topic}"
        self.statistics = {TP(name, each.service_partition.number): each for each in statistics}
        tape = self.topic(name, key_serializer="raw", value_serializer="raw", acks=False)

        @self.agent(tape)
        async def apply_batches(stream: StreamT[Batch]) -> None:
            async for event in stream.events():
                self.statistics[event.message.tp].apply(cast(Batch, event.value))

    async def start_client(self) -> None:
        self.client_only = True
        await self.maybe_start()
        await self.topics.maybe_wait_for_subscriptions()

    def _new_transport(self) -> Any:
        return _Transport(self.conf.broker_consumer, self)

    def _create_directories(self) -> None:
        """It has no table to keep in one."""


class _DaemonThread(WorkerThread):
    """faust's own would be joined without a deadline, and keep a failed process from exiting."""

    def __init__(self, service: Any) -> None:
        super().__init__(service)
        self.daemon = True

    def stop(self) -> None:
        pass


class _ConsumerThread(driver.AIOKafkaConsumerThread):
    Worker = _DaemonThread

    async def on_start(self) -> None:
        """faust's own gives up on a broker that is away, and can then not even be stopped."""
        while not self.app.should_stop:
            try:
                await super().on_start()
                break
            except KafkaError as error:
                logger.warning("statistics restarting", cause=repr(error))
                await self._ensure_consumer().stop()
                await asyncio.sleep(_RESTART_AFTER_S)

    def _create_consumer(self, loop: asyncio.AbstractEventLoop) -> aiokafka.AIOKafkaConsumer:
        """faust's own reads aborted records, and none of its settings alone changes that."""
        app: Any = self.app
        return aiokafka.AIOKafkaConsumer(
            bootstrap_servers=[
                f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
                for host, port in app.kafka.addresses
            ],
            isolation_level="read_committed",
            auto_offset_reset="none",
            enable_auto_commit=False,
            fetch_min_bytes=GATHER_BYTES,
            fetch_max_wait_ms=2 * GATHER_MS,
            max_poll_records=MAX_READ_RECORDS,
            **app.kafka.security.client_options(),
        )

    async def getmany(self, active_partitions: set[TP] | None, timeout: float) -> Any:  # noqa: ASYNC109
        fetched = await super().getmany(active_partitions, timeout)
        return {tp: [_as_one(records)] for tp, records in fetched.items() if records}

    async def assign(self, positions: Mapping[TP, int]) -> None:
        consumer = self._ensure_consumer()
        consumer.assign([aiokafka.TopicPartition(*each) for each in positions])
        for each, position in positions.items():
            consumer.seek(aiokafka.TopicPartition(*each), position)


def _as_one(records: list[Any]) -> Any:
    """The last of these records, with a `Batch` of them all for its value."""
    batch = BatchWriter()
    for each in records:
        batch.add_stored(each.value or b"", None, each.offset)
    return replace(records[-1], value=batch.take())


class _Consumer(driver.Consumer):
    def _new_consumer_thread(self) -> _ConsumerThread:
        return _ConsumerThread(self, loop=self.loop, beacon=self.beacon)

    async def subscribe(self, topics: Iterable[str]) -> None:
        app: Any = self.app
        thread: Any = self._thread
        await app.topics.on_partitions_assigned(set(app.statistics))
        app.flow_control.resume()
        positions = {tp: each.position for tp, each in app.statistics.items()}
        await thread.call_thread(thread.assign, positions)


class _Transport(driver.Transport):
    Consumer = _Consumer
