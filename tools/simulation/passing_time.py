"""Moves the simulation's time on, with matching either up or down."""

import asyncio
from collections.abc import Callable, Coroutine
from typing import Final

from burza.app.services import MATCHING
from burza.domain.calendar import SECOND_US
from burza.domain.service import Service
from burza.runtime.loop.runner import Runner
from tools.promises.client_history import Downtime
from tools.simulation.context import LONGEST_DELAY_S, LONGEST_SILENCE_S, SimulationContext
from tools.simulation.process import SimulatedProcess

# For the errors of clocks, and for what a round of trading takes.
_MARGIN_S: Final = 120
_LOOK_EVERY_S: Final = 0.25


class PassingTime:
    def __init__(
        self, context: SimulationContext, processes: list[SimulatedProcess], outage_after_s: int
    ) -> None:
        self.downtimes: list[Downtime] = []
        self._context = context
        self._processes = processes
        self._longest_skip_us = (outage_after_s - _MARGIN_S) * SECOND_US
        self._alive_us = context.now_us()

    async def skip_to(self, time_us: int) -> None:
        """In steps, with a wait for heartbeats after each, so that it is no outage."""
        while time_us > self._alive_us + self._longest_skip_us:
            self._context.skip_to(self._alive_us + self._longest_skip_us)
            await self.wait_for_timers()
        self._context.skip_to(time_us)

    async def wait_for_timers(self) -> None:
        """Until matching has come up to the present, and has had the heartbeats that it needs."""
        now_us, count = self._context.now_us(), self._context.header.instrument_partitions
        while len({r.service_partition.number for r in self._up_to(now_us)}) < count:  # noqa: ASYNC110
            await asyncio.sleep(_LOOK_EVERY_S)
        self._alive_us = now_us

    def _up_to(self, time_us: int) -> list[Runner[Service]]:
        serving = [each.exchange for each in self._processes if each.is_serving]
        return [
            runner
            for exchange in serving
            for runner in exchange.runners
            # By its name, since a planted fault takes the service's place.
            if runner.service_partition.spec.name == MATCHING.name
            and runner.is_ready
            and min(runner.service.due_us(), runner.service.heartbeat_due_us() or 0) > time_us
        ]

    async def calm_down(self) -> None:
        """End all faults, and wait until the services have nothing left to do."""
        self._context.is_calm = True
        for process in self._processes:
            process.link.clock_error_us = 0
        await asyncio.sleep(3 * LONGEST_DELAY_S)
        while not await self._is_idle():  # noqa: ASYNC110
            await asyncio.sleep(_LOOK_EVERY_S)

    async def _is_idle(self) -> bool:
        """A leader's position passes an input only when the outputs of that are stored."""
        if not all(each.is_serving for each in self._processes):
            return False
        runners = [runner for each in self._processes for runner in each.exchange.runners]
        led = {each.service_partition.name for each in runners if not each.is_standing_by}
        for runner in runners:
            end = (await self._context.log.offset_range(runner.service_partition.inbox)).end
            if not (runner.is_ready and runner.position >= end):
                return False
        return all(each.service_partition.name in led for each in runners)

    async def go_down(
        self,
        until_us: int,
        outage_after_s: int,
        meanwhile: Callable[[], Coroutine[None, None, None]],
    ) -> None:
        """Matching goes down, and with it either everything else or only its own processes."""
        context, chance = self._context, self._context.chance
        await self.wait_for_timers()
        is_total = chance.random() < 0.3
        down = [each for each in self._processes if is_total or "matching" in each.names]
        start_us = context.now_us()
        # Where the gateways are up, what this sends is stamped before or after the threshold.
        first_us = min(until_us, start_us + chance.choice((20, 90)) * SECOND_US)
        is_repeated = chance.random() < 0.25
        async with asyncio.TaskGroup() as group:
            for process in down:
                process.keep_down()
            context.skip_to(first_us)
            group.create_task(meanwhile())
            await asyncio.sleep(2 * LONGEST_DELAY_S)
            self._come_back(down, start_us, until_us, outage_after_s)
            if is_repeated:
                context.faults["outage during recovery"] += 1
                await asyncio.sleep(chance.uniform(0, LONGEST_SILENCE_S))
                for process in down:
                    process.keep_down()
                start_us = context.now_us()
                self._come_back(down, start_us, start_us + 400 * SECOND_US, outage_after_s)
        await self.wait_for_timers()

    def _come_back(
        self, down: list[SimulatedProcess], start_us: int, until_us: int, outage_after_s: int
    ) -> None:
        self._context.skip_to(until_us)
        self.downtimes.append(Downtime(start_us, self._context.now_us(), outage_after_s))
        for process in down:
            process.let_start()
