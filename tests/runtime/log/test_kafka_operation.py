"""Kafka as operators run it: with quotas, compression, expiry and fewer settings."""

import asyncio
import random
import uuid

import pytest
from aiokafka.admin import NewTopic
from aiokafka.protocol.api import Request, RequestStruct, Response
from aiokafka.protocol.types import Array, Boolean, Float64, Int16, Int32, Schema, String
from structlog.testing import capture_logs

from burza.runtime.log.batch import Record
from burza.runtime.log.interface import FencedError, LogError, Partition
from burza.runtime.log.kafka import protocol, topics, writers
from testkit.kafka.broker import Broker
from tests.runtime.log.kafka_support import SAFE_SETTINGS, admin_of, log_on
from tests.runtime.log.support import ORDERS, TRADES, numbered, records, scanned, stored

EXPIRY_S = 2
ENTITY = ("entity", Array(("type", String()), ("name", String())))

pytestmark = pytest.mark.usefixtures("quiet_loop")


class AlterClientQuotasResponse(Response):
    API_KEY, API_VERSION = 49, 0
    SCHEMA = Schema(
        ("throttle_time_ms", Int32),
        ("entries", Array(("error_code", Int16), ("error_message", String()), ENTITY)),
    )


class AlterClientQuotas(RequestStruct):
    API_KEY, API_VERSION, RESPONSE_TYPE = 49, 0, AlterClientQuotasResponse
    CHANGES = ("changes", Array(("key", String()), ("value", Float64), ("remove", Boolean)))
    SCHEMA = Schema(("entries", Array(ENTITY, CHANGES)), ("validate_only", Boolean))


class SetQuota(Request[AlterClientQuotas]):
    API_KEY = 49

    def __init__(self, client_id, key, value):
        self._entry = ([("client-id", client_id)], [(key, value, False)])

    def build(self, struct):
        return struct([self._entry], False)


@pytest.mark.parametrize("quota", ["consumer_byte_rate", "producer_byte_rate"])
async def test_a_quota_on_the_logs_client_id_only_slows_it_down(broker, monkeypatch, quota):
    waits_s, throttle_s = [], protocol.throttle_s

    def noting(response):
        waits_s.append(throttle_s(response))
        return waits_s[-1]

    monkeypatch.setattr(protocol, "throttle_s", noting)
    client_id = uuid.uuid4().hex
    async with log_on(broker, client_id=client_id) as log:
        response = await log._cluster.ask_any(SetQuota(client_id, quota, 50_000))
        assert response.entries[0][0] == 0
        writer, written, read = await log.open_writer("matching"), [], []
        reader = await log.open_reader(TRADES, 0)
        while sum(map(bool, waits_s)) < 2:
            written.append(random.Random(len(written)).randbytes(30_000))
            await writer.commit({TRADES: records(written[-1])})
            read += [record.value for record in await reader.read()]
        while len(read) < len(written):
            read += [record.value for record in await reader.read()]
        assert read == written


@pytest.mark.parametrize("codec", ["gzip", "lz4", "snappy", "zstd"])
async def test_a_topic_that_the_broker_compresses_is_read(broker, codec):
    prefix, partition = uuid.uuid4().hex, Partition("packed", 0)
    sent = [(value * 100, b"trace" if value == b"7" else None) for value in numbered(2000)]
    async with log_on(broker, prefix) as log, admin_of(broker) as admin:
        settings = SAFE_SETTINGS | {"compression.type": codec}
        await admin.create_topics([NewTopic(f"{prefix}.packed", 1, 1, topic_configs=settings)])
        await log.create_topics({"packed": 1})
        for write in (log.append, (await log.open_writer("matching")).commit):
            await write({partition: [Record(*each) for each in sent]})
        assert [(each.value, each.trace) for each in await scanned(log, partition)] == 2 * sent
    [segment] = (broker.data_directory / f"{prefix}.packed-0").glob("*.log")
    assert segment.stat().st_size < sum(len(value) for value, _ in sent)


async def test_a_setting_that_the_broker_lacks_is_done_without_if_it_may_be(broker, monkeypatch):
    async with log_on(broker) as log:
        monkeypatch.setitem(topics._MAXIMUM_SETTINGS, "newer.ms", 1)
        with pytest.raises(LogError, match=r"refused to create the topics: .*newer\.ms"):
            await log.create_topics({"reports": 1})
        with pytest.raises(LogError, match=r"not safe to use: newer\.ms is not reported"):
            await log.create_topics({"trades": 1})

        monkeypatch.setattr(topics, "_OPTIONAL_SETTINGS", {*topics._OPTIONAL_SETTINGS, "newer.ms"})
        with capture_logs() as logged:
            await log.create_topics({"trades": 1, "reports": 1, "alerts": 2})
        assert [each["settings"] for each in logged] == [["newer.ms"]]
        assert await log.has_topic("alerts")


@pytest.mark.integration
async def test_what_the_broker_forgets_of_idle_producers(kafka_installed, tmp_path, monkeypatch):
    settings = {
        "transactional.id.expiration.ms": str(EXPIRY_S * 1000),
        "transaction.remove.expired.transaction.cleanup.interval.ms": "200",
        "producer.id.expiration.ms": str(EXPIRY_S * 1000),
        "producer.id.expiration.check.interval.ms": "200",
    }
    with Broker.on_free_ports(tmp_path, settings) as broker:
        async with log_on(broker) as log:
            forgotten = await log.open_writer("risk")
            await forgotten.commit({TRADES: records(b"a")})
            await log.append({ORDERS: records(b"a")})
            monkeypatch.setattr(writers, "RENEW_AFTER_S", EXPIRY_S / 20)
            renewed = await log.open_writer("kill-switch")
            await asyncio.sleep(3 * EXPIRY_S)

            await log.append({ORDERS: records(b"b")})
            await renewed.commit({TRADES: records(b"b")})
            # It cannot know whether a successor has come and gone, so its service must look.
            with pytest.raises(FencedError, match="expired"):
                await forgotten.commit({TRADES: records(b"in doubt")})
            await (await log.open_writer("risk")).commit({TRADES: records(b"c")})
            assert await stored(log, TRADES) == [b"a", b"b", b"c"]
            assert await stored(log, ORDERS) == [b"a", b"b"]
