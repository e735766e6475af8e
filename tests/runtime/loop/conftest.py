import logging

import pytest
import structlog

from tests.runtime.loop.toys import rig_on


@pytest.fixture
async def rig():
    async with rig_on("memory:") as rig:
        yield rig


@pytest.fixture
async def any_rig(log_url):
    """For what depends on the log: offsets that skip, commits and fencing."""
    async with rig_on(log_url) as rig:
        yield rig


@pytest.fixture(autouse=True)
def fresh_logging():
    """`configure_logging` changes the whole process."""
    root, kafka = logging.getLogger(), logging.getLogger("aiokafka")
    before = root.handlers[:], root.level, kafka.level, structlog.get_config()
    structlog.reset_defaults()
    yield
    root.handlers[:] = before[0]
    root.setLevel(before[1])
    kafka.setLevel(before[2])
    structlog.configure(**before[3])


@pytest.fixture
def logged(fresh_logging):
    with structlog.testing.capture_logs() as lines:
        yield lines
