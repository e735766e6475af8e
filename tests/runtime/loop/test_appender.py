import asyncio

import pytest

from burza.runtime.appender import Appender
from burza.runtime.log.interface import LogError, Partition
from tests.runtime.loop.toys import MIDDLE, REQUESTS, amount


@pytest.fixture
async def appender(any_rig):
    appender = Appender(any_rig.log)
    task = asyncio.create_task(appender.run())
    yield appender
    task.cancel()


async def test_what_is_put_is_stored_in_order_by_the_time_of_a_flush(any_rig, appender):
    await appender.flush()
    for value in range(300):
        appender.put(REQUESTS if value % 3 else MIDDLE, amount(value))
        if value % 7 == 0:
            await asyncio.sleep(0)
    await appender.flush()
    assert appender.unstored == 0
    assert await any_rig.totals(MIDDLE) == list(range(0, 300, 3))
    assert await any_rig.totals(REQUESTS) == [value for value in range(300) if value % 3]


async def test_a_flush_does_not_wait_for_what_follows_it(any_rig, appender):
    appender.put(REQUESTS, amount(1))
    flushing = asyncio.create_task(appender.flush())
    while not flushing.done():
        appender.put(MIDDLE, amount(2))
        await asyncio.sleep(0)
    assert await any_rig.totals(REQUESTS) == [1]


async def test_a_write_that_fails_ends_it_and_is_never_flushed(rig):
    appender = Appender(rig.log)
    appender.put(Partition("nowhere", 0), amount(1))
    flushing = asyncio.create_task(appender.flush())
    with pytest.raises(LogError, match="no partition nowhere"):
        await appender.run()
    await asyncio.sleep(0)
    assert appender.unstored == 1
    assert flushing.cancel()


async def test_requests_gather_while_the_log_advises_a_rest(rig, monkeypatch):
    monkeypatch.setattr(rig.log, "rest_after_append_s", lambda took_s: 3600)
    appender = Appender(rig.log)
    running = asyncio.create_task(appender.run())
    appender.put(REQUESTS, amount(1))
    await appender.flush()
    appender.put(REQUESTS, amount(2))
    for _ in range(20):
        await asyncio.sleep(0)
    assert appender.unstored == 1
    running.cancel()
