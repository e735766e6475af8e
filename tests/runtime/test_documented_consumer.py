"""Runs the example of `docs/log.md` as it is printed."""

import re
from contextlib import aclosing

import pytest
from hypothesis import find

from burza.model.messages import Origin
from burza.runtime.codec.records import encode
from burza.runtime.log.url import parse_kafka_url
from tests.runtime.codec import avro
from tests.runtime.log.support import TOPICS, TRADES, opened, records


async def test_it_reads_trades_drops_a_repeat_and_stops_at_a_gap(broker, kafka_url, monkeypatch):
    monkeypatch.chdir(avro.ROOT)
    [source] = re.findall(r"```python\n(.*?)```", (avro.ROOT / "docs/log.md").read_text(), re.S)
    exec(source, example := {})
    trade = avro.ours("Trade", find(avro.data_of("Trade"), bool))
    values = [encode(trade, Origin("market-data-0", number, 0)) for number in (1, 1, 2, 4)]
    async with opened(kafka_url) as log:
        await log.create_topics(TOPICS)
        await (await log.open_writer("market-data-0")).commit({TRADES: records(*values)})

    topic = f"{parse_kafka_url(kafka_url).prefix}.trades"
    async with aclosing(example["trades"](broker.address, topic)) as trades:
        assert [(await anext(trades))["origin"]["sequence"] for _ in range(2)] == [1, 2]
        with pytest.raises(ValueError, match="number 3 is missing"):
            await anext(trades)
