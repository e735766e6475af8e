"""What the exchange runs on: hosts, a Kafka cluster and certificates."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Final

from burza.app.services import SERVICES
from testkit.kafka.broker import LOOPBACK, Broker, Host
from testkit.kafka.cluster import NODES
from testkit.kafka.secured_cluster import SecuredCluster
from tools.chaos.certificates import Certificates
from tools.chaos.disk import Disk
from tools.chaos.load import FIX_MEMBERS, GRPC_MEMBERS
from tools.chaos.network import Network

# The services that an order passes have processes of their own, and the others share one.
_ALONE: Final = ("order-entry", "risk", "matching")
_GROUPS: Final = {
    **{name: [name] for name in _ALONE},
    "others": [name for name in SERVICES if name not in _ALONE],
}
PROCESSES: Final = {f"{label}-{copy}": _GROUPS[label] for label in _GROUPS for copy in "ab"}
# Kafka's own numbers of threads are for a machine to itself.
_FEW_THREADS: Final = {"num.network.threads": "2", "num.io.threads": "3", "background.threads": "2"}


@dataclass(frozen=True, kw_only=True)
class Testbed:
    directory: Path
    cluster: SecuredCluster
    certificates: Certificates
    # By the names in `PROCESSES`.
    hosts: dict[str, Host]
    # Without namespaces there is no network to split, and no disk to fill.
    network: Network | None
    disks: dict[Broker, Disk]


@contextmanager
def started_testbed(directory: Path, has_namespaces: bool) -> Iterator[Testbed]:
    network = Network() if has_namespaces else None
    new_host = network.add_host if network else lambda: LOOPBACK
    cluster = SecuredCluster(directory, [new_host() for _ in range(NODES)])
    for node in cluster.nodes.values():
        node.configure(_FEW_THREADS)
    hosts = {name: new_host() for name in PROCESSES}
    addresses = {host.address for host in hosts.values()}
    certificates = Certificates(directory / "tls", addresses, (*GRPC_MEMBERS, *FIX_MEMBERS))
    with ExitStack() as stack:
        disks = {
            node: stack.enter_context(Disk(node.data_directory))
            for node in cluster.nodes.values()
            if has_namespaces
        }
        yield Testbed(
            directory=directory,
            cluster=stack.enter_context(cluster),
            certificates=certificates,
            hosts=hosts,
            network=network,
            disks=disks,
        )
