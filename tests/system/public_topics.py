"""Reads the public topics as an outsider would: with their schema files, and nothing of Burza's."""

import asyncio
import io
import json
from pathlib import Path

import fastavro
from aiokafka import AIOKafkaConsumer, TopicPartition
from fastavro.schema import fingerprint, to_parsing_canonical_form

SCHEMAS = Path(__file__).parents[2] / "schemas" / "public"


def trades(kafka_url):
    """Each as its instrument, number, quantity and price."""
    fields = ("instrument", "trade_number", "quantity", "price")
    records = asyncio.run(_read(kafka_url, "trades", "Trade"))
    return sorted(tuple(record[name] for name in fields) for record in records)


def book(kafka_url):
    """The quantity on show at each instrument, side and price."""
    updates = asyncio.run(_read(kafka_url, "depth", "DepthUpdate"))
    levels = {(u["instrument"], u["side"], u["price"]): u["quantity"] for u in updates}
    return {level: quantity for level, quantity in levels.items() if quantity}


async def _read(kafka_url, name, schema_name):
    """Pass over the records of any other schema, as a consumer must."""
    address, prefix = kafka_url.removeprefix("kafka://").split("/")
    schema = json.loads((SCHEMAS / f"{schema_name}.avsc").read_text())
    marker = bytes.fromhex("c301" + fingerprint(to_parsing_canonical_form(schema), "CRC-64-AVRO"))
    return [
        fastavro.schemaless_reader(io.BytesIO(value.removeprefix(marker)), schema)
        for value in await _values(address, f"{prefix}.{name}")
        if value.startswith(marker)
    ]


async def _values(address, topic):
    consumer = AIOKafkaConsumer(
        topic,
        bootstrap_servers=address,
        isolation_level="read_committed",
        auto_offset_reset="earliest",
        fetch_max_wait_ms=20,
    )
    values = []
    async with consumer:
        partitions = [TopicPartition(topic, n) for n in consumer.partitions_for_topic(topic)]
        for partition, end in (await consumer.end_offsets(partitions)).items():
            while await consumer.position(partition) < end:
                batches = await consumer.getmany(partition, timeout_ms=50)
                values += [record.value for record in batches.get(partition, [])]
    return values
