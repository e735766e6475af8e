"""Runs the state machines of a process, for every command and on every log."""

import asyncio
import secrets
from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager, suppress
from datetime import datetime
from functools import cached_property
from typing import Final, cast

from burza.app.services import (
    COMMAND_ANSWERS,
    DIRECTORY,
    FIX_SESSIONS,
    REPORT_INDEX,
    SERVICES,
    SUPERVISION,
    SWITCH_ANSWERS,
    RunWhere,
    specs_of,
    state_machines_of,
)
from burza.clearing.api.gateway import KillSwitchGateway
from burza.domain.calendar import Calendar
from burza.domain.errors import InputError
from burza.domain.messages import ClockMode, LogHeader, Tick
from burza.domain.refusals import explain
from burza.domain.service import RULES_REVISION, Service
from burza.files.venue.venue_file import Venue
from burza.order_entry.api.fix.store import SessionJournals
from burza.order_entry.api.gateway import OrderGateway
from burza.runtime.appender import Appender
from burza.runtime.clock import DrivenClock, clock_of, real_time_us
from burza.runtime.header import FORMAT_VERSION, read_header, write_header
from burza.runtime.log.interface import Log, LogError, PartitionAssignment
from burza.runtime.loop.lateness import Suspicion
from burza.runtime.loop.leadership import HAND_OVER_S
from burza.runtime.loop.runner import SNAPSHOT_EVERY_RECORDS, Runner
from burza.runtime.loop.spec import S_co, ServiceSpec, topics_of
from burza.runtime.loop.timer import keep_time
from burza.runtime.telemetry.setup import Telemetry
from burza.supervision.api.gateway import SupervisionGateway
from burza.supervision.api.venue_additions import additions


async def prepare_log(
    log: Log, venue: Venue | None, clock: ClockMode, clock_start: datetime | None = None
) -> LogHeader:
    """Start a new log, or check that one which exists is of this venue and kind of clock."""
    header = await read_header(log)
    if header is None:
        if venue is None:
            raise InputError("this log is new, so it needs a venue: see --venue")
        header = await write_header(log, new_header(venue, clock, clock_start))
    if header.clock is not clock:
        user = "a replay" if header.clock is ClockMode.DRIVEN else "a running exchange"
        raise InputError(f"this log belongs to {user}, whose clock is {header.clock.value}")
    if venue is not None:
        proposal = new_header(venue, clock, clock_start)
        if fields := [name for name in header.differences(proposal) if name in _SET_BY_VENUE]:
            logged = ", ".join(f"{name} {getattr(header, name)}" for name in fields)
            raise InputError(f"this log was started with {logged}, which the venue cannot change")
    await log.create_topics(topics_of(header, specs_of(SERVICES)))
    return header


_LAG_EVERY_S: Final = 2
_SEED_BYTES: Final = 32
_SET_BY_VENUE: Final = ("timezone", "member_partitions", "instrument_partitions")


def new_header(venue: Venue, clock: ClockMode, clock_start: datetime | None) -> LogHeader:
    timezone = venue.rules.timezone
    offset_us = 0
    if clock_start is not None:
        offset_us = Calendar(timezone).instant(clock_start)
        if clock is ClockMode.RUNNING:
            offset_us -= real_time_us()
    # A replay or scenario has nobody to keep a secret from, and should repeat itself exactly.
    seed = secrets.token_bytes(_SEED_BYTES) if clock is ClockMode.RUNNING else bytes(_SEED_BYTES)
    return LogHeader(
        format_version=FORMAT_VERSION,
        timezone=timezone,
        clock=clock,
        clock_offset_us=offset_us,
        member_partitions=venue.member_partitions,
        instrument_partitions=venue.instrument_partitions,
        seed=seed,
        rules_revision=RULES_REVISION,
    )


class Exchange:
    """The services of one process."""

    def __init__(
        self,
        log: Log,
        header: LogHeader,
        names: Collection[str] = SERVICES,
        telemetry: Telemetry | None = None,
        snapshot_every: int = SNAPSHOT_EVERY_RECORDS,
    ) -> None:
        self.log = log
        self.header = header
        self.names = names
        self.telemetry = telemetry or Telemetry()
        self.clock = clock_of(header)
        self.appender = Appender(log)
        self.runners: list[Runner[Service]] = []
        self._assignments: list[PartitionAssignment] = []
        suspicion = Suspicion()
        is_server = header.clock is ClockMode.RUNNING
        here = {RunWhere.EVERYWHERE, RunWhere.IN_A_SERVER} if is_server else {RunWhere.EVERYWHERE}
        for spec, is_awaited, run_where in state_machines_of(names):
            if run_where not in here:
                continue
            service_partitions = spec.service_partitions(header)
            own = service_partitions[0].checkpoints
            # A replay is alone on its log, so it need not wait for a group to form.
            assignment = log.assignment(own.topic) if own and is_server else None
            self._assignments += [assignment] if assignment else []
            runners: list[Runner[Service]] = []
            runners += [
                Runner(
                    log,
                    each,
                    self.telemetry,
                    snapshot_every,
                    assignment,
                    peers=runners,
                    suspicion=suspicion,
                    prefers_large_batches=not is_awaited,
                )
                for each in service_partitions
            ]
            self.runners += runners

    def runners_of(self, spec: ServiceSpec[S_co]) -> list[Runner[S_co]]:
        return cast(
            list[Runner[S_co]],
            [each for each in self.runners if each.service_partition.spec is spec],
        )

    @cached_property
    def orders(self) -> OrderGateway:
        [directory] = self.runners_of(DIRECTORY)
        return OrderGateway(
            self.log, self.appender, self.clock, directory, self.runners_of(REPORT_INDEX)
        )

    @cached_property
    def fix_journals(self) -> SessionJournals:
        return SessionJournals(self.log, self.appender, self.clock, self.runners_of(FIX_SESSIONS))

    @cached_property
    def kill_switch(self) -> KillSwitchGateway:
        [answers] = self.runners_of(SWITCH_ANSWERS)
        return KillSwitchGateway(self.appender, self.clock, answers)

    @cached_property
    def supervision(self) -> SupervisionGateway:
        [answers] = self.runners_of(COMMAND_ANSWERS)
        [directory] = self.runners_of(DIRECTORY)
        return SupervisionGateway(self.log, self.appender, self.clock, directory, answers)

    @asynccontextmanager
    async def running(self) -> AsyncIterator["Exchange"]:
        """Run until the block ends. If any service fails, the block is ended with its error."""
        work = [self.log.watch(), self.appender.run(), *(each.run() for each in self.runners)]
        if self.header.clock is ClockMode.RUNNING:
            work += [keep_time(each, self.clock, self.appender) for each in self._timed_runners()]
            work.append(self._measure_lags())
        try:
            async with asyncio.TaskGroup() as group:
                tasks = [group.create_task(each) for each in work]
                yield self
                await self._hand_over()
                await self.appender.flush()
                for task in tasks:
                    task.cancel()
        except ExceptionGroup as failures:
            raise failures.exceptions[0] from failures.exceptions[0].__cause__
        await asyncio.gather(*(runner.save_snapshot() for runner in self.runners))

    async def _hand_over(self) -> None:
        """Leave the groups, but lead on for as long as the others need to hear of it."""
        await asyncio.gather(*(assignment.close() for assignment in self._assignments))
        if self._assignments and any(runner.is_leading for runner in self.runners):
            await asyncio.sleep(HAND_OVER_S)

    async def load(self, venue: Venue) -> None:
        """Give the log the venue's rules, and its new instruments and members."""
        [supervision] = self.runners_of(SUPERVISION)
        await supervision.catch_up()
        may_change_rules = self.header.clock is ClockMode.RUNNING
        today = Calendar(self.header.timezone).day_of(self.clock.now_us())
        commands = additions(venue, await self.supervision.directory(), may_change_rules, today)
        for command in commands:
            self.supervision.send(command)
        await self.appender.flush()
        await supervision.catch_up()
        answers = [await self.supervision.answer(command) for command in commands]
        # Another process may have been loading the same file, and its commands then stand.
        left = additions(venue, await self.supervision.directory(), may_change_rules, today)
        if left and (refused := next((each for each in answers if each.refusal), None)):
            assert refused.refusal is not None
            raise InputError(f"cannot {refused.action}: {explain(refused.refusal)}")

    async def advance_to(self, time_us: int) -> None:
        """Move a driven clock, and let all happen that is due up to and including then."""
        assert isinstance(self.clock, DrivenClock)
        await self.settle()
        self.clock.move_to(time_us)
        for runner in self._timed_runners():
            self.appender.put(runner.service_partition.inbox, Tick(time_us))
        await self.settle()

    async def _measure_lags(self) -> None:
        while True:
            await asyncio.sleep(_LAG_EVERY_S)
            for runner in self.runners:
                with suppress(LogError):  # Whether the log is gone is for its watch to say.
                    await runner.measure_lag()

    def _timed_runners(self) -> list[Runner[Service]]:
        return [runner for runner in self.runners if runner.service_partition.spec.is_timed]

    async def settle(self) -> None:
        """Wait until all that was sent, and all that follows from it, has been dealt with."""
        await self.appender.flush()
        before = None
        while (positions := [runner.position for runner in self.runners]) != before:
            before = positions
            for runner in self.runners:
                await runner.catch_up()
