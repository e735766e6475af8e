"""Three Kafka nodes, each a broker and a voter, so that any one can be lost."""

from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from typing import Final, Self

from testkit.kafka.broker import LOOPBACK, Broker, Host, fetch_jars, free_ports

NODES: Final = 3

SETTINGS: Final = {
    "offsets.topic.num.partitions": "3",
    "offsets.topic.replication.factor": "3",
    "transaction.state.log.num.partitions": "3",
    "transaction.state.log.replication.factor": "3",
    "transaction.state.log.min.isr": "2",
    "min.insync.replicas": "2",
    # Below the 10 s for which a service waits, so that it can outlast the loss of one node.
    "broker.session.timeout.ms": "4000",
    "broker.heartbeat.interval.ms": "500",
}


class BrokerCluster:
    def __init__(self, directory: Path, hosts: Sequence[Host] = (LOOPBACK,) * NODES) -> None:
        ports = free_ports(2 * len(hosts))
        by_id = dict(enumerate(hosts, 1))
        voters = ",".join(f"{n}@{host.address}:{ports[-n]}" for n, host in by_id.items())
        settings = SETTINGS | {"controller.quorum.voters": voters}
        self.nodes = {
            n: Broker(
                directory / f"node-{n}",
                port=ports[n - 1],
                controller_port=ports[-n],
                settings=settings | {"node.id": str(n)},
                host=host,
            )
            for n, host in by_id.items()
        }
        self.addresses = ",".join(node.address for node in self.nodes.values())

    def __enter__(self) -> Self:
        fetch_jars()
        with ExitStack() as on_failure:
            on_failure.push(self)
            start_together(self.nodes.values())
            on_failure.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        for node in self.nodes.values():
            node.kill()


def start_together(nodes: Iterable[Broker]) -> None:
    """No node serves before a majority is up."""
    with ThreadPoolExecutor(NODES) as pool:
        for start in [pool.submit(node.start) for node in nodes]:
            start.result()
