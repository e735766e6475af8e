"""A machine's clock that leaps back must not shorten the memory of client ids."""

from datetime import datetime

from burza.exchange import Exchange, prepare_log
from burza.model.calendar import SECOND_US, Calendar
from burza.model.messages import ClockMode, OrderAccepted, Parties, Side, Terms, Validity
from burza.model.prices import ONE
from burza.order_entry import intake
from burza.runtime.clock import RunningClock
from burza.runtime.log.memory import MemoryLog
from burza.supervision.venue_file import read_venue

DAY_US = 24 * 3600 * SECOND_US
THURSDAY_US = Calendar("Europe/Zagreb").instant(datetime.fromisoformat("2026-06-11 10:00"))


async def test_a_fridays_order_that_is_sent_again_on_monday_acts_once():
    log, venue, true_us, error_us = MemoryLog(), read_venue("sample"), THURSDAY_US, 0
    exchange = Exchange(log, await prepare_log(log, venue, ClockMode.RUNNING))
    exchange.clock = RunningClock(0, lambda: true_us + error_us, lambda: true_us)

    async def send():
        terms = Terms(10, 42 * ONE, validity=Validity.GTC, parties=Parties("P"))
        exchange.orders.send(order := intake.enter("M1", "once", "JADRAN", Side.BUY, terms))
        return await exchange.orders.answer(order)

    async with exchange.running():
        await exchange.load(venue)
        await exchange.settle()
        true_us, error_us = THURSDAY_US + DAY_US, -DAY_US
        first = await send()
        assert isinstance(first.report, OrderAccepted)
        true_us, error_us = THURSDAY_US + 4 * DAY_US, 0
        assert await send() == first
