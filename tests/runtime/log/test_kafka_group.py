"""The group that shares partitions out, on a real broker."""

import asyncio
import uuid

from tests.runtime.log.support import TOPICS, opened


async def test_any_member_can_have_the_group_decide_anew(kafka_url):
    async with opened(kafka_url) as log:
        await log.create_topics(TOPICS)
        first, second = log.assignment("trades"), log.assignment("trades")
        assert await first.next_decision(0)
        decided = await asyncio.gather(first.next_decision(0), second.next_decision(0))
        assert sorted(decided) == [False, True]
        for member in (second, first, second):
            member.ask_again()
            assert await asyncio.gather(first.next_decision(0), second.next_decision(0)) == decided


async def test_a_member_that_asks_while_the_broker_is_down_stays_in_the_group(fragile_broker):
    async with opened(f"kafka://{fragile_broker.address}/{uuid.uuid4().hex}") as log:
        await log.create_topics(TOPICS)
        member = log.assignment("trades")
        assert await member.next_decision(0)
        await asyncio.to_thread(fragile_broker.kill)
        for _ in range(5):
            await asyncio.sleep(0.3)
            member.ask_again()
        await asyncio.to_thread(fragile_broker.start)
        assert await member.next_decision(0)
