"""A cluster whose clients come in by TLS and SCRAM. Between its nodes there is plain text."""

import secrets
from collections.abc import Sequence
from pathlib import Path
from typing import Final
from urllib.parse import quote, urlencode

from burza.runtime.log.kafka_security import SCRAM
from burza.runtime.rpc.authority import CertificateAuthority
from testkit.kafka.broker import SETTINGS, Host, free_ports
from testkit.kafka.cluster import BrokerCluster

_USER: Final = "burza"
_PROTOCOLS: Final = "listener.security.protocol.map"
_SETTINGS: Final = {
    _PROTOCOLS: f"{SETTINGS[_PROTOCOLS]},SECURE:SASL_SSL",
    "listener.name.secure.sasl.enabled.mechanisms": SCRAM,
    "listener.name.secure.scram-sha-512.sasl.jaas.config": (
        "org.apache.kafka.common.security.scram.ScramLoginModule required;"
    ),
    "ssl.keystore.type": "PEM",
    # A node runs in its own directory, which is inside the cluster's.
    "ssl.keystore.location": "../kafka.pem",
}


class SecuredCluster(BrokerCluster):
    def __init__(self, directory: Path, hosts: Sequence[Host]) -> None:
        super().__init__(directory, hosts)
        authority, password = CertificateAuthority(), secrets.token_hex(12)
        issued = authority.server({host.address for host in hosts})
        (directory / "kafka.pem").write_bytes(issued.key + issued.certificate)
        (ca := directory / "kafka-ca.pem").write_bytes(authority.own.certificate)
        (password_file := directory / "kafka-password").write_text(password)
        login = {"ca": ca, "user": _USER, "password-file": password_file}
        self._query = urlencode(login, safe="/", quote_via=quote)
        taken = {port for node in self.nodes.values() for port in (node.port, node.controller_port)}
        ports = [port for port in free_ports(len(taken) + len(hosts)) if port not in taken]
        self._secure_addresses = []
        for node, port in zip(self.nodes.values(), ports, strict=False):
            self._secure_addresses.append(address := f"{node.host.address}:{port}")
            advertised = f"CLIENT://{node.address},SECURE://{address}"
            controller = f"CONTROLLER://{node.host.address}:{node.controller_port}"
            node.configure(_SETTINGS)
            node.configure(
                {"listeners": f"{advertised},{controller}", "advertised.listeners": advertised}
            )
            node.format_options = [f"--add-scram={SCRAM}=[name={_USER},password={password}]"]

    def url(self, prefix: str) -> str:
        return f"kafka://{','.join(self._secure_addresses)}/{prefix}?{self._query}"
