"""Writes a tick to a service's inbox when something falls due in it, or it needs a heartbeat."""

import asyncio
from contextlib import suppress
from typing import Final

from burza.domain.calendar import NEVER_US, SECOND_US
from burza.domain.messages import Tick
from burza.domain.service import Service
from burza.runtime.appender import Appender
from burza.runtime.clock import Clock, DrivenClock
from burza.runtime.loop.runner import ParkedError, Runner

# An input can bring the due time forward, but no rule acts within a second of its cause.
_LOOK_AGAIN_S: Final = 0.5
_CAUGHT_UP_FOR_US: Final = SECOND_US
# A standby ticks too, or an auction's end would wait for a dead leader. The leader goes first.
_STANDBY_DELAY_US: Final = SECOND_US // 10


async def keep_time(runner: Runner[Service], clock: Clock, appender: Appender) -> None:
    """A tick that is repeated or not needed does no harm, so a timer needs no fence."""
    caught_up_us = -NEVER_US
    while True:
        due_us, now_us = _due_us(runner, clock), clock.now_us()
        if not runner.is_ready:
            # Woken at once, so that the heartbeat which ends an outage is ahead of any new order.
            with suppress(TimeoutError):
                async with asyncio.timeout(_LOOK_AGAIN_S):
                    await runner.next_batch()
            continue
        if due_us > now_us:
            await asyncio.sleep(min((due_us - now_us) / SECOND_US, _LOOK_AGAIN_S))
            continue
        is_heartbeat = _heartbeat_due_us(runner, clock) is not None and not runner.is_standing_by
        # A leader that is stuck behind its inbox is as good as down, and must not say otherwise.
        must_catch_up = is_heartbeat and now_us - caught_up_us > _CAUGHT_UP_FOR_US
        if not must_catch_up:
            appender.put(runner.service_partition.inbox, Tick(now_us, is_heartbeat))
            await appender.flush()
        with suppress(ParkedError):
            await runner.catch_up()
            caught_up_us = clock.now_us()
        if not must_catch_up and _due_us(runner, clock) <= now_us:
            # The tick has not settled it, and ticks at full speed would flood the log.
            await asyncio.sleep(_LOOK_AGAIN_S)


def _due_us(runner: Runner[Service], clock: Clock) -> int:
    """The state of a service that is parked or behind says nothing about now."""
    if not runner.is_ready:
        return NEVER_US
    heartbeat_us = _heartbeat_due_us(runner, clock)
    if runner.is_standing_by:
        return NEVER_US if heartbeat_us == 0 else runner.service.due_us() + _STANDBY_DELAY_US
    return min(runner.service.due_us(), NEVER_US if heartbeat_us is None else heartbeat_us)


def _heartbeat_due_us(runner: Runner[Service], clock: Clock) -> int | None:
    """A driven clock jumps, and each jump after a heartbeat would be an outage."""
    return None if isinstance(clock, DrivenClock) else runner.service.heartbeat_due_us()
