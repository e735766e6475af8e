"""A process that runs some of the real services, and is started again whenever it ends."""

import asyncio
from collections.abc import Collection
from contextlib import suppress
from typing import Final

from burza.app.exchange import Exchange
from burza.domain.calendar import SECOND_US
from burza.runtime.clock import RunningClock
from burza.runtime.log.interface import LogError
from burza.runtime.telemetry.setup import Telemetry
from tools.simulation.broker import SimulatedBroker
from tools.simulation.context import LONGEST_SILENCE_S, SimulationContext
from tools.simulation.faulty_log import FaultyLog

_CLOCK_ERRORS_S: Final = (-86_400, -600, -3, 0, 4, 9, 60, 7200, 400 * 86_400)


class SimulatedProcess:
    def __init__(
        self,
        context: SimulationContext,
        names: Collection[str],
        broker: SimulatedBroker | None,
        telemetry: Telemetry,
    ) -> None:
        self.names = names
        self._context = context
        self._broker = broker
        self._telemetry = telemetry
        self._snapshot_every = context.chance.choice((10, 40, 150))
        self._may_start = asyncio.Event()
        self._may_start.set()
        self._prepare()

    @property
    def is_serving(self) -> bool:
        return self._has_started and self.link.is_awake

    def _prepare(self) -> None:
        context = self._context
        self._stop = asyncio.Event()
        self._has_started = False
        link = self.link = FaultyLog(context, self._broker, on_crash=self._end_at_once)
        self.exchange = Exchange(
            link, context.header, self.names, self._telemetry, self._snapshot_every
        )
        self.exchange.clock = RunningClock(
            0, lambda: context.now_us() + link.clock_error_us, context.now_us
        )

    async def supervise(self) -> None:
        while True:
            self._life = asyncio.create_task(self._live())
            await asyncio.wait([self._life])
            if not self._life.cancelled():
                self._life.result()
            await asyncio.sleep(self._context.chance.uniform(0, LONGEST_SILENCE_S / 2))
            while not self._may_start.is_set():
                await self._may_start.wait()
            self._prepare()

    async def _live(self) -> None:
        with suppress(LogError):
            async with self.exchange.running():
                for runner in self.exchange.runners:
                    await runner.catch_up()
                self._has_started = True
                await self._stop.wait()
                self._has_started = False
        await self.link.close()

    def _end_at_once(self) -> None:
        self._life.cancel()

    def stop(self) -> None:
        self._stop.set()

    def keep_down(self) -> None:
        self._may_start.clear()
        self.link.crash()

    def let_start(self) -> None:
        self._may_start.set()

    def jump_clock(self) -> None:
        self.link.clock_error_us = self._context.chance.choice(_CLOCK_ERRORS_S) * SECOND_US
