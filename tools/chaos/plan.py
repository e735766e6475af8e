"""The kinds of fault, and which of them strike together."""

from collections.abc import Iterator, Sequence
from enum import Enum
from itertools import islice
from random import Random
from typing import Final, NamedTuple


class InjectedFault(Enum):
    KILL_SERVICE = "kill-service"
    STOP_SERVICE = "stop-service"
    FREEZE_SERVICE = "freeze-service"
    SPLIT_SERVICE_FROM_KAFKA = "split-service-from-kafka"
    SPLIT_SERVICE_FROM_BROKER = "split-service-from-broker"
    SPLIT_GATEWAY_FROM_MEMBERS = "split-gateway-from-members"
    DROP_SERVICE_TO_KAFKA = "drop-service-to-kafka"
    DROP_KAFKA_TO_SERVICE = "drop-kafka-to-service"
    KILL_BROKER = "kill-broker"
    FREEZE_BROKER = "freeze-broker"
    KILL_COORDINATOR = "kill-coordinator"
    FREEZE_COORDINATOR = "freeze-coordinator"
    KILL_TWO_BROKERS = "kill-two-brokers"
    FREEZE_TWO_BROKERS = "freeze-two-brokers"
    FILL_BROKER_DISK = "fill-broker-disk"
    SPLIT_BROKER_FROM_BROKER = "split-broker-from-broker"
    SPLIT_BROKER_FROM_BOTH = "split-broker-from-both"
    DROP_BROKER_TO_BROKER = "drop-broker-to-broker"

    @property
    def needs_namespaces(self) -> bool:
        return self.value.startswith(("split-", "drop-", "fill-"))


class PlannedFault(NamedTuple):
    kind: InjectedFault
    # How long it lasts. A process that it ends is started again at once.
    duration_s: float


# Its faults overlap, and all are mended before the next burst.
Burst = Sequence[PlannedFault]

# How often each comes, against the others. A kill or a stop costs the most processor time.
_OF_SERVICES: Final = {
    InjectedFault.KILL_SERVICE: 3,
    InjectedFault.STOP_SERVICE: 1,
    InjectedFault.FREEZE_SERVICE: 3,
    InjectedFault.SPLIT_SERVICE_FROM_KAFKA: 2,
    InjectedFault.SPLIT_SERVICE_FROM_BROKER: 1,
    InjectedFault.SPLIT_GATEWAY_FROM_MEMBERS: 1,
    InjectedFault.DROP_SERVICE_TO_KAFKA: 1,
    InjectedFault.DROP_KAFKA_TO_SERVICE: 1,
}
OF_KAFKA: Final = tuple(each for each in InjectedFault if each not in _OF_SERVICES)

BURST_SIZE: Final = 5
# Enough for a standby to take over.
_SHORT_S: Final = (0.5, 1, 2)
# Beyond a broker's session of 4 s, a group's of 6 s, and the deadline of 10 s.
_LONG_S: Final = (5, 7, 12)


def plan(count: int, chance: Random, has_namespaces: bool = True) -> list[Burst]:
    """Every other burst has one of Kafka's faults, and every third has long faults of services."""
    kinds = [each for each in InjectedFault if has_namespaces or not each.needs_namespaces]
    of_kafka = _in_turns([each for each in kinds if each in OF_KAFKA], chance)
    of_services = _in_turns([e for e in kinds for _ in range(_OF_SERVICES.get(e, 0))], chance)
    bursts: list[Burst] = []
    for number, done in enumerate(range(0, count, BURST_SIZE)):
        burst = []
        if number % 2 == 0:
            burst.append(PlannedFault(next(of_kafka), chance.choice((max(_SHORT_S), *_LONG_S))))
        durations_s = _LONG_S + _SHORT_S[-1:] if number % 3 == 2 else _SHORT_S
        for kind in islice(of_services, min(BURST_SIZE, count - done) - len(burst)):
            burst.append(PlannedFault(kind, chance.choice(durations_s)))
        bursts.append(burst)
    return bursts


def _in_turns(kinds: Sequence[InjectedFault], chance: Random) -> Iterator[InjectedFault]:
    """All of them in a random order, over and over, so that none is left out for long."""
    while True:
        yield from chance.sample(kinds, len(kinds))
