"""Each record is stored once, whichever request or answer is lost on the way to a real broker."""

import asyncio

import pytest
from aiokafka.errors import InvalidProducerEpoch

from burza.runtime.log.batch import MAX_RECORD_BYTES
from burza.runtime.log.interface import FencedError, LogError
from burza.runtime.log.kafka import producer, writers
from burza.runtime.log.kafka.protocol import Socket
from tests.runtime.log.kafka_support import SHORT_DEADLINE_S, log_on
from tests.runtime.log.support import ORDERS, OTHER_ORDERS, TRADES, records, stored

pytestmark = pytest.mark.usefixtures("quiet_loop")


class LossyNetwork:
    """Notes the requests by name, and can lose one or its answer."""

    def __init__(self, monkeypatch):
        self.sent = []
        self.lost = []
        self.sockets = set()
        self._losses = []
        self._sending = asyncio.Event()
        deliver = Socket.send

        async def send(socket, request):
            self.sockets.add(socket)
            self.sent.append(name := type(request).__name__.removesuffix("Request"))
            self._sending.set()
            if not (self._losses and self._losses[0][0] == name):
                return await deliver(socket, request)
            _, what = self._losses.pop(0)
            if what == "nothing":
                return await deliver(socket, request)
            if what == "answer":
                await deliver(socket, request)
            self.lost.append(request)
            raise ConnectionResetError("lost")

        monkeypatch.setattr(Socket, "send", send)

    def lose(self, name, *what):
        """Of the next requests of that name, in turn: the "request", the "answer" or "nothing"."""
        self._losses += [(name, each) for each in what]

    async def until_sent(self, name, times=1):
        self.sent.clear()
        while self.sent.count(name) < times:
            self._sending.clear()
            await self._sending.wait()


@pytest.fixture
def network(monkeypatch):
    return LossyNetwork(monkeypatch)


@pytest.fixture
async def log(broker, quiet_loop):
    async with log_on(broker) as log:
        yield log


@pytest.mark.parametrize("what", ["request", "answer"])
@pytest.mark.parametrize("name", ["InitProducerId", "AddPartitionsToTxn", "Produce", "EndTxn"])
async def test_a_commit_outlasts_a_loss_at_any_step(log, network, name, what):
    network.lose(name, what, what)
    writer = await log.open_writer("matching")
    for value in (b"a", b"b"):
        await writer.commit({TRADES: records(value), ORDERS: records(value)})
    assert len(network.lost) == 2
    assert await stored(log, TRADES) == await stored(log, ORDERS) == [b"a", b"b"]


async def test_an_append_of_several_batches_outlasts_losses(log, network):
    values = [bytes([number]) * MAX_RECORD_BYTES for number in range(3)]
    network.lose("Produce", "answer", "nothing", "request", "answer", "nothing", "answer")
    await log.append({ORDERS: records(*values), TRADES: records(b"x")})
    assert len(network.lost) == 4
    assert await stored(log, ORDERS) == values
    assert await stored(log, TRADES) == [b"x"]


async def test_a_request_to_commit_that_arrives_late_commits_no_part_of_the_next(log, network):
    writer = await log.open_writer("matching")
    network.lose("EndTxn", "request")
    await writer.commit({TRADES: records(b"whole")})
    network.lose("Produce", "nothing", *["request"] * 1000)
    large = bytes(MAX_RECORD_BYTES)
    committing = asyncio.create_task(writer.commit({TRADES: records(large, large)}))
    await network.until_sent("Produce", times=2)

    response = await log._cluster.ask_any(network.lost[0])
    assert response.error_code == InvalidProducerEpoch.errno
    await log.open_writer("matching")
    assert await stored(log, TRADES) == [b"whole"]
    await writer.close()
    with pytest.raises(LogError):
        await committing


async def test_a_writer_that_needs_a_new_epoch_does_not_take_its_name_back(log, network):
    old = await log.open_writer("matching")
    network.lose("EndTxn", "answer")
    await old.commit({TRADES: records(b"before")})
    new = await log.open_writer("matching")
    await new._producer.begin([TRADES])
    with pytest.raises(FencedError):
        await old.commit({TRADES: records(b"zombie")})
    await new.commit({TRADES: records(b"after")})
    assert await stored(log, TRADES) == [b"before", b"after"]


async def test_sequence_numbers_start_again_at_zero(log, network):
    await log.append({TRADES: records(b"other")})
    log._appender._producer = await producer.Producer.start(log._cluster)
    # The broker takes any number from a producer that is new to a partition.
    log._appender._producer._sequences[TRADES] = 2**31 - 2
    for values in ([b"a"], [b"b", b"c"], [b"d"]):
        network.lose("Produce", "answer")
        await log.append({TRADES: records(*values)})
    assert await stored(log, TRADES) == [b"other", b"a", b"b", b"c", b"d"]


async def begun_in_advance(log, network):
    writer = await log.open_writer("matching")
    for _ in range(2):
        await writer.commit({TRADES: records(b"x"), ORDERS: records(b"x")})
    await network.until_sent("AddPartitionsToTxn")
    async with writer._turn:
        return writer


@pytest.fixture
def patient_writers(monkeypatch):
    monkeypatch.setattr(writers, "MAX_UNUSED_S", 600)


@pytest.mark.usefixtures("patient_writers")
async def test_a_transaction_begun_in_advance_saves_a_request_and_holds_up_nobody(log, network):
    writer = await begun_in_advance(log, network)
    await log.append({TRADES: records(b"plain")})
    assert await stored(log, TRADES) == [b"x", b"x", b"plain"]
    network.sent.clear()
    await writer.commit({TRADES: records(b"y")})
    assert network.sent == ["Produce", "EndTxn"]
    assert await stored(log, ORDERS) == [b"x", b"x"]


@pytest.mark.usefixtures("patient_writers")
async def test_a_transaction_begun_in_advance_takes_in_other_partitions(log, network):
    writer = await begun_in_advance(log, network)
    await writer.commit({TRADES: records(b"y"), OTHER_ORDERS: records(b"y")})
    assert await stored(log, TRADES) == [b"x", b"x", b"y"]
    assert await stored(log, OTHER_ORDERS) == [b"y"]


@pytest.mark.usefixtures("patient_writers")
async def test_a_transaction_begun_in_advance_does_not_save_a_replaced_writer(log, network):
    writer = await begun_in_advance(log, network)
    await log.open_writer("matching")
    with pytest.raises(FencedError):
        await writer.commit({TRADES: records(b"zombie")})
    assert await stored(log, TRADES) == [b"x", b"x"]


async def test_a_transaction_that_goes_unused_is_ended_before_it_times_out(
    broker, network, monkeypatch
):
    monkeypatch.setattr(writers, "MAX_UNUSED_S", SHORT_DEADLINE_S)
    async with log_on(broker, deadline_s=2 * SHORT_DEADLINE_S) as log:
        writer = await begun_in_advance(log, network)
        await asyncio.sleep(2 * SHORT_DEADLINE_S + 1)
        await writer.commit({TRADES: records(b"later")})
        assert await stored(log, TRADES) == [b"x", b"x", b"later"]


async def test_a_takeover_and_its_reads_need_no_new_connection(log, network):
    for value in (b"a", b"b"):
        writer = await log.open_writer("matching")
        await stored(log, TRADES)
        await writer.commit({TRADES: records(value)})
        await writer.close()
    assert "Fetch" in network.sent
    assert len(network.sockets) == 1
