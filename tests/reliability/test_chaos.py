"""A short round of `make chaos`."""

from random import Random

import pytest

from tools.chaos.faults import Fault, plan
from tools.chaos.run import run
from tools.kafka.cluster import Cluster


@pytest.mark.usefixtures("kafka_installed")
@pytest.mark.timeout(900)
async def test_every_promise_is_kept_on_three_nodes(tmp_path):
    volleys = [
        [Fault.KILL_COORDINATOR, Fault.KILL_SERVICE],
        [Fault.FREEZE_TWO_BROKERS, Fault.KILL_SERVICE, Fault.FREEZE_SERVICE],
    ]
    with Cluster(tmp_path) as cluster:
        outcome = await run(cluster, tmp_path, volleys, Random(0), print)
    assert list(map(str, outcome.breaches)) == []
    assert outcome.faults == 5
    assert outcome.restarts >= 2
    assert outcome.trades > 0


def test_a_plan_of_a_hundred_has_every_kind_of_fault():
    faults = [fault for volley in plan(100, Random(0)) for fault in volley]
    assert len(faults) == 100
    assert set(faults) == set(Fault)
