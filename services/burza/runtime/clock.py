"""The only source of time. The log's header says which clock every process must use."""

import time
from abc import ABC, abstractmethod

from burza.model.messages import ClockMode, LogHeader


def real_time_us() -> int:
    return time.time_ns() // 1000


class Clock(ABC):
    @abstractmethod
    def now_us(self) -> int: ...


class RunningClock(Clock):
    """Real time, or time that runs at the real pace from a chosen start."""

    def __init__(self, offset_us: int) -> None:
        self._offset_us = offset_us

    def now_us(self) -> int:
        return real_time_us() + self._offset_us


class DrivenClock(Clock):
    """Stands still until a replay or scenario moves it."""

    def __init__(self, start_us: int) -> None:
        self._now_us = start_us

    def now_us(self) -> int:
        return self._now_us

    def move_to(self, time_us: int) -> None:
        self._now_us = time_us


def clock_of(header: LogHeader) -> Clock:
    if header.clock is ClockMode.DRIVEN:
        return DrivenClock(header.clock_offset_us)
    return RunningClock(header.clock_offset_us)
