# mypy: allow-untyped-calls
"""Creates topics with safe settings, and refuses existing ones that lack them."""

from collections.abc import Mapping
from typing import Any, Final

from aiokafka.admin.config_resource import ConfigResourceType
from aiokafka.errors import (
    LeaderNotAvailableError,
    TopicAlreadyExistsError,
    UnknownTopicOrPartitionError,
)
from aiokafka.protocol.admin import CreateTopicsRequest, DescribeConfigsRequest

from burza.runtime.clock import MAX_CLOCK_LEAD_S
from burza.runtime.log import checks
from burza.runtime.log.interface import LogError
from burza.runtime.log.kafka.cluster import Cluster
from burza.runtime.log.kafka.connection import raise_for_code

MAX_REPLICAS: Final = 3
MAX_BATCH_BYTES: Final = 1024 * 1024

_EXACT_SETTINGS: Final = {
    "cleanup.policy": "delete",
    # Under LogAppendTime the broker would not look at a producer's clock.
    "message.timestamp.type": "CreateTime",
    "retention.bytes": "-1",
    "retention.ms": "-1",
    "unclean.leader.election.enable": "false",
}
# The broker takes nothing from a fast clock.
_MAXIMUM_SETTINGS: Final = {"message.timestamp.after.max.ms": MAX_CLOCK_LEAD_S * 1000}


def _minimum_settings(replica_count: int) -> dict[str, int]:
    return {"max.message.bytes": MAX_BATCH_BYTES, "min.insync.replicas": min(2, replica_count)}


def settings_of(replica_count: int) -> dict[str, str]:
    """What every topic is created with, whether by Burza or by the manifests."""
    settings = _EXACT_SETTINGS | _MAXIMUM_SETTINGS | _minimum_settings(replica_count)
    return {key: str(value) for key, value in settings.items()}


async def ensure_topics(cluster: Cluster, partition_counts: Mapping[str, int]) -> None:
    """One attempt, for `Cluster.retry` to repeat until every partition has a leader."""
    found = await cluster.describe(partition_counts)
    if missing := {topic: n for topic, n in partition_counts.items() if topic not in found}:
        await _create(cluster, missing)
        found = await cluster.describe(partition_counts)
    for topic, count in partition_counts.items():
        name = cluster.full_name(topic)
        if topic not in found:
            raise UnknownTopicOrPartitionError(name)
        checks.check_partition_count(name, len(found[topic]), count)
        if any(placement.leader is None for placement in found[topic]):
            raise LeaderNotAvailableError(name)
    await _check_settings(
        cluster, {cluster.full_name(topic): found[topic][0].replica_count for topic in found}
    )


async def _create(cluster: Cluster, partition_counts: Mapping[str, int]) -> None:
    replica_count = min(MAX_REPLICAS, len(cluster.brokers))
    if replica_count == 0:
        raise LeaderNotAvailableError("no broker has joined the cluster")
    topics: list[Any] = [
        (
            cluster.full_name(topic),
            count,
            replica_count,
            [],
            [*settings_of(replica_count).items()],
        )
        for topic, count in partition_counts.items()
    ]
    timeout_ms = int(cluster.request_timeout_s * 1000)
    response = await cluster.ask_any(CreateTopicsRequest(topics, timeout_ms, validate_only=False))
    for name, error_code, message in response.topic_errors:
        if error_code != TopicAlreadyExistsError.errno:  # Another process won the race.
            raise_for_code(error_code, f"{name}: {message}")


async def _check_settings(cluster: Cluster, replica_counts: Mapping[str, int]) -> None:
    keys = [*_EXACT_SETTINGS, *_MAXIMUM_SETTINGS, *_minimum_settings(MAX_REPLICAS)]
    resources = [(ConfigResourceType.TOPIC, name, keys) for name in replica_counts]
    response = await cluster.ask_any(DescribeConfigsRequest(resources))
    for error_code, _message, _type, name, entries in response.resources:
        raise_for_code(error_code, name)
        settings = {key: value for key, value, *_ in entries}
        faults = [
            f"{key} is {settings[key]} and must be {value}"
            for key, value in _EXACT_SETTINGS.items()
            if settings[key] != value
        ]
        faults += [
            f"{key} is {settings[key]} and must be at least {minimum}"
            for key, minimum in _minimum_settings(replica_counts[name]).items()
            if int(settings[key]) < minimum
        ]
        faults += [
            f"{key} is {settings[key]} and must be at most {maximum}"
            for key, maximum in _MAXIMUM_SETTINGS.items()
            if int(settings[key]) > maximum
        ]
        if faults:
            raise LogError(f"topic {name} is not safe to use: {'; '.join(faults)}")
