"""The statistics as they are served: by faust on Kafka, and by the service loop on other logs."""

import asyncio
import subprocess
import sys
from datetime import date

import pytest
from aiokafka import AIOKafkaProducer

from burza.client import ExchangeError
from burza.domain import messages as m
from burza.runtime import message_io
from burza.runtime.codec.records import encode
from burza.runtime.log.batch import Record
from burza.runtime.log.interface import MAX_READ_RECORDS, Partition
from burza.runtime.log.url import parse_kafka_url
from burza.runtime.loop import incidents
from tests.market_data.support import open_matching, started_servers, trade, until
from tests.matching.support import SYMBOL

TAPE = Partition("tape", 0)
LABELS = {"service": "statistics", "partition": "0"}


def figures(totals):
    names = ("trades", "volume", "turnover", "open", "high", "low", "last", "vwap")
    return tuple(getattr(totals, name) for name in names)


def numbered(sequence, record):
    return encode(record, m.Origin("market-data-0", sequence, 0))


async def todays(servers):
    [line] = (await servers.ask("price_list")).lines
    return line


@pytest.fixture(params=["memory", "kafka"])
def url(request):
    return request.getfixturevalue("kafka_url") if request.param == "kafka" else "memory:"


async def test_two_days_with_a_block_a_cancellation_and_a_restart(url):
    matching = open_matching()
    matching.trade(10, 100)
    matching.trade(5, 104)
    matching.at("10:01:30")
    matching.trade(30, 102)
    matching.block(10_000, 97)
    matching.cancel_trade(2)
    async with started_servers(matching, url) as servers:
        line = await todays(servers)
        assert figures(line.book) == (2, 40, "4060", "100", "102", "100", "102", "101.5")
        assert figures(line.blocks)[:3] == (1, 10_000, "970000")
        assert (line.previous_close, line.close) == ("100", "")
        candles = await servers.ask("candles", SYMBOL)
        assert [(c.start.ToJsonString(), c.totals.volume) for c in candles] == [
            ("2026-06-15T08:00:00Z", 10),
            ("2026-06-15T08:01:00Z", 30),
        ]
        trades = await servers.ask("trades", SYMBOL, 2)
        assert [(t.trade_number, t.is_cancelled) for t in trades] == [
            (2, True),
            (3, False),
            (4, False),
        ]

        await servers.stop()
        matching.at("2026-06-16 10:00")
        matching.trade(7, 103)
        await servers.start()
        line = await todays(servers)
        assert (line.previous_close, line.book.volume, line.blocks.volume) == ("102", 7, 0)
        [before] = (await servers.ask("price_list", date(2026, 6, 15))).lines
        assert (before.close, before.book.turnover) == ("102", "4060")
        # Only the close and the new trade: the rest came from a snapshot.
        assert servers.metric("burza_records_read_total", **LABELS) == 2


async def test_faust_counts_no_aborted_or_repeated_trade(broker, kafka_url):
    first, second = numbered(2, trade(1, "10:00", 10, 100)), numbered(3, trade(2, "10:01", 5, 101))
    # It has the number that is due, so only the isolation level can keep it out.
    never = numbered(3, trade(2, "10:01", 777, 999))
    topic = f"{parse_kafka_url(kafka_url).prefix}.tape"
    async with (
        started_servers(open_matching(), kafka_url) as servers,
        AIOKafkaProducer(bootstrap_servers=broker.address, transactional_id=topic) as producer,
    ):
        for values, commits in (([first], True), ([never], False), ([first, second, second], True)):
            await producer.begin_transaction()
            for value in values:
                await producer.send_and_wait(topic, value, partition=0)
            await (producer.commit_transaction() if commits else producer.abort_transaction())
        await until(lambda: servers.metric("burza_records_read_total", **LABELS) >= 5)
        assert figures((await todays(servers)).book)[:3] == (2, 15, "1505")
        assert servers.metric("burza_repeats_dropped_total", **LABELS) == 2


async def test_a_gap_parks_the_statistics_until_an_operator_acts(url):
    async with started_servers(open_matching(), url) as servers:
        # The gap is within a batch, and further batches are delivered while it is parked.
        numbers = [2, *range(4, 2 * MAX_READ_RECORDS + 100)]
        values = [numbered(n, trade(n - 1, "10:00", n, 100)) for n in numbers]
        await servers.log.append({TAPE: [Record(value) for value in values]})
        await until(lambda: servers.metric("burza_parked", **LABELS) == 1)
        with servers.new_client(0.5) as client, pytest.raises(ExchangeError, match="an operator"):
            await asyncio.to_thread(client.price_list)
        assert (await servers.ask("book", SYMBOL)).sequence > 0

        history = await message_io.read_all(servers.log, incidents.INCIDENTS)
        command = m.UnparkPartition(incidents.unresolved(history, "statistics-0"), "Ana", "a test")
        await message_io.append(servers.log, incidents.INCIDENTS, [command])
        assert (await todays(servers)).book.volume == sum(numbers)


def test_nothing_but_the_statistics_on_kafka_loads_faust():
    modules = "burza.app.cli.run, burza.app.cli.demo, burza.market_data.api.server"
    check = f"import sys, {modules}; sys.exit('faust' in sys.modules)"
    subprocess.run([sys.executable, "-c", check], check=True)
