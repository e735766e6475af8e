"""A market's place in its timetable. Whether it is in that phase is its model's business."""

from typing import final

from burza.matching.market import Market
from burza.model.calendar import SECOND_US
from burza.model.messages import Phase


@final
class Timetable:
    def __init__(self, market: Market) -> None:
        self._market = market
        self._session = market.session
        self._calendar = market.floor.calendar
        self._slots = market.instrument.schedule.timetable
        self.due_us = self._start_of(self._session.slot)

    def phase(self) -> Phase:
        return self._slots[self._session.slot - 1].phase

    def is_closed(self) -> bool:
        return self._session.slot == 0

    def step(self) -> None:
        session = self._session
        # The day was a trading day when it was chosen, but may have become a holiday since.
        is_listed = self._market.instrument.listed
        if session.slot or (is_listed and self._calendar.is_trading_day(session.day)):
            session.slot = (session.slot + 1) % len(self._slots)
        if session.slot == 0:
            session.day = self._calendar.next_trading_day(session.day)
        self.due_us = self._start_of(session.slot)

    def move_to_now(self) -> None:
        while self.due_us <= self._market.floor.now_us:
            self.step()

    def after(self, window: str) -> int:
        """A random moment, as long from now as the named window says, and at latest the close."""
        return self._within(window, self._market.floor.now_us)

    def today_at(self, window: str) -> int:
        """A random moment between the named window's times of day, and not in the past."""
        times = self._market.instrument.schedule.windows[window]
        # Counted from the window's own start, since a day with a change of clocks is not 24 hours.
        start_us = self._calendar.at(self._session.day, times.earliest_s)
        return self._within(window, start_us - times.earliest_s * SECOND_US)

    def _within(self, window: str, origin_us: int) -> int:
        now_us = self._market.floor.now_us
        times = self._market.instrument.schedule.windows[window]
        low, high = times.earliest_s * SECOND_US, times.latest_s * SECOND_US
        end_us = origin_us + self._market.draw(f"{window} {now_us}", low, high)
        return max(now_us, min(end_us, self._start_of(len(self._slots) - 1)))

    def _start_of(self, index: int) -> int:
        slot, day = self._slots[index], self._session.day
        delay_us = self._market.draw(f"slot {day} {index}", 0, slot.random_s * SECOND_US)
        return self._calendar.at(day, slot.start_s) + delay_us
