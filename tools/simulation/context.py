"""What all the processes of one simulation share: the log, true time, and chance."""

import asyncio
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, fields
from random import Random
from typing import Final, Self

from burza.domain.calendar import SECOND_US
from burza.domain.messages import LogHeader
from burza.runtime.log.interface import Log

LONGEST_DELAY_S: Final = 0.05
LONGEST_SILENCE_S: Final = 0.4


@dataclass(frozen=True)
class FaultOdds:
    """How likely each fault is, where it can strike."""

    crash_before_write: float = 0.002
    crash_after_write: float = 0.002
    write_lost_in_doubt: float = 0.002
    write_stored_in_doubt: float = 0.002
    freeze_before_write: float = 0.012
    slow_commit: float = 0.05
    crash_in_commit: float = 0.001
    freeze_in_commit: float = 0.006
    repeated_append: float = 0.05
    repeated_delivery: float = 0.05
    delay: float = 0.1
    damaged_snapshot: float = 0.2
    missing_snapshots: float = 0.2
    clock_jump: float = 0.2
    clean_stop: float = 0.05

    @classmethod
    def draw(cls, chance: Random) -> Self:
        """A seed lacks some faults and has more of others, which reaches further than a mix."""
        return cls(*(getattr(cls, each.name) * chance.choice((0, 1, 2)) for each in fields(cls)))


class SimulationContext:
    def __init__(self, log: Log, header: LogHeader, chance: Random, start_us: int) -> None:
        self.log = log
        self.header = header
        self.chance = chance
        self.odds = FaultOdds.draw(chance)
        self.is_calm = True
        self.faults: Counter[str] = Counter()
        self._loop = asyncio.get_running_loop()
        self._origin_us = start_us
        self._timeouts: list[tuple[asyncio.TimerHandle, Callable[[], None]]] = []

    def now_us(self) -> int:
        return self._origin_us + int(self._loop.time() * SECOND_US)

    def skip_to(self, time_us: int) -> None:
        skipped_us = max(0, time_us - self.now_us())
        self._origin_us += skipped_us
        timeouts, self._timeouts = self._timeouts, []
        for timer, act in timeouts:
            if (left_s := timer.when() - self._loop.time()) > 0:
                timer.cancel()
                self.after(max(0, left_s - skipped_us / SECOND_US), act)

    def after(self, delay_s: float, act: Callable[[], None]) -> None:
        """Unlike the loop's timers, it counts the time that is skipped."""
        self._timeouts.append((self._loop.call_later(delay_s, act), act))

    def strikes(self, fault: str) -> bool:
        if self.is_calm or self.chance.random() >= getattr(self.odds, fault):
            return False
        self.faults[fault] += 1
        return True
