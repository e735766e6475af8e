"""Writes a tick to a service's inbox when something falls due in it."""

import asyncio
from contextlib import suppress
from typing import Final

from burza.model.calendar import SECOND_US
from burza.model.messages import Tick
from burza.model.service import Service
from burza.runtime.appender import Appender
from burza.runtime.clock import Clock
from burza.runtime.runner import ParkedError, Runner

# An input can bring the due time forward, but no rule acts within a second of its cause.
_LOOK_AGAIN_S: Final = 0.5


async def keep_time(runner: Runner[Service], clock: Clock, appender: Appender) -> None:
    """A tick that is repeated or not needed does no harm, so a timer needs no fence."""
    while True:
        wait_s = (runner.service.due_us() - clock.now_us()) / SECOND_US
        if not runner.is_ready:
            await asyncio.sleep(_LOOK_AGAIN_S)
        elif wait_s > 0:
            await asyncio.sleep(min(wait_s, _LOOK_AGAIN_S))
        else:
            appender.put(runner.shard.inbox, Tick(clock.now_us()))
            await appender.flush()
            with suppress(ParkedError):
                await runner.catch_up()
