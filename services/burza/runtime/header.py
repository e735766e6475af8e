"""Opens a log for use: its first record, and the topics that follow from it."""

from collections.abc import Iterable
from typing import Final

from burza.model.errors import InputError
from burza.model.messages import LogHeader
from burza.model.service import RULES_REVISION, Service
from burza.model.topics import Topic, partition_count
from burza.runtime import store
from burza.runtime.log.interface import Log, Partition
from burza.runtime.shard import ServiceSpec

FORMAT_VERSION: Final = 1
HEADER: Final = Partition(Topic.HEADER.value, 0)


async def read_header(log: Log) -> LogHeader | None:
    if not await log.has_topic(HEADER.topic):
        return None
    headers = await store.read_all(log, HEADER)
    if not headers:
        return None
    header = headers[0]
    if not isinstance(header, LogHeader):
        raise InputError(f"the log starts with a {type(header).__name__}, not with its header")
    if header.format_version > FORMAT_VERSION:
        raise InputError(
            f"the log is in format {header.format_version}; this release reads {FORMAT_VERSION}"
        )
    if header.rules_revision > RULES_REVISION:
        raise InputError(
            f"the log starts under revision {header.rules_revision} of the rules;"
            f" this release knows up to {RULES_REVISION}"
        )
    return header


async def require_header(log: Log) -> LogHeader:
    header = await read_header(log)
    if header is None:
        raise InputError("no exchange has run on this log")
    return header


async def write_header(log: Log, proposal: LogHeader) -> LogHeader:
    """Several processes may start a log at once. The header that is stored first stands."""
    await log.create_topics({HEADER.topic: 1})
    await store.append(log, HEADER, [proposal])
    return await require_header(log)


def topics_of(header: LogHeader, specs: Iterable[ServiceSpec[Service]]) -> dict[str, int]:
    """Every topic of an exchange, with its number of partitions."""
    topics = {topic.value: partition_count(topic, header) for topic in Topic}
    for spec in specs:
        shards = spec.shards(header)
        for own in (shards[0].checkpoints, shards[0].snapshots):
            if own is not None:
                topics[own.topic] = len(shards)
    return topics
