"""Strikes only what this tool has started, and mends each fault before it returns."""

import asyncio
import errno
import os
import signal
from collections import Counter
from collections.abc import Sequence
from random import Random
from typing import Final, assert_never

from testkit.kafka.broker import START_TIMEOUT_S, Broker
from testkit.kafka.cluster import start_together
from tools.chaos.clients import PAUSE_S
from tools.chaos.isolation import ChaosError
from tools.chaos.network import Direction, both_ways
from tools.chaos.plan import Burst, InjectedFault, PlannedFault
from tools.chaos.services import ServiceInstance
from tools.chaos.testbed import Testbed

# The faults of a burst start within this time.
_SPREAD_S: Final = 2
_PATIENCE_S: Final = START_TIMEOUT_S + 200


class FaultInjector:
    def __init__(
        self, testbed: Testbed, prefix: str, instances: Sequence[ServiceInstance], chance: Random
    ) -> None:
        self.struck: Counter[InjectedFault] = Counter()
        self.broker_restarts = 0
        self._testbed = testbed
        self._transactional_id = f"{prefix}.matching-0"
        self._instances = instances
        self._chance = chance

    async def strike(self, burst: Burst) -> list[str]:
        """Return what was done to whom."""
        victims = self._chance.sample(self._instances, len(burst))
        async with asyncio.TaskGroup() as group:
            tasks = [
                group.create_task(self._strike_soon(fault, victim))
                for fault, victim in zip(burst, victims, strict=True)
            ]
        return [task.result() for task in tasks]

    async def _strike_soon(self, fault: PlannedFault, instance: ServiceInstance) -> str:
        nodes = self._chance.sample([*self._testbed.cluster.nodes.values()], 3)
        await asyncio.sleep(self._chance.uniform(0, _SPREAD_S))
        try:
            victims = await asyncio.wait_for(self._strike(fault, instance, nodes), _PATIENCE_S)
        except TimeoutError:
            raise ChaosError(f"{fault.kind.value} has not ended in {_PATIENCE_S} s") from None
        self.struck[fault.kind] += 1
        return f"{fault.kind.value} ({victims})"

    async def _strike(
        self, fault: PlannedFault, instance: ServiceInstance, nodes: Sequence[Broker]
    ) -> str:
        kind, duration_s = fault
        to_kafka = [Direction(instance.host, node.host) for node in nodes]
        to_peers = [Direction(nodes[0].host, node.host) for node in nodes[1:]]
        match kind:
            case InjectedFault.KILL_SERVICE:
                return await self._signal(instance, signal.SIGKILL)
            case InjectedFault.STOP_SERVICE:
                return await self._signal(instance, signal.SIGTERM)
            case InjectedFault.FREEZE_SERVICE:
                await self._signal(instance, signal.SIGSTOP)
                await asyncio.sleep(duration_s)
                instance.signal(signal.SIGCONT)
                return _label(instance, duration_s=duration_s)
            case InjectedFault.SPLIT_SERVICE_FROM_KAFKA:
                return await self._split(both_ways(to_kafka), duration_s, instance)
            case InjectedFault.SPLIT_SERVICE_FROM_BROKER:
                return await self._split(both_ways(to_kafka[:1]), duration_s, instance, nodes[0])
            case InjectedFault.SPLIT_GATEWAY_FROM_MEMBERS:
                assert self._testbed.network is not None
                gateways = [each for each in self._instances if "order-entry" in each.names]
                gateway = self._chance.choice(gateways)
                to_members = Direction(gateway.host, self._testbed.network.own_host)
                return await self._split(both_ways([to_members]), duration_s, gateway)
            case InjectedFault.DROP_SERVICE_TO_KAFKA:
                return await self._split(to_kafka, duration_s, instance)
            case InjectedFault.DROP_KAFKA_TO_SERVICE:
                from_kafka = [Direction(node.host, instance.host) for node in nodes]
                return await self._split(from_kafka, duration_s, instance)
            case InjectedFault.KILL_BROKER:
                return await self._restart(nodes[:1])
            case InjectedFault.FREEZE_BROKER:
                return await self._freeze(nodes[:1], duration_s)
            case InjectedFault.KILL_COORDINATOR:
                return await self._restart([await self._coordinator()])
            case InjectedFault.FREEZE_COORDINATOR:
                return await self._freeze([await self._coordinator()], duration_s)
            case InjectedFault.KILL_TWO_BROKERS:
                return await self._restart(nodes[:2])
            case InjectedFault.FREEZE_TWO_BROKERS:
                return await self._freeze(nodes[:2], duration_s)
            case InjectedFault.FILL_BROKER_DISK:
                return await self._fill_disk(nodes[0], duration_s)
            case InjectedFault.SPLIT_BROKER_FROM_BROKER:
                return await self._split(both_ways(to_peers[:1]), duration_s, *nodes[:2])
            case InjectedFault.SPLIT_BROKER_FROM_BOTH:
                return await self._split(both_ways(to_peers), duration_s, nodes[0])
            case InjectedFault.DROP_BROKER_TO_BROKER:
                return await self._split(to_peers[:1], duration_s, *nodes[:2])
            case _:
                assert_never(kind)

    async def _signal(self, instance: ServiceInstance, number: signal.Signals) -> str:
        while not instance.is_running:  # noqa: ASYNC110
            await asyncio.sleep(PAUSE_S)
        instance.signal(number)
        return _label(instance)

    async def _split(
        self, directions: Sequence[Direction], duration_s: float, *victims: ServiceInstance | Broker
    ) -> str:
        assert self._testbed.network is not None
        await asyncio.to_thread(self._testbed.network.cut, directions)
        await asyncio.sleep(duration_s)
        await asyncio.to_thread(self._testbed.network.mend, directions)
        return _label(*victims, duration_s=duration_s)

    async def _restart(self, nodes: Sequence[Broker]) -> str:
        await asyncio.gather(*(asyncio.to_thread(node.kill) for node in nodes))
        for node in nodes:
            # A start writes the file anew, and it may be evidence.
            self.broker_restarts += 1
            number = len([*node.directory.glob("broker*.log")])
            node.output_file.rename(node.output_file.with_stem(f"broker-{number}"))
        await asyncio.to_thread(start_together, nodes)
        return _label(*nodes)

    async def _freeze(self, nodes: Sequence[Broker], duration_s: float) -> str:
        for node in nodes:
            node.freeze()
        await asyncio.sleep(duration_s)
        for node in nodes:
            node.thaw()
        return _label(*nodes, duration_s=duration_s)

    async def _fill_disk(self, node: Broker, duration_s: float) -> str:
        """It counts only once a write has failed. Kafka gives such a disk up until a restart."""
        disk, now_s = self._testbed.disks[node], asyncio.get_running_loop().time
        started_s, complaint = now_s(), os.strerror(errno.ENOSPC).encode()
        while node.pid is not None and complaint not in node.output_file.read_bytes():
            # Again and again, since the broker also deletes files.
            await asyncio.to_thread(disk.fill)
            await asyncio.sleep(5 * PAUSE_S)
        await asyncio.sleep(started_s + duration_s - now_s())
        await asyncio.to_thread(disk.free)
        return await self._restart([node])

    async def _coordinator(self) -> Broker:
        """That of matching's first partition."""
        nodes = self._testbed.cluster.nodes
        while True:
            asked = self._chance.choice([*nodes.values()])
            if found := await asyncio.to_thread(asked.coordinator_of, self._transactional_id):
                return nodes[found]
            await asyncio.sleep(PAUSE_S)


def _label(*victims: ServiceInstance | Broker, duration_s: float | None = None) -> str:
    names = [e.directory.name if isinstance(e, Broker) else e.output.stem for e in victims]
    return ", ".join(names if duration_s is None else [*names, f"{duration_s:g} s"])
