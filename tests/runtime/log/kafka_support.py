"""Shorthand for the tests of the Kafka log."""

import uuid
from contextlib import asynccontextmanager

from aiokafka.admin import AIOKafkaAdminClient

from burza.runtime.log.kafka.log import DEADLINE_S, KafkaLog
from testkit.kafka.broker import HOST
from tests.runtime.log.support import TOPICS

SHORT_DEADLINE_S = 2
SAFE_SETTINGS = {"retention.ms": "-1", "message.timestamp.after.max.ms": "10000"}


@asynccontextmanager
async def log_on(broker, prefix=None, deadline_s=DEADLINE_S, **options):
    prefix = prefix or uuid.uuid4().hex
    log = await KafkaLog.open([(HOST, broker.port)], prefix, deadline_s=deadline_s, **options)
    try:
        await log.create_topics(TOPICS)
        yield log
    finally:
        await log.close()


@asynccontextmanager
async def admin_of(broker):
    admin = AIOKafkaAdminClient(bootstrap_servers=broker.address)
    await admin.start()
    try:
        yield admin
    finally:
        await admin.close()
