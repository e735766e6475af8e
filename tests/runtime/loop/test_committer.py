import asyncio

import pytest

from burza.domain.messages import Checkpoint
from burza.runtime import message_io
from burza.runtime.log.batch import Record, batch_of
from burza.runtime.loop.committer import OutputCommitter
from burza.runtime.loop.state_machine import StateMachine
from burza.runtime.telemetry.metrics import RunnerMetrics
from tests.runtime.loop.toys import FIRST, HEADER, MIDDLE, OTHER_MIDDLE, request

PARTITION = FIRST.service_partitions(HEADER)[0]


@pytest.mark.parametrize("published", range(7))
async def test_a_standby_keeps_just_the_outputs_that_the_leader_has_not_published(rig, published):
    metrics = RunnerMetrics(rig.telemetry.metrics, "first", 0)
    committer = OutputCommitter(rig.log, PARTITION, metrics, on_change=lambda: None)
    committer.start_from(machine := StateMachine(PARTITION, []))
    checkpoint = Checkpoint(published, {str(MIDDLE): published})
    await message_io.append(rig.log, PARTITION.checkpoints, [checkpoint])

    def apply(*values):
        numbered = enumerate(values, machine.position)
        machine.apply(batch_of([Record(value, offset=offset) for offset, value in numbered]))
        committer.hold_outputs()

    apply(*[request(1)] * 2)
    committer.note_published(checkpoint)
    apply(*[request(1)] * 3)
    assert committer.held_count == max(0, 5 - published)
    apply(request(1), request(1, partition=1))

    await committer.lead()
    committing = asyncio.create_task(committer.commit_outputs())
    await committer.until_stored()
    committing.cancel()
    kept = [origin.sequence for origin in await rig.origins(MIDDLE)]
    assert kept == await rig.totals(MIDDLE) == list(range(published + 1, 7))
    assert await rig.totals(OTHER_MIDDLE) == [7]
