# mypy: allow-untyped-calls
"""Creates topics with safe settings, refuses existing ones that lack them, and trims them."""

import asyncio
from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager, suppress
from typing import Any, Final

import structlog
from aiokafka.admin import AIOKafkaAdminClient, NewTopic, RecordsToDelete
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType
from aiokafka.errors import (
    InvalidConfigurationError,
    KafkaConnectionError,
    LeaderNotAvailableError,
    TopicAlreadyExistsError,
    UnknownTopicOrPartitionError,
)

from burza.runtime.clock import MAX_CLOCK_LEAD_S
from burza.runtime.log import checks
from burza.runtime.log.interface import LogError, Partition
from burza.runtime.log.kafka.cluster import Cluster
from burza.runtime.log.kafka.connection import raise_for_code

MAX_REPLICAS: Final = 3
MAX_BATCH_BYTES: Final = 1024 * 1024
_CLOSE_TIMEOUT_S: Final = 1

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
# Kafka has the first only from 3.6 on. Redpanda, which replicates by Raft, may lack all three.
_OPTIONAL_SETTINGS: Final = {
    "message.timestamp.after.max.ms",
    "min.insync.replicas",
    "unclean.leader.election.enable",
}

logger = structlog.get_logger()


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
    settings, missing = settings_of(replica_count), dict(partition_counts)
    async with _admin_client(cluster) as admin:
        while missing:
            topics = [
                NewTopic(cluster.full_name(topic), count, replica_count, topic_configs=settings)
                for topic, count in missing.items()
            ]
            optional = settings.keys() & _OPTIONAL_SETTINGS
            for name, error_code, message in (await admin.create_topics(topics)).topic_errors:
                refused = {key for key in optional if key in (message or "")}
                if error_code == InvalidConfigurationError.errno and refused:
                    settings = {key: settings[key] for key in settings.keys() - refused}
                    continue
                if error_code != TopicAlreadyExistsError.errno:  # Another process won the race.
                    raise_for_code(error_code, f"{name}: {message}")
                del missing[name.removeprefix(cluster.full_name(""))]


async def _check_settings(cluster: Cluster, replica_counts: Mapping[str, int]) -> None:
    keys = [*_EXACT_SETTINGS, *_MAXIMUM_SETTINGS, *_minimum_settings(MAX_REPLICAS)]
    resources = [
        ConfigResource(ConfigResourceType.TOPIC, name, dict.fromkeys(keys))
        for name in replica_counts
    ]
    async with _admin_client(cluster) as admin:
        [response] = await admin.describe_configs(resources)
    unreported: set[str] = set()
    for error_code, _message, _type, name, entries in response.resources:
        raise_for_code(error_code, name)
        settings = {key: value for key, value, *_ in entries if value is not None}
        unreported |= set(keys) - settings.keys()
        faults = [f"{key} is not reported" for key in sorted(unreported - _OPTIONAL_SETTINGS)]
        if faults := faults + _faults(settings, replica_counts[name]):
            raise LogError(f"topic {name} is not safe to use: {'; '.join(faults)}")
    if unreported:
        logger.warning("the brokers lack topic settings", settings=sorted(unreported))


def _faults(settings: Mapping[str, str], replica_count: int) -> list[str]:
    faults = [
        f"{key} is {settings[key]} and must be {value}"
        for key, value in _EXACT_SETTINGS.items()
        if settings.get(key, value) != value
    ]
    faults += [
        f"{key} is {settings[key]} and must be at least {minimum}"
        for key, minimum in _minimum_settings(replica_count).items()
        if int(settings.get(key, minimum)) < minimum
    ]
    return faults + [
        f"{key} is {settings[key]} and must be at most {maximum}"
        for key, maximum in _MAXIMUM_SETTINGS.items()
        if int(settings.get(key, maximum)) > maximum
    ]


async def delete_records(cluster: Cluster, partition: Partition, offset: int) -> None:
    """One attempt, for `Cluster.retry`."""
    await cluster.describe([])  # The contact may have been lost.
    async with _admin_client(cluster) as admin:
        await admin.delete_records({cluster.topic_partition(partition): RecordsToDelete(offset)})


@asynccontextmanager
async def _admin_client(cluster: Cluster) -> AsyncIterator[Any]:
    """It starts from the contact, which has just answered, where a seed might be silent."""
    admin = AIOKafkaAdminClient(
        bootstrap_servers=str(cluster.contact),
        client_id=cluster.client_id,
        request_timeout_ms=int(cluster.request_timeout_s * 1000),
        **cluster.security.client_options(),
    )
    try:
        await admin.start()
        yield admin
    except OSError as error:
        raise KafkaConnectionError(str(error) or "no answer") from error
    finally:
        with suppress(TimeoutError):
            async with asyncio.timeout(_CLOSE_TIMEOUT_S):
                await admin.close()
