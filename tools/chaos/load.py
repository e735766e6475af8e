"""Keeps every client at work, and keeps what each of them saw."""

import asyncio
import itertools
from collections.abc import Sequence
from functools import partial
from random import Random
from typing import Final

from burza.domain.messages import LogHeader
from burza.runtime.log.interface import Log
from burza.v1.clearing_pb2 import KillRequest, ReviveRequest
from tools.chaos.certificates import CLEARING_HOUSE, Certificates
from tools.chaos.clients import PAUSE_S, GrpcCaller, GrpcMember, any_address
from tools.chaos.fix_member import FixMember
from tools.chaos.observer import LogObserver
from tools.chaos.services import ServiceInstance
from tools.promises.client_history import ClientHistory, KillPeriod

GRPC_MEMBERS: Final = ("ALFA", "BRAVO")
FIX_MEMBERS: Final = ("CHARLIE", "DELTA")

_SWITCH_EVERY_S: Final = 2
_ROUNDS_TO_FLOW: Final = 3
# Leaves the processors to recovery, and still has a commit under way for much of the time.
_BETWEEN_ROUNDS_S: Final = (0, 0.3)


class ClientLoad:
    def __init__(
        self,
        log: Log,
        header: LogHeader,
        account_type: str,
        instances: Sequence[ServiceInstance],
        certificates: Certificates,
        chance: Random,
    ) -> None:
        self.seen = ClientHistory()
        self._header = header
        self._chance = chance
        self._observer = LogObserver(log, header, self.seen)
        self._clearing_house = GrpcCaller(
            "clearing", instances, certificates.for_grpc(CLEARING_HOUSE), chance
        )
        callers = {
            name: GrpcCaller("order-entry", instances, certificates.for_grpc(name), chance)
            for name in GRPC_MEMBERS
        }
        self._callers = [self._clearing_house, *callers.values()]
        gateway = partial(any_address, instances, "order-entry", "fix", chance)
        self._fix_members = [
            FixMember(name, account_type, gateway, certificates.for_fix(name), self.seen, chance)
            for name in FIX_MEMBERS
        ]
        self._members: list[GrpcMember | FixMember] = [
            *(GrpcMember(name, account_type, callers[name], self.seen, chance) for name in callers),
            *self._fix_members,
        ]
        self._switch_ids = (f"switch-{n}" for n in itertools.count(1))
        self._is_wanted = True

    async def run(self) -> None:
        """Once stopped it kills every member, so that each order must be reported as ended."""
        async with asyncio.TaskGroup() as group:
            watchers = [group.create_task(each.follow_reports()) for each in self._members]
            watchers += [
                group.create_task(self._observer.follow_trades(number))
                for number in range(self._header.instrument_partitions)
            ]
            await asyncio.gather(self._switch_on_and_off(), *map(self._trade, self._members))
            await asyncio.gather(*(self._kill(each.member) for each in self._members))
            await asyncio.gather(*(each.hear_the_end() for each in self._fix_members))
            for task in watchers:
                task.cancel()

    async def aclose(self) -> None:
        for caller in self._callers:
            await caller.close()

    def stop(self) -> None:
        self._is_wanted = False

    async def flows(self) -> None:
        """Wait until each member has had answers to requests that it sent from now on."""
        for member, goal in [(each, each.rounds + _ROUNDS_TO_FLOW) for each in self._members]:
            while member.rounds < goal:  # noqa: ASYNC110
                await asyncio.sleep(PAUSE_S)

    async def _trade(self, member: GrpcMember | FixMember) -> None:
        while self._is_wanted:
            await member.trade_once()
            await asyncio.sleep(self._chance.uniform(*_BETWEEN_ROUNDS_S))

    async def _switch_on_and_off(self) -> None:
        member = self._members[0].member
        while self._is_wanted:
            ban = await self._kill(member)
            await asyncio.sleep(_SWITCH_EVERY_S / 2)
            ban.end = await self._observer.ends_of_reports()
            request_id, account = next(self._switch_ids), f"{member}-ACCOUNT"
            await self._clearing_house.switch(
                ReviveRequest(request_id=request_id, position_account=account)
            )
            await asyncio.sleep(_SWITCH_EVERY_S)

    async def _kill(self, member: str) -> KillPeriod:
        request = KillRequest(
            request_id=next(self._switch_ids),
            position_account=f"{member}-ACCOUNT",
            legal_basis="Article 1",
        )
        if not await self._clearing_house.switch(request):
            raise RuntimeError(f"the kill of {member} was refused")
        self.seen.bans.append(ban := KillPeriod(member, await self._observer.ends_of_reports()))
        return ban
