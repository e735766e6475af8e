"""The yardstick for latency: three hops through Kafka with stock aiokafka, and nothing of Burza's.

The sender appends a record, and two copiers each pass it on in a transaction.
Each copier is a process: `python bare_hops.py BROKER SOURCE TARGET`.
"""

import asyncio
import sys
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Final

from aiokafka import AIOKafkaConsumer, AIOKafkaProducer, TopicPartition
from aiokafka.admin import AIOKafkaAdminClient, NewTopic

# The default of 100 ms would make the yardstick slow, and so easy to match.
_RETRY_BACKOFF_MS: Final = 5
_ORDER_BYTES: Final = 150
_WARM_UP_RECORDS: Final = 20


async def create_topics(broker: str, topics: list[str]) -> None:
    admin = AIOKafkaAdminClient(bootstrap_servers=broker)
    await admin.start()
    try:
        await admin.create_topics([NewTopic(name, 1, 1) for name in topics])
    finally:
        await admin.close()


async def latencies_ms(
    broker: str, first: str, last: str, count: int, per_second: float
) -> list[float]:
    """From the moment each record was due, as for Burza."""
    async with _producer(broker) as producer, _consumer(broker, last) as consumer:
        for _ in range(_WARM_UP_RECORDS):
            await producer.send(first, bytes(_ORDER_BYTES))
            await consumer.getone()
        started_s = time.perf_counter() + 1 / per_second
        due_s = [started_s + number / per_second for number in range(count)]

        async def send() -> None:
            for number, each in enumerate(due_s):
                await asyncio.sleep(each - time.perf_counter())
                await producer.send(first, number.to_bytes(_ORDER_BYTES))

        sending = asyncio.create_task(send())
        latencies = []
        for number, each in enumerate(due_s):
            record = await consumer.getone()
            latencies.append((time.perf_counter() - each) * 1000)
            if int.from_bytes(record.value) != number:
                sys.exit(f"the bare hops lost or repeated record {number}")
        await sending
    return latencies


async def _copy(broker: str, source: str, target: str) -> None:
    async with _producer(broker, target) as producer, _consumer(broker, source) as consumer:
        print("ready", flush=True)
        while True:
            for records in (await consumer.getmany(timeout_ms=1000)).values():
                async with producer.transaction():
                    for record in records:
                        await producer.send(target, record.value)


def _producer(broker: str, transactional_id: str | None = None) -> AIOKafkaProducer:
    return AIOKafkaProducer(
        bootstrap_servers=broker,
        acks="all",
        enable_idempotence=True,
        transactional_id=transactional_id,
        retry_backoff_ms=_RETRY_BACKOFF_MS,
    )


@asynccontextmanager
async def _consumer(broker: str, topic: str) -> AsyncIterator[AIOKafkaConsumer]:
    async with AIOKafkaConsumer(
        bootstrap_servers=broker,
        isolation_level="read_committed",
        auto_offset_reset="earliest",
        retry_backoff_ms=_RETRY_BACKOFF_MS,
    ) as consumer:
        consumer.assign([TopicPartition(topic, 0)])
        yield consumer


if __name__ == "__main__":
    asyncio.run(_copy(*sys.argv[1:]))
