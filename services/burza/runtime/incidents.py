"""The record of parked partitions, and of the operators' commands that let them go on."""

from typing import Final

from burza.model.families import Message
from burza.model.messages import Incident, IncidentWaived, PartitionParked, UnparkPartition
from burza.model.topics import Topic
from burza.runtime import store
from burza.runtime.log.interface import Log, Partition

INCIDENTS: Final = Partition(Topic.INCIDENTS.value, 0)


def waived(history: list[Message], runner: str) -> list[Incident]:
    return [
        each.incident
        for each in history
        if isinstance(each, IncidentWaived) and each.incident.runner == runner
    ]


def unresolved(history: list[Message], runner: str) -> Incident | None:
    """Where a runner was last parked, unless it has been let go since."""
    for each in reversed(history):
        if isinstance(each, PartitionParked | IncidentWaived) and each.incident.runner == runner:
            return each.incident if isinstance(each, PartitionParked) else None
    return None


async def wait_for_operator(log: Log, incident: Incident) -> None:
    """Only the waiver written here changes a rebuild, so a late command cannot rewrite history."""
    await store.append(log, INCIDENTS, [PartitionParked(incident)])
    reader = await log.open_reader(INCIDENTS, 0)
    try:
        while not any(
            _unparks(store.decode_at(INCIDENTS, record), incident) for record in await reader.read()
        ):
            pass
    finally:
        await reader.close()
    await store.append(log, INCIDENTS, [IncidentWaived(incident)])


def _unparks(message: Message, incident: Incident) -> bool:
    return isinstance(message, UnparkPartition) and set(message.incident.differences(incident)) <= {
        "detail"
    }
