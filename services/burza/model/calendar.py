"""Venue time. Instants are microseconds since 1970 in UTC, and days are date ordinals."""

from datetime import UTC, date, datetime, timedelta
from typing import Final
from zoneinfo import ZoneInfo

SECOND_US: Final = 1_000_000
NEVER_US: Final = 1 << 61

_EPOCH: Final = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND: Final = timedelta(microseconds=1)
_SATURDAY: Final = 5


class Calendar:
    def __init__(self, timezone: str) -> None:
        self._zone = ZoneInfo(timezone)
        # Nearly every instant falls on the same day as the one before, so that day is kept.
        self._day = 0
        self._day_start_us = 0
        self._day_end_us = 0

    def instant(self, moment: datetime) -> int:
        """A moment that names no zone is in venue time."""
        zoned = moment if moment.tzinfo else moment.replace(tzinfo=self._zone)
        return (zoned - _EPOCH) // _MICROSECOND

    def local(self, time_us: int) -> datetime:
        return (_EPOCH + time_us * _MICROSECOND).astimezone(self._zone)

    def day_of(self, time_us: int) -> int:
        if not self._day_start_us <= time_us < self._day_end_us:
            self._day = self.local(time_us).toordinal()
            self._day_start_us = self.instant(datetime.fromordinal(self._day))
            self._day_end_us = self.instant(datetime.fromordinal(self._day + 1))
        return self._day

    def next_trading_day(self, day: int) -> int:
        day += 1
        while date.fromordinal(day).weekday() >= _SATURDAY:
            day += 1
        return day
