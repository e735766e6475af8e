"""What only the Kafka log has to do, on real brokers."""

import asyncio
import socket
import time
import uuid
from contextlib import ExitStack

import pytest
from aiokafka import AIOKafkaConsumer, AIOKafkaProducer
from aiokafka.admin import NewTopic
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType

from burza.runtime.log.batch import MAX_RECORD_BYTES, Record
from burza.runtime.log.interface import DamagedLogError, FencedError, LogError, Partition
from burza.runtime.log.kafka.log import DEADLINE_S, KafkaLog
from burza.runtime.log.kafka.reader import GATHER_BYTES
from burza.runtime.log.url import open_log
from testkit.kafka.broker import HOST, Broker
from tests.runtime.log.kafka_support import SAFE_SETTINGS, SHORT_DEADLINE_S, admin_of, log_on
from tests.runtime.log.support import ORDERS, TOPICS, TRADES, next_values, opened, records, stored

pytestmark = pytest.mark.usefixtures("quiet_loop")


@pytest.fixture
def prefix():
    return uuid.uuid4().hex


@pytest.fixture
async def log(broker, prefix, quiet_loop):
    async with log_on(broker, prefix) as log:
        yield log


@pytest.fixture
async def admin(broker, quiet_loop):
    async with admin_of(broker) as admin:
        yield admin


@pytest.fixture
async def rival(broker, prefix, quiet_loop):
    """A plain producer that holds the name of the writer `matching`."""
    options = {"bootstrap_servers": broker.address, "transactional_id": f"{prefix}.matching"}
    async with AIOKafkaProducer(**options) as producer:
        yield producer


async def settings_of(admin, topic):
    [response] = await admin.describe_configs([ConfigResource(ConfigResourceType.TOPIC, topic)])
    [(*_, entries)] = response.resources
    return {key: value for key, value, *_ in entries}


async def lower_size_limit(admin, topic):
    """Make the broker refuse a batch that the log has every reason to think is fine."""
    resource = ConfigResource(ConfigResourceType.TOPIC, topic, {"max.message.bytes": "1000"})
    await admin.alter_configs([resource])
    await asyncio.sleep(0.5)  # The broker answers before it applies the change.


async def test_topics_are_created_to_keep_every_record(log, admin, prefix):
    expected = {
        "retention.ms": "-1",
        "retention.bytes": "-1",
        "cleanup.policy": "delete",
        "unclean.leader.election.enable": "false",
    }
    assert expected.items() <= (await settings_of(admin, f"{prefix}.trades")).items()


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("retention.ms", "604800000"),
        ("retention.bytes", "1000000"),
        ("cleanup.policy", "compact"),
        ("unclean.leader.election.enable", "true"),
        ("max.message.bytes", "1048575"),
        ("message.timestamp.after.max.ms", "10001"),
        ("message.timestamp.type", "LogAppendTime"),
    ],
)
async def test_a_topic_with_an_unsafe_setting_is_refused(log, admin, prefix, key, value):
    settings = SAFE_SETTINGS | {key: value}
    await admin.create_topics([NewTopic(f"{prefix}.reports", 1, 1, topic_configs=settings)])
    with pytest.raises(LogError, match=f"{prefix}.reports is not safe to use: {key} is {value} "):
        await log.create_topics({"reports": 1})


def set_clock_ahead(monkeypatch, seconds):
    true_time_ns = time.time_ns
    monkeypatch.setattr(time, "time_ns", lambda: true_time_ns() + seconds * 10**9)


async def test_a_machine_whose_clock_runs_ahead_can_write_nothing(log, monkeypatch):
    writer = await log.open_writer("matching")
    await log.append({TRADES: records(b"in time")})
    set_clock_ahead(monkeypatch, 60)
    for write in (log.append, writer.commit):
        with pytest.raises(LogError, match=r"this machine's clock, which reads 20.* too far ahead"):
            await write({TRADES: records(b"from the future")})
    assert await stored(log, TRADES) == [b"in time"]


@pytest.mark.parametrize("seconds", [9, -3600])
async def test_a_clock_that_is_a_little_ahead_or_behind_can_write(log, monkeypatch, seconds):
    set_clock_ahead(monkeypatch, seconds)
    await log.append({TRADES: records(b"x")})
    assert await stored(log, TRADES) == [b"x"]


async def test_a_topic_that_the_broker_will_not_create_is_an_error(log):
    with pytest.raises(LogError, match=r"refused to create the topics: .*InvalidTopic.*no spaces"):
        await log.create_topics({"no spaces": 1})


async def test_many_instances_can_start_at_once(kafka_url):
    topics = {f"topic-{number}": 1 for number in range(25)}

    async def start(name):
        async with opened(kafka_url) as log:
            await log.create_topics(topics)
            writer = await log.open_writer(name)
            await writer.commit({Partition(topic, 0): records(name.encode()) for topic in topics})

    await asyncio.gather(*map(start, "abcde"))
    async with opened(kafka_url) as log:
        assert sorted(await stored(log, Partition("topic-24", 0))) == [b"a", b"b", b"c", b"d", b"e"]


async def test_prefixes_keep_topics_and_writers_apart(log, broker, prefix):
    writer = await log.open_writer("matching")
    async with log_on(broker, f"{prefix}-other") as other:
        await other.open_writer("matching")
        await writer.commit({TRADES: records(b"x")})
        assert await stored(other, TRADES) == []


async def test_a_plain_consumer_reads_values_and_trace_headers(log, broker, prefix):
    await (await log.open_writer("matching")).commit({TRADES: [Record(b"x", b"trace")]})
    async with AIOKafkaConsumer(
        f"{prefix}.trades",
        bootstrap_servers=broker.address,
        isolation_level="read_committed",
        auto_offset_reset="earliest",
    ) as consumer:
        record = await consumer.getone()
    assert (record.value, record.headers) == (b"x", (("traceparent", b"trace"),))


async def test_aborted_records_are_skipped_wherever_a_reader_starts(log, rival, prefix):
    large = bytes(MAX_RECORD_BYTES)  # So that a transaction spans several fetches.
    for values, commits in [([b"no"], False), ([b"a"], True), ([large] * 3, False), ([b"b"], True)]:
        await rival.begin_transaction()
        for value in values:
            await rival.send_and_wait(f"{prefix}.trades", value)
        await log.append({TRADES: records(b"plain")})
        await (rival.commit_transaction() if commits else rival.abort_transaction())

    expected = {1: b"plain", 3: b"a", 4: b"plain", 9: b"plain", 11: b"b", 12: b"plain"}
    for start in range(14):
        assert await stored(log, TRADES, start) == [v for at, v in expected.items() if at >= start]


async def test_an_open_transaction_is_within_the_offset_range_and_settled_by_a_successor(
    log, rival, prefix
):
    await rival.begin_transaction()
    await rival.send_and_wait(f"{prefix}.trades", b"never committed")
    await log.append({TRADES: records(b"behind it")})
    assert (await log.offset_range(TRADES)).end == 2
    scanning = asyncio.create_task(stored(log, TRADES))
    await asyncio.sleep(0.1)
    assert not scanning.done()
    await log.open_writer("matching")
    assert await scanning == [b"behind it"]


async def test_a_read_returns_as_soon_as_it_has_passed_a_marker(log):
    await (await log.open_writer("matching")).commit({TRADES: records(b"x")})
    await stored(log, TRADES)
    reader = await log.open_reader(TRADES, 1)
    assert list(await reader.read()) == []
    assert reader.position == 2


async def test_a_reader_that_lets_records_gather_gets_few_or_many_and_then_none(log):
    reader = await log.open_reader(TRADES, 0)
    reader.prefer_large_batches()
    for values in ([b"first"], [b"alone"], [bytes(GATHER_BYTES)] * 2):
        await log.append({TRADES: records(*values)})
        assert await next_values(reader) == values
    assert list(await reader.read()) == []


async def test_a_writer_replaced_in_mid_commit_stores_all_of_it_or_none(log):
    writer = await log.open_writer("matching")
    writes = {ORDERS: records(*[bytes(MAX_RECORD_BYTES)] * 5), TRADES: records(b"x")}
    commits = 0

    async def commit_until_fenced():
        nonlocal commits
        while True:
            await writer.commit(writes)
            commits += 1

    committing = asyncio.create_task(commit_until_fenced())
    await asyncio.sleep(0.1)
    await log.open_writer("matching")
    with pytest.raises(FencedError):
        await committing
    assert len(await stored(log, TRADES)) == commits
    assert len(await stored(log, ORDERS)) == 5 * commits


async def test_a_batch_that_the_broker_refuses_fails_the_whole_commit(log, admin, prefix):
    writer = await log.open_writer("matching")
    await lower_size_limit(admin, f"{prefix}.orders")
    with pytest.raises(LogError, match="MessageSizeTooLarge"):
        await writer.commit({TRADES: records(b"x"), ORDERS: records(bytes(2000))})
    async with asyncio.timeout(DEADLINE_S / 2):  # Aborted, and not left to time out.
        assert await stored(log, TRADES) == []


async def test_nothing_is_appended_behind_a_batch_that_failed(log, admin, prefix):
    await lower_size_limit(admin, f"{prefix}.orders")
    first = Record(bytes(MAX_RECORD_BYTES))
    for writes in ({ORDERS: [first, first, Record(b"behind")]}, {ORDERS: records(b"later")}):
        with pytest.raises(LogError, match="MessageSizeTooLarge"):
            await log.append(writes)
    assert await stored(log, ORDERS) == []


async def test_a_record_altered_on_the_brokers_disk_is_reported(log, broker, prefix):
    for value in (b"good", b"price 100", b"later"):
        await log.append({TRADES: records(value)})
    [segment] = (broker.data_directory / f"{prefix}.trades-0").glob("*.log")
    with segment.open("r+b") as file:
        file.seek(file.read().index(b"price 100"))
        file.write(b"price 900")
    reader = await log.open_reader(TRADES, 0)
    assert await next_values(reader) == [b"good"]
    with pytest.raises(DamagedLogError, match=r"trades\[0\] at offset 1 "):
        await reader.read()


async def test_a_deleted_topic_is_an_error_to_its_reader(log, admin, prefix):
    reader = await log.open_reader(TRADES, 0)
    await admin.delete_topics([f"{prefix}.trades"])
    with pytest.raises(LogError, match=r"no partition trades\[0\]"):
        await next_values(reader)


@pytest.fixture
def closed_address():
    """An address that is ours, and where nothing listens."""
    with socket.socket() as reserved:
        reserved.bind((HOST, 0))
        yield f"{HOST}:{reserved.getsockname()[1]}"


async def test_an_address_where_nothing_listens_is_named(closed_address):
    with pytest.raises(LogError, match=f"cannot reach Kafka at {closed_address}"):
        await open_log(f"kafka://{closed_address}")


async def test_a_server_that_never_answers_is_named():
    with socket.create_server((HOST, 0)) as silent:
        address = silent.getsockname()
        with pytest.raises(LogError, match=f"{HOST}:{address[1]}"):
            await KafkaLog.open([address], "burza", deadline_s=0.4)


async def test_one_live_address_among_several_is_enough(closed_address, broker, prefix):
    async with opened(f"kafka://{closed_address},{broker.address}/{prefix}") as log:
        await log.create_topics(TOPICS)
        await log.append({TRADES: records(b"x")})
        assert await stored(log, TRADES) == [b"x"]


async def test_closing_does_not_wait_for_a_frozen_broker(fragile_broker, prefix):
    async with log_on(fragile_broker, prefix, deadline_s=600) as log:
        writer = await log.open_writer("matching")
        writes = {TRADES: records(*[bytes(MAX_RECORD_BYTES)] * 8)}
        await log.append({TRADES: records(b"x")})
        fragile_broker.freeze()
        calls = writer.commit(writes), log.append(writes), log.open_writer("risk"), log.watch()
        stuck = asyncio.gather(*calls, return_exceptions=True)
        await asyncio.sleep(0.1)
        async with asyncio.timeout(DEADLINE_S):
            await log.close()
            assert [type(error) for error in await stuck] == [LogError] * len(calls)


@pytest.mark.parametrize("lose", [Broker.freeze, Broker.kill], ids=["frozen", "killed"])
async def test_a_lost_broker_fails_every_call_and_keeps_what_it_acknowledged(
    fragile_broker, prefix, lose
):
    async with log_on(fragile_broker, prefix):
        pass  # A broker that has just started is too slow for the short deadline.
    async with log_on(fragile_broker, prefix, SHORT_DEADLINE_S) as log:
        writer = await log.open_writer("matching")
        reader = await log.open_reader(Partition("orders", 1), 0)
        await writer.commit({TRADES: records(b"committed")})
        await log.append({ORDERS: records(b"appended")})
        lose(fragile_broker)
        errors = await asyncio.gather(
            writer.commit({TRADES: records(b"lost")}),
            log.append({ORDERS: records(b"in doubt")}),
            next_values(reader),
            log.watch(),
            log.offset_range(TRADES),
            log.trim(TRADES, 1),
            log.has_topic("trades"),
            log.create_topics(TOPICS),
            log.open_writer("risk"),
            return_exceptions=True,
        )
    for error in errors:
        assert type(error) is LogError
        assert fragile_broker.address in str(error)

    fragile_broker.thaw()
    fragile_broker.start()
    async with log_on(fragile_broker, prefix) as log:
        await (await log.open_writer("matching")).commit({TRADES: records(b"next")})
        assert await stored(log, TRADES) == [b"committed", b"next"]
        assert await stored(log, ORDERS) in ([b"appended"], [b"appended", b"in doubt"])


@pytest.fixture
def three_brokers(kafka_installed, tmp_path):
    """The first is also the controller and the transaction coordinator."""
    with ExitStack() as running:
        brokers = [running.enter_context(Broker.on_free_ports(tmp_path / "1"))]
        for node in ("2", "3"):
            brokers.append(running.enter_context(brokers[0].new_peer(tmp_path / node, int(node))))
        yield brokers


async def test_a_cluster_keeps_three_copies_and_carries_on_without_a_broker(three_brokers, prefix):
    first, _, last = three_brokers
    partitions = [Partition("spread", number) for number in range(3)]
    async with log_on(last, prefix) as log, admin_of(first) as admin:
        await log.create_topics({"spread": 3})
        writer = await log.open_writer("matching")
        readers = [await log.open_reader(partition, 0) for partition in partitions]
        await writer.commit({partition: records(b"before") for partition in partitions})
        assert [await next_values(reader) for reader in readers] == [[b"before"]] * 3

        [topic] = await admin.describe_topics([f"{prefix}.spread"])
        assert {len(partition["replicas"]) for partition in topic["partitions"]} == {3}
        assert {partition["leader"] for partition in topic["partitions"]} == {1, 2, 3}
        assert (await settings_of(admin, f"{prefix}.spread"))["min.insync.replicas"] == "2"
        await admin.create_topics([NewTopic(f"{prefix}.lax", 1, 3, topic_configs=SAFE_SETTINGS)])
        with pytest.raises(LogError, match=r"min\.insync\.replicas is 1 and must be at least 2"):
            await log.create_topics({"lax": 1})

        await asyncio.to_thread(last.stop)
        await writer.commit({partition: records(b"after") for partition in partitions})
        assert [await next_values(reader) for reader in readers] == [[b"after"]] * 3
